// Runs an evaluation again, to find its origins. The host hears nothing of it: its answers come from
// the first run's journal, and warnings, notices and traces are dropped.
import { BUILTINS } from "../builtins/catalog.ts";
import type { Context } from "../builtins/declare.ts";
import type { Fault } from "../diagnostics/fault.ts";
import type { Source } from "../diagnostics/source.ts";
import type { Globals } from "../eval/compiler/unit.ts";
import { Evaluation } from "../eval/evaluation.ts";
import { noImports } from "../loaders/memory.ts";
import { Meter } from "../values/meter.ts";
import { Callable, type Value } from "../values/value.ts";
import { TracedBuiltin, traceNativeCall } from "./builtins.ts";
import { Hooks } from "./hooks.ts";
import type { Origin } from "./origin.ts";
import { Tracer } from "./tracer.ts";

/** Traced code takes at most this many times the stack of plain code. */
const STACK_FACTOR = 4;

function ignore(): void {}

/** The second run of an evaluation. It has a budget of its own, with the same limits. */
export class TracedRun {
  readonly tracer: Tracer;
  readonly #hooks: Hooks;
  readonly #evaluation: Evaluation;

  constructor(private readonly first: Evaluation, TracerClass: typeof Tracer = Tracer) {
    const { libraries, journal, servesManyCalls } = first;
    const meter = new Meter(first.meter.limits, STACK_FACTOR);
    this.tracer = new TracerClass(meter);
    this.#hooks = new Hooks(this.tracer, libraries, servesManyCalls);
    this.#evaluation = new Evaluation({
      meter,
      globals: this.#globals(),
      loader: noImports,
      libraries,
      journal,
      servesManyCalls,
      tracer: this.#hooks,
      warn: ignore,
      notice: ignore,
    });
  }

  /** The host's own values are those that the first run has read. */
  #globals(): Globals {
    const { tracer, first: { globals, libraries } } = this;
    const made = new Map<string, Value>();
    const make = (name: string): Value => {
      const { meter, dates, regex } = this.#evaluation;
      const context: Context = { meter, libraries, dates, regex, trace: ignore, report: ignore };
      const builtin = BUILTINS.get(name)!;
      return new TracedBuiltin(builtin, builtin.create(name, context), tracer, libraries);
    };
    return {
      ...globals,
      copyForCall: () => undefined,
      get(name, use): Value {
        if (!globals.isBuiltin(name)) return globals.get(name, use);
        if (!made.has(name)) made.set(name, make(name));
        return made.get(name)!;
      },
    };
  }

  /** `work` must do with the evaluation what was done with the first. It may throw a fault. */
  replay<T>(work: (evaluation: Evaluation) => T): T {
    return this.first.journal.replay(() => work(this.#evaluation), (request, answer) => {
      if (request instanceof Callable) traceNativeCall(answer as Value | Fault, this.tracer);
    });
  }

  /** For a compiled program, as `Evaluation.endCall`. */
  endCall(): void {
    this.#evaluation.endCall();
    this.tracer.typeSecrets.forgetVerdicts();
  }

  /** The value of the program that the first run has evaluated, with its origins. */
  resultOf(source: Source): Origin {
    return this.#hooks.originOfModule(source, this.replay((evaluation) => evaluation.run(source)));
  }
}
