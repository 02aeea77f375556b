import { quoted } from "../../diagnostics/wording.ts";
import type { Machine } from "../../machine/machine.ts";
import { thisMachine } from "../../machine/this_machine.ts";
import { CommandError } from "../terminal/exit.ts";
import { otherGlobMatch } from "./make_glob.ts";

/** Make would take these for syntax, and it shares no escape for them with Ninja. */
const MISREAD_BY_MAKE = /[\p{Cc};=|*?]|\\$|\(.*\)$/u;
/** Ninja ends a name at these, and has no escape for them. */
const MISREAD_BY_NINJA = /['&"^<>`]/;

function escaped(path: string, machine: Machine): string {
  const portable = machine.isWindows ? path.replaceAll("\\", "/") : path;
  const refuse = (reason: string): CommandError =>
    new CommandError(`a depfile cannot name ${quoted(path, 200)}: ${reason}; rename the file`);
  if (MISREAD_BY_MAKE.test(portable)) throw refuse("Make would misread it");
  if (MISREAD_BY_NINJA.test(portable)) throw refuse("Ninja would misread it");
  // Ninja does not share Make's escape for `[`, and Make keeps a pattern that matches nothing.
  const other = otherGlobMatch(portable, machine);
  if (other) throw refuse(`Make would take it for a pattern that matches ${other}`);
  // A leading `~`, `.` or a lone word could be a home folder, a special target or a directive.
  return portable.replace(/^(?=~|\.[A-Z_]+$|-?[a-z]+$)/, "./")
    .replace(/(\\*)([ #:])/g, "$1$1\\$2").replaceAll("$", () => "$$");
}

/**
 * Each source also gets an empty rule, so that deleting one does not stop Make. One with `%` gets
 * none: Make needs that escaped in a target, and Ninja then takes it for another file.
 */
export function depfileText(
  targets: readonly string[],
  sources: readonly string[],
  importable: Machine,
): string {
  const outputs = targets.map((path) => escaped(path, thisMachine()).replaceAll("%", "\\%"));
  const inputs = sources.map((path) => escaped(path, importable));
  const rule = [`${outputs.join(" ")}:`, ...inputs].join(" ");
  const emptyRules = inputs.filter((path) => !path.includes("%")).map((path) => `${path}:`);
  return [rule, ...emptyRules, ""].join("\n");
}
