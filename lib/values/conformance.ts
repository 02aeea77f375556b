import { Fault, type Path, type Place, toFault } from "../diagnostics/fault.ts";
import { closest } from "../diagnostics/suggest.ts";
import { plural, quoted } from "../diagnostics/wording.ts";
import { Dict } from "./dict.ts";
import { equal } from "./equality.ts";
import type { Meter } from "./meter.ts";
import { describe, preview } from "./preview.ts";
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
  if (type === PRIMITIVES.any) return true;
  if (type === PRIMITIVES.number) {
    meter.spend(items.length);
    for (let at = 0; at < items.length; at++) if (!isNumeric(items[at])) return false;
    return true;
  }
  for (const item of items) if (!conforms(item, type, meter, depth + 1)) return false;
  return true;
}

/** Why a value fits no type or pattern: the offending part, and what is wrong with it. */
export interface Mismatch {
  path: Path;
  problem: string;
  help?: string;
}

export function within(step: string | number, mismatch: Mismatch): Mismatch {
  mismatch.path.unshift(step);
  return mismatch;
}

export function unexpected(expected: string, value: Value): Mismatch {
  return { path: [], problem: `expected ${expected}, got ${describe(value)}` };
}

export function wrongLength(expected: string, list: List): Mismatch {
  return { path: [], problem: `expected ${expected}, got ${list.length}: ${preview(list)}` };
}

/** The first key that `dict` lacks or, unless it is `open`, has beyond `keys`. */
export function wrongKeys(
  dict: Dict,
  keys: readonly string[],
  isRequired: (at: number) => boolean,
  open: boolean,
  meter: Meter,
): Mismatch | undefined {
  const found = keys.map((key) => dict.layout.find(key, meter));
  const wanted = new Set(found);
  meter.spend(dict.keys.length);
  const extra = dict.keys.filter((_, at) => !wanted.has(at));
  const missing = keys.find((_, at) => found[at] < 0 && isRequired(at));
  if (missing !== undefined) {
    const lookalike = closest(missing, extra);
    const help = lookalike && `is ${quoted(lookalike)} a misspelling of it?`;
    return { path: [], problem: `missing key ${quoted(missing)}`, help };
  }
  if (open || extra.length === 0) return undefined;
  const lookalike = closest(extra[0], keys.filter((_, at) => found[at] < 0));
  return {
    path: [],
    problem: `unexpected key ${quoted(extra[0])}`,
    help: lookalike ? `did you mean ${quoted(lookalike)}?` : "to allow other keys, end with `, ..`",
  };
}

/** Explains a failed `conforms`. */
export function typeMismatch(value: Value, type: Type, meter: Meter, depth: number = 1): Mismatch {
  meter.watchNesting(depth);
  const { shape } = type;
  const firstMisfit = (
    items: List,
    typeAt: (at: number) => Type,
    keys?: readonly string[],
  ): Mismatch => {
    const at = items.findIndex((item, at) => !conforms(item, typeAt(at), meter, depth + 1));
    return within(keys?.[at] ?? at, typeMismatch(items[at], typeAt(at), meter, depth + 1));
  };
  if (shape.kind === "union") {
    const alike = shape.items.filter((option) => hasOutline(value, option));
    if (alike.length === 1) return typeMismatch(value, alike[0], meter, depth + 1);
  } else if (isList(value)) {
    if (shape.kind === "list") return firstMisfit(value, () => shape.item);
    if (shape.kind === "tuple") {
      if (value.length === shape.items.length) return firstMisfit(value, (at) => shape.items[at]);
      return wrongLength(plural(shape.items.length, "item"), value);
    }
  } else if (value instanceof Dict) {
    if (shape.kind === "dict") return firstMisfit(value.values, () => shape.item, value.keys);
    if (shape.kind === "record") {
      const { keys } = shape.layout;
      const { fields } = shape;
      const mismatch = wrongKeys(value, keys, (at) => !fields[at].isOptional, shape.open, meter);
      const parts = keys.map((key) => value.get(key, meter));
      const typeAt = (at: number): Type =>
        parts[at] === undefined ? PRIMITIVES.any : fields[at].type;
      if (!mismatch) return firstMisfit(parts as List, typeAt, keys);
      const missing = fields.find(({ isOptional }, at) => !isOptional && parts[at] === undefined)
        ?.type;
      if (missing && conforms(null, missing, meter)) {
        mismatch.help ??= "its type allows `null`, but the key must still be there";
      }
      return mismatch;
    }
  }
  return unexpected(preview(type), value);
}

/** Whether a value is the right kind of container for a type, whatever it holds. */
function hasOutline(value: Value, { shape: { kind } }: Type): boolean {
  if (kind === "list" || kind === "tuple") return isList(value);
  return (kind === "dict" || kind === "record") && value instanceof Dict;
}
