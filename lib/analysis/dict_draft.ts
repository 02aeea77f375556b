// Works out the fact for a dict that is put together from entries, spreads and merges.
import type { Place } from "../diagnostics/fault.ts";
import type { Layered } from "../origins/layers.ts";
import { KINDS } from "../values/kinds.ts";
import type { Meter } from "../values/meter.ts";
import { STEPS } from "../values/prices.ts";
import { chargeKey, scalarOf } from "./constants.ts";
import {
  ANY_DICT,
  type DictFact,
  dictFact,
  type Entry,
  type Fact,
  isUnknown,
  join,
  lazy,
  originOf,
  type PlacedFact,
} from "./facts.ts";
import { dictsIn, filtered, kindsOf, optionsOf } from "./options.ts";
import { entriesIn } from "./parts.ts";

/** One dict that stands for all those that a value may be. */
export function oneDictFor(whole: Fact, meter: Meter): DictFact {
  const dicts = dictsIn(whole, meter);
  if (dicts.length < 2) return dicts[0] ?? ANY_DICT;
  const rests = dicts.flatMap(({ rest }) => rest ?? []);
  const rest = rests.length > 0 ? join(rests) : undefined;
  const entries = new Map<string, Entry>();
  for (const [key, sources] of entriesIn(whole, meter)) {
    const isInAll = sources.length === dicts.length;
    entries.set(key, {
      fact: join([...sources.map(({ fact }) => fact), ...rest && !isInAll ? [rest] : []]),
      isOptional: !isInAll || sources.some(({ isOptional }) => isOptional),
      key: sources[0].key,
      place: sources[0].place,
      sources,
    });
  }
  return dictFact(entries, rest);
}

/** What a key holds once a newer value has been put over an older one. */
export type Combine = (older: Fact, newer: Fact) => Fact;

const REPLACE: Combine = (_, newer) => newer;

export class DictDraft {
  readonly #entries = new Map<string, Entry>();
  #rest: Fact | undefined;
  #layers: Layered[] | undefined;
  /** Whether every key so far is sure to be there, and has come in a known order. */
  #isOrdered = true;

  constructor(private readonly meter: Meter, private readonly combine: Combine = REPLACE) {}

  /** What a key may hold after `newer` is put over `older`, which may be absent. */
  #over(older: Fact, isOlderOptional: boolean, newer: Fact, isNewerOptional: boolean): Fact {
    const combined = this.combine(older, newer);
    return join([
      combined,
      ...isOlderOptional && combined !== newer ? [newer] : [],
      ...isNewerOptional ? [older] : [],
    ]);
  }

  set(key: string, entry: Entry): void {
    chargeKey(key, this.#entries, this.meter);
    const older = this.#entries.get(key);
    this.#isOrdered &&= !entry.isOptional || older !== undefined;
    const before = older?.fact ?? this.#rest;
    if (!before) return void this.#entries.set(key, entry);
    this.meter.spend(STEPS.fact);
    const wasOptional = older?.isOptional ?? true;
    this.#entries.set(key, {
      fact: this.#over(before, wasOptional, entry.fact, entry.isOptional),
      isOptional: wasOptional && entry.isOptional,
      key: entry.key,
      place: entry.place,
      sources: older ? [entry, older] : [entry],
    });
  }

  has(key: string): boolean {
    return this.#entries.has(key);
  }

  setComputed(key: PlacedFact, entry: Entry): void {
    const name = scalarOf(key.fact, this.meter);
    if (typeof name === "string") this.set(name, { ...entry, key: originOf(key) });
    else this.setUnknown(entry.fact);
  }

  /** Sets any number of keys that are not known, apart from those that `except` has. */
  setUnknown(value: Fact, except?: DictFact): void {
    this.meter.spend(STEPS.fact * this.#entries.size);
    this.#isOrdered = false;
    for (const [key, older] of this.#entries) {
      if (except?.entries.has(key)) continue;
      const fact = this.#over(older.fact, older.isOptional, value, true);
      this.#entries.set(key, { ...older, fact, field: undefined, sources: [older] });
    }
    this.#rest = this.#rest ? this.#over(this.#rest, true, value, true) : value;
  }

  /** Sets the keys of a dict. If it `isOptional`, it may be left out as a whole. */
  setAll(dict: DictFact, isOptional: boolean = false): void {
    // Keeping the dict itself would keep the entries of every step of a long sum in memory.
    (this.#layers ??= []).push({ place: dict.place, layers: dict.layers });
    this.#isOrdered &&= !!dict.isOrdered;
    for (const [key, entry] of dict.entries) {
      this.set(key, isOptional ? { ...entry, isOptional, sources: [entry] } : entry);
    }
    if (dict.rest) this.setUnknown(dict.rest, dict);
  }

  finish(place?: Place, isOrdered: boolean = this.#isOrdered): DictFact {
    const dict = dictFact(this.#entries, this.#rest, place, undefined, isOrdered);
    dict.layers = this.#layers;
    return dict;
  }
}

/** How `merge` combines two values, or with `joinLists`, `merge_by`. */
export function deepMerge(meter: Meter, joinLists?: Combine): Combine {
  function merged(older: Fact, newer: Fact): Fact {
    if ([older, newer].every((side) => optionsOf(side, meter).every(isUnknown))) {
      return join([newer, older]);
    }
    const [olderKinds, newerKinds] = [kindsOf(older, meter), kindsOf(newer, meter)];
    const shared = olderKinds & newerKinds;
    const parts: Fact[] = [];
    if (shared & KINDS.dict) {
      const draft = new DictDraft(meter, combine);
      for (const side of [older, newer]) draft.setAll(oneDictFor(side, meter));
      parts.push(draft.finish(newer.place));
    }
    if (joinLists && shared & KINDS.list) parts.push(joinLists(older, newer));
    const isDictMerged = olderKinds === KINDS.dict;
    parts.push(filtered(newer, ({ kind }) => kind !== "dict" || !isDictMerged, meter));
    return join(parts);
  }
  const known = new Map<Fact, Map<Fact, Fact>>();
  // A type may contain itself, so each level waits until it is reached. The same two facts give the
  // same one, so that going through the result can come to an end.
  const combine: Combine = (older, newer) => {
    if (newer.kind === "constant") return newer;
    const results = known.get(older) ?? new Map<Fact, Fact>();
    if (!results.has(newer)) results.set(newer, lazy(() => merged(older, newer)));
    known.set(older, results);
    return results.get(newer)!;
  };
  return combine;
}
