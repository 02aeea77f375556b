import { toFault, WHOLE_MODULE } from "../../diagnostics/fault.ts";
import { Source } from "../../diagnostics/source.ts";
import type { Loader } from "../../loaders/loader.ts";
import { machineLoader } from "../../loaders/system.ts";
import { checkSource, type Finding, findingOf } from "../../tools/checker/checker.ts";
import type { Invocation } from "../command_line/commands.ts";
import type { Input } from "../command_line/request.ts";
import { nameOf } from "../reading/inputs.ts";
import { report } from "./findings.ts";
import { inputsOf, read } from "./operands.ts";

function checkOne(input: Input, loader: Loader): Finding[] {
  try {
    return checkSource(read(input), loader);
  } catch (error) {
    const fault = toFault(error).at(new Source(nameOf(input), ""), WHOLE_MODULE);
    return [findingOf(fault, "unreadable", "error")];
  }
}

export function check(invocation: Invocation): number {
  const { flags, operands, importAccess } = invocation;
  const loader = machineLoader(importAccess(operands));
  const findings = inputsOf(operands).flatMap((input) => checkOne(input, loader))
    .map((finding) => ({
      ...finding,
      severity: flags.strict ? "error" as const : finding.severity,
    }));
  return report(findings, invocation);
}
