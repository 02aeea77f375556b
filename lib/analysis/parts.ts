// What is known of the items and the entries of a value.
import { KINDS } from "../values/kinds.ts";
import type { Meter } from "../values/meter.ts";
import { STEPS } from "../values/prices.ts";
import {
  type DictFact,
  type Entry,
  type Fact,
  type Item,
  join,
  type ListFact,
  TEXT,
  tupleOf,
} from "./facts.ts";
import { dictsIn, kindsOf, listsIn, soleOption } from "./options.ts";

/** The value of a key, or `undefined` if the value cannot have that key. */
export function valueAtKey(whole: Fact, key: string, meter: Meter): Fact | undefined {
  if (whole.kind === "dict") return whole.entries.get(key)?.fact ?? whole.rest;
  meter.chargeScan(key.length);
  const found = dictsIn(whole, meter).flatMap((dict) => valueAtKey(dict, key, meter) ?? []);
  return found.length > 0 ? join(found) : undefined;
}

function itemsAt({ items, fixed }: ListFact, index: number, meter: Meter): Fact[] {
  if (index < fixed) return index < 0 ? [] : [items[index].fact];
  meter.spend(items.length - fixed);
  const later = items.slice(fixed);
  const isShort = index >= items.length && later.every(({ count }) => count !== "many");
  return isShort ? [] : later.map(({ fact }) => fact);
}

/** The item at an index, or `undefined` if the value cannot have that index. */
export function itemAtIndex(whole: Fact, index: number, meter: Meter): Fact | undefined {
  const found = listsIn(whole, meter).flatMap((list) => itemsAt(list, index, meter));
  return found.length > 0 ? join(found) : undefined;
}

/** The value of a key or the item at an index, or `undefined` if the value cannot have it. */
export function partAt(whole: Fact, step: string | number, meter: Meter): Fact | undefined {
  return typeof step === "string"
    ? valueAtKey(whole, step, meter)
    : itemAtIndex(whole, step, meter);
}

/** The entries, as they are written or declared, that an entry is made of. The newest is first. */
export function originalsOf(entry: Entry, meter: Meter): Entry[] {
  const [originals, seen] = [[] as Entry[], new Set<Entry>()];
  for (const pending = [entry]; pending.length > 0;) {
    const next = pending.pop()!;
    if (seen.has(next)) continue;
    seen.add(next);
    meter.spend(next.sources?.length ?? 1);
    if (!next.sources) originals.push(next);
    for (const source of next.sources?.toReversed() ?? []) pending.push(source);
  }
  return originals;
}

/** The keys that any option of a fact is known to have, each with its entries. */
export function entriesIn(whole: Fact, meter: Meter): Map<string, Entry[]> {
  const found = new Map<string, Entry[]>();
  for (const { entries } of dictsIn(whole, meter)) {
    meter.spend(STEPS.fact * entries.size);
    for (const [key, entry] of entries) found.get(key)?.push(entry) ?? found.set(key, [entry]);
  }
  return found;
}

function valuesOf({ entries, rest }: DictFact, meter: Meter): Fact[] {
  meter.spend(entries.size);
  return [...[...entries.values()].map(({ fact }) => fact), ...rest ? [rest] : []];
}

/** Any value of a dict. */
export function anyValueOf(whole: Fact, meter: Meter): Fact {
  return join(dictsIn(whole, meter).flatMap((dict) => valuesOf(dict, meter)));
}

export function anyOf(items: readonly Item[], meter: Meter): Fact {
  meter.spend(items.length);
  return join(items.map(({ fact }) => fact));
}

/** Any item of a list. */
export function anyItemOf(whole: Fact, meter: Meter): Fact {
  return join(listsIn(whole, meter).map(({ items }) => anyOf(items, meter)));
}

/** The `[key, value]` pairs of a dict. */
function pairsOf({ entries, rest }: DictFact, meter: Meter): Item[] {
  meter.spend(STEPS.fact * entries.size);
  const pairs = [...entries].map(([value, { fact, isOptional, key }]): Item => ({
    fact: tupleOf([{ kind: "constant", value, place: key }, fact]),
    count: isOptional ? "optional" : "one",
  }));
  return rest ? [...pairs, { fact: tupleOf([TEXT, rest]), count: "many" }] : pairs;
}

/** What a loop or a spread takes from a value. */
export interface Sequence {
  items: readonly Item[];
  /** Whether `items` are in the order in which they come. */
  isOrdered: boolean;
}

/** The items of a list, or the pairs of a dict. */
export function sequenceOf(whole: Fact, meter: Meter): Sequence {
  const option = soleOption(whole, meter);
  if (option?.kind === "list") return { items: option.items, isOrdered: true };
  if (option?.kind === "dict") {
    return { items: pairsOf(option, meter), isOrdered: !!option.isOrdered };
  }
  const isKnown = kindsOf(whole, meter) !== KINDS.any;
  const pairs = dictsIn(whole, meter).filter((dict) => isKnown || dict.entries.size > 0)
    .map((dict) => anyOf(pairsOf(dict, meter), meter));
  const fact = join([anyItemOf(whole, meter), ...pairs]);
  return { items: [{ fact, count: "many" }], isOrdered: true };
}

/** The same items, for a list that has them in any order. */
export function unordered(items: readonly Item[], meter: Meter): Item[] {
  const fact = anyOf(items, meter);
  const many: Item = { fact, count: "many" };
  return items.some(({ count }) => count === "one") ? [{ fact, count: "one" }, many] : [many];
}

/** The items of a sequence, as a list has them. */
export function itemsIn({ items, isOrdered }: Sequence, meter: Meter): readonly Item[] {
  return isOrdered ? items : unordered(items, meter);
}
