import { hostFault } from "../diagnostics/fault.ts";
import { refuseMisspeltOptions } from "../diagnostics/misspelt_options.ts";
import { toRyanError } from "../diagnostics/ryan_error.ts";
import type { Source } from "../diagnostics/source.ts";
import { oneOf } from "../diagnostics/wording.ts";
import type { Evaluation } from "../eval/evaluation.ts";
import { NO_FILE } from "../eval/modules/loading.ts";
import { LIBRARIES } from "../eval/runtime/loaded_libraries.ts";
import { textOfChunks } from "../formats/common/byte_buffer.ts";
import { type Data, toData } from "../formats/javascript/to_data.ts";
import { OUTPUT_FORMATS } from "../formats/table.ts";
import { toSource } from "../loaders/decode.ts";
import { readStream } from "../loaders/stream.ts";
import { commentFinder } from "../origins/comments.ts";
import { runWithOrigins, traceOutputFailure } from "../origins/faults.ts";
import type { Meter } from "../values/meter.ts";
import type { Value } from "../values/value.ts";
import {
  OPTION_NAMES,
  type Options,
  RENDER_OPTION_NAMES,
  type RenderOptions,
  withDefaults,
} from "./options.ts";
import { commentsFor, renderResult } from "./result.ts";
import { validate } from "./schema.ts";
import { startEvaluation } from "./session.ts";

/** Evaluates the module `name` that `open` reads, and hands its value to `finish`. */
function evaluate<T>(
  name: string,
  open: (meter: Meter) => Source,
  options: Omit<Options, "schema">,
  finish: (value: Value, evaluation: Evaluation, source: Source) => T,
): T {
  const evaluation = startEvaluation(options, LIBRARIES);
  try {
    const source = open(evaluation.meter);
    const value = runWithOrigins(evaluation, (evaluation) => evaluation.run(source));
    try {
      return finish(value, evaluation, source);
    } catch (error) {
      throw traceOutputFailure(error, { source, evaluation });
    }
  } catch (error) {
    throw toRyanError(error, name);
  }
}

export function evaluateToData<T>(
  name: string,
  open: (meter: Meter) => Source,
  options: Options<T>,
): T {
  return evaluate(name, open, options, (value, { meter }) => {
    const data = toData(value, meter, "result");
    return options.schema ? validate(data, options.schema) : data as T;
  });
}

export function opener(source: string, name: string): (meter: Meter) => Source {
  if (typeof source !== "string") throw new TypeError("the source of a program must be a string");
  return (meter) => toSource(name, source, meter);
}

/**
 * Evaluates a program. It can import nothing unless it is given a `loader`, so this is safe for
 * text that you do not trust.
 *
 * @example
 * ```ts
 * import { deepStrictEqual } from "node:assert";
 * import { fromStr } from "@ryan-lang/ryan";
 *
 * const config = fromStr("let base = 8000; {ports: [base + n for n in range [0, 2]]}");
 * deepStrictEqual(config, { ports: [8000, 8001] });
 * ```
 *
 * @throws {RyanError} For any error in the program.
 */
export function fromStr<T = Data>(source: string, options: Options<T> = {}): T {
  refuseMisspeltOptions(options, OPTION_NAMES);
  const name = options.filename ?? NO_FILE;
  return evaluateToData(name, opener(source, name), options);
}

/**
 * Evaluates the program in a stream of bytes, decoded as a file would be. A stream that runs past
 * the input limit is cancelled.
 *
 * @example
 * ```ts
 * import { deepStrictEqual } from "node:assert";
 * import { fromReader } from "@ryan-lang/ryan";
 *
 * const body = new Response("{retries: 1 + 2}").body!;
 * deepStrictEqual(await fromReader(body), { retries: 3 });
 * ```
 *
 * @throws {RyanError} For any error in the program, or a stream that fails.
 */
export async function fromReader<T = Data>(
  stream: ReadableStream<Uint8Array>,
  options: Options<T> = {},
): Promise<T> {
  refuseMisspeltOptions(options, OPTION_NAMES);
  const name = options.filename ?? NO_FILE;
  const bytes = await readStream(stream, withDefaults(options.limits).input).catch((error) => {
    throw toRyanError(hostFault("import", "cannot read the program", error), name);
  });
  return evaluateToData(name, (meter) => toSource(name, bytes, meter), options);
}

/**
 * Evaluates a program to the text that the command line would print. Unlike JavaScript data, the
 * text keeps the order of every key, and `1.0` as a float.
 *
 * @example
 * ```ts
 * import { strictEqual } from "node:assert";
 * import { render } from "@ryan-lang/ryan";
 *
 * strictEqual(render("{cpu: 1 / 2.0 * 2}"), '{\n  "cpu": 1.0\n}\n');
 * strictEqual(render('{debug: "no"}', { format: "yaml" }), 'debug: "no"\n');
 * ```
 *
 * @throws {RyanError} For any error in the program, or a result that the format cannot hold.
 */
export function render(source: string, options: RenderOptions = {}): string {
  refuseMisspeltOptions(options, RENDER_OPTION_NAMES);
  const { filename: name = NO_FILE, format = "json", compact = false, sortKeys = false } = options;
  const { yamlTags, header = "" } = options;
  const style = { format, compact, sortKeys, yamlTags, header };
  if (typeof header !== "string") throw new TypeError("header must be a string");
  if (!OUTPUT_FORMATS.includes(format)) {
    throw new TypeError(`format must be ${oneOf(OUTPUT_FORMATS)}`);
  }
  return evaluate(name, opener(source, name), options, (value, evaluation, source) => {
    const findComments = options.comments ? commentFinder({ source, evaluation }) : undefined;
    const comments = commentsFor(format, { findComments });
    return textOfChunks(renderResult(value, style, evaluation, comments));
  });
}
