import type { Diagnostic, DiagnosticFields } from "./diagnostic.ts";
import { escapeControls } from "./wording.ts";

export type Severity = "error" | "warning" | "notice";

/** How many calls and imports are shown at each end of a long chain. */
const FRAMES_AT_EACH_END = 6;

const STYLES = { error: "1;31", warning: "1;33", notice: "1;36", strong: "1", margin: "1;34" };

function painter(color: boolean): (style: keyof typeof STYLES, text: string) => string {
  return (style, text) => color ? `\x1b[${STYLES[style]}m${text}\x1b[0m` : text;
}

/** A report on something that has no place in a program. */
export function briefReportOf(
  { message, help }: Pick<DiagnosticFields, "message" | "help">,
  severity: Severity,
  color: boolean,
): string {
  const paint = painter(color);
  const heading = paint(severity, severity) + paint("strong", `: ${escapeControls(message)}`);
  return help ? `${heading}\n  ${paint("margin", "=")} help: ${escapeControls(help)}` : heading;
}

/** A diagnostic as lines of text, with no final line break. */
export function reportOf(
  { message, file, line, column, excerpt, notes, help, frames }: DiagnosticFields,
  severity: Severity,
  color: boolean = false,
): string {
  const paint = painter(color);
  const margin = " ".repeat(String(line).length);
  const lines = [
    paint(severity, severity) + paint("strong", `: ${message}`),
    `${margin}${paint("margin", "-->")} ${file}:${line}:${column}`,
  ];
  if (excerpt !== undefined) {
    const [text, carets] = excerpt.split("\n");
    lines.push(
      paint("margin", `${margin} |`),
      `${paint("margin", `${line} |`)} ${text}`.trimEnd(),
      `${paint("margin", `${margin} |`)} ${paint(severity, carets)}`,
    );
  }
  const chain = frames.map((at) => `${at.action} at ${at.file}:${at.line}:${at.column}`);
  const hidden = chain.length - 2 * FRAMES_AT_EACH_END;
  if (hidden > 1) chain.splice(FRAMES_AT_EACH_END, hidden, `… ${hidden} more …`);
  const remarks = [
    ...notes.map((note) => `note: ${note}`),
    ...help === undefined ? [] : [`help: ${help}`],
    ...chain,
  ];
  for (const remark of remarks) lines.push(`${margin} ${paint("margin", "=")} ${remark}`);
  return lines.join("\n");
}

/**
 * Adds a `toString` that gives the report. It is not enumerable, so the object can still be cloned
 * as plain data.
 */
export function withReport<T extends DiagnosticFields>(
  fields: T,
  severity: Severity,
): T & Diagnostic {
  return Object.defineProperty(fields, "toString", { value: () => reportOf(fields, severity) });
}
