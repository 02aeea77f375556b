// `as schema` and `as kubernetes`: turns the files that an evaluation reads into types.
import { type Path, unlessFault, WHOLE_MODULE } from "../../diagnostics/fault.ts";
import type { Source, Span } from "../../diagnostics/source.ts";
import { type Outline, spanAtPath } from "../../formats/common/outline.ts";
import { outlineJsonMetered } from "../../formats/json/outline.ts";
import type { NodeOf } from "../../syntax/ast.ts";
import { refsOf, schemaFormatOf, splitPointer } from "../../syntax/import_options.ts";
import type { SchemaFile, SchemaHost } from "../../types/schemas/host.ts";
import type { SchemaTypes } from "../../types/schemas/schemas.ts";
import { Meter } from "../../values/meter.ts";
import type { Value } from "../../values/value.ts";
import type { Libraries } from "../runtime/libraries.ts";

/** A file that has been read as data. */
export interface DataModule {
  source: Source;
  value: Value;
}

export interface SchemaReader extends Omit<SchemaHost, "read"> {
  libraries: Libraries;
  /** Reads a file that a `$ref` names, or gives `undefined` if it is not there. */
  read(path: string, format: "yaml" | "jsonc", from: Source): DataModule | undefined;
}

/** The types that one evaluation has imported. The same import always gives the same type. */
export class SchemaImports implements SchemaHost {
  readonly meter: Meter;
  readonly regex: SchemaHost["regex"];
  readonly #kubernetes = new Map<Source, Value>();
  /** By the file, and then by the `refs` and the module that they are relative to. */
  readonly #schemas = new Map<Source, Map<string, SchemaTypes>>();
  /** An outline serves only errors, so all of them together have a budget of their own. */
  readonly #outlining: Meter;
  readonly #outlines = new WeakMap<Source, Outline>();

  constructor(private readonly reader: SchemaReader) {
    this.meter = reader.meter;
    this.regex = reader.regex;
    this.#outlining = new Meter(reader.meter.limits);
  }

  /** The value of an import in the module `from`, whose file has been read as `module`. */
  valueOf(node: NodeOf<"import">, from: Source, module: DataModule): Value {
    const { schemas } = this.reader.libraries;
    const { source } = module;
    const file = this.#fileOf(module, node.format, node.types === "kubernetes");
    if (node.types === "kubernetes") {
      if (!this.#kubernetes.has(source)) {
        this.#kubernetes.set(source, schemas.kubernetesTypesOf(file, this));
      }
      return this.#kubernetes.get(source)!;
    }
    const refs = refsOf(node);
    const key = refs.length > 0 ? JSON.stringify([from.name, refs]) : "";
    const known = this.#schemas.get(source) ?? new Map<string, SchemaTypes>();
    if (!known.has(key)) known.set(key, schemas.schemaTypesOf(file, this, refs, from));
    this.#schemas.set(source, known);
    return known.get(key)!(splitPointer(node.path.value)[1]);
  }

  read(path: string, from: Source): SchemaFile | undefined {
    const format = schemaFormatOf(path);
    const module = this.reader.read(path, format, from);
    return module && this.#fileOf(module, format, false);
  }

  #fileOf({ source, value }: DataModule, format: string, isStream: boolean): SchemaFile {
    const spanOf = (path: Path, key?: string): Span => {
      if (!this.#outlines.has(source)) this.#outlines.set(source, this.#outlineOf(source, format));
      const documents = this.#outlines.get(source)!;
      const isFirstOnly = format !== "yaml" || !isStream;
      return spanAtPath(isFirstOnly && documents.items![0] || documents, path, key);
    };
    return { source, value, spanOf };
  }

  /** The outline of the list of a file's documents. Without the budget for it, that is empty. */
  #outlineOf(source: Source, format: string): Outline {
    const outline = format === "yaml" ? this.reader.libraries.yaml.outlineYaml : outlineJsonMetered;
    return {
      ...WHOLE_MODULE,
      items: unlessFault(() => outline(source, this.#outlining).documents) ?? [],
    };
  }
}
