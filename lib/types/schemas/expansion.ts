// Lists the schemas that come with a schema, without looking at any value.
import { toFault } from "../../diagnostics/fault.ts";
import { ITEMS } from "../../values/prices.ts";
import { keywordsOf, targetOf } from "./compile.ts";
import type { Schema } from "./schema.ts";

/** The schemas, and all that `next` leads to from them, each once and in the order of writing. */
function reachable(schemas: readonly Schema[], next: (schema: Schema) => Schema[]): Schema[] {
  const found = new Set<Schema>();
  for (const pending = schemas.toReversed(); pending.length > 0;) {
    const schema = pending.pop()!;
    if (found.has(schema)) continue;
    found.add(schema);
    const more = next(schema);
    schema.meter.chargeItems(ITEMS.dictHead + more.length, pending.length);
    for (const one of more.reverse()) pending.push(one);
  }
  return [...found];
}

function conjunctsOf(schema: Schema): Schema[] {
  const target = targetOf(schema);
  return [...target ? [target] : [], ...keywordsOf(schema).logic?.allOf ?? []];
}

/** The schemas with those that always apply along with them, through `$ref` and `allOf`. */
export function withConjuncts(schemas: readonly Schema[]): Schema[] {
  return reachable(schemas, conjunctsOf);
}

/**
 * Runs `work`, which looks at schemas that no value has reached. A mistake in one of those is not an
 * error yet, so it gives `undefined`.
 */
export function unlessBroken<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch (error) {
    if (toFault(error).kind === "limit") throw error;
    return undefined;
  }
}

/** The schemas with all that may apply along with them. Broken ones are left out. */
export function withAlternatives(schemas: readonly Schema[]): Schema[] {
  return reachable(schemas, (schema) =>
    unlessBroken(() => {
      const { logic, dict } = keywordsOf(schema);
      const { anyOf = [], oneOf = [] } = logic ?? {};
      const branches = [logic?.then, logic?.else, ...dict?.dependencies.map((d) => d.schema) ?? []];
      return [...conjunctsOf(schema), ...anyOf, ...oneOf, ...branches.filter((one) => !!one)];
    }) ?? []).filter(({ keywords }) => keywords);
}

/** The keys that the schemas list under `properties`, each once. */
export function declaredKeysOf(schemas: readonly Schema[]): Set<string> {
  const keys = new Set<string>();
  for (const schema of schemas) {
    for (const key of keywordsOf(schema).dict?.names?.keys ?? []) {
      schema.meter.spend(1 + (key.length >>> 4) * (key.length > 10_000 ? keys.size : 1));
      keys.add(key);
    }
  }
  return keys;
}

/** The schema that `properties` gives a key. */
export function propertyOf(schema: Schema, key: string): Schema | undefined {
  const { names, properties = [] } = keywordsOf(schema).dict ?? {};
  schema.meter.spend(1);
  return names && properties[names.find(key, schema.meter)];
}

/** The schemas that one schema applies to the value of a key, apart from `unevaluatedProperties`. */
export function schemasForKey(schema: Schema, key: string): Schema[] {
  const { patterns = [], additional } = keywordsOf(schema).dict ?? {};
  const property = propertyOf(schema, key);
  const matching = patterns.filter(([pattern]) => pattern.test(key)).map(([, part]) => part);
  if (property) return [property, ...matching];
  return matching.length === 0 && additional ? [additional] : matching;
}
