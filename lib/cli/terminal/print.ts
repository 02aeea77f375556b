import type { DiagnosticFields } from "../../diagnostics/diagnostic.ts";
import { briefReportOf, reportOf, type Severity } from "../../diagnostics/report.ts";
import { escapeControls } from "../../diagnostics/wording.ts";
import { pathWithin, resolve, sep } from "../../loaders/paths.ts";
import { errorCode } from "../../machine/errors.ts";
import type { OutputStream } from "../../machine/machine.ts";
import { thisMachine } from "../../machine/this_machine.ts";
import { CommandError } from "./exit.ts";

export function encode(text: string): Uint8Array[] {
  return [new TextEncoder().encode(text)];
}

let isStdoutClosed = false;

/**
 * Whether a write has found standard output closed by its reader. Commands that would otherwise run
 * for ever, such as `--watch`, then stop.
 */
export function isOutputClosed(): boolean {
  return isStdoutClosed;
}

/**
 * Writes to standard output. Once the reader has closed the pipe, as `head` does, further output is
 * dropped and the command still finishes with its usual exit code.
 */
export function print(output: string | readonly Uint8Array[]): void {
  if (isStdoutClosed) return;
  try {
    for (const chunk of typeof output === "string" ? encode(output) : output) {
      thisMachine().stdout.write(chunk);
    }
  } catch (error) {
    isStdoutClosed = errorCode(error) === "EPIPE";
    if (isStdoutClosed) return;
    throw new CommandError(`cannot write to standard output: ${(error as Error).message}`);
  }
}

/** Writes a line to standard error. */
export function printStderr(line: string): void {
  try {
    thisMachine().stderr.write(new TextEncoder().encode(line + "\n"));
  } catch { /* There is nowhere left to say so. */ }
}

/** Writes a line that may hold users' text to standard error, with control characters escaped. */
export function printStderrEscaped(line: string): void {
  printStderr(escapeControls(line));
}

export function printTrace(label: string, value: string): void {
  printStderrEscaped(`trace: ${label}: ${value}`);
}

export function usesColor(stream: OutputStream, wanted: boolean): boolean {
  return wanted && !thisMachine().noColor() && stream.isTerminal();
}

/**
 * Makes a path relative to the working directory if it lies below it, and else returns it as it is.
 */
export function shortPath(path: string): string {
  return pathWithin(resolve(), path) || path;
}

/**
 * Adds the `--max-` flag to the message of a limit error. The library knows nothing of flags, so
 * its message names none.
 */
export function withLimitFlag(message: string): string {
  return message.replace(/\b(\w+) limit exceeded: more than \d+ \w+$/, "$& (--max-$1)");
}

/** Shortens the paths in a note or a message. One in quotes is a value, and stays as it is. */
function withShortPaths(text: string): string {
  return ` ${text}`.split(/("(?:[^"\\]|\\.)*")/)
    .map((piece, at) => at % 2 === 1 ? piece : piece.replaceAll(` ${resolve()}${sep}`, " "))
    .join("").slice(1);
}

/** A diagnostic as the command shows it, with short paths and the flags of limits. */
export function diagnosticText(
  diagnostic: DiagnosticFields,
  severity: Severity,
  isColored: boolean,
): string {
  const { message, file, notes, frames, origins } = diagnostic;
  const shortened = {
    ...diagnostic,
    message: withShortPaths(withLimitFlag(message)),
    notes: notes.map(withShortPaths),
    file: shortPath(file),
    frames: frames.map((frame) => ({ ...frame, file: shortPath(frame.file) })),
    origins: origins && {
      ...origins,
      notes: origins.notes.map(withShortPaths),
      test: origins.test && { ...origins.test, file: shortPath(origins.test.file) },
      problems: origins.problems.map((problem) => (
        { ...problem, file: shortPath(problem.file), notes: problem.notes.map(withShortPaths) }
      )),
    },
  };
  return reportOf(shortened, severity, isColored);
}

export function printDiagnostic(
  diagnostic: DiagnosticFields,
  severity: Severity,
  color: boolean,
): void {
  printStderr(diagnosticText(diagnostic, severity, usesColor(thisMachine().stderr, color)));
}

/** Prints a diagnostic that has no location in a source. */
export function printBriefDiagnostic(
  diagnostic: Pick<DiagnosticFields, "message" | "help">,
  severity: Severity,
  color: boolean,
): void {
  printStderr(briefReportOf(diagnostic, severity, usesColor(thisMachine().stderr, color)));
}
