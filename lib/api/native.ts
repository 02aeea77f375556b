import { BUILTINS } from "../builtins/catalog.ts";
import { Fault, hostFault } from "../diagnostics/fault.ts";
import { valueQuote } from "../diagnostics/quotes.ts";
import { toRyanError } from "../diagnostics/ryan_error.ts";
import { Source } from "../diagnostics/source.ts";
import { atPath, code } from "../diagnostics/wording.ts";
import { unitOf } from "../eval/compiler/compile.ts";
import { unknownName } from "../eval/compiler/names.ts";
import { typeOfPattern } from "../eval/compiler/pattern_faults.ts";
import { compileConstraints } from "../eval/compiler/types.ts";
import type { Frame, Runtime, Unit } from "../eval/compiler/unit.ts";
import { resolveNames } from "../eval/scopes/scopes.ts";
import { fromData } from "../formats/javascript/from_data.ts";
import { type Data, toData } from "../formats/javascript/to_data.ts";
import type { Pattern } from "../syntax/ast.ts";
import { parsePattern } from "../syntax/parse.ts";
import { nodesIn } from "../syntax/walk.ts";
import { firstProblem } from "../types/faults.ts";
import type { Type } from "../types/type.ts";
import { Meter } from "../values/meter.ts";
import { BYTES, STEPS } from "../values/prices.ts";
import { Callable, type Value } from "../values/value.ts";

/**
 * A host function that a program can call. Make one with {@linkcode native}.
 *
 * @example
 * ```ts
 * import { strictEqual } from "node:assert";
 * import { fromStr, native, type NativeFunction } from "@ryan-lang/ryan";
 *
 * const repeat: NativeFunction = native(
 *   "times: int",
 *   (times) => native("s: text", (s) => String(s).repeat(Number(times))),
 * );
 * strictEqual(fromStr('"ab" |> repeat 2', { builtins: { repeat } }), "abab");
 * ```
 */
export interface NativeFunction {
  /** The pattern that its argument must match. */
  readonly pattern: string;
  /** Marks the objects that `native` makes. */
  readonly [Symbol.toStringTag]: "NativeFunction";
}

class Definition implements NativeFunction {
  readonly [Symbol.toStringTag] = "NativeFunction";

  constructor(
    readonly pattern: string,
    readonly source: Source,
    readonly parameter: Pattern,
    readonly run: (argument: Data) => Data | NativeFunction,
  ) {}
}

/**
 * Makes a function for the `builtins` option. The argument is checked against the Ryan `pattern`,
 * and `run` gets a copy of all of it. `run` must be synchronous. It is trusted: the budget does not
 * stop it. What it throws becomes the `cause` of a `RyanError`.
 *
 * @example
 * ```ts
 * import { strictEqual, throws } from "node:assert";
 * import { fromStr, native } from "@ryan-lang/ryan";
 *
 * const host = native("url: text", (url) => new URL(String(url)).host);
 * strictEqual(fromStr('host "https://example.org/a"', { builtins: { host } }), "example.org");
 * throws(() => fromStr("host 1", { builtins: { host } }), /expected text, got int 1/);
 * ```
 */
export function native(
  pattern: string,
  run: (argument: Data) => Data | NativeFunction,
): NativeFunction {
  if (typeof pattern !== "string" || typeof run !== "function") {
    throw new TypeError("native takes a pattern as a string, and a function");
  }
  const source = new Source("<pattern>", pattern);
  try {
    const parameter = parsePattern(source, new Meter());
    const hasConstraints = [...nodesIn(parameter)].some(({ kind }) => kind === "whereType");
    const scopes = resolveNames(parameter, (name) => hasConstraints && BUILTINS.has(name));
    for (const unknown of scopes.unknown.values()) {
      throw unknownName(unknown, source, scopes, [], new Meter());
    }
    return new Definition(pattern, source, parameter, run);
  } catch (error) {
    throw toRyanError(error, source.name);
  }
}

/**
 * The limit errors of the calls that a native function has made to a compiled program. If that is
 * the program which called the function, its own budget is spent, and the error stays a limit error.
 */
export const SPENT_BUDGETS: WeakMap<object, { meter: Meter; fault: Fault }> = new WeakMap();

class NativeCallable extends Callable {
  readonly #unit: Unit;
  readonly #takes: Type;

  constructor(readonly name: string, private readonly definition: Definition, runtime: Runtime) {
    super();
    runtime.meter.allocate(BYTES.nativeFunction);
    this.#unit = unitOf(definition.parameter, definition.source, runtime);
    const frame: Frame = new Array(this.#unit.scopes.frameSize);
    compileConstraints(definition.parameter, this.#unit)?.(frame);
    this.#takes = typeOfPattern(definition.parameter, frame, this.#unit);
  }

  call(argument: Value): Value {
    return this.#unit.runtime.journal.answer(this, () => this.#callHost(argument));
  }

  #callHost(argument: Value): Value {
    const { meter, runtime } = this.#unit;
    const { pattern, run } = this.definition;
    meter.spend(STEPS.nativeCall);
    let data: Data;
    try {
      const problem = firstProblem(argument, this.#takes, meter);
      if (problem) {
        throw new Fault("eval", atPath(problem.path, problem.message), { path: problem.path });
      }
      data = toData(argument, meter, "argument");
    } catch (error) {
      if (!(error instanceof Fault)) throw error;
      if (error.kind === "limit") throw new Fault("limit", error.message, error);
      throw new Fault("eval", `wrong argument for ${this.label}: ${error.message}`, {
        notes: [`its parameter is ${code(pattern)}`],
        operand: { argument: 0, path: error.path ?? [] },
      });
    }
    try {
      return hostValue(run(data), this.name, `the result of ${this.label}`, runtime);
    } catch (error) {
      const limit = SPENT_BUDGETS.get(error as object);
      if (limit?.meter === meter) throw new Fault("limit", limit.fault.message, limit.fault);
      throw hostFault("eval", `${this.label} failed`, error, valueQuote);
    }
  }
}

/**
 * Converts the host's data or native function to a value. Any function in it gets the name `name`.
 */
export function hostValue(data: unknown, name: string, origin: string, runtime: Runtime): Value {
  return fromData(
    data,
    runtime.meter,
    origin,
    (part) => part instanceof Definition ? new NativeCallable(name, part, runtime) : undefined,
  );
}
