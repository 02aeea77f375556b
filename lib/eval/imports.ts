// Resolves, loads and caches the modules that one evaluation imports.
import { describeFault } from "../diagnostics/diagnostic.ts";
import { Fault, type Place, toFault } from "../diagnostics/fault.ts";
import type { Source } from "../diagnostics/source.ts";
import { withoutOrigins } from "../diagnostics/without_origins.ts";
import { quoted } from "../diagnostics/wording.ts";
import { FORMATS, type InputFormat } from "../formats/table.ts";
import { asLiteralPath, isVariable } from "../loaders/loader.ts";
import type { NodeOf } from "../syntax/ast.ts";
import { COMPUTED_IMPORT_HELP } from "../syntax/hints.ts";
import { modulePathOf, type YamlOptions, yamlOptionsOf } from "../syntax/import_options.ts";
import { type Dict, DictBuilder } from "../values/dict.ts";
import { STEPS } from "../values/prices.ts";
import type { Value } from "../values/value.ts";
import type { ImportedMatch } from "./compiler/unit.ts";
import type { Evaluation, Host } from "./evaluation.ts";
import { noticeForVariable, type PlacedNotice } from "./mistakes/likely_mistakes.ts";
import { type Folders, matchesOf } from "./modules/folder_imports.ts";
import {
  chargeListing,
  listFolder,
  type Listing,
  loadSource,
  ModuleNotFound,
  resolveName,
} from "./modules/loading.ts";
import { type DataModule, SchemaImports } from "./modules/schema_imports.ts";

type Import = NodeOf<"import">;

/** A module that is asked for, by an import or by the `$ref` of a schema. */
interface Request {
  path: string;
  format: Import["format"];
  options: YamlOptions;
  /** Set if the path must not be taken for a variable. */
  isFile?: boolean;
}

/** Longer than any system allows, yet short enough that resolving it is cheap. */
const MAX_PATH_LENGTH = 4096;

interface Failure {
  fault: Fault;
  needsWarning: boolean;
}

type Result = DataModule | Failure;

/** The result of an `import all`. If one of its matches has failed, `path` names that one. */
type FolderResult = { value: Dict; matches: ImportedMatch[] } | Failure & { path?: string };

/** How an import has ended, and what a compiled program must know in order to reuse that. */
type Outcome<Of = Result> = Of & {
  /** Whether the result depends on which modules were being imported at the time. */
  metCycle?: boolean;
  /** The variables that went into it, each with its text. */
  variables?: Map<string, string>;
};

/** Whether every later call of a compiled program would get the same outcome. */
function isLasting(outcome: Outcome<Result | FolderResult>): boolean {
  return !outcome.metCycle && ("value" in outcome || outcome.fault instanceof ModuleNotFound);
}

export class Imports {
  /** The first import that has read YAML with `tags: true`. */
  withTags: Place | undefined;
  /** The programs being evaluated, outermost first. */
  readonly chain: string[] = [];
  /** The outcome of each import so far, by its format, options and resolved name. */
  readonly #lasting = new Map<string, Outcome>();
  /** The same for the outcomes that a compiled program keeps only until the end of a call. */
  readonly #passing = new Map<string, Outcome>();
  /** For a compiled program, the lasting outcome of each import that is written. */
  readonly #byNode = new WeakMap<Import, Outcome>();
  readonly #foldersByNode = new WeakMap<Import, Outcome<FolderResult>>();
  readonly #listings = new Map<string, Listing>();
  readonly #asked = new Set<string>();
  /** For a compiled program, what the innermost import under way has met so far. */
  #met: Pick<Outcome, "metCycle" | "variables"> = {};
  #schemas: SchemaImports | undefined;

  constructor(private readonly evaluation: Evaluation, private readonly host: Host) {}

  endCall(): void {
    if (this.#passing.size > 0) this.#passing.clear();
  }

  /** The module's value, or `undefined` if it failed and the import has a default. */
  valueOf(node: Import, from: Source): Value | undefined {
    if (node.all) return this.#valueOfAll(node, from);
    const { notices, tracer, journal } = this.evaluation;
    const outcome = this.#outcomeOfNode(node, from);
    if ("value" in outcome) {
      this.#noteTags(node, from);
      const notice = outcome.source.secret && node.format === "ryan" &&
        noticeForVariable(node, from, outcome.source.text);
      if (notice) notices.report(notice, { source: from, ...notice.span });
      tracer?.imported(node, outcome.source, outcome.value);
      return outcome.value;
    }
    const mayUseDefault = node.fallback && outcome.fault.kind !== "limit" && !outcome.fault.isFatal;
    if (mayUseDefault && !outcome.needsWarning) return undefined;
    const action = `in the import of ${quoted(node.path.value)}`;
    const fault = outcome.fault.copy().through(action, from, node);
    if (!mayUseDefault) {
      if (outcome.fault instanceof ModuleNotFound && node.path.value.includes("*")) {
        fault.help ??= "to import every file that a glob matches, write `import all`";
      }
      if (fault.kind === "import" && /^\s*\+/.test(from.text.slice(node.end, node.end + 20))) {
        if (!/\.\w+$/.test(node.path.value) && !isVariable(node.path.value)) {
          fault.help = COMPUTED_IMPORT_HELP;
        }
      }
      throw fault;
    }
    const safe = withoutOrigins(fault, journal.variables);
    this.host.warn(defaultWarning(safe, node, from, this.host.areWarningsErrors));
    outcome.needsWarning = false;
    return undefined;
  }

  #noteTags(node: Import, from: Source): void {
    if (node.options && yamlOptionsOf(node).tags) {
      this.withTags ??= { source: from, start: node.start, end: node.options.end };
    }
  }

  /** A default stands only for a folder that is absent, so that a broken module is never hidden. */
  #valueOfAll(node: Import, from: Source): Value | undefined {
    const outcome = this.#meet(
      this.#foldersByNode.get(node) ?? this.#noting(() => this.#importAll(node, from)),
    );
    if (this.host.servesManyCalls && isLasting(outcome)) this.#foldersByNode.set(node, outcome);
    if ("value" in outcome) {
      this.#noteTags(node, from);
      this.evaluation.tracer?.importedAll(node, from, outcome.value, outcome.matches);
      return outcome.value;
    }
    if (node.fallback && outcome.fault instanceof ModuleNotFound) return undefined;
    const action = `in the import of ${quoted(outcome.path ?? node.path.value)}`;
    throw outcome.fault.copy().through(action, from, node);
  }

  #importAll(all: Import, from: Source): FolderResult {
    const { meter } = this.host;
    const folders: Folders = {
      resolve: (path, subject) => this.#resolve(path, from, subject),
      list: (name, subject) => this.#list(name, subject),
    };
    try {
      const dict = new DictBuilder(meter);
      const matches: ImportedMatch[] = [];
      const report = (notice: PlacedNotice): void =>
        this.evaluation.notices.report(notice, { ...notice.span, source: from });
      for (const { key, node } of matchesOf(all, from, folders, meter, report)) {
        const outcome = this.#freshOutcomeOf(node, from);
        if ("fault" in outcome) {
          return { ...failureOf(outcome.fault.copy()), path: modulePathOf(node) };
        }
        dict.set(key, outcome.value);
        matches.push({ node, source: outcome.source, value: outcome.value });
      }
      return { value: dict.finish(), matches };
    } catch (error) {
      return failureOf(error);
    }
  }

  #list(name: string, subject: string): Listing {
    const { meter, journal, loader } = this.host;
    if (!this.#listings.has(name)) {
      meter.spend(STEPS.import);
      this.#announce(name);
      const ask = (): Listing => journal.answer(name, () => listFolder(name, subject, loader));
      const listing = this.#recorded(`list ${name}`, ask);
      chargeListing(listing, meter);
      this.#listings.set(name, listing);
    }
    return this.#listings.get(name)!;
  }

  #announce(name: string): void {
    if (!this.host.onImport || this.#asked.has(name)) return;
    this.#asked.add(name);
    this.host.onImport(name);
  }

  #outcomeOfNode(node: Import, from: Source): Outcome {
    const known = this.#byNode.get(node);
    if (known) return this.#meet(known);
    const outcome = this.#freshOutcomeOf(node, from);
    if (this.host.servesManyCalls && isLasting(outcome)) this.#byNode.set(node, outcome);
    return outcome;
  }

  #freshOutcomeOf(node: Import, from: Source): Outcome {
    const request = { path: modulePathOf(node), format: node.format, options: yamlOptionsOf(node) };
    const outcome = this.#outcomeOf(request, from);
    if (!node.types || "fault" in outcome) return outcome;
    return { variables: outcome.variables, ...this.#typesIn(outcome, node, from) };
  }

  /** Gives the result of `work`, with what has gone into it. */
  #noting<Of extends object>(work: () => Of): Outcome<Of> {
    const outer = this.#met;
    const met = this.#met = {};
    try {
      return Object.assign(work(), met);
    } finally {
      this.#met = outer;
    }
  }

  /** Passes on to the import under way, and to the call, what has gone into an outcome. */
  #meet<Of>(outcome: Outcome<Of>): Outcome<Of> {
    const { meter, journal } = this.evaluation;
    if (outcome.metCycle) this.#met.metCycle = true;
    outcome.variables?.forEach((text, name) => {
      meter.spend(1);
      journal.variables.set(name, text);
      (this.#met.variables ??= new Map()).set(name, text);
    });
    return outcome;
  }

  #typesIn(module: DataModule, node: Import, from: Source): Result {
    const { meter, regex, libraries } = this.evaluation;
    const read = this.#readReferenced.bind(this);
    this.#schemas ??= new SchemaImports({ meter, regex, libraries, read });
    try {
      return { source: module.source, value: this.#schemas.valueOf(node, from, module) };
    } catch (error) {
      return { fault: toFault(error), needsWarning: true };
    }
  }

  /** A schema may be a stranger's, so what it refers to is always a file and never a variable or a package. */
  #readReferenced(path: string, format: Import["format"], from: Source): DataModule | undefined {
    const options = { version: undefined, stream: false, tags: false };
    const outcome = this.#outcomeOf(
      { path: asLiteralPath(path), format, options, isFile: true },
      from,
    );
    if ("value" in outcome) return outcome;
    if (outcome.fault instanceof ModuleNotFound) return undefined;
    throw outcome.fault.copy();
  }

  #outcomeOf(request: Request, from: Source): Outcome {
    const { path, format, options } = request;
    const subject = `cannot import ${quoted(path, 200)}`;
    let name: string;
    try {
      name = this.#resolve(path, from, subject);
      if (request.isFile && isVariable(name)) throw new ModuleNotFound("import", subject);
      if (format === "ryan") this.#refuseCycle(name);
    } catch (error) {
      return failureOf(error);
    }
    const key = `${format}${format === "yaml" ? JSON.stringify(options) : ""} ${name}`;
    const known = this.#lasting.get(key) ?? this.#passing.get(key);
    if (known) return this.#meet(known);
    const outcome = this.#noting(() =>
      this.#recorded(key, () => this.#load(name, subject, request))
    );
    // A limit says nothing of the module: a later call may have the budget for it.
    if ("value" in outcome || outcome.fault.kind !== "limit") {
      const lasts = !this.host.servesManyCalls || isLasting(outcome);
      (lasts ? this.#lasting : this.#passing).set(key, outcome);
      return this.#meet(outcome);
    }
    return outcome;
  }

  /**
   * The traced run of a compiled program repeats only the calls that fail, and so imports in another
   * order than the plain run. What the host answers is then recorded under a key.
   */
  #recorded<T>(key: string, work: () => T): T {
    return this.host.servesManyCalls ? this.host.journal.section(key, work) : work();
  }

  #load(name: string, subject: string, request: Request): Result {
    const { meter, journal, loader, servesManyCalls } = this.host;
    const { callDepth } = meter;
    try {
      meter.spend(STEPS.import);
      meter.enterCall();
      this.#announce(name);
      const source = journal.answer(name, () => loadSource(name, subject, loader, meter));
      if (source.secret) journal.variables.set(name, source.text);
      if (source.secret && servesManyCalls) this.#met.variables = new Map([[name, source.text]]);
      return { value: this.#read(source, request), source };
    } catch (error) {
      return failureOf(error);
    } finally {
      meter.callDepth = callDepth;
    }
  }

  #resolve(path: string, from: Source, subject: string): string {
    const { meter, journal, loader } = this.host;
    if (from.secret && !isVariable(path)) {
      throw new Fault("import", `${from.name} cannot import a file: it came from a variable`, {
        quotesNothing: true,
      });
    }
    if (path.length > MAX_PATH_LENGTH) {
      throw new Fault("import", `${subject}: the path is too long`);
    }
    meter.spend(STEPS.pathCharacter * path.length);
    const ask = (): string => journal.answer(path, () => resolveName(path, from, subject, loader));
    return this.#recorded(`resolve ${path.length} ${path} ${from.name}`, ask);
  }

  #refuseCycle(name: string): void {
    const start = this.chain.indexOf(name);
    if (start < 0) return;
    this.#met.metCycle = true;
    const cycle = [...this.chain.slice(start), name].join(" -> ");
    throw new Fault("import", `circular import: ${cycle}`);
  }

  #read(source: Source, { format, options }: Request): Value {
    if (format === "ryan") return this.evaluation.run(source);
    const { meter, journal, libraries, dates, notices } = this.evaluation;
    try {
      return journal.answer(source, () =>
        FORMATS[format].read(source, {
          ...options,
          meter,
          codecs: libraries,
          dates,
          onNotice: (notice, span) => notices.report(notice, { source, ...span }),
        }));
    } catch (error) {
      const fault = toFault(error);
      throw source.secret && fault.kind === "syntax" ? malformedVariable(fault, format) : fault;
    }
  }
}

/** The fault of a nested import is a copy, and so never a `ModuleNotFound`. */
function failureOf(error: unknown): Failure {
  return { fault: toFault(error), needsWarning: !(error instanceof ModuleNotFound) };
}

/** Replaces a reader's own fault, which may quote the variable. */
function malformedVariable({ place }: Fault, format: InputFormat): Fault {
  const { source } = place!;
  const message = `the value of ${source.name} is not valid ${FORMATS[format].title}`;
  const help = "the details are withheld, because a variable may hold a secret; " +
    `for its plain text, write \`import "${source.name}" as text\``;
  return new Fault("syntax", message, { help, quotesNothing: true }).at(source, place!);
}

function defaultWarning(fault: Fault, node: Import, from: Source, isError?: boolean): Fault {
  const { message, file, line, column, help } = describeFault(fault);
  const notes = fault.frames.length > 0 ? [`that is at ${file}:${line}:${column}`] : [];
  if (isError) notes.push("in a strict run, the default stands only for a module that is absent");
  const span = { start: node.start, end: node.path.end };
  return new Fault("import", isError ? message : `using the default: ${message}`, {
    notes,
    help,
    quotesNothing: fault.quotesNothing,
  }).at(from, span);
}
