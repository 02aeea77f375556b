// The library cannot be metered as it compiles, so what that will take is estimated and paid ahead.
import { Fault } from "../diagnostics/fault.ts";
import type { Meter } from "../values/meter.ts";
import { BYTES, REGEX, STEPS } from "../values/prices.ts";
import { countMatches } from "../values/text.ts";

const TOKEN =
  /\\Q[^]*?(?:\\E|$)|\\[pPx]\{[^{}]*\}|\\[^]|\[\^?\]?(?:\[:\^?\w+:\]|\\[^]|[^\]])*\]?|\{(\d+)(?:,(\d*))?\}|[^]/gy;

/** The library refuses to repeat more often, counting nested repeats together. */
const MAX_REPEAT = 1000;
/** It tries a further, slow optimisation on programs up to this size. */
const MAX_ONE_PASS_SIZE = 1000;
/** Longer than anyone writes. The library's parser takes more than linear time. */
const MAX_LENGTH = 100_000;

/** About how many instructions a pattern becomes, where `a{100}` is a hundred. */
function sizeOf(pattern: string): number {
  const groupStarts: number[] = [];
  let size = 0;
  let lastAtom = 0;
  for (const [token, least, most] of pattern.matchAll(TOKEN)) {
    if (least !== undefined) {
      const times = Math.min(MAX_REPEAT, Math.max(1, Number(least), Number(most || 0)));
      size += (lastAtom + 1) * times - lastAtom;
      lastAtom = 0;
      continue;
    }
    const added = token.startsWith("\\Q") ? token.length : /\\p/i.test(token) ? REGEX.classSize : 1;
    if (token === "(") groupStarts.push(size);
    size += added;
    lastAtom = token === ")" ? size - (groupStarts.pop() ?? 0) : added;
  }
  return size;
}

export function payForCompiling(pattern: string, meter: Meter): void {
  const { length } = pattern;
  if (length > MAX_LENGTH) {
    throw new Fault("eval", `a regular expression has at most ${MAX_LENGTH} characters`);
  }
  meter.spend(
    STEPS.regex + STEPS.regexInstruction * length + Math.floor(length ** 2 / REGEX.pairsPerStep),
  );
  const size = sizeOf(pattern);
  const unicodeClasses = countMatches(pattern, /\\p/gi);
  const foldedRanges = /\(\?[msU]*i/.test(pattern)
    ? countMatches(pattern, /-(\\x\{|[^\0-\x7f])/g)
    : 0;
  const onePass = Math.min(size, MAX_ONE_PASS_SIZE) ** 2 * Math.min(length, MAX_ONE_PASS_SIZE);
  meter.spend(
    STEPS.regexInstruction * size + STEPS.regexUnicodeClass * unicodeClasses +
      STEPS.regexFoldedRange * foldedRanges + Math.ceil(onePass / REGEX.triplesPerStep),
  );
  meter.allocate(
    BYTES.regex + BYTES.regexInstruction * (size + length) +
      BYTES.regexUnicodeClass * unicodeClasses,
  );
}
