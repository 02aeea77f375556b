import type { Span } from "../diagnostics/source.ts";

/**
 * A piece of source text. `open` and `close` are brackets, back quotes and the two ends of a
 * `${…}`; `characters` is what a template holds between those.
 */
export interface Token extends Span {
  kind: "comment" | "string" | "characters" | "word" | "open" | "close" | "symbol";
  text: string;
  /** The innermost bracket or quote around the token; for `close`, the one that it should close. */
  within: Token | undefined;
}

const CLOSERS: Record<string, string> = { "(": ")", "[": "]", "{": "}", "${": "}", "`": "`" };

export function closerOf(opener: Pick<Token, "text">): string {
  return CLOSERS[opener.text] ?? '"';
}

/**
 * Cuts any text into tokens, valid or not. It serves what the grammar cannot: advice on text that
 * does not parse, and finding comments. Returns what is still open at the end, a string included.
 */
export function* scan(text: string): Generator<Token, Token | undefined> {
  const inCode =
    /[ \t\n\r\ufeff]*(?:(\/\/[^\n\r]*)|(\w+)|([([{`])|([)\]}])|(\|>|->|\.\.\.?|[=!<>]=|[^]))?/uy;
  let within: Token | undefined;
  for (let at = 0; at < text.length;) {
    let kind: Token["kind"];
    let start = at;
    if (within?.text === "`") {
      kind = text[at] === "`" ? "close" : text.startsWith("${", at) ? "open" : "characters";
      at = kind === "characters"
        ? find(text, at, /\\[`$]|(`|\$\{)/g)
        : at + (kind === "open" ? 2 : 1);
    } else {
      inCode.lastIndex = at;
      const [, comment, word, open, close, symbol] = inCode.exec(text)!;
      const piece = comment ?? word ?? open ?? close ?? symbol;
      if (piece === undefined) break;
      at = inCode.lastIndex;
      start = at - piece.length;
      kind = comment ? "comment" : word ? "word" : open ? "open" : close ? "close" : "symbol";
      if (symbol === '"') {
        kind = "string";
        at = find(text, at, /\\[^]|(")/g) + 1;
      }
    }
    const end = Math.min(at, text.length);
    const token: Token = { kind, start, end, text: text.slice(start, end), within };
    yield token;
    if (kind === "open" || at > text.length) within = token;
    else if (kind === "close" && within && closerOf(within) === token.text) within = within.within;
  }
  return within;
}

/** Where the pattern's group first matches, or the end; its other matches are skipped. */
function find(text: string, from: number, pattern: RegExp): number {
  pattern.lastIndex = from;
  for (let match; (match = pattern.exec(text));) if (match[1]) return match.index;
  return text.length;
}
