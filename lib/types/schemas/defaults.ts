// `with_defaults` for an imported schema.
import { Dict, DictBuilder } from "../../values/dict.ts";
import { isList, type List, type Value } from "../../values/value.ts";
import type { DefaultListener } from "../type.ts";
import { keywordsOf } from "./compile.ts";
import {
  declaredKeysOf,
  propertyOf,
  schemasForKey,
  unlessBroken,
  withConjuncts,
} from "./expansion.ts";
import type { Schema } from "./schema.ts";
import { holds } from "./validation.ts";

export class DefaultFiller {
  /** The defaults that are being filled. None of them is added within itself. */
  readonly #active = new Set<Schema>();

  constructor(private readonly listener: DefaultListener | undefined) {}

  /** Adds the defaults of `schemas`, all of which hold the value. */
  fill(schemas: readonly Schema[], value: Value, depth: number): Value {
    if (schemas.length === 0 || !(value instanceof Dict || isList(value))) return value;
    schemas[0].meter.checkDepth(depth);
    const all = withConjuncts(schemas);
    return isList(value) ? this.#fillList(all, value, depth) : this.#fillDict(all, value, depth);
  }

  #fillList(schemas: Schema[], items: List, depth: number): List {
    const { meter } = schemas[0];
    const lists = schemas.flatMap((schema) => keywordsOf(schema).list ?? []);
    if (lists.length === 0) return items;
    meter.chargeList(items.length * lists.length);
    return items.map((item, at) => {
      const parts = lists.flatMap(({ prefix, rest }) => prefix[at] ?? rest ?? []);
      return this.fill(parts.filter(isReachedByItems), item, depth + 1);
    });
  }

  /** The `default` of a key: the first that is written for it and fits all the key's schemas. */
  #defaultOf(properties: Schema[], depth: number): Schema | undefined {
    // The key is absent, so no value has reached these schemas.
    const written = unlessBroken(() => withConjuncts(properties)) ?? [];
    return written.flatMap((schema) => schema.part("default") ?? []).find((part) =>
      !this.#active.has(part) &&
      unlessBroken(() => properties.every((property) => holds(property, part.value, depth)))
    );
  }

  #fillDict(schemas: Schema[], dict: Dict, depth: number): Dict {
    const { meter } = schemas[0];
    if (!schemas.some((schema) => keywordsOf(schema).dict)) return dict;
    const filled = new DictBuilder(meter);
    const added: [key: string, written: Schema][] = [];
    for (const key of declaredKeysOf(schemas)) {
      const given = dict.get(key, meter);
      if (given !== undefined) {
        filled.set(key, this.fill(reachedByKey(schemas, key), given, depth + 1));
        continue;
      }
      const properties = schemas.flatMap((schema) => propertyOf(schema, key) ?? []);
      const written = this.#defaultOf(properties, depth + 1);
      if (!written) continue;
      this.#active.add(written);
      filled.set(key, this.fill(properties, written.value, depth + 1));
      this.#active.delete(written);
      added.push([key, written]);
    }
    dict.keys.forEach((key, at) => {
      if (filled.get(key) !== undefined) return;
      filled.set(key, this.fill(reachedByKey(schemas, key), dict.values[at], depth + 1));
    });
    const result = filled.finish();
    for (const [key, written] of added) this.listener?.(result, key, written.placeOf());
    return result;
  }
}

function isReachedByItems({ step, parent }: Schema): boolean {
  return (typeof step === "number" ? parent!.step : step) === "items";
}

function reachedByKey(schemas: Schema[], key: string): Schema[] {
  return schemas.flatMap((schema) => schemasForKey(schema, key))
    .filter(({ parent }) => parent?.role !== "schemas" || parent.step !== "patternProperties");
}
