// Finds what a module might import, without evaluating it.
import { WHOLE_MODULE } from "../diagnostics/fault.ts";
import type { Source } from "../diagnostics/source.ts";
import type { Libraries } from "../eval/runtime/libraries.ts";
import { dataReaderOf, MIN_DATA_LENGTH } from "../formats/json/plain_data.ts";
import { valueIfJson } from "../formats/json/reader.ts";
import { FORMATS } from "../formats/table.ts";
import { asLiteralPath } from "../loaders/loader.ts";
import type { NodeOf } from "../syntax/ast.ts";
import type { DataReader } from "../syntax/builder.ts";
import { importOfMatch, modulePathOf, refsOf, schemaFormatOf } from "../syntax/import_options.ts";
import { parseProgram } from "../syntax/parse.ts";
import { nodesIn } from "../syntax/walk.ts";
import type { SchemaFile } from "../types/schemas/host.ts";
import type { FileFetcher } from "../types/schemas/referenced_files.ts";
import type { Meter } from "../values/meter.ts";
import type { Value } from "../values/value.ts";
import type { GlobRequest, ReadAhead, Request } from "./read_ahead.ts";

/** A cluster's document is large and refers only to itself, so it is parsed only if this matches. */
const REFERENCE_TO_FILE = /\$ref["']?\s*:\s*["']?[^\s"'#{]/;

/** It takes the evaluator's fast paths, so that it costs no more than an evaluation would. */
function importNodesOf(program: Source, meter: Meter): NodeOf<"import">[] {
  const { text } = program;
  if (!text.includes("import")) return [];
  if (/^\s*(\[|\{\s*")/.test(text) && valueIfJson(program, meter)) return [];
  function dataSkipper(isPaid: boolean): DataReader {
    const read = dataReaderOf(program, meter, isPaid);
    return (start, depth) => {
      const data = read(start, depth);
      return data && { ...data, value: undefined };
    };
  }
  const tree = parseProgram(
    program,
    meter,
    text.length < MIN_DATA_LENGTH ? undefined : dataSkipper,
  );
  const imports: NodeOf<"import">[] = [];
  for (const node of nodesIn(tree)) if (node.kind === "import") imports.push(node);
  return imports;
}

/** Lists imports for a `ReadAhead`, and asks it for the files that imported schemas refer to. */
export class PossibleImports implements FileFetcher {
  /** The value of each schema file, by its format and name. One that is malformed is `undefined`. */
  readonly #values = new Map<string, Value | undefined>();
  readonly #searched = new Set<string>();

  constructor(private readonly reader: ReadAhead, private readonly libraries: Libraries) {}

  get meter(): Meter {
    return this.reader.meter;
  }

  of(program: Source): (Request | GlobRequest)[] {
    return importNodesOf(program, this.meter).map((node) => {
      if (!node.all) return this.#requestFor(node, program);
      const requestFor = (path: string): Request => {
        // Each match reads the options and the pointer again.
        this.meter.spend((node.options ?? node.path).end - node.path.start);
        return this.#requestFor(importOfMatch(node, path), program);
      };
      return { glob: modulePathOf(node), requestFor };
    });
  }

  #requestFor(node: NodeOf<"import">, program: Source): Request {
    return {
      path: modulePathOf(node),
      isProgram: node.format === "ryan",
      onRead: node.types && this.#searcherFor(node, program),
    };
  }

  #searcherFor(node: NodeOf<"import">, program: Source): Request["onRead"] {
    const [path, refs] = [modulePathOf(node), refsOf(node)];
    const isKubernetes = node.types === "kubernetes";
    return (source) => {
      const key = JSON.stringify([
        node.types,
        schemaFormatOf(path),
        source.name,
        refs.length > 0 && [program.name, refs],
      ]);
      this.meter.chargeText(key.length);
      if (this.#searched.has(key)) return;
      this.#searched.add(key);
      if (isKubernetes && !REFERENCE_TO_FILE.test(source.text)) return;
      const file = this.#fileOf(source, path, isKubernetes);
      if (file) this.libraries.schemas.fetchReferencedFiles(file, this, refs, program);
    };
  }

  fetch(path: string, from: Source, use: (file: SchemaFile) => void, onAbsent?: () => void): void {
    const onRead = (source: Source): void => {
      const file = this.#fileOf(source, path);
      if (file) use(file);
    };
    this.reader.request({ path: asLiteralPath(path), isFile: true, onRead, onAbsent }, from);
  }

  #fileOf(source: Source, path: string, stream: boolean = false): SchemaFile | undefined {
    const format = schemaFormatOf(path);
    const key = `${format} ${stream} ${source.name}`;
    if (!this.#values.has(key)) {
      // This entry stays if reading fails, so that it is not tried again.
      this.#values.set(key, undefined);
      const reading = { meter: this.meter, codecs: this.libraries, stream };
      this.#values.set(key, FORMATS[format].read(source, reading));
    }
    const value = this.#values.get(key);
    return value === undefined ? undefined : { source, value, spanOf: () => WHOLE_MODULE };
  }
}
