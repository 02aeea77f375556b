// Joins texts, lists and dicts, as `+` does.
import { Dict, DictBuilder } from "./dict.ts";
import type { Meter } from "./meter.ts";
import { joinTexts } from "./text.ts";
import { isList, type List, type Value } from "./value.ts";

/** Whether `+` joins these: two texts, two lists or two dicts. */
export function joinable(a: Value, b: Value): boolean {
  if (typeof a === "string") return typeof b === "string";
  return isList(a) ? isList(b) : a instanceof Dict && b instanceof Dict;
}

export function appendAll(target: Value[], items: List, meter: Meter): void {
  meter.chargeItems(items.length, target.length + items.length);
  for (let at = 0; at < items.length; at++) target.push(items[at]);
}

export function concatLists(lists: readonly List[], meter: Meter): List {
  meter.spend(lists.length);
  const length = lists.reduce((sum, list) => sum + list.length, 0);
  meter.chargeList(length);
  if (lists.length === 2) return lists[0].concat(lists[1]);
  const all: Value[] = [];
  for (const list of lists) for (const item of list) all.push(item);
  return all;
}

/** Joins values that are all joinable with the first, in time linear in the result. */
export function concat(parts: List, meter: Meter): Value {
  const [first] = parts;
  if (typeof first === "string") return joinTexts(parts as string[], "", meter);
  if (isList(first)) return concatLists(parts as List[], meter);
  const joined = new DictBuilder(meter, (first as Dict).layout);
  for (const part of parts) joined.setAll(part as Dict);
  return joined.finish();
}
