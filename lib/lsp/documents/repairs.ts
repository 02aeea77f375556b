// The changes that error recovery makes to a text, and the places where it tries them.
import type { Span } from "../../diagnostics/source.ts";
import { fenceAt } from "../../syntax/text_blocks.ts";
import { scan, type Token } from "../../syntax/tokens.ts";

/** An insertion, or a replacement that is padded with spaces so that no offset changes. */
export interface Repair extends Span {
  text: string;
}

export function blanking({ start, end }: Span): Repair {
  return { start, end, text: "" };
}

export function applied({ start, end, text }: Repair, whole: string): string {
  return whole.slice(0, start) + text.padEnd(end - start) + whole.slice(end);
}

export function lineAt(text: string, offset: number): Span {
  let [start, end] = [offset, offset];
  while (start > 0 && !/[\n\r]/.test(text[start - 1])) start--;
  while (end < text.length && !/[\n\r]/.test(text[end])) end++;
  return { start, end };
}

const [TOKENS_BEFORE, TOKENS_AFTER] = [4, 8];

export interface Neighbours {
  previous: Token | undefined;
  /** The first few tokens from the offset on. */
  next: Token[];
  /** The end of the line before, if that is close by and ends with no separator or opener. */
  unfinishedLine: number | undefined;
  /** Whether there may be a stray quote up to here. */
  hasMultilineQuote: boolean;
}

export function isMultilineQuote({ kind, text }: Token): boolean {
  return (kind === "string" || kind === "characters") && /[\n\r]/.test(text);
}

export function tokensAround(text: string, offset: number): Neighbours {
  const [before, next]: Token[][] = [[], []];
  let hasMultilineQuote = false;
  for (const token of scan(text)) {
    if (token.kind === "comment") continue;
    hasMultilineQuote ||= isMultilineQuote(token);
    if (token.end > offset) {
      if (next.push(token) === TOKENS_AFTER) break;
    } else if (before.unshift(token) > TOKENS_BEFORE) before.pop();
  }
  const last = before.find(({ end }, at) =>
    next.length > 0 && /[\n\r]/.test(text.slice(end, (before[at - 1] ?? next[0]).start))
  );
  const isFinished = !last || last.kind === "open" || /^[,;]$/.test(last.text);
  return {
    previous: before[0],
    next,
    unfinishedLine: isFinished ? undefined : last.end,
    hasMultilineQuote,
  };
}

/**
 * A quote that lacks its partner pairs with the next one, so its text runs over a line's end. Then
 * either a word follows at once, or the last quote of the text stays open.
 */
function strayQuoteIn(text: string): Token | undefined {
  const multiline = new Map<string, Token>();
  const tokens = scan(text);
  let next = tokens.next();
  for (; !next.done; next = tokens.next()) {
    const token = next.value;
    const quote = token.kind === "string" ? token : token.kind === "characters" && token.within;
    if (!quote || !isMultilineQuote(token) || fenceAt(text, quote.start)) continue;
    if (!multiline.has(quote.text[0])) multiline.set(quote.text[0], quote);
    if (/^["`]\w/.test(text.slice(token.end - +(token === quote), token.end + 2))) return quote;
  }
  const open = next.value;
  if (!open || !/^["`]/.test(open.text) || fenceAt(text, open.start)) return undefined;
  return multiline.get(open.text[0]) ?? open;
}

const MAX_STRAY_QUOTES = 10;

/**
 * Replaces each quote that is never closed, and the rest of its line, with a number. It stops at the
 * line of `offset`, if that has one.
 */
export function withoutStrayQuotes(text: string, offset: number = -1): string {
  for (let count = 0, quote; count < MAX_STRAY_QUOTES && (quote = strayQuoteIn(text)); count++) {
    const { end } = lineAt(text, quote.start);
    if (quote.start <= offset && offset <= end) break;
    text = applied({ start: quote.start, end, text: "0" }, text);
  }
  return text;
}
