import { EVALUATE } from "./command_line/commands.ts";
import { type FlagName, FLAGS, PERMISSION_FLAGS } from "./command_line/flags.ts";
import { splitArguments } from "./command_line/split.ts";
import { infoOf } from "./reading/permitted.ts";

/** Whether `args` only ask to evaluate a file that has the name of this subcommand. */
export function meansFile(name: string, args: string[]): boolean {
  const known: FlagName[] = ["no-color", ...PERMISSION_FLAGS, ...EVALUATE.flags];
  const { options, operands } = splitArguments(
    args,
    new Map(known.map((name) => [name, FLAGS[name]])),
  );
  return operands.length === 1 &&
    options.every((option) => known.includes(option.name as FlagName)) &&
    infoOf(name, "target")?.kind === "file";
}
