// Mismatches with `not`, with a `oneOf` that several options hold, and with a table of kinds.
import { oneOf, quotedKey } from "../../diagnostics/wording.ts";
import { Dict } from "../../values/dict.ts";
import { KINDS } from "../../values/kinds.ts";
import { describe } from "../../values/preview.ts";
import type { Value } from "../../values/value.ts";
import { listChoices, literalChoice } from "../mismatches/choices.ts";
import type { Mismatch } from "../mismatches/mismatch.ts";
import { withSuggestion } from "../mismatches/misspellings.ts";
import { declaredKey } from "../mismatches/problems.ts";
import { ValueSubject } from "../mismatches/subject.ts";
import { keywordsOf } from "./compile.ts";
import { withConjuncts } from "./expansion.ts";
import { choicesOf, nameAmong, siteOf } from "./expectations.ts";
import type { KindTable } from "./kind_table.ts";
import type { Schema } from "./schema.ts";
import { holds } from "./validation.ts";

function requiredBy(schema: Schema): string[] {
  const keys = withConjuncts([schema]).flatMap((one) => keywordsOf(one).dict?.required ?? []);
  schema.meter.chargeList(keys.length);
  return keys;
}

function conflict(keys: string[], value: Dict, schema: Schema, keyword: string): Mismatch {
  const position = (key: string): number => value.layout.find(key, schema.meter);
  const inOrder = keys.slice(0, 6).sort((a, b) => position(a) - position(b));
  const key = inOrder.pop()!;
  const others = inOrder.map(declaredKey).join(" and ");
  const message = (): string => `the key ${quotedKey(key)} cannot be used together with ${others}`;
  return { cause: "other", ...siteOf(schema, keyword), key, message };
}

/** For a value that the `not` of a schema holds. */
export function forbidden(schema: Schema, value: Value, level: number): Mismatch {
  const { not } = keywordsOf(schema).logic!;
  const { anyOf, oneOf } = keywordsOf(not!).logic ?? {};
  const reason = (anyOf ?? oneOf)?.find((option) => holds(option, value, level)) ?? not!;
  const keys = value instanceof Dict ? [...new Set(requiredBy(reason))] : [];
  const site = siteOf(schema, "not");
  if (keys.length > 1) return conflict(keys, value as Dict, schema, "not");
  if (keys.length === 1 && !keywordsOf(reason).dict?.names) {
    return { ...site, cause: "unexpected", key: keys[0] };
  }
  function message(): string {
    const schemas = withConjuncts([reason]);
    const texts = typeof value === "string" &&
      choicesOf(schemas).filter(({ kinds, words }) =>
        kinds === KINDS.text && words && words !== "text"
      );
    const what = texts && texts.length > 0 ? listChoices(texts).list : nameAmong(schemas);
    return `${describe(value)} is not allowed here${what ? `: it must not be ${what}` : ""}`;
  }
  return { ...site, cause: "other", message };
}

/** For a value that two options of a `oneOf` hold. */
export function ambiguous(schema: Schema, value: Value, options: Schema[]): Mismatch {
  const [first, second] = options.slice(0, 2).map((option) => new Set(requiredBy(option)));
  const keys = [[first, second], [second, first]].flatMap(([own, other]) =>
    [...own].find((key) => !other.has(key)) ?? []
  );
  if (value instanceof Dict && keys.length === 2) return conflict(keys, value, schema, "oneOf");
  function message(): string {
    const [a, b] = options.slice(0, 2).map((option) => nameAmong(withConjuncts([option])));
    const which = a && b && a !== b ? `both ${a} and ${b}` : "more than one option";
    return `${describe(value)} fits ${which}, but must fit exactly one`;
  }
  return { cause: "other", ...siteOf(schema, "oneOf"), message };
}

/** For a resource whose `kind` and `apiVersion` select nothing. */
export function unselected(schema: Schema, table: KindTable, resource: Dict): Mismatch[] {
  const { meter } = schema;
  const [kind, apiVersion] = ["kind", "apiVersion"].map((key) => resource.get(key, meter) ?? null);
  const wrong = (
    key: string,
    value: Value,
    texts: readonly string[],
    message?: string,
  ): Mismatch => {
    if (value === null) return { cause: "missing", ...siteOf(schema), keys: [key] };
    meter.chargeList(4 * texts.length);
    const choices = texts.map((text) => literalChoice(text));
    const got = new ValueSubject(value, meter);
    return withSuggestion(
      { cause: "value", ...siteOf(schema), path: [key], got, choices, isWrongKind: false, message },
      meter,
    );
  };
  const versions = typeof kind === "string" ? table.versionsOf(kind) : [];
  if (versions.length > 0) {
    const texts = versions.map(({ apiVersion }) => apiVersion);
    const listed = oneOf(texts.slice(0, 6).map(declaredKey));
    const message = `expected ${listed} for this kind, got ${describe(apiVersion)}`;
    return [wrong("apiVersion", apiVersion, texts, message)];
  }
  const isUnknown = typeof kind === "string" && table.kinds.length > 1;
  const mismatch = wrong(
    "kind",
    kind,
    table.kinds,
    isUnknown ? `unknown kind ${quotedKey(kind)}` : undefined,
  );
  return apiVersion === null ? [wrong("apiVersion", null, []), mismatch] : [mismatch];
}
