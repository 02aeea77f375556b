import { withDefaults } from "../../api/options.ts";
import { startEvaluation } from "../../api/session.ts";
import type { Diagnostic } from "../../diagnostics/diagnostic.ts";
import { toRyanError } from "../../diagnostics/ryan_error.ts";
import { quoted } from "../../diagnostics/wording.ts";
import type { Machine } from "../../machine/machine.ts";
import { thisMachine } from "../../machine/this_machine.ts";
import { TestFile } from "../../tools/tester/test_file.ts";
import { type Limits, Meter } from "../../values/meter.ts";
import type { Invocation } from "../command_line/commands.ts";
import { type Input, limitsOf, parametersOf } from "../command_line/request.ts";
import { LIBRARIES } from "../evaluating/deferred_libraries.ts";
import { Parameters } from "../evaluating/parameters.ts";
import { Inputs, nameOf } from "../reading/inputs.ts";
import { EXIT } from "../terminal/exit.ts";
import {
  printBriefDiagnostic,
  printStderrEscaped,
  printTrace,
  shortPath,
  usesColor,
} from "../terminal/print.ts";
import { Reporter } from "../terminal/reporter.ts";
import { reportPrinter } from "./findings.ts";
import { inputsOf, TEST_FILES } from "./operands.ts";
import { TestFindings } from "./test_findings.ts";
import { type TestListener, TestReport } from "./test_report.ts";

/** What all the files of one command line are run with. */
interface Settings {
  machine: Machine;
  importMachine: Machine;
  parameters: Parameters;
  limits: Required<Limits>;
  filter: string;
  reporter: Reporter;
}

/** Many tests may reach the same place, so each warning and notice is printed once for a file. */
function oncePerPlace(print: (diagnostic: Diagnostic) => void): typeof print {
  const told = new Set<string>();
  return (diagnostic) => {
    const key = `${diagnostic.line}:${diagnostic.column}:${diagnostic.file}`;
    if (!told.has(key)) print(diagnostic);
    told.add(key);
  };
}

function open(
  input: Input,
  { machine, importMachine, parameters, limits, reporter }: Settings,
): TestFile {
  const inputs = new Inputs(machine, importMachine);
  const options = {
    loader: parameters.over(inputs),
    onWarning: oncePerPlace(reporter.onWarning),
    onNotice: oncePerPlace(reporter.onNotice),
    areWarningsErrors: reporter.isStrict,
    onTrace: printTrace,
  };
  const evaluation = startEvaluation(options, LIBRARIES, new Meter(limits), undefined, true);
  return new TestFile(inputs.open(input, evaluation.meter), evaluation);
}

function runFile(input: Input, settings: Settings, report: TestListener): void {
  const name = shortPath(nameOf(input));
  let file: TestFile;
  try {
    file = open(input, settings);
  } catch (error) {
    return report.addBrokenFile(name, toRyanError(error, nameOf(input)));
  }
  const chosen = file.names.flatMap((name, at) => name.includes(settings.filter) ? [at] : []);
  report.filteredOut += file.names.length - chosen.length;
  if (chosen.length > 0 || file.names.length === 0) report.startFile(name, chosen.length);
  for (const at of chosen) report.addTest(file.shownNames[at], file.run(at));
}

export function test({ flags, operands, color, machine, importAccess }: Invocation): number {
  const paths = operands.length > 0 ? operands : ["."];
  const { filter = "" } = flags;
  const limits = withDefaults(limitsOf(flags));
  const reporter = new Reporter(flags, color);
  const parameters = new Parameters(parametersOf(flags.env), reporter);
  const settings = {
    machine,
    importMachine: importAccess(paths),
    parameters,
    limits,
    filter,
    reporter,
  };
  const printReport = reportPrinter(flags);
  const report: TestListener = printReport
    ? new TestFindings(printReport)
    : new TestReport(usesColor(thisMachine().stdout, color), limits.output);
  for (
    const input of inputsOf(
      machine,
      paths,
      ({ message }) => printStderrEscaped(message),
      TEST_FILES,
    )
  ) {
    runFile(input, settings, report);
  }

  const { passed, failed, filteredOut } = report;
  // A test that has failed or has not been run might have imported any parameter.
  if (failed + filteredOut > 0) parameters.warnOfMisspelt();
  else if (passed > 0) parameters.warnOfUnused();
  if (passed + failed === 0) {
    const message = filteredOut > 0
      ? `no test has ${quoted(filter)} in its name`
      : "there are no tests to run";
    printBriefDiagnostic({ message, help: undefined }, "error", color);
  }
  report.finish();
  return passed > 0 && failed === 0 && !reporter.hasFailed ? EXIT.ok : EXIT.error;
}
