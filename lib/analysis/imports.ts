// The facts for imports. A module is read only once something needs to know about its value.
import { unlessFault } from "../diagnostics/fault.ts";
import type { Source } from "../diagnostics/source.ts";
import { matchesOf, uncachedFolders } from "../eval/modules/folder_imports.ts";
import { isVariable } from "../loaders/loader.ts";
import { DataFile, DataSite } from "../origins/data_site.ts";
import type { Regex } from "../regex/regex.ts";
import type { NodeOf } from "../syntax/ast.ts";
import { modulePathOf, yamlOptionsOf } from "../syntax/import_options.ts";
import { Meter } from "../values/meter.ts";
import { ANALYSIS, STEPS } from "../values/prices.ts";
import { factOfValue } from "./constants.ts";
import { dictFact, dictOf, type Entry, type Fact, Frame, lazy, TEXT, UNREAD } from "./facts.ts";
import type { Files } from "./files.ts";
import { type Context, Walker } from "./walker.ts";

type Import = NodeOf<"import">;

export class Imports {
  /** The fact for each module, by its format, options and name. */
  readonly #facts = new Map<string, Fact>();
  /** A replay meets the same import again. */
  readonly #byNode = new Map<Import, Fact>();

  constructor(private readonly files: Files, private readonly context: () => Context) {}

  regex(pattern: string): Regex {
    return this.files.regex(pattern);
  }

  factOf(node: Import, from: Source): Fact {
    if (node.format === "text" && !node.all) return TEXT;
    if (isVariable(node.path.value)) return UNREAD;
    let fact = this.#byNode.get(node);
    fact ??= lazy(() => node.all ? this.#factOfAll(node, from) : this.#factOfFile(node, from));
    this.#byNode.set(node, fact);
    return fact;
  }

  #factOfAll(all: Import, from: Source): Fact {
    const { loader, reading } = this.files;
    const matches = loader &&
      unlessFault(() => matchesOf(all, from, uncachedFolders(from, loader, reading), reading));
    if (!matches) return dictOf(UNREAD);
    this.files.meter.grant(ANALYSIS.stepsPerNode * matches.length);
    const entries = matches.map(({ key, node }): [string, Entry] => [
      key,
      { fact: this.factOf(node, from), isOptional: false },
    ]);
    return dictFact(new Map(entries), undefined, undefined, undefined, true);
  }

  #factOfFile(node: Import, from: Source): Fact {
    const { files } = this;
    files.reading.spend(STEPS.import);
    const name = files.nameOf(modulePathOf(node), from);
    const source = name === undefined ? undefined : files.sourceOf(name);
    if (!source) return UNREAD;
    const key = `${node.format} ${JSON.stringify(yamlOptionsOf(node))} ${name}`;
    if (!this.#facts.has(key)) {
      files.meter.grant(ANALYSIS.stepsPerImportedCharacter * source.text.length);
      this.context().allowFor(source);
      if (!node.types) this.context().observer.imported?.(source);
      this.#facts.set(key, lazy(() => this.#read(source, node)));
    }
    if (!node.types) return this.#facts.get(key)!;
    const value = files.dataOf(source, node.format as "yaml" | "jsonc", yamlOptionsOf(node));
    const types = value !== undefined &&
      unlessFault(() => files.typesIn({ source, value }, node, from));
    return types ? factOfValue(types, undefined, files.meter) : UNREAD;
  }

  #read(source: Source, node: Import): Fact {
    const { files } = this;
    const options = yamlOptionsOf(node);
    // A fast path for a module that is pure JSON, which the grammar reads many times slower.
    const format = node.format === "ryan" ? "json" : node.format as DataFile["format"];
    const mayBeData = node.format !== "ryan" || source.name.endsWith(".json");
    const value = mayBeData ? files.dataOf(source, format, options) : undefined;
    if (value !== undefined) {
      const reading = { ...options, meter: new Meter(), codecs: files.libraries };
      const file = new DataFile(source, format, options.stream ?? false, reading);
      return factOfValue(value, new DataSite(file), files.meter);
    }
    const module = node.format === "ryan" && files.moduleOf(source);
    if (!module) return UNREAD;
    const context = this.context();
    return new Walker(context, module, new Frame()).factOf(module.program);
  }
}
