// The flags of `ryan validate` that are about policies.
import { toFault, WHOLE_MODULE } from "../../diagnostics/fault.ts";
import { Source } from "../../diagnostics/source.ts";
import { quoted } from "../../diagnostics/wording.ts";
import { NO_FILE } from "../../eval/modules/loading.ts";
import { isStandardPath } from "../../eval/modules/standard_modules.ts";
import { Policy } from "../../tools/policy/policy.ts";
import type { Invocation } from "../command_line/commands.ts";
import { Inputs } from "../reading/inputs.ts";
import { infoOf } from "../reading/permitted.ts";
import { usageError } from "../terminal/exit.ts";
import type { TypeFile } from "./type_file.ts";

export function checkPolicyFlags(flags: Invocation["flags"]): void {
  for (const flag of ["no-schema", "group-depth"] as const) {
    if (flags[flag] !== undefined && !flags.policy) throw usageError(`--${flag} needs a --policy`);
  }
  for (const flag of flags["no-schema"] ? ["type", "refs"] as const : []) {
    if (flags[flag] !== undefined) throw usageError(`--${flag} needs a SCHEMA`);
  }
  groupDepthOf(flags);
}

export function groupDepthOf({ "group-depth": depth = "0" }: Invocation["flags"]): number {
  if (/^\d+$/.test(depth)) return Number(depth);
  throw usageError(`--group-depth takes a number of folders, not ${quoted(depth)}`);
}

/** Evaluates each `--policy` once. It throws a fault if one fails, or is no policy. */
export function loadPolicies(
  file: TypeFile,
  { flags, machine, importAccess }: Invocation,
): Policy[] {
  return [...new Set(flags.policy)].map((path) => {
    const inputs = new Inputs(machine, importAccess());
    const evaluation = file.startPolicyEvaluation(inputs);
    const isStandard = isStandardPath(path) && !infoOf(machine, path, "target");
    try {
      const source = isStandard
        ? new Source(NO_FILE, `import ${JSON.stringify(path)}`)
        : inputs.open({ path }, evaluation.meter);
      return new Policy(source, evaluation);
    } catch (error) {
      const fault = toFault(error).at(new Source(path, ""), WHOLE_MODULE);
      if (path.startsWith("std:")) fault.help ??= "the standard policy is std:kubernetes";
      throw fault;
    }
  });
}
