import { withDefaults } from "../../api/options.ts";
import { toRyanError } from "../../diagnostics/ryan_error.ts";
import type { Source } from "../../diagnostics/source.ts";
import type { Machine } from "../../machine/machine.ts";
import { formatSource } from "../../tools/formatter/program.ts";
import { Meter } from "../../values/meter.ts";
import type { Invocation } from "../command_line/commands.ts";
import { type Input, limitsOf, wantsDiff } from "../command_line/request.ts";
import { nameOf } from "../reading/inputs.ts";
import { display } from "../terminal/display.ts";
import { CommandError, EXIT } from "../terminal/exit.ts";
import { encode, printDiagnostic, printStderrEscaped } from "../terminal/print.ts";
import { Reporter } from "../terminal/reporter.ts";
import { explainLineEnds } from "../writing/line_ends.ts";
import type { OutputFile } from "../writing/output_file.ts";
import { isUpToDate, writeFiles } from "../writing/write_files.ts";
import { inputsOf, read } from "./operands.ts";

type Diffs = typeof import("../writing/unified_diff.ts");

/** Lists an input that is not formatted. A file is then also added to `stale`. */
function isFormatted(
  machine: Machine,
  input: Input,
  source: Source,
  text: string,
  diffs: Diffs | undefined,
  stale: OutputFile[],
): boolean {
  const file = { path: input === "stdin" ? "-" : input.path, chunks: encode(text) };
  if (input === "stdin" ? text === source.text : isUpToDate(machine, file)) return true;
  printStderrEscaped(`not formatted: ${nameOf(input)}`);
  if (input === "stdin") diffs?.printDiff(file, encode(source.text));
  else {
    diffs?.printDiffsFromDisk(machine, [file]);
    stale.push(file);
  }
  return false;
}

async function rewrite(machine: Machine, input: Input, text: string): Promise<void> {
  const file = input === "stdin" ? undefined : { path: input.path, chunks: encode(text) };
  if (!file) display(text, "text", false);
  else if (!isUpToDate(machine, file)) await writeFiles(machine, [file], "go on");
}

export async function fmt({ flags, operands, color, machine }: Invocation): Promise<number> {
  const diffs = wantsDiff(flags) ? await import("../writing/unified_diff.ts") : undefined;
  const limits = withDefaults(limitsOf(flags));
  let exitCode: number = EXIT.ok;
  const stale: OutputFile[] = [];
  const reporter = new Reporter(flags, color);
  for (const input of inputsOf(machine, operands, reporter.onWarning)) {
    try {
      const meter = new Meter(limits);
      const source = read(machine, input, meter);
      const text = formatSource(source, meter);
      if (!flags.check) await rewrite(machine, input, text);
      else if (!isFormatted(machine, input, source, text, diffs, stale)) exitCode = EXIT.error;
    } catch (error) {
      if (error instanceof CommandError) printStderrEscaped(`error: ${error.message}`);
      else printDiagnostic(toRyanError(error, nameOf(input)), "error", color);
      exitCode = EXIT.error;
    }
  }
  explainLineEnds(machine, stale, color);
  return reporter.hasFailed ? EXIT.error : exitCode;
}
