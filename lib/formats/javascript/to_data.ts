import type { Path } from "../../diagnostics/fault.ts";
import { Dict, type Layout } from "../../values/dict.ts";
import type { Meter } from "../../values/meter.ts";
import { ITEMS } from "../../values/prices.ts";
import { utf8Length } from "../../values/text.ts";
import { Float, isList, type Value } from "../../values/value.ts";
import { unwritable } from "../common/unwritable.ts";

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

/**
 * V8 stores an object's integer keys in a dense array, unless the gap to the next index is larger
 * than about this. The unused slots take memory, so they are charged.
 */
const DENSE_INDEX_GAP = 2048;

/** The cache of layouts is not charged to the meter, so its size is capped. */
const MAX_PLAIN_LAYOUTS = 1000;

/**
 * Converts a value to JavaScript data. In the role `result`, it counts against the output limit at
 * about the size of its compact JSON, and its floats must be finite. In the role `argument`, for a
 * native function, it does not count as output and may hold any float.
 */
export function toData(whole: Value, meter: Meter, role: "result" | "argument"): Data {
  // A fast path for the usual result of a rule.
  if (role === "result" && (typeof whole !== "object" || whole === null)) {
    if (typeof whole === "string") meter.chargeScan(whole.length);
    meter.chargeOutput(typeof whole === "string" ? utf8Length(whole) + 2 : 2);
    return whole;
  }
  return convertWhole(whole, meter, role);
}

function convertWhole(whole: Value, meter: Meter, role: "result" | "argument"): Data {
  const path: Path = [];
  const isResult = role === "result";

  /**
   * The layouts that may take the fast path, each with the output bytes of its keys. Their keys are
   * short, are not array indexes, and are not properties of `Object.prototype`.
   */
  const plainLayouts = new Map<Layout, number>();

  /** Charges for a text, and returns the number of output bytes that it charged. */
  function chargeText(text: string): number {
    meter.chargeScan(text.length);
    const bytes = isResult ? utf8Length(text) + 2 : 0;
    meter.chargeOutput(bytes);
    return bytes;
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

  function convertDict({ layout, values }: Dict): Data {
    const { keys } = layout;
    meter.checkDepth(path.length + 1);
    meter.chargeList(ITEMS.entry * keys.length);
    const object: Record<string, Data> = {};
    const keyBytes = plainLayouts.get(layout);
    if (keyBytes !== undefined) {
      meter.chargeOutput(keyBytes);
      for (let at = 0; at < keys.length; at++) object[keys[at]] = convertAt(values[at], keys[at]);
      return object;
    }
    let isPlain = plainLayouts.size < MAX_PLAIN_LAYOUTS;
    let bytes = 0;
    let highestIndex = -16;
    for (let at = 0; at < keys.length; at++) {
      const key = keys[at];
      bytes += chargeText(key);
      const mayBeIndex = key.length < 8 && !(key.charCodeAt(0) >= 0x3a);
      isPlain &&= !mayBeIndex && key.length < 32;
      const gap = mayBeIndex ? Number(key) - highestIndex : 0;
      if (gap > 0 && gap < DENSE_INDEX_GAP) {
        meter.chargeItems(gap >> 1, 0);
        highestIndex += gap;
      }
      const value = convertAt(values[at], key);
      // Assigning would run an inherited setter, or fail where prototypes are frozen.
      if (key in Object.prototype) {
        isPlain = false;
        Object.defineProperty(object, key, {
          value,
          writable: true,
          enumerable: true,
          configurable: true,
        });
      } else object[key] = value;
    }
    if (isPlain) plainLayouts.set(layout, bytes);
    return object;
  }

  return convert(whole);
}
