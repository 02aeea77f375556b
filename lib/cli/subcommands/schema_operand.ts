// The SCHEMA of `ryan validate`, with the flags that say which type it means.
import type { Source } from "../../diagnostics/source.ts";
import { closest } from "../../diagnostics/suggest.ts";
import { code, quoted } from "../../diagnostics/wording.ts";
import type { Evaluation } from "../../eval/evaluation.ts";
import { splitPointer } from "../../syntax/import_options.ts";
import { Aliases } from "../../tools/aliases/aliases.ts";
import { formatOfSchema, SchemaDocument } from "../../tools/validator/schema_document.ts";
import type { Refs } from "../../types/schemas/references.ts";
import type { Type } from "../../types/type.ts";
import type { Dict } from "../../values/dict.ts";
import type { Invocation } from "../command_line/commands.ts";
import { Inputs } from "../reading/inputs.ts";
import { infoOf } from "../reading/permitted.ts";
import { usageError } from "../terminal/exit.ts";
import { TypeFile } from "./type_file.ts";

function refsOf(entries: string[] = []): Refs {
  return entries.map((entry) => {
    const at = entry.indexOf("=");
    if (at > 0 && at < entry.length - 1) return [entry.slice(0, at), entry.slice(at + 1)];
    const example = "https://example.com/schemas/=schemas";
    throw usageError(`--refs takes PREFIX=FOLDER, such as ${example}, not ${quoted(entry, 200)}`);
  });
}

export class SchemaOperand {
  readonly file: TypeFile;
  readonly #path: string;
  readonly #pointer: string;
  readonly #refs: Refs;

  constructor(operand: string, private readonly invocation: Invocation) {
    // A file may have a `#` in its own name.
    const isWholePath = !operand.includes("#") ||
      infoOf(invocation.machine, operand, "target") !== undefined;
    [this.#path, this.#pointer] = isWholePath ? [operand, ""] : splitPointer(operand);
    this.#refs = refsOf(invocation.flags.refs);
    this.file = new TypeFile(this.#path, invocation);
  }

  get isStdin(): boolean {
    return this.#path === "-";
  }

  /** Calls `work` with the type, and returns the exit code. It prints any error. */
  use(work: (type: Type) => number): number {
    return this.file.useSource((source, evaluation) => work(this.#typeIn(source, evaluation)));
  }

  #typeIn(source: Source, evaluation: Evaluation): Type {
    const { flags, machine, importAccess } = this.invocation;
    const format = /\.ryan$/i.test(this.#path) ? "ryan" : formatOfSchema(source, evaluation.meter);
    if (format === "ryan") {
      if (this.#pointer) throw usageError("choose a type of a Ryan file with --type, not with #");
      if (flags.refs) {
        throw usageError("--refs is for a JSON Schema; in Ryan, an import has `refs`");
      }
      return this.file.chosenType(new Aliases(source, evaluation));
    }
    // The command line names these folders, so they need no --allow-read.
    const inputs = new Inputs(machine, importAccess(this.#refs.map(([, folder]) => folder)));
    const document = new SchemaDocument(source, format, evaluation, inputs);
    const types = this.#pointer ? undefined : document.kubernetesTypes();
    if (types) return this.#kubernetesType(types);
    if (flags.type !== undefined) {
      throw usageError("choose a part of a JSON Schema with #POINTER, not with --type");
    }
    return document.schemaType(this.#pointer, this.#refs);
  }

  #kubernetesType(types: Dict): Type {
    const { type: name = "Resource", refs } = this.invocation.flags;
    if (refs) throw usageError("--refs is for a JSON Schema, not for a Kubernetes document");
    const type = types.get(name, this.file.meter);
    if (type !== undefined) return type as Type;
    const lookalike = closest(name, types.keys);
    const advice = lookalike ? `; did you mean ${code(lookalike)}?` : "";
    throw usageError(`${this.#path} has no kind or definition ${code(name)}${advice}`);
  }
}
