import { Fault } from "../diagnostics/fault.ts";
import type { Notice } from "../diagnostics/notices.ts";
import { NULL_PATCH } from "../eval/mistakes/likely_mistakes.ts";
import { Dict, DictBuilder, filterEntries } from "../values/dict.ts";
import type { Meter } from "../values/meter.ts";
import { preview } from "../values/preview.ts";
import { ITEMS } from "../values/prices.ts";
import { isList, type Value } from "../values/value.ts";
import {
  anything,
  type Builtin,
  builtin,
  callable,
  curried,
  dict,
  either,
  int,
  listOf,
  pair,
  text,
} from "./declare.ts";
import { edited, without } from "./path_edits.ts";

const path = listOf(either(either(text, int), dict));

/** JSON Merge Patch: dicts merge, `null` removes a key, and anything else replaces. */
export function mergePatch(
  target: Value | undefined,
  patch: Value,
  meter: Meter,
  depth: number = 1,
): Value {
  if (!(patch instanceof Dict)) return patch;
  meter.checkDepth(depth);
  const base = target instanceof Dict ? target : undefined;
  const patched = new DictBuilder(meter, base?.layout);
  const apply = (key: string, old: Value | undefined, change: Value | undefined): void => {
    if (change === undefined) patched.set(key, old!);
    else if (change !== null) patched.set(key, mergePatch(old, change, meter, depth + 1));
  };
  base?.keys.forEach((key, at) => apply(key, base.values[at], patch.get(key, meter)));
  patch.keys.forEach((key, at) => {
    meter.spend(1);
    if (base?.get(key, meter) === undefined) apply(key, undefined, patch.values[at]);
  });
  return patched.finish();
}

/** Calls `visit` for each value in `value`, for its parts before the value itself. */
function walk(
  value: Value,
  visit: (value: Value) => Value,
  meter: Meter,
  depth: number = 1,
): Value {
  if (!isList(value) && !(value instanceof Dict)) return visit(value);
  meter.checkDepth(depth);
  const parts = isList(value) ? value : value.values;
  meter.chargeList(parts.length + ITEMS.dictHead);
  // `visit` may call a function, which needs as much free stack here as any other call has.
  const walked = meter.withStackRoom(
    (parts) => parts.map((part) => walk(part, visit, meter, depth + 1)),
    parts,
  );
  return visit(isList(value) ? walked : new Dict(value.layout, walked));
}

function withoutNulls(value: Value, meter: Meter): Value {
  if (isList(value)) return value.filter((item) => item !== null);
  if (!(value instanceof Dict) || !value.values.includes(null)) return value;
  return filterEntries(value, (at) => value.values[at] !== null, meter);
}

function unmatchedStep(step: Dict): Notice {
  return {
    message: `\`unset\` removes nothing, because no item contains ${preview(step)}`,
    help: "check its spelling; if the item may be absent, use `filter`",
    redactedMessage: "`unset` removes nothing, because a step of its path matches no item",
  };
}

export const EDITING: Record<string, Builtin> = {
  set: curried(
    {
      parameters: [["path", "value"], "x"],
      gives: anything,
      flow: "moves",
      summary:
        "`x` with the part at a path replaced. A step is a key, an index, or a dict that selects every item of a list which contains it. A missing key is added, along with any dicts that lead to it, and `null` counts as an empty dict. An index or a selector that finds nothing is an error.",
      example: ['{a: 1} |> set [["tls", "port"], 443]', "{a: 1, tls: {port: 443}}"],
      added: true,
    },
    [pair(path, anything), anything],
    ([steps, value], whole, { meter }) => edited(whole, steps, () => value, true, meter),
  ),

  update: curried(
    {
      parameters: [["path", "f"], "x"],
      gives: anything,
      flow: "moves",
      summary: "`x` with `f` applied to the part at a path, as for `set`. That part must be there.",
      example: [
        '[{id: "a", n: 1}, {id: "b"}] |> update [[{id: "a"}, "n"], \\n -> n + 1]',
        '[{id: "a", n: 2}, {id: "b"}]',
      ],
      added: true,
    },
    [pair(path, callable), anything],
    ([steps, change], whole, { meter }) =>
      edited(whole, steps, (part) => change.call(part), false, meter),
  ),

  unset: curried(
    {
      parameters: ["path", "x"],
      gives: anything,
      flow: "moves",
      summary:
        "`x` without the part at a path, as for `set`. Where a step finds nothing, nothing changes; if that step is a dict, there is a notice.",
      example: [
        '{db: {host: "h", password: "…"}} |> unset ["db", "password"]',
        '{db: {host: "h"}}',
      ],
      added: true,
      givesNotices: true,
    },
    [path, anything],
    (steps, whole, { meter, report }) => {
      if (steps.length === 0) {
        throw new Fault("eval", "`unset` cannot remove the whole value: the path is empty");
      }
      const progress = { steps: 0 };
      const result = without(whole, steps, meter, progress);
      const stuck = steps[progress.steps];
      if (stuck instanceof Dict) report(unmatchedStep(stuck));
      return result;
    },
  ),

  merge_patch: curried(
    {
      parameters: ["changes", "x"],
      gives: anything,
      flow: "moves",
      summary: "JSON Merge Patch (RFC 7396): merges as `merge` does, but a `null` removes its key.",
      example: ["{a: {b: 1, c: 2}} |> merge_patch {a: {b: null, d: 3}}", "{a: {c: 2, d: 3}}"],
      added: true,
      givesNotices: true,
    },
    [anything, anything],
    (changes, whole, { meter, report }) => {
      if (changes === null && whole instanceof Dict) report(NULL_PATCH);
      return mergePatch(whole, changes, meter, 1);
    },
  ),

  walk: curried(
    {
      parameters: ["f", "x"],
      gives: anything,
      flow: "moves",
      summary: "Applies `f` to every value in `x` and then to `x`, children before their parent.",
      example: [
        '{a: ["x", 1]} |> walk (\\v -> if v # text then uppercase v else v)',
        '{a: ["X", 1]}',
      ],
      added: true,
    },
    [callable, anything],
    (visit, whole, { meter }) => walk(whole, (value) => visit.call(value), meter),
  ),

  prune: builtin(
    {
      parameters: ["x"],
      gives: anything,
      flow: "moves",
      summary:
        "`x` with no `null` among the items and values, at any depth. Empty lists and dicts stay.",
      example: ["prune {a: null, b: [null, {}]}", "{b: [{}]}"],
      added: true,
    },
    anything,
    (whole, { meter }) => walk(whole, (value) => withoutNulls(value, meter), meter),
  ),
};
