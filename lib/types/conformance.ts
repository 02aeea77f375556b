// Tests whether a value is of a type. explain.ts says why one is not.
//
// Each loop over parts catches a fault to say which part it was in. A helper for that would add a
// stack frame to every level, so that the host's stack could fill before the depth limit is reached.
import { inPart } from "../diagnostics/fault.ts";
import type { Dict } from "../values/dict.ts";
import { equal } from "../values/equality.ts";
import { kindBitOf } from "../values/kinds.ts";
import type { Meter } from "../values/meter.ts";
import type { List, Value } from "../values/value.ts";
import { satisfies } from "./constraints.ts";
import { DefaultFiller } from "./defaults.ts";
import { PRIMITIVE_TYPES, type Shape, type ShapeOf, targetOf, type Type } from "./type.ts";

/** Whether a value is of a type. */
export function conforms(value: Value, type: Type, meter: Meter, depth: number = 1): boolean {
  meter.spend(1);
  if (!(type.kinds & kindBitOf(value))) return false;
  return type.isDecidedByKind || fitsShape(value, type.shape, meter, depth);
}

/**
 * Whether a value fits a shape. The caller has checked that the value's kind is one that the shape
 * can hold.
 */
function fitsShape(value: Value, shape: Shape, meter: Meter, depth: number): boolean {
  const { kind } = shape;
  if (kind === "imported") return shape.schema.holds(value, depth);
  if (kind === "recursive") return conforms(value, targetOf(shape), meter, depth);
  // A union, a constraint and a literal do not go into the value, so they do not count as a level
  // of its depth.
  meter.checkDepth(
    kind === "union" || kind === "constrained" || kind === "literal" ? depth - 1 : depth,
  );
  switch (kind) {
    case "constrained": {
      const seen = seenByConstraint(value, shape.base, meter, depth + 1);
      return seen !== undefined && satisfies(seen, value, shape, meter, depth);
    }
    case "literal":
      return equal(shape.value, value, meter);
    case "union":
      for (let at = 0; at < shape.items.length; at++) {
        if (conforms(value, shape.items[at], meter, depth + 1)) return true;
      }
      return false;
    case "record":
      return fitsRecord(value as Dict, shape, meter, depth);
    case "list":
      return allConform(value as List, shape.item, meter, depth);
    case "dict":
      return allConform((value as Dict).values, shape.item, meter, depth, (value as Dict).keys);
    case "tuple":
      return fitsTuple(value as List, shape, meter, depth);
    case "primitive":
      return true;
  }
}

/**
 * What a constraint on `base` is given: the value with its defaults added, or `undefined` if it is
 * not of that type.
 */
export function seenByConstraint(
  value: Value,
  base: Type,
  meter: Meter,
  depth: number,
): Value | undefined {
  if (base.hasDefaults) return new DefaultFiller(meter).fill(value, base, depth);
  return conforms(value, base, meter, depth) ? value : undefined;
}

function fitsTuple(
  list: List,
  { items, rest }: ShapeOf<"tuple">,
  meter: Meter,
  depth: number,
): boolean {
  if (rest ? list.length < items.length : list.length !== items.length) return false;
  const first = rest === "start" ? list.length - items.length : 0;
  let at = 0;
  try {
    while (at < items.length && conforms(list[first + at], items[at], meter, depth + 1)) at++;
  } catch (error) {
    throw inPart(error, first + at);
  }
  return at === items.length;
}

function fitsRecord(
  dict: Dict,
  { layout: { keys }, fields, open }: ShapeOf<"record">,
  meter: Meter,
  depth: number,
): boolean {
  const { length } = dict.values;
  if (!open && length > fields.length) return false;
  let present = 0;
  for (let at = 0; at < fields.length; at++) {
    const part = dict.get(keys[at], meter);
    const { isOptional, type } = fields[at];
    try {
      if (part === undefined ? !isOptional : !conforms(part, type, meter, depth + 1)) return false;
    } catch (error) {
      throw inPart(error, keys[at]);
    }
    if (part !== undefined) present++;
  }
  return open || present === length;
}

function allConform(
  items: List,
  type: Type,
  meter: Meter,
  depth: number,
  keys?: readonly string[],
): boolean {
  if (type.shape === PRIMITIVE_TYPES.any.shape) return true;
  let at = 0;
  try {
    while (at < items.length && conforms(items[at], type, meter, depth + 1)) at++;
  } catch (error) {
    throw inPart(error, keys ? keys[at] : at);
  }
  return at === items.length;
}
