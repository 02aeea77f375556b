import { Dict, DictBuilder } from "../values/dict.ts";
import type { Meter } from "../values/meter.ts";
import { compareTexts } from "../values/text.ts";
import { isList, type Value } from "../values/value.ts";

/** Copies a value, with the keys of all its dicts sorted by code point. */
export function withSortedKeys(value: Value, meter: Meter, depth: number = 1): Value {
  if (isList(value)) {
    meter.checkDepth(depth);
    meter.chargeList(value.length);
    return value.map((item) => withSortedKeys(item, meter, depth + 1));
  }
  if (!(value instanceof Dict)) return value;
  meter.checkDepth(depth);
  const { keys, values } = value;
  meter.spend(keys.length * Math.ceil(Math.log2(keys.length + 1)));
  const order = keys.map((_, at) => at).sort((a, b) => compareTexts(keys[a], keys[b], meter));
  const sorted = new DictBuilder(meter, value.layout);
  for (const at of order) sorted.set(keys[at], withSortedKeys(values[at], meter, depth + 1));
  return sorted.finish();
}
