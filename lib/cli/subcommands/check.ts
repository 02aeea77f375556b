import { toFault, WHOLE_MODULE } from "../../diagnostics/fault.ts";
import { Source } from "../../diagnostics/source.ts";
import type { Loader } from "../../loaders/loader.ts";
import { machineLoader } from "../../loaders/system.ts";
import { checkSource, type Finding, findingOf } from "../../tools/checker.ts";
import type { Invocation } from "../command_line/commands.ts";
import type { Input } from "../command_line/job.ts";
import { nameOf } from "../evaluating/inputs.ts";
import { EXIT } from "../exit.ts";
import { print, shortPath, tellDiagnostic } from "../terminal/print.ts";
import { inputsOf, read } from "./operands.ts";

function checkOne(input: Input, loader: Loader): Finding[] {
  try {
    return checkSource(read(input), loader);
  } catch (error) {
    const fault = toFault(error).at(new Source(nameOf(input), ""), WHOLE_MODULE);
    return [findingOf(fault, "unreadable", "error")];
  }
}

export function check({ flags, operands, color, importAccess }: Invocation): number {
  const loader = machineLoader(importAccess(operands));
  const findings = inputsOf(operands).flatMap((input) => checkOne(input, loader))
    .map((finding) => ({
      ...finding,
      severity: flags.strict ? "error" as const : finding.severity,
    }));
  if (flags.json) {
    const records = findings.map(({ file, line, column, severity, rule, message, help = null }) => (
      { file: shortPath(file), line, column, severity, rule, message, help }
    ));
    print(JSON.stringify(records, null, 2) + "\n");
  } else {
    for (const finding of findings) tellDiagnostic(finding, finding.severity, color);
  }
  return findings.some(({ severity }) => severity === "error") ? EXIT.fault : EXIT.ok;
}
