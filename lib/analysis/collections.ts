// The facts for lists and dicts that are written out, and for comprehensions.
import type { DictItem, Expression, ListItem, NodeOf } from "../syntax/ast.ts";
import { PRIMITIVE_TYPES } from "../types/type.ts";
import { KINDS } from "../values/kinds.ts";
import { guarded } from "./conditions.ts";
import { scalarOf } from "./constants.ts";
import { DictDraft, oneDictFor } from "./dict_draft.ts";
import {
  ANY_DICT,
  ANY_LIST,
  type DictFact,
  dictOf,
  type Fact,
  type Item,
  listFact,
  type PlacedFact,
  UNKNOWN,
} from "./facts.ts";
import { kindsOf, optionsOf } from "./options.ts";
import { anyOf, itemsIn, type Sequence, sequenceOf, unordered } from "./parts.ts";
import { match, patternTypeOf } from "./patterns.ts";
import { expectKinds } from "./reporting.ts";
import type { Walker } from "./walker.ts";

const ANY_SEQUENCE: Sequence = { items: ANY_LIST.items, isOrdered: true };

/** A list or a dict that a loop or a spread takes apart. */
function collectionOf(node: Expression, action: string, walker: Walker): Fact {
  const part = walker.partOf(node);
  const word = (got: string): string => `cannot ${action} ${got}: it is not a list or a dict`;
  expectKinds(part, KINDS.list | KINDS.dict, walker, word);
  return part.fact;
}

function madeOptional<T extends Item>(item: T): T {
  return item.count === "one" ? { ...item, count: "optional" } : item;
}

function visitListItem(item: ListItem, walker: Walker): readonly Item[] {
  const { meter } = walker;
  if (item.kind === "guarded") {
    return guarded(item.guard, walker, () => visitListItem(item.value, walker)).map(madeOptional);
  }
  if (item.kind !== "spread") {
    return [{ fact: walker.factOf(item), place: walker.placeOf(item), count: "one" }];
  }
  const whole = collectionOf(item.value, "spread", walker);
  return walker.attempt(() => {
    const items = itemsIn(sequenceOf(whole, meter), meter);
    meter.chargeList(items.length);
    return items;
  }, ANY_LIST.items);
}

export function writtenListFact(node: NodeOf<"list">, walker: Walker): Fact {
  const items: Item[] = [];
  for (const item of node.items) for (const one of visitListItem(item, walker)) items.push(one);
  return listFact(items, walker.placeOf(node));
}

function visitKey(node: Expression, walker: Walker): PlacedFact {
  const part = walker.partOf(node);
  expectKinds(part, KINDS.text, walker, (got) => `a key must be text, got ${got}`);
  return part;
}

/**
 * Visits an entry, and returns a function that adds it to the dict. The two are separate so that
 * every entry is checked, even when building the dict proves too costly.
 */
function visitEntry(
  entry: DictItem,
  isGuardedSpread: boolean,
  walker: Walker,
): (draft: DictDraft) => void {
  const { meter } = walker;
  if (entry.kind === "guarded") {
    return guarded(entry.guard, walker, () => visitEntry(entry.value, true, walker));
  }
  if (entry.kind === "spread") {
    const whole = collectionOf(entry.value, "spread", walker);
    return (draft) => {
      const kinds = kindsOf(whole, meter);
      const mayBePairs = kinds !== KINDS.any && kinds & KINDS.list;
      draft.setAll(oneDictFor(whole, meter), isGuardedSpread || !!mayBePairs);
      if (!mayBePairs) return;
      draft.setAll(ANY_DICT);
      walker.context.observer.escaped?.(whole, PRIMITIVE_TYPES.any);
    };
  }
  return guarded(entry.guard, walker, () => {
    const isOptional = entry.guard !== null;
    const key = entry.kind === "computedEntry" ? visitKey(entry.key, walker) : undefined;
    const [fact, place] = [walker.factOf(entry.value), walker.placeOf(entry.value)];
    if (entry.kind === "computedEntry") {
      return (draft) => draft.setComputed(key!, { fact, place, isOptional });
    }
    const written = { fact, place, isOptional, key: walker.placeOf(entry.key) };
    return (draft) => draft.set(entry.key.name, written);
  });
}

/** The body of `{run: …, fails: …}` is a test that is meant to fail. */
function excuseFailingTest({ entries }: DictFact, { context, meter }: Walker): void {
  const run = entries.has("fails") && entries.get("run");
  if (!run) return;
  if (run.place) context.warnings.excuse(run.place);
  for (const option of optionsOf(run.fact, meter)) {
    if (option.kind === "closure") context.warnings.excuse(option.place!);
  }
}

export function writtenDictFact(node: NodeOf<"dict">, walker: Walker): Fact {
  const draft = new DictDraft(walker.meter);
  for (const add of node.entries.map((entry) => visitEntry(entry, false, walker))) add(draft);
  const dict = draft.finish(walker.placeOf(node));
  walker.context.observer.built?.(dict);
  if (walker.isFirst) excuseFailingTest(dict, walker);
  return dict;
}

type Comprehension = NodeOf<"listFor" | "dictFor">;

/** An item that a comprehension gives, with its key if it builds a dict. */
type Emitted = Item & { key?: PlacedFact };

function emit(node: Comprehension, walker: Walker): Emitted {
  return guarded(node.guard, walker, () => ({
    key: node.kind === "dictFor" ? visitKey(node.key, walker) : undefined,
    ...walker.partOf(node.value),
    count: node.guard ? "optional" : "one",
  }));
}

/** Visits the loop at `index` and those nested in it. */
function visitLoops(node: Comprehension, index: number, walker: Walker): Emitted[] {
  const { meter } = walker;
  const loop = node.loops[index];
  if (!loop) return [emit(node, walker)];
  meter.checkStack(walker.context.depth + index);
  const whole = collectionOf(loop.items, "loop over", walker);
  walker.context.observer.keysListed?.(whole);
  const type = patternTypeOf(loop.pattern, walker);
  const { items, isOrdered } = walker.attempt(() => sequenceOf(whole, meter), ANY_SEQUENCE);
  const place = walker.placeOf(loop.items);
  function turn(item: Item, within: Walker): Emitted[] {
    const run = (): Emitted[] => {
      match(type, { fact: item.fact, place: item.place ?? place }, within);
      return visitLoops(node, index + 1, within);
    };
    if (item.count === "one") return run();
    const emitted = within.branch(run);
    if (item.count === "many") return inAnyOrder(emitted, within).filter(isRepeated);
    return emitted.map(madeOptional);
  }
  const turnForAll = (): Emitted[] => {
    const fact = walker.attempt(() => anyOf(items, meter), UNKNOWN);
    const isCertain = items.some(({ count }) => count === "one");
    return inAnyOrder(turn({ fact, count: isCertain ? "one" : "many" }, walker), walker);
  };
  if (items.length === 1) return turn(items[0], walker);
  // The first walk visits the body once, with the union of all the items. The body is then replayed
  // for each item, if the budget allows that.
  const summary = walker.isFirst ? turnForAll() : undefined;
  if (items.length === 0) return summary ?? turnForAll();
  const inputs = { start: node.loops[0].items.start, end: loop.items.end };
  const emitted: Emitted[] = [];
  for (const item of items) {
    const replay = walker.replaying(node, loop, walker, walker.guards, inputs);
    if (!replay) return summary ?? turnForAll();
    const own = turn(item, replay);
    meter.chargeList(own.length);
    for (const one of own) emitted.push(one);
  }
  return isOrdered || node.kind === "dictFor" ? emitted : inAnyOrder(emitted, walker);
}

function isRepeated({ count }: Item): boolean {
  return count === "many";
}

/** What is known if the items may come in any order, and any number of times. Keys are then lost. */
function inAnyOrder(emitted: Emitted[], { meter }: Walker): Emitted[] {
  const { place } = emitted[0] ?? {};
  return unordered(emitted, meter).map((item) => ({ ...item, place }));
}

export function comprehensionFact(node: Comprehension, walker: Walker): Fact {
  const { meter } = walker;
  const emitted = visitLoops(node, 0, walker);
  const place = walker.placeOf(node);
  if (node.kind === "listFor") return listFact(emitted, place);
  if (emitted.every(({ key }) => !key)) return dictOf(anyOf(emitted, meter), place);
  const draft = new DictDraft(meter);
  for (const { key, fact, place, count } of emitted) {
    const name = key && scalarOf(key.fact, meter);
    // The order of a dict's pairs may not be known, so either of two values for one key may be the last.
    const isOptional = count !== "one" || (typeof name === "string" && draft.has(name));
    draft.setComputed(key ?? { fact: UNKNOWN }, { fact, place, isOptional });
  }
  return draft.finish(place, false);
}
