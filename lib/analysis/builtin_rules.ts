// What is known of the results of the built-ins that move values, beyond what their signatures say.
import type { Span } from "../diagnostics/source.ts";
import { KINDS } from "../values/kinds.ts";
import type { Meter } from "../values/meter.ts";
import { scalarOf } from "./constants.ts";
import { deepMerge, DictDraft, oneDictFor } from "./dict_draft.ts";
import {
  ANY_DICT,
  dictFact,
  dictOf,
  type Fact,
  INT,
  isExact,
  type Item,
  join,
  listFact,
  listOf,
  NEVER,
  NULL,
  type PlacedFact,
  TEXT,
  tupleOf,
  typed,
  UNKNOWN,
  UNREAD,
} from "./facts.ts";
import { kindsOf, optionsOf, soleOption } from "./options.ts";
import { anyItemOf, anyOf, anyValueOf, itemsIn, partAt, sequenceOf, unordered } from "./parts.ts";
import { expectType } from "./reporting.ts";
import type { Walker } from "./walker.ts";

/** One call of a built-in. If it takes a single argument, `first` and `last` are both that one. */
export interface BuiltinCall {
  first: PlacedFact;
  last: PlacedFact;
  site: Span;
  walker: Walker;
  call(callee: Fact, argument: PlacedFact): Fact;
}

/** Gives the result of a call, or `undefined` if no more is known than the signature says. */
type Rule = (call: BuiltinCall) => Fact | undefined;

function anyIn({ fact }: PlacedFact, { meter }: Walker): Fact {
  return anyOf(sequenceOf(fact, meter).items, meter);
}

/** Calls the first argument with each item of the last, and gives the results. */
function callEach({ first, last, walker, call }: BuiltinCall): readonly Item[] {
  const { items, isOrdered } = sequenceOf(last.fact, walker.meter);
  const results = items.map(({ fact, place = last.place, count }): Item => {
    const result = (): Fact => call(first.fact, { fact, place });
    return { fact: count === "one" ? result() : walker.branch(result), count };
  });
  return itemsIn({ items: results, isOrdered }, walker.meter);
}

function calling(result: Rule): Rule {
  return (call) => {
    callEach(call);
    return result(call);
  };
}

const someItems: Rule = ({ last, walker }) => listOf(anyIn(last, walker));

const reordered: Rule = ({ last, walker: { meter } }) =>
  listFact(unordered(sequenceOf(last.fact, meter).items, meter));

/** The items of a list that is written out, such as a path. */
function exactItemsOf({ fact }: PlacedFact, { meter }: Walker): readonly Item[] | undefined {
  const list = soleOption(fact, meter);
  return list?.kind === "list" && isExact(list) ? list.items : undefined;
}

function merging(joinsLists: boolean): Rule {
  return ({ first, last, site, walker }) => {
    const { meter, context: { observer } } = walker;
    function joinLists(older: Fact, newer: Fact): Fact {
      const items = join([anyItemOf(newer, meter), anyItemOf(older, meter)]);
      const key = observer.keyUsed && scalarOf(first.fact, meter);
      if (typeof key === "string") observer.keyUsed!(items, key, first.fact.place);
      observer.compared?.(items, items);
      // Two items may be merged into one.
      return listOf(join([items, UNKNOWN]));
    }
    const draft = new DictDraft(meter, deepMerge(meter, joinsLists ? joinLists : undefined));
    for (const { fact, count } of sequenceOf(last.fact, meter).items) {
      draft.setAll(oneDictFor(fact, meter), count !== "one");
      // Any number of dicts may also merge with each other.
      if (count === "many") draft.setAll(ANY_DICT);
    }
    const merged = draft.finish(walker.placeOf(site));
    observer.built?.(merged);
    return merged;
  };
}

/** Whether a `null` or a `$patch` is written anywhere in a value. */
function mayRemove(whole: Fact, meter: Meter): boolean {
  const facts = new Set([whole]);
  // The iteration takes in the facts that are added meanwhile.
  for (const fact of facts) {
    for (const option of optionsOf(fact, meter)) {
      if (option.kind === "constant" && option.value === null) return true;
      if ((option.kind !== "dict" && option.kind !== "list") || option.type) continue;
      if (option.kind === "dict" && option.entries.has("$patch")) return true;
      const parts = option.kind === "list" ? option.items : [...option.entries.values()];
      meter.spend(1 + parts.length);
      for (const part of parts) facts.add(part.fact);
      if (option.kind === "dict" && option.rest) facts.add(option.rest);
    }
  }
  return false;
}

function selecting(keepsListed: boolean): Rule {
  return ({ first, last, walker }) => {
    const { meter, context: { observer } } = walker;
    const items = exactItemsOf(first, walker);
    const keys = items?.map(({ fact }) => scalarOf(fact, meter));
    if (!keys?.every((key) => typeof key === "string")) return undefined;
    keys.forEach((key, at) => observer.keyUsed?.(last.fact, key, items![at].fact.place));
    const { entries, rest } = oneDictFor(last.fact, meter);
    const listed = new Set(keys);
    meter.spend(entries.size);
    return dictFact(new Map([...entries].filter(([key]) => listed.has(key) === keepsListed)), rest);
  };
}

/** `get` gives `null` for a missing part, so a step that finds nothing never gets a warning. */
const get: Rule = ({ first, last, walker }) => {
  const { meter, context: { observer } } = walker;
  let fact = last.fact;
  let isFound = walker.replay !== undefined;
  for (const item of exactItemsOf(first, walker) ?? [{ fact: UNKNOWN }]) {
    const step = scalarOf(item.fact, meter);
    if (typeof step === "string") observer.keyUsed?.(fact, step, item.fact.place);
    else if (typeof step !== "number") return undefined;
    const part = partAt(fact, step, meter);
    // People use `get` for a part that the data may have later, so a missing part is unknown. In a
    // replay the argument is exact, so there the result is `null`, and a default can be followed.
    if (!part && walker.replay && !walker.guards.isGuarded(fact)) return NULL;
    const whole = soleOption(fact, meter);
    isFound &&= whole?.kind === "dict" && whole.entries.get(step as string)?.isOptional === false;
    fact = part ?? UNKNOWN;
  }
  return isFound ? fact : join([fact, NULL]);
};

const withDefaults: Rule = ({ first, last, site, walker }) => {
  const option = soleOption(first.fact, walker.meter);
  if (option?.kind !== "type") return undefined;
  expectType(last, option.type, "wrong argument for `with_defaults`: ", site, walker);
  walker.context.observer.escaped?.(last.fact, option.type);
  return typed(option.type);
};

export const BUILTIN_RULES: ReadonlyMap<string, Rule> = new Map(Object.entries<Rule>({
  map: (call) => listFact(callEach(call)),
  filter: calling(someItems),
  sort_by: calling(reordered),
  group_by: calling((call) => dictOf(someItems(call)!)),
  sort: reordered,
  reverse: reordered,
  unique: someItems,
  slice(call): Fact {
    const kinds = kindsOf(call.last.fact, call.walker.meter);
    return join([kinds & KINDS.list ? someItems(call)! : NEVER, kinds & KINDS.text ? TEXT : NEVER]);
  },
  flatten: ({ last, walker: { meter } }) => listOf(anyItemOf(anyItemOf(last.fact, meter), meter)),
  enumerate: ({ last, walker }) => listOf(tupleOf([INT, anyIn(last, walker)])),
  zip({ last, walker }): Fact | undefined {
    const sides = exactItemsOf(last, walker);
    return sides && listOf(tupleOf(sides.map((side) => anyIn(side, walker))));
  },
  values({ last, walker: { meter } }): Fact {
    const dict = soleOption(last.fact, meter);
    if (dict?.kind !== "dict" || !dict.isOrdered) return listOf(anyValueOf(last.fact, meter));
    meter.chargeList(dict.entries.size);
    return listFact(
      [...dict.entries.values()].map(({ fact, place }) => ({ fact, place, count: "one" })),
    );
  },
  keys({ last, walker }): Fact {
    walker.context.observer.keysListed?.(last.fact);
    const dict = soleOption(last.fact, walker.meter);
    if (dict?.kind !== "dict" || !dict.isOrdered) return listOf(TEXT);
    walker.meter.chargeList(dict.entries.size);
    return listFact([...dict.entries].map(([value, { key: place }]) => (
      { fact: { kind: "constant", value, place }, count: "one" }
    )));
  },
  from_json: () => UNREAD,
  from_yaml: () => UNREAD,
  from_yaml_stream: () => listOf(UNREAD),
  from_toml: () => dictOf(UNREAD),
  get,
  merge: merging(false),
  merge_by: merging(true),
  strategic_merge(call): Fact {
    const merged = merging(true)(call)!;
    // The merge is not followed where a patch removes something, so any dict may come of it.
    return mayRemove(call.last.fact, call.walker.meter) ? join([merged, ANY_DICT]) : merged;
  },
  omit: selecting(false),
  pick: selecting(true),
  with_defaults: withDefaults,
  trace: ({ last }) => last.fact,
}));

/** The built-ins that call their first argument with nothing but the items of their second. */
export const CALLS_WITH_ITEMS: ReadonlySet<string> = new Set([
  "map",
  "filter",
  "sort_by",
  "group_by",
]);
