import { quoted } from "../diagnostics/wording.ts";
import { CommandError } from "./terminal.ts";

/** Make would take these for syntax, and it shares no escape for them with Ninja. */
const UNSPEAKABLE = /[\p{Cc};=|]|\\$|\(.*\)$/u;

function escaped(path: string): string {
  const portable = Deno.build.os === "windows" ? path.replaceAll("\\", "/") : path;
  if (UNSPEAKABLE.test(portable)) {
    throw new CommandError(`a depfile cannot name ${quoted(path, 200)}: Make would misread it`);
  }
  // A leading `~`, `.` or a lone word could be a home folder, a special target or a directive.
  return portable.replace(/^(?=~|\.[A-Z_]+$|-?[a-z]+$)/, "./")
    .replace(/(\\*)([ #:])/g, "$1$1\\$2").replaceAll("$", () => "$$");
}

/**
 * Each source also gets an empty rule, so that deleting one does not stop Make. One with `%` gets
 * none: Make needs that escaped in a target, and Ninja then takes it for another file.
 */
export function depfileText(targets: readonly string[], sources: readonly string[]): string {
  const outputs = targets.map((path) => escaped(path).replaceAll("%", "\\%"));
  const inputs = sources.map(escaped);
  const rule = [`${outputs.join(" ")}:`, ...inputs].join(" ");
  const emptyRules = inputs.filter((path) => !path.includes("%")).map((path) => `${path}:`);
  return [rule, ...emptyRules, ""].join("\n");
}
