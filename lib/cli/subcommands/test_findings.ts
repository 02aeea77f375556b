// What `ryan test --report` prints: a finding for each failure, at its origin.
import { describeFault, type DiagnosticFields } from "../../diagnostics/diagnostic.ts";
import { Fault, type Place } from "../../diagnostics/fault.ts";
import { atPath, clip, escapeControls } from "../../diagnostics/wording.ts";
import type { Failure } from "../../tools/tester/test_file.ts";
import type { Report } from "../reports/report.ts";
import { recordsOf } from "./findings.ts";
import type { TestListener } from "./test_report.ts";

export class TestFindings implements TestListener {
  passed = 0;
  failed = 0;
  filteredOut = 0;
  readonly #report: Required<Report> = { tool: "test", findings: [], passed: [] };
  #file = "";

  constructor(private readonly printReport: (report: Report) => void) {}

  startFile(file: string): void {
    this.#file = escapeControls(file);
  }

  #add(error: DiagnosticFields, test: string): void {
    const finding = { ...error, severity: "error" as const, rule: "test", start: 0, end: 0 };
    for (const record of recordsOf(finding)) this.#report.findings.push({ ...record, test });
  }

  addBrokenFile(file: string, error: DiagnosticFields): void {
    this.failed++;
    this.#add(error, escapeControls(file));
  }

  addTest(name: string, failure: Failure | undefined): void {
    const test = escapeControls(clip(name, 500));
    if (!failure) {
      this.passed++;
      return void this.#report.passed.push({ file: this.#file, test });
    }
    this.failed++;
    for (const error of errorsOf(failure)) this.#add(error, test);
  }

  finish(): void {
    this.printReport(this.#report);
  }
}

/** Each difference is a finding of its own, at the origin of the value that differs. */
function errorsOf(failure: Failure): DiagnosticFields[] {
  if ("error" in failure) {
    const { expectedText: text } = failure;
    const error = describeFault(failure.error);
    const lead = text === undefined ? "" : `expected an error that contains ${text}, but got: `;
    return [{ ...error, message: escapeControls(lead) + error.message }];
  }
  const at = (place: Place, message: string): DiagnosticFields =>
    describeFault(new Fault("eval", message, { quotesNothing: true }).at(place.source, place));
  const { differences: { listed, hasMore }, isTraced } = failure;
  const errors = listed.map(({ path, actual = "nothing", expected = "nothing", place }) =>
    at(
      isTraced && place && !place.source.secret ? place : failure.place,
      atPath(path, `expected ${expected}, got ${actual}`),
    )
  );
  const rest = errors.length > 0 ? "there are more differences" : "the result is not as expected";
  return hasMore || errors.length === 0 ? [...errors, at(failure.place, rest)] : errors;
}
