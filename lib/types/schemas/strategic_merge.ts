// `strategic_merge`: patches a resource as Kubernetes does, guided by the resource's schema.
import { Fault, type Path } from "../../diagnostics/fault.ts";
import { atPath, code } from "../../diagnostics/wording.ts";
import { Dict } from "../../values/dict.ts";
import type { Meter } from "../../values/meter.ts";
import { describe } from "../../values/preview.ts";
import { ITEMS } from "../../values/prices.ts";
import { uniqueItems } from "../../values/unique.ts";
import { isList, type List, type Value } from "../../values/value.ts";
import type { Type } from "../type.ts";
import { keywordsOf } from "./compile.ts";
import { schemasForKey, withConjuncts } from "./expansion.ts";
import { schemasOfOptions } from "./inspection.ts";
import { listKeysOf } from "./kubernetes_rules.ts";
import type { Schema } from "./schema.ts";

/**
 * How the merge takes values apart and puts them together. A plain run merges the values themselves,
 * and a traced run their origins, so there is one algorithm for both.
 */
export interface Parts<Part> {
  valueOf(part: Part): Value;
  entriesOf(dict: Part): Entry<Part>[];
  itemsOf(list: Part): readonly Part[];
  /** `layers` are the dicts that it is merged from, and the patch is the last. */
  dict(entries: Entry<Part>[], layers: Part[]): Part;
  list(items: Part[], patch: Part): Part;
  replacing(newer: Part, older: Part): Part;
}

export type Entry<Part> = [key: Part, value: Part];

const DIRECTIVE = "$patch";
const OTHER_DIRECTIVE = /^\$(retainKeys$|setElementOrder\/|deleteFromPrimitiveList\/)/;

function keywordIn(schemas: Schema[], keyword: string): string | undefined {
  return schemas.map((schema) => schema.text(keyword)).find(Boolean);
}

function hasStrategy(schemas: Schema[], strategy: string): boolean {
  return keywordIn(schemas, "x-kubernetes-patch-strategy")?.split(",").includes(strategy) ?? false;
}

/** The keys that identify the items of a list, the merge key first. */
function itemKeysOf(schemas: Schema[]): string[] {
  const mergeKey = keywordIn(schemas, "x-kubernetes-patch-merge-key");
  return [...new Set([...mergeKey ? [mergeKey] : [], ...schemas.flatMap(listKeysOf)])];
}

class Merger<Part> {
  readonly #path: Path = [];

  constructor(private readonly parts: Parts<Part>, private readonly meter: Meter) {}

  #fault(message: string, help?: string): Fault {
    return new Fault("eval", `\`strategic_merge\`: ${atPath(this.#path, message)}`, { help });
  }

  #directiveOf(part: Part): Value | undefined {
    const value = this.parts.valueOf(part);
    const directive = value instanceof Dict ? value.get(DIRECTIVE, this.meter) : undefined;
    if (directive === undefined || directive === "delete" || directive === "replace") {
      return directive;
    }
    throw this.#fault(`\`$patch\` takes "delete" or "replace", got ${describe(directive)}`);
  }

  #within(
    step: string | number,
    older: Part | undefined,
    patch: Part,
    schemas: Schema[],
  ): Part | undefined {
    this.#path.push(step);
    const merged = this.merge(older, patch, schemas);
    this.#path.pop();
    return merged;
  }

  /** It gives `undefined` if the patch removes the part. */
  merge(older: Part | undefined, patch: Part, written: Schema[]): Part | undefined {
    const { parts, meter } = this;
    const [value, directive] = [parts.valueOf(patch), this.#directiveOf(patch)];
    meter.spend(1);
    if (value === null || directive === "delete") return undefined;
    let [merged, base]: (Part | undefined)[] = [patch];
    if (value instanceof Dict || isList(value)) {
      meter.checkDepth(this.#path.length + 1);
      const schemas = withConjuncts(written);
      const before = older === undefined ? null : parts.valueOf(older);
      const isReplaced = directive === "replace" || hasStrategy(schemas, "replace");
      if (isList(value)) {
        const isMerged = (itemKeysOf(schemas).length > 0 || hasStrategy(schemas, "merge")) &&
          !parts.itemsOf(patch).some((item) => this.#replacesList(item));
        base = isList(before) && isMerged && !isReplaced ? older : undefined;
        merged = this.#mergeLists(base, patch, schemas);
      } else {
        base = before instanceof Dict && !isReplaced ? older : undefined;
        merged = this.#mergeDicts(base, patch, schemas);
      }
    }
    return older === undefined || base !== undefined ? merged : parts.replacing(merged!, older);
  }

  #mergeDicts(base: Part | undefined, patch: Part, schemas: Schema[]): Part {
    const { parts, meter } = this;
    const entries: (Entry<Part> | undefined)[] = base === undefined ? [] : parts.entriesOf(base);
    const layout = base === undefined ? undefined : (parts.valueOf(base) as Dict).layout;
    meter.chargeList(ITEMS.pair * entries.length);
    for (const [key, change] of parts.entriesOf(patch)) {
      const name = parts.valueOf(key) as string;
      if (name === DIRECTIVE) continue;
      if (OTHER_DIRECTIVE.test(name)) {
        throw this.#fault(
          `the directive ${describe(name)} is not supported`,
          'use `"$patch": "replace"` or `"$patch": "delete"`',
        );
      }
      const found = layout?.find(name, meter) ?? -1;
      const at = found < 0 ? entries.length : found;
      const own = schemas.flatMap((schema) => schemasForKey(schema, name));
      const merged = this.#within(name, entries[at]?.[1], change, own);
      entries[at] = merged === undefined ? undefined : [key, merged];
    }
    const layers = base === undefined ? [patch] : [base, patch];
    return parts.dict(entries.filter((entry) => entry !== undefined), layers);
  }

  /** Whether an item is `{"$patch": "replace"}` on its own. */
  #replacesList(item: Part): boolean {
    return this.#directiveOf(item) === "replace" &&
      (this.parts.valueOf(item) as Dict).keys.length === 1;
  }

  #mergeLists(base: Part | undefined, patch: Part, schemas: Schema[]): Part {
    const { parts, meter } = this;
    const ofItems = schemas.flatMap((schema) => keywordsOf(schema).list?.rest ?? []);
    const changes = parts.itemsOf(patch).filter((item) => !this.#replacesList(item));
    const older = base === undefined ? [] : parts.itemsOf(base);
    meter.chargeList(ITEMS.pair * (older.length + changes.length));
    const slots = base === undefined
      ? changes.map((_, at) => at)
      : this.#slotsOf(older, changes, itemKeysOf(schemas));
    const items: (Part | undefined)[] = [...older];
    /** The new items that go before each old one. */
    const before = new Map<number, number[]>();
    const placed = new Set<number>();
    let waiting: number[] = [];
    changes.forEach((change, at) => {
      const slot = slots[at];
      if (slot >= older.length && !placed.has(slot)) waiting.push(slot);
      items[slot] = this.#within(at, items[slot], change, ofItems);
      if (slot < older.length && items[slot] !== undefined && !placed.has(slot)) {
        before.set(slot, waiting);
        waiting = [];
      }
      placed.add(slot);
    });
    const order = [...older.flatMap((_, slot) => [...before.get(slot) ?? [], slot]), ...waiting];
    const kept = order.map((slot) => items[slot]).filter((item) => item !== undefined);
    return parts.list(kept, patch);
  }

  /** For each of some values, the position of the first that equals it. */
  #firstOfEach(values: List): number[] {
    const [firsts, found]: number[][] = [[], []];
    uniqueItems(values, this.meter, (at, kept) => found.push(firsts[kept] ??= at));
    return found;
  }

  /** For each change, the position of the item that it merges into, among the old and the new. */
  #slotsOf(older: readonly Part[], changes: Part[], keys: string[]): number[] {
    const { parts, meter } = this;
    const all = [...older, ...changes].map((part) => parts.valueOf(part));
    if (keys.length === 0) return this.#firstOfEach(all).slice(older.length);
    const valueAt = (item: Value, key: string): Value =>
      (item instanceof Dict ? item.get(key, meter) : null) ?? null;
    const stray = all.findIndex((item) => valueAt(item, keys[0]) === null);
    if (stray >= 0) {
      const whose = stray < older.length ? "the list" : "the patch";
      const at = stray < older.length ? stray : stray - older.length;
      throw this.#fault(
        `item ${at} of ${whose} has no key ${code(keys[0])}, by which the list merges`,
      );
    }
    meter.chargeList(all.length * keys.length);
    const byFirstKey = this.#firstOfEach(all.map((item) => valueAt(item, keys[0])));
    const byAllKeys = this.#firstOfEach(
      all.map((item) =>
        keys.map((key) => valueAt(item, key) ?? (key === "protocol" ? "TCP" : null))
      ),
    );
    const counts: number[] = [];
    for (const first of byFirstKey.slice(0, older.length)) counts[first] = (counts[first] ?? 0) + 1;
    // An old item that one change names in full is not what another means by a part of its keys.
    const named = new Set(byAllKeys.slice(older.length));
    return changes.map((_, change) => {
      const at = older.length + change;
      const only = byFirstKey[at];
      const isPartial = keys.some((key) => valueAt(all[at], key) === null);
      return isPartial && counts[only] === 1 && !named.has(only) ? only : byAllKeys[at];
    });
  }
}

/** The schema that guides the merge. Among resources, the first dict's kind selects it. */
function schemaFor(type: Type, first: Dict, meter: Meter): Schema {
  const schemas = schemasOfOptions(type, meter);
  const tables = schemas.flatMap((schema) => schema?.keywords?.logic?.kinds ?? []);
  const [sole] = schemas;
  const isOneSchema = schemas.length === 1 && tables.length === 0;
  if (!sole?.dialect?.kubernetes || !isOneSchema && tables.length < schemas.length) {
    throw new Fault("eval", "`strategic_merge` needs a type from an import `as kubernetes`", {
      help: "to merge without a schema, use `merge` or `merge_by`",
    });
  }
  if (isOneSchema) return sole;
  const selected = tables.map((table) => table.select(first)).find(Boolean);
  if (selected) return selected;
  const [table] = tables;
  const isOneKind = tables.length === 1 && sole.givenName !== "Resource";
  if (isOneKind) return table.versionsOf(table.kinds[0])[0].schema;
  throw new Fault(
    "eval",
    "`strategic_merge`: the first dict's `apiVersion` and `kind` select no schema",
    {
      help: "put the resource first and its patches after it, and check that the type has its kind",
    },
  );
}

/** Merges the later of some dicts into the first. There must be at least one. */
export function strategicMerge<Part>(
  type: Type,
  [first, ...patches]: readonly Part[],
  parts: Parts<Part>,
  meter: Meter,
): Part {
  const schemas = [schemaFor(type, parts.valueOf(first) as Dict, meter)];
  const merger = new Merger(parts, meter);
  return patches.reduce(
    (whole, patch) => merger.merge(whole, patch, schemas) ?? parts.dict([], [patch]),
    first,
  );
}
