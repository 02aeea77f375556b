// Turns a half-typed text into a program that parses, by putting a placeholder name at the cursor.
import { Source, type Span } from "../../diagnostics/source.ts";
import type { Key, Name } from "../../syntax/ast.ts";
import { scan, type Token } from "../../syntax/tokens.ts";
import { Module } from "./module.ts";
import { isMultilineQuote, withoutStrayQuotes } from "./repairs.ts";

/** Stands for the word being typed. Name resolution then tells what is in scope there. */
export const PLACEHOLDER = "_being_typed_";

export interface CompletionContext {
  /** The word or the string that is being typed, which the placeholder replaces. */
  typed: Span;
  isQuoted: boolean;
  /** The tokens before `typed`, without comments. */
  tokens: Token[];
  /** Parses the text with the placeholder in it. It gives `undefined` if that is beyond repair. */
  parse(): Module | undefined;
}

/** Returns `undefined` where nothing can be completed, as in a comment. */
export function completionContextAt(source: Source, offset: number): CompletionContext | undefined {
  let { text } = source;
  const tokensSoFar = (): Token[] => [...scan(text.slice(0, offset) + PLACEHOLDER)];
  let tokens = tokensSoFar();
  // A quote that is left open on an earlier line would make the cursor seem to be in a string.
  if (tokens.some(isMultilineQuote)) text = withoutStrayQuotes(text, offset);
  if (text !== source.text) tokens = tokensSoFar();
  const last = tokens.pop()!;
  const isQuoted = last.kind === "string" && /^"[^"\n\r]*$/.test(last.text);
  if (!isQuoted && last.kind !== "word") return undefined;
  const [rest] = (isQuoted ? /^[^"\n\r,:}\]]*"|^/ : /^\w*/).exec(text.slice(offset))!;
  const { start } = last;
  const typed = { start, end: offset + rest.length };
  const marked = new Source(
    source.name,
    text.slice(0, start) + PLACEHOLDER + text.slice(typed.end),
  );
  return {
    typed,
    isQuoted,
    tokens: tokens.filter(({ kind }) => kind !== "comment"),
    parse: () => Module.recovered("", marked, { start, end: start + PLACEHOLDER.length }),
  };
}

/** The node for the placeholder. Where it is both a key and a name, as in `{port}`, this is the key. */
export function placeholderIn(
  module: Module,
  { typed }: CompletionContext,
): Key | Name | undefined {
  return module.nodes.find((node): node is Key | Name =>
    node.start === typed.start && "name" in node && node.name === PLACEHOLDER
  );
}
