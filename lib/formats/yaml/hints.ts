import { code } from "../../diagnostics/wording.ts";
import { type Hint, lineAt, pastingHint, TEMPLATE_HINT } from "../common/hints.ts";
import type { JoinedText } from "./flow_lines.ts";

/** Each pattern is matched against the line on which the parser stopped. */
const LINE_HINTS: [RegExp, string][] = [
  [/^ *\t/, "indent with spaces, not tabs"],
  [/^\s*\/[/*]/, "a comment starts with `#`"],
  [/"[^"]*\\[^"\\0abtnvfre /N_LP]/, "write a backslash as `\\\\`, or use 'single quotes'"],
  [/(?:^\s*|[:-] +)[@`%]/, "a value that starts with `@`, `%` or a back quote needs quotes"],
  [/(?:^\s*|[:-] +)\*(?:\s|$)/, "`*` starts an alias; if this is text, quote it"],
  [/(?:: +|- +)[>|][^\s\d+-]/, "`>` and `|` start a block of lines; if this is text, quote it"],
  [/(?:: +|- +)(?:"[^"]*"|'[^']*'|\[[^\]]*\]) *[^\s#:,\]}]/, "put quotes around the whole value"],
  [/^[^#"'[{]*?: +[^\s#"'[{&!|>][^#]*?:(?: |$)/, "a value with `: ` in it needs quotes"],
  [/^[\s-]*[\w.-]+:[^\s/]/, "put a space after the key's `:`"],
  [/^\s*[\w.-]+ *=/, "an entry is `key: value`"],
  [/^\s*-[^\s-]/, "put a space after the `-`"],
];

function helpOn(line: string): string | undefined {
  return pastingHint(line, 0)?.help ?? LINE_HINTS.find(([pattern]) => pattern.test(line))?.[1];
}

function previousLine(text: string, start: number): string {
  let end = start - 1;
  while (end > 0 && start - end < 200 && text[end].trim() === "") end--;
  return end < 0 ? "" : lineAt(text, end).line;
}

/** `next` is the character that follows the closing `quote`. */
function hintAfterQuote(quote: string, next: string): Hint {
  const message = `text follows the closing ${code(quote)}`;
  if (next === "#") return { message, help: "put a space before a comment's `#`" };
  if (next === ",") return { message, help: "outside brackets, no comma ends a value" };
  const escape = quote === "'" ? "''" : '\\"';
  return {
    message,
    help: `put quotes around the whole value, and inside them write ${code(quote)} as ${
      code(escape)
    }`,
  };
}

/**
 * Returns a hint for the syntax error at `offset`. `joined` is the result of `joinFlowLines(text)`.
 */
export function yamlHint(text: string, offset: number, joined: JoinedText): Hint | undefined {
  const { line, start } = lineAt(text, offset);
  const { placeholder = Infinity, unclosed = Infinity } = joined;
  const pasted = pastingHint(text, offset);
  if (pasted?.message) return pasted;
  if (placeholder <= start + line.length) return { ...TEMPLATE_HINT, offset: placeholder };
  if (unclosed <= offset) {
    const opener = text[unclosed];
    const closer = opener === "[" ? "]" : opener === "{" ? "}" : opener;
    const help = `add the closing ${code(closer)}`;
    return {
      message: `this ${code(opener)} is not closed where it should be`,
      help,
      offset: unclosed,
    };
  }
  const quote = joined.afterQuotes.get(offset);
  if (quote) return hintAfterQuote(quote, text[offset]);
  const inLine = line.search(/(?<!\$)\{[{%]/);
  if (inLine >= 0 && !/["']/.test(line.slice(0, inLine))) {
    return { ...TEMPLATE_HINT, offset: start + inLine };
  }
  const here = helpOn(line);
  // A malformed entry is read as the start of a scalar, so the parser fails only on the next line.
  const before = here ? undefined : helpOn(previousLine(text, start));
  return here ? { help: here } : before ? { help: `on the line before: ${before}` } : undefined;
}
