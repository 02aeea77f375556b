// The rules of movers.ts for the built-ins that edit a value at a path, or at every depth.
import { type PathStep, positionsOf } from "../builtins/path_edits.ts";
import { Dict } from "../values/dict.ts";
import { isList, type Value } from "../values/value.ts";
import {
  Callback,
  madeOf,
  type Mover,
  type Moving,
  positionsWhere,
  selectedFrom,
} from "./moving.ts";
import { keyOrigins, type Origin, partOriginAt, partOrigins, valuesIn } from "./origin.ts";
import { layered, overriding, rewrittenKey } from "./overriding.ts";

function isCollection(value: Value): boolean {
  return isList(value) || value instanceof Dict;
}

/** The parts that a path leads to, in the order in which an edit reaches them. */
function* targetsOf(
  whole: Origin,
  path: readonly Origin[],
  moving: Moving,
  at: number = 0,
): Generator<Origin> {
  const { meter } = moving;
  if (at === path.length) return yield whole;
  meter.spend(at);
  for (const position of positionsOf(whole.value, path[at].value as PathStep, meter)) {
    yield* targetsOf(partOriginAt(whole, position, meter), path, moving, at + 1);
  }
}

/**
 * The origin of `result`, which is `whole` with each target of a path replaced by what `next` gives.
 * With `writesKeys`, the keys on the way count as written in the path.
 */
function edited(
  moving: Moving,
  result: Value,
  whole: Origin,
  path: readonly Origin[],
  next: () => Origin,
  writesKeys: boolean,
): Origin {
  const { cause, meter } = moving;
  function edit(value: Value, old: Origin | undefined, at: number): Origin {
    meter.checkStack(at);
    if (at === path.length) return old ? overriding(next(), old, cause, meter) : next();
    const step = path[at];
    const parts = old ? [...partOrigins(old, meter)] : [];
    const keys = old ? [...keyOrigins(old, meter)] : [];
    const found = old ? positionsOf(old.value, step.value as PathStep, meter) : [];
    // A key that is not there is added at the end.
    for (const position of found.length > 0 ? found : [parts.length]) {
      parts[position] = edit(valuesIn(value)[position], parts[position], at + 1);
      if (!writesKeys || !(value instanceof Dict)) continue;
      keys[position] = keys[position] ? rewrittenKey(step, keys[position], meter) : step;
    }
    const origin = madeOf(moving, value, parts, value instanceof Dict ? keys : undefined);
    origin.overrides = old?.overrides;
    if (old?.value instanceof Dict) origin.layers = [old];
    origin.comment = old?.comment;
    return old?.value === null ? overriding(origin, old, cause, meter) : origin;
  }
  return edit(result, whole, 0);
}

function withoutTargets(
  moving: Moving,
  value: Value,
  whole: Origin,
  path: Value[],
  at: number,
): Origin {
  const { meter } = moving;
  if (value === whole.value) return whole;
  meter.checkStack(at);
  const found = new Set(positionsOf(whole.value, path[at] as PathStep, meter));
  if (at === path.length - 1) {
    return selectedFrom(
      moving,
      value,
      whole,
      positionsWhere(whole.value, (_, at) => !found.has(at)),
    );
  }
  return selectedFrom(
    moving,
    value,
    whole,
    positionsWhere(whole.value),
    (part, value) => withoutTargets(moving, value, part, path, at + 1),
  );
}

function pruned(moving: Moving, value: Value, whole: Origin): Origin {
  if (!isCollection(value)) return whole;
  const positions = positionsWhere(whole.value, (part) => part !== null);
  return moving.meter.withStackRoom(
    () =>
      selectedFrom(moving, value, whole, positions, (part, value) => pruned(moving, value, part)),
    null,
  );
}

/** A value and all its parts, each after its own parts, as `walk` visits them. */
function childrenFirst(whole: Origin, { meter }: Moving): () => Origin {
  const open = [{ origin: whole, taken: 0 }];
  return () => {
    for (let top = open.at(-1)!; top.taken < valuesIn(top.origin.value).length;) {
      open.push(top = { origin: partOriginAt(top.origin, top.taken++, meter), taken: 0 });
    }
    return open.pop()!.origin;
  };
}

export const EDITORS: Readonly<Record<string, Mover>> = {
  set(moving): Origin {
    const { given: [edit, whole], run, meter } = moving;
    const [path, replacement] = partOrigins(edit, meter);
    return edited(moving, run(), whole, partOrigins(path, meter), () => replacement, true);
  },

  update(moving): Origin {
    const { given: [edit, whole], run, meter } = moving;
    const [path, change] = partOrigins(edit, meter);
    const steps = partOrigins(path, meter);
    const targets = targetsOf(whole, steps, moving);
    const callback = new Callback(change, moving, () => targets.next().value);
    const result = run([[path.value, callback], whole.value]);
    let taken = 0;
    return edited(moving, result, whole, steps, () => callback.results[taken++], false);
  },

  unset(moving): Origin {
    const [path, whole] = moving.given;
    return withoutTargets(moving, moving.run(), whole, path.value as Value[], 0);
  },

  merge_patch: ({ given: [patch, whole], run, cause, meter }) =>
    layered(run(), [whole, patch], cause, meter),

  walk(moving): Origin {
    const { given: [visit, whole], run, meter } = moving;
    const next = childrenFirst(whole, moving);
    // The results for the parts of a list or a dict are the last ones when its own turn comes.
    const callback: Callback = new Callback(visit, moving, (value) => {
      const old = next();
      if (!isCollection(value)) return old;
      const parts = callback.results.splice(callback.results.length - valuesIn(value).length);
      const keys = value instanceof Dict ? keyOrigins(old, meter) : undefined;
      const origin = madeOf(moving, value, parts, keys);
      origin.comment = old.comment;
      return origin;
    });
    run([callback, whole.value]);
    return callback.results[0];
  },

  prune: (moving) => pruned(moving, moving.run(), moving.given[0]),
};
