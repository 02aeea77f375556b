import { closest } from "../../diagnostics/suggest.ts";
import { thisMachine } from "../../machine/this_machine.ts";
import { usageError } from "../terminal/exit.ts";
import { type FlagName, FLAGS, type Flags } from "./flags.ts";
import { splitArguments } from "./split.ts";

/**
 * Parses a command line, and throws a usage error if a flag is unknown or misused. Splitting
 * accepts anything and the checks come afterwards, so that each mistake gets its own message.
 */
export function parseArguments(
  args: string[],
  known: readonly FlagName[],
): { flags: Flags; operands: string[] } {
  const specs = new Map(known.map((name) => [name as string, FLAGS[name]]));
  const { options, operands } = splitArguments(args, specs);
  const flags: Record<string, string | true | (string | true)[]> = {};
  for (const { index, name, rawName, value, inlineValue } of options) {
    const spec = specs.get(name);
    if (!spec) throw usageError(unknownOption(args[index], name, known));
    if (!spec.value && value !== undefined) throw usageError(`${rawName} takes no value`);
    const isMissing = !value || (!inlineValue && /^(--$|--?[a-z][\w-]*(=|$))/i.test(value));
    if (spec.value && !spec.optional && isMissing) throw usageError(`${rawName} needs a value`);
    const earlier = (flags[name] ?? []) as (string | true)[];
    flags[name] = spec.repeats ? [...earlier, value ?? true] : value ?? true;
  }
  return { flags: flags as Flags, operands };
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
