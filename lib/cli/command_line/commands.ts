import { runJob } from "../evaluating/run_job.ts";
import type { ImportAccess } from "./allowance.ts";
import { EVALUATION_FLAGS, type FlagName, type Flags, LIMIT_FLAGS } from "./flags.ts";
import { jobOf } from "./job.ts";

/** What a command is given. */
export interface Invocation {
  flags: Flags;
  operands: string[];
  color: boolean;
  importAccess: ImportAccess;
}

export interface Command {
  usage: string;
  summary: string;
  /** Beside `--help`, `--no-color` and the permissions. */
  flags: readonly FlagName[];
  /**
   * Set on a subcommand that came after the first release, when its name could only mean a file. As
   * the only operand, the name still means a regular file that has it.
   */
  yieldsToFile?: true;
  /** Gives the exit code. It loads its own code, so that no command waits for another's. */
  run(invocation: Invocation): Promise<number>;
}

export const EVALUATE: Command = {
  usage: "[OPTIONS] [FILE]",
  summary: "evaluate FILE, or else standard input",
  flags: [...EVALUATION_FLAGS, "version"],
  async run(invocation) {
    const job = jobOf(invocation);
    return job.watch ? (await import("../evaluating/watch.ts")).watch(job) : runJob(job);
  },
};

export const SUBCOMMANDS: Readonly<Record<string, Command>> = {
  fmt: {
    usage: "[OPTIONS] PATH...",
    summary: "format files, folders or - in the one style",
    flags: ["check", "diff", ...LIMIT_FLAGS],
    run: async (invocation) => (await import("../subcommands/fmt.ts")).fmt(invocation),
  },
  check: {
    usage: "[--strict] [--json] PATH...",
    summary: "find mistakes, without evaluating",
    flags: ["strict", "json"],
    run: async (invocation) => (await import("../subcommands/check.ts")).check(invocation),
  },
  types: {
    usage: "[OPTIONS] FILE",
    summary: "print FILE's type aliases as TypeScript",
    flags: ["bigint", "env", ...LIMIT_FLAGS],
    run: async (invocation) => (await import("../subcommands/types.ts")).types(invocation),
  },
  validate: {
    usage: "[OPTIONS] SCHEMA PATH...",
    summary: "check data files against a type of SCHEMA",
    yieldsToFile: true,
    flags: ["type", "from", "json", "yaml-version", "yaml-tags", "env", ...LIMIT_FLAGS],
    run: async (invocation) => (await import("../subcommands/validate.ts")).validate(invocation),
  },
  schema: {
    usage: "[OPTIONS] FILE",
    summary: "print a type of FILE as JSON Schema",
    yieldsToFile: true,
    flags: ["type", "env", ...LIMIT_FLAGS],
    run: async (invocation) => (await import("../subcommands/schema.ts")).schema(invocation),
  },
  convert: {
    usage: "[OPTIONS] FILE",
    summary: "print a YAML, JSON or TOML file as Ryan",
    yieldsToFile: true,
    flags: ["from", "output", "yaml-version", "yaml-tags", ...LIMIT_FLAGS],
    run: async (invocation) => (await import("../subcommands/convert.ts")).convert(invocation),
  },
  repl: {
    usage: "",
    summary: "evaluate as you type",
    flags: ["env", "hermetic", ...LIMIT_FLAGS],
    run: async (invocation) => (await import("../subcommands/repl.ts")).repl(invocation),
  },
  lsp: {
    usage: "",
    summary: "serve an editor, on standard input and output",
    flags: ["stdio", "clientProcessId"],
    run: async (invocation) => (await import("../subcommands/lsp.ts")).lsp(invocation),
  },
};
