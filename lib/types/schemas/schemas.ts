// The entry to imported schemas. The command loads this folder only for a program that imports one.
import { Fault } from "../../diagnostics/fault.ts";
import type { Source } from "../../diagnostics/source.ts";
import { quoted } from "../../diagnostics/wording.ts";
import type { Type } from "../type.ts";
import type { SchemaFile, SchemaHost } from "./host.ts";
import { typeOfSchema } from "./imported.ts";
import { References, type Refs } from "./references.ts";
import { Schema } from "./schema.ts";
import { decodePercents } from "./urls.ts";

export {
  isKubernetes,
  isOpenApi,
  mentionsKey,
  resourceKindsOf,
  testsNothing,
} from "./inspection.ts";
export { kubernetesTypesOf } from "./kubernetes.ts";
export { strategicMerge } from "./strategic_merge.ts";
export { fetchReferencedFiles } from "./referenced_files.ts";

/** Gives the type that a pointer selects in a schema file. The empty pointer selects the whole. */
export type SchemaTypes = (pointer: string) => Type;

/** The folders of `refs` are relative to `importer`. */
export function schemaTypesOf(
  file: SchemaFile,
  host: SchemaHost,
  refs: Refs,
  importer: Source,
): SchemaTypes {
  const references = new References(file, host, refs, importer);
  return (pointer) => {
    const part = references.select(references.root, decodePercents(pointer));
    if (part instanceof Schema) return typeOfSchema(part);
    const message = `the pointer ${quoted(`#${pointer}`, 200)} finds nothing`;
    // The file's own keys may be secret.
    if (file.source.secret) throw new Fault("import", message);
    throw new Fault("import", `${message}: ${part.reason}`, { help: part.help });
  };
}
