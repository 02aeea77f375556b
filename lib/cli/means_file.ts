import type { Machine } from "../machine/machine.ts";
import { EVALUATE } from "./command_line/commands.ts";
import { type FlagName, FLAGS, PERMISSION_FLAGS } from "./command_line/flags.ts";
import { splitArguments } from "./command_line/split.ts";
import { infoOf } from "./reading/permitted.ts";

/**
 * Whether the subcommand's `name` should be taken as a file to evaluate. That is so if it is the
 * only operand, every flag is one that evaluation accepts, and such a file exists.
 */
export function meansFile(machine: Machine, name: string, args: string[]): boolean {
  const known: FlagName[] = ["no-color", ...PERMISSION_FLAGS, ...EVALUATE.flags];
  const { options, operands } = splitArguments(
    args,
    new Map(known.map((name) => [name, FLAGS[name]])),
  );
  return operands.length === 1 &&
    options.every((option) => known.includes(option.name as FlagName)) &&
    infoOf(machine, name, "target")?.kind === "file";
}
