// Cuts a regular expression into tokens. It must do so exactly as the library's parser does, or a
// repeat could hide from the meter in what only looks like a class.

const CLASS_CHARACTER = String.raw`(?:\\x\{[^{}]*\}|\\x..|\\[0-7]{1,3}|\\.|[^\]])`;
const RANGE_END = `(?:-${CLASS_CHARACTER})?`;
const NAMED_CLASS = String.raw`\[:\^?\w+:\]|\\[pP](?:\{[^{}]*\}|.)|\\[dDsSwW]`;
const CLASS = String
  .raw`\[\^?(?:\]${RANGE_END})?(?:${NAMED_CLASS}|${CLASS_CHARACTER}${RANGE_END})*\]?`;
const COUNT = String.raw`(0|[1-9]\d*)`;
const COUNTED_REPEAT = String.raw`\{${COUNT}(?:,${COUNT}?)?\}`;
/** Flags and an empty quotation make no instruction, so a repeat passes over them. */
const NOTHING = String.raw`\(\?[A-Za-z-]*\)|\\Q\\E`;

const TOKEN = new RegExp(
  String.raw`(${NOTHING})|${COUNTED_REPEAT}|\\Q.*?(?:\\E|$)|\\[pPx]\{[^{}]*\}|\\.|${CLASS}|.`,
  "gsuy",
);
const LEADING_REPEAT = new RegExp(`^(?:${NOTHING})*(?:[*+?]|${COUNTED_REPEAT})`);

/** Longer than anyone writes. The library's parser takes more than linear time. */
export const MAX_PATTERN_LENGTH = 100_000;

/** A whole class is one token. The groups are: a token that makes no instruction; a repeat's bounds. */
export function tokensOf(pattern: string): Iterable<RegExpExecArray> {
  return pattern.matchAll(TOKEN);
}

/** A pattern that starts with a repeat is invalid, but would be valid after a prefix. */
export function startsWithRepeat(pattern: string): boolean {
  return LEADING_REPEAT.test(pattern);
}
