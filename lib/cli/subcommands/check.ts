import { Files } from "../../analysis/files.ts";
import { toFault, WHOLE_MODULE } from "../../diagnostics/fault.ts";
import { Source } from "../../diagnostics/source.ts";
import { machineLoader } from "../../loaders/system.ts";
import type { Machine } from "../../machine/machine.ts";
import { checkSource, type Finding, findingOf } from "../../tools/checker/checker.ts";
import { Meter } from "../../values/meter.ts";
import type { Invocation } from "../command_line/commands.ts";
import { type Input, limitsOf } from "../command_line/request.ts";
import { LIBRARIES } from "../evaluating/deferred_libraries.ts";
import { nameOf } from "../reading/inputs.ts";
import { EXIT } from "../terminal/exit.ts";
import { Reporter } from "../terminal/reporter.ts";
import { report } from "./findings.ts";
import { inputsOf, read } from "./operands.ts";

function checkOne(machine: Machine, input: Input, files: Files): Finding[] {
  try {
    return checkSource(read(machine, input, new Meter(files.reading.limits)), files);
  } catch (error) {
    const fault = toFault(error).at(new Source(nameOf(input), ""), WHOLE_MODULE);
    return [findingOf(fault, "unreadable", "error")];
  }
}

export function check(invocation: Invocation): number {
  const { flags, operands, machine, importAccess } = invocation;
  const files = new Files(machineLoader(importAccess(operands)), LIBRARIES, {}, limitsOf(flags));
  const reporter = new Reporter(flags, invocation.color);
  const findings = inputsOf(machine, operands, reporter.onWarning).flatMap((input) =>
    checkOne(machine, input, files)
  )
    .map((finding) => ({
      ...finding,
      severity: reporter.isStrict ? "error" as const : finding.severity,
    }));
  const exitCode = report("check", findings, invocation);
  return reporter.hasFailed ? EXIT.error : exitCode;
}
