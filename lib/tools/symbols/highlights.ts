import type { Span } from "../../diagnostics/source.ts";
import { opensTemplate, scan, type Token } from "../../syntax/tokens.ts";
import { RESERVED_WORDS } from "../../syntax/words.ts";

export interface Highlight extends Span {
  role:
    | ("comment" | "string" | "number" | "keyword" | "operator" | "punctuation")
    | ("type" | "property" | "variable" | "function" | "parameter");
}

type Role = Highlight["role"];

const NUMBER = /0[xob]\w*|\d[\d_]*(\.(?!\.)[\d_]*)?([eE][-+]?\d[\d_]*)?/y;

function isKey(tokens: Token[], at: number): boolean {
  const colon = tokens[at + 1]?.text === "?" ? at + 2 : at + 1;
  return tokens[at].within?.text === "{" && /^[{,]$/.test(tokens[at - 1].text) &&
    tokens[colon]?.text === ":";
}

function roleOfWord(tokens: Token[], at: number): Role {
  const { text } = tokens[at];
  const [before, next] = [tokens[at - 1]?.text ?? "", tokens[at + 1]?.text ?? ""];
  if (before === ".") return "property";
  if (/^(any|bool|int|float|number|text)$/.test(text) || before === "type") return "type";
  if (RESERVED_WORDS.has(text) || before === "as") return "keyword";
  if (text === "all" && before === "import") return "keyword";
  if (text === "where" && before !== "let" && /[\w\]})"]$/.test(before) && /^[\w{(]/.test(next)) {
    return "keyword";
  }
  return before === "let" && /^[\w[{"]/.test(next) ? "function" : "variable";
}

function roleOf(tokens: Token[], at: number): Role {
  const { kind, text } = tokens[at];
  if ((kind === "word" || kind === "string") && isKey(tokens, at)) return "property";
  if (kind === "word") return roleOfWord(tokens, at);
  if (kind === "symbol") return /^[,;:.]$/.test(text) ? "punctuation" : "operator";
  const isQuote = opensTemplate(tokens[at]) || text[0] === "`";
  return kind === "string" || kind === "characters" || isQuote ? "string" : "punctuation";
}

/**
 * Guesses the role of each token from its neighbours, so it works on a text that does not parse.
 */
export function highlightsOf(text: string): Highlight[] {
  const all = [...scan(text)];
  const tokens = all.filter(({ kind }) => kind !== "comment");
  const highlights: Highlight[] = [];
  let at = -1;
  for (const { kind, start, end } of all) {
    if (kind !== "comment") at++;
    if (start < (highlights.at(-1)?.end ?? 0)) continue;
    NUMBER.lastIndex = start;
    if (kind === "word" && NUMBER.test(text)) {
      highlights.push({ start, end: NUMBER.lastIndex, role: "number" });
    } else highlights.push({ start, end, role: kind === "comment" ? kind : roleOf(tokens, at) });
  }
  return highlights;
}
