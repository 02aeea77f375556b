import { thisMachine } from "../machine/this_machine.ts";
import { build } from "./build.ts";
import { parseFlags } from "./flags.ts";
import { VERSION } from "./help.ts";
import { JOB_FLAGS, jobOf } from "./job.ts";
import { CommandError, EXIT, print, tell, tellSafely } from "./terminal.ts";

type Command = (args: string[]) => Promise<number>;

const SUBCOMMANDS = new Map<string, () => Promise<Command>>([
  ["fmt", async () => (await import("./commands/fmt.ts")).fmt],
  ["check", async () => (await import("./commands/check.ts")).check],
  ["types", async () => (await import("./commands/types.ts")).types],
  ["repl", async () => (await import("./commands/repl.ts")).repl],
  ["lsp", async () => (await import("./commands/lsp.ts")).lsp],
]);

async function run(args: string[]): Promise<number> {
  const subcommand = await SUBCOMMANDS.get(args[0])?.();
  if (subcommand) return subcommand(args.slice(1));
  const { flags, operands } = await parseFlags(args, JOB_FLAGS);
  if (flags.version) {
    print(`ryan ${VERSION}\n`);
    return EXIT.ok;
  }
  const job = jobOf(flags, operands);
  return flags.watch ? (await import("./watch.ts")).watch(job) : build(job);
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
