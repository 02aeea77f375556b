// Puts mismatches into words.
import type { Problem } from "../../diagnostics/fault.ts";
import { typeQuote, valueQuote } from "../../diagnostics/quotes.ts";
import { oneOf, plural, quoted, quotedKey } from "../../diagnostics/wording.ts";
import { KINDS } from "../../values/kinds.ts";
import { isNumeric } from "../../values/value.ts";
import { listChoices } from "./choices.ts";
import type { Found, Mismatch, MissingKey, WrongValue } from "./mismatch.ts";

export const PROBLEMS_SHOWN = 20;

/** A key or a text that a type or a schema declares, for a message. */
export function declaredKey(key: string): string {
  return typeQuote(quoted(key));
}

function adviceOnQuotes({ got: { value }, choices }: WrongValue): string | undefined {
  const takes = (kind: number): boolean =>
    choices.some(({ kinds, literal }) => kinds & kind && literal === undefined);
  if (typeof value === "string" && value.length < 20) {
    const kind = /^-?(0|[1-9]\d*)$/.test(value)
      ? KINDS.int
      : /^(true|false)$/.test(value) && KINDS.bool;
    return kind && takes(kind) ? `write ${valueQuote(value)}, without quotes` : undefined;
  }
  const isScalar = typeof value === "boolean" || (value !== undefined && isNumeric(value));
  return isScalar && takes(KINDS.text) && !takes(KINDS.int) ? "a text needs quotes" : undefined;
}

function adviceOnMissing({ isNullable, literals }: MissingKey): string | undefined {
  if (literals) return `it must be ${listChoices(literals).list}`;
  return isNullable ? "its type allows `null`, but the key must still be there" : undefined;
}

function wordsFor(mismatch: Mismatch): Omit<Problem, "path"> {
  const place = "owner" in mismatch && mismatch.owner ? ` in ${mismatch.owner}` : "";
  switch (mismatch.cause) {
    case "value": {
      const { got, choices, meant, expected, message, advice } = mismatch;
      const { list, explanation } = listChoices(choices);
      return {
        message: message ?? `expected ${expected ?? list}, got ${got.describe()}`,
        suggestion: meant && `did you mean ${declaredKey(meant)}?`,
        misspelling: meant ? { of: "text", written: got.value as string, meant } : undefined,
        advice: advice ?? adviceOnQuotes(mismatch) ?? explanation,
      };
    }
    case "missing": {
      const { keys, neededBy, written } = mismatch;
      const reason = neededBy === undefined ? "" : `, which ${declaredKey(neededBy)} needs`;
      const some = keys.length > 6 ? [...keys.slice(0, 5).map(declaredKey), "another"] : undefined;
      return {
        isAboutKeys: true,
        missing: keys.length === 1 ? { key: keys[0] } : undefined,
        message: `missing key ${oneOf(some ?? keys.map(declaredKey))}${place}${reason}`,
        suggestion: written && `is ${quotedKey(written)} a misspelling of it?`,
        misspelling: written ? { of: "key", written, meant: keys[0] } : undefined,
        advice: adviceOnMissing(mismatch),
      };
    }
    case "unexpected": {
      const { key, meant, hint } = mismatch;
      const question = meant && `did you mean ${declaredKey(meant)}?`;
      return {
        key,
        isAboutKeys: true,
        message: `unexpected key ${quotedKey(key)}${place}`,
        suggestion: question && hint ? `${question} Otherwise, ${hint}` : question ?? hint,
        misspelling: meant ? { of: "key", written: key, meant } : undefined,
      };
    }
    case "other": {
      const { key, isVerdict, advice } = mismatch;
      return {
        message: mismatch.message(),
        key,
        isAboutKeys: key !== undefined,
        isVerdict,
        advice,
      };
    }
  }
}

export function problemOf(mismatch: Mismatch): Problem {
  return { path: mismatch.path, demand: mismatch.demand, ...wordsFor(mismatch) };
}

/** The first few mismatches in words, and the note that ends a report which does not show all. */
export function problemsOf(
  { mismatches, isPartial }: Found,
  shown: number = PROBLEMS_SHOWN,
): { problems: Problem[]; remainder: string | undefined } {
  const problems = mismatches.slice(0, shown).map(problemOf);
  const others = mismatches.length - problems.length;
  const remainder = others > 0
    ? `and ${isPartial ? "at least " : ""}${plural(others, "more problem")}`
    : isPartial
    ? "there may be more problems"
    : undefined;
  return { problems, remainder };
}
