// The built-ins and the native functions of a traced run.
import type { Builtin } from "../builtins/declare.ts";
import { Fault } from "../diagnostics/fault.ts";
import type { Libraries } from "../eval/runtime/libraries.ts";
import { Callable, type Value } from "../values/value.ts";
import { MOVERS } from "./movers.ts";
import { follow, keyOrigins, type Origin } from "./origin.ts";
import { type Blame, blame, type Tracer } from "./tracer.ts";

/**
 * Blames the part that the fault names, or else each argument that is not a function. The message
 * may also quote the `results` of the functions that the built-in has called.
 */
function blameArguments(
  { operand }: Fault,
  given: Origin[],
  tracer: Tracer,
  results: Origin[] = [],
): Blame {
  const expression = tracer.calls!.place;
  if (!operand) {
    const culprits = given.filter(({ value }) => !(value instanceof Callable));
    return { quoted: [...given, ...results], culprits, expression };
  }
  const { parts, keys } = follow(given[operand.argument], operand.path, tracer.meter);
  const culprit = parts.at(-1)!;
  const quoted = [...given, ...results, culprit, ...keys.filter((key) => key !== undefined)];
  if (operand.searched && culprit.variable) {
    const { argument, path } = operand.searched;
    const dict = follow(given[argument], path, tracer.meter).parts[path.length];
    for (const key of dict ? keyOrigins(dict, tracer.meter) : []) quoted.push(key);
  }
  return { quoted, culprits: [culprit], expression };
}

/** Runs the plain built-in, and works out the origin of its result. */
export class TracedBuiltin extends Callable {
  /** `given` has the first argument of a curried built-in, once it has been passed. */
  constructor(
    private readonly builtin: Builtin,
    private readonly plain: Callable,
    private readonly tracer: Tracer,
    private readonly libraries: Libraries,
    private readonly given: Origin[] = [],
  ) {
    super();
  }

  get name(): string {
    return this.plain.name;
  }

  call(): Value {
    const { tracer } = this;
    const given = [...this.given, tracer.latest];
    const { calls, secretResults: outerResults } = tracer;
    const results = tracer.secretResults = [];
    try {
      return (tracer.latest = this.#resultOf(given)).value;
    } catch (error) {
      // While a function that the built-in has called is failing, that call is the innermost.
      if (tracer.calls === calls) {
        blame(error, (fault) => blameArguments(fault, given, tracer, results));
      }
      throw error;
    } finally {
      tracer.secretResults = outerResults;
    }
  }

  #resultOf(given: Origin[]): Origin {
    const { builtin, plain, tracer, libraries } = this;
    const { place, outer } = tracer.calls!;
    const run = (values: Value[] = given.map(({ value }) => value)): Value =>
      values.reduce((callee, value) => (callee as Callable).call(value), plain);
    if (builtin.takes.length > 1 && given.length === 1) {
      // The first call of a curried built-in only checks its argument, and gives no result to trace.
      run();
      return tracer.written(new TracedBuiltin(builtin, plain, tracer, libraries, given), place);
    }
    const cause = { by: plain.label, place, calls: outer };
    const moved = MOVERS[plain.name]?.({
      given,
      run,
      cause,
      tracer,
      meter: tracer.meter,
      libraries,
    });
    if (moved) return moved;
    const result = tracer.computed(run(), place, given);
    result.calls = outer;
    return result;
  }
}

/** For a call of a native function, whose recorded answer is a value or a fault. */
export function traceNativeCall(answer: Value | Fault, tracer: Tracer): void {
  const { callee, place, outer } = tracer.calls!;
  // In a curried call `f secret x`, the callee is what `f secret` returned. The result may reveal
  // the secret, so the callee counts as an operand.
  const given = [tracer.latest, ...callee.variable ? [callee] : []];
  if (answer instanceof Fault) return blame(answer, () => blameArguments(answer, given, tracer));
  tracer.latest = tracer.computed(answer, place, given);
  tracer.latest.calls = outer;
}
