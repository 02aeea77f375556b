// A lexer that accepts any text. The parser does not use it: it serves hints and the tools.
import type { Span } from "../diagnostics/source.ts";
import { closerAt, fenceAt, FenceFinder } from "./text_blocks.ts";

/**
 * A piece of source text. `open` and `close` are brackets, back quotes and the two ends of a
 * `${…}`; `characters` is what a template holds between those. A `"""` block is a `string`.
 */
export interface Token extends Span {
  kind: "comment" | "string" | "characters" | "word" | "open" | "close" | "symbol";
  text: string;
  /** The innermost bracket or quote around the token; for `close`, the one that it should close. */
  within: Token | undefined;
}

const CLOSERS: Record<string, string> = { "(": ")", "[": "]", "{": "}", "${": "}" };

export function closerOf({ text }: Pick<Token, "text">): string {
  return text[0] === "`" ? text : CLOSERS[text] ?? fenceAt(text, 0) ?? '"';
}

/** Whether a token opens a template, or a block that is one. */
export function opensTemplate(token: Token | undefined): boolean {
  return token?.kind === "open" && token.text[0] === "`";
}

/**
 * Finds the first line after `from` that closes a block. It gives the offset of the quotes, or the
 * end of the text.
 */
function findCloser(text: string, from: number, fence: string): number {
  for (let at = from; (at = find(text, at, /([\n\r])/g) + 1) <= text.length;) {
    const closer = closerAt(text, at, fence);
    if (closer >= 0) return closer;
  }
  return text.length;
}

/** The next token in a template's block, as its kind and its end. */
function inBlock(text: string, at: number, fence: string): [Token["kind"], number] {
  if (text.startsWith("${", at)) return ["open", at + 2];
  if (text.startsWith(fence, at) && startsLine(text, at)) return ["close", at + fence.length];
  for (let end = at; end < text.length; end++) {
    end = find(text, end, /\\[`$]|([\n\r]|\$\{)/g);
    if (text[end] !== "\n" && text[end] !== "\r") return ["characters", end];
    const closer = closerAt(text, end + 1, fence);
    if (closer >= 0) return ["characters", closer];
  }
  return ["characters", text.length];
}

function startsLine(text: string, offset: number): boolean {
  while (text[offset - 1] === " " || text[offset - 1] === "\t") offset--;
  return text[offset - 1] === "\n" || text[offset - 1] === "\r";
}

/**
 * Cuts any text into tokens, whether or not it is a valid program. This serves what the grammar
 * cannot: advice on text that does not parse, and finding comments. It returns the bracket or quote
 * that is still open at the end.
 */
export function* scan(text: string): Generator<Token, Token | undefined> {
  const inCode =
    /[ \t\n\r\ufeff]*(?:(\/\/[^\n\r]*)|(\w+)|([([{`])|([)\]}])|(\|>|->|\.\.\.?|[=!<>]=|[^]))?/uy;
  const fences = new FenceFinder(text);
  let within: Token | undefined;
  for (let at = 0; at < text.length;) {
    let kind: Token["kind"];
    let start = at;
    if (within?.text === "`") {
      kind = text[at] === "`" ? "close" : text.startsWith("${", at) ? "open" : "characters";
      at = kind === "characters"
        ? find(text, at, /\\[`$]|(`|\$\{)/g)
        : at + (kind === "open" ? 2 : 1);
    } else if (opensTemplate(within)) [kind, at] = inBlock(text, at, within!.text);
    else {
      inCode.lastIndex = at;
      const [, comment, word, open, close, symbol] = inCode.exec(text)!;
      const piece = comment ?? word ?? open ?? close ?? symbol;
      if (piece === undefined) break;
      at = inCode.lastIndex;
      start = at - piece.length;
      kind = comment ? "comment" : word ? "word" : open ? "open" : close ? "close" : "symbol";
      const fence = (symbol === '"' || open === "`") && fences.at(start);
      if (symbol === '"') {
        kind = "string";
        at = fence ? findCloser(text, at, fence) + fence.length : find(text, at, /\\[^]|(")/g) + 1;
      } else if (fence) at = start + fence.length;
    }
    const end = Math.min(at, text.length);
    const token: Token = { kind, start, end, text: text.slice(start, end), within };
    yield token;
    if (kind === "open" || at > text.length) within = token;
    else if (kind === "close" && within && closerOf(within) === token.text) within = within.within;
  }
  return within;
}

/**
 * The offset of the first match in which the pattern's group takes part, or the end of the text.
 */
function find(text: string, from: number, pattern: RegExp): number {
  pattern.lastIndex = from;
  for (let match; (match = pattern.exec(text));) if (match[1]) return match.index;
  return text.length;
}
