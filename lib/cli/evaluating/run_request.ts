// The default command, which evaluates a program and prints or writes its result.
import { commentsFor, renderResult, type Result } from "../../api/result.ts";
import { startEvaluation } from "../../api/session.ts";
import { toRyanError } from "../../diagnostics/ryan_error.ts";
import { noImports } from "../../loaders/memory.ts";
import type { EvaluationRequest } from "../command_line/request.ts";
import { Inputs, nameOf } from "../reading/inputs.ts";
import { display } from "../terminal/display.ts";
import { EXIT } from "../terminal/exit.ts";
import { printDiagnostic, printStderr, printTrace } from "../terminal/print.ts";
import { LIBRARIES } from "./deferred_libraries.ts";
import { Parameters } from "./parameters.ts";

export interface Evaluated extends Result {
  warned: boolean;
}

/** Tracing is loaded only when it is needed, so that a run which succeeds does not wait for it. */
function loadTracing(): Promise<typeof import("../../origins/faults.ts")> {
  return import("../../origins/faults.ts");
}

/** Evaluates the program of a request, and prints its warnings. It throws a fault with its origins. */
export async function evaluate(request: EvaluationRequest, inputs: Inputs): Promise<Evaluated> {
  const severity = request.strict ? "error" : "warning";
  const parameters = new Parameters(request.parameters);
  let warned = false;
  const evaluation = startEvaluation({
    loader: parameters.over(request.hermetic ? noImports : inputs),
    limits: request.limits,
    onWarning(warning) {
      warned = true;
      printDiagnostic(warning, severity, request.color);
    },
    onNotice: (notice) => printDiagnostic(notice, "notice", request.color),
    onTrace: printTrace,
  }, LIBRARIES);
  const source = inputs.open(request.input, evaluation.meter);
  try {
    const value = evaluation.run(source);
    warned = parameters.warnOfUnused(severity, request.color) || warned;
    return { source, value, evaluation, notices: [], warned };
  } catch (error) {
    parameters.warnOfMisspelt(request.color);
    throw (await loadTracing()).traceFailure(error, evaluation, (again) => again.run(source));
  }
}

async function deliver(
  request: EvaluationRequest,
  result: Evaluated,
  inputs: Inputs,
): Promise<number> {
  try {
    if (request.comments) {
      result.findComments = (await import("../../origins/comments.ts")).commentFinder(result);
    }
    if (request.destination !== "stdout") {
      return await (await import("../writing/deliver.ts")).deliverFiles(request, result, inputs);
    }
    const { format, color } = request;
    const comments = commentsFor(format, result);
    display(renderResult(result.value, request, result.evaluation, comments), format, color);
    return EXIT.ok;
  } catch (error) {
    throw (await loadTracing()).traceOutputFailure(error, result);
  } finally {
    if (result.notices.length > 0) {
      (await loadTracing()).reportResultNotices(result.notices, result);
    }
  }
}

/**
 * Evaluates the program once, outputs its result or reports its error, and returns the exit code.
 */
export async function runRequest(
  request: EvaluationRequest,
  inputs: Inputs = new Inputs(request.importMachine),
): Promise<number> {
  try {
    const evaluated = await evaluate(request, inputs);
    if (request.strict && evaluated.warned) return EXIT.error;
    return await deliver(request, evaluated, inputs);
  } catch (error) {
    printDiagnostic(toRyanError(error, nameOf(request.input)), "error", request.color);
    if (request.helpOnFailure) printStderr(`help: ${request.helpOnFailure}`);
    return EXIT.error;
  }
}
