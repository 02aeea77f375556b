// The top-level "$schema" key, by which an editor finds a file's JSON Schema.
import type { Libraries } from "../../eval/runtime/libraries.ts";
import { optionsIn, Type } from "../../types/type.ts";
import { Dict, filterEntries } from "../../values/dict.ts";
import { KINDS } from "../../values/kinds.ts";
import type { Meter } from "../../values/meter.ts";
import type { Value } from "../../values/value.ts";

const SCHEMA_KEY = "$schema";

function declaresSchemaKey(type: Type, meter: Meter, libraries: Libraries): boolean {
  for (const pending = [type]; pending.length > 0;) {
    for (const option of optionsIn([pending.pop()!], meter)) {
      const { shape } = option;
      if (shape.kind === "imported" && libraries.schemas.mentionsKey(option, SCHEMA_KEY, meter)) {
        return true;
      }
      if (shape.kind === "constrained") pending.push(shape.base);
      if (shape.kind === "record" && shape.layout.find(SCHEMA_KEY, meter) >= 0) return true;
    }
  }
  return false;
}

/** A document without its "$schema", and the options of the type that do not declare that key. */
export interface WithoutSchemaKey {
  value: Dict;
  type: Type;
}

/**
 * Returns `undefined` if the document has no text under the key, or if every option of the type
 * that accepts a dict declares the key.
 */
export function withoutSchemaKey(
  document: Value,
  type: Type,
  meter: Meter,
  libraries: Libraries,
): WithoutSchemaKey | undefined {
  if (!(document instanceof Dict) || typeof document.get(SCHEMA_KEY, meter) !== "string") return;
  const options = optionsIn([type], meter).filter(({ kinds }) => kinds & KINDS.dict);
  const withoutKey = options.filter((option) => !declaresSchemaKey(option, meter, libraries));
  if (withoutKey.length === 0) return;
  return {
    value: filterEntries(document, (at) => document.keys[at] !== SCHEMA_KEY, meter),
    type: withoutKey.length === options.length
      ? type
      : new Type({ kind: "union", items: withoutKey }),
  };
}
