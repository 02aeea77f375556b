// The entry point of the `ryan` command. It parses the command line and runs the chosen command.
import { thisMachine } from "../machine/this_machine.ts";
import {
  EVALUATE,
  type Invocation,
  isSubcommand,
  type SubcommandName,
  SUBCOMMANDS,
} from "./command_line/commands.ts";
import { PERMISSION_FLAGS } from "./command_line/flags.ts";
import { parseArguments } from "./command_line/parse.ts";
import { applyPermissions } from "./command_line/permissions.ts";
import { requestOf } from "./command_line/request.ts";
import { VERSION } from "./command_line/version.ts";
import { runRequest } from "./evaluating/run_request.ts";
import { CommandError, EXIT, usageError } from "./terminal/exit.ts";
import { print, printStderr, printStderrEscaped } from "./terminal/print.ts";

/** The module of a subcommand exports a function of the same name, which returns the exit code. */
type Runner<Name extends string> = Record<
  Name,
  (invocation: Invocation) => number | Promise<number>
>;

/**
 * A subcommand's module is loaded only when it runs, so that it does not slow the others' start.
 */
const RUNNERS: { [Name in SubcommandName]: () => Promise<Runner<Name>> } = {
  explain: () => import("./subcommands/explain.ts"),
  fmt: () => import("./subcommands/fmt.ts"),
  check: () => import("./subcommands/check.ts"),
  test: () => import("./subcommands/test.ts"),
  types: () => import("./subcommands/types.ts"),
  validate: () => import("./subcommands/validate.ts"),
  schema: () => import("./subcommands/schema.ts"),
  convert: () => import("./subcommands/convert.ts"),
  repl: () => import("./subcommands/repl.ts"),
  lsp: () => import("./subcommands/lsp.ts"),
};

async function runSubcommand<Name extends SubcommandName>(
  name: Name,
  invocation: Invocation,
): Promise<number> {
  const runner: Runner<Name> = await RUNNERS[name]();
  return runner[name](invocation);
}

/** `first` is the argument in a subcommand's place, which has been taken for a file. */
async function evaluate(invocation: Invocation, first: string): Promise<number> {
  const request = requestOf(invocation);
  const operands = isSubcommand(first) && SUBCOMMANDS[first].yieldsToFile?.operands;
  if (operands) {
    request.helpOnFailure = `this evaluated the file named ${first}; ` +
      `for the subcommand, write \`ryan ${first} ${operands}\``;
  }
  return request.watch
    ? (await import("./evaluating/watch.ts")).watch(request)
    : runRequest(request);
}

/** The subcommand that an argument names, unless it means a file. */
async function subcommandOf(name: string, args: string[]): Promise<SubcommandName | undefined> {
  if (!isSubcommand(name)) return undefined;
  const isFile = SUBCOMMANDS[name].yieldsToFile &&
    (await import("./means_file.ts")).meansFile(thisMachine(), name, args);
  return isFile ? undefined : name;
}

async function run(args: string[]): Promise<number> {
  // Permissions may come first, as they do for Deno.
  const at = args.findIndex((argument) => !argument.startsWith("--allow-"));
  const subcommand = await subcommandOf(args[at], args);
  const command = subcommand ? SUBCOMMANDS[subcommand] : EVALUATE;
  const { flags, operands } = parseArguments(
    subcommand ? args.toSpliced(at, 1) : args,
    ["help", "no-color", ...PERMISSION_FLAGS, ...command.flags],
  );
  if (flags.help) print((await import("./command_line/help.ts")).helpText(subcommand));
  else if (flags.version) print(`ryan ${VERSION}\n`);
  else if (!subcommand && operands.length > 1 && isSubcommand(operands[0])) {
    throw usageError(`a subcommand comes before its flags: ryan ${operands[0]} …`);
  } else {
    const invocation = {
      flags,
      operands,
      color: !flags["no-color"],
      ...applyPermissions(flags, thisMachine()),
    };
    return subcommand ? runSubcommand(subcommand, invocation) : evaluate(invocation, args[at]);
  }
  return EXIT.ok;
}

export async function main(): Promise<void> {
  const machine = thisMachine();
  try {
    const exitCode = await run(machine.args);
    await machine.saveCodeCache();
    machine.exit(exitCode);
  } catch (error) {
    if (!(error instanceof CommandError)) throw error;
    printStderrEscaped(`error: ${error.message}`);
    if (error.exitCode === EXIT.usage) printStderr("Run with --help for the options.");
    machine.exit(error.exitCode);
  }
}
