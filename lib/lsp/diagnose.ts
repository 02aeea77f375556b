import { type Diagnostic, DiagnosticSeverity, DiagnosticTag } from "vscode-languageserver";
import type { TextDocument } from "vscode-languageserver-textdocument";
import { describeFault } from "../diagnostics/diagnostic.ts";
import { Fault, WHOLE_MODULE } from "../diagnostics/fault.ts";
import type { Source } from "../diagnostics/source.ts";
import { NO_FILE } from "../eval/evaluation.ts";
import { type BoundedLoader, isVariable } from "../loaders/loader.ts";
import { traceFailure } from "../origins/faults.ts";
import { type RawFinding, rawFindingsIn } from "../tools/checker/checker.ts";
import { startEditorEvaluation } from "./evaluation.ts";
import { importsIn } from "./imports.ts";
import { rangeOf } from "./module.ts";

/** Suggesting a similar name for each finding is slow, and nobody reads more findings than this. */
const MAX_PER_RULE = 100;

/**
 * Returns a fault that is located in `source`. A fault in another file is moved to the call or
 * import in `source` that led to it.
 */
function relocatedTo(source: Source, fault: Fault): Fault {
  if (fault.place!.source === source) return fault;
  const { message, file, line, column, notes, help } = describeFault(fault);
  const frame = fault.frames.find(({ place }) => place.source === source);
  return new Fault(fault.kind, `${message} (at ${file}:${line}:${column})`, {
    notes: [...notes],
    help,
    // A fix with a path is kept, because the value that failed in the other file may be written in
    // this one.
    fixes: fault.fixes?.filter((fix) => "path" in fix),
  })
    .at(source, frame?.place ?? WHOLE_MODULE);
}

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
    const original = traceFailure(error, evaluation, (again) => again.run(source));
    const { source: { text }, start, end } = original.place!;
    if (lacksVariable && /^import\s*"env:|\bfail\b/.test(text.slice(start, end))) return [];
    const fault = relocatedTo(source, original);
    if (fault.kind !== "limit" || fault.message.startsWith("depth")) {
      return [{ fault, rule: "evaluation", severity: "error" }];
    }
    const notice = new Fault(
      "limit",
      "too much work to evaluate while you type; run it to be sure",
    );
    return [{ fault: notice.at(source, fault.place!), rule: "budget", severity: "warning" }];
  }
}

/**
 * The checker's findings. If none of them is an error, the source is also evaluated, and a fault
 * from that is added.
 */
export function diagnose(source: Source, loader: BoundedLoader): RawFinding[] {
  // A buffer that is not a file has no folder, so the paths of its imports cannot be resolved.
  const isFile = source.name !== NO_FILE;
  const findings = rawFindingsIn(source, isFile ? loader : undefined, {}, MAX_PER_RULE);
  const isEvaluable = findings.every(({ severity }) => severity !== "error") &&
    (isFile || importsIn(source.text).every(({ path }) => isVariable(path)));
  return isEvaluable ? [...findings, ...evaluationFindings(source, loader)] : findings;
}

export function diagnosticOf(
  { fault, rule, severity }: RawFinding,
  document: TextDocument,
): Diagnostic {
  const { Error, Information, Warning } = DiagnosticSeverity;
  const { message, notes, help } = describeFault(fault);
  return {
    range: rangeOf(fault.place!, document),
    severity: severity === "error" ? Error : rule === "budget" ? Information : Warning,
    source: "ryan",
    code: rule,
    message: [message, ...notes, ...help ? [`help: ${help}`] : []].join("\n"),
    tags: /^(unused|unreachable)-/.test(rule) ? [DiagnosticTag.Unnecessary] : [],
  };
}
