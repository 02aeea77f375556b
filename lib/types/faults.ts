// Turns the mismatches of a value into the fault that reports them.
import { Fault, helpOn, type Problem } from "../diagnostics/fault.ts";
import { atPath } from "../diagnostics/wording.ts";
import type { Meter } from "../values/meter.ts";
import { describe } from "../values/preview.ts";
import { STEPS } from "../values/prices.ts";
import type { Value } from "../values/value.ts";
import { explainValue } from "./explain.ts";
import { problemOf, problemsOf } from "./mismatches/problems.ts";
import type { Type } from "./type.ts";

/** The fault for a value that is not of a type. Its message starts with `lead`. */
export function typeFault(value: Value, type: Type, meter: Meter, lead: string): Fault {
  meter.spend(STEPS.explainPattern);
  const { problems, remainder } = problemsOf(explainValue(value, type, meter));
  // This second test can succeed only if a native function is used as a constraint, and has changed
  // its answer.
  problems[0] ??= { path: [], message: `expected a value that matches, got ${describe(value)}` };
  const help = helpOn(problems[0]);
  return new Fault("eval", lead + atPath(problems[0].path, problems[0].message), {
    help: help && problems.length > 1 ? `for the first problem, ${help}` : help,
    fixes: problems.flatMap(({ misspelling, path }) =>
      misspelling ? [{ ...misspelling, path }] : []
    ),
    problems,
    remainder,
  });
}

/** The first reason why a value is not of a type, or `undefined` if it is. */
export function firstProblem(value: Value, type: Type, meter: Meter): Problem | undefined {
  const [first] = explainValue(value, type, meter, 1).mismatches;
  return first && problemOf(first);
}
