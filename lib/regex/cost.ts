// The library cannot be metered while it compiles a pattern, so the cost is estimated and charged
// beforehand.
import { Fault } from "../diagnostics/fault.ts";
import type { Meter } from "../values/meter.ts";
import { BYTES, REGEX, STEPS } from "../values/prices.ts";
import { countMatches } from "../values/text.ts";
import { MAX_PATTERN_LENGTH, tokensOf } from "./tokens.ts";

/** The library refuses to repeat more often, counting nested repeats together. */
const MAX_REPEAT = 1000;
/** The library tries its slow one-pass optimisation on programs of up to this many instructions. */
const MAX_ONE_PASS_SIZE = 1000;

/**
 * A pattern with at most this many non-ASCII characters and numeric escapes has only small classes.
 */
const FEW_CHARACTERS = 32;

/**
 * Estimates how many instructions a pattern compiles to. For example, `a{100}` counts `a` a hundred
 * times.
 */
export function estimateProgramSize(pattern: string): number {
  const groupStarts: number[] = [];
  let size = 0;
  /** The size of what a repeat would apply to. */
  let operand = 0;
  for (const [token, noOp, least, most] of tokensOf(pattern)) {
    if (noOp !== undefined) size += token.length;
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

/** Whether the pattern's classes may hold hundreds of ranges of characters, as `\pL` does. */
export function hasManyRanges(pattern: string): boolean {
  return /\\p/i.test(pattern) || countFoldedRanges(pattern) > 0 ||
    countMatches(pattern, /[^\0-\x7f]|\\[x0-7]/g) > FEW_CHARACTERS;
}

/** It returns the bytes that it has charged. */
export function chargeForCompiling(pattern: string, meter: Meter): number {
  const { length } = pattern;
  if (length > MAX_PATTERN_LENGTH) {
    throw new Fault("eval", `a regular expression has at most ${MAX_PATTERN_LENGTH} characters`);
  }
  meter.spend(
    STEPS.regex + STEPS.regexInstruction * length + Math.floor(length ** 2 / REGEX.pairsPerStep),
  );
  const size = estimateProgramSize(pattern);
  const unicodeClasses = countMatches(pattern, /\\p/gi);
  const foldedRanges = countFoldedRanges(pattern);
  const onePass = Math.min(size, MAX_ONE_PASS_SIZE) ** 2 * Math.min(length, MAX_ONE_PASS_SIZE);
  meter.spend(
    STEPS.regexInstruction * size + STEPS.regexUnicodeClass * unicodeClasses +
      STEPS.regexFoldedRange * foldedRanges + Math.ceil(onePass / REGEX.triplesPerStep),
  );
  const bytes = BYTES.regex + BYTES.regexInstruction * (size + length) +
    BYTES.regexUnicodeClass * unicodeClasses;
  meter.allocate(bytes);
  return bytes;
}
