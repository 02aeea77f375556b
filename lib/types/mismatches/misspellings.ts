// Finds the key or the text that a wrong one was probably meant to be.
import type { Meter } from "../../values/meter.ts";
import { textsAmong } from "./choices.ts";
import type { MissingKey, WrongValue } from "./mismatch.ts";

/** The candidate that `word` is probably a misspelling of. It is never `word` itself. */
function closestOther(
  word: string,
  candidates: readonly string[],
  meter: Meter,
): string | undefined {
  meter.spend(candidates.length);
  return meter.closest(word, candidates.filter((candidate) => candidate !== word));
}

/** Sets `meant`, if the value is a text that is close to one of the choices. */
export function withSuggestion(mismatch: WrongValue, meter: Meter): WrongValue {
  const { got: { value }, choices } = mismatch;
  if (typeof value !== "string") return mismatch;
  return { ...mismatch, meant: closestOther(value, textsAmong(choices), meter) };
}

/** The allowed key that an unexpected one is close to. One that the dict lacks is preferred. */
export function keyMeantBy(
  key: string,
  allowed: readonly string[],
  has: (key: string) => boolean,
  meter: Meter,
): string | undefined {
  // A key that is there already is a candidate too, because a default may have supplied it.
  return closestOther(key, allowed.filter((other) => !has(other)), meter) ??
    closestOther(key, allowed, meter);
}

/** Looks among `strangers`, the keys that nothing declares, for a misspelling of a missing key. */
export function withMisspelling(
  missing: MissingKey,
  strangers: readonly string[],
  meter: Meter,
): MissingKey {
  for (const key of missing.keys) {
    const written = closestOther(key, strangers, meter);
    if (written) return { ...missing, keys: [key], written };
  }
  return missing;
}
