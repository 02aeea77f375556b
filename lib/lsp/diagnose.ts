import { type Diagnostic, DiagnosticSeverity, DiagnosticTag } from "vscode-languageserver";
import type { TextDocument } from "vscode-languageserver-textdocument";
import { describeFault } from "../diagnostics/diagnostic.ts";
import { Fault, toFault, WHOLE_MODULE } from "../diagnostics/fault.ts";
import type { Source } from "../diagnostics/source.ts";
import { NO_FILE } from "../eval/evaluation.ts";
import { type BoundedLoader, isVariable } from "../loaders/loader.ts";
import { type RawFinding, rawFindingsIn } from "../tools/checker/checker.ts";
import { importsIn } from "./imports.ts";
import { rangeOf } from "./module.ts";
import { startTrial } from "./trial.ts";

/** The search for a lookalike is slow, and nobody reads more. */
const MAX_PER_RULE = 100;

/** The fault as this module sees it: one from another file moves to the call or import here. */
function seenFrom(source: Source, fault: Fault): Fault {
  if (fault.place!.source === source) return fault;
  const { message, file, line, column, notes, help } = describeFault(fault);
  const frame = fault.frames.find(({ place }) => place.source === source);
  return new Fault(fault.kind, `${message} (at ${file}:${line}:${column})`, {
    notes: [...notes],
    help,
    // A value may have been written here, and tested there.
    fixes: fault.fixes?.filter((fix) => "path" in fix),
  })
    .at(source, frame?.place ?? WHOLE_MODULE);
}

/** An editor does not have the variables of a deployment, so their lack is nobody's mistake. */
function evaluationFindings(source: Source, loader: BoundedLoader): RawFinding[] {
  let lacksVariable = false;
  try {
    startTrial(loader, { onUnsetVariable: () => lacksVariable = true }).run(source);
    return [];
  } catch (error) {
    const original = toFault(error).withAllNotes();
    const { source: { text }, start, end } = original.place!;
    if (lacksVariable && /^import\s*"env:|\bfail\b/.test(text.slice(start, end))) return [];
    const fault = seenFrom(source, original);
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

/** What the checker finds and, if none of that is an error, what evaluation runs into. */
export function diagnose(source: Source, loader: BoundedLoader): RawFinding[] {
  // What is no file has no folder, so where its imports lead cannot be told.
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
