// Applies what stands after `where` to a value.
import { Fault, type Place, toFault } from "../diagnostics/fault.ts";
import type { Meter } from "../values/meter.ts";
import { describe } from "../values/preview.ts";
import { Callable, type Value } from "../values/value.ts";
import type { ShapeOf } from "./type.ts";

/** Whether a constraint allows `seen`, which is `written` with its defaults added. */
export function satisfies(
  seen: Value,
  written: Value,
  { constraint, place }: ShapeOf<"constrained">,
  meter: Meter,
  depth: number,
): boolean {
  return constraint instanceof Callable
    ? verdictOf(constraint, seen, written, place, meter, depth) === true
    : constraint.allow(seen, meter);
}

/** This many levels of a type take as much stack as one call. */
const LEVELS_PER_CALL = 4;

/** The function after `where`. A traced run's must also know what defaults were added to. */
export interface Predicate extends Callable {
  callWithDefaults?(seen: Value, written: Value): Value;
}

/**
 * Calls the function after `where`. It gives `true` if the value passes, and otherwise `false` or
 * the reason.
 */
export function verdictOf(
  predicate: Predicate,
  seen: Value,
  written: Value,
  place: Place,
  meter: Meter,
  depth: number,
): boolean | string {
  let verdict: Value;
  try {
    const levels = Math.ceil(depth / LEVELS_PER_CALL);
    verdict = meter.withStackRoom(
      (seen) =>
        predicate.callWithDefaults
          ? predicate.callWithDefaults(seen, written)
          : predicate.call(seen),
      seen,
      levels,
    );
  } catch (error) {
    const fault = toFault(error);
    // A path that the fault has so far is within some value that the function has tested.
    fault.testedPath = undefined;
    throw fault.through(`in the call to ${predicate.label}`, place.source, place);
  }
  if (typeof verdict === "boolean" || typeof verdict === "string") return verdict;
  const message = `the function after \`where\` must give a bool or a text, got ${
    describe(verdict)
  }`;
  const help = "`true` passes, `false` fails, and a text fails with that reason";
  throw new Fault("eval", message, { help, culprit: verdict }).at(place.source, place);
}
