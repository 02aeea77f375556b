// A program whose value is a function, and the calls that the host makes to it.
import { Fault, type Place, toFault } from "../diagnostics/fault.ts";
import { type RyanError, toRyanError } from "../diagnostics/ryan_error.ts";
import type { Source } from "../diagnostics/source.ts";
import { type FloatFixer, floatFixerOf } from "../eval/compiler/float_inputs.ts";
import type { Evaluation } from "../eval/evaluation.ts";
import { Tape } from "../eval/runtime/journal.ts";
import { InputReader } from "../formats/javascript/input_reader.ts";
import { toData } from "../formats/javascript/to_data.ts";
import { runWithOrigins } from "../origins/faults.ts";
import { TracedCalls } from "../origins/traced_calls.ts";
import { kindOf } from "../values/preview.ts";
import { Callable, type Value } from "../values/value.ts";
import { SPENT_BUDGETS } from "./native.ts";
import type { Options } from "./options.ts";
import { validate } from "./schema.ts";

export class CompiledProgram<Output> {
  readonly #callee: Callable;
  /** The result expression of the program, where a fault goes that has no place of its own. */
  readonly #place: Place;
  readonly #reader: InputReader;
  readonly #fixFloats: FloatFixer | undefined;
  readonly #traced: TracedCalls;
  /** The variables that the program has read before any call. */
  readonly #variables: Map<string, string>;
  #isInCall = false;

  /** Evaluates the program, or throws a fault. */
  constructor(
    source: Source,
    private readonly evaluation: Evaluation,
    private readonly schema: Options<Output>["schema"],
  ) {
    const { meter, journal } = evaluation;
    const callee = runWithOrigins(evaluation, (evaluation) => evaluation.run(source));
    const place = this.#place = evaluation.resultPlace!;
    if (!(callee instanceof Callable)) {
      const message = `a compiled program must give a function, but this one gives ${
        callee === null ? "null" : `a value of type ${kindOf(callee)}`
      }`;
      const help = "end it with a function of the input, such as `\\{user, ..} -> user.age >= 18`";
      throw new Fault("eval", message, { help }).at(source, place);
    }
    this.#callee = callee;
    this.#reader = new InputReader(meter);
    this.#fixFloats = floatFixerOf(callee);
    this.#traced = new TracedCalls({ source, evaluation }, journal.tape, place);
    this.#variables = new Map(journal.variables);
    journal.tape = new Tape();
    evaluation.endCall();
  }

  call(input: unknown): Output {
    if (this.#isInCall) return this.#callWithin(input);
    this.evaluation.meter.refill();
    this.#isInCall = true;
    try {
      return this.#run(input);
    } finally {
      this.#isInCall = false;
      this.#endCall();
    }
  }

  #endCall(): void {
    const { journal } = this.evaluation;
    this.evaluation.endCall();
    this.#reader.endCall();
    if (journal.tape.entries.length > 0) journal.tape = new Tape();
    if (journal.variables.size === this.#variables.size) return;
    for (const name of journal.variables.keys()) {
      if (!this.#variables.has(name)) journal.variables.delete(name);
    }
  }

  /** A call that the host makes from within another goes on with that one's budget. */
  #callWithin(input: unknown): Output {
    const { meter, journal } = this.evaluation;
    const [{ callDepth }, { tape }, { bigints }] = [meter, journal, this.#reader];
    journal.tape = new Tape();
    try {
      return this.#run(input);
    } finally {
      [meter.callDepth, journal.tape, this.#reader.bigints] = [callDepth, tape, bigints];
    }
  }

  #run(input: unknown): Output {
    let argument: Value | undefined;
    let result: Value | undefined;
    try {
      argument = this.#argumentOf(input);
      result = this.#callee.call(argument);
      const data = toData(result, this.evaluation.meter, "result");
      return this.schema ? validate(data, this.schema) : data as Output;
    } catch (error) {
      throw this.#errorOf(error, argument, result !== undefined);
    }
  }

  #argumentOf(input: unknown): Value {
    const value = this.#reader.read(input);
    if (!this.#fixFloats || typeof input === "bigint") return value;
    return this.#fixFloats(value, this.#reader.bigints);
  }

  /** `argument` is `undefined` if the input could not be read. */
  #errorOf(thrown: unknown, argument: Value | undefined, hasReturned: boolean): RyanError {
    const { meter } = this.evaluation;
    const { source } = this.#place;
    let fault = toFault(thrown).at(source, this.#place);
    this.evaluation.mentionMissedDefault(fault);
    if (argument !== undefined) {
      fault = hasReturned
        ? this.#traced.traceOutputFailure(fault, argument)
        : this.#traced.traceFailure(fault, argument);
    }
    const error = toRyanError(fault, source.name);
    if (fault.kind === "limit") SPENT_BUDGETS.set(error, { meter, fault });
    return error;
  }
}
