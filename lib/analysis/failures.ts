// Gathers the certain failures that the walks meet, and decides which of them are reported.
import { Fault, type FaultDetails, helpOn, isWithin, type Place } from "../diagnostics/fault.ts";
import type { Source, Span } from "../diagnostics/source.ts";
import { atPath } from "../diagnostics/wording.ts";
import type { Fact, ParsedModule } from "./facts.ts";
import type { FactProblem } from "./mismatches.ts";

/** A second walk over a function's body or a loop's, for one argument or item. */
export interface Replay {
  /** The call or the loop in the module under analysis that has led here. */
  readonly site: Place | undefined;
  readonly code: Place;
  /** The part of a loop's code that gives its items. */
  readonly input: Span | undefined;
  readonly outer: Replay | undefined;
  readonly depth: number;
}

/** What is needed of a walk to place a warning. */
interface Walk {
  readonly isFirst: boolean;
  readonly replay?: Replay;
  readonly module: ParsedModule;
  placeOf(span: Span): Place;
}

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
  #isFromOutside(origin: Place, { replay }: Walk): boolean {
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
  wrongValue(mismatch: FactProblem, lead: string, test: Span, walk: Walk): void {
    const { culprit: _, holder: __, ...problem } = mismatch;
    const { path, message, misspelling } = problem;
    const site = walk.replay?.site ?? walk.placeOf(test);
    const origin = problem.origin ??= walk.placeOf(test);
    if (walk.isFirst) this.#failing.add(test.start);
    else {
      const isKnown = walk.module.source === this.source && this.#failing.has(test.start);
      if (isKnown || !this.#isFromOutside(origin, walk)) return;
      problem.demand ??= walk.placeOf(test);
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
    walk: Walk,
  ): void {
    const [access, site] = [walk.placeOf(step), walk.replay?.site];
    const isHere = access.source === this.source;
    if (walk.isFirst) this.#failing.add(step.start);
    else if (isHere && this.#failing.has(step.start)) return;
    else if (!isHere && !(whole.place && this.#isFromOutside(whole.place, walk))) return;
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
    walk: Walk,
  ): void {
    const { path, message, origin = operand } = mismatch;
    if (!walk.isFirst) return this.wrongValue(mismatch, lead, test, walk);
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
