import { Fault, type Place, toFault } from "../diagnostics/fault.ts";
import { Dict } from "./dict.ts";
import { equal } from "./equality.ts";
import type { Meter } from "./meter.ts";
import { describe } from "./preview.ts";
import { type PrimitiveName, PRIMITIVES, type ShapeOf, type Type } from "./type.ts";
import { Callable, Float, isInt, isList, isNumeric, type List, type Value } from "./value.ts";

function isPrimitive(value: Value, name: PrimitiveName): boolean {
  switch (name) {
    case "text":
      return typeof value === "string";
    case "int":
      return isInt(value);
    case "float":
      return value instanceof Float;
    case "bool":
      return typeof value === "boolean";
    case "null":
      return value === null;
    case "function":
      return value instanceof Callable;
    case "any":
      return true;
  }
}

/** Whether a value is of a type. */
export function conforms(value: Value, { shape }: Type, meter: Meter, depth: number = 1): boolean {
  meter.spend(1);
  if (shape.kind === "primitive") return isPrimitive(value, shape.name);
  if (shape.kind === "literal") return equal(shape.value, value, meter);
  if (shape.kind === "union") {
    // A union of primitives opens no value, so the innermost level of a value may still have one.
    meter.checkDepth(depth - 1);
    for (const option of shape.items) if (conforms(value, option, meter, depth + 1)) return true;
    return false;
  }
  if (shape.kind === "limited") {
    meter.checkDepth(depth - 1);
    if (!conforms(value, shape.base, meter, depth + 1)) return false;
    const { limit, place } = shape;
    return limit instanceof Callable
      ? verdictOf(limit, value, place, meter, depth) === true
      : limit.allow(value, meter);
  }
  meter.checkDepth(depth);
  switch (shape.kind) {
    case "list":
      return isList(value) && allConform(value, shape.item, meter, depth);
    case "dict":
      return value instanceof Dict && allConform(value.values, shape.item, meter, depth);
    case "tuple":
      return isList(value) && value.length === shape.items.length &&
        shape.items.every((item, at) => conforms(value[at], item, meter, depth + 1));
    case "record":
      return value instanceof Dict && fitsRecord(value, shape, meter, depth);
  }
}

/** Levels of a type that take as much stack as a call. */
const LEVELS_PER_CALL = 4;

/** Whether a value passes the function after `where`, or else perhaps why not. */
export function verdictOf(
  predicate: Callable,
  value: Value,
  place: Place,
  meter: Meter,
  depth: number,
): boolean | string {
  let verdict: Value;
  try {
    const levels = Math.ceil(depth / LEVELS_PER_CALL);
    verdict = meter.deeper((value) => predicate.call(value), value, levels);
  } catch (error) {
    throw toFault(error).through(`in the call to ${predicate.label}`, place.source, place);
  }
  if (typeof verdict === "boolean" || typeof verdict === "string") return verdict;
  const message = `the function after \`where\` must give a bool or a text, got ${
    describe(verdict)
  }`;
  const help = "`true` passes, `false` fails, and a text fails with that reason";
  throw new Fault("eval", message, { help }).at(place.source, place);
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
    if (
      part === undefined
        ? !fields[at].isOptional
        : !conforms(part, fields[at].type, meter, depth + 1)
    ) {
      return false;
    }
    if (part !== undefined) present++;
  }
  return open || present === length;
}

function allConform(items: List, type: Type, meter: Meter, depth: number): boolean {
  if (type.shape === PRIMITIVES.any.shape) return true;
  if (type.shape === PRIMITIVES.number.shape) {
    meter.spend(items.length);
    for (let at = 0; at < items.length; at++) if (!isNumeric(items[at])) return false;
    return true;
  }
  for (const item of items) if (!conforms(item, type, meter, depth + 1)) return false;
  return true;
}
