// Decides which of the certain failures that a walk meets are reported, and words them as faults.
import { Fault, type FaultDetails, helpOn, isWithin, type Place } from "../diagnostics/fault.ts";
import type { Source, Span } from "../diagnostics/source.ts";
import { atPath } from "../diagnostics/wording.ts";
import type { Type } from "../types/type.ts";
import { describeFact } from "./describe.ts";
import { type Fact, originOf, type PlacedFact } from "./facts.ts";
import { type FactProblem, problemsOfFact } from "./mismatches.ts";
import { kindsOf } from "./options.ts";
import type { Walker } from "./walker.ts";

/** Code that fails whenever it is reached. */
export class Warning extends Fault {
  /** `test` is where evaluation would place its own error. */
  constructor(
    readonly rule: "unknown-key" | "type-mismatch",
    readonly test: Span,
    message: string,
    details: FaultDetails,
  ) {
    super("eval", message, details);
  }
}

export class Warnings {
  readonly #all: Warning[] = [];
  /** The mistakes that have been reported. A value may meet the same demand many times. */
  readonly #seen = new Set<string>();
  /** Where the tests start that fail whatever their function or their loop is given. */
  readonly #failing = new Set<number>();
  readonly #excused: Span[] = [];

  constructor(private readonly source: Source) {}

  /** Withdraws the warnings in code that is meant to fail. */
  excuse(code: Place): void {
    if (code.source === this.source) this.#excused.push(code);
  }

  /** The warnings in the order of their tests. */
  list(): Warning[] {
    const excused = this.#excused.toSorted((a, b) => a.start - b.start);
    let [next, excusedUntil] = [0, 0];
    return this.#all.sort((a, b) => a.test.start - b.test.start).filter(({ test }) => {
      for (; excused[next]?.start <= test.start; next++) {
        excusedUntil = Math.max(excusedUntil, excused[next].end);
      }
      return test.start >= excusedUntil;
    });
  }

  add(warning: Warning): void {
    const { origin = warning.place!, message = warning.message } = warning.problems[0] ?? {};
    const identity = `${origin.start} ${origin.end} ${message} ${origin.source.name}`;
    if (!this.#seen.has(identity)) this.#all.push(warning);
    this.#seen.add(identity);
  }

  /**
   * A replay reports only what has come into its code from outside. A mistake of that code itself is
   * found by the first walk, or by the analysis of its own module.
   */
  #isFromOutside(origin: Place, { replay }: Walker): boolean {
    for (; replay; replay = replay.outer) {
      const { code, input } = replay;
      if (input && code.source === this.source && isWithin(origin, { ...code, ...input })) continue;
      if (code.source === this.source ? isWithin(origin, code) : code.source === origin.source) {
        return false;
      }
    }
    return true;
  }

  /** Reports a wrong value at its origin. `test` is the code that demands otherwise. */
  wrongValue(mismatch: FactProblem, lead: string, test: Span, walker: Walker): void {
    const { culprit: _, holder: __, ...problem } = mismatch;
    const { path, message, misspelling } = problem;
    const site = walker.replay?.site ?? walker.placeOf(test);
    const origin = problem.origin ??= walker.placeOf(test);
    if (walker.isFirst) this.#failing.add(test.start);
    else {
      const isKnown = walker.module.source === this.source && this.#failing.has(test.start);
      if (isKnown || !this.#isFromOutside(origin, walker)) return;
      problem.demand ??= walker.placeOf(test);
    }
    const fault = new Warning("type-mismatch", site, lead + atPath(path, message), {
      help: helpOn(problem),
      fixes: misspelling && [{ ...misspelling, path }],
      problems: [problem],
    });
    this.add(fault.at(site.source, site));
  }

  /**
   * Reports an access that `whole` cannot satisfy. In a replay, it is the call or the loop that is
   * sure to fail, so that is named too. For an access in another module, it is the place.
   */
  wrongAccess(
    whole: Fact,
    step: Span,
    { message, ...details }: FaultDetails & { message: string },
    walker: Walker,
  ): void {
    const [access, site] = [walker.placeOf(step), walker.replay?.site];
    const isHere = access.source === this.source;
    if (walker.isFirst) this.#failing.add(step.start);
    else if (isHere && this.#failing.has(step.start)) return;
    else if (!isHere && !(whole.place && this.#isFromOutside(whole.place, walker))) return;
    const warning = new Warning(
      "unknown-key",
      site ?? step,
      message,
      isHere ? details : { help: details.help },
    );
    if (site) {
      warning.related = [
        isHere
          ? { message: "it is reached from the code", place: site }
          : { message: "it is looked for", place: access },
        ...whole.place ? [{ message: "the value is written", place: whole.place }] : [],
      ];
    }
    this.add(warning.at(this.source, isHere ? step : site!));
  }

  /**
   * Reports a wrong operand of an operator or a built-in. As in a run, it is reported where it is
   * used, with a note if it is written elsewhere.
   */
  wrongOperand(
    mismatch: FactProblem,
    operand: Place,
    lead: string,
    test: Span,
    walker: Walker,
  ): void {
    const { path, message, origin = operand } = mismatch;
    if (!walker.isFirst) return this.wrongValue(mismatch, lead, test, walker);
    this.#failing.add(test.start);
    const isHere = isWithin(origin, operand);
    const fault = new Warning("type-mismatch", test, lead + atPath(path, message), {
      help: helpOn(mismatch),
    });
    const written = isHere ? [] : [{ message: "the value is written", place: origin }];
    fault.related = [...written, ...mismatch.related ?? []];
    this.add(fault.at(this.source, isHere ? origin : operand));
  }
}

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
