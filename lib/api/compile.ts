import { refuseUnknownOptions } from "../diagnostics/misspelt_options.ts";
import { toRyanError } from "../diagnostics/ryan_error.ts";
import { NO_FILE } from "../eval/modules/loading.ts";
import { LIBRARIES } from "../eval/runtime/loaded_libraries.ts";
import type { Data } from "../formats/javascript/to_data.ts";
import { Meter } from "../values/meter.ts";
import { CompiledProgram } from "./compiled_program.ts";
import { opener } from "./evaluate.ts";
import { OPTION_NAMES, type Options, withDefaults } from "./options.ts";
import { startEvaluation } from "./session.ts";

/**
 * Evaluates a program whose value is a function, and gives that as a JavaScript function from input
 * to data. The evaluation has the whole of `limits`, and then so has each call. No call can change
 * what another gives.
 *
 * The input is read as `JSON.stringify` would read it, except that a `bigint` is an int. A whole
 * number is an int too, unless the function's pattern asks for a `float` there.
 *
 * @example
 * ```ts
 * import { strictEqual } from "node:assert";
 * import { compile } from "@ryan-lang/ryan";
 *
 * interface Order {
 *   total: number;
 *   tier: string;
 * }
 *
 * const discount = compile<Order, number>(
 *   '\\{total: float, tier} -> if tier == "gold" then total / 10 else 0.0',
 * );
 * strictEqual(discount({ total: 25, tier: "gold" }), 2.5);
 * ```
 *
 * @throws {RyanError} For any error in the program. So does the function that it gives.
 */
export function compile<Input = unknown, Output = Data>(
  source: string,
  options: Options<Output> = {},
): (input: Input) => Output {
  refuseUnknownOptions(options, OPTION_NAMES);
  const name = options.filename ?? NO_FILE;
  const open = opener(source, name);
  const meter = new Meter(withDefaults(options.limits));
  // The copies keep a later change to the host's objects from reaching some calls and not others.
  const settings = { ...options, builtins: { ...options.builtins } };
  const evaluation = startEvaluation(settings, LIBRARIES, meter, undefined, true);
  try {
    const program = new CompiledProgram(open(meter), evaluation, options.schema);
    return (input) => program.call(input);
  } catch (error) {
    throw toRyanError(error, name);
  }
}
