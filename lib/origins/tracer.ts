// The state of a traced run. Its code is the plain run's, wrapped so that it also keeps origins.
//
// Origins travel through one register, `latest`. Code that gives a value leaves that value's origin
// there, and a function or a pattern finds its argument's origin there. A construct that needs the
// origins of its operands registers a decorator for each before it is compiled.
//
// Take `let base = {port: 80}; (base + {port: 81}).port`:
//
// 1. The literal `80` leaves an origin at its own text in `latest`. The dict around it collects
//    that, and leaves an origin with one part (collections.ts).
// 2. The pattern `base` stores that origin in the slot after the value's (patterns.ts), and the name
//    `base` later puts it back in `latest`.
// 3. `+` collects the origins of both dicts. In its result, the part for `port` is the origin of
//    `81`, which now lists `80` as overridden (operations.ts, overriding.ts).
// 4. `.port` picks that part (calls.ts). So the result is written at `81`, and overrides `80`.
//
// hooks.ts chooses the wrapper for each kind of node, and faults.ts adds origins to an error.
import { Fault, type Place } from "../diagnostics/fault.ts";
import type { Source } from "../diagnostics/source.ts";
import type { Code } from "../eval/compiler/unit.ts";
import type { AnyNode } from "../syntax/ast.ts";
import { Type } from "../types/type.ts";
import type { Meter } from "../values/meter.ts";
import { BYTES } from "../values/prices.ts";
import { Callable, type Value } from "../values/value.ts";
import { AddedDefaults } from "./defaults.ts";
import { type Call, computed, MAX_HISTORY, Origin } from "./origin.ts";
import { TypeSecrets } from "./secrets.ts";

/** What a traced run knows of the values that a fault is about. */
export interface Blame {
  /** Every value and key that the fault's words may quote. Without them, any may be a secret. */
  quoted?: readonly Origin[];
  /** The operands at fault. */
  culprits?: readonly Origin[];
  /** The expression that has failed. An operand within it needs no pointing at. */
  expression?: Place;
  /** The value that the fault's problems are about. */
  tested?: Origin;
}

/** Records the blame for a fault, unless code nearer to its cause has done so. */
export function blame(error: unknown, make: (fault: Fault) => Blame | undefined): void {
  if (error instanceof Fault && error.kind === "eval") error.blame ??= make(error);
}

export class Tracer {
  /** The origin of the value that was given last, or of the argument that is being passed. */
  latest!: Origin;
  /** What the innermost construct that is running has gathered from its operands. */
  state: unknown;
  calls: Call | undefined;
  /** The value that is being matched against a pattern, or tested with `#`. */
  tested: Origin | undefined;
  /** What the functions that the innermost built-in has called gave it from variables. */
  secretResults: Origin[] = [];
  /** The origin of each module's value. */
  readonly modules: WeakMap<Source, Origin> = new WeakMap();
  readonly typeSecrets: TypeSecrets = new TypeSecrets();
  readonly addedDefaults: AddedDefaults;
  /** Whether a dict that is written out keeps the calls under way, as a computed value does. */
  readonly keepsCallsOfDicts: boolean = false;
  readonly #decorators = new Map<AnyNode, (code: Code) => Code>();

  constructor(readonly meter: Meter) {
    this.addedDefaults = new AddedDefaults(meter, this.typeSecrets);
  }

  /** Has the code of `node` wrapped when it is compiled. */
  decorate(node: AnyNode, decorator: (code: Code) => Code): void {
    this.#decorators.set(node, decorator);
  }

  decorated(node: AnyNode, code: Code): Code {
    const decorator = this.#decorators.get(node);
    this.#decorators.delete(node);
    return decorator ? decorator(code) : code;
  }

  /** Calls `listener` whenever the operand `node` has run, with the state of its construct. */
  listen<State>(node: AnyNode, listener: (origin: Origin, state: State) => void): void {
    this.decorate(node, (code) => (frame) => {
      const value = code(frame);
      listener(this.latest, this.state as State);
      return value;
    });
  }

  /** Gives each run of a construct a state for its listeners, of which `finish` makes its origin. */
  gather<State>(
    code: Code,
    start: () => State,
    finish: (value: Value, state: State) => Origin,
  ): Code {
    return (frame) => {
      const outer = this.state;
      const state = this.state = start();
      const value = code(frame);
      this.state = outer;
      this.latest = finish(value, state);
      return value;
    };
  }

  /** Runs code whose fault may be caught, after which the run must go on as before. */
  isolate(work: () => Value): Value {
    const { state, calls, tested } = this;
    try {
      return work();
    } catch (error) {
      blame(error, (fault) => this.#blameLatest(fault));
      throw error;
    } finally {
      this.state = state;
      this.calls = calls;
      this.tested = tested;
    }
  }

  /** A fault that nothing has claimed is about the value that was just tested, or just given. */
  #blameLatest({ problems, culprit }: Fault): Blame {
    const { latest, tested } = this;
    if (problems.length > 0) return { tested };
    const isAboutLatest = culprit !== undefined && culprit === latest?.value;
    return isAboutLatest ? { quoted: [latest], culprits: [latest] } : {};
  }

  written(value: Value, place: Place): Origin {
    return new Origin(value, place, this.meter);
  }

  computed(value: Value, place: Place, operands: readonly Origin[]): Origin {
    return computed(value, place, operands, this.calls, this.meter);
  }

  /** A function or a type has its origin where it was last named. Any other value keeps its own. */
  named(value: Value, origin: Origin | undefined, place: Place): Origin {
    if (origin && !(value instanceof Callable || value instanceof Type)) return origin;
    const named = this.written(value, place);
    named.variable ??= origin?.variable;
    if (value instanceof Type) named.variable ??= this.typeSecrets.anyVariable;
    return named;
  }

  /** The caller restores `calls` when the call has returned. */
  enterCall(callee: Origin, place: Place): void {
    this.meter.allocate(BYTES.originLink);
    this.calls = { callee, place, outer: this.calls };
  }

  /** Calls a function on behalf of a built-in or a type, and gives the origin of its result. */
  call(callee: Origin, argument: Origin, place: Place): Origin {
    const { calls } = this;
    this.enterCall(callee, place);
    this.latest = argument;
    (callee.value as Callable).call(argument.value);
    this.calls = calls;
    const { latest, secretResults } = this;
    if (latest.variable && secretResults.length < MAX_HISTORY) secretResults.push(latest);
    return latest;
  }
}
