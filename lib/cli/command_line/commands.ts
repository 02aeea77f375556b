// The table of commands, with the usage and the flags of each. The code that runs them is
// elsewhere.
import type { Machine } from "../../machine/machine.ts";
import { EVALUATION_FLAGS, type FlagName, type Flags, LIMIT_FLAGS } from "./flags.ts";
import type { ImportAccess } from "./permissions.ts";

/** The parsed command line that a command is run with. */
export interface Invocation {
  flags: Flags;
  operands: string[];
  color: boolean;
  /** For the files that the command itself reads and writes. */
  machine: Machine;
  importAccess: ImportAccess;
}

export interface Command {
  usage: string;
  summary: string;
  /** The flags that it accepts besides `--help`, `--no-color` and the permission flags. */
  flags: readonly FlagName[];
  /**
   * Set on a subcommand that was added after the first release, when `ryan NAME` could only mean a
   * file. So that such a command line keeps working, the name still means the file if it is the
   * only operand and a regular file of that name exists. Should that file fail, the help says to
   * write the subcommand with these `operands`.
   */
  yieldsToFile?: { operands: string };
}

export const EVALUATE: Command = {
  usage: "[OPTIONS] [FILE]",
  summary: "evaluate FILE, or else standard input",
  flags: [...EVALUATION_FLAGS, "version"],
};

const TABLE = {
  explain: {
    usage: "[OPTIONS] FILE [PATH]",
    summary: "show where a value of the result came from",
    yieldsToFile: { operands: "FILE" },
    flags: ["command", "env", "hermetic", "json", ...LIMIT_FLAGS],
  },
  fmt: {
    usage: "[OPTIONS] PATH...",
    summary: "format files, folders or - in the one style",
    flags: ["check", "diff", "pedantic", ...LIMIT_FLAGS],
  },
  check: {
    usage: "[OPTIONS] PATH...",
    summary: "find mistakes, without evaluating",
    flags: ["strict", "pedantic", "json", "report", ...LIMIT_FLAGS],
  },
  test: {
    usage: "[OPTIONS] [PATH...]",
    summary: "run the tests in the *_test.ryan files",
    yieldsToFile: { operands: "." },
    flags: ["filter", "env", "pedantic", "report", ...LIMIT_FLAGS],
  },
  types: {
    usage: "[OPTIONS] FILE",
    summary: "print FILE's type aliases as TypeScript",
    flags: ["bigint", "with-defaults", "env", ...LIMIT_FLAGS],
  },
  validate: {
    usage: "[OPTIONS] SCHEMA PATH...",
    summary: "check files against a Ryan type, a JSON Schema or Kubernetes",
    yieldsToFile: { operands: "SCHEMA PATH" },
    flags: [
      "type",
      "refs",
      "ignore-unknown-kinds",
      "policy",
      "group-depth",
      "no-schema",
      "kubernetes",
      "base",
      "from",
      "json",
      "report",
      "yaml-version",
      "yaml-tags",
      "ignore-tags",
      "env",
      "strict",
      "pedantic",
      ...LIMIT_FLAGS,
    ],
  },
  schema: {
    usage: "[OPTIONS] FILE",
    summary: "print a type of FILE as JSON Schema",
    yieldsToFile: { operands: "FILE" },
    flags: ["type", "env", "pedantic", ...LIMIT_FLAGS],
  },
  convert: {
    usage: "[OPTIONS] FILE",
    summary: "print a YAML, JSON or TOML file as Ryan",
    yieldsToFile: { operands: "FILE" },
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
