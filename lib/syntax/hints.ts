// Guesses which mistake stopped the parser from the tokens around it, to give a help and a fix.
import { type Fix, rewrite } from "../diagnostics/fault.ts";
import type { Span } from "../diagnostics/source.ts";
import { code, isWord, quoted } from "../diagnostics/wording.ts";
import { ESCAPE_HELP, lineAround, NAMED_TYPE_HELP, otherLanguageHelp } from "./other_languages.ts";
import type { Surroundings } from "./surroundings.ts";
import type { Token } from "./tokens.ts";
import { RESERVED_WORDS } from "./words.ts";

interface Situation extends Surroundings {
  /** What the parser could have read, worded as the message words it. */
  expected: string[];
  text: string;
}

export interface Hint {
  help: string;
  message?: string;
  span?: Span;
  /** What should stand in place of the span. */
  fix?: string;
  fixes?: Fix[];
  /** The diagnosis holds even if a bracket or a quote seems to be unclosed. */
  certain?: boolean;
}

export const COMMENT_HELP = "a comment starts with `//`; `#` tests a value against a type";

/**
 * A pattern of source text, the help for it and, where there is one right answer, what should
 * replace the match.
 */
type Idiom = [RegExp, string, string?];

/** Syntax from other languages, recognised by the text at which the parser stops. */
const FOREIGN_SYNTAX: Idiom[] = [
  [/^'/, 'text goes in double quotes: "like this"'],
  [/^[“”„‘’«»]/, 'this is a curly quote; text goes in straight double quotes: "like this"'],
  [/^#/, COMMENT_HELP, "//"],
  [/^\/\*/, "there are no block comments; start each line with `//`"],
  [/^&&?/, "write `and`", "and"],
  [/^\|\|/, "write `or`; for a default in place of null, write `?`"],
  [/^!(?!=)/, "write `not`", "not "],
  [/^\0/, "this may be UTF-16 with no byte-order mark; save the file as UTF-8"],
  [/^=>/, "a lambda is `\\x -> x + 1`"],
  [/^\.\d/, "a number starts with a digit: `0.5`", "0$&"],
  [
    /^[\p{Z}\u200b]/u,
    "this looks like a space, or like nothing, but is another character; retype it",
    " ",
  ],
];

/**
 * Operators from other languages. The parser reads their first character as one of Ryan's, and
 * stops at the second.
 */
const FOREIGN_OPERATORS: Idiom[] = [
  [/^\/\*/, "there are no block comments; start each line with `//`"],
  [/^([=!])==/, "write `==` or `!=`", "$1="],
  [/^\?\?/, "write `?`", "?"],
  [/^\?\./, 'to reach a part that may be missing, write `(get ["a", "b"]) value`'],
  [/^\*\*/, "write `pow [base, exponent]`"],
];

/** Adds spaces to a word that replaces a symbol, so that it does not run into its neighbours. */
function spacedAs(word: string, { start, end }: Span, text: string): string {
  const space = (a?: string, b?: string): string => /^\w\w$/.test(`${a}${b}`) ? " " : "";
  return space(text[start - 1], word[0]) + word + space(word.at(-1), text[end]);
}

/** The fix that puts a simple text in double quotes instead of other quotes. */
function requoted(text: string, start: number): Fix[] | undefined {
  const { line, at } = lineAround(text, start);
  const [whole, content] = /^['“„‘«]([^'"“”‘’»\\]*)['”’»]/.exec(line.slice(at)) ?? [];
  return whole ? rewrite({ start, end: start + whole.length }, `"${content}"`) : undefined;
}

function foreignSyntax({ found, before, text }: Situation): Hint | undefined {
  const candidates = [[before[0], FOREIGN_OPERATORS], [found, FOREIGN_SYNTAX]] as const;
  for (const [token, idioms] of candidates) {
    if (!token || token.kind !== "symbol") continue;
    for (const [pattern, help, equal] of idioms) {
      const match = pattern.exec(text.slice(token.start, token.start + 3));
      if (!match) continue;
      const span = { start: token.start, end: token.start + match[0].length };
      const message = /^[!-~]+$/.test(match[0])
        ? `did not expect ${code(match[0])} here`
        : undefined;
      const fixes = equal
        ? rewrite(span, spacedAs(match[0].replace(pattern, equal), span, text))
        : requoted(text, token.start);
      return { help, span, message, fixes, certain: true };
    }
  }
}

function hashComment({ found, before, text }: Situation): Hint | undefined {
  const hash = before.find((token) => token.text === "#");
  if (!hash) return undefined;
  const afterHash = text.slice(hash.end, found?.end ?? text.length);
  if (/^\s*([[{(?]|(any|null|bool|int|float|number|text)\s*\|)/.test(afterHash)) {
    return { help: NAMED_TYPE_HELP };
  }
  if (
    /^\s*(any|null|bool|int|float|number|text|[A-Z]\w*)\s*([^\w\s]|and\b|or\b|then\b)/.test(
      afterHash,
    )
  ) {
    return undefined;
  }
  return {
    help: COMMENT_HELP,
    span: hash,
    message: "`#` does not start a comment",
    fix: "//",
    certain: true,
  };
}

/** Recognises a key that needs quotes, such as `content-type`, within which the parser stops. */
function bareKey({ found, within, text }: Situation): Hint | undefined {
  if (!found || within?.text !== "{") return undefined;
  const { line, at } = lineAround(text, found.start);
  const head = /(?<=(^|[{,])\s*)[\w$@./-]*$/.exec(line.slice(0, at))?.[0];
  const tail = /^[\w$@./-]*(?=:\s*[^\s:])/.exec(line.slice(at))?.[0];
  if (head === undefined || tail === undefined || !/\w/.test(head + tail)) return undefined;
  if (isWord(head + tail)) return undefined;
  return {
    message: "a key must be a name or a string",
    help: `quote the key: ${code(quoted(head + tail))}`,
    fix: `"${head + tail}"`,
    span: { start: found.start - head.length, end: found.start + tail.length },
    certain: true,
  };
}

function otherLanguage({ found, text }: Situation): Hint | undefined {
  const help = found && otherLanguageHelp(text, found.start);
  return help ? { help, certain: true } : undefined;
}

function missingElse({ found, expected }: Situation): Hint | undefined {
  if (!expected.includes("`else`") || (found && !/^[,;\]})]$/.test(found.text))) return undefined;
  return {
    help: "a conditional needs both branches; to leave an item out, write `value if condition`",
  };
}

function missingConstraint({ expected }: Situation): Hint | undefined {
  if (!expected.includes("a constraint")) return undefined;
  return {
    help: "write bounds, as in `int where {min: 1}`, or a function: `int where (\\n -> n > 0)`",
  };
}

function malformedLambda({ found, expected, text }: Situation): Hint | undefined {
  if (expected.includes("`->`")) {
    return {
      help: "a lambda is `\\x -> x + 1`; for several values, take a list: `\\[a, b] -> a + b`",
    };
  }
  if (found?.text !== "\\") return undefined;
  if (/^\\[ \t]*[\r\n]/.test(text.slice(found.start, found.start + 20))) {
    return { help: "a line goes on by itself; it needs no `\\` at its end" };
  }
  if (!/^[^;]*->/.test(text.slice(found.start, found.start + 400))) return undefined;
  return {
    message: "here a lambda needs parentheses",
    help:
      "as an argument, an operand or a default, write `(\\x -> …)`: `xs |> map (\\x -> x.name)`",
    certain: true,
  };
}

function computedImport({ found, before }: Situation): Hint | undefined {
  const keyword = before[before[0]?.text === "all" ? 1 : 0];
  if (keyword?.text !== "import" || found?.kind === "string") return undefined;
  return { help: COMPUTED_IMPORT_HELP };
}

export const COMPUTED_IMPORT_HELP = "an import's path is a string literal, never computed; " +
  'to choose, write `if c then import "a" else import "b"`';

function reservedName({ found, before, expected }: Situation): Hint | undefined {
  const isReserved = (token?: Token): boolean => RESERVED_WORDS.has(token?.text ?? "");
  if (!found || !isReserved(found)) return undefined;
  const startsBinding = /^(let|type)$/.test(found.text);
  if (expected.includes("a pattern") || before[0]?.text === "type") {
    return {
      message: `${code(found.text)} is a reserved word, so it cannot be a name`,
      help: `choose another name, such as ${code(found.text + "_")}`,
      certain: true,
    };
  }
  if (expected.includes("a value") && /^(bool|int|float|number|text)$/.test(found.text)) {
    return { help: "this is a type, not a variable; name a type with `type T = …;`" };
  }
  if (startsBinding && found.within && expected.includes("a value")) {
    return {
      help: "here a binding needs parentheses: `(let a = 1; a + 1)`",
    };
  }
}

function equalsSign({ found, within, before, expected }: Situation): Hint | undefined {
  if (found?.text !== "=" || expected.some((what) => what.startsWith("a "))) return undefined;
  const afterKey = /^[{,]$/.test(before[1]?.text ?? "");
  if (within?.text === "{" && afterKey) {
    return { help: "a dict entry is `key: value`, with `:`", fix: ":" };
  }
  const startsStatement = before.length === 1 || before[1]?.text === ";";
  if (startsStatement || /^(const|var|local)$/.test(before[1]?.text ?? "")) {
    return { help: "a binding starts with `let`: `let name = value;`" };
  }
  return { help: "to compare, write `==`", fix: "==" };
}

/** After a `.` that ends its line, the parser takes the first word of the next line for the key. */
function unfinishedAccess({ found, before, text }: Situation): Hint | undefined {
  const at = before.slice(0, 3).findIndex((token) => token.text === ".");
  const [dot, subject, next] = [before[at], before[at + 1], before[at - 1] ?? found];
  if (!dot || !found || !subject || /^\d/.test(subject.text)) return undefined;
  const gap = text.slice(dot.end, next.start);
  if (!/[\n\r]/.test(gap) && !(gap !== "" && at === 1 && found.text === ":")) return undefined;
  return {
    message: "expected a key after `.`",
    help: "write the key, or remove the `.`",
    span: dot,
    certain: true,
  };
}

function missingSeparator(
  { found, before, within, expected, closedLater }: Situation,
): Hint | undefined {
  if (!found) return undefined;
  if (/^(let|type)$/.test(found.text) && expected.includes("`;`")) {
    const { end } = before[0];
    const help = "end each binding with `;`";
    return { message: "missing `;` after this binding", help, fix: ";", span: { start: end, end } };
  }
  if (found.text === ";") {
    if (closedLater) return { help: "items are separated by `,`", fix: "," };
    return within ? undefined : { help: "`;` ends a binding; none follows the final expression" };
  }
  if (found.text === "else" && !expected.includes("`else`")) {
    return { help: "a conditional is `if condition then a else b`" };
  }
  if (found.text !== ":") return undefined;
  if (within?.text === "${") return { help: ESCAPE_HELP };
  if (before.slice(0, 4).some((token) => token.text === "?")) {
    return { help: "there is no `c ? a : b`; write `if c then a else b`" };
  }
  if (!within && before.length === 1) {
    return { help: "a dict goes between `{` and `}`; if this is YAML, import it `as yaml`" };
  }
  if (within?.text !== "{") return { help: "`key: value` belongs in a dict, between `{` and `}`" };
  if (before.length < 2 || !expected.includes("`,`")) return undefined;
  const { end } = before[1];
  const help = "separate the entries of a dict with `,`";
  return {
    message: `missing \`,\` before ${code(before[0].text)}`,
    help,
    fix: ",",
    span: { start: end, end },
  };
}

const RULES = [
  unfinishedAccess,
  bareKey,
  otherLanguage,
  missingElse,
  missingConstraint,
  malformedLambda,
  foreignSyntax,
  hashComment,
  computedImport,
  reservedName,
  equalsSign,
  missingSeparator,
];

/** Advice on the mistake that most likely stopped the parser. */
export function hintFor(situation: Situation): Hint | undefined {
  for (const rule of RULES) {
    const hint = rule(situation);
    if (hint) return hint;
  }
}
