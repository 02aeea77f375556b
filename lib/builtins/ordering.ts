import { Fault } from "../diagnostics/fault.ts";
import { compareNumbers } from "../values/arithmetic.ts";
import type { Meter } from "../values/meter.ts";
import { describe } from "../values/preview.ts";
import { compareTexts } from "../values/text.ts";
import { Float, isNumeric, type List, type Numeric, type Value } from "../values/value.ts";

/** Values sort only beside others of their family. */
function familyOf(value: Value): string | undefined {
  if (isNumeric(value)) {
    return value instanceof Float && Number.isNaN(value.value) ? undefined : "number";
  }
  return value === null ? "null" : typeof value === "object" ? undefined : typeof value;
}

/** `items` in the stable ascending order of their `keys`. */
export function sortedBy(items: List, keys: List, meter: Meter): List {
  if (items.length < 2) return items;
  meter.chargeList(2 * items.length);
  meter.spend(items.length * Math.ceil(Math.log2(items.length)));
  const family = familyOf(keys[0]);
  const misfit = keys.find((key) => family === undefined || familyOf(key) !== family);
  if (misfit !== undefined) {
    const beside = family && familyOf(misfit) ? ` beside ${describe(keys[0])}` : "";
    const help =
      "only numbers, texts, bools or nulls can be sorted, all of one kind; `sort_by` takes a key";
    throw new Fault("eval", `cannot sort ${describe(misfit)}${beside}`, { help });
  }
  const compare = (a: Value, b: Value): number => {
    if (family === "string") return compareTexts(a as string, b as string, meter);
    return family === "number" ? compareNumbers(a as Numeric, b as Numeric) : Number(a) - Number(b);
  };
  return keys.map((_, at) => at).sort((a, b) => compare(keys[a], keys[b])).map((at) => items[at]);
}
