import { thisMachine } from "../machine/this_machine.ts";
import { EVALUATE, SUBCOMMANDS } from "./command_line/commands.ts";
import { parseArguments } from "./command_line/parse.ts";
import { CommandError, EXIT } from "./exit.ts";
import { print, tell, tellSafely } from "./terminal/print.ts";
import { VERSION } from "./version.ts";

async function run(args: string[]): Promise<number> {
  const subcommand = Object.hasOwn(SUBCOMMANDS, args[0]) ? SUBCOMMANDS[args[0]] : undefined;
  const command = subcommand ?? EVALUATE;
  const { flags, operands } = parseArguments(
    args.slice(subcommand ? 1 : 0),
    ["help", "no-color", ...command.flags],
  );
  if (flags.help) print((await import("./command_line/help.ts")).helpText());
  else if (flags.version) print(`ryan ${VERSION}\n`);
  else return command.run({ flags, operands, color: !flags["no-color"] });
  return EXIT.ok;
}

export async function main(): Promise<void> {
  const machine = thisMachine();
  if (!machine.enforcesPermissions) {
    tell("ryan: the command line needs Deno, whose permissions it uses; try `npx deno run`.");
    machine.exit(EXIT.usage);
  }
  try {
    machine.exit(await run(machine.args));
  } catch (error) {
    if (!(error instanceof CommandError)) throw error;
    tellSafely(`error: ${error.message}`);
    if (error.exitCode === EXIT.usage) tell("Run with --help for the options.");
    machine.exit(error.exitCode);
  }
}
