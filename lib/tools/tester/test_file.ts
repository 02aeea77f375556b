// A file of tests. It is evaluated once, and each test is then a call with a whole budget.
import { describeFault, placeText } from "../../diagnostics/diagnostic.ts";
import { type Fault, isWithin, type Place, toFault, unlessFault } from "../../diagnostics/fault.ts";
import { showQuotes } from "../../diagnostics/quotes.ts";
import type { Source } from "../../diagnostics/source.ts";
import { atPath } from "../../diagnostics/wording.ts";
import type { Evaluation } from "../../eval/evaluation.ts";
import { Tape } from "../../eval/runtime/journal.ts";
import { runWithOrigins } from "../../origins/faults.ts";
import { safeTextOf } from "../../origins/history.ts";
import { follow, keyOriginAt, Origin, partOriginAt } from "../../origins/origin.ts";
import { sourcesOf } from "../../origins/problems.ts";
import { type PartCall, TracedCalls } from "../../origins/traced_calls.ts";
import { Dict } from "../../values/dict.ts";
import { equal } from "../../values/equality.ts";
import { Meter } from "../../values/meter.ts";
import type { Value } from "../../values/value.ts";
import { shownKeys } from "../explain/leaves.ts";
import { type Differences, differencesOf } from "./differences.ts";
import { described, faultAt, notADictOfTests, type Test, testOf, whyMalformed } from "./forms.ts";

/** Why a test has failed. Every word of it is free of secrets. */
export type Reason =
  /** `expectedText` is what `fails` asked for, as it is shown. */
  | { error: Fault; expectedText?: string }
  /** Their places are origins only if `isTraced`. */
  | { differences: Differences; isTraced: boolean };

/** `place` is where the test's name is written. */
export type Failure = Reason & { place: Place };

/** How a test's function has ended. */
type Outcome = { value: Value } | { fault: Fault };

/** What stands for any value or key, once a variable has been read and origins are not known. */
const WITHHELD = "withheld";

export class TestFile {
  /** The names of the tests, as `--filter` sees them. */
  readonly names: readonly string[];
  /** The same with a placeholder for each that is from a variable. */
  readonly shownNames: readonly string[];
  readonly #tests: Dict;
  readonly #place: Place;
  readonly #traced: TracedCalls;
  /** The variables that the file has read before any test. */
  readonly #variables: ReadonlySet<string>;
  /** For looking at origins, which takes no more work than making their values did. */
  readonly #prepaid: Meter;

  /** `evaluation` must have `servesManyCalls`. It throws a fault unless the file gives a dict. */
  constructor(source: Source, private readonly evaluation: Evaluation) {
    const { journal, meter } = evaluation;
    const value = runWithOrigins(evaluation, (evaluation) => evaluation.run(source));
    this.#place = evaluation.resultPlace!;
    this.#traced = new TracedCalls({ source, evaluation }, journal.tape, this.#place);
    this.#variables = new Set(journal.variables.keys());
    this.#prepaid = meter.forPrepaidWork();
    if (!(value instanceof Dict)) {
      throw notADictOfTests(this.#traced.traceProgram() ?? this.#untraced(value, this.#place));
    }
    this.#tests = value;
    this.names = value.keys;
    this.shownNames = this.#variables.size > 0
      ? shownKeys(this.#testsWithOrigins(), this.#prepaid)
      : value.keys;
  }

  /** Runs the test at a position of `names`, and gives `undefined` if it passes. */
  run(at: number): Failure | undefined {
    this.#startAfresh();
    const lost = this.#lostNamesake(at);
    if (lost) return lost;
    const test = testOf(this.#tests.values[at]);
    const outcome = test && this.#outcomeOf(test);
    if (outcome === "passed") return undefined;
    const tests = this.#testsWithOrigins();
    const written = partOriginAt(tests, at, this.#prepaid);
    const place = unlessFault(() => keyOriginAt(tests, at, this.#prepaid).place) ?? this.#place;
    const path = test?.form === "condition" ? [this.names[at]] : [this.names[at], "run"];
    try {
      const reason = test
        ? this.#reasonOf(test, outcome!, written, { path, input: null, place })
        : { error: whyMalformed(written, this.#prepaid) };
      return reason && { ...reason, place };
    } catch (error) {
      // Finding a place in a data file may pass a limit.
      return { error: toFault(error).at(place.source, place), place };
    }
  }

  /**
   * The failure of a test whose name an earlier one has too, so that the earlier one never runs. If
   * the earlier one is from another dict, it may be overridden on purpose, and gets only a notice.
   */
  #lostNamesake(at: number): Failure | undefined {
    const tests = this.#testsWithOrigins();
    const [override] = partOriginAt(tests, at, this.#prepaid).overrides ?? [];
    if (!override || !testOf(override.replaced.value)) return undefined;
    const { replaced, cause } = override;
    const place = unlessFault(() => keyOriginAt(tests, at, this.#prepaid).place) ?? this.#place;
    const message = `the test at ${placeText(replaced.place)} has this name too, so it never runs`;
    const help = "give each test a name of its own";
    const isWrittenTwice = cause.by === "a repeated key" ||
      (cause.by === "a spread" &&
        [replaced.place, place].every((one) => isWithin(one, cause.place)));
    if (isWrittenTwice) return { error: faultAt(place, message, help), place };
    this.evaluation.notices.report({ message, help, redactedMessage: message }, place);
  }

  /** Forgets all that the test before has left behind, however it ended. */
  #startAfresh(): void {
    const { journal, meter } = this.evaluation;
    this.evaluation.endCall();
    journal.tape = new Tape();
    for (const name of journal.variables.keys()) {
      if (!this.#variables.has(name)) journal.variables.delete(name);
    }
    meter.refill();
    this.#prepaid.refill();
  }

  #outcomeOf(test: Test): Outcome | "passed" {
    try {
      const value = test.run.call(null);
      const passes = test.form === "equals"
        ? equal(value, test.expected, this.evaluation.meter)
        : test.form === "condition" && value === true;
      return passes ? "passed" : { value };
    } catch (error) {
      const fault = toFault(error);
      return isExpected(test, fault, showQuotes(fault.message)) ? "passed" : { fault };
    }
  }

  /** It gives `undefined` if the test turns out to pass. */
  #reasonOf(test: Test, outcome: Outcome, written: Origin, call: PartCall): Reason | undefined {
    const { place } = call;
    const demand = follow(written, [test.form], this.#prepaid).parts.at(-1)!;
    const expectedText = test.form === "fails" ? safeTextOf(demand) : undefined;
    if ("fault" in outcome) {
      this.evaluation.mentionMissedDefault(outcome.fault.at(place.source, place));
      const error = this.#traced.tracePartFailure(outcome.fault, call);
      // The text may have been copied from a report, which names a variable in place of its value.
      if (isExpected(test, error, describeFault(error).message)) return undefined;
      return { error, expectedText };
    }
    const traced = this.#traced.tracePartResult(call);
    const actual = traced ?? this.#untraced(outcome.value, place);
    if (test.form !== "equals") return { error: wrongResult(actual, expectedText, place) };
    // A function or a type of one run is not equal to that of the other.
    const expected = traced ? demand : this.#untraced(test.expected, place);
    const differences = differencesOf(actual, expected, new Meter(this.evaluation.meter.limits));
    return { differences, isTraced: traced !== undefined };
  }

  #testsWithOrigins(): Origin {
    return this.#traced.traceProgram() ?? this.#untraced(this.#tests, this.#place);
  }

  /** Stands in for an origin when tracing has run out of budget. */
  #untraced(value: Value, place: Place): Origin {
    const origin = new Origin(value, place, this.#prepaid);
    if (this.evaluation.journal.variables.size > 0) origin.variable = WITHHELD;
    return origin;
  }
}

/** Whether a test expects an error. `message` has only its first problem, so the others are added. */
function isExpected(test: Test, { kind, problems }: Fault, message: string): boolean {
  const others = problems.map(({ path, message }) => showQuotes(atPath(path, message)));
  return test.form === "fails" && kind !== "limit" &&
    [message, ...others].some((line) => line.includes(test.text));
}

/** For a condition that is not `true`, or for a value where an error was expected. */
function wrongResult(result: Origin, expectedText: string | undefined, test: Place): Fault {
  // A variable has no line to show.
  const place = result.place.source.secret ? test : result.place;
  if (expectedText !== undefined) {
    const found = safeTextOf(result);
    return faultAt(place, `expected an error that contains ${expectedText}, but got ${found}`);
  }
  if (result.value !== false) {
    const help = "to compare a value, write `{run: \\_ -> X, equals: Y}`";
    return faultAt(
      place,
      `a condition must give a bool, but this gives ${described(result)}`,
      help,
    );
  }
  return Object.assign(faultAt(place, "the condition is false"), { related: sourcesOf(result) });
}
