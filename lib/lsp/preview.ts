import { renderResult } from "../api/result.ts";
import { toFault } from "../diagnostics/fault.ts";
import { toRyanError } from "../diagnostics/ryan_error.ts";
import type { Source } from "../diagnostics/source.ts";
import { clip, escapeControls } from "../diagnostics/wording.ts";
import { textOfChunks } from "../formats/common/byte_buffer.ts";
import type { OutputFormat } from "../formats/table.ts";
import type { BoundedLoader } from "../loaders/loader.ts";
import { runWithOrigins, traceOutputFailure } from "../origins/faults.ts";
import { startEditorEvaluation } from "./evaluation.ts";
import type { Preview } from "./extensions.ts";

const MAX_REMARKS = 20;

/** Evaluates a source on the editor's budget, and returns what the command line would print. */
export function preview(source: Source, format: OutputFormat, loader: BoundedLoader): Preview {
  const remarks: string[] = [];
  const remark = (what: unknown): void => {
    if (remarks.length < MAX_REMARKS) remarks.push(String(what));
  };
  const evaluation = startEditorEvaluation(loader, {
    onWarning: remark,
    onNotice: remark,
    onTrace: (label, value) => remark(escapeControls(clip(`trace: ${label}: ${value}`, 1000))),
  });
  try {
    const value = runWithOrigins(evaluation, (evaluation) => evaluation.run(source));
    try {
      const style = { format, compact: false, sortKeys: false };
      return { output: textOfChunks(renderResult(value, style, evaluation)), remarks };
    } catch (error) {
      throw traceOutputFailure(error, { source, evaluation });
    }
  } catch (thrown) {
    const fault = toFault(thrown);
    if (fault.kind === "limit" && !fault.message.startsWith("depth")) {
      fault.help = "a preview has a small budget; the command line has a larger one";
    }
    const error = toRyanError(fault, source.name);
    return { error: { message: error.message, report: String(error) }, remarks };
  }
}
