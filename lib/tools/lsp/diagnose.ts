import { type Diagnostic, DiagnosticSeverity, DiagnosticTag } from "vscode-languageserver";
import type { TextDocument } from "vscode-languageserver-textdocument";
import { startEvaluation } from "../../api/session.ts";
import { describeFault } from "../../diagnostics/diagnostic.ts";
import { Fault, toFault, WHOLE_MODULE } from "../../diagnostics/fault.ts";
import type { Source } from "../../diagnostics/source.ts";
import { NO_FILE } from "../../eval/evaluation.ts";
import { CODECS } from "../../formats/loaded_codecs.ts";
import { type BoundedLoader, isVariable } from "../../loaders/loader.ts";
import { checkSource, type Finding, findingOf } from "../checker.ts";
import { importsIn } from "./imports.ts";
import { rangeOf } from "./module.ts";
import type { Workspace } from "./workspace.ts";

/** Enough for a large config, and over between two keystrokes. */
const BUDGET = { steps: 3_000_000, memory: 2 ** 27, input: 2 ** 23 };

/** The fault as this module sees it: one from another file moves to the call or import here. */
function seenFrom(source: Source, fault: Fault): Fault {
  if (fault.place!.source === source) return fault;
  const { message, file, line, column, notes, help } = describeFault(fault);
  const frame = fault.frames.find(({ place }) => place.source === source);
  return new Fault(fault.kind, `${message} (at ${file}:${line}:${column})`, {
    notes: [...notes],
    help,
  })
    .at(source, frame?.place ?? WHOLE_MODULE);
}

/** An editor does not have the variables of a deployment, so their lack is nobody's mistake. */
function evaluationFindings(source: Source, files: BoundedLoader): Finding[] {
  let lacksVariable = false;
  const loader: BoundedLoader = {
    resolve: files.resolve,
    load(name, maxBytes) {
      if (!isVariable(name)) return files.load(name, maxBytes);
      try {
        const value = files.load(name);
        if (value !== undefined) return value;
      } catch { /* A variable that may not be read counts as unset. */ }
      lacksVariable = true;
      return undefined;
    },
  };
  try {
    startEvaluation({ loader, limits: BUDGET }, CODECS).run(source);
    return [];
  } catch (error) {
    const fault = toFault(error);
    const { source: { text }, start, end } = fault.place!;
    if (lacksVariable && /^import\s*"env:|\bfail\b/.test(text.slice(start, end))) return [];
    if (fault.kind !== "limit" || fault.message.startsWith("depth")) {
      return [findingOf(seenFrom(source, fault), "evaluation", "error")];
    }
    const notice = new Fault(
      "limit",
      "too much work to evaluate while you type; run it to be sure",
    );
    return [findingOf(notice.at(source, seenFrom(source, fault).place!), "budget", "warning")];
  }
}

/** The checker's findings and, if none is an error, what evaluation runs into. */
export function diagnose(document: TextDocument, workspace: Workspace): Diagnostic[] {
  const { loader } = workspace;
  const source = workspace.sourceOf(document);
  // What is no file has no folder, so where its imports lead cannot be told.
  const isFile = source.name !== NO_FILE;
  const findings = checkSource(source, isFile ? loader : undefined);
  const isEvaluable = isFile || importsIn(source.text).every(({ path }) => isVariable(path));
  if (isEvaluable && findings.every(({ severity }) => severity !== "error")) {
    findings.push(...evaluationFindings(source, loader));
  }
  const { Error, Information, Warning } = DiagnosticSeverity;
  return findings.map(({ rule, severity, message, notes, help, start, end }) => ({
    range: rangeOf({ start, end }, document),
    severity: severity === "error" ? Error : rule === "budget" ? Information : Warning,
    source: "ryan",
    code: rule,
    message: [message, ...notes, ...help ? [`help: ${help}`] : []].join("\n"),
    tags: /^(unused|unreachable)-/.test(rule) ? [DiagnosticTag.Unnecessary] : [],
  }));
}
