import { Warning } from "../../analysis/failures.ts";
import { Fault, type Place } from "../../diagnostics/fault.ts";
import type { Source } from "../../diagnostics/source.ts";
import { code } from "../../diagnostics/wording.ts";
import { NO_FILE } from "../../eval/modules/loading.ts";
import { isVariable, variableName } from "../../loaders/loader.ts";
import { traceFailure } from "../../origins/faults.ts";
import { type RawFinding, rawFindingsIn } from "../../tools/checker/checker.ts";
import { startEditorEvaluation } from "../documents/evaluation.ts";
import { importsIn } from "../documents/imports.ts";
import { Module } from "../documents/module.ts";
import type { Workspace } from "../documents/workspace.ts";
import { type Finding, findingsOf, triggerOf } from "./findings.ts";
import { LayerBlame } from "./layer_blame.ts";

/** Suggesting a similar name for each finding is slow, and nobody reads more findings than this. */
const MAX_PER_RULE = 100;

/** For a fault that the unset variable `name` seems to have caused. */
function unsetVariableHint(
  name: string,
  fault: Fault,
  source: Source,
  hasSettings: boolean,
): RawFinding {
  const trigger = triggerOf(fault, source);
  const own = fault.kind === "import"
    ? undefined
    : Module.of("", source)?.nodes.find((node) =>
      node.kind === "import" && node.path.value === name
    );
  const message = `evaluation stops here, because ${code(variableName(name))} is not set`;
  const help = hasSettings
    ? "to see the errors after it, give it a value in the editor's `ryan.env` setting"
    : "no variable is set here, so give the import a default with `or`";
  const hint = new Fault("import", message, { help }).at(source, own ?? trigger);
  return { fault: hint, rule: "unset-variable", severity: "warning" };
}

/**
 * The fault that evaluating `source` runs into, if any. An editor lacks the environment variables
 * of a deployment, so a failure that an unset variable seems to cause is only a hint.
 */
function evaluationFinding(
  source: Source,
  { loader, hasSettings }: Workspace,
): RawFinding | undefined {
  let unset: string | undefined;
  const evaluation = startEditorEvaluation(loader, { onUnsetVariable: (name) => unset = name });
  try {
    evaluation.run(source);
  } catch (error) {
    const fault = traceFailure(error, evaluation, (again) => again.run(source));
    const { source: { text }, start, end } = fault.place!;
    if (unset && /^import\s*"env:|\bfail\b/.test(text.slice(start, end))) {
      return unsetVariableHint(unset, fault, source, hasSettings);
    }
    if (fault.kind !== "limit" || fault.message.startsWith("depth")) {
      return { fault, rule: "evaluation", severity: "error" };
    }
    const notice = new Fault(
      "limit",
      "too much work to evaluate while you type; run it to be sure",
    );
    const trigger = triggerOf(fault, source);
    return { fault: notice.at(source, trigger), rule: "budget", severity: "warning" };
  }
}

/** The analysis and the evaluation each read a file for themselves, so only its name is compared. */
function isSamePlace(a: Place | undefined, b: Place | undefined): boolean {
  return !!a && !!b && a.source.name === b.source.name && a.start === b.start && a.end === b.end;
}

/** Whether a warning predicts the error that evaluation has met. */
function predicts({ place, test, problems: [problem] }: Warning, error: Fault): boolean {
  return [error, ...error.frames].some((one) => isSamePlace(one.place, { ...place!, ...test })) ||
    error.problems.some(({ origin }) => isSamePlace(origin, problem?.origin));
}

/** The findings with the error in place of the warnings that predict it. */
function withError(findings: RawFinding[], error: RawFinding): RawFinding[] {
  const isPrediction = ({ fault }: RawFinding): boolean =>
    fault instanceof Warning && predicts(fault, error.fault);
  // Only the analysis knows the type of a key that is missing.
  const predicted = findings.filter(isPrediction).flatMap(({ fault }) => fault.problems);
  for (const problem of error.fault.problems) {
    const { key } = problem.missing ?? {};
    problem.missing &&= predicted.find(({ missing, origin }) =>
      missing?.key === key && isSamePlace(origin, problem.origin)
    )?.missing ?? problem.missing;
  }
  return [...findings.filter((finding) => !isPrediction(finding)), error];
}

/**
 * The checker's findings. If none of them is an error, the source is also evaluated, and a fault
 * from that is added. Its wrong values may be in other files.
 */
export function diagnose(source: Source, workspace: Workspace): Finding[] {
  let findings = rawFindingsIn(source, workspace.filesFor(source), MAX_PER_RULE);
  const isEvaluable = findings.every(({ severity }) => severity !== "error") &&
    (source.name !== NO_FILE || importsIn(source.text).every(({ path }) => isVariable(path)));
  const last = isEvaluable && evaluationFinding(source, workspace);
  if (last) findings = last.rule === "evaluation" ? withError(findings, last) : [...findings, last];
  const blame = new LayerBlame(source, workspace);
  return findings.flatMap((raw) => findingsOf(raw, blame));
}
