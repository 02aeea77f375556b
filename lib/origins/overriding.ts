// The origins of dicts in which later values replace earlier ones.
import { groupsByKey, isKeyedList } from "../builtins/merging.ts";
import type { Parts } from "../types/schemas/strategic_merge.ts";
import { Dict, DictBuilder } from "../values/dict.ts";
import type { Meter } from "../values/meter.ts";
import { BYTES } from "../values/prices.ts";
import { isList, type List, type Value } from "../values/value.ts";
import {
  assembled,
  type Cause,
  keyOriginAt,
  MAX_HISTORY,
  type Origin,
  type Override,
  partOriginAt,
  partOrigins,
} from "./origin.ts";

function isSame(a: Origin, b: Origin): boolean {
  return a.site === b.site && a.value === b.value;
}

/** The first few of some overrides, without repeats and without any of `origin` itself. */
function distinct(overrides: Override[], origin: Origin, meter: Meter): Override[] {
  meter.allocate(BYTES.container + BYTES.slot * overrides.length);
  meter.spend(overrides.length ** 2 >> 4);
  return overrides.filter(({ replaced }, at) =>
    !isSame(replaced, origin) && overrides.findIndex((one) => isSame(one.replaced, replaced)) === at
  ).slice(0, MAX_HISTORY);
}

/**
 * The origin of `newer` once it has replaced `older`. Overrides are listed from the top layer down,
 * so the order does not depend on how the merges were grouped.
 */
export function overriding(newer: Origin, older: Origin, cause: Cause, meter: Meter): Origin {
  if (newer === older) return newer;
  meter.allocate(BYTES.originLink);
  const origin = newer.copy(meter);
  const all = [...newer.overrides ?? [], { replaced: older, cause }, ...older.overrides ?? []];
  origin.overrides = distinct(all, newer, meter);
  origin.calls = cause.calls;
  origin.comment ??= older.comment;
  return origin;
}

/**
 * A key has its origin where it was last written. It is no secret if it was also written openly,
 * and it keeps the older comment if it has none.
 */
export function rewrittenKey(newer: Origin, older: Origin, meter: Meter): Origin {
  const variable = older.variable === undefined ? undefined : newer.variable;
  const comment = newer.comment ?? older.comment;
  if (variable === newer.variable && comment === newer.comment) return newer;
  const key = newer.copy(meter);
  key.variable = variable;
  key.comment = comment;
  return key;
}

/** Entries in the order in which they were written. A key may occur more than once. */
export class Entries {
  readonly keys: Origin[] = [];
  readonly parts: Origin[] = [];
  /** The dicts that have been added whole. */
  layers: Origin[] | undefined;

  add(key: Origin, part: Origin): void {
    this.keys.push(key);
    this.parts.push(part);
  }

  addAll(dict: Origin, meter: Meter): void {
    const { length } = (dict.value as Dict).keys;
    meter.spend(length);
    (this.layers ??= []).push(dict);
    for (let at = 0; at < length; at++) {
      this.add(keyOriginAt(dict, at, meter), partOriginAt(dict, at, meter));
    }
  }

  /** The origin of the dict that they have made. Entries that it does not have are passed over. */
  originOf(dict: Dict, site: Origin["site"], cause: Cause, meter: Meter): Origin {
    const keys: Origin[] = new Array(dict.keys.length);
    const layers = dict.keys.map((): Origin[] => []);
    this.keys.forEach((key, entry) => {
      const at = dict.layout.find(key.value as string, meter);
      if (at < 0) return;
      keys[at] = keys[at] ? rewrittenKey(key, keys[at], meter) : key;
      layers[at].push(this.parts[entry]);
    });
    const parts = dict.values.map((value, at) => layered(value, layers[at], cause, meter));
    const origin = assembled(dict, site, parts, keys, meter);
    origin.layers = this.layers;
    return origin;
  }
}

/** The origin of a dict that was merged from others, which is that of the last. */
export function merged(dict: Dict, layers: readonly Origin[], cause: Cause, meter: Meter): Origin {
  const entries = new Entries();
  for (const layer of layers) entries.addAll(layer, meter);
  const last = layers.at(-1);
  const origin = entries.originOf(dict, last?.site ?? cause.place, cause, meter);
  const overrides = layers.toReversed().flatMap(({ overrides = [] }) => overrides);
  if (overrides.length > 0) {
    origin.overrides = distinct(overrides.slice(0, 2 * MAX_HISTORY), origin, meter);
  }
  origin.calls = last?.calls;
  origin.comment = layers.findLast(({ comment }) => comment !== undefined)?.comment;
  return origin;
}

/** The origin of a list that `merge_by` has merged item by item. */
function mergedByKey(list: List, layers: readonly Origin[], cause: Cause, meter: Meter): Origin {
  const groups = groupsByKey(layers.map(({ value }) => value as List), cause.itemKey!, meter);
  const items = layers.flatMap((layer) => partOrigins(layer, meter));
  const parts = groups.map((group, at) =>
    layered(list[at], group.map((one) => items[one]), cause, meter)
  );
  const origin = assembled(list, cause.place, parts, undefined, meter);
  origin.comment = layers.findLast(({ comment }) => comment !== undefined)?.comment;
  return origin;
}

/**
 * The origin of what a merge has put at one path, given what each layer has there. If the last few
 * layers are dicts, or lists under `merge_by`, the value is merged from those. Otherwise it is the
 * last layer's. Either way, it overrides the earlier layers.
 */
export function layered(
  value: Value,
  layers: readonly Origin[],
  cause: Cause,
  meter: Meter,
): Origin {
  let first = layers.length - 1;
  let origin = layers[first];
  if (value instanceof Dict && value !== origin.value) {
    while (first > 0 && layers[first - 1].value instanceof Dict) first--;
    origin = meter.withStackRoom(
      (dicts) => merged(value, dicts, cause, meter),
      layers.slice(first),
    );
  } else if (cause.itemKey !== undefined && value !== origin.value && isList(value)) {
    while (first > 0 && isKeyedList(layers[first - 1].value, cause.itemKey, meter)) first--;
    origin = mergedByKey(value, layers.slice(first), cause, meter);
  }
  for (let at = first - 1; at >= 0; at--) origin = overriding(origin, layers[at], cause, meter);
  return origin;
}

/** Lets `strategicMerge` work on origins. As for `merge`, a merged dict is where its last layer is. */
export function originParts(cause: Cause, meter: Meter): Parts<Origin> {
  return {
    valueOf: ({ value }) => value,
    entriesOf: (dict) =>
      partOrigins(dict, meter).map((part, at) => [keyOriginAt(dict, at, meter), part]),
    itemsOf: (list) => partOrigins(list, meter),
    dict(entries, layers): Origin {
      const [keys, parts] = [0, 1].map((side) => entries.map((entry) => entry[side]));
      const dict = new DictBuilder(meter);
      keys.forEach((key, at) => dict.set(key.value as string, parts[at].value));
      const { site, calls } = layers.at(-1)!;
      const origin = assembled(dict.finish(), site, parts, keys, meter);
      origin.layers = layers;
      origin.calls = layers[0].calls ?? calls;
      origin.comment = layers.findLast(({ comment }) => comment !== undefined)?.comment;
      return origin;
    },
    list: (items, { site }) =>
      assembled(items.map(({ value }) => value), site, items, undefined, meter),
    replacing: (newer, older) => overriding(newer, older, cause, meter),
  };
}
