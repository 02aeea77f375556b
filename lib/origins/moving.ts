// What the rules for the built-ins that move values have to work with.
import type { Libraries } from "../eval/runtime/libraries.ts";
import { Dict } from "../values/dict.ts";
import type { Meter } from "../values/meter.ts";
import { Callable, type Value } from "../values/value.ts";
import {
  assembled,
  type Cause,
  keyOriginAt,
  type Origin,
  partOriginAt,
  valuesIn,
} from "./origin.ts";
import type { Tracer } from "./tracer.ts";

/** One call of a built-in, with all its arguments. */
export interface Moving {
  given: Origin[];
  /** Runs the plain built-in, which checks the arguments. By default they are those given. */
  run(values?: Value[]): Value;
  cause: Cause;
  tracer: Tracer;
  meter: Meter;
  libraries: Libraries;
}

/** Gives the origin of a built-in's result, or `undefined` if this call computes it after all. */
export type Mover = (call: Moving) => Origin | undefined;

/** Stands in for a function that a built-in takes, to supply and to collect origins. */
export class Callback extends Callable {
  readonly name = "";
  /** The origin of each result so far. */
  readonly results: Origin[] = [];

  /** `argumentOf` gives the origin of each argument, from its value and the number of the call. */
  constructor(
    private readonly callee: Origin,
    private readonly moving: Moving,
    private readonly argumentOf: (value: Value, at: number) => Origin,
  ) {
    super();
  }

  call(value: Value): Value {
    const { callee, moving: { tracer, cause }, results } = this;
    const result = tracer.call(callee, this.argumentOf(value, results.length), cause.place);
    results.push(result);
    return result.value;
  }
}

/** The origin of a list or a dict that the built-in has put together. */
export function madeOf(
  { cause, meter }: Moving,
  value: Value,
  parts: readonly Origin[],
  keys?: readonly Origin[],
): Origin {
  return assembled(value, cause.place, parts, keys, meter);
}

/** The origin of a list or a dict that has the parts of `whole` at some positions, perhaps changed. */
export function selectedFrom(
  moving: Moving,
  value: Value,
  whole: Origin,
  positions: readonly number[],
  change: (part: Origin, value: Value, position: number) => Origin = (part) => part,
): Origin {
  const { meter } = moving;
  const values = valuesIn(value);
  const parts = positions.map((from, at) =>
    change(partOriginAt(whole, from, meter), values[at], from)
  );
  const keys = value instanceof Dict
    ? positions.map((from) => keyOriginAt(whole, from, meter))
    : undefined;
  const origin = madeOf(moving, value, parts, keys);
  origin.overrides = whole.overrides;
  if (value instanceof Dict) origin.layers = [whole];
  origin.comment = whole.comment;
  return origin;
}

/** The positions of a list's items or a dict's values that `keep` accepts. */
export function positionsWhere(
  whole: Value,
  keep: (part: Value, at: number) => boolean = () => true,
): number[] {
  return valuesIn(whole).flatMap((part, at) => keep(part, at) ? at : []);
}
