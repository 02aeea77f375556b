// The default command, which evaluates a program and prints or writes its result.
import { commentsFor, renderResult } from "../../api/result.ts";
import { startEvaluation } from "../../api/session.ts";
import { toRyanError } from "../../diagnostics/ryan_error.ts";
import { noImports } from "../../loaders/memory.ts";
import type { EvaluationRequest } from "../command_line/request.ts";
import { Inputs, nameOf } from "../reading/inputs.ts";
import { display } from "../terminal/display.ts";
import { EXIT } from "../terminal/exit.ts";
import { printDiagnostic, printStderr, printTrace } from "../terminal/print.ts";
import { type ReportedResult, Reporter } from "../terminal/reporter.ts";
import { LIBRARIES } from "./deferred_libraries.ts";
import { Parameters } from "./parameters.ts";

/** Tracing is loaded only when it is needed, so that a run which succeeds does not wait for it. */
function loadTracing(): Promise<typeof import("../../origins/faults.ts")> {
  return import("../../origins/faults.ts");
}

/** Evaluates the program of a request, and prints its warnings. It throws a fault with its origins. */
export async function evaluate(
  request: EvaluationRequest,
  inputs: Inputs,
): Promise<ReportedResult> {
  const reporter = new Reporter(request, request.color);
  const parameters = new Parameters(request.parameters, reporter);
  let hasRefusedImport = false;
  const refuse = (name: string): undefined => {
    hasRefusedImport = true;
    noImports.load(name);
  };
  const evaluation = startEvaluation({
    loader: parameters.over(
      request.hermetic ? { resolve: noImports.resolve, load: refuse, list: refuse } : inputs,
    ),
    limits: request.limits,
    onWarning: reporter.onWarning,
    areWarningsErrors: reporter.isStrict,
    onNotice: reporter.onNotice,
    onTrace: printTrace,
  }, LIBRARIES);
  const source = inputs.open(request.input, evaluation.meter);
  try {
    const value = evaluation.run(source);
    parameters.warnOfUnused();
    return { source, value, evaluation, notices: [], reporter, hasRefusedImport };
  } catch (error) {
    parameters.warnOfMisspelt();
    throw (await loadTracing()).traceFailure(error, evaluation, (again) => again.run(source));
  }
}

/** Renders a result, and gives the function that sends it on and returns the exit code. */
async function render(
  request: EvaluationRequest,
  result: ReportedResult,
  inputs: Inputs,
): Promise<() => number | Promise<number>> {
  try {
    if (request.comments) {
      result.findComments = (await import("../../origins/comments.ts")).commentFinder(result);
    }
    if (request.destination !== "stdout") {
      const { deliverFiles, renderFiles } = await import("../writing/deliver.ts");
      const files = renderFiles(request, result);
      return () => deliverFiles(files, request, result, inputs);
    }
    const { format, color } = request;
    const comments = commentsFor(format, result);
    const chunks = renderResult(result.value, request, result.evaluation, comments);
    return () => {
      display(chunks, format, color);
      return EXIT.ok;
    };
  } finally {
    if (result.notices.length > 0) {
      (await loadTracing()).reportResultNotices(result.notices, result);
    }
  }
}

/** Rendering may give notices too, so nothing is sent before all of it is done. */
async function deliver(
  request: EvaluationRequest,
  result: ReportedResult,
  inputs: Inputs,
): Promise<number> {
  try {
    const send = await render(request, result, inputs);
    return result.reporter.hasFailed ? EXIT.error : await send();
  } catch (error) {
    throw (await loadTracing()).traceOutputFailure(error, result);
  }
}

/**
 * Evaluates the program once, outputs its result or reports its error, and returns the exit code.
 */
export async function runRequest(
  request: EvaluationRequest,
  inputs: Inputs = new Inputs(request.machine, request.importMachine),
): Promise<number> {
  try {
    const evaluated = await evaluate(request, inputs);
    if (evaluated.reporter.hasFailed) return EXIT.error;
    return await deliver(request, evaluated, inputs);
  } catch (error) {
    printDiagnostic(toRyanError(error, nameOf(request.input)), "error", request.color);
    if (request.helpOnFailure) printStderr(`help: ${request.helpOnFailure}`);
    return EXIT.error;
  }
}
