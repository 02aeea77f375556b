// Works out which record of a union a dict was meant to be, from keys such as `kind`.
import type { Dict } from "../values/dict.ts";
import { equal } from "../values/equality.ts";
import type { Meter } from "../values/meter.ts";
import { conforms } from "./conformance.ts";
import { baseShapeOf, type Field, optionsIn, type ShapeOf, Type } from "./type.ts";

function recordIn(type: Type): ShapeOf<"record"> | undefined {
  const shape = baseShapeOf(type);
  return shape.kind === "record" ? shape : undefined;
}

/** The field of a record type for `key`, if its type is a literal or a union of literals. */
export function literalField(option: Type, key: string, meter: Meter): Field | undefined {
  const record = recordIn(option);
  const field = record?.fields[record.layout.find(key, meter)];
  const isLiteral = field &&
    optionsIn([field.type], meter).every(({ shape }) => shape.kind === "literal");
  return isLiteral ? field : undefined;
}

/**
 * The options whose literal fields agree with the dict. The key that rules out the most options is
 * tried first. If no key rules out any, this gives them all.
 */
export function optionsSelectedBy(dict: Dict, options: Type[], meter: Meter): Type[] {
  for (let best = options;; options = best) {
    dict.keys.forEach((key, at) => {
      const selected = options.filter((option) => {
        const field = literalField(option, key, meter);
        meter.spend(1);
        return field && conforms(dict.values[at], field.type, meter);
      });
      const isBetter = selected.length < best.length ||
        (selected.length === best.length && /^(kind|type)$/.test(key));
      if (selected.length > 0 && selected.length < options.length && isBetter) best = selected;
    });
    if (best === options) return options;
  }
}

/**
 * Finds a discriminant that the dict gets wrong: a key for which every option requires a literal,
 * and for which the dict has none of those.
 */
export function discriminantOf(
  dict: Dict,
  options: Type[],
  meter: Meter,
): { key: string; literals: Type } | undefined {
  let best: { key: string; items: Type[] } | undefined;
  for (const key of options[0] ? recordIn(options[0])?.layout.keys ?? [] : []) {
    const fields = options.map((option) => literalField(option, key, meter));
    const part = dict.get(key, meter);
    const refuses = (field: Field | undefined): boolean =>
      field !== undefined &&
      (part === undefined ? !field.isOptional : !conforms(part, field.type, meter));
    if (!fields.every(refuses)) continue;
    const items = optionsIn(fields.map((field) => field!.type), meter)
      .filter((item, at, all) => all.findIndex((other) => equal(item, other, meter)) === at);
    if (!best || items.length > best.items.length) best = { key, items };
  }
  return best && { key: best.key, literals: new Type({ kind: "union", items: best.items }) };
}
