// Converts between facts and the values that they stand for.
import { type Place, unlessFault, WHOLE_MODULE } from "../diagnostics/fault.ts";
import type { Source } from "../diagnostics/source.ts";
import type { PartSite } from "../origins/data_site.ts";
import { Type } from "../types/type.ts";
import { Dict, DictBuilder } from "../values/dict.ts";
import type { Meter } from "../values/meter.ts";
import { STEPS } from "../values/prices.ts";
import { isList, type List, type Value } from "../values/value.ts";
import {
  type DictFact,
  type Entry,
  type Fact,
  isExact,
  type Item,
  type ListFact,
  type Scalar,
} from "./facts.ts";
import { soleOption } from "./options.ts";

/** A place in a data file. Finding it takes reading the file again, so that waits until it is shown. */
class DataPlace implements Place {
  constructor(private readonly site: PartSite) {}

  get source(): Source {
    return this.site.source;
  }

  get #span(): Pick<Place, "start" | "end"> {
    return unlessFault(() => this.site.place) ?? WHOLE_MODULE;
  }

  get start(): number {
    return this.#span.start;
  }

  get end(): number {
    return this.#span.end;
  }
}

function placeOf(site: PartSite | undefined): Place | undefined {
  return site && new DataPlace(site);
}

class DataList implements ListFact {
  readonly kind = "list";
  readonly place: Place | undefined;
  readonly fixed: number;
  #items: Item[] | undefined;

  constructor(readonly value: List, private site: PartSite | undefined, private meter: Meter) {
    this.place = placeOf(site);
    this.fixed = value.length;
  }

  get items(): Item[] {
    const { value, site, meter } = this;
    if (!this.#items) meter.chargeList(STEPS.fact * value.length);
    return this.#items ??= value.map((item, at) => (
      { fact: factOfValue(item, site?.child(at, "value"), meter), count: "one" }
    ));
  }
}

class DataDict implements DictFact {
  readonly kind = "dict";
  readonly isOrdered = true;
  readonly place: Place | undefined;
  #entries: Map<string, Entry> | undefined;

  constructor(readonly value: Dict, private site: PartSite | undefined, private meter: Meter) {
    this.place = placeOf(site);
  }

  get entries(): Map<string, Entry> {
    const { value: { keys, values }, site, meter } = this;
    if (this.#entries) return this.#entries;
    meter.chargeList(STEPS.fact * keys.length);
    const entries = new Map<string, Entry>();
    keys.forEach((key, at) => {
      chargeKey(key, entries, meter);
      const fact = factOfValue(values[at], site?.child(key, "value"), meter);
      entries.set(key, { fact, isOptional: false, key: placeOf(site?.child(key, "key")) });
    });
    return this.#entries = entries;
  }
}

/** V8 does not hash a very long string, and compares it with each of the others in a map. */
export function chargeKey(key: string, map: ReadonlyMap<string, unknown>, meter: Meter): void {
  meter.spend(1 + (key.length >>> 4) * (key.length > 10_000 ? map.size + 1 : 1));
}

/** The fact for imported data. The facts for its parts are made when they are first reached. */
export function factOfValue(value: Value, site: PartSite | undefined, meter: Meter): Fact {
  if (isList(value)) return new DataList(value, site, meter);
  if (value instanceof Dict) return new DataDict(value, site, meter);
  if (value instanceof Type) return { kind: "type", type: value };
  return { kind: "constant", value: value as Scalar, place: placeOf(site) };
}

function constantList(list: ListFact, meter: Meter, depth: number): List | null {
  if (!isExact(list)) return null;
  const values: Value[] = [];
  for (const { fact } of list.items) {
    const value = constantOf(fact, meter, depth + 1);
    if (value === undefined) return null;
    values.push(value);
  }
  return values;
}

function constantDict({ entries, rest }: DictFact, meter: Meter, depth: number): Dict | null {
  if (rest) return null;
  const dict = new DictBuilder(meter);
  for (const [key, { fact, isOptional }] of entries) {
    const value = isOptional ? undefined : constantOf(fact, meter, depth + 1);
    if (value === undefined) return null;
    dict.set(key, value);
  }
  return dict.finish();
}

/** The value of a fact that stands for just one. */
export function constantOf(fact: Fact, meter: Meter, depth: number = 1): Value | undefined {
  meter.spend(1);
  const option = soleOption(fact, meter);
  if (option?.kind === "constant") return option.value;
  if ((option?.kind !== "list" && option?.kind !== "dict") || option.type) return undefined;
  if (option.value === undefined) {
    meter.checkDepth(depth);
    option.value = option.kind === "list"
      ? constantList(option, meter, depth)
      : constantDict(option, meter, depth);
  }
  return option.value ?? undefined;
}

/** The value of a fact that stands for just one, if that is not a list or a dict. */
export function scalarOf(fact: Fact, meter: Meter): Scalar | undefined {
  const option = soleOption(fact, meter);
  return option?.kind === "constant" ? option.value : undefined;
}

/** Whether a fact is for a list or a dict of a data file, and so holds nothing written in Ryan. */
export function isData(fact: Fact): boolean {
  return fact instanceof DataList || fact instanceof DataDict;
}
