import type { Diagnostic, DiagnosticFields } from "./diagnostic.ts";
import { showQuotes } from "./quotes.ts";
import { atPath, escapeControls, plural } from "./wording.ts";

export type Severity = "error" | "warning" | "notice";

/** How many calls and imports are shown at each end of a long chain. */
const FRAMES_AT_EACH_END = 6;

const STYLES = {
  error: "1;31",
  warning: "1;33",
  notice: "1;36",
  note: "1;32",
  strong: "1",
  margin: "1;34",
};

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

type Paint = ReturnType<typeof painter>;

/** One place of a report: a heading, the source there, and the remarks below it. */
interface Section {
  label: Severity | "note";
  message: string;
  file: string;
  line: number | undefined;
  column: number | undefined;
  excerpt: string | undefined;
  remarks: string[];
}

/** The lines that show a place: its file, line and column, the excerpt, and then any remarks. */
export function placeLines(
  { label, file, line, column, excerpt, remarks }: Omit<Section, "message">,
  color: boolean,
): string[] {
  const paint = painter(color);
  const margin = " ".repeat(String(line ?? 1).length);
  const position = line === undefined ? "" : `:${line}:${column}`;
  const lines = [`${margin}${paint("margin", "-->")} ${file}${position}`];
  if (excerpt !== undefined) {
    const [text, carets] = excerpt.split("\n");
    lines.push(
      paint("margin", `${margin} |`),
      `${paint("margin", `${line} |`)} ${text}`.trimEnd(),
      `${paint("margin", `${margin} |`)} ${paint(label, carets)}`,
    );
  }
  return [...lines, ...remarks.map((remark) => `${margin} ${paint("margin", "=")} ${remark}`)];
}

function headingOf({ label, message }: Section, paint: Paint): string {
  return paint(label, label) + paint("strong", `: ${message}`);
}

function remarksOf(notes: readonly string[], help: string | undefined): string[] {
  return [...notes.map((note) => `note: ${note}`), ...help === undefined ? [] : [`help: ${help}`]];
}

/** A line for each call and import. The middle of a long chain is left out. */
export function chainOf(frames: Diagnostic["frames"]): string[] {
  const chain = frames.map((at) => `${at.action} at ${at.file}:${at.line}:${at.column}`);
  const hidden = chain.length - 2 * FRAMES_AT_EACH_END;
  if (hidden > 1) chain.splice(FRAMES_AT_EACH_END, hidden, `… ${hidden} more …`);
  return chain;
}

/** A validator may report any number of problems. */
const PROBLEMS_SHOWN = 20;

/** A section for each wrong value at its origin, and then one for the place that tested them. */
function originSections(fields: DiagnosticFields, label: Severity): Section[] {
  const { problems, notes, remainder, isTested, test = fields } = fields.origins!;
  const sections = problems.slice(0, PROBLEMS_SHOWN).map((problem, at): Section => ({
    ...problem,
    label,
    message: at === 0
      ? fields.message
      : escapeControls(showQuotes(atPath(problem.path, problem.message))),
    remarks: remarksOf(problem.notes, problem.help),
  }));
  const others = problems.length - sections.length;
  const count = others > 0 ? `and ${plural(others, "more problem")}` : remainder;
  const { file, line, column, excerpt } = test;
  const closing = [
    ...remarksOf(count ? [count, ...notes] : notes, undefined),
    ...chainOf(fields.frames),
  ];
  const last = sections.at(-1)!;
  if (isTested && (file !== last.file || line !== last.line)) {
    const message = "the value is tested here";
    return [...sections, { label: "note", message, file, line, column, excerpt, remarks: closing }];
  }
  if (isTested) last.remarks.push(`note: the value is tested at ${file}:${line}:${column}`);
  last.remarks.push(...closing);
  return sections;
}

/** A diagnostic as lines of text, with no final line break. */
export function reportOf(
  fields: DiagnosticFields,
  severity: Severity,
  color: boolean = false,
): string {
  const { message, file, line, column, excerpt, notes, help, frames } = fields;
  const remarks = [...remarksOf(notes, help), ...chainOf(frames)];
  const sections = fields.origins
    ? originSections(fields, severity)
    : [{ label: severity, message, file, line, column, excerpt, remarks }];
  return sections.flatMap((section, at) => {
    const previous = sections[at - 1];
    const isRepeated = previous?.file === section.file && previous.line === section.line &&
      previous.excerpt === section.excerpt;
    const shown = isRepeated ? { ...section, excerpt: undefined } : section;
    return [headingOf(section, painter(color)), ...placeLines(shown, color)];
  }).join("\n");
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
