// What a walk calls to demand a type or a kind of an expression, and to warn if that cannot be met.
import { isWithin } from "../diagnostics/fault.ts";
import type { Span } from "../diagnostics/source.ts";
import type { Type } from "../types/type.ts";
import { describeFact } from "./describe.ts";
import { originOf, type PlacedFact } from "./facts.ts";
import { type FactProblem, problemsOfFact } from "./mismatches.ts";
import { kindsOf } from "./options.ts";
import type { Walker } from "./walker.ts";

/** Data under a guard that reads it may lack a key, or hold `null` for it, until it is switched on. */
function isExcused({ missing, culprit, holder }: FactProblem, { guards }: Walker): boolean {
  if (missing) return guards.isGuarded(culprit);
  const isNull = culprit.kind === "constant" && culprit.value === null;
  return isNull && holder !== undefined && guards.isGuarded(holder);
}

/** The mismatches of a value that are worth reporting in this walk. */
export function certainMismatches(part: PlacedFact, type: Type, walker: Walker): FactProblem[] {
  if (!walker.isCertain) return [];
  return walker.attempt(
    () => problemsOfFact(part, type, walker.meter).filter((found) => !isExcused(found, walker)),
    [],
  );
}

/** Warns unless a value may be of the type that an annotation or a parameter demands. */
export function expectType(
  part: PlacedFact,
  type: Type,
  lead: string,
  test: Span,
  walker: Walker,
): void {
  walker.context.observer.tested?.(part.fact, type);
  for (const mismatch of certainMismatches(part, type, walker)) {
    walker.context.warnings.wrongValue(mismatch, lead, test, walker);
  }
}

/** Warns of an operand that its operator is certain to refuse. */
export function warnOfOperand(
  operand: PlacedFact,
  message: string,
  test: Span,
  walker: Walker,
  help?: string,
  other?: PlacedFact,
): void {
  if (!walker.isCertain) return;
  const { fact: culprit, place = walker.placeOf(test) } = operand;
  const elsewhere = other?.fact.place;
  const related = elsewhere && !isWithin(elsewhere, other.place!)
    ? [{ message: "the other operand is written", place: elsewhere }]
    : [];
  const mismatch = { path: [], message, advice: help, culprit, origin: originOf(operand), related };
  walker.context.warnings.wrongOperand(mismatch, place, "", test, walker);
}

/** Warns unless an operand may be of one of some kinds. `word` is given its description. */
export function expectKinds(
  operand: PlacedFact,
  kinds: number,
  walker: Walker,
  word: (got: string) => string,
  test: Span = operand.place!,
): void {
  if (!walker.isCertain) return;
  walker.attempt(() => {
    const possible = kindsOf(operand.fact, walker.meter);
    if (possible === 0 || possible & kinds) return;
    warnOfOperand(operand, word(describeFact(operand.fact, walker.meter)), test, walker);
  }, undefined);
}
