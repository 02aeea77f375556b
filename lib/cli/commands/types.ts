import { CODECS } from "../../api/evaluate.ts";
import { startEvaluation } from "../../api/session.ts";
import { toRyanError } from "../../diagnostics/ryan_error.ts";
import { declarationsOf } from "../../tools/declarations.ts";
import { COMMON_FLAGS, parseFlags } from "../flags.ts";
import { Inputs, nameOf } from "../inputs.ts";
import { inputOf } from "../job.ts";
import { EXIT, print, tellDiagnostic, usageError } from "../terminal.ts";

export async function types(args: string[]): Promise<number> {
  const { flags, operands } = await parseFlags(args, {
    ...COMMON_FLAGS,
    bigint: { type: "boolean" },
  });
  if (operands.length !== 1) throw usageError(`expected one file; got ${operands.length}`);
  const input = inputOf(operands[0]);
  const color = !flags["no-color"];
  const loader = new Inputs();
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
