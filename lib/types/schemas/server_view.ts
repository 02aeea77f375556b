// A Kubernetes resource as the API server sees it by the time that it validates it.
import { Dict, DictBuilder, filterEntries } from "../../values/dict.ts";
import { isList, type Value } from "../../values/value.ts";
import { keywordsOf } from "./compile.ts";
import type { Schema } from "./schema.ts";

/** The schema of a key's value. In a CRD, only `properties` and `additionalProperties` can say. */
function schemaOfKey(schema: Schema, key: string): Schema | undefined {
  const { names, properties, additional } = keywordsOf(schema).dict!;
  return (names && properties[names.find(key, schema.meter)]) ?? additional;
}

function standsForAbsent(value: Value, schema: Schema | undefined): boolean {
  if (value !== null || !schema) return false;
  const { kinds, isNullable } = keywordsOf(schema);
  return kinds !== 0 && !isNullable;
}

/** The defaults of each schema's `properties`. */
const DEFAULTS = new WeakMap<Schema, [key: string, value: Value][]>();

function defaultsOf(schema: Schema): [string, Value][] {
  if (!DEFAULTS.has(schema)) {
    const { keys = [], values = [] } = (schema.get("properties") ?? {}) as Partial<Dict>;
    schema.meter.spend(keys.length);
    DEFAULTS.set(
      schema,
      keys.flatMap((key, at) => {
        const value = values[at] instanceof Dict
          ? values[at].get("default", schema.meter)
          : undefined;
        return value === undefined ? [] : [[key, value]];
      }),
    );
  }
  return DEFAULTS.get(schema)!;
}

/** Adds a CRD's defaults at every depth, since a `oneOf` or a list's keys may depend on any. */
function withDefaults(value: Value, schema: Schema | undefined, depth: number): Value {
  if (!schema || !(value instanceof Dict || isList(value))) return value;
  const { meter } = schema;
  const { list, dict } = keywordsOf(schema);
  if (isList(value) ? !list : !dict) return value;
  meter.checkDepth(depth);
  if (isList(value)) {
    meter.chargeList(value.length);
    return value.map((item) => withDefaults(item, list!.rest, depth + 1));
  }
  const filled = new DictBuilder(meter, value.layout);
  const add = (key: string, part: Value): void => {
    const property = schemaOfKey(schema, key);
    if (!standsForAbsent(part, property)) filled.set(key, withDefaults(part, property, depth + 1));
  };
  value.keys.forEach((key, at) => add(key, value.values[at]));
  for (const [key, fallback] of defaultsOf(schema)) {
    if (filled.get(key) === undefined) add(key, fallback);
  }
  return filled.finish();
}

/** A dict without the `null`s that stand for absent keys, and for a custom resource, with defaults. */
export function asServerSees(value: Dict, schema: Schema): Dict {
  const { meter, resourcePart } = schema;
  if (resourcePart === "root") return withDefaults(value, schema, 1) as Dict;
  meter.chargeScan(value.values.length);
  if (!value.values.includes(null)) return value;
  return filterEntries(
    value,
    (at) => !standsForAbsent(value.values[at], schemaOfKey(schema, value.keys[at])),
    meter,
  );
}
