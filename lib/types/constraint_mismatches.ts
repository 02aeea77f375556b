// Finds out why a value fails what stands after `where`.
import { markQuote, valueQuote } from "../diagnostics/quotes.ts";
import { clip, code } from "../diagnostics/wording.ts";
import { equal } from "../values/equality.ts";
import type { Meter } from "../values/meter.ts";
import { describe, preview } from "../values/preview.ts";
import { uniqueItems } from "../values/unique.ts";
import { Callable, isList, type List, type Value } from "../values/value.ts";
import { type BoundName, type Bounds, lengthOf } from "./bounds.ts";
import { seenByConstraint } from "./conformance.ts";
import { verdictOf } from "./constraints.ts";
import type { OtherMismatch } from "./mismatches/mismatch.ts";
import type { ShapeOf } from "./type.ts";

/** What a message shows of the reason that a constraint's function gives. */
export function abbreviateReason(reason: string): string {
  return clip(reason, 500);
}

/**
 * The mismatches with a constraint itself, as opposed to those with its base. `name` is what messages
 * call the type.
 */
export function constraintMismatches(
  value: Value,
  { base, constraint, place }: ShapeOf<"constrained">,
  name: string | undefined,
  depth: number,
  meter: Meter,
): OtherMismatch[] {
  const failure = (reason: () => string, more?: Partial<OtherMismatch>): OtherMismatch => {
    const message = (): string => name ? `${reason()} (type ${clip(name)})` : reason();
    return { cause: "other", path: [], demand: place, message, ...more };
  };
  const filled = seenByConstraint(value, base, meter, depth + 1);
  // Bounds cannot be judged without the defaults that they would see.
  if (filled === undefined && (base.hasDefaults || constraint instanceof Callable)) return [];
  const seen = filled === undefined ? value : filled;
  // A default may be a secret, so a message quotes only what was written.
  const subject = (): string => describe(value) + (seen === value ? "" : ", with its defaults,");
  if (!(constraint instanceof Callable)) {
    return (constraint.written.keys as BoundName[])
      .filter((bound) => !constraint.holds(bound, seen, meter))
      .map((bound) => {
        const reason = describeBoundFailure(seen, value, bound, constraint, meter);
        return failure(() => `${subject()} ${reason}`, { isAboutSpelling: bound === "pattern" });
      });
  }
  const verdict = verdictOf(constraint, seen, value, place, meter, depth);
  if (typeof verdict === "string" && verdict) {
    return [failure(() => markQuote("reason", abbreviateReason(verdict)), { isVerdict: true })];
  }
  const predicate = constraint.name || place.source.secret
    ? constraint.label
    : code(place.source.text.slice(place.start, place.end));
  // A native function may give another answer this time, but the value did fail.
  return [failure(() => `${subject()} does not pass ${predicate}`)];
}

/** `value` is `written` with its defaults added. */
function describeBoundFailure(
  value: Value,
  written: Value,
  name: BoundName,
  bounds: Bounds,
  meter: Meter,
): string {
  const bound = bounds.show(name);
  if (name === "pattern") return `does not match ${bound}`;
  if (name === "unique") {
    const kept = uniqueItems(value as List, meter);
    const at = (value as List).findIndex((item, at) =>
      at === kept.length || (item !== kept[at] && !equal(item, kept[at], meter))
    );
    return `repeats ${preview((written as List)[at])} at index ${at}, against ${bound}`;
  }
  const side = `${name.startsWith("min") ? "below" : "above"} ${bound}`;
  if (!name.endsWith("_length")) {
    return equal(value, value, meter) ? `is ${side}` : `is not within ${bound}`;
  }
  const unit = typeof value === "string" ? "character" : isList(value) ? "item" : "key";
  const length = lengthOf(value, meter)!;
  return `has ${valueQuote(length)} ${unit}${length === 1 ? "" : "s"}, ${side}`;
}
