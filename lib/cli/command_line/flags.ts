import { oneOf } from "../../diagnostics/wording.ts";
import { DATA_FORMATS, OUTPUT_FORMATS } from "../../formats/table.ts";

export interface Flag {
  short?: string;
  /**
   * The placeholder for its value in `--help`, such as `FILE`. A flag without one takes no value.
   */
  value?: string;
  /** The flag may be given several times, and every value is kept. */
  repeats?: true;
  /** The value may be left out. If it is given, it must follow `=` in the same argument. */
  optional?: true;
  /** Its description. A flag without one is left out of `--help`. */
  help?: string;
}

const INPUT = {
  "command": { short: "c", help: "FILE is the code itself" },
  "env": {
    short: "e",
    value: "NAME=VALUE",
    repeats: true,
    help: 'give the program "env:NAME"; it needs no permission',
  },
  "hermetic": { help: "turn imports off" },
  "strict": { help: "treat warnings as errors" },
  "pedantic": { help: "treat notices and warnings as errors" },
} as const;

const OUTPUT = {
  "format": { short: "f", value: "NAME", help: `${oneOf(OUTPUT_FORMATS)}; json is the default` },
  "compact": { help: "write JSON with no white space" },
  "sort-keys": { help: "sort keys; otherwise they stay as written" },
  "yaml-tags": { help: 'write {"!Ref": "Name"} as the YAML tag !Ref Name; a tool reads it so' },
  "header": { value: "TEXT", help: "start each YAML or TOML output with this comment" },
  "comments": { help: "write the /// comments of keys and items into YAML or TOML" },
  "output": {
    short: "o",
    value: "FILE",
    help: "write to FILE; without --format, its extension decides",
  },
  "multi": { value: "DIR", help: "the result is a dict from path to value: write each under DIR" },
  "prune": {
    help: "with --multi, remove the files that an earlier run wrote and this one does not",
  },
  "check": { help: "write nothing; list the files that are stale, and exit 1 if any is" },
  "diff": { help: "with --check, also print a unified diff" },
  "depfile": { value: "FILE", help: "also write the dependencies, for Make or Ninja" },
  "watch": { help: "evaluate again whenever the file or an import changes" },
} as const;

const LIMITS = {
  "max-steps": { value: "N", help: "calls, iterations and items touched    200000000" },
  "max-memory": { value: "N", help: "bytes allocated, in all                2G" },
  "max-depth": { value: "N", help: "nesting of syntax, values and calls    512" },
  "max-input": { value: "N", help: "bytes read                             256M" },
  "max-output": { value: "N", help: "bytes written                          256M" },
} as const;

const TOOLS = {
  "json": { help: "print the findings as a JSON list" },
  "bigint": { help: "declare an int as number | bigint" },
  "with-defaults": { help: "declare a key that has a default as required" },
  "type": { value: "NAME", help: "the type to use, unless only one is used by no other" },
  "from": {
    value: "FORMAT",
    help: `read the data as ${oneOf(DATA_FORMATS)}, whatever its extension`,
  },
  "refs": {
    value: "PREFIX=FOLDER",
    repeats: true,
    help: "read a $ref whose URL starts with PREFIX from FOLDER",
  },
  "ignore-unknown-kinds": { help: "skip the Kubernetes resources whose kind SCHEMA lacks" },
  "policy": {
    value: "FILE",
    repeats: true,
    help: "judge all the documents together by the rules of FILE, or of std:kubernetes",
  },
  "group-depth": { value: "N", help: "judge the files in each folder N levels down apart" },
  "no-schema": { help: "take no SCHEMA, and run only the policies" },
  "kubernetes": { help: "find Kubernetes resources in the files, whatever SCHEMA is" },
  "base": { value: "FILE", help: "merge each document over FILE first, as Helm merges values" },
  "ignore-tags": { help: "let a value with a YAML tag, such as !reference, pass" },
  "report": { value: "FORMAT", help: "print the findings as json, github, sarif or junit" },
  "filter": { value: "TEXT", help: "run only the tests whose name contains TEXT" },
  "yaml-version": { value: "V", help: "read YAML as 1.1, as Kubernetes does, or as 1.2" },
  // Editors pass these two when they start a language server.
  "stdio": {},
  "clientProcessId": { value: "N" },
} as const;

const PERMISSIONS = {
  "allow-read": { value: "PATHS", optional: true, repeats: true },
  "allow-env": { value: "NAMES", optional: true, repeats: true },
  "allow-write": { value: "PATHS", optional: true, repeats: true },
} as const;

const GENERAL = {
  "no-color": { help: "no colour, even on a terminal" },
  "help": { short: "h", help: "show this" },
  "version": { short: "V", help: "show the version" },
} as const;

/** Every flag, under its heading in `--help`. */
export const FLAG_GROUPS: Record<string, Record<string, Flag>> = {
  "Input": INPUT,
  "Output": OUTPUT,
  "Limits (sizes also as 512K, 64M, 1G)": LIMITS,
  "Tools": TOOLS,
  "General": GENERAL,
};

const ALL = { ...INPUT, ...OUTPUT, ...LIMITS, ...TOOLS, ...PERMISSIONS, ...GENERAL };

export type FlagName = keyof typeof ALL;
export const FLAGS: Record<FlagName, Flag> = ALL;

type ValueOf<Spec> = Spec extends { value: string }
  ? Spec extends { optional: true } ? string | true : string
  : true;

/** The flags of one command line. */
export type Flags = {
  [Name in FlagName]?: typeof ALL[Name] extends { repeats: true } ? ValueOf<typeof ALL[Name]>[]
    : ValueOf<typeof ALL[Name]>;
};

export const PERMISSION_FLAGS = Object.keys(PERMISSIONS) as FlagName[];
export const LIMIT_FLAGS = Object.keys(LIMITS) as FlagName[];
export const EVALUATION_FLAGS = [INPUT, OUTPUT, LIMITS].flatMap(Object.keys) as FlagName[];
