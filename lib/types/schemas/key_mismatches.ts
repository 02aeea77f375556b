// Finds the keys that a dict lacks or must not have, and the misspellings among them.
import { typeQuote } from "../../diagnostics/quotes.ts";
import { code, oneOf } from "../../diagnostics/wording.ts";
import type { Dict } from "../../values/dict.ts";
import { choicesOf, listChoices, nameAmong } from "./choices.ts";
import { keywordsOf } from "./compile.ts";
import {
  declaredKeysOf,
  propertyOf,
  schemasForKey,
  withAlternatives,
  withConjuncts,
} from "./expansion.ts";
import { closestOther, type MissingKey, type UnexpectedKey } from "./mismatch.ts";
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
  | (Pick<UnexpectedKey, "schema" | "keyword" | "hint"> & { allowed: readonly string[] })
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
  const choices = choicesOf(withConjuncts([keyNames])).filter(({ literal, words }) =>
    typeof literal === "string" || words?.includes(" that ")
  );
  const allowed = choices.flatMap(({ literal }) => typeof literal === "string" ? [literal] : []);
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
  const { allowed, ...site } = refusal;
  const { meter } = site.schema;
  const absent = allowed.filter((other) => dict.layout.find(other, meter) < 0);
  // A key that is there already is a candidate too, because a default may have supplied it.
  const meant = closestOther(key, absent, meter) ?? closestOther(key, allowed, meter);
  return { ...site, cause: "unexpected", path: [], key, meant };
}

export function missingKeys(schemas: Schema[], dict: Dict): MissingKey[] {
  const missing = new Map<string, MissingKey>();
  const has = (key: string): boolean => dict.layout.find(key, schemas[0].meter) >= 0;
  const need = (
    keys: readonly string[],
    site: Pick<MissingKey, "schema" | "keyword" | "neededBy">,
  ): void => {
    for (const key of keys.filter((key) => !has(key) && !missing.has(key))) {
      site.schema.meter.chargeList(key.length > 10_000 ? missing.size * key.length >>> 4 : 4);
      missing.set(key, { ...site, cause: "missing", path: [], keys: [key] });
    }
  };
  for (const schema of schemas) {
    need(keywordsOf(schema).dict?.required ?? [], { schema, keyword: "required" });
  }
  for (const schema of schemas) {
    for (const { key, required, site } of keywordsOf(schema).dict?.dependencies ?? []) {
      if (has(key)) need(required, { schema: site, neededBy: key });
    }
  }
  return [...missing.values()];
}

/** Looks among `strangers`, the keys that no schema declares, for a misspelling of a missing key. */
export function withMisspelling(missing: MissingKey, strangers: readonly string[]): MissingKey {
  for (const key of missing.keys) {
    const written = closestOther(key, strangers, missing.schema.meter);
    if (written) return { ...missing, keys: [key], written };
  }
  return missing;
}

/** The name of the type of a dict that all these schemas apply to. The most specific one wins. */
export function ownerAmong(schemas: Schema[]): string | undefined {
  const withKeys = schemas.filter((schema) => keywordsOf(schema).dict?.names);
  return (withKeys.length > 0 ? nameAmong(withKeys) : undefined) ?? nameAmong(schemas);
}
