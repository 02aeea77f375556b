import { DefaultFiller } from "../types/defaults.ts";
import { typeFault } from "../types/faults.ts";
import type { DefaultListener, Type } from "../types/type.ts";
import { Dict, DictBuilder, filterEntries } from "../values/dict.ts";
import type { Meter } from "../values/meter.ts";
import { partOf } from "../values/paths.ts";
import { ITEMS } from "../values/prices.ts";
import type { Value } from "../values/value.ts";
import {
  anything,
  anyType,
  type Builtin,
  builtin,
  curried,
  dict,
  either,
  int,
  listOf,
  text,
} from "./declare.ts";

/** Gathers each key's values first, so that merging many dicts takes linear time. */
function mergeDeeply(dicts: readonly Dict[], meter: Meter, depth: number): Dict {
  meter.checkDepth(depth);
  const runs = new DictBuilder(meter);
  for (const { keys, values } of dicts) {
    meter.chargeList(ITEMS.entry * keys.length);
    keys.forEach((key, at) => {
      const run = runs.get(key) as Value[] | undefined;
      if (run && run[0] instanceof Dict && values[at] instanceof Dict) run.push(values[at]);
      else runs.set(key, [values[at]]);
    });
  }
  const { layout, values } = runs.finish();
  const merged = (values as Dict[][]).map((run) =>
    run.length === 1 ? run[0] : mergeDeeply(run, meter, depth + 1)
  );
  return new Dict(layout, merged);
}

/** The entries whose keys are listed, or those whose keys are not. */
function withKeys(whole: Dict, keys: readonly string[], listed: boolean, meter: Meter): Dict {
  const isListed = new Uint8Array(whole.values.length);
  for (const key of keys) isListed[whole.layout.find(key, meter)] = 1;
  return filterEntries(whole, (at) => Boolean(isListed[at]) === listed, meter);
}

/** Adds the defaults of a type to a value, and fails as a pattern does unless it is of that type. */
export function withDefaults(
  type: Type,
  value: Value,
  meter: Meter,
  listener?: DefaultListener,
): Value {
  const filled = new DefaultFiller(meter, listener).fill(value, type);
  if (filled !== undefined) return filled;
  throw typeFault(value, type, meter, "wrong argument for `with_defaults`: ");
}

export const DICTS: Record<string, Builtin> = {
  keys: builtin(
    {
      signature: "keys d: {any} -> [text]",
      flow: "moves",
      summary: "The keys, in order.",
      example: ["keys {b: 1, a: 2}", '["b", "a"]'],
    },
    dict,
    ({ keys }) => keys,
  ),

  values: builtin(
    {
      signature: "values d: {any} -> [any]",
      flow: "moves",
      summary: "The values, in order.",
      example: ["values {b: 1, a: 2}", "[1, 2]"],
    },
    dict,
    ({ values }) => values,
  ),

  get: curried(
    {
      signature: "(get path: [int | text]) x: any -> any",
      flow: "moves",
      summary: "The value at a path of keys and indexes, or `null` if any step is missing.",
      example: ['({tls: {}} |> get ["tls", "port"]) ? 443', "443"],
      added: true,
    },
    [listOf(either(int, text)), anything],
    (path, whole, { meter }) => {
      meter.spend(path.length);
      return path.reduce((value: Value, step) => partOf(value, step, meter) ?? null, whole);
    },
  ),

  merge: builtin(
    {
      signature: "merge dicts: [{any}] -> {any}",
      flow: "moves",
      summary:
        "Merges deeply, from left to right: two dicts merge, and anything else is replaced. It cannot remove a key; `merge_patch` can.",
      example: ["merge [{db: {host: 1, port: 2}}, {db: {port: 3}}]", "{db: {host: 1, port: 3}}"],
      added: true,
    },
    listOf(dict),
    (dicts, { meter }) => mergeDeeply(dicts, meter, 1),
  ),

  omit: curried(
    {
      signature: "(omit keys: [text]) d: {any} -> {any}",
      flow: "moves",
      summary: "The dict without those keys.",
      example: ['{user: "ada", password: "…"} |> omit ["password"]', '{user: "ada"}'],
      added: true,
    },
    [listOf(text), dict],
    (keys, whole, { meter }) => withKeys(whole, keys, false, meter),
  ),

  pick: curried(
    {
      signature: "(pick keys: [text]) d: {any} -> {any}",
      flow: "moves",
      summary: "Those of the keys that the dict has, in the dict's order.",
      example: ['{a: 1, b: 2, c: 3} |> pick ["c", "a", "z"]', "{a: 1, c: 3}"],
      added: true,
    },
    [listOf(text), dict],
    (keys, whole, { meter }) => withKeys(whole, keys, true, meter),
  ),

  with_defaults: curried(
    {
      signature: "(with_defaults T: type) x: any -> any",
      flow: "moves",
      summary:
        "Adds the type's default for each absent key, at every depth. It fails, as a pattern does, unless `x` is of the type.",
      example: [
        "type T = {port: int = 80, tls: bool = false}; {tls: true} |> with_defaults T",
        "{port: 80, tls: true}",
      ],
      added: true,
    },
    [anyType, anything],
    (type, value, { meter }) => withDefaults(type, value, meter),
  ),
};
