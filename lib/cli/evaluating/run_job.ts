import { renderResult, type Result } from "../../api/result.ts";
import { resultFault } from "../../api/result_place.ts";
import { startEvaluation } from "../../api/session.ts";
import { toRyanError } from "../../diagnostics/ryan_error.ts";
import { noImports } from "../../loaders/memory.ts";
import type { Job } from "../command_line/job.ts";
import { Inputs, nameOf } from "../reading/inputs.ts";
import { display } from "../terminal/display.ts";
import { EXIT } from "../terminal/exit.ts";
import { tellDiagnostic, tellTrace } from "../terminal/print.ts";
import { LIBRARIES } from "./deferred_libraries.ts";
import { Parameters } from "./parameters.ts";

interface Evaluated extends Result {
  warned: boolean;
}

function evaluate(job: Job, inputs: Inputs): Evaluated {
  const severity = job.strict ? "error" : "warning";
  const parameters = new Parameters(job.parameters);
  let warned = false;
  const evaluation = startEvaluation({
    loader: parameters.over(job.hermetic ? noImports : inputs),
    limits: job.limits,
    onWarning(warning) {
      warned = true;
      tellDiagnostic(warning, severity, job.color);
    },
    onNotice: (notice) => tellDiagnostic(notice, "notice", job.color),
    onTrace: tellTrace,
  }, LIBRARIES);
  const source = inputs.open(job.input, evaluation.meter);
  try {
    const value = evaluation.run(source);
    warned = parameters.warnOfUnused(severity, job.color) || warned;
    return { source, value, evaluation, warned };
  } catch (error) {
    parameters.warnOfMisspelt(job.color);
    throw error;
  }
}

async function deliver(
  job: Job,
  { source, value, evaluation }: Evaluated,
  inputs: Inputs,
): Promise<number> {
  if (job.destination !== "stdout") {
    return (await import("../writing/deliver.ts")).deliverFiles(
      job,
      { source, value, evaluation },
      inputs,
    );
  }
  display(renderResult(value, job, evaluation), job.format, job.color);
  return EXIT.ok;
}

/** Does a job once, and gives its exit code. */
export async function runJob(
  job: Job,
  inputs: Inputs = new Inputs(job.importable),
): Promise<number> {
  try {
    const evaluated = evaluate(job, inputs);
    if (job.strict && evaluated.warned) return EXIT.fault;
    return await deliver(job, evaluated, inputs).catch((error) => {
      throw resultFault(error, evaluated.source);
    });
  } catch (error) {
    tellDiagnostic(toRyanError(error, nameOf(job.input)), "error", job.color);
    return EXIT.fault;
  }
}
