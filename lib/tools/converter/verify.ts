// The last step of a conversion: the new code is run, and must give the data file's value.
import { startEvaluation } from "../../api/session.ts";
import { Fault, toFault } from "../../diagnostics/fault.ts";
import type { Source } from "../../diagnostics/source.ts";
import type { Libraries } from "../../eval/runtime/libraries.ts";
import { Dict } from "../../values/dict.ts";
import { type Limits, Meter } from "../../values/meter.ts";
import { Float, isList, type List, type Value } from "../../values/value.ts";

/**
 * Compares two values. Unlike `==`, it minds the order of keys and the sign of zero, and it takes
 * NaN to equal NaN.
 */
function isSame(expected: Value, actual: Value, meter: Meter): boolean {
  // Aliases can nest a value far deeper than its text, so this does not recurse.
  const pending: [List, List][] = [[[expected], [actual]]];
  const compared = new Map<List, List>();
  while (pending.length > 0) {
    const [ones, others] = pending.pop()!;
    if (compared.get(ones) === others) continue;
    compared.set(ones, others);
    if (ones.length !== others.length) return false;
    meter.spend(ones.length);
    for (let at = 0; at < ones.length; at++) {
      const [one, other] = [ones[at], others[at]];
      if (typeof one === "string") meter.chargeScan(one.length);
      if (one instanceof Dict && other instanceof Dict) {
        pending.push([one.keys, other.keys], [one.values, other.values]);
      } else if (isList(one) && isList(other)) pending.push([one, other]);
      else if (one instanceof Float && other instanceof Float) {
        if (!Object.is(one.value, other.value)) return false;
      } else if (one !== other) return false;
    }
  }
  return true;
}

export function conversionFault(reason: string): Fault {
  return new Fault("output", `cannot convert this file: the Ryan for it ${reason}`, {
    help:
      "this is a fault in `ryan convert`, and nothing was written; the file can still be imported",
  });
}

/** Throws a fault unless `code` gives exactly the `expected` value. */
export function verify(
  code: Source,
  expected: Value,
  limits: Readonly<Required<Limits>>,
  libraries: Libraries,
): void {
  // Parsing the code and building the value have each fitted the limits once. This does both, so it
  // gets twice the budget.
  const meter = new Meter({ ...limits, steps: 2 * limits.steps, memory: 2 * limits.memory });
  try {
    if (isSame(expected, startEvaluation({}, libraries, meter).run(code), meter)) return;
  } catch (error) {
    const { kind, message } = toFault(error);
    if (kind !== "limit") throw conversionFault(`does not run (${message})`);
    const doubled = (["steps", "memory"] as const).find((name) =>
      message === meter.exceeded(name).message
    );
    throw doubled ? new Meter(limits).exceeded(doubled) : error;
  }
  throw conversionFault("would not have the same value");
}
