import type * as NodeUtil from "node:util";
import { closest } from "../../diagnostics/suggest.ts";
import { thisMachine } from "../../machine/this_machine.ts";
import { usageError } from "../exit.ts";
import { type FlagName, FLAGS, type Flags } from "./flags.ts";

/** Parses leniently and then checks, so that each mistake gets our own words. */
export function parseArguments(
  args: string[],
  known: readonly FlagName[],
): { flags: Flags; operands: string[] } {
  // Loading `node:util` takes over 10 ms, which a plain `ryan FILE` need not wait for.
  if (!args.some((argument) => argument.startsWith("-"))) return { flags: {}, operands: args };
  const options = Object.fromEntries(known.map((name) => {
    const { short, value, optional, repeats: multiple = false } = FLAGS[name];
    const type: "string" | "boolean" = value && !optional ? "string" : "boolean";
    return [name, { type, multiple, ...short && { short } }];
  }));
  const { values, positionals, tokens } = thisMachine().builtinModule<typeof NodeUtil>("node:util")
    .parseArgs({ args, options, strict: false, tokens: true });
  for (const token of tokens) {
    if (token.kind !== "option") continue;
    const { name, rawName, value, inlineValue } = token;
    if (!Object.hasOwn(options, name)) {
      throw usageError(unknownOption(args[token.index], name, known));
    }
    if (options[name].type === "boolean") {
      if (value === undefined || FLAGS[name as FlagName].optional) continue;
      throw usageError(`${rawName} takes no value`);
    } else if (!value || (!inlineValue && /^(--$|--?[a-z][\w-]*(=|$))/i.test(value))) {
      throw usageError(`${rawName} needs a value`);
    }
  }
  return { flags: values as Flags, operands: positionals };
}

function unknownOption(argument: string, name: string, known: readonly string[]): string {
  if (/^(allow|deny|ignore)-/.test(name)) {
    return thisMachine().enforcesPermissions
      ? `--${name} is Deno's flag, so it goes before the script: deno run ${argument} cli.ts …; ` +
        `or, for an installed ryan: deno task install ${argument}`
      : `unknown option ${argument}; the permissions are --allow-read, --allow-env and --allow-write`;
  }
  if (!/^--?[a-z]/i.test(argument)) {
    return `unknown option ${argument}; put \`--\` before code that starts with \`-\``;
  }
  const lookalike = closest(name, known);
  return `unknown option ${argument}${lookalike ? `; did you mean --${lookalike}?` : ""}`;
}
