import type { DiagnosticFields } from "../../diagnostics/diagnostic.ts";
import type { Path } from "../../diagnostics/fault.ts";
import { showQuotes } from "../../diagnostics/quotes.ts";
import { atPath, escapeControls } from "../../diagnostics/wording.ts";
import type { Finding } from "../../tools/checker/checker.ts";
import type { Invocation } from "../command_line/commands.ts";
import { display } from "../terminal/display.ts";
import { EXIT } from "../terminal/exit.ts";
import { printDiagnostic, shortPath, withLimitFlag } from "../terminal/print.ts";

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

/** Prints findings for people, or with `--json` for programs, and gives the exit code. */
export function report(
  findings: Reported[],
  { flags, color }: Invocation,
): number {
  if (flags.json) {
    const records = findings.flatMap(atOrigins).map((
      { file, line, column, severity, rule, message, help = null, path },
    ) => (
      {
        file: shortPath(file),
        line,
        column,
        severity,
        rule,
        message: withLimitFlag(message),
        help,
        path,
      }
    ));
    display(JSON.stringify(records, null, 2) + "\n", "json", false);
  } else {
    for (const finding of findings) printDiagnostic(finding, finding.severity, color);
  }
  return findings.some(({ severity }) => severity === "error") ? EXIT.error : EXIT.ok;
}
