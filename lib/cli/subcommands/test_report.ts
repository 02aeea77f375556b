// What `ryan test` prints: a line for each test as it ends, then the failures, then the totals.
import { describeFault, type DiagnosticFields } from "../../diagnostics/diagnostic.ts";
import { excerptOf } from "../../diagnostics/excerpt.ts";
import type { Place } from "../../diagnostics/fault.ts";
import { briefReportOf, placeLines } from "../../diagnostics/report.ts";
import { clip, escapeControls, plural } from "../../diagnostics/wording.ts";
import { printablePath } from "../../tools/explain/path.ts";
import type { Difference, Differences } from "../../tools/tester/differences.ts";
import type { Failure } from "../../tools/tester/test_file.ts";
import { diagnosticText, print, shortPath, withLimitFlag } from "../terminal/print.ts";

const STYLES = { good: "32", bad: "31", faint: "90", strong: "1", banner: "1;37;41" };

const MAX_NAME_LENGTH = 500;

/** Further differences of a test name their origins without showing the source. */
const EXCERPTS_SHOWN = 5;

function printableName(name: string): string {
  return escapeControls(clip(name, MAX_NAME_LENGTH));
}

/** A variable has no line or column. */
function locationOf({ source, start }: Place): { file: string; line?: number; column?: number } {
  if (source.secret) return { file: escapeControls(source.name) };
  return { file: escapeControls(shortPath(source.name)), ...source.position(start) };
}

/** What is told of each test as it ends. */
export type TestListener = Omit<TestReport, never>;

export class TestReport {
  passed = 0;
  failed = 0;
  filteredOut = 0;
  /** The failures that are kept for the end. */
  readonly #failures: { title: string; text: string }[] = [];

  /** Failures are kept for the end only until their text has filled `room` bytes. */
  constructor(private readonly color: boolean, private room: number) {}

  #paint(style: keyof typeof STYLES, text: string): string {
    return this.color ? `\x1b[${STYLES[style]}m${text}\x1b[0m` : text;
  }

  startFile(file: string, count: number): void {
    const line = `running ${plural(count, "test")} from ${escapeControls(file)}`;
    print(`${this.#paint("faint", line)}\n`);
  }

  /** A file that gives no tests to run counts as one failure. */
  addBrokenFile(file: string, error: DiagnosticFields): void {
    const title = escapeControls(file);
    this.#addFailure(title, title, () => diagnosticText(error, "error", this.color));
  }

  addTest(name: string, failure: Failure | undefined): void {
    const shown = printableName(name);
    if (!failure) {
      this.passed++;
      return print(`${shown} ... ${this.#paint("good", "ok")}\n`);
    }
    const { file, line, column } = locationOf(failure.place);
    const where = line === undefined ? file : `${file}:${line}:${column}`;
    const title = `${shown} ${this.#paint("faint", `=> ${where}`)}`;
    this.#addFailure(shown, title, () => this.#textOf(failure));
  }

  #addFailure(name: string, title: string, describe: () => string): void {
    this.failed++;
    print(`${name} ... ${this.#paint("bad", "FAILED")}\n`);
    if (this.room <= 0) return;
    const text = describe();
    this.room -= title.length + text.length;
    this.#failures.push({ title, text });
  }

  #textOf(failure: Failure): string {
    if ("differences" in failure) return this.#differences(failure.differences, failure.isTraced);
    const { error, expectedText } = failure;
    const text = diagnosticText(describeFault(error), "error", this.color);
    if (expectedText === undefined) return text;
    const found = error.kind === "limit" ? "a limit never counts as one" : "got this one";
    return `${
      this.#heading(`expected an error that contains ${expectedText}, but ${found}`)
    }\n${text}`;
  }

  #heading(message: string): string {
    return briefReportOf({ message, help: undefined }, "error", this.color);
  }

  #differences({ listed, hasMore, limit }: Differences, isTraced: boolean): string {
    const notes = [
      hasMore && `only the first ${listed.length} differences are shown`,
      limit && `the search for differences has stopped: ${withLimitFlag(limit.message)}`,
      !isTraced && "origins are not shown, because tracing the test has passed a limit",
    ].flatMap((note) => note ? [`note: ${note}`] : []);
    const blocks = listed.map((one, at) =>
      this.#difference(isTraced ? one : { ...one, place: undefined }, at < EXCERPTS_SHOWN)
    );
    return [this.#heading("the result is not as expected"), ...blocks, ...notes].join("\n\n");
  }

  #difference({ path, actual, expected, place, note }: Difference, hasExcerpt: boolean): string {
    const shown = (value: string | undefined): string => escapeControls(value ?? "(missing)");
    const lines = [
      this.#paint("strong", printablePath(path) || "the result"),
      this.#paint("bad", `- actual:   ${shown(actual)}`),
      this.#paint("good", `+ expected: ${shown(expected)}`),
      ...note ? [`note: ${note}`] : [],
    ];
    if (place) {
      const { file, line, column } = locationOf(place);
      const excerpt = hasExcerpt && line !== undefined ? excerptOf(place) : undefined;
      const section = { label: "note" as const, file, line, column, excerpt, remarks: [] };
      lines.push(...placeLines(section, this.color));
    }
    return lines.map((line) => `  ${line}`).join("\n");
  }

  finish(): void {
    const { passed, failed, filteredOut } = this;
    if (this.#failures.length > 0) {
      print(`\n${this.#banner("ERRORS")}\n`);
      for (const { title, text } of this.#failures) print(`\n${title}\n${text}\n`);
      print(`\n${this.#banner("FAILURES")}\n\n`);
      for (const { title } of this.#failures) print(`${title}\n`);
    }
    const unlisted = failed - this.#failures.length;
    if (unlisted > 0) print(`${plural(unlisted, "failure")} not described (--max-output)\n`);
    const totals = `${passed} passed, ${failed} failed`;
    const lines = [
      ...passed + failed > 0 ? [""] : [],
      ...filteredOut > 0 ? [this.#paint("faint", `${filteredOut} filtered out`)] : [],
      this.#paint(failed === 0 && passed > 0 ? "good" : "bad", totals),
    ];
    print(`${lines.join("\n")}\n`);
  }

  #banner(word: string): string {
    return this.color ? this.#paint("banner", ` ${word} `) : word;
  }
}
