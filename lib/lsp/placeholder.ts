// Turns a half-typed text into a program that parses, by putting a placeholder name at the cursor.
import { Source, type Span } from "../diagnostics/source.ts";
import { closerOf, scan, type Token } from "../syntax/tokens.ts";
import { Module } from "./module.ts";

/** Stands for the word being typed. Name resolution then tells what is in scope there. */
export const PLACEHOLDER = "_being_typed_";

/** The tokens of a text, and the bracket or quote that is open at its end. */
function tokenize(text: string): { tokens: Token[]; open: Token | undefined } {
  const tokens: Token[] = [];
  for (const scanner = scan(text);;) {
    const next = scanner.next();
    if (next.done) return { tokens, open: next.value };
    tokens.push(next.value);
  }
}

/**
 * Parses `before`, the placeholder and an ending. It first tries the real ending, `after`, and then
 * made-up ones that finish an `if`, an entry or a `let` and close the open brackets.
 */
function repaired(
  { name }: Source,
  before: string,
  after: string,
  open?: Token,
): Module | undefined {
  let closers = "";
  for (; open; open = open.within) {
    closers += (closerOf(open).length > 1 ? "\n" : "") + closerOf(open);
  }
  const made = ["", " else 0", " then 0 else 0", ": 0"].map((ending) => ending + closers);
  for (const ending of [after, `,${after}`, ...made, `${closers} = 0; 0`]) {
    const module = Module.of("", new Source(name, before + PLACEHOLDER + ending));
    if (module) return module;
  }
}

export interface CompletionContext {
  /** The word or the string that is being typed, which the placeholder replaces. */
  typed: Span;
  isQuoted: boolean;
  /** The tokens before `typed`. */
  tokens: Token[];
  /** The text with the placeholder in it, or `undefined` if that cannot be made to parse. */
  module: Module | undefined;
}

/** Returns `undefined` where nothing can be completed, as in a comment. */
export function completionContextAt(source: Source, offset: number): CompletionContext | undefined {
  const { text } = source;
  const last = tokenize(text.slice(0, offset) + PLACEHOLDER).tokens.at(-1)!;
  const isQuoted = last.kind === "string" && /^"[^"\n\r]*$/.test(last.text);
  if (!isQuoted && last.kind !== "word") return undefined;
  const [rest] = (isQuoted ? /^[^"\n\r,:}\]]*"|^/ : /^\w*/).exec(text.slice(offset))!;
  const typed = { start: last.start, end: offset + rest.length };
  const before = text.slice(0, typed.start);
  const { tokens, open } = tokenize(before);
  return { typed, isQuoted, tokens, module: repaired(source, before, text.slice(typed.end), open) };
}
