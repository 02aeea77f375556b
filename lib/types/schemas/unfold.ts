// Describes a schema to the tools, as the closest type that Ryan could write. That type may hold more
// values than the schema does, but never fewer.
import { Layout } from "../../values/dict.ts";
import { KINDS } from "../../values/kinds.ts";
import { STEPS } from "../../values/prices.ts";
import { type Field, PRIMITIVE_TYPES, type Shape, Type } from "../type.ts";
import { keywordsOf, targetOf } from "./compile.ts";
import {
  declaredKeysOf,
  propertyOf,
  unlessBroken,
  withAlternatives,
  withConjuncts,
} from "./expansion.ts";
import type { KindTable } from "./kind_table.ts";
import type { Schema } from "./schema.ts";

const { any, bool, float, int, text } = PRIMITIVE_TYPES;

/** Options that are nested more deeply than this are described only by their kinds. */
const MAX_NESTED_OPTIONS = 6;

function union(options: Type[]): Type {
  const items = [...new Set(options)];
  return items.length === 1 ? items[0] : new Type({ kind: "union", items });
}

function optionsOf(type: Type): readonly Type[] {
  return type.shape.kind === "union" ? type.shape.items : [type];
}

/** Whether a schema only passes a value on to one other. */
function soleConjunctOf(schema: Schema): Schema | undefined {
  const { kinds, literals, list, dict, logic, isNullable } = keywordsOf(schema);
  if (kinds !== KINDS.data || literals.length > 0 || list || dict || isNullable) return undefined;
  if (!logic || logic.anyOf || logic.oneOf || logic.if) return undefined;
  const conjuncts = [targetOf(schema) ?? [], logic.allOf].flat();
  return conjuncts.length === 1 ? conjuncts[0] : undefined;
}

class Unfolder {
  constructor(private readonly typeOf: (schema: Schema) => Type) {}

  /** The type of an item or a field. A plain reference gives the type of what it leads to. */
  #part(schema: Schema | undefined): Type {
    if (!schema) return any;
    const passed = new Set([schema]);
    let last = schema;
    // A set's iteration takes in what is added to it, and ends if a reference leads back.
    for (const part of passed) {
      part.meter.spend(1);
      last = part;
      passed.add(unlessBroken(() => soleConjunctOf(part)) ?? part);
    }
    return this.typeOf(last);
  }

  /** The options of the type for values that all of `written` hold. */
  options(written: readonly Schema[], settled: ReadonlySet<unknown>): Type[] {
    const schemas = withConjuncts(written);
    const all = schemas.map(keywordsOf);
    const table = all.map(({ logic }) => logic?.kinds).find(Boolean);
    if (table) return this.#resources(table);
    const choice = all.flatMap(({ logic }) => [logic?.anyOf, logic?.oneOf])
      .find((options) => options && !settled.has(options) && options.some(hasShape));
    const hasOwnKeys = all.some(({ dict }) => dict?.names);
    const options = choice && !hasOwnKeys && settled.size < MAX_NESTED_OPTIONS
      ? choice.flatMap((option) => this.options([option, ...written], new Set(settled).add(choice)))
      : this.#byKind(schemas);
    return all.some(({ isNullable }) => isNullable) ? [...options, PRIMITIVE_TYPES.null] : options;
  }

  #resources(table: KindTable): Type[] {
    return table.kinds.flatMap((kind) =>
      table.versionsOf(kind).map(({ apiVersion, schema }) => {
        const fixed = new Map([["apiVersion", apiVersion], ["kind", kind]]);
        return new Type(this.#record(withConjuncts([schema]), fixed));
      })
    );
  }

  #byKind(schemas: Schema[]): Type[] {
    const all = schemas.map(keywordsOf);
    const literals = all.flatMap(({ literals }) => literals).at(0);
    const kinds = all.reduce((kinds, one) => kinds & one.kinds, literals?.kinds ?? KINDS.data);
    const isPlain = !literals && all.every(({ list, dict }) => !list && !dict);
    if (kinds === KINDS.data && isPlain) return [any];
    const literalsOr = (type: Type, sort: string): Type[] =>
      literals?.values.filter((value) => typeof value === sort)
        .map((value) => new Type({ kind: "literal", value: value as string | boolean })) ?? [type];
    schemas[0].meter.chargeList(STEPS.schemaKeywords * (literals?.values.length ?? 1));
    // A number of an `enum` may be written as an int or as a float, so it is not given as a literal.
    return [
      kinds & KINDS.text ? literalsOr(text, "string") : [],
      kinds & KINDS.bool ? literalsOr(bool, "boolean") : [],
      kinds & KINDS.int ? int : [],
      kinds & KINDS.float ? float : [],
      kinds & KINDS.list ? this.#list(schemas) : [],
      kinds & KINDS.dict ? new Type(this.#dict(schemas)) : [],
      kinds & KINDS.null ? PRIMITIVE_TYPES.null : [],
    ].flat();
  }

  #list(schemas: Schema[]): Type {
    const list = schemas.map((schema) => keywordsOf(schema).list).find((list) => list?.rest);
    const items = list ? [...list.prefix, list.rest].map((part) => this.#part(part)) : [any];
    return new Type({ kind: "list", item: union(items) });
  }

  #dict(schemas: Schema[]): Shape {
    const dicts = schemas.flatMap((schema) => keywordsOf(schema).dict ?? []);
    const map = dicts.find(({ additional }) => additional);
    if (!map || dicts.some(({ properties }) => properties.length > 0)) return this.#record(schemas);
    const parts = [...map.patterns.map(([, part]) => part), map.additional!].filter(isPossible);
    if (parts.length === 0) return this.#record(schemas);
    const items = parts.map((part) => this.#part(part));
    return { kind: "dict", item: union(map.dropsNulls ? [...items, PRIMITIVE_TYPES.null] : items) };
  }

  /** `fixed` has the keys that must have one text. */
  #record(schemas: Schema[], fixed: ReadonlyMap<string, string> = new Map()): Shape {
    const { meter } = schemas[0];
    const dicts = schemas.flatMap((schema) => keywordsOf(schema).dict ?? []);
    const closing = dicts.find(({ additional, patterns }) =>
      additional && !isPossible(additional) && patterns.length === 0
    );
    const related = withAlternatives(schemas);
    const required = new Layout();
    for (const key of dicts.flatMap(({ required }) => required)) {
      if (required.find(key, meter) < 0) required.append(key, meter);
    }
    const [layout, fields] = [new Layout(), [] as Field[]];
    for (const key of new Set([...fixed.keys(), ...declaredKeysOf(related)])) {
      if (closing && !fixed.has(key) && (closing.names?.find(key, meter) ?? -1) < 0) continue;
      const certain = schemas.flatMap((schema) => propertyOf(schema, key) ?? []);
      const possible = related.flatMap((schema) => propertyOf(schema, key) ?? []);
      const isOptional = !fixed.has(key) && required.find(key, meter) < 0;
      const type = fixed.has(key)
        ? new Type({ kind: "literal", value: fixed.get(key)! })
        : this.#part(certain.find(hasShape) ?? certain[0]);
      const mayBeNull = isOptional && dicts.some(({ dropsNulls }) => dropsNulls);
      layout.append(key, meter);
      meter.chargeList(STEPS.schemaKeywords);
      fields.push({
        type: mayBeNull ? union([type, PRIMITIVE_TYPES.null]) : type,
        isOptional,
        place: (possible[0] ?? schemas[0]).placeOf(),
        description: descriptionOf(possible) ?? "",
      });
    }
    return { kind: "record", layout, fields, open: !closing };
  }
}

function isPossible(schema: Schema): boolean {
  return unlessBroken(() => keywordsOf(schema).kinds) !== 0;
}

/** Whether a schema says what sort of value it holds, and not only that some key is required. */
function hasShape(schema: Schema): boolean {
  const keywords = unlessBroken(() => keywordsOf(schema));
  if (!keywords) return false;
  const { kinds, literals, list, dict, logic } = keywords;
  return kinds !== KINDS.data || literals.length > 0 || !!(list ?? dict?.names ?? logic);
}

function descriptionOf(schemas: Schema[]): string | undefined {
  const described = [...schemas, ...unlessBroken(() => withConjuncts(schemas)) ?? []];
  return described.filter(({ document }) => !document.file.source.secret)
    .map((schema) => schema.text("description")).find(Boolean);
}

/** A schema that is broken, or refers to a file that is missing, may hold anything. */
export function unfold(schema: Schema, typeOf: (schema: Schema) => Type): Type {
  if (schema.unfolded) return schema.unfolded;
  const options = unlessBroken(() => new Unfolder(typeOf).options([schema], new Set())) ?? [any];
  return schema.unfolded = options.includes(any) ? any : union(options.flatMap(optionsOf));
}
