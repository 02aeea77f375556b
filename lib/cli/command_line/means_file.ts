import { infoOf } from "../permitted.ts";
import { EVALUATE } from "./commands.ts";
import { type FlagName, FLAGS, PERMISSION_FLAGS } from "./flags.ts";
import { splitArguments } from "./split.ts";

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
