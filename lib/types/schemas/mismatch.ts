// One reason why a schema does not hold a value, and the words for it.
import type { Path, Problem } from "../../diagnostics/fault.ts";
import { typeQuote, valueQuote } from "../../diagnostics/quotes.ts";
import { oneOf, quoted, quotedKey } from "../../diagnostics/wording.ts";
import { KINDS } from "../../values/kinds.ts";
import type { Meter } from "../../values/meter.ts";
import { describe } from "../../values/preview.ts";
import { isNumeric, type Value } from "../../values/value.ts";
import { type Problems, PROBLEMS_SHOWN } from "../problems.ts";
import { type Choice, listChoices } from "./choices.ts";
import { NO_SOURCE } from "./object_meta.ts";
import type { Schema } from "./schema.ts";

interface Common {
  /** It leads from the value that is being explained to the part at fault. */
  path: Path;
  /** The schema that demands otherwise, and the keyword with which it does so. */
  schema: Schema;
  keyword?: string;
}

/** The value is none of the `choices`. With `isWrongKind`, it is not even of their kinds. */
export interface WrongValue extends Common {
  cause: "value";
  value: Value;
  choices: Choice[];
  isWrongKind: boolean;
  meant?: string;
  /** A message to give in place of the list of choices. */
  message?: string;
}

/** A dict lacks a key. Any one of `keys` would do. */
export interface MissingKey extends Common {
  cause: "missing";
  keys: string[];
  /** The name of the dict's type. */
  owner?: string;
  /** The key that is there and needs it. */
  neededBy?: string;
  /** A key that is there, and is probably a misspelling of it. */
  written?: string;
}

export interface UnexpectedKey extends Common {
  cause: "unexpected";
  key: string;
  owner?: string;
  meant?: string;
  /** Where the key would be right, or what would make it right. */
  hint?: string;
}

export interface OtherMismatch extends Common {
  cause: "other";
  message(): string;
  /** The key to point at, if the message is about the keys of a dict. */
  key?: string;
}

export type Mismatch = WrongValue | MissingKey | UnexpectedKey | OtherMismatch;

/** The candidate that `word` is probably a misspelling of. It is never `word` itself. */
export function closestOther(
  word: string,
  candidates: readonly string[],
  meter: Meter,
): string | undefined {
  meter.spend(candidates.length);
  return meter.closest(word, candidates.filter((candidate) => candidate !== word));
}

export function schemaKey(key: string): string {
  return typeQuote(quoted(key));
}

function adviceOnQuotes({ value, choices }: WrongValue): string | undefined {
  const takes = (kind: number): boolean =>
    choices.some(({ kinds, literal }) => kinds & kind && literal === undefined);
  if (typeof value === "string" && value.length < 20) {
    const kind = /^-?(0|[1-9]\d*)$/.test(value)
      ? KINDS.int
      : /^(true|false)$/.test(value) && KINDS.bool;
    return kind && takes(kind) ? `write ${valueQuote(value)}, without quotes` : undefined;
  }
  const isScalar = typeof value === "boolean" || isNumeric(value);
  return isScalar && takes(KINDS.text) && !takes(KINDS.int) ? "a text needs quotes" : undefined;
}

function wordsFor(mismatch: Mismatch): Omit<Problem, "path"> {
  const place = "owner" in mismatch && mismatch.owner ? ` in ${mismatch.owner}` : "";
  switch (mismatch.cause) {
    case "value": {
      const { value, choices, meant, message } = mismatch;
      const { list, explanation } = listChoices(choices);
      return {
        message: message ?? `expected ${list}, got ${describe(value)}`,
        suggestion: meant && `did you mean ${schemaKey(meant)}?`,
        misspelling: meant ? { of: "text", written: value as string, meant } : undefined,
        advice: adviceOnQuotes(mismatch) ?? explanation,
      };
    }
    case "missing": {
      const { keys, neededBy, written } = mismatch;
      const reason = neededBy === undefined ? "" : `, which ${schemaKey(neededBy)} needs`;
      const some = keys.length > 6 ? [...keys.slice(0, 5).map(schemaKey), "another"] : undefined;
      return {
        isAboutKeys: true,
        missing: keys.length === 1 ? { key: keys[0] } : undefined,
        message: `missing key ${oneOf(some ?? keys.map(schemaKey))}${place}${reason}`,
        suggestion: written && `is ${quotedKey(written)} a misspelling of it?`,
        misspelling: written ? { of: "key", written, meant: keys[0] } : undefined,
      };
    }
    case "unexpected": {
      const { key, meant, hint } = mismatch;
      const question = meant && `did you mean ${schemaKey(meant)}?`;
      return {
        key,
        isAboutKeys: true,
        message: `unexpected key ${quotedKey(key)}${place}`,
        suggestion: question && hint ? `${question} Otherwise, ${hint}` : question ?? hint,
        misspelling: meant ? { of: "key", written: key, meant } : undefined,
      };
    }
    case "other":
      return {
        message: mismatch.message(),
        key: mismatch.key,
        isAboutKeys: mismatch.key !== undefined,
      };
  }
}

export function report(mismatches: readonly Mismatch[], problems: Problems): void {
  function add(mismatch: Mismatch, from: number): void {
    const { path, schema, keyword } = mismatch;
    if (from < path.length && problems.shown.length < PROBLEMS_SHOWN) {
      return problems.within(path[from], () => add(mismatch, from + 1));
    }
    const isWritten = schema.document.file.source !== NO_SOURCE;
    problems.add(() => ({
      ...isWritten && { demand: schema.placeOf(keyword) },
      ...wordsFor(mismatch),
    }));
  }
  for (const mismatch of mismatches) add(mismatch, 0);
}
