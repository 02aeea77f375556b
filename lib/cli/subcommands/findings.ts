import type { Path } from "../../diagnostics/fault.ts";
import type { Finding } from "../../tools/checker/checker.ts";
import type { Invocation } from "../command_line/commands.ts";
import { display } from "../terminal/display.ts";
import { EXIT } from "../terminal/exit.ts";
import { printDiagnostic, shortPath, withLimitFlag } from "../terminal/print.ts";

/** Prints findings for people, or with `--json` for programs, and gives the exit code. */
export function report(
  findings: (Finding & { path?: Path })[],
  { flags, color }: Invocation,
): number {
  if (flags.json) {
    const records = findings.map((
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
