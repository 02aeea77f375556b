import { Files } from "../analysis/files.ts";
import { LIBRARIES } from "../eval/loaded_libraries.ts";
import { Fault } from "../diagnostics/fault.ts";
import type { Source } from "../diagnostics/source.ts";
import { NO_FILE } from "../eval/loading.ts";
import { type BoundedLoader, isVariable } from "../loaders/loader.ts";
import { traceFailure } from "../origins/faults.ts";
import { type RawFinding, rawFindingsIn } from "../tools/checker/checker.ts";
import { startEditorEvaluation } from "./evaluation.ts";
import { type Finding, findingsOf, triggerOf } from "./findings.ts";
import { importsIn } from "./imports.ts";

/** Suggesting a similar name for each finding is slow, and nobody reads more findings than this. */
const MAX_PER_RULE = 100;

/**
 * The fault that evaluating `source` runs into, if any. An editor lacks the environment variables
 * of a deployment, so a failure that an unset variable seems to cause is not reported.
 */
function evaluationFindings(source: Source, loader: BoundedLoader): RawFinding[] {
  let lacksVariable = false;
  const evaluation = startEditorEvaluation(loader, { onUnsetVariable: () => lacksVariable = true });
  try {
    evaluation.run(source);
    return [];
  } catch (error) {
    const fault = traceFailure(error, evaluation, (again) => again.run(source));
    const { source: { text }, start, end } = fault.place!;
    if (lacksVariable && /^import\s*"env:|\bfail\b/.test(text.slice(start, end))) return [];
    if (fault.kind !== "limit" || fault.message.startsWith("depth")) {
      return [{ fault, rule: "evaluation", severity: "error" }];
    }
    const notice = new Fault(
      "limit",
      "too much work to evaluate while you type; run it to be sure",
    );
    const trigger = triggerOf(fault, source);
    return [{ fault: notice.at(source, trigger), rule: "budget", severity: "warning" }];
  }
}

/**
 * The checker's findings. If none of them is an error, the source is also evaluated, and a fault
 * from that is added. Its wrong values may be in other files.
 */
export function diagnose(source: Source, loader: BoundedLoader): Finding[] {
  // A buffer that is not a file has no folder, so the paths of its imports cannot be resolved.
  const isFile = source.name !== NO_FILE;
  const findings = rawFindingsIn(
    source,
    new Files(isFile ? loader : undefined, LIBRARIES),
    MAX_PER_RULE,
  );
  const isEvaluable = findings.every(({ severity }) => severity !== "error") &&
    (isFile || importsIn(source.text).every(({ path }) => isVariable(path)));
  return [...findings, ...isEvaluable ? evaluationFindings(source, loader) : []]
    .flatMap((raw) => findingsOf(raw, source));
}
