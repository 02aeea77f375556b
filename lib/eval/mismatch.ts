// Explains why a value did not match a pattern. This runs only after a matcher has failed.
import type { Fault } from "../diagnostics/fault.ts";
import { typeQuote } from "../diagnostics/quotes.ts";
import { plural } from "../diagnostics/wording.ts";
import type { Pattern } from "../syntax/ast.ts";
import { findTypeProblems } from "../types/explain.ts";
import { faultOf } from "../types/faults.ts";
import { Problems } from "../types/problems.ts";
import { Dict } from "../values/dict.ts";
import { equal } from "../values/equality.ts";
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

/** The fault for a `let` or a `for` whose pattern did not match. */
export function bindingFault(pattern: Pattern, value: Value, frame: Frame, unit: Unit): Fault {
  return mismatchFault(pattern, value, frame, unit).at(unit.source, pattern);
}
