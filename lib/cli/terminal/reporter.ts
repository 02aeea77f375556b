import type { Result } from "../../api/result.ts";
import type { DiagnosticFields } from "../../diagnostics/diagnostic.ts";
import type { Severity } from "../../diagnostics/report.ts";
import { printBriefDiagnostic, printDiagnostic } from "./print.ts";

/** A diagnostic with a place in a source, or one about the command as a whole. */
type Reportable = DiagnosticFields | Pick<DiagnosticFields, "message" | "help">;

/** `pedantic` makes an error of a notice, and so also of a warning. */
interface Strictness {
  strict?: boolean;
  pedantic?: boolean;
}

/** Prints the warnings and notices of one run, as errors if the flags say so. */
export class Reporter {
  hasWarned: boolean = false;
  /** Whether a warning or a notice has been printed as an error. */
  hasFailed: boolean = false;
  readonly isStrict: boolean;
  readonly isPedantic: boolean;

  constructor({ strict = false, pedantic = false }: Strictness, private readonly color: boolean) {
    this.isStrict = strict || pedantic;
    this.isPedantic = pedantic;
  }

  readonly onWarning = (warning: Reportable): void => {
    this.hasWarned = true;
    this.#print(warning, this.isStrict ? "error" : "warning");
  };

  readonly onNotice = (notice: Reportable): void => {
    this.#print(notice, this.isPedantic ? "error" : "notice");
  };

  #print(diagnostic: Reportable, severity: Severity): void {
    this.hasFailed ||= severity === "error";
    if ("file" in diagnostic) printDiagnostic(diagnostic, severity, this.color);
    else printBriefDiagnostic(diagnostic, severity, this.color);
  }
}

/** A program's result, with the reporter of its run. */
export interface ReportedResult extends Result {
  reporter: Reporter;
  /** Whether `--hermetic` has made an import give its default. */
  hasRefusedImport: boolean;
}
