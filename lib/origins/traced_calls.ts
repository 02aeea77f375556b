// Finds origins for the failures of a compiled program, or of a file of tests. The program is traced
// once, at its first failure, and that traced run then repeats each call that fails.
import { Fault, type Path, type Place, unlessFault } from "../diagnostics/fault.ts";
import type { Tape } from "../eval/runtime/journal.ts";
import type { Meter } from "../values/meter.ts";
import type { Value } from "../values/value.ts";
import { InputSite } from "./data_site.ts";
import { type Evaluated, traceFailure, traceOutputFailure } from "./faults.ts";
import { follow, Origin } from "./origin.ts";
import { TracedRun } from "./traced_run.ts";
import type { Tracer } from "./tracer.ts";

/** A call to the function at `path` in the program's value, made at `place`. */
export interface PartCall {
  path: Path;
  input: Value;
  /** Makes the origin of the input. By default, all of it is written at `place`. */
  originOfInput?(meter: Meter): Origin;
  place: Place;
}

export class TracedCalls {
  /** It is `null` if tracing the program has run out of budget, as it then always would. */
  #traced: { run: TracedRun; result: Origin } | null | undefined;
  /** The call that the traced run has last served. Calls within that one share its budget. */
  #callNumber: number | undefined;

  /** `tape` is the recording of the program's evaluation, and `place` is that of its result. */
  constructor(
    private readonly program: Evaluated,
    private readonly tape: Tape,
    private readonly place: Place,
    private readonly TracerClass?: typeof Tracer,
  ) {}

  #traceProgram(): { run: TracedRun; result: Origin } | null {
    const { source, evaluation } = this.program;
    const { journal } = evaluation;
    const callTape = journal.tape;
    journal.tape = this.tape;
    try {
      const run = new TracedRun(evaluation, this.TracerClass);
      return unlessFault(() => ({ run, result: run.resultOf(source) })) ?? null;
    } finally {
      journal.tape = callTape;
    }
  }

  /** The traced run, ready for the call under way. It throws a `limit` fault if there is none. */
  #prepare(): TracedRun {
    if (this.#traced === undefined) this.#traced = this.#traceProgram();
    if (!this.#traced) throw new Fault("limit", "the program is too large to trace");
    const { run } = this.#traced;
    const { callNumber } = this.program.evaluation;
    if (this.#callNumber !== callNumber) {
      run.endCall();
      run.tracer.meter.refill();
    }
    run.tracer.meter.callDepth = 0;
    this.#callNumber = callNumber;
    return run;
  }

  #call(input: Value): Origin {
    const { run: { tracer }, result } = this.#traced!;
    return this.#apply(result, new Origin(input, new InputSite(), tracer.meter), this.place);
  }

  #callPart({ path, input, originOfInput, place }: PartCall): Origin {
    const { run: { tracer }, result } = this.#traced!;
    const callee = follow(result, path, tracer.meter).parts.at(-1)!;
    return this.#apply(
      callee,
      originOfInput?.(tracer.meter) ?? tracer.written(input, place),
      place,
    );
  }

  #apply(callee: Origin, argument: Origin, place: Place): Origin {
    const { tracer } = this.#traced!.run;
    try {
      tracer.isolate(() => tracer.call(callee, argument, place).value);
      return tracer.latest;
    } catch (error) {
      throw error instanceof Fault ? error.at(place.source, place) : error;
    }
  }

  /** The program's value with its origins, or `undefined` if tracing it runs out of budget. */
  traceProgram(): Origin | undefined {
    return unlessFault(() => this.#prepare()) && this.#traced!.result;
  }

  /** The result of the call under way with its origins, or `undefined` if the budget runs out. */
  tracePartResult(call: PartCall): Origin | undefined {
    return unlessFault(() => this.#prepare().replay(() => this.#callPart(call)));
  }

  /** As `traceFailure`, when the call under way is to a part of the program's value. */
  tracePartFailure(fault: Fault, call: PartCall): Fault {
    const { evaluation } = this.program;
    return traceFailure(fault, evaluation, () => this.#callPart(call), () => this.#prepare());
  }

  /** Adds origins to a fault about the result of such a call. */
  tracePartOutputFailure(fault: Fault, call: PartCall): Fault {
    return this.#traceOutput(fault, () => this.#callPart(call));
  }

  /** Adds origins to the fault of the call under way. */
  traceFailure(fault: Fault, input: Value): Fault {
    const { evaluation } = this.program;
    return traceFailure(fault, evaluation, () => this.#call(input), () => this.#prepare());
  }

  /** The same for a fault in converting or validating that call's result. */
  traceOutputFailure(fault: Fault, input: Value): Fault {
    return this.#traceOutput(fault, () => this.#call(input));
  }

  #traceOutput(fault: Fault, call: () => Origin): Fault {
    return traceOutputFailure(fault, this.program, () => {
      const run = this.#prepare();
      return { result: run.replay(call), tracer: run.tracer };
    });
  }
}
