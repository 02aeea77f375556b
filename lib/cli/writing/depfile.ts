// The output of `--depfile`, which is a rule that both Make and Ninja can read.
import { quoted } from "../../diagnostics/wording.ts";
import type { Machine } from "../../machine/machine.ts";
import { thisMachine } from "../../machine/this_machine.ts";
import { CommandError } from "../terminal/exit.ts";
import { otherGlobMatch } from "./make_glob.ts";

/** Make would take these for syntax, and there is no escape for them that Ninja also reads. */
const MISREAD_BY_MAKE = /[\p{Cc};=|*?]|\\$|\(.*\)$/u;
/** Ninja ends a name at these, and has no escape for them. */
const MISREAD_BY_NINJA = /['&"^<>`]/;

function escaped(path: string, machine: Machine): string {
  const portable = machine.isWindows ? path.replaceAll("\\", "/") : path;
  const refuse = (reason: string): CommandError =>
    new CommandError(`a depfile cannot name ${quoted(path, 200)}: ${reason}; rename the file`);
  if (MISREAD_BY_MAKE.test(portable)) throw refuse("Make would misread it");
  if (MISREAD_BY_NINJA.test(portable)) throw refuse("Ninja would misread it");
  // A `[` cannot be escaped for both Make and Ninja. Make takes it for a glob, but keeps the name
  // as it is if the glob matches nothing.
  const other = otherGlobMatch(portable, machine);
  if (other) throw refuse(`Make would take it for a pattern that matches ${other}`);
  // The prefix `./` stops Make from reading `~x` as a home folder, `.NAME` as a special target, or
  // a lone word as a directive.
  return portable.replace(/^(?=~|\.[A-Z_]+$|-?[a-z]+$)/, "./")
    .replace(/(\\*)([ #:])/g, "$1$1\\$2").replaceAll("$", () => "$$");
}

/**
 * Returns a rule that makes `targets` depend on `sources`. Each source also gets an empty rule, so
 * that deleting it does not stop Make. A source with `%` in its name gets none, because Make needs
 * `%` escaped in a target, and Ninja would read the escaped name as another file.
 */
export function depfileText(
  targets: readonly string[],
  sources: readonly string[],
  importMachine: Machine,
): string {
  const outputs = targets.map((path) => escaped(path, thisMachine()).replaceAll("%", "\\%"));
  const inputs = sources.map((path) => escaped(path, importMachine));
  const rule = [`${outputs.join(" ")}:`, ...inputs].join(" ");
  const emptyRules = inputs.filter((path) => !path.includes("%")).map((path) => `${path}:`);
  return [rule, ...emptyRules, ""].join("\n");
}
