// Evaluation on behalf of the editor, which must be quick and has few permissions.
import type { Options } from "../../api/options.ts";
import { startEvaluation } from "../../api/session.ts";
import { unlessFault } from "../../diagnostics/fault.ts";
import { runProgram } from "../../eval/compiler/compile.ts";
import type { Evaluation } from "../../eval/evaluation.ts";
import { LIBRARIES } from "../../eval/runtime/loaded_libraries.ts";
import type { Variable } from "../../eval/scopes/scopes.ts";
import { type BoundedLoader, isVariable } from "../../loaders/loader.ts";
import type { Block, Expression } from "../../syntax/ast.ts";
import { bindingsNeededBy } from "../../tools/symbols/dependencies.ts";
import { DEFAULT_LIMITS, Meter } from "../../values/meter.ts";
import type { Value } from "../../values/value.ts";
import type { Module } from "./module.ts";

/** This is enough for a large config, yet small enough to run out between two keystrokes. */
const BUDGET = { steps: 3_000_000, memory: 2 ** 27, input: 2 ** 23, output: 2 ** 22 };

export const MAX_INPUT: number = BUDGET.input;

export function editorMeter(): Meter {
  return new Meter({ ...DEFAULT_LIMITS, ...BUDGET });
}

interface Listeners extends Pick<Options, "onWarning" | "onNotice" | "onTrace"> {
  onUnsetVariable?(name: string): void;
}

/**
 * Starts an evaluation on the editor's small budget. An environment variable that may not be read
 * counts as unset.
 */
export function startEditorEvaluation(files: BoundedLoader, listeners: Listeners = {}): Evaluation {
  const loader: BoundedLoader = {
    resolve: files.resolve,
    list: files.list,
    load(name, maxBytes) {
      if (!isVariable(name)) return files.load(name, maxBytes);
      try {
        const value = files.load(name);
        if (value !== undefined) return value;
      } catch { /* As if unset. */ }
      listeners.onUnsetVariable?.(name);
      return undefined;
    },
  };
  return startEvaluation({ ...listeners, loader, limits: BUDGET }, LIBRARIES);
}

/**
 * Evaluates a variable that a `let` binds, with only the bindings that it needs, so a fault in any
 * other does not matter. It gives `undefined` if that fails, or depends on a parameter or a loop.
 */
export function evaluateVariable(
  { name, owner }: Variable,
  { program, scopes, source }: Module,
  evaluation: Evaluation,
): Value | undefined {
  if (owner?.kind !== "let") return undefined;
  const { start, end } = owner;
  const block: Block = { kind: "block", start, end, bindings: [owner], result: { ...name } };
  const result: Expression = { kind: "blockGroup", start, end, block };
  const bindings = bindingsNeededBy([result], scopes);
  return bindings &&
    unlessFault(() => runProgram({ ...program, bindings, result }, source, evaluation));
}
