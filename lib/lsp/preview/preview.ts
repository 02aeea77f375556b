import type { TextDocument } from "vscode-languageserver-textdocument";
import { renderResult } from "../../api/result.ts";
import { toFault } from "../../diagnostics/fault.ts";
import { toRyanError } from "../../diagnostics/ryan_error.ts";
import { clip, escapeControls } from "../../diagnostics/wording.ts";
import type { Evaluation } from "../../eval/evaluation.ts";
import { textOfChunks } from "../../formats/common/byte_buffer.ts";
import type { OutputFormat } from "../../formats/table.ts";
import { runWithOrigins, traceOutputFailure } from "../../origins/faults.ts";
import type { Value } from "../../values/value.ts";
import { startEditorEvaluation } from "../documents/evaluation.ts";
import type { Preview } from "../documents/extensions.ts";
import type { Workspace } from "../documents/workspace.ts";

const MAX_REMARKS = 20;

export function outputOf(value: Value, format: OutputFormat, evaluation: Evaluation): string {
  return textOfChunks(renderResult(value, { format, compact: false, sortKeys: false }, evaluation));
}

/** Evaluates a document on the editor's budget, and returns what the command line would print. */
export function preview(
  document: TextDocument,
  format: OutputFormat,
  workspace: Workspace,
): Preview {
  const source = workspace.sourceOf(document);
  const remarks: string[] = [];
  const remark = (what: unknown): void => {
    if (remarks.length < MAX_REMARKS) remarks.push(String(what));
  };
  const evaluation = startEditorEvaluation(workspace.loader, {
    onWarning: remark,
    onNotice: remark,
    onTrace: (label, value) => remark(escapeControls(clip(`trace: ${label}: ${value}`, 1000))),
  });
  try {
    const value = runWithOrigins(evaluation, (evaluation) => evaluation.run(source));
    try {
      return { output: outputOf(value, format, evaluation), remarks };
    } catch (error) {
      throw traceOutputFailure(error, { source, evaluation });
    }
  } catch (thrown) {
    const fault = toFault(thrown);
    if (fault.kind === "limit" && !fault.message.startsWith("depth")) {
      fault.help = "a preview has a small budget; the command line has a larger one";
    }
    const error = toRyanError(fault, source.name);
    const location = fault.kind === "output" ? workspace.locationOf(fault.place!) : undefined;
    return { error: { message: error.message, report: String(error), location }, remarks };
  }
}
