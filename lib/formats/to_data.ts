import type { Path } from "../diagnostics/fault.ts";
import { Dict } from "../values/dict.ts";
import type { Meter } from "../values/meter.ts";
import { ITEMS } from "../values/prices.ts";
import { utf8Length } from "../values/text.ts";
import { Float, isList, type Value } from "../values/value.ts";
import { unwritable } from "./unwritable.ts";

/**
 * Plain JavaScript data, freshly built. An int beyond 2^53 is a `bigint`, and a key named
 * `__proto__` is an own property like any other.
 *
 * @example
 * ```ts
 * import { deepStrictEqual } from "node:assert";
 * import { type Data, fromStr } from "@ryan-lang/ryan";
 *
 * const data: Data = fromStr("{id: 9007199254740993, ratio: 0.5}");
 * deepStrictEqual(data, { id: 9007199254740993n, ratio: 0.5 });
 * ```
 */
export type Data = null | boolean | number | bigint | string | Data[] | { [key: string]: Data };

/** V8 gives an object with an index-like key an array of that length, up to about this gap. */
const DENSE_INDEX_GAP = 2048;

/**
 * Converts a value. The `result` counts against the output limit, as about the size of its compact
 * JSON, and must be finite. An `argument` of a native function only uses memory.
 */
export function toData(whole: Value, meter: Meter, role: "result" | "argument"): Data {
  const path: Path = [];
  const isResult = role === "result";

  function chargeText(text: string): void {
    meter.scan(text.length);
    if (isResult) meter.chargeOutput(utf8Length(text) + 2);
  }

  function convert(value: Value): Data {
    if (isResult) meter.chargeOutput(typeof value === "string" ? 0 : 2);
    if (typeof value === "string") chargeText(value);
    if (typeof value !== "object" || value === null) return value;
    if (value instanceof Float && (!isResult || Number.isFinite(value.value))) return value.value;
    if (value instanceof Dict) return convertDict(value);
    if (!isList(value)) throw unwritable(value, path, isResult ? "the result" : "JavaScript data");
    meter.checkDepth(path.length + 1);
    meter.chargeList(value.length);
    return value.map(convertAt);
  }

  function convertAt(value: Value, step: string | number): Data {
    path.push(step);
    const data = convert(value);
    path.pop();
    return data;
  }

  function convertDict({ layout: { keys }, values }: Dict): Data {
    meter.checkDepth(path.length + 1);
    meter.chargeList(ITEMS.entry * keys.length);
    const object: Record<string, Data> = {};
    let highestIndex = -16;
    for (let at = 0; at < keys.length; at++) {
      const key = keys[at];
      chargeText(key);
      const gap = key.length < 8 && key < ":" ? Number(key) - highestIndex : 0;
      if (gap > 0 && gap < DENSE_INDEX_GAP) {
        meter.chargeItems(gap >> 1, 0);
        highestIndex += gap;
      }
      const value = convertAt(values[at], key);
      // Assigning would run an inherited setter, or fail where prototypes are frozen.
      if (key in Object.prototype) {
        Object.defineProperty(object, key, {
          value,
          writable: true,
          enumerable: true,
          configurable: true,
        });
      } else object[key] = value;
    }
    return object;
  }

  return convert(whole);
}
