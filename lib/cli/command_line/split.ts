// Splits a command line into options and operands, as `parseArgs` of `node:util` does. That module
// is avoided because Deno takes over 10 ms to load it.
import type { Flag } from "./flags.ts";

interface Option {
  /** The position of the argument that names the option. */
  index: number;
  name: string;
  /** The name as it was typed, such as `-f`. */
  rawName: string;
  value: string | undefined;
  /** Whether the value is in the same argument. */
  inlineValue: boolean;
}

export function splitArguments(
  args: readonly string[],
  specs: ReadonlyMap<string, Flag>,
): { options: Option[]; operands: string[] } {
  const options: Option[] = [];
  const operands: string[] = [];
  const takesValue = (name: string): boolean =>
    !!specs.get(name)?.value && !specs.get(name)!.optional;
  for (let next = 0; next < args.length;) {
    const index = next++;
    const argument = args[index];
    const add = (name: string, rawName: string, inline?: string): void => {
      const value = inline ?? (takesValue(name) ? args[next++] : undefined);
      options.push({ index, name, rawName, value, inlineValue: inline !== undefined });
    };
    if (argument === "--") return { options, operands: [...operands, ...args.slice(next)] };
    if (argument === "-" || argument[0] !== "-") operands.push(argument);
    else if (argument[1] === "-") {
      const [, name, inline] = /^--(.[^=]*)(?:=(.*))?$/s.exec(argument)!;
      add(name, `--${name}`, inline);
    } else {
      for (let at = 1; at < argument.length; at++) {
        const letter = argument[at];
        const name = [...specs].find(([, { short }]) => short === letter)?.[0] ?? letter;
        add(name, `-${letter}`, (takesValue(name) && argument.slice(at + 1)) || undefined);
        if (takesValue(name)) break;
      }
    }
  }
  return { options, operands };
}
