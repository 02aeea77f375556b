import { thisMachine } from "../machine/this_machine.ts";
import { applyPermissions } from "./command_line/allowance.ts";
import { EVALUATE, SUBCOMMANDS } from "./command_line/commands.ts";
import { PERMISSION_FLAGS } from "./command_line/flags.ts";
import { parseArguments } from "./command_line/parse.ts";
import { CommandError, EXIT, usageError } from "./exit.ts";
import { print, tell, tellSafely } from "./terminal/print.ts";
import { VERSION } from "./version.ts";

async function run(args: string[]): Promise<number> {
  // Permissions may come first, as they do for Deno.
  const at = args.findIndex((argument) => !argument.startsWith("--allow-"));
  const named = Object.hasOwn(SUBCOMMANDS, args[at]) ? SUBCOMMANDS[args[at]] : undefined;
  const isFile = named?.yieldsToFile &&
    (await import("./command_line/means_file.ts")).meansFile(args[at], args);
  const subcommand = isFile ? undefined : named;
  const command = subcommand ?? EVALUATE;
  const { flags, operands } = parseArguments(
    subcommand ? args.toSpliced(at, 1) : args,
    ["help", "no-color", ...PERMISSION_FLAGS, ...command.flags],
  );
  if (flags.help) print((await import("./command_line/help.ts")).helpText(subcommand && args[at]));
  else if (flags.version) print(`ryan ${VERSION}\n`);
  else if (!subcommand && operands.length > 1 && Object.hasOwn(SUBCOMMANDS, operands[0])) {
    throw usageError(`a subcommand comes before its flags: ryan ${operands[0]} …`);
  } else {
    const importAccess = applyPermissions(flags);
    return command.run({ flags, operands, color: !flags["no-color"], importAccess });
  }
  return EXIT.ok;
}

export async function main(): Promise<void> {
  const machine = thisMachine();
  try {
    const exitCode = await run(machine.args);
    await machine.keepCompiledCode();
    machine.exit(exitCode);
  } catch (error) {
    if (!(error instanceof CommandError)) throw error;
    tellSafely(`error: ${error.message}`);
    if (error.exitCode === EXIT.usage) tell("Run with --help for the options.");
    machine.exit(error.exitCode);
  }
}
