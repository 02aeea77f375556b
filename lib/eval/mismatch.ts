// Explains why a value did not match a pattern. This runs only after a matcher has failed.
import { Fault, helpOn } from "../diagnostics/fault.ts";
import { typeQuote } from "../diagnostics/quotes.ts";
import { atPath, plural } from "../diagnostics/wording.ts";
import type { Pattern } from "../syntax/ast.ts";
import { findTypeProblems } from "../types/explain.ts";
import { Problems } from "../types/problems.ts";
import type { Type } from "../types/type.ts";
import { Dict } from "../values/dict.ts";
import { equal } from "../values/equality.ts";
import type { Meter } from "../values/meter.ts";
import { abbreviate } from "../values/preview.ts";
import { STEPS } from "../values/prices.ts";
import { isList, type Value } from "../values/value.ts";
import { valueOf } from "./literals.ts";
import { compileType } from "./types.ts";
import type { Frame, Unit } from "./unit.ts";

/**
 * Finds out why a matcher has failed, by matching again slowly. If the value does match, the result
 * is empty.
 */
export function patternProblems(
  whole: Pattern,
  value: Value,
  frame: Frame,
  unit: Unit,
  onlyFirst: boolean = false,
): Problems {
  const { meter } = unit;
  function search(pattern: Pattern, value: Value, problems: Problems, depth: number): void {
    meter.checkStack(depth);
    const inPart = (step: string | number, part: Value, inner: Pattern): void =>
      problems.within(step, () => search(inner, part, problems, depth + 1));
    problems.demand = unit.placeOf(pattern);
    switch (pattern.kind) {
      case "wildcard":
        return;
      case "bind":
        if (pattern.type) findTypeProblems(value, compileType(pattern.type, unit)(frame), problems);
        return;
      case "listPattern": {
        const { items, rest } = pattern;
        if (!isList(value)) return problems.expected("a list", value);
        if (rest === "none" ? value.length !== items.length : value.length < items.length) {
          return problems.wrongLength(
            (rest === "none" ? "" : "at least ") + plural(items.length, "item"),
            value,
          );
        }
        const first = rest === "start" ? value.length - items.length : 0;
        return items.forEach((item, at) => inPart(first + at, value[first + at], item));
      }
      case "dictPattern": {
        const { fields, open } = pattern;
        if (!(value instanceof Dict)) return problems.expected("a dict", value);
        problems.wrongKeys(
          value,
          fields.map(({ key }) => key.name),
          open,
          (at) => !fields[at].fallback,
        );
        return fields.forEach(({ key, pattern }) => {
          const part = value.get(key.name, meter);
          if (part !== undefined) inPart(key.name, part, pattern);
        });
      }
      default:
        if (!equal(valueOf(pattern), value, meter)) {
          problems.expected(typeQuote(abbreviate(valueOf(pattern))), value);
        }
    }
  }
  meter.spend(STEPS.explainPattern);
  return new Problems(meter, (problems) => search(whole, value, problems, 1), onlyFirst);
}

/** The fault for a value that did not match a pattern. Its message starts with `lead`. */
export function mismatchFault(
  pattern: Pattern,
  value: Value,
  frame: Frame,
  unit: Unit,
  lead: string = "",
): Fault {
  return faultOf(patternProblems(pattern, value, frame, unit), value, lead);
}

/** The fault for a value that is not of a type. Its message starts with `lead`. */
export function typeFault(value: Value, type: Type, meter: Meter, lead: string): Fault {
  meter.spend(STEPS.explainPattern);
  return faultOf(new Problems(meter, (found) => findTypeProblems(value, type, found)), value, lead);
}

function faultOf(problems: Problems, value: Value, lead: string): Fault {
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

/** The fault for a `let` or a `for` whose pattern did not match. */
export function bindingFault(pattern: Pattern, value: Value, frame: Frame, unit: Unit): Fault {
  return mismatchFault(pattern, value, frame, unit).at(unit.source, pattern);
}
