import { Dict } from "./dict.ts";
import { Callable, Float, isList, type Value } from "./value.ts";

/** The kinds of values, as bits of a set. */
export const KINDS = {
  null: 1,
  bool: 2,
  int: 4,
  float: 8,
  text: 16,
  list: 32,
  dict: 64,
  function: 128,
  type: 256,
  /** An int or a float. */
  number: 12,
  /** What JSON can hold. */
  data: 127,
  any: 511,
};

export function kindBitOf(value: Value): number {
  if (typeof value === "string") return KINDS.text;
  if (typeof value === "boolean") return KINDS.bool;
  if (typeof value !== "object") return KINDS.int;
  if (value === null) return KINDS.null;
  if (value instanceof Dict) return KINDS.dict;
  if (value instanceof Float) return KINDS.float;
  if (isList(value)) return KINDS.list;
  return value instanceof Callable ? KINDS.function : KINDS.type;
}
