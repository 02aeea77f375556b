import { editDistance } from "./suggest.ts";
import { quoted } from "./wording.ts";

/** A key of this length or more counts as a near miss of a name that starts with it. */
const MIN_ABBREVIATION = 5;

function isNearMiss(key: string, name: string): boolean {
  const [written, meant] = [key.toLowerCase().replace(/[-_]/g, ""), name.toLowerCase()];
  if (written.length >= MIN_ABBREVIATION && meant.startsWith(written)) return true;
  return Math.abs(written.length - meant.length) <= 1 && editDistance(written, meant) <= 1;
}

/** Throws a `TypeError` for any key that is not one of `names`. */
export function refuseUnknownOptions(options: object, names: readonly string[]): void {
  refuseMisspeltOptions(options, names);
  const unknown = Object.keys(options).find((key) => !names.includes(key));
  if (unknown !== undefined) throw new TypeError(`there is no option ${quoted(unknown)}`);
}

/**
 * Throws a `TypeError` for a key that is almost one of `names`, because the option would be ignored
 * in silence. Other keys are allowed, since hosts pass objects that also serve other purposes.
 */
export function refuseMisspeltOptions(options: object, names: readonly string[]): void {
  for (const key in options) {
    if (names.includes(key)) continue;
    const meant = names.find((name) => isNearMiss(key, name));
    if (meant) throw new TypeError(`there is no option ${quoted(key)}; did you mean "${meant}"?`);
  }
}
