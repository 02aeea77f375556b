import { thisMachine } from "../machine/this_machine.ts";
import { VERSION } from "./command_line/help.ts";
import { JOB_FLAGS, jobOf } from "./command_line/job.ts";
import { parseFlags } from "./command_line/parse.ts";
import { runJob } from "./evaluating/run_job.ts";
import { CommandError, EXIT } from "./exit.ts";
import { print, tell, tellSafely } from "./terminal/print.ts";

type Command = (args: string[]) => Promise<number>;

const SUBCOMMANDS = new Map<string, () => Promise<Command>>([
  ["fmt", async () => (await import("./subcommands/fmt.ts")).fmt],
  ["check", async () => (await import("./subcommands/check.ts")).check],
  ["types", async () => (await import("./subcommands/types.ts")).types],
  ["repl", async () => (await import("./subcommands/repl.ts")).repl],
  ["lsp", async () => (await import("./subcommands/lsp.ts")).lsp],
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
  return flags.watch ? (await import("./evaluating/watch.ts")).watch(job) : runJob(job);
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
