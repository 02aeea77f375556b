// Gathers the tokens around a syntax error, for failure.ts and hints.ts.
import { fenceAt } from "./text_blocks.ts";
import { closerOf, opensTemplate, scan, type Token } from "./tokens.ts";

/** The tokens around a place where the parser gave up. */
export interface Surroundings {
  /** The token at that place; `undefined` at the end of the input. */
  found: Token | undefined;
  /** The last few tokens before it, nearest first, without comments. */
  before: Token[];
  /** The innermost bracket or template that is open there. */
  within: Token | undefined;
  /** Whether a later token closes `within`. */
  closedLater: boolean;
  /** The quote that most likely lacks its partner, when the input ends inside quotes. */
  unclosedQuote: Token | undefined;
}

const TOKENS_KEPT = 12;

/**
 * The scanner stops at this depth of brackets beyond the failure, because that part of the text is
 * not metered.
 */
const MAX_OPENERS_AHEAD = 100_000;

export function surroundingsOf(text: string, offset: number): Surroundings {
  const before: Token[] = [];
  let found: Token | undefined;
  let closedLater = false;
  let multiline: Token | undefined;
  let depthAhead = 0;
  const tokens = scan(text);
  let next = tokens.next();
  for (; !next.done; next = tokens.next()) {
    const token = next.value;
    if (token.kind === "comment") continue;
    if (token.end <= offset) {
      if (before.unshift(token) > TOKENS_KEPT) before.pop();
      // A missing quote makes its string run on to the next one, usually on a later line.
      if (token.kind === "string" && /[\n\r]/.test(token.text) && !fenceAt(token.text, 0)) {
        multiline ??= token;
      }
      continue;
    }
    found ??= token;
    const closes = token.kind === "close" && token.within && closerOf(token.within) === token.text;
    if (closes && token.within === found.within) closedLater = true;
    depthAhead += token.kind === "open" ? 1 : closes ? -1 : 0;
    if (depthAhead > MAX_OPENERS_AHEAD) {
      return { found, before, within: found.within, closedLater, unclosedQuote: undefined };
    }
  }
  const open = next.value;
  const strayQuote = open?.kind === "string"
    ? fenceAt(open.text, 0) ? open : multiline ?? open
    : opensTemplate(open)
    ? open
    : undefined;
  const unclosedQuote = strayQuote && strayQuote.start <= offset ? strayQuote : undefined;
  return { found, before, within: found ? found.within : open, closedLater, unclosedQuote };
}
