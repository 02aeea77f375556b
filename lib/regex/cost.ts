// The library cannot be metered as it compiles, so what that will take is estimated and paid ahead.
import { Fault } from "../diagnostics/fault.ts";
import type { Meter } from "../values/meter.ts";
import { BYTES, REGEX, STEPS } from "../values/prices.ts";
import { countMatches } from "../values/text.ts";
import { MAX_PATTERN_LENGTH, tokensOf } from "./tokens.ts";

/** The library refuses to repeat more often, counting nested repeats together. */
const MAX_REPEAT = 1000;
/** It tries a further, slow optimisation on programs up to this size. */
const MAX_ONE_PASS_SIZE = 1000;

/** A pattern with no more characters than this beyond ASCII has only small classes. */
const FEW_CHARACTERS = 32;

/** About how many instructions a pattern becomes, where `a{100}` is a hundred. */
export function sizeOf(pattern: string): number {
  const groupStarts: number[] = [];
  let size = 0;
  /** The size of what a repeat would apply to. */
  let operand = 0;
  for (const [token, nothing, least, most] of tokensOf(pattern)) {
    if (nothing !== undefined) size += token.length;
    else if (least !== undefined) {
      const times = Math.min(MAX_REPEAT, Math.max(1, Number(least), Number(most ?? 0)));
      const repeated = (operand + 1) * times;
      size += repeated - operand;
      operand = repeated;
    } else {
      const added = token.startsWith("\\Q")
        ? token.length
        : /\\p/i.test(token)
        ? REGEX.classSize
        : 1;
      if (token === "(") groupStarts.push(size);
      size += added;
      if (token === ")") operand = size - (groupStarts.pop() ?? 0);
      else operand = "*+?".includes(token) ? operand + 1 : added;
    }
  }
  return size;
}

function countFoldedRanges(pattern: string): number {
  return /\(\?[msU]*i/.test(pattern) ? countMatches(pattern, /-(\\x\{|[^\0-\x7f])/g) : 0;
}

/** Whether the pattern may tell hundreds of ranges of characters apart, as `\pL` does. */
export function hasManyRanges(pattern: string): boolean {
  return /\\p/i.test(pattern) || countFoldedRanges(pattern) > 0 ||
    countMatches(pattern, /[^\0-\x7f]|\\[x0-7]/g) > FEW_CHARACTERS;
}

export function payForCompiling(pattern: string, meter: Meter): void {
  const { length } = pattern;
  if (length > MAX_PATTERN_LENGTH) {
    throw new Fault("eval", `a regular expression has at most ${MAX_PATTERN_LENGTH} characters`);
  }
  meter.spend(
    STEPS.regex + STEPS.regexInstruction * length + Math.floor(length ** 2 / REGEX.pairsPerStep),
  );
  const size = sizeOf(pattern);
  const unicodeClasses = countMatches(pattern, /\\p/gi);
  const foldedRanges = countFoldedRanges(pattern);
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
