// Notices for patterns and replacements that are valid, but probably do not do what was meant.
import type { Notice } from "../diagnostics/notices.ts";
import { valueQuote } from "../diagnostics/quotes.ts";
import { code } from "../diagnostics/wording.ts";
import { MAX_PATTERN_LENGTH, tokensOf } from "./tokens.ts";

function fixedNotice(message: string, help: string): Notice {
  return { message, help, redactedMessage: message };
}

export const BACKSPACE: Notice = fixedNotice(
  'in double quotes, "\\b" is a backspace, not a word boundary',
  'write "\\\\b", or put the pattern in back quotes, where a backslash stays as it is',
);

export const ESCAPED_DOLLAR: Notice = fixedNotice(
  "a template turns `\\$` into `$`, which in a pattern matches the end of the text",
  "for a dollar sign, write `[$]`; for the end of the text, drop the backslash",
);

const TEXT_AFTER_END: Notice = fixedNotice(
  "in this pattern `$` matches the end of the text, so what follows it can never match",
  "for a dollar sign, write `[$]`; a template turns `\\$` into a plain `$`",
);

/** Matches a pattern whose first token must consume a character other than a line break. */
const STARTS_WITH_CHARACTER = /^(?:[\w{]|\\[dw]|\[0-9\])(?![?*]|\{0)/;

/** Whether a character stands in a pattern as a token, and not in a class or after a backslash. */
export function hasUnescaped(character: string, pattern: string): boolean {
  if (pattern.length > MAX_PATTERN_LENGTH || !pattern.includes(character)) return false;
  for (const [token] of tokensOf(pattern)) if (token === character) return true;
  return false;
}

/**
 * Returns a notice that follows from the pattern's text alone, however it was spelt in the source.
 */
export function noticeForPattern(pattern: string): Notice | undefined {
  if (hasUnescaped("\b", pattern)) return BACKSPACE;
  if (pattern.length > MAX_PATTERN_LENGTH || !/\$[\w{\\[]/.test(pattern)) return undefined;
  for (const { 0: token, index } of tokensOf(pattern)) {
    const after = token === "$" ? pattern.slice(index + 1, index + 9) : "";
    if (STARTS_WITH_CHARACTER.test(after) && !/^\{\d+[,}]/.test(after)) return TEXT_AFTER_END;
  }
}

/** The name of each group of a pattern, in order; `""` for one that has none. */
export function groupNamesOf(pattern: string): string[] {
  const names: string[] = [];
  if (pattern.length > MAX_PATTERN_LENGTH) return names;
  const opening = /\((?:\?P?<(\w+)>|(?!\?))/y;
  for (const { 0: token, index } of tokensOf(pattern)) {
    opening.lastIndex = index;
    const group = token === "(" && opening.exec(pattern);
    if (group) names.push(group[1] ?? "");
  }
  return names;
}

/** Matches a reference to a group in the syntax of sed, Python, Go or JavaScript. */
const FOREIGN_REFERENCE = /\\([1-9])|\$\{(\w{1,40})\}|(?:\$|\\g)<(\w{1,40})>/;

/**
 * Finds a reference to a group in another language's syntax. It returns `undefined` if the
 * replacement also uses Ryan's own syntax, such as `$1`.
 */
export function foreignReferenceIn(replacement: string): RegExpExecArray | undefined {
  if (!FOREIGN_REFERENCE.test(replacement)) return undefined;
  const unescaped = replacement.replaceAll("$$", " ");
  return /\$\d/.test(unescaped) ? undefined : FOREIGN_REFERENCE.exec(unescaped) ?? undefined;
}

/**
 * Returns the notice for a reference in another language's syntax. There is none if the pattern has
 * no such group, because the reference is then probably meant as text.
 */
export function noticeForReference(
  [spelling, ...labels]: RegExpExecArray,
  groupNames: readonly string[],
): Notice | undefined {
  const label = labels.find(Boolean)!;
  const number = /^\d+$/.test(label) ? Number(label) : groupNames.indexOf(label) + 1 || Infinity;
  if (number > Math.min(9, groupNames.length)) return undefined;
  return {
    message: `in a replacement, ${valueQuote(code(spelling))} is plain text, not a group`,
    help: `for the group, write ${code(`$${number}`)}`,
    redactedMessage: "a replacement's groups are written `$1`, and all else is plain text",
  };
}
