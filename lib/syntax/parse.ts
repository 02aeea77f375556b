import { Fault, messageOf } from "../diagnostics/fault.ts";
import type { Source } from "../diagnostics/source.ts";
import type { Block, Pattern } from "./ast.ts";
import { Builder, type ParseBudget } from "./builder.ts";
import { syntaxFault } from "./failure.ts";
import { type Failure, parse, type Parser, type StartRule } from "./parser.generated.js";

let parser: Parser;
parse("", { onReady: (ready) => parser = ready });

export function parseProgram(source: Source, budget: ParseBudget): Block {
  return parseAs("Program", source, budget) as Block;
}

export function parsePattern(source: Source, budget: ParseBudget): Pattern {
  return parseAs("PatternAlone", source, budget) as Pattern;
}

/** For a stretch that the budget has paid for already. */
const PAID: ParseBudget = { checkDepth() {}, chargeNode() {} };

/** Recording failures is slow, so only a text that has failed is read again with it. */
function parseAs(
  start: StartRule,
  source: Source,
  budget: ParseBudget,
  recordsFailures = false,
): unknown {
  try {
    return parser(start, source.text, new Builder(source, budget), recordsFailures);
  } catch (thrown) {
    if (thrown instanceof Fault || messageOf(thrown) !== undefined) throw thrown;
    if (recordsFailures) throw syntaxFault(source, thrown as Failure);
    return parseAs(start, source, PAID, true);
  }
}
