// `merge` and `merge_by`. They gather each key's values first, so that merging many dicts takes linear
// time.
import type { Notice } from "../diagnostics/notices.ts";
import { quotedKey } from "../diagnostics/wording.ts";
import type { Parts } from "../types/schemas/strategic_merge.ts";
import { Dict, DictBuilder } from "../values/dict.ts";
import type { Meter } from "../values/meter.ts";
import { preview } from "../values/preview.ts";
import { ITEMS } from "../values/prices.ts";
import { uniqueItems } from "../values/unique.ts";
import { isList, type List, type Value } from "../values/value.ts";

/** For `merge_by`: the key that identifies the items of a list. */
export interface ByKey {
  key: string;
  report(notice: Notice): void;
  onRepeat(earlier: Dict, later: Dict): void;
}

export function byKey(key: string, report: ByKey["report"]): ByKey {
  let hasRepeated = false;
  return {
    key,
    report,
    onRepeat(earlier, later): void {
      if (!hasRepeated) report(repeatedInList(earlier, later, key));
      hasRepeated = true;
    },
  };
}

function countWithKey(items: List, key: string, meter: Meter): number {
  meter.spend(items.length);
  return items.filter((item) => item instanceof Dict && item.get(key, meter) !== undefined).length;
}

/** Whether a value is a list that merges item by item. An empty one does not, so that it can clear. */
export function isKeyedList(value: Value, key: string, meter: Meter): boolean {
  return isList(value) && value.length > 0 && countWithKey(value, key, meter) === value.length;
}

/**
 * For each item of some keyed lists when they are merged, the items that go into it. They are given
 * by their positions in all the lists together. `onRepeat` is told of each item whose key an earlier
 * item of the same list has, and of that earlier item.
 */
export function groupsByKey(
  lists: readonly List[],
  key: string,
  meter: Meter,
  onRepeat?: (earlier: Dict, later: Dict) => void,
): number[][] {
  for (const { length } of lists) meter.chargeList(ITEMS.pair * length);
  const keys = lists.flatMap((items) => items.map((item) => (item as Dict).get(key, meter)!));
  const groups: number[][] = [];
  const firstWithKey: number[][] = [];
  const latestWithKey: number[] = [];
  let [list, listStart] = [0, 0];
  uniqueItems(keys, meter, (at, distinct) => {
    while (at >= listStart + lists[list].length) listStart += lists[list++].length;
    if (latestWithKey[distinct] >= listStart) {
      const items = lists[list] as Dict[];
      onRepeat?.(items[latestWithKey[distinct] - listStart], items[at - listStart]);
    }
    latestWithKey[distinct] = at;
    // Two items of the first list stay apart, even if their keys are equal.
    if (at >= lists[0].length && firstWithKey[distinct]) firstWithKey[distinct].push(at);
    else {
      groups.push([at]);
      firstWithKey[distinct] ??= groups.at(-1)!;
    }
  });
  return groups;
}

function partlyKeyed(path: string, key: string): Notice {
  const help = "give every item that key, to merge the lists item by item";
  return {
    message: `the list ${quotedKey(path)} is replaced, because only some items have the key ${
      quotedKey(key)
    }`,
    help,
    redactedMessage: "a list is replaced, because only some items have the key of `merge_by`",
  };
}

function repeatedInList(earlier: Dict, later: Dict, key: string): Notice {
  return {
    message: `two items of one list have the same ${quotedKey(key)}, so \`merge_by\` cannot tell ` +
      `them apart: ${preview(earlier)} and ${preview(later)}`,
    help: "merge by a key that is unique in each list, or change this list with `set` or `update`",
    redactedMessage:
      "two items of one list have the same key, so `merge_by` cannot tell them apart",
    isLoss: true,
  };
}

/** Whether two values under the key `path` are lists that merge item by item. */
function areKeyedLists(older: Value, newer: Value, path: string, by: ByKey, meter: Meter): boolean {
  if (!isList(older) || !isList(newer) || older.length === 0 || newer.length === 0) return false;
  const count = countWithKey(older, by.key, meter) + countWithKey(newer, by.key, meter);
  if (count === older.length + newer.length) return true;
  if (count > 0) by.report(partlyKeyed(path, by.key));
  return false;
}

function mergeRun(run: Value[], meter: Meter, depth: number, by: ByKey | undefined): Value {
  if (run.length === 1) return run[0];
  if (run[0] instanceof Dict) return mergeDeeply(run as Dict[], meter, depth, by);
  meter.checkDepth(depth);
  const groups = groupsByKey(run as List[], by!.key, meter, by!.onRepeat);
  const items = (run as List[]).flat();
  return groups.map((group) => mergeRun(group.map((at) => items[at]), meter, depth + 1, by));
}

export function mergeDeeply(dicts: readonly Dict[], meter: Meter, depth: number, by?: ByKey): Dict {
  meter.checkDepth(depth);
  const runs = new DictBuilder(meter);
  for (const { keys, values } of dicts) {
    meter.chargeList(ITEMS.entry * keys.length);
    keys.forEach((key, at) => {
      const run = runs.get(key) as Value[] | undefined;
      const merges = run &&
        (run[0] instanceof Dict && values[at] instanceof Dict ||
          by && areKeyedLists(run.at(-1)!, values[at], key, by, meter));
      if (merges) run.push(values[at]);
      else runs.set(key, [values[at]]);
    });
  }
  const { layout, values } = runs.finish();
  return new Dict(layout, (values as Value[][]).map((run) => mergeRun(run, meter, depth + 1, by)));
}

/** Lets `strategicMerge` work on plain values. */
export function plainParts(meter: Meter): Parts<Value> {
  return {
    valueOf: (value) => value,
    entriesOf: (dict) => (dict as Dict).keys.map((key, at) => [key, (dict as Dict).values[at]]),
    itemsOf: (list) => list as List,
    dict(entries): Dict {
      const dict = new DictBuilder(meter);
      for (const [key, value] of entries) dict.set(key as string, value);
      return dict.finish();
    },
    list: (items) => items,
    replacing: (newer) => newer,
  };
}
