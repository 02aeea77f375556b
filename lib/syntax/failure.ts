// Turns a failure of the generated parser into a syntax error.
import { Fault, rewrite } from "../diagnostics/fault.ts";
import type { Source } from "../diagnostics/source.ts";
import { code, oneOf } from "../diagnostics/wording.ts";
import { hintFor } from "./hints.ts";
import type { Expectation, Failure } from "./parser.generated.js";
import { type Surroundings, surroundingsOf } from "./surroundings.ts";
import { fenceAt } from "./text_blocks.ts";
import { closerOf, type Token } from "./tokens.ts";
import { RESERVED_WORDS } from "./words.ts";

/** The tokens worth naming. An operator could follow almost anywhere, so listing those is noise. */
const SEPARATORS = [":", "=", ",", ";", "]", "}", ")"];
const CATEGORIES = ["a value", "a pattern", "a type", "a constraint"];

function describeExpected(expectations: Expectation[], { before }: Surroundings): string[] {
  const named = expectations.flatMap((one) => one.type === "other" ? [one.description] : []);
  const literals = expectations.flatMap((one) => one.type === "literal" ? [one.text] : []);
  const category = CATEGORIES.find((name) => named.includes(name));
  const keywords = named.filter((name) => /^`(then|else|in)`$/.test(name));
  const others = named.filter((name) => !keywords.includes(name)).flatMap((names) =>
    names.split(", ")
  );
  const things = category ? [category] : others;
  const separators = SEPARATORS.filter((text) => literals.includes(text));
  const startsItem = /^[[,;]$/.test(before[0]?.text ?? "") && things.length === 0;
  return [...new Set([...startsItem ? ["a value"] : things, ...separators.map(code), ...keywords])];
}

function describeFound(token: Token | undefined): string {
  if (token === undefined) return "the end of the input";
  if (fenceAt(token.text, 0) || token.text.startsWith("```")) return "a text block";
  if (token.kind === "string") return "a string";
  if (token.text === "`") return "a back quote";
  if (RESERVED_WORDS.has(token.text)) return `the reserved word ${code(token.text)}`;
  if (token.kind !== "symbol" || /^[!-~]+$/.test(token.text)) return code(token.text);
  const number = token.text.codePointAt(0)!.toString(16).toUpperCase().padStart(4, "0");
  return /[\p{C}\p{Z}]/u.test(token.text) ? `U+${number}` : `${code(token.text)} (U+${number})`;
}

/** A syntax error that more text at the end could correct. The REPL then waits for another line. */
export class Unfinished extends Fault {}

/** Turns a failure of the parser into a fault, in words that the program's author knows. */
export function syntaxFault(source: Source, failure: Failure): Fault {
  const near = surroundingsOf(source.text, failure.offset);
  const { found, within, before, unclosedQuote } = near;
  const expected = describeExpected(failure.expected, near);
  const message = expected.length === 0
    ? `did not expect ${describeFound(found).replace(/^a /, "this ")} here`
    : `expected ${oneOf(expected)}, found ${describeFound(found)}`;
  const hint = hintFor({ ...near, expected, text: source.text });

  const endsEnclosure = !found || found.kind === "close" || /^(;|let|type)$/.test(found.text);
  const opener = hint?.certain
    ? undefined
    : unclosedQuote ?? (within && endsEnclosure && !near.closedLater ? within : undefined);
  if (opener) return neverClosed(source, opener, found);

  const lastEnd = before[0]?.end ?? 0;
  const span = hint?.span ?? found ?? { start: lastEnd, end: lastEnd };
  const details = { help: hint?.help, fixes: hint?.fix ? rewrite(span, hint.fix) : hint?.fixes };
  return new (found ? Fault : Unfinished)("syntax", hint?.message ?? message, details)
    .at(source, span);
}

function neverClosed(source: Source, opener: Token, found: Token | undefined): Fault {
  const fence = fenceAt(source.text, opener.start);
  if (fence) {
    const help = `it ends at a line that starts with ${fence.length} ${
      fence[0] === "`" ? "back" : "double"
    } quotes`;
    return new Unfinished("syntax", "this text block is never closed", { help })
      .at(source, { start: opener.start, end: opener.start + fence.length });
  }
  const isQuote = opener.kind === "string" || opener.text === "`";
  const what = !isQuote ? code(opener.text) : opener.text === "`" ? "template" : "string";
  let help = `add the closing ${opener.text === "`" ? "back quote" : code(closerOf(opener))}`;
  if (found && !isQuote) {
    const { line, column } = source.position(found.start);
    help += `; it must come before the ${code(found.text)} at ${line}:${column}`;
  }
  const span = { start: opener.start, end: isQuote ? opener.start + 1 : opener.end };
  return new (found ? Fault : Unfinished)("syntax", `this ${what} is never closed`, { help })
    .at(source, span);
}
