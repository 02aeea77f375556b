import { toRyanError } from "../../diagnostics/ryan_error.ts";
import { formatSource } from "../../tools/formatter/program.ts";
import type { Invocation } from "../command_line/commands.ts";
import { type Input, wantsDiff } from "../command_line/job.ts";
import { nameOf } from "../evaluating/inputs.ts";
import { CommandError, EXIT } from "../exit.ts";
import { display } from "../terminal/display.ts";
import { encode, tellDiagnostic, tellSafely } from "../terminal/print.ts";
import { isUpToDate, writeFiles } from "../writing/write_files.ts";
import { inputsOf, read } from "./operands.ts";

type Diffs = typeof import("../writing/unified_diff.ts");

function isFormatted(input: Input, diffs: Diffs | undefined): boolean {
  const source = read(input);
  const text = formatSource(source);
  const file = { path: input === "stdin" ? "-" : input.path, chunks: encode(text) };
  if (input === "stdin" ? text === source.text : isUpToDate(file)) return true;
  tellSafely(`not formatted: ${nameOf(input)}`);
  if (input === "stdin") diffs?.printDiff(file, encode(source.text));
  else diffs?.printDiffsFromDisk([file]);
  return false;
}

async function rewrite(input: Input): Promise<void> {
  const text = formatSource(read(input));
  const file = input === "stdin" ? undefined : { path: input.path, chunks: encode(text) };
  if (!file) display(text, "text", false);
  else if (!isUpToDate(file)) await writeFiles([file], "go on");
}

export async function fmt({ flags, operands, color }: Invocation): Promise<number> {
  const diffs = wantsDiff(flags) ? await import("../writing/unified_diff.ts") : undefined;
  let exitCode: number = EXIT.ok;
  for (const input of inputsOf(operands)) {
    try {
      if (!flags.check) await rewrite(input);
      else if (!isFormatted(input, diffs)) exitCode = EXIT.fault;
    } catch (error) {
      if (error instanceof CommandError) tellSafely(`error: ${error.message}`);
      else tellDiagnostic(toRyanError(error, nameOf(input)), "error", color);
      exitCode = EXIT.fault;
    }
  }
  return exitCode;
}
