import { type Options, withDefaults } from "../../api/options.ts";
import { startEvaluation } from "../../api/session.ts";
import { BUILTINS, TOPICS } from "../../builtins/catalog.ts";
import { exampleOf } from "../../builtins/documentation.ts";
import { signatureOf } from "../../builtins/signature.ts";
import { type Fault, toFault } from "../../diagnostics/fault.ts";
import { toRyanError } from "../../diagnostics/ryan_error.ts";
import { Source } from "../../diagnostics/source.ts";
import { closest } from "../../diagnostics/suggest.ts";
import { withoutOrigins } from "../../diagnostics/without_origins.ts";
import { code, escapeControls, isWord } from "../../diagnostics/wording.ts";
import { type Environment, runWithin } from "../../eval/compiler/run_within.ts";
import type { Evaluation } from "../../eval/evaluation.ts";
import { NO_FILE } from "../../eval/modules/loading.ts";
import type { Journal } from "../../eval/runtime/journal.ts";
import { LIBRARIES } from "../../eval/runtime/loaded_libraries.ts";
import { textOfChunks } from "../../formats/common/byte_buffer.ts";
import { renderValue } from "../../formats/output.ts";
import { toSource } from "../../loaders/decode.ts";
import { isSameFault, needsOrigins, traceFailure } from "../../origins/faults.ts";
import type { Block } from "../../syntax/ast.ts";
import { Unfinished } from "../../syntax/failure.ts";
import { parseProgram } from "../../syntax/parse.ts";
import { RESERVED_WORDS } from "../../syntax/words.ts";
import { Dict } from "../../values/dict.ts";
import { Meter } from "../../values/meter.ts";
import { partOf } from "../../values/paths.ts";
import { textOf } from "../../values/show.ts";
import type { Value } from "../../values/value.ts";

/** Whether a block ends inside a `let` whose own bindings still lack their expression. */
function awaitsExpression({ bindings, result }: Block, isNested: boolean = false): boolean {
  const last = bindings.at(-1);
  if (result || !last) return false;
  if (isNested) return true;
  return last.kind !== "alias" &&
    awaitsExpression(last.kind === "let" ? last.value : last.body, true);
}

export function isUnfinished(input: string): boolean {
  try {
    return awaitsExpression(parseProgram(new Source(NO_FILE, input), new Meter()));
  } catch (error) {
    return error instanceof Unfinished;
  }
}

interface Input {
  source: Source;
  block: Block;
}

/**
 * A session of inputs, each of which sees the bindings of the earlier ones. Each input gets a full
 * budget, and loads its imports again.
 */
export class Repl {
  readonly #environment: Environment = new Map();
  /** The inputs that have made the environment. */
  readonly #history: Input[] = [];
  readonly #variablesRead: Journal["variables"] = new Map();
  /** All inputs share one meter, because a function keeps the meter that it was defined under. */
  readonly #meter: Meter;

  constructor(private readonly options: Omit<Options, "schema">) {
    this.#meter = new Meter(withDefaults(options.limits));
  }

  /** What to print for an input: nothing if it has only bindings. Throws a `RyanError`. */
  evaluate(input: string | Uint8Array): string {
    const meter = this.#meter;
    meter.refill();
    try {
      const source = toSource(NO_FILE, input, meter);
      const block = parseProgram(source, meter);
      const value = this.#run({ source, block });
      return block.result ? this.#show(value) : "";
    } catch (error) {
      throw toRyanError(error, NO_FILE);
    }
  }

  #run(input: Input): Value {
    const evaluation = startEvaluation(this.options, LIBRARIES, this.#meter, this.#variablesRead);
    try {
      const value = runWithin(this.#environment, input.block, input.source, evaluation);
      if (input.block.bindings.length > 0) this.#history.push(input);
      return value;
    } catch (error) {
      throw this.#withOrigins(toFault(error), input);
    }
  }

  /**
   * Each input is an evaluation of its own, but a value may have been written in any. So they are all
   * run again, silently and as one, and that run is traced if it fails in the same way.
   */
  #withOrigins(fault: Fault, failed: Input): Fault {
    const { loader, limits } = this.options;
    const runAll = (evaluation: Evaluation): void => {
      const environment: Environment = new Map();
      for (const { block, source } of [...this.#history, failed]) {
        evaluation.meter.spend(environment.size);
        runWithin(environment, block, source, evaluation);
      }
    };
    const whole = startEvaluation({ loader, limits }, LIBRARIES, undefined, this.#variablesRead);
    try {
      if (needsOrigins(fault)) runAll(whole);
    } catch (error) {
      if (isSameFault(fault, toFault(error))) return traceFailure(fault, whole, runAll);
    }
    return withoutOrigins(fault, this.#variablesRead);
  }

  /** Shows a value as JSON, or as Ryan's own text for it if it holds something that JSON cannot. */
  #show(value: Value): string {
    try {
      const style = { format: "json", compact: false, sortKeys: false } as const;
      return textOfChunks(renderValue(value, style, this.#meter));
    } catch (error) {
      if (toFault(error).kind !== "output") throw error;
      return escapeControls(textOf(value, this.#meter)) + "\n";
    }
  }

  /** The names or keys that could finish a line, and the part of it that they would replace. */
  complete(line: string): [string[], string] {
    const [path] = /^:\w*$|(\w+\.)*\w*$/.exec(line)!;
    const steps = path.split(".");
    const typed = steps.pop()!;
    const candidates = typed.startsWith(":")
      ? [":help", ":quit"]
      : steps.length > 0
      ? this.#keysAt(steps)
      : [...this.#environment.keys(), ...BUILTINS.keys(), ...RESERVED_WORDS];
    return [[...new Set(candidates)].filter((name) => name.startsWith(typed)).sort(), typed];
  }

  /** The keys that can follow `name.key.…`. */
  #keysAt([name, ...keys]: string[]): string[] {
    const meter = new Meter();
    let value = this.#environment.get(name)?.value;
    for (const key of keys) value = partOf(value ?? null, key, meter);
    return value instanceof Dict ? value.keys.filter(isWord) : [];
  }
}

/** The answer to `:help`, or to `:help NAME`. */
export function helpOn(name: string | undefined): string {
  if (name === undefined) {
    const topics = Object.entries(TOPICS)
      .map(([topic, builtins]) => `${topic}: ${Object.keys(builtins).join(" ")}\n`);
    return "Type bindings or an expression. Unfinished input goes on; Ctrl-C drops it.\n" +
      `:help NAME describes a built-in, and :quit or Ctrl-D leaves.\n\n${topics.join("")}`;
  }
  const builtin = BUILTINS.get(name);
  if (builtin) {
    return `${signatureOf(name, builtin)}\n${builtin.summary}\n    ${exampleOf(builtin)}\n`;
  }
  const lookalike = closest(name, BUILTINS.keys());
  const advice = lookalike ? `did you mean ${code(lookalike)}?` : ":help lists them";
  return `there is no built-in ${escapeControls(code(name))}; ${advice}\n`;
}
