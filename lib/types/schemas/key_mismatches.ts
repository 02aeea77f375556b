// Finds the keys that a dict lacks or must not have, and the misspellings among them.
import { typeQuote } from "../../diagnostics/quotes.ts";
import { code, oneOf } from "../../diagnostics/wording.ts";
import type { Dict } from "../../values/dict.ts";
import { KINDS } from "../../values/kinds.ts";
import { listChoices, textsAmong } from "../mismatches/choices.ts";
import type { MissingKey, UnexpectedKey } from "../mismatches/mismatch.ts";
import { keyMeantBy } from "../mismatches/misspellings.ts";
import { keywordsOf } from "./compile.ts";
import {
  declaredKeysOf,
  propertyOf,
  schemasForKey,
  withAlternatives,
  withConjuncts,
} from "./expansion.ts";
import { choicesOf, nameAmong, siteOf } from "./expectations.ts";
import type { Schema } from "./schema.ts";
import { holds } from "./validation.ts";

/** Whether a schema holds no value at all: `false`, or `{not: {}}`. */
export function isFalse(schema: Schema): boolean {
  const { kinds, logic } = keywordsOf(schema);
  return kinds === 0 || logic?.not?.value === true ||
    typeof logic?.not?.value === "object" && logic.not.partCount === 0;
}

/** The schemas for the value of a key, where all of `schemas` apply to its dict. */
export function schemasOfValue(schemas: Schema[], key: string): Schema[] {
  const parts = schemas.flatMap((schema) => schemasForKey(schema, key));
  if (parts.length > 0) return parts;
  return schemas.flatMap((schema) => keywordsOf(schema).dict?.unevaluated ?? []);
}

/** Why a key is refused, and the keys that would not have been. */
function refusalOf(
  schemas: Schema[],
  key: string,
  parts: Schema[],
  level: number,
):
  | { schema: Schema; keyword?: string; hint?: string; allowed: readonly string[] }
  | undefined {
  const never = parts.find(isFalse);
  const closed = never && schemas.find((schema) => keywordsOf(schema).dict?.additional === never);
  if (closed) {
    const { names, patterns } = keywordsOf(closed).dict!;
    const spellings = patterns.slice(0, 3).map(([{ text }]) => typeQuote(code(text)));
    const hint = !names && spellings.length > 0
      ? `a key must match ${oneOf(spellings)}`
      : undefined;
    return { schema: closed, keyword: "additionalProperties", hint, allowed: names?.keys ?? [] };
  }
  if (never) {
    const isByName = schemas.some((schema) => propertyOf(schema, key));
    return {
      schema: never,
      allowed: isByName ? [] : [...declaredKeysOf(withAlternatives(schemas))],
    };
  }
  const keyNames = schemas.flatMap((schema) => keywordsOf(schema).dict?.keyNames ?? [])
    .find((keyNames) => !holds(keyNames, key, level + 1));
  if (!keyNames) return undefined;
  const choices = choicesOf(withConjuncts([keyNames])).filter(({ literal, words, kinds }) =>
    typeof literal === "string" || (words !== "text" && kinds === KINDS.text)
  );
  const allowed = textsAmong(choices);
  const hint = choices.length > allowed.length
    ? `a key must be ${listChoices(choices).list}`
    : undefined;
  return { schema: keyNames, hint, allowed };
}

/** `parts` are the schemas for the key's value. */
export function unexpectedKey(
  schemas: Schema[],
  dict: Dict,
  key: string,
  parts: Schema[],
  level: number,
): UnexpectedKey | undefined {
  const refusal = refusalOf(schemas, key, parts, level);
  if (!refusal) return undefined;
  const { schema, keyword, hint, allowed } = refusal;
  const { meter } = schema;
  const meant = keyMeantBy(key, allowed, (other) => dict.layout.find(other, meter) >= 0, meter);
  return { cause: "unexpected", ...siteOf(schema, keyword), key, meant, hint };
}

/** Whether the schemas single out `null` as a value of a key. */
function isNullable(schemas: Schema[], key: string): boolean {
  const parts = schemas.flatMap((schema) => propertyOf(schema, key) ?? []);
  const mentionsNull = (schema: Schema): boolean => {
    const { kinds, literals } = keywordsOf(schema);
    return kinds !== KINDS.data && (kinds & KINDS.null) !== 0 ||
      literals.some((some) => some.has(null));
  };
  return withAlternatives(parts).some(mentionsNull);
}

export function missingKeys(schemas: Schema[], dict: Dict): MissingKey[] {
  const missing = new Map<string, MissingKey>();
  const has = (key: string): boolean => dict.layout.find(key, schemas[0].meter) >= 0;
  function need(
    keys: readonly string[],
    schema: Schema,
    keyword?: string,
    neededBy?: string,
  ): void {
    for (const key of keys.filter((key) => !has(key) && !missing.has(key))) {
      schema.meter.chargeList(key.length > 10_000 ? missing.size * key.length >>> 4 : 4);
      const more = { keys: [key], neededBy, isNullable: isNullable(schemas, key) };
      missing.set(key, { cause: "missing", ...siteOf(schema, keyword), ...more });
    }
  }
  for (const schema of schemas) need(keywordsOf(schema).dict?.required ?? [], schema, "required");
  for (const schema of schemas) {
    for (const { key, required, site } of keywordsOf(schema).dict?.dependencies ?? []) {
      if (has(key)) need(required, site, undefined, key);
    }
  }
  return [...missing.values()];
}

/** The name of the type of a dict that all these schemas apply to. The most specific one wins. */
export function ownerAmong(schemas: Schema[]): string | undefined {
  const withKeys = schemas.filter((schema) => keywordsOf(schema).dict?.names);
  return (withKeys.length > 0 ? nameAmong(withKeys) : undefined) ?? nameAmong(schemas);
}
