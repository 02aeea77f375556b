// Finds equal items in a list, for the built-in `unique` and the bound of that name.
import { Dict } from "./dict.ts";
import { equal } from "./equality.ts";
import type { Meter } from "./meter.ts";
import { Float, isList, type List, type Value } from "./value.ts";

function mix(hash: number, next: number): number {
  const product = Math.imul(hash ^ next, 0x9e3779b1);
  return product ^ product >>> 15;
}

/** Equal values hash alike: `-0.0` as `0.0`, and a dict whatever the order of its keys. */
function hashOf(value: Value, meter: Meter, depth: number): number {
  meter.spend(1);
  if (typeof value === "number") return mix(value | 0, value / 2 ** 32 | 0);
  if (typeof value !== "object" || value === null || value instanceof Float) {
    const text = `${value instanceof Float ? value.value : value}`;
    meter.chargeSlowScan(text.length);
    let hash = 1;
    for (let at = 0; at < text.length; at++) hash = mix(hash, text.charCodeAt(at));
    return hash;
  }
  meter.checkDepth(depth);
  const hashPart = (part: Value): number => hashOf(part, meter, depth + 1);
  if (isList(value)) {
    return value.reduce((hash: number, item) => mix(mix(hash, 5), hashPart(item)), 2);
  }
  if (!(value instanceof Dict)) return 3;
  return value.keys.reduce(
    (hash, key, at) => hash + mix(hashPart(key), hashPart(value.values[at])) | 0,
    4,
  );
}

/**
 * Keeps the first of each set of equal items. It has its own hash table, so that every collision
 * can be charged. `onItem` is told the position of each item, and that of the kept item equal to it.
 */
export function uniqueItems(
  items: List,
  meter: Meter,
  onItem?: (at: number, kept: number) => void,
): List {
  meter.chargeList(2 * items.length);
  const mask = 2 ** Math.ceil(Math.log2(2 * items.length + 1)) - 1;
  /** Each slot holds a position in `kept` plus 1, or 0 if it is empty. */
  const table = new Int32Array(mask + 1);
  const kept: Value[] = [];
  for (let at = 0; at < items.length; at++) {
    const item = items[at];
    let slot = mix(hashOf(item, meter, 1), 7) & mask;
    while (table[slot] !== 0 && !equal(kept[table[slot] - 1], item, meter)) {
      meter.spend(1);
      slot = slot + 1 & mask;
    }
    if (table[slot] === 0) table[slot] = kept.push(item);
    onItem?.(at, table[slot] - 1);
  }
  return kept;
}

/** Up to this many items, comparing each pair is faster than a table. */
const FEW_ITEMS = 6;

export function areDistinct(items: List, meter: Meter): boolean {
  if (items.length > FEW_ITEMS) return uniqueItems(items, meter).length === items.length;
  for (let at = 1; at < items.length; at++) {
    meter.spend(at);
    for (let other = 0; other < at; other++) {
      if (equal(items[other], items[at], meter)) return false;
    }
  }
  return true;
}
