import { Dict } from "./dict.ts";
import type { Meter } from "./meter.ts";
import { limitOf, optionsIn, Type } from "./type.ts";
import { Float, isList, type List, type Value } from "./value.ts";

/** Deep equality. A list is not equal to itself if it holds NaN, so identity is no short cut. */
export function equal(a: Value, b: Value, meter: Meter, depth: number = 1): boolean {
  if (typeof a !== "object" || a === null) {
    if (typeof a === "string" && typeof b === "string" && a.length === b.length) {
      meter.scan(a.length);
    }
    return a === b;
  }
  if (a instanceof Float) return b instanceof Float && a.value === b.value;
  if (isList(a)) return isList(b) && equalItems(a, b, meter, depth);
  if (a instanceof Dict) return b instanceof Dict && equalEntries(a, b, meter, depth);
  if (a instanceof Type) return b instanceof Type && equalTypes(a, b, meter, depth);
  return a === b;
}

function equalItems(a: List, b: List, meter: Meter, depth: number): boolean {
  if (a.length !== b.length) return false;
  meter.checkDepth(depth);
  for (let at = 0; at < a.length; at++) {
    meter.spend(1);
    if (!equal(a[at], b[at], meter, depth + 1)) return false;
  }
  return true;
}

function equalEntries(a: Dict, b: Dict, meter: Meter, depth: number): boolean {
  if (a.values.length !== b.values.length) return false;
  meter.checkDepth(depth);
  return a.keys.every((key, at) => {
    const other = b.get(key, meter);
    return other !== undefined && equal(a.values[at], other, meter, depth + 1);
  });
}

function equalTypes({ shape: a }: Type, { shape: b }: Type, meter: Meter, depth: number): boolean {
  meter.spend(1);
  switch (a.kind) {
    case "primitive":
      return b.kind === a.kind && a.name === b.name;
    case "list":
    case "dict":
      return b.kind === a.kind && equalItems([a.item], [b.item], meter, depth);
    case "tuple":
      return b.kind === a.kind && equalItems(a.items, b.items, meter, depth);
    case "union":
      return b.kind === a.kind &&
        equalItems(optionsIn(a.items, meter), optionsIn(b.items, meter), meter, depth);
    case "literal":
      return b.kind === a.kind && equal(a.value, b.value, meter);
    case "limited":
      return b.kind === a.kind &&
        equalItems([a.base, limitOf(a)], [b.base, limitOf(b)], meter, depth);
    case "record":
      meter.checkDepth(depth);
      return b.kind === a.kind && a.open === b.open && a.fields.length === b.fields.length &&
        a.fields.every(({ type, isOptional }, at) => {
          const other = b.fields[b.layout.find(a.layout.keys[at], meter)];
          return other?.isOptional === isOptional && equal(type, other.type, meter, depth + 1);
        });
  }
}
