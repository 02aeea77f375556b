// Dicts. Their keys are kept apart from their values, in a layout that similar dicts share, much as
// a JavaScript engine shares hidden classes.
import { tooLarge } from "../diagnostics/fault.ts";
import type { Meter, StepCounter } from "./meter.ts";
import { BYTES, ITEMS, STEPS } from "./prices.ts";
import type { List, Value } from "./value.ts";

/** Up to this many keys, a linear search is faster than a hash table. */
const SEARCHED_KEYS = 8;
/** V8 hashes longer strings by their length alone, so a lookup may compare with every key. */
const HASHED_LENGTH = 16_383;
/** A JavaScript `Map` can hold no more keys than this. */
const MAX_KEYS = 2 ** 24 - 1;

/** Distinct keys in order. Dicts with the same keys share one, and hold only their values. */
export class Layout {
  declare readonly keys: string[];
  declare private positions: Map<string, number> | undefined;

  constructor() {
    this.keys = [];
    this.positions = undefined;
  }

  /** The position of a key, or -1. */
  find(key: string, meter: StepCounter): number {
    this.chargeLookup(key, meter);
    return this.positions ? this.positions.get(key) ?? -1 : this.keys.indexOf(key);
  }

  private chargeLookup(key: string, meter: StepCounter): void {
    const count = this.keys.length;
    const comparisons = this.positions && key.length <= HASHED_LENGTH ? 1 : count;
    meter.spend((key.length >>> 5) * comparisons + (count > 10_000 ? STEPS.lookupInLargeDict : 1));
  }

  /** Adds a key, which must be new. Only the builder may call this, before the layout is shared. */
  append(key: string, meter: Meter): void {
    const { keys } = this;
    meter.allocate(BYTES.key);
    this.chargeLookup(key, meter);
    if (keys.length === MAX_KEYS) throw tooLarge();
    keys.push(key);
    if (this.positions) this.positions.set(key, keys.length - 1);
    else if (keys.length > SEARCHED_KEYS) {
      this.positions = new Map(keys.map((key, at) => [key, at]));
    }
  }
}

export class Dict {
  declare readonly layout: Layout;
  /** In the order of the layout's keys. */
  declare readonly values: List;

  constructor(layout: Layout, values: List) {
    this.layout = layout;
    this.values = values;
  }

  get keys(): readonly string[] {
    return this.layout.keys;
  }

  get(key: string, meter: Meter): Value | undefined {
    const at = this.layout.find(key, meter);
    return at < 0 ? undefined : this.values[at];
  }

  /** The entries as `[key, value]` lists. */
  pairs(meter: Meter): List {
    const { keys } = this.layout;
    meter.chargeList(keys.length * ITEMS.pair);
    return this.values.map((value, at) => [keys[at], value]);
  }
}

const NO_KEYS = new Layout();

/**
 * V8 makes room for this many items when an array first grows. Presizing up to this many therefore
 * wastes nothing.
 */
const FIRST_GROWTH = 16;

/** Builds one dict. A repeated key takes the last value and keeps the first position. */
export class DictBuilder {
  declare private readonly meter: Meter;
  declare private readonly values: Value[];
  declare private count: number;
  declare private layout: Layout;
  declare private borrowed: boolean;

  /**
   * `likely` is a guess at the layout. As long as the keys arrive in its order, the dict shares it
   * and no key is hashed.
   */
  constructor(meter: Meter, likely: Layout = NO_KEYS) {
    meter.chargeList(ITEMS.dictHead);
    this.meter = meter;
    this.values = new Array(Math.min(likely.keys.length, FIRST_GROWTH));
    this.count = 0;
    this.layout = likely;
    this.borrowed = true;
  }

  /** Gives the value that the key had before, if it is repeated. */
  set(key: string, value: Value): Value | undefined {
    const { meter, values } = this;
    meter.chargeItems(1, 0);
    if (this.borrowed) {
      const { keys } = this.layout;
      meter.chargeScan(key.length);
      if (this.count < keys.length && keys[this.count] === key) {
        values[this.count++] = value;
        return undefined;
      }
      this.ownLayout();
    }
    const at = this.layout.find(key, meter);
    if (at >= 0) {
      const replaced = values[at];
      values[at] = value;
      return replaced;
    }
    this.layout.append(key, meter);
    values[this.count++] = value;
    return undefined;
  }

  setAll({ layout: { keys }, values }: Dict): void {
    for (let at = 0; at < keys.length; at++) this.set(keys[at], values[at]);
  }

  get(key: string): Value | undefined {
    const at = this.layout.find(key, this.meter);
    return at < 0 ? undefined : this.values[at];
  }

  finish(): Dict {
    if (this.count < this.layout.keys.length) this.ownLayout();
    if (this.count < this.values.length) this.values.length = this.count;
    return new Dict(this.layout, this.values);
  }

  private ownLayout(): void {
    const { keys } = this.layout;
    this.meter.allocate(BYTES.layout);
    this.layout = new Layout();
    this.borrowed = false;
    for (let at = 0; at < this.count; at++) this.layout.append(keys[at], this.meter);
  }
}

/** The entries whose positions `keep` accepts. */
export function filterEntries(
  { keys, values }: Dict,
  keep: (at: number) => boolean,
  meter: Meter,
): Dict {
  meter.spend(values.length);
  const kept = new DictBuilder(meter);
  keys.forEach((key, at) => keep(at) && kept.set(key, values[at]));
  return kept.finish();
}
