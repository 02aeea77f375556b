import type { DiagnosticFields } from "../../diagnostics/diagnostic.ts";
import type { Path } from "../../diagnostics/fault.ts";
import { showQuotes } from "../../diagnostics/quotes.ts";
import { atPath, escapeControls, oneOf, quoted } from "../../diagnostics/wording.ts";
import { isAbsolute, relative, resolve, sep } from "../../loaders/paths.ts";
import type { Finding } from "../../tools/checker/checker.ts";
import type { Invocation } from "../command_line/commands.ts";
import { githubReport } from "../reports/github.ts";
import { junitReport } from "../reports/junit.ts";
import type { FindingRecord, Report } from "../reports/report.ts";
import { sarifReport } from "../reports/sarif.ts";
import { display } from "../terminal/display.ts";
import { EXIT, usageError } from "../terminal/exit.ts";
import { print, printDiagnostic, shortPath, withLimitFlag } from "../terminal/print.ts";

type Reported = Finding & { path?: Path };

/** A finding for each wrong value, at its origin, which may be in a file that is only imported. */
function atOrigins(finding: Reported & DiagnosticFields): Reported[] {
  return finding.origins?.problems.map((
    { file, line = 1, column = 1, path, message, help },
    at,
  ) => ({
    ...finding,
    file,
    line,
    column,
    message: at === 0 ? finding.message : escapeControls(showQuotes(atPath(path, message))),
    help: finding.origins!.problems.length > 1 ? help : finding.help,
  })) ?? [finding];
}

export function recordsOf(finding: Reported & DiagnosticFields): FindingRecord[] {
  return atOrigins(finding).map((
    { file, line, column, severity, rule, message, help = null, path },
  ) => ({ file, line, column, severity, rule, message: withLimitFlag(message), help, path }));
}

function jsonReport({ findings }: Report): string {
  return `${JSON.stringify(findings, null, 2)}\n`;
}

const WRITERS: Record<string, (report: Report) => string> = {
  json: jsonReport,
  github: githubReport,
  sarif: sarifReport,
  junit: junitReport,
};

/** The most problems of one document that `--report` lists. */
export const MAX_REPORTED = 1000;

/** A function that prints a report in the format of `--report`, if that flag is given. */
export function reportPrinter(flags: Invocation["flags"]): ((report: Report) => void) | undefined {
  const { report: format, json } = flags;
  if (format === undefined) return undefined;
  if (json) throw usageError("--json and --report exclude each other");
  if (!Object.hasOwn(WRITERS, format)) {
    throw usageError(`--report takes ${oneOf(Object.keys(WRITERS))}, not ${quoted(format)}`);
  }
  const relocated = <One extends { file: string }>(one: One): One => ({
    ...one,
    file: isAbsolute(one.file) ? relative(resolve(), one.file).replaceAll(sep, "/") : one.file,
  });
  return ({ tool, findings, passed }) =>
    print(
      WRITERS[format]({ tool, findings: findings.map(relocated), passed: passed?.map(relocated) }),
    );
}

/** Prints findings for people, or with `--json` or `--report` for programs, and gives the exit code. */
export function report(tool: string, findings: Reported[], { flags, color }: Invocation): number {
  const printReport = reportPrinter(flags);
  if (printReport) printReport({ tool, findings: findings.flatMap(recordsOf) });
  else if (flags.json) {
    const records = findings.flatMap(recordsOf).map((one) => ({
      ...one,
      file: shortPath(one.file),
    }));
    display(jsonReport({ tool, findings: records }), "json", false);
  } else for (const finding of findings) printDiagnostic(finding, finding.severity, color);
  return findings.some(({ severity }) => severity === "error") ? EXIT.error : EXIT.ok;
}
