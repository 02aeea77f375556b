import { startEvaluation } from "../../api/session.ts";
import { toRyanError } from "../../diagnostics/ryan_error.ts";
import { declarationsOf } from "../../tools/declarations.ts";
import type { Invocation } from "../command_line/commands.ts";
import { inputOf } from "../command_line/job.ts";
import { CODECS } from "../evaluating/deferred_codecs.ts";
import { Inputs, nameOf } from "../evaluating/inputs.ts";
import { EXIT, usageError } from "../exit.ts";
import { print, tellDiagnostic } from "../terminal/print.ts";

export function types({ flags, operands, color, importAccess }: Invocation): number {
  if (operands.length !== 1) throw usageError(`expected one file; got ${operands.length}`);
  const input = inputOf(operands[0]);
  const loader = new Inputs(importAccess());
  const runtime = startEvaluation({
    loader,
    onWarning: (warning) => tellDiagnostic(warning, "warning", color),
    onNotice: (notice) => tellDiagnostic(notice, "notice", color),
  }, CODECS);
  try {
    print(declarationsOf(loader.open(input, runtime.meter), runtime, flags.bigint ?? false));
    return EXIT.ok;
  } catch (error) {
    tellDiagnostic(toRyanError(error, nameOf(input)), "error", color);
    return EXIT.fault;
  }
}
