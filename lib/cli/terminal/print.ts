import type { DiagnosticFields } from "../../diagnostics/diagnostic.ts";
import { briefReportOf, reportOf, type Severity } from "../../diagnostics/report.ts";
import { escapeControls } from "../../diagnostics/wording.ts";
import { pathWithin, resolve } from "../../loaders/paths.ts";
import { errorCode } from "../../machine/errors.ts";
import type { OutputStream } from "../../machine/machine.ts";
import { thisMachine } from "../../machine/this_machine.ts";
import { CommandError } from "./exit.ts";

export function encode(text: string): Uint8Array[] {
  return [new TextEncoder().encode(text)];
}

let readerHasLeft = false;

/** Whether the reader of standard output has had enough. A command with no end of its own then stops. */
export function isOutputClosed(): boolean {
  return readerHasLeft;
}

/**
 * Writes to standard output. Once its reader has left, as `head` does, the rest is dropped, and the
 * command still comes to its own exit code.
 */
export function print(output: string | readonly Uint8Array[]): void {
  if (readerHasLeft) return;
  try {
    for (const chunk of typeof output === "string" ? encode(output) : output) {
      thisMachine().stdout.write(chunk);
    }
  } catch (error) {
    readerHasLeft = errorCode(error) === "EPIPE";
    if (readerHasLeft) return;
    throw new CommandError(`cannot write to standard output: ${(error as Error).message}`);
  }
}

/** Writes a line to standard error. */
export function tell(line: string): void {
  try {
    thisMachine().stderr.write(new TextEncoder().encode(line + "\n"));
  } catch { /* There is nowhere left to say so. */ }
}

export function tellSafely(line: string): void {
  tell(escapeControls(line));
}

export function tellTrace(label: string, value: string): void {
  tellSafely(`trace: ${label}: ${value}`);
}

export function usesColor(stream: OutputStream, wanted: boolean): boolean {
  return wanted && !thisMachine().noColor() && stream.isTerminal();
}

/** A path from the working directory, if it lies below it. */
export function shortPath(path: string): string {
  return pathWithin(resolve(), path) || path;
}

/** Names the flag in the message of a limit error. The library's message names none. */
export function withLimitFlag(message: string): string {
  return message.replace(/\b(\w+) limit exceeded: more than \d+ \w+$/, "$& (--max-$1)");
}

export function tellDiagnostic(
  diagnostic: DiagnosticFields,
  severity: Severity,
  color: boolean,
): void {
  const { message, file, notes, frames } = diagnostic;
  const here = `${resolve()}/`;
  const shortened = {
    ...diagnostic,
    message: withLimitFlag(message),
    notes: notes.map((note) => note.startsWith(here) ? note.slice(here.length) : note),
    file: shortPath(file),
    frames: frames.map((frame) => ({ ...frame, file: shortPath(frame.file) })),
  };
  tell(reportOf(shortened, severity, usesColor(thisMachine().stderr, color)));
}

export function tellWithoutPlace(
  problem: Pick<DiagnosticFields, "message" | "help">,
  severity: Severity,
  color: boolean,
): void {
  tell(briefReportOf(problem, severity, usesColor(thisMachine().stderr, color)));
}
