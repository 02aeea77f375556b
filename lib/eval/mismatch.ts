import { Fault } from "../diagnostics/fault.ts";
import { atPath, plural } from "../diagnostics/wording.ts";
import type { Pattern } from "../syntax/ast.ts";
import {
  conforms,
  type Mismatch,
  typeMismatch,
  unexpected,
  within,
  wrongKeys,
  wrongLength,
} from "../values/conformance.ts";
import { Dict } from "../values/dict.ts";
import { equal } from "../values/equality.ts";
import { preview } from "../values/preview.ts";
import { STEPS } from "../values/prices.ts";
import { isList, type Value } from "../values/value.ts";
import { valueOf } from "./literals.ts";
import { compileType } from "./types.ts";
import type { Frame, Unit } from "./unit.ts";

/** Matches again, slowly, to say why a matcher failed. `undefined` if the value does match. */
export function patternMismatch(
  pattern: Pattern,
  value: Value,
  frame: Frame,
  unit: Unit,
  depth: number = 1,
): Mismatch | undefined {
  const { meter } = unit;
  meter.spend(STEPS.explainPattern);
  meter.watchNesting(depth);
  const inPart = (step: string | number, part: Value, inner: Pattern): Mismatch | undefined => {
    const mismatch = patternMismatch(inner, part, frame, unit, depth + 1);
    return mismatch && within(step, mismatch);
  };
  switch (pattern.kind) {
    case "wildcard":
      return undefined;
    case "bind": {
      const type = pattern.type && compileType(pattern.type, unit)(frame);
      return type && !conforms(value, type, meter) ? typeMismatch(value, type, meter) : undefined;
    }
    case "listPattern": {
      const { items, rest } = pattern;
      if (!isList(value)) return unexpected("a list", value);
      if (rest === "none" ? value.length !== items.length : value.length < items.length) {
        return wrongLength(
          (rest === "none" ? "" : "at least ") + plural(items.length, "item"),
          value,
        );
      }
      const first = rest === "start" ? value.length - items.length : 0;
      return firstOf(items, (item, at) => inPart(first + at, value[first + at], item));
    }
    case "dictPattern": {
      const { fields, open } = pattern;
      if (!(value instanceof Dict)) return unexpected("a dict", value);
      const keys = fields.map(({ key }) => key.name);
      return wrongKeys(value, keys, (at) => !fields[at].fallback, open, meter) ??
        firstOf(fields, ({ key, pattern }) => {
          const part = value.get(key.name, meter);
          return part === undefined ? undefined : inPart(key.name, part, pattern);
        });
    }
    default:
      return equal(valueOf(pattern), value, meter)
        ? undefined
        : unexpected(preview(valueOf(pattern)), value);
  }
}

function firstOf<T>(
  parts: T[],
  explain: (part: T, at: number) => Mismatch | undefined,
): Mismatch | undefined {
  for (const [at, part] of parts.entries()) {
    const mismatch = explain(part, at);
    if (mismatch) return mismatch;
  }
}

/** The fault for a `let` or a `for` whose pattern did not match. */
export function bindingFault(pattern: Pattern, value: Value, frame: Frame, unit: Unit): Fault {
  const { path, problem, help } = patternMismatch(pattern, value, frame, unit)!;
  return new Fault("eval", atPath(path, problem), { help }).at(unit.source, pattern);
}
