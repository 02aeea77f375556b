import { Dict } from "./dict.ts";
import type { Meter } from "./meter.ts";
import { AbstractType, Float, isList, type List, type Value } from "./value.ts";

/**
 * Deep equality. There is no fast path for identical lists, because one that holds NaN is not equal
 * to itself.
 */
export function equal(a: Value, b: Value, meter: Meter, depth: number = 1): boolean {
  if (typeof a !== "object" || a === null) {
    if (typeof a === "string" && typeof b === "string" && a.length === b.length) {
      meter.chargeScan(a.length);
    }
    return a === b;
  }
  if (a instanceof Float) return b instanceof Float && a.value === b.value;
  if (isList(a)) return isList(b) && equalItems(a, b, meter, depth);
  if (a instanceof Dict) return b instanceof Dict && equalEntries(a, b, meter, depth);
  if (a instanceof AbstractType) return b instanceof AbstractType && a.equals(b, meter, depth);
  return a === b;
}

export function equalItems(a: List, b: List, meter: Meter, depth: number): boolean {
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
