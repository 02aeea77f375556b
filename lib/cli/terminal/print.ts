import type { DiagnosticFields } from "../../diagnostics/diagnostic.ts";
import { briefReportOf, reportOf, type Severity } from "../../diagnostics/report.ts";
import { escapeControls } from "../../diagnostics/wording.ts";
import { pathWithin, resolve } from "../../loaders/paths.ts";
import { errorCode } from "../../machine/errors.ts";
import type { OutputStream } from "../../machine/machine.ts";
import { thisMachine } from "../../machine/this_machine.ts";
import { CommandError, EXIT } from "../exit.ts";

export function encode(text: string): Uint8Array[] {
  return [new TextEncoder().encode(text)];
}

/** Writes to standard output. A reader that has had enough, as `head` does, ends us quietly. */
export function print(output: string | readonly Uint8Array[]): void {
  try {
    for (const chunk of typeof output === "string" ? encode(output) : output) {
      thisMachine().stdout.write(chunk);
    }
  } catch (error) {
    if (errorCode(error) === "EPIPE") thisMachine().exit(EXIT.ok);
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

export function tellDiagnostic(
  diagnostic: DiagnosticFields,
  severity: Severity,
  color: boolean,
): void {
  const { message, file, notes, frames } = diagnostic;
  const here = `${resolve()}/`;
  const shortened = {
    ...diagnostic,
    // An error does not list its message among its keys.
    message,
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
