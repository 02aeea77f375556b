import { Fault } from "../diagnostics/fault.ts";
import type { Source } from "../diagnostics/source.ts";
import type { Block, Pattern } from "./ast.ts";
import { Builder, type ParseBudget } from "./builder.ts";
import { type Failure, syntaxFault } from "./failure.ts";
import { parse, type ParserOptions } from "./parser.generated.js";

export function parseProgram(source: Source, budget: ParseBudget): Block {
  return parseAs("Program", source, budget) as Block;
}

export function parsePattern(source: Source, budget: ParseBudget): Pattern {
  return parseAs("PatternAlone", source, budget) as Pattern;
}

type StartRule = ParserOptions["startRule"];

function parseAs(startRule: StartRule, source: Source, budget: ParseBudget): unknown {
  const quick = attempt(startRule, source, budget, 1);
  if ("tree" in quick) return quick.tree;
  // The budget has paid for this stretch already.
  const paid: ParseBudget = { checkDepth() {}, chargeNode() {} };
  throw syntaxFault(source, attempt(startRule, source, paid, 0) as Failure);
}

function attempt(
  startRule: StartRule,
  source: Source,
  budget: ParseBudget,
  silent: 0 | 1,
): { tree: unknown } | Failure {
  const builder = new Builder(source, budget);
  try {
    const run = parse(source.text, {
      startRule,
      builder,
      peg$silentFails: silent,
      peg$library: true,
    });
    if (run.peg$success) return { tree: run.peg$result };
    return { offset: run.peg$maxFailPos, expected: run.peg$maxFailExpected };
  } catch (thrown) {
    if (thrown instanceof Fault || thrown instanceof Error) throw thrown;
    return thrown as Failure;
  }
}
