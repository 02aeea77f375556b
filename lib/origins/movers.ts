// For each built-in that moves values, where the parts of its result have come from. A rule runs
// the plain built-in, and reads the answer off its result, so it cannot change what the built-in does.
import { withDefaults } from "../builtins/dicts.ts";
import { sliceBounds } from "../builtins/lists.ts";
import { sortedBy } from "../builtins/ordering.ts";
import { firstMatchOf } from "../builtins/path_edits.ts";
import type { Type } from "../types/type.ts";
import { Dict } from "../values/dict.ts";
import { type Int, isList, type List, type Value } from "../values/value.ts";
import { EDITORS } from "./editors.ts";
import {
  Callback,
  madeOf,
  type Mover,
  type Moving,
  positionsWhere,
  selectedFrom,
} from "./moving.ts";
import {
  itemOrigins,
  keyOrigins,
  type Origin,
  pairOf,
  partOriginAt,
  partOrigins,
  positionOf,
  valuesIn,
} from "./origin.ts";
import { merged, originParts } from "./overriding.ts";
import { blame } from "./tracer.ts";

/** Runs `(f function) items`, which calls the function once for each item, in order. */
function runOverItems(
  moving: Moving,
): { value: Value; items: readonly Origin[]; results: Origin[] } {
  const { given: [callee, whole], run, cause, meter } = moving;
  const items = itemOrigins(whole, cause.place, meter);
  const callback = new Callback(callee, moving, (_, at) => items[at]);
  return { value: run([callback, whole.value]), items, results: callback.results };
}

function sorted(moving: Moving, value: Value, whole: Origin, keys: List): Origin {
  const order = sortedBy(positionsWhere(whole.value), keys, moving.meter) as number[];
  return selectedFrom(moving, value, whole, order);
}

const withSomeKeys: Mover = (moving) => {
  const { given: [, whole], run, meter } = moving;
  const dict = run() as Dict;
  const positions = dict.keys.map((key) => (whole.value as Dict).layout.find(key, meter));
  return selectedFrom(moving, dict, whole, positions);
};

export const MOVERS: Readonly<Record<string, Mover | undefined>> = {
  ...EDITORS,

  zip(moving): Origin {
    const { given: [sides], run, cause: { place }, meter } = moving;
    const pairs = run() as List;
    const [a, b] = partOrigins(sides, meter).map((side) => itemOrigins(side, place, meter));
    return madeOf(moving, pairs, pairs.map((pair, at) => madeOf(moving, pair, [a[at], b[at]])));
  },

  enumerate(moving): Origin {
    const { given: [whole], run, cause: { place }, tracer, meter } = moving;
    const pairs = run() as List;
    const parts = itemOrigins(whole, place, meter)
      .map((item, at) => madeOf(moving, pairs[at], [tracer.computed(at, place, []), item]));
    return madeOf(moving, pairs, parts);
  },

  map(moving): Origin {
    const { value, results } = runOverItems(moving);
    return madeOf(moving, value, results);
  },

  filter(moving): Origin {
    const { value, items, results } = runOverItems(moving);
    return madeOf(moving, value, items.filter((_, at) => results[at].value));
  },

  sort(moving): Origin {
    const [whole] = moving.given;
    return sorted(moving, moving.run(), whole, whole.value as List);
  },

  sort_by(moving): Origin {
    const { value, results } = runOverItems(moving);
    return sorted(moving, value, moving.given[1], results.map(({ value }) => value));
  },

  group_by(moving): Origin {
    const { value, items, results } = runOverItems(moving);
    const { layout, values } = value as Dict;
    const groups = values.map((): Origin[] => []);
    const keys: Origin[] = new Array(values.length);
    results.forEach((key, item) => {
      const at = layout.find(key.value as string, moving.meter);
      keys[at] = key;
      groups[at].push(items[item]);
    });
    return madeOf(
      moving,
      value,
      groups.map((group, at) => madeOf(moving, values[at], group)),
      keys,
    );
  },

  fold(moving): Origin {
    const { given: [setup, whole], run, cause: { place }, meter } = moving;
    const [step, start] = partOrigins(setup, meter);
    const callback: Callback = new Callback(
      step,
      moving,
      // Each result is dropped once it has been used, so that a long fold keeps no history.
      () =>
        pairOf(callback.results.pop() ?? start, partOriginAt(whole, taken++, meter), place, meter),
    );
    let taken = 0;
    run([[callback, start.value], whole.value]);
    return callback.results.pop() ?? start;
  },

  reverse(moving): Origin {
    const [whole] = moving.given;
    return selectedFrom(moving, moving.run(), whole, positionsWhere(whole.value).reverse());
  },

  unique(moving): Origin {
    const [whole] = moving.given;
    const kept = moving.run() as List;
    let next = 0;
    const positions = positionsWhere(whole.value, (item) => item === kept[next] && ++next > 0);
    return selectedFrom(moving, kept, whole, positions);
  },

  flatten(moving): Origin {
    const { given: [lists], run, meter } = moving;
    return madeOf(
      moving,
      run(),
      partOrigins(lists, meter).flatMap((list) => partOrigins(list, meter)),
    );
  },

  slice(moving): Origin | undefined {
    const [bounds, whole] = moving.given;
    if (!isList(whole.value)) return undefined;
    const items = moving.run() as List;
    const [from] = sliceBounds(bounds.value as [Int | null, Int | null], whole.value.length);
    return selectedFrom(moving, items, whole, items.map((_, at) => from + at));
  },

  keys: (moving) => madeOf(moving, moving.run(), keyOrigins(moving.given[0], moving.meter)),

  values: (moving) => madeOf(moving, moving.run(), partOrigins(moving.given[0], moving.meter)),

  get({ given: [path, whole], run, cause, tracer, meter }): Origin {
    const value = run();
    let found: Origin | undefined = whole;
    for (const step of valuesIn(path.value)) {
      const at: number = step instanceof Dict
        ? firstMatchOf(found.value, step, meter)
        : positionOf(found.value, step, meter);
      found = at < 0 ? undefined : partOriginAt(found, at, meter);
      if (!found) break;
    }
    return found ?? tracer.computed(value, cause.place, [path]);
  },

  merge: ({ given: [dicts], run, cause, meter }) =>
    merged(run() as Dict, partOrigins(dicts, meter), cause, meter),

  strategic_merge({ given: [type, dicts], run, cause, meter, libraries }): Origin | undefined {
    run();
    const layers = partOrigins(dicts, meter);
    if (layers.length === 0) return undefined;
    const parts = originParts(cause, meter);
    return libraries.schemas.strategicMerge(type.value as Type, layers, parts, meter);
  },

  merge_by({ given: [key, dicts], run, cause, meter }): Origin {
    const value = run() as Dict;
    return merged(
      value,
      partOrigins(dicts, meter),
      { ...cause, itemKey: key.value as string },
      meter,
    );
  },

  omit: withSomeKeys,

  pick: withSomeKeys,

  with_defaults({ given: [type, whole], cause, tracer, meter }): Origin {
    const { addedDefaults, tested } = tracer;
    tracer.tested = whole;
    try {
      const filled = withDefaults(type.value as Type, whole.value, meter, addedDefaults.listener);
      return addedDefaults.originOf(filled, whole, cause.place);
    } catch (error) {
      blame(error, ({ problems }) => problems.length > 0 ? { tested: whole } : undefined);
      throw error;
    } finally {
      tracer.tested = tested;
    }
  },

  trace({ given: [, shown], run }): Origin {
    run();
    return shown;
  },
};
