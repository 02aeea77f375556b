import { EVALUATION_FLAGS, type FlagName, type Flags, LIMIT_FLAGS } from "./flags.ts";
import type { ImportAccess } from "./permissions.ts";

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
}

export const EVALUATE: Command = {
  usage: "[OPTIONS] [FILE]",
  summary: "evaluate FILE, or else standard input",
  flags: [...EVALUATION_FLAGS, "version"],
};

const TABLE = {
  fmt: {
    usage: "[OPTIONS] PATH...",
    summary: "format files, folders or - in the one style",
    flags: ["check", "diff", ...LIMIT_FLAGS],
  },
  check: {
    usage: "[--strict] [--json] PATH...",
    summary: "find mistakes, without evaluating",
    flags: ["strict", "json"],
  },
  types: {
    usage: "[OPTIONS] FILE",
    summary: "print FILE's type aliases as TypeScript",
    flags: ["bigint", "env", ...LIMIT_FLAGS],
  },
  validate: {
    usage: "[OPTIONS] SCHEMA PATH...",
    summary: "check data files against a type of SCHEMA",
    yieldsToFile: true,
    flags: ["type", "from", "json", "yaml-version", "yaml-tags", "env", ...LIMIT_FLAGS],
  },
  schema: {
    usage: "[OPTIONS] FILE",
    summary: "print a type of FILE as JSON Schema",
    yieldsToFile: true,
    flags: ["type", "env", ...LIMIT_FLAGS],
  },
  convert: {
    usage: "[OPTIONS] FILE",
    summary: "print a YAML, JSON or TOML file as Ryan",
    yieldsToFile: true,
    flags: ["from", "output", "yaml-version", "yaml-tags", ...LIMIT_FLAGS],
  },
  repl: {
    usage: "",
    summary: "evaluate as you type",
    flags: ["env", "hermetic", ...LIMIT_FLAGS],
  },
  lsp: {
    usage: "",
    summary: "serve an editor, on standard input and output",
    flags: ["stdio", "clientProcessId"],
  },
} satisfies Record<string, Command>;

export type SubcommandName = keyof typeof TABLE;

export const SUBCOMMANDS: Readonly<Record<SubcommandName, Command>> = TABLE;

export function isSubcommand(name: string): name is SubcommandName {
  return Object.hasOwn(TABLE, name);
}
