import { DefaultFiller } from "../types/defaults.ts";
import { typeFault } from "../types/faults.ts";
import { type DefaultListener, Type } from "../types/type.ts";
import { type Dict, DictBuilder, filterEntries } from "../values/dict.ts";
import type { Meter } from "../values/meter.ts";
import type { Value } from "../values/value.ts";
import {
  anything,
  anyType,
  type Builtin,
  builtin,
  curried,
  dict,
  int,
  list,
  listOf,
  text,
  type TypeOf,
} from "./declare.ts";
import { byKey, mergeDeeply, plainParts } from "./merging.ts";
import { firstPartAt, type PathStep } from "./path_edits.ts";

/** Every dict is a `{any}`, so a step is judged by its kind alone, which costs a single step. */
class StepType extends Type {
  override readonly isDecidedByKind: boolean = true;
}

const pathStep: TypeOf<PathStep> = new StepType({ kind: "union", items: [int, text, dict] });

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
      parameters: ["d"],
      gives: listOf(text),
      flow: "moves",
      summary: "The keys, in order.",
      example: ["keys {b: 1, a: 2}", '["b", "a"]'],
    },
    dict,
    ({ keys }) => keys,
  ),

  values: builtin(
    {
      parameters: ["d"],
      gives: list,
      flow: "moves",
      summary: "The values, in order.",
      example: ["values {b: 1, a: 2}", "[1, 2]"],
    },
    dict,
    ({ values }) => values,
  ),

  get: curried(
    {
      parameters: ["path", "x"],
      gives: anything,
      flow: "moves",
      summary:
        "The value at a path of keys and indexes, or `null` if any step is missing. A step that is a dict selects the first item of a list which contains it.",
      example: ['({tls: {}} |> get ["tls", "port"]) ? 443', "443"],
      added: true,
    },
    [listOf(pathStep), anything],
    (path, whole, { meter }) => {
      meter.spend(path.length);
      return path.reduce((value: Value, step) => firstPartAt(value, step, meter) ?? null, whole);
    },
  ),

  merge: builtin(
    {
      parameters: ["dicts"],
      gives: dict,
      flow: "moves",
      summary:
        "Merges deeply, from left to right: two dicts merge, and anything else is replaced. It cannot remove a key; `merge_patch` can.",
      example: ["merge [{db: {host: 1, port: 2}}, {db: {port: 3}}]", "{db: {host: 1, port: 3}}"],
      added: true,
    },
    listOf(dict),
    (dicts, { meter }) => mergeDeeply(dicts, meter, 1),
  ),

  merge_by: curried(
    {
      parameters: ["key", "dicts"],
      gives: dict,
      flow: "moves",
      summary:
        "Merges as `merge` does, except for two lists whose items are all dicts with that key. An item of the second then merges into the first item with an equal key, or else is appended. An empty second list replaces the first. So does a list where only some items have the key, with a notice. A key that repeats within one list gets a notice too.",
      example: [
        '[{env: [{name: "A", n: 1}]}, {env: [{name: "B"}, {name: "A", n: 2}]}] |> merge_by "name"',
        '{env: [{name: "A", n: 2}, {name: "B"}]}',
      ],
      added: true,
      givesNotices: true,
    },
    [text, listOf(dict)],
    (key, dicts, { meter, report }) => mergeDeeply(dicts, meter, 1, byKey(key, report)),
  ),

  strategic_merge: curried(
    {
      parameters: ["T", "dicts"],
      gives: dict,
      flow: "moves",
      summary:
        'Merges later dicts into the first, as Kubernetes patches a resource. `T` is an imported Kubernetes type, whose schema says which lists merge item by item, and by which keys. `null` removes a key, `"$patch": "delete"` removes the item or dict that it is in, and `"$patch": "replace"` replaces its dict or, as an item on its own, its list. The result is not tested.',
      example: ["type T = any; [] |> strategic_merge T", "{}"],
      added: true,
    },
    [anyType, listOf(dict)],
    (type, dicts, { meter, libraries }) =>
      dicts.length === 0
        ? new DictBuilder(meter).finish()
        : libraries.schemas.strategicMerge<Value>(type, dicts, plainParts(meter), meter) as Dict,
  ),

  omit: curried(
    {
      parameters: ["keys", "d"],
      gives: dict,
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
      parameters: ["keys", "d"],
      gives: dict,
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
      parameters: ["T", "x"],
      gives: anything,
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
