import { Fault, messageOf } from "../diagnostics/fault.ts";
import type { Source } from "../diagnostics/source.ts";
import type { Block, Pattern } from "./ast.ts";
import { Builder, type DataReader, type ParseBudget } from "./builder.ts";
import { syntaxFault } from "./failure.ts";
import { type Failure, parse, type Parser, type StartRule } from "./parser.generated.js";

let parser: Parser;
parse("", { onReady: (ready) => parser = ready });

/** `isPaid` tells that the text is being read for a second time. */
type DataReaders = (isPaid: boolean) => DataReader;

/** With `data`, the tree is fit only to be evaluated: its constants may be lists and dicts. */
export function parseProgram(source: Source, budget: ParseBudget, data?: DataReaders): Block {
  return parseAs("Program", source, budget, data) as Block;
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
