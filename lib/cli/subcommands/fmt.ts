import { toRyanError } from "../../diagnostics/ryan_error.ts";
import { formatSource } from "../../tools/formatter/program.ts";
import type { Invocation } from "../command_line/commands.ts";
import type { Input } from "../command_line/job.ts";
import { nameOf } from "../evaluating/inputs.ts";
import { CommandError, EXIT } from "../exit.ts";
import { display } from "../terminal/display.ts";
import { encode, tellDiagnostic, tellSafely } from "../terminal/print.ts";
import { isUpToDate, writeFiles } from "../writing/write_files.ts";
import { inputsOf, read } from "./operands.ts";

/** Whether all is well with one input. */
function formatOne(input: Input, onlyCheck: boolean): boolean {
  const source = read(input);
  const text = formatSource(source);
  const file = input === "stdin" ? undefined : { path: input.path, chunks: encode(text) };
  if (onlyCheck) {
    const isFormatted = file ? isUpToDate(file) : text === source.text;
    if (!isFormatted) tellSafely(`not formatted: ${nameOf(input)}`);
    return isFormatted;
  }
  if (!file) display(text, "text", false);
  else if (!isUpToDate(file)) writeFiles([file]);
  return true;
}

export function fmt({ flags, operands, color }: Invocation): number {
  const outcomes = inputsOf(operands).map((input) => {
    try {
      return formatOne(input, flags.check ?? false);
    } catch (error) {
      if (error instanceof CommandError) tellSafely(`error: ${error.message}`);
      else tellDiagnostic(toRyanError(error, nameOf(input)), "error", color);
      return false;
    }
  });
  return outcomes.every(Boolean) ? EXIT.ok : EXIT.fault;
}
