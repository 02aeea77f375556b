import { closest } from "../../diagnostics/suggest.ts";
import { thisMachine } from "../../machine/this_machine.ts";
import { EXIT, usageError } from "../exit.ts";
import { print } from "../terminal/print.ts";
import { HELP } from "./help.ts";

export type FlagSpecs = Record<string, { type: "string" | "boolean"; short?: string }>;

export type Flags<Specs extends FlagSpecs> = {
  [Name in keyof Specs]?: Specs[Name]["type"] extends "string" ? string : boolean;
};

export const COMMON_FLAGS = {
  "help": { type: "boolean", short: "h" },
  "no-color": { type: "boolean" },
} as const;

/** Parses leniently and then checks, so that each mistake gets our own words. Answers --help. */
export async function parseFlags<Specs extends FlagSpecs>(
  args: string[],
  options: Specs,
): Promise<{ flags: Flags<Specs>; operands: string[] }> {
  // Loading `node:util` takes over 10 ms, which a plain `ryan FILE` need not wait for.
  if (!args.some((argument) => argument.startsWith("-"))) return { flags: {}, operands: args };
  const { parseArgs } = await import("node:util");
  const { values, positionals, tokens } = parseArgs({
    args,
    options: options as FlagSpecs,
    strict: false,
    tokens: true,
  });
  for (const token of tokens) {
    if (token.kind !== "option") continue;
    const { name, rawName, value, inlineValue } = token;
    if (!Object.hasOwn(options, name)) {
      throw usageError(unknownOption(args[token.index], name, options));
    }
    if (options[name].type === "boolean") {
      if (value !== undefined) throw usageError(`${rawName} takes no value`);
    } else if (!value || (!inlineValue && /^-[-a-z]/i.test(value))) {
      throw usageError(`${rawName} needs a value`);
    }
  }
  if (values.help) {
    print(HELP);
    thisMachine().exit(EXIT.ok);
  }
  return { flags: values as Flags<Specs>, operands: positionals };
}

function unknownOption(argument: string, name: string, options: FlagSpecs): string {
  if (/^(allow|deny)-/.test(name)) {
    return `--${name} is Deno's flag, so it goes before the script: deno run ${argument} cli.ts …`;
  }
  if (!/^--?[a-z]/i.test(argument)) {
    return `unknown option ${argument}; put \`--\` before code that starts with \`-\``;
  }
  const lookalike = closest(name, Object.keys(options));
  return `unknown option ${argument}${lookalike ? `; did you mean --${lookalike}?` : ""}`;
}
