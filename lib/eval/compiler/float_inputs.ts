// JavaScript cannot tell `25` from `25.0`. So where the pattern of a compiled function admits a float
// but no int, a whole number of the input is turned into a float.
import { toFault } from "../../diagnostics/fault.ts";
import type { Pattern } from "../../syntax/ast.ts";
import { conforms } from "../../types/conformance.ts";
import {
  componentTypesOf,
  optionsIn,
  PRIMITIVE_TYPES,
  type Shape,
  type Type,
} from "../../types/type.ts";
import { newFloat } from "../../values/arithmetic.ts";
import { Dict } from "../../values/dict.ts";
import { KINDS } from "../../values/kinds.ts";
import type { Meter } from "../../values/meter.ts";
import { type Callable, isList, type List, type Value } from "../../values/value.ts";
import { UserFunction } from "./functions.ts";
import { compileType } from "./types.ts";
import type { Frame, Unit } from "./unit.ts";

/** The positions of the ints that must stay ints, in each list and in the values of each dict. */
type Exact = ReadonlyMap<List, ReadonlySet<number>> | undefined;

/** Gives an input with its floats. It changes lists and dicts in place, so they must be new. */
export type FloatFixer = (input: Value, exact: Exact) => Value;

/** What one place in the input may be: the options of some types, with no union or `where` left. */
class Expectation {
  readonly #options: Type[] = [];
  readonly #wantsFloat: boolean;

  constructor(types: readonly Type[], private readonly meter: Meter) {
    const seen = new Set<Type>();
    for (const pending = optionsIn(types, meter); pending.length > 0;) {
      const option = pending.pop()!;
      if (seen.has(option)) continue;
      seen.add(option);
      if (option.shape.kind !== "constrained") this.#options.push(option);
      else for (const base of optionsIn([option.shape.base], meter)) pending.push(base);
    }
    const kinds = this.#options.reduce((kinds, option) => kinds | option.kinds, 0);
    this.#wantsFloat = (kinds & KINDS.number) === KINDS.float;
  }

  fix(value: Value, exact: Exact, depth: number): Value {
    const { meter } = this;
    if (typeof value === "number") return this.#wantsFloat ? newFloat(value, meter) : value;
    const parts = value instanceof Dict ? value.values : isList(value) ? value : undefined;
    if (!parts) return value;
    meter.checkStack(depth);
    meter.spend(this.#options.length);
    const kind = value instanceof Dict ? KINDS.dict : KINDS.list;
    let shapes = this.#options.filter(({ kinds }) => kinds & kind).map(({ shape }) => shape);
    if (shapes.length > 1) shapes = shapes.filter((shape) => mayBeMeant(shape, value, meter));
    // An option that says nothing of the parts admits ints in all of them.
    if (shapes.some(({ kind }) => kind === "primitive" || kind === "imported")) return value;
    const kept = exact?.get(parts);
    parts.forEach((part, at) => {
      meter.spend(1 + shapes.length);
      if (typeof part !== "number" && !(part instanceof Dict || isList(part)) || kept?.has(at)) {
        return;
      }
      const step = value instanceof Dict ? value.keys[at] : at;
      const types = shapes.flatMap((shape) => typeOfPart(shape, step, meter) ?? []);
      (parts as Value[])[at] = expectationOf(types, meter).fix(part, exact, depth + 1);
    });
    return value;
  }
}

/** A type is never changed, so what is worked out from it alone can be kept with it. */
const EXPECTATIONS = new WeakMap<Meter, WeakMap<Type, Expectation>>();

function expectationOf(types: readonly Type[], meter: Meter): Expectation {
  if (types.length !== 1) return new Expectation(types, meter);
  if (!EXPECTATIONS.has(meter)) EXPECTATIONS.set(meter, new WeakMap());
  const known = EXPECTATIONS.get(meter)!;
  if (!known.has(types[0])) known.set(types[0], new Expectation(types, meter));
  return known.get(types[0])!;
}

/** Whether a value has the length of a tuple, or the literal keys of a record. */
function mayBeMeant(shape: Shape, value: Value, meter: Meter): boolean {
  if (shape.kind === "tuple") return shape.items.length === (value as List).length;
  return shape.kind !== "record" || shape.fields.every(({ type, isOptional }, at) => {
    const isLiteral = !(type.kinds & KINDS.float) &&
      optionsIn([type], meter).every(({ shape }) => shape.kind === "literal");
    const part = isLiteral ? (value as Dict).get(shape.layout.keys[at], meter) : undefined;
    return !isLiteral || (part === undefined ? isOptional : conforms(part, type, meter));
  });
}

function typeOfPart(shape: Shape, step: string | number, meter: Meter): Type | undefined {
  if (shape.kind === "tuple") return shape.items[step as number];
  if (shape.kind !== "record") return "item" in shape ? shape.item : undefined;
  const field = shape.fields[shape.layout.find(step as string, meter)];
  return field?.type ?? (shape.open ? PRIMITIVE_TYPES.any : undefined);
}

/** Whether some part of a type is a float that is not simply one half of `number`. */
function mentionsFloat(type: Type, meter: Meter): boolean {
  const types = new Set([type]);
  for (const one of types) {
    const { kinds, shape } = one;
    if (shape.kind === "imported" || one.isDecidedByKind && kinds & KINDS.int) continue;
    if ((kinds & KINDS.number) === KINDS.float) return true;
    const parts = componentTypesOf(one);
    meter.chargeItems(1 + parts.length, types.size);
    for (const part of parts) types.add(part);
  }
  return false;
}

function fixPart(parts: List, at: number, fixer: FloatFixer, exact: Exact): void {
  if (at in parts && !exact?.get(parts)?.has(at)) (parts as Value[])[at] = fixer(parts[at], exact);
}

function fixerOf(
  pattern: Pattern,
  unit: Unit,
  frame: Frame,
  depth: number,
): FloatFixer | undefined {
  const { meter } = unit;
  meter.checkStack(depth);
  if (pattern.kind === "float" || pattern.kind === "bind" && pattern.type) {
    const type = pattern.kind === "float"
      ? PRIMITIVE_TYPES.float
      : compileType(pattern.type!, unit)(frame);
    const expectation = mentionsFloat(type, meter) && new Expectation([type], meter);
    return expectation ? (value, exact) => expectation.fix(value, exact, depth) : undefined;
  }
  if (pattern.kind !== "dictPattern" && pattern.kind !== "listPattern") return undefined;
  const inner = pattern.kind === "dictPattern"
    ? pattern.fields.map(({ pattern }) => pattern)
    : pattern.items;
  const fixers = inner.flatMap((part, at) => {
    const fixer = fixerOf(part, unit, frame, depth + 1);
    return fixer ? [{ at, fixer }] : [];
  });
  if (fixers.length === 0) return undefined;
  return (value, exact) => {
    meter.spend(fixers.length);
    for (const { at, fixer } of fixers) {
      if (pattern.kind === "dictPattern" && value instanceof Dict) {
        fixPart(value.values, value.layout.find(pattern.fields[at].key.name, meter), fixer, exact);
      } else if (pattern.kind === "listPattern" && isList(value)) {
        fixPart(
          value,
          pattern.rest === "start" ? value.length - inner.length + at : at,
          fixer,
          exact,
        );
      }
    }
    return value;
  };
}

/** It gives `undefined` if no input of the function needs a change. */
export function floatFixerOf(callee: Callable): FloatFixer | undefined {
  const [parameter, another] = callee instanceof UserFunction ? callee.parameters() : [];
  if (!parameter || another) return undefined;
  try {
    return fixerOf(parameter.pattern, parameter.unit, parameter.frame, 1);
  } catch (error) {
    // A type that cannot be evaluated is an error of each call that reaches it.
    if (toFault(error).kind === "limit") throw error;
    return undefined;
  }
}
