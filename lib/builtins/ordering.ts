import { Fault } from "../diagnostics/fault.ts";
import { compareNumbers } from "../values/arithmetic.ts";
import type { Meter } from "../values/meter.ts";
import { describe } from "../values/preview.ts";
import { ITEMS } from "../values/prices.ts";
import { compareTexts } from "../values/text.ts";
import { Float, isList, isNumeric, type List, type Numeric, type Value } from "../values/value.ts";

/**
 * A value can be sorted only among others of its family. One that cannot be sorted at all has none.
 */
function familyOf(value: Value): string | undefined {
  if (isNumeric(value)) {
    return value instanceof Float && Number.isNaN(value.value) ? undefined : "number";
  }
  if (isList(value)) return "list";
  return value === null ? "null" : typeof value === "object" ? undefined : typeof value;
}

/** Throws unless the values are of one family, and for lists, so are the items at each position. */
function requireSortable(values: List, meter: Meter, depth: number): void {
  const family = familyOf(values[0]);
  const misfit = values.find((value) => family === undefined || familyOf(value) !== family);
  if (misfit !== undefined) {
    const beside = family && familyOf(misfit) ? ` beside ${describe(values[0])}` : "";
    const help = depth > 1
      ? "lists sort item by item, and the items at one position must be of one kind"
      : "only numbers, texts, bools, nulls or lists can be sorted, all of one kind; `sort_by` takes a key";
    throw new Fault("eval", `cannot sort ${describe(misfit)}${beside}`, { help });
  }
  if (family !== "list") return;
  meter.checkDepth(depth);
  const columns: Value[][] = [];
  for (const list of values as List[]) {
    meter.chargeList(list.length + ITEMS.spare * Math.max(0, list.length - columns.length));
    list.forEach((item, at) => (columns[at] ??= []).push(item));
  }
  for (const column of columns) requireSortable(column, meter, depth + 1);
}

/** Orders two values of the same family. */
function compare(a: Value, b: Value, meter: Meter): number {
  if (typeof a === "string") return compareTexts(a, b as string, meter);
  if (isNumeric(a)) return compareNumbers(a, b as Numeric);
  if (!isList(a)) return Number(a) - Number(b);
  const other = b as List;
  for (let at = 0; at < a.length && at < other.length; at++) {
    meter.spend(1);
    const order = compare(a[at], other[at], meter);
    if (order !== 0) return order;
  }
  return a.length - other.length;
}

/** `items` in the stable ascending order of their `keys`. */
export function sortedBy(items: List, keys: List, meter: Meter): List {
  if (items.length < 2) return items;
  meter.chargeList(2 * items.length);
  meter.spend(items.length * Math.ceil(Math.log2(items.length)));
  requireSortable(keys, meter, 1);
  return keys.map((_, at) => at).sort((a, b) => compare(keys[a], keys[b], meter)).map((at) =>
    items[at]
  );
}
