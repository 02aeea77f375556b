// Turns the problems of a value into the fault that reports them.
import { Fault, helpOn } from "../diagnostics/fault.ts";
import { atPath } from "../diagnostics/wording.ts";
import type { Meter } from "../values/meter.ts";
import { STEPS } from "../values/prices.ts";
import type { Value } from "../values/value.ts";
import { findTypeProblems } from "./explain.ts";
import { Problems } from "./problems.ts";
import type { Type } from "./type.ts";

/** The fault for a value that is not of a type. Its message starts with `lead`. */
export function typeFault(value: Value, type: Type, meter: Meter, lead: string): Fault {
  meter.spend(STEPS.explainPattern);
  return faultOf(new Problems(meter, (found) => findTypeProblems(value, type, found)), value, lead);
}

/** `problems` are those of a second, slower test of a value that has failed the first. */
export function faultOf(problems: Problems, value: Value, lead: string): Fault {
  // The second match can succeed only if a native function is used as a constraint, and has changed
  // its answer.
  if (problems.shown.length === 0) problems.expected("a value that matches", value);
  const { shown, remainder } = problems;
  const help = helpOn(shown[0]);
  return new Fault("eval", lead + atPath(shown[0].path, shown[0].message), {
    help: help && shown.length > 1 ? `for the first problem, ${help}` : help,
    fixes: shown.flatMap(({ misspelling, path }) => misspelling ? [{ ...misspelling, path }] : []),
    problems: shown,
    remainder,
  });
}
