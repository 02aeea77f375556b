import { Fault, messageOf } from "../diagnostics/fault.ts";
import type { Source } from "../diagnostics/source.ts";
import type { Block, Pattern } from "./ast.ts";
import { Builder, type DataReader, type ParseBudget } from "./builder.ts";
import { syntaxFault } from "./failure.ts";
import { type Failure, parse, type Parser, type StartRule } from "./parser.generated.js";

let parser: Parser;
parse("", { onReady: (ready) => parser = ready });

/**
 * Makes the reader of plain data for one parse. `isPaid` is true for a second parse of the same
 * text, which is not charged.
 */
type DataReaders = (isPaid: boolean) => DataReader;

/**
 * Parses a program. With `data`, the tree may hold `PlainData` nodes, which only the evaluator
 * understands.
 */
export function parseProgram(source: Source, budget: ParseBudget, data?: DataReaders): Block {
  return parseAs("Program", source, budget, data) as Block;
}

export function parsePattern(source: Source, budget: ParseBudget): Pattern {
  return parseAs("PatternAlone", source, budget) as Pattern;
}

/**
 * For a tool that repairs a text: the tree, or where the parser got stuck. It still throws a fault
 * for a construct that the parser has read whole and then refused.
 */
export function attemptParse(source: Source, budget: ParseBudget): Block | Failure {
  try {
    return parser("Program", source.text, new Builder(source, budget), true) as Block;
  } catch (thrown) {
    if (thrown instanceof Fault || messageOf(thrown) !== undefined) throw thrown;
    return thrown as Failure;
  }
}

/** The budget for parsing text that has already been charged for. */
const PAID: ParseBudget = { checkDepth() {}, chargeNode() {} };

/**
 * Recording what the parser expected is slow, so it is done only in a second parse, after the first
 * has failed.
 */
function parseAs(
  start: StartRule,
  source: Source,
  budget: ParseBudget,
  data?: DataReaders,
  recordsFailures = false,
): unknown {
  try {
    const builder = new Builder(source, budget, data?.(recordsFailures));
    return parser(start, source.text, builder, recordsFailures);
  } catch (thrown) {
    if (thrown instanceof Fault || messageOf(thrown) !== undefined) throw thrown;
    if (recordsFailures) throw syntaxFault(source, thrown as Failure);
    return parseAs(start, source, PAID, data, true);
  }
}
