import { type Hint, lineAt, pastingHint, TEMPLATE_HINT } from "../common/hints.ts";

const USE_JSONC = 'for JSON with comments and trailing commas, write `import "…" as jsonc`';

/** Hints for syntax that JSON lacks. Each pattern is matched where the reader stopped. */
const FOREIGN_SYNTAX_HINTS: [RegExp, Hint][] = [
  [/^\/[/*]/, { message: "strict JSON has no comments", help: USE_JSONC }],
  [/^#/, { message: "`#` does not start a comment", help: "`as jsonc` reads `//` comments" }],
  [/^'/, { help: 'text goes in double quotes: "like this"' }],
  [/^(?:True|False|None)\b/, { help: "this is Python's; JSON has `true`, `false` and `null`" }],
  [/^(?:NaN|-?Infinity|undefined)\b/, { help: "JSON has no such value; `null` can stand for it" }],
  [/^\\/, { help: "write a backslash as `\\\\`" }],
  [/^---|^-\s/, { help: 'if this is YAML, write `import "…" as yaml`' }],
  [/^\+\d|^\.\d/, { help: "a number starts with a digit or `-`" }],
];

const JSON_LINES: Hint = {
  message: "a second value follows the first, as in JSON Lines",
  help: 'to read each line, write `[from_json line for line in import "…" as text |> split "\\n" ' +
    'if trim line != ""]`',
};

/** Returns a hint for the syntax error at `offset`, where the reader wanted `expected`. */
export function jsonHint(text: string, offset: number, expected: string): Hint | undefined {
  const rest = text.slice(offset, offset + 40);
  const before = text.slice(Math.max(0, offset - 500), offset);
  const last = before.trimEnd().at(-1);
  if (rest === "") {
    return last ? undefined : { message: "there is no value", help: "write `{}` or `null`" };
  }
  const pasted = pastingHint(text, offset);
  if (pasted?.message) return pasted;
  const [, foreign] = FOREIGN_SYNTAX_HINTS.find(([pattern]) => pattern.test(rest)) ?? [];
  if (foreign) return foreign;
  if (last === "," && /^[\]}]/.test(rest)) {
    return { message: "strict JSON has no comma after the last item", help: USE_JSONC };
  }
  if (/^\{[{%]/.test(before.slice(-1) + rest)) return { ...TEMPLATE_HINT, offset: offset - 1 };
  if (/^\d/.test(rest) && before.endsWith("0")) return { help: "a number has no leading zero" };
  if (expected.startsWith("the end") && /^[[{"\dtfn-]/.test(rest)) return JSON_LINES;
  if (pasted) return pasted;
  if (expected.startsWith("a key") && /^\w/.test(rest)) {
    return { help: "put the key in double quotes" };
  }
  if (expected.startsWith("`,`") && /^["[{\w]/.test(rest)) {
    return { help: "is a `,` missing before this?" };
  }
  if (!last && /^[\w-]+:/.test(lineAt(text, offset).line)) {
    return { help: 'if this is YAML, write `import "…" as yaml`' };
  }
}
