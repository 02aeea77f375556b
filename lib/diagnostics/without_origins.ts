import type { Fault, Problem } from "./fault.ts";
import { censorHelp, censorQuotes, hasQuotes, WITHHELD, withholdAll } from "./quotes.ts";

const VARIABLES_NAMED = 3;

function withheld({ path, key, message, advice, demand }: Problem): Problem {
  return {
    path: path.map((step) => typeof step === "string" ? WITHHELD : step),
    key: key && WITHHELD,
    message: censorQuotes(message, withholdAll),
    advice: censorHelp(advice, withholdAll),
    demand,
  };
}

/**
 * Makes a fault safe to show when its origins are not known. If the program has read any of
 * `variables`, any value may be a secret, so the fault then quotes no value and no key.
 */
export function withoutOrigins(fault: Fault, variables: ReadonlyMap<string, unknown>): Fault {
  const texts = [fault.message, fault.help ?? "", ...fault.notes];
  const isUnlocated = fault.problems.some(({ origin }) => !origin);
  if (variables.size === 0 || !(isUnlocated || texts.some(hasQuotes))) return fault;
  const names = [...variables.keys()].slice(0, VARIABLES_NAMED).join(", ") +
    (variables.size > VARIABLES_NAMED ? " and more" : "");
  const safe = fault.copy();
  safe.message = censorQuotes(fault.message, withholdAll);
  safe.help = censorHelp(fault.help, withholdAll);
  safe.notes = [
    ...fault.notes.map((note) => censorQuotes(note, withholdAll)),
    `values and keys are withheld, because the program has read ${names}`,
  ];
  safe.problems = fault.problems.map(withheld);
  safe.fixes = fault.fixes?.filter((fix) => "text" in fix);
  return safe;
}
