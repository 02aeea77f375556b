// What schemas expect, in the terms that mismatches use.
import type { Path, Place } from "../../diagnostics/fault.ts";
import { kindBitOf, KINDS } from "../../values/kinds.ts";
import type { Value } from "../../values/value.ts";
import { type Choice, choicesOfKinds, literalChoice, onlyLiterals } from "../mismatches/choices.ts";
import type { Declarations, WrongValue } from "../mismatches/mismatch.ts";
import { ValueSubject } from "../mismatches/subject.ts";
import { keywordsOf } from "./compile.ts";
import {
  declaredKeysOf,
  propertyOf,
  unlessBroken,
  withAlternatives,
  withConjuncts,
} from "./expansion.ts";
import { NO_SOURCE } from "./object_meta.ts";
import type { Schema } from "./schema.ts";

/** A mismatch of the value itself with a schema, or with one of its keywords. */
export function siteOf(
  schema: Schema,
  keyword?: string,
): { path: Path; demand: Place | undefined } {
  const isWritten = schema.document.file.source !== NO_SOURCE;
  return { path: [], demand: isWritten ? schema.placeOf(keyword) : undefined };
}

/**
 * The name for a value that all of these schemas apply to. A schema with keys of its own is more than
 * what it refers to, so it does not go by the name of that.
 */
export function nameAmong(schemas: readonly Schema[]): string | undefined {
  schemas[0].meter.spend(schemas.length);
  return schemas.find((schema) => schema.name || keywordsOf(schema).dict?.names)?.name;
}

/** What a value must be, for all of these schemas to hold it. Their subschemas are not looked at. */
export function choicesOf(schemas: readonly Schema[]): Choice[] {
  const all = schemas.map(keywordsOf);
  const name = nameAmong(schemas);
  const kinds = all.reduce((kinds, one) => kinds & one.kinds, KINDS.data);
  const [literals, ...others] = all.flatMap(({ literals }) => literals);
  if (literals) {
    schemas[0].meter.chargeList(literals.values.length * (4 + others.length));
    return literals.values.filter((literal) => others.every((other) => other.has(literal)))
      .map((literal) => literalChoice(literal, name));
  }
  const texts = all.flatMap(({ assertions }) => assertions).find(({ texts }) => texts)?.texts;
  const isWhole = all.some(({ needsWhole }) => needsWhole);
  return choicesOfKinds(isWhole ? kinds & ~KINDS.float : kinds, name, texts);
}

export function wrongForSchemas(
  schemas: Schema[],
  value: Value,
  schema: Schema,
  keyword?: string,
): WrongValue {
  const kind = kindBitOf(value);
  const isWrongKind = schemas.map(keywordsOf).some((keywords) =>
    !(keywords.kinds & kind) || keywords.literals.some(({ kinds }) => !(kinds & kind))
  );
  const got = new ValueSubject(value, schema.meter);
  return {
    cause: "value",
    ...siteOf(schema, keyword),
    got,
    choices: choicesOf(schemas),
    isWrongKind,
  };
}

export function declarationsOfSchemas(schemas: Schema[]): Declarations {
  const propertiesOf = (key: string, among: Schema[] = schemas): Schema[] =>
    among.flatMap((schema) => propertyOf(schema, key) ?? []);
  return {
    get name(): string | undefined {
      return nameAmong(schemas);
    },
    keys: () => declaredKeysOf(schemas),
    declares: (key) => propertiesOf(key).length > 0,
    requires: (key) =>
      schemas.some((schema) => {
        const required = keywordsOf(schema).dict?.required ?? [];
        schema.meter.spend(required.length >> 2);
        return required.includes(key);
      }),
    literalsOf(key): Choice[] | undefined {
      const parts = propertiesOf(key);
      return parts[0] && unlessBroken(() => onlyLiterals(choicesOf(withConjuncts(parts))));
    },
    homeOf(key, inner): "dict" | "list" | undefined {
      const below = withAlternatives(propertiesOf(key));
      if (propertiesOf(inner, below).length > 0) return "dict";
      const items = withAlternatives(below.flatMap((one) => keywordsOf(one).list?.rest ?? []));
      return propertiesOf(inner, items).length > 0 ? "list" : undefined;
    },
  };
}
