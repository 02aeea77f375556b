// The default command, which evaluates a program and prints or writes its result.
import { renderResult, type Result } from "../../api/result.ts";
import { resultFault } from "../../api/result_place.ts";
import { startEvaluation } from "../../api/session.ts";
import { toRyanError } from "../../diagnostics/ryan_error.ts";
import { noImports } from "../../loaders/memory.ts";
import type { EvaluationRequest } from "../command_line/request.ts";
import { Inputs, nameOf } from "../reading/inputs.ts";
import { display } from "../terminal/display.ts";
import { EXIT } from "../terminal/exit.ts";
import { printDiagnostic, printTrace } from "../terminal/print.ts";
import { LIBRARIES } from "./deferred_libraries.ts";
import { Parameters } from "./parameters.ts";

interface Evaluated extends Result {
  warned: boolean;
}

function evaluate(request: EvaluationRequest, inputs: Inputs): Evaluated {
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
    return { source, value, evaluation, warned };
  } catch (error) {
    parameters.warnOfMisspelt(request.color);
    throw error;
  }
}

async function deliver(
  request: EvaluationRequest,
  { source, value, evaluation }: Evaluated,
  inputs: Inputs,
): Promise<number> {
  if (request.destination !== "stdout") {
    return (await import("../writing/deliver.ts")).deliverFiles(
      request,
      { source, value, evaluation },
      inputs,
    );
  }
  display(renderResult(value, request, evaluation), request.format, request.color);
  return EXIT.ok;
}

/**
 * Evaluates the program once, outputs its result or reports its error, and returns the exit code.
 */
export async function runRequest(
  request: EvaluationRequest,
  inputs: Inputs = new Inputs(request.importMachine),
): Promise<number> {
  try {
    const evaluated = evaluate(request, inputs);
    if (request.strict && evaluated.warned) return EXIT.error;
    return await deliver(request, evaluated, inputs).catch((error) => {
      throw resultFault(error, evaluated.source);
    });
  } catch (error) {
    printDiagnostic(toRyanError(error, nameOf(request.input)), "error", request.color);
    return EXIT.error;
  }
}
