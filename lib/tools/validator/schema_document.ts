// Reads a SCHEMA that is not Ryan: a JSON Schema, or a Kubernetes document.
import { Fault, hostFault, toFault, WHOLE_MODULE } from "../../diagnostics/fault.ts";
import { Source } from "../../diagnostics/source.ts";
import { quoted } from "../../diagnostics/wording.ts";
import type { Evaluation } from "../../eval/evaluation.ts";
import { importerOf, NO_FILE } from "../../eval/modules/loading.ts";
import { type Outline, spanAtPath } from "../../formats/common/outline.ts";
import { dataFormatOf, FORMATS } from "../../formats/table.ts";
import { toSource } from "../../loaders/decode.ts";
import { asLiteralPath, type BoundedLoader } from "../../loaders/loader.ts";
import { schemaFormatOf } from "../../syntax/import_options.ts";
import { parseProgram } from "../../syntax/parse.ts";
import type { SchemaFile, SchemaHost } from "../../types/schemas/host.ts";
import type { Refs } from "../../types/schemas/references.ts";
import type { Type } from "../../types/type.ts";
import type { Dict } from "../../values/dict.ts";
import { Meter } from "../../values/meter.ts";
import type { List } from "../../values/value.ts";

type SchemaFormat = "yaml" | "jsonc";

function declaresTypes(source: Source, meter: Meter): boolean {
  try {
    return parseProgram(source, new Meter(meter.limits)).bindings.some(({ kind }) =>
      kind === "alias"
    );
  } catch (error) {
    toFault(error);
    return false;
  }
}

/** The format of a SCHEMA. A file of any name is Ryan if it declares a type. */
export function formatOfSchema(source: Source, meter: Meter): SchemaFormat | "ryan" {
  const { name, text } = source;
  const hasDataExtension = /^(jsonc?|yaml)$/.test(dataFormatOf(name) ?? "");
  if (/^\s*[{[]/.test(text)) return hasDataExtension ? schemaFormatOf(name) : "jsonc";
  if (declaresTypes(source, meter)) return "ryan";
  if (hasDataExtension) return schemaFormatOf(name);
  // What starts a binding is Ryan with a mistake in it, and should get Ryan's syntax error.
  if (text.trim() === "" || /^(type|let) +[^ :]/m.test(text)) return "ryan";
  return /^\s*(\/[/*]|true|false)/.test(text) ? "jsonc" : "yaml";
}

/** One SCHEMA, and the files that its references lead to. */
export class SchemaDocument implements SchemaHost {
  readonly meter: Meter;
  readonly regex: SchemaHost["regex"];
  readonly #file: SchemaFile;
  readonly #files = new Map<string, SchemaFile>();

  constructor(
    source: Source,
    format: SchemaFormat,
    private readonly evaluation: Evaluation,
    private readonly loader: BoundedLoader,
  ) {
    this.meter = evaluation.meter;
    this.regex = evaluation.regex;
    this.#file = this.#parse(source, format, true);
    this.#files.set(source.name, this.#file);
  }

  /** The dict of types that `as kubernetes` gives, if this is a Kubernetes document. */
  kubernetesTypes(): Dict | undefined {
    const { schemas } = this.evaluation.libraries;
    return schemas.isKubernetes(this.#file.value, this.meter)
      ? schemas.kubernetesTypesOf(this.#file, this)
      : undefined;
  }

  /** The type that `as schema` gives. The folders of `refs` are relative to the working directory. */
  schemaType(pointer: string, refs: Refs): Type {
    const { libraries: { schemas }, notices } = this.evaluation;
    const { source, value } = this.#file;
    try {
      if (pointer === "" && schemas.isOpenApi(value, this.meter)) {
        const table = (value as Dict).get("swagger", this.meter) === undefined
          ? "components/schemas"
          : "definitions";
        throw new Fault("import", "this is an OpenAPI document with no Kubernetes kinds", {
          help: `choose one of its schemas, by adding \`#/${table}/NAME\` to its path`,
        });
      }
      const type = schemas.schemaTypesOf(this.#file, this, refs, new Source(NO_FILE, ""))(pointer);
      if (schemas.testsNothing(type)) {
        const message = "this schema tests nothing, so every file passes";
        notices.report({
          message,
          redactedMessage: message,
          help: "SCHEMA comes before the files; for a part of it, add `#/definitions/NAME`",
        }, { source, ...WHOLE_MODULE });
      }
      return type;
    } catch (error) {
      throw toFault(error).at(source, WHOLE_MODULE);
    }
  }

  refsHelp(prefix: string): string {
    return `save the file in a folder, and add --refs ${quoted(`${prefix}=FOLDER`, 200)}`;
  }

  read(path: string, from: Source): SchemaFile | undefined {
    const { loader, meter } = this;
    let name, content;
    try {
      name = loader.resolve(asLiteralPath(path), importerOf(from));
      if (this.#files.has(name)) return this.#files.get(name);
      content = loader.load(name, meter.inputLeft);
    } catch (error) {
      throw hostFault("import", `cannot read ${quoted(path, 200)}`, error);
    }
    if (content === undefined) return undefined;
    this.#files.set(name, this.#parse(toSource(name, content, meter), schemaFormatOf(path), false));
    return this.#files.get(name);
  }

  /** With `stream`, YAML may have several documents, and the file's value is then their list. */
  #parse(source: Source, format: SchemaFormat, stream: boolean): SchemaFile {
    const reading = { meter: this.meter, codecs: this.evaluation.libraries, stream, onNotice() {} };
    const all = FORMATS[format].read(source, reading);
    const isStream = stream && format === "yaml";
    const isSeveral = isStream && (all as List).length !== 1;
    let root: Outline | undefined;
    function outline(): Outline {
      try {
        const meter = new Meter(reading.meter.limits);
        const { documents } = FORMATS[format].outline(source, { ...reading, meter });
        return (isSeveral ? undefined : documents[0]) ?? { ...WHOLE_MODULE, items: documents };
      } catch (error) {
        toFault(error);
        return WHOLE_MODULE;
      }
    }
    return {
      source,
      value: isStream && !isSeveral ? (all as List)[0] : all,
      spanOf: (path, key) => spanAtPath(root ??= outline(), path, key),
    };
  }
}
