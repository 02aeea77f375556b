// Splits a regular expression into tokens. It must do so exactly as the library's parser does.
// Otherwise a repeat could be mistaken for a part of a character class, and go uncharged.

const CLASS_CHARACTER = String.raw`(?:\\x\{[^{}]*\}|\\x..|\\[0-7]{1,3}|\\.|[^\]])`;
const RANGE_END = `(?:-${CLASS_CHARACTER})?`;
const NAMED_CLASS = String.raw`\[:\^?\w+:\]|\\[pP](?:\{[^{}]*\}|.)|\\[dDsSwW]`;
const CLASS = String
  .raw`\[\^?(?:\]${RANGE_END})?(?:${NAMED_CLASS}|${CLASS_CHARACTER}${RANGE_END})*\]?`;
const COUNT = String.raw`(0|[1-9]\d*)`;
const COUNTED_REPEAT = String.raw`\{${COUNT}(?:,${COUNT}?)?\}`;
/**
 * Flags such as `(?i)` and an empty `\Q\E` compile to no instruction, so a repeat after them
 * applies to the token before them.
 */
const NO_OP = String.raw`\(\?[A-Za-z-]*\)|\\Q\\E`;

const TOKEN = new RegExp(
  String.raw`(${NO_OP})|${COUNTED_REPEAT}|\\Q.*?(?:\\E|$)|\\[pPx]\{[^{}]*\}|\\.|${CLASS}|.`,
  "gsuy",
);
const LEADING_REPEAT = new RegExp(`^(?:${NO_OP})*(?:[*+?]|${COUNTED_REPEAT})`);

/**
 * The library's parser takes more than linear time, so patterns are capped at a length that no one
 * writes by hand.
 */
export const MAX_PATTERN_LENGTH = 100_000;

/**
 * Returns one match for each token, and a whole character class is one token. Group 1 is set for a
 * token that compiles to no instruction. Groups 2 and 3 are the bounds of a counted repeat.
 */
export function tokensOf(pattern: string): Iterable<RegExpExecArray> {
  return pattern.matchAll(TOKEN);
}

/** A pattern that starts with a repeat is invalid, but would be valid after a prefix. */
export function startsWithRepeat(pattern: string): boolean {
  return LEADING_REPEAT.test(pattern);
}
