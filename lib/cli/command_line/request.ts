// Checks the values of the flags, and turns them into the options that the commands run with.
import { oneOf } from "../../diagnostics/wording.ts";
import { OUTPUT_FORMATS, type OutputFormat, outputFormatOf } from "../../formats/table.ts";
import type { Machine } from "../../machine/machine.ts";
import type { YamlOptions } from "../../syntax/import_options.ts";
import type { Limits } from "../../values/meter.ts";
import { usageError } from "../terminal/exit.ts";
import type { Invocation } from "./commands.ts";
import type { Flags } from "./flags.ts";

export type Input = { path: string } | "stdin";

export function inputOf(operand: string): Input {
  return operand === "-" ? "stdin" : { path: operand };
}

/** What a command line asks to be evaluated, and where the result goes. */
export interface EvaluationRequest {
  input: { code: string } | Input;
  destination: { file: string } | { folder: string } | "stdout";
  format: OutputFormat;
  /** Whether the format was chosen by `--format`, rather than by an extension or by default. */
  isFormatGiven: boolean;
  compact: boolean;
  sortKeys: boolean;
  yamlTags: boolean;
  header: string | undefined;
  comments: boolean;
  parameters: ReadonlyMap<string, string>;
  hermetic: boolean;
  strict: boolean;
  pedantic: boolean;
  prune: boolean;
  check: boolean;
  diff: boolean;
  watch: boolean;
  depfile: string | undefined;
  color: boolean;
  limits: Limits;
  machine: Machine;
  /** The machine that imports read from, narrowed by the permission flags. */
  importMachine: Machine;
  /** A help about the command line, to print after any error of the program. */
  helpOnFailure?: string;
}

export function limitsOf(flags: Flags): Limits {
  const limits: Limits = {};
  for (const name of ["steps", "memory", "depth", "input", "output"] as const) {
    const amount = flags[`max-${name}`];
    if (amount === undefined) continue;
    const isSize = name !== "steps" && name !== "depth";
    const [, digits, unit] = /^(\d[\d_]*)(?:([KMG])(?:i?B)?)?$/i.exec(amount) ?? [];
    if (digits === undefined || (unit && !isSize)) {
      const expected = isSize ? "a number of bytes, or a size such as 64M" : "a whole number";
      throw usageError(`--max-${name} takes ${expected}, not "${amount}"`);
    }
    limits[name] = Number(digits.replaceAll("_", "")) *
      1024 ** (unit ? "KMG".indexOf(unit.toUpperCase()) + 1 : 0);
  }
  return limits;
}

/** The values of `-e NAME=VALUE`, by name. No message quotes one, as it may be a secret. */
export function parametersOf(assignments: readonly string[] = []): Map<string, string> {
  return new Map(assignments.map((assignment) => {
    const at = assignment.indexOf("=");
    if (at > 0) return [assignment.slice(0, at), assignment.slice(at + 1)];
    const lack = at === 0 ? "the name is empty" : "there is no `=`";
    throw usageError(`-e takes NAME=VALUE, but ${lack}; to pass a variable on, use --allow-env`);
  }));
}

export function wantsDiff({ check, diff }: Flags): boolean {
  if (diff && !check) throw usageError("--diff needs --check");
  return diff ?? false;
}

export function yamlOptionsOf({ "yaml-version": version, "yaml-tags": tags }: Flags): YamlOptions {
  if (version === undefined || version === "1.1" || version === "1.2") return { version, tags };
  throw usageError(`--yaml-version takes 1.1 or 1.2, not "${version}"`);
}

function formatOf({ format, output = "" }: Flags): OutputFormat {
  if (format === undefined) return outputFormatOf(output) ?? "json";
  const known = OUTPUT_FORMATS.find((name) => name === format);
  if (!known) throw usageError(`--format takes ${oneOf(OUTPUT_FORMATS)}, not "${format}"`);
  return known;
}

export function requestOf(
  { flags, operands, color, machine, importAccess }: Invocation,
): EvaluationRequest {
  const { command, multi, output = "-" } = flags;
  const isPiped = operands.length === 0 && !command && !machine.stdin.isTerminal();
  const [operand = "-"] = operands;
  if (operands.length !== 1 && !isPiped) {
    const wanted = command ? "one piece of code, in quotes" : "one file, or - for standard input";
    throw usageError(`expected ${wanted}; got ${operands.length}`);
  }
  const input = command ? { code: operand } : inputOf(operand);
  const destination = multi ? { folder: multi } : output === "-" ? "stdout" : { file: output };
  if (multi && flags.output) throw usageError("--multi and --output cannot go together");
  if (multi && flags.format && flags.format !== "yaml-stream" && flags.format !== "text") {
    throw usageError(
      "--multi takes each file's format from its extension; --format can be yaml-stream or text",
    );
  }
  if (flags.prune && !multi) throw usageError("--prune needs --multi");
  if (flags.watch && input === "stdin") {
    throw usageError("--watch cannot read standard input again");
  }
  for (const name of ["check", "depfile"] as const) {
    if (flags[name] && destination === "stdout") {
      throw usageError(`--${name} needs --output or --multi`);
    }
  }
  return {
    input,
    destination,
    format: formatOf(flags),
    isFormatGiven: flags.format !== undefined,
    compact: flags.compact ?? false,
    sortKeys: flags["sort-keys"] ?? false,
    yamlTags: flags["yaml-tags"] ?? false,
    header: flags.header,
    comments: flags.comments ?? false,
    parameters: parametersOf(flags.env),
    hermetic: flags.hermetic ?? false,
    strict: flags.strict ?? false,
    pedantic: flags.pedantic ?? false,
    prune: flags.prune ?? false,
    check: flags.check ?? false,
    diff: wantsDiff(flags),
    watch: flags.watch ?? false,
    depfile: flags.depfile,
    color,
    limits: limitsOf(flags),
    machine,
    importMachine: importAccess(),
  };
}
