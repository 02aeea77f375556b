import { Fault } from "../diagnostics/fault.ts";
import { calculate } from "../values/arithmetic.ts";
import { concatLists } from "../values/concat.ts";
import { Dict, DictBuilder } from "../values/dict.ts";
import type { Meter } from "../values/meter.ts";
import { describe } from "../values/preview.ts";
import { ITEMS } from "../values/prices.ts";
import { codePointCount, sliceCodePoints, utf8Length } from "../values/text.ts";
import { uniqueItems } from "../values/unique.ts";
import type { Int, List, Value } from "../values/value.ts";
import {
  anything,
  bool,
  type Builtin,
  builtin,
  callable,
  curried,
  dict,
  dictOf,
  either,
  int,
  list,
  listOf,
  nothing,
  pair,
  text,
} from "./declare.ts";
import { sortedBy } from "./ordering.ts";

const collection = either(list, dict);
const bound = either(int, nothing);

function asList(items: List | Dict, meter: Meter): List {
  return items instanceof Dict ? items.pairs(meter) : items;
}

function range(start: Int, end: Int, meter: Meter): List {
  const small = typeof start === "number" && typeof end === "number";
  const count = Math.max(0, small ? end - start : Number(BigInt(end) - BigInt(start)));
  meter.chargeList(count);
  // V8 makes a slow, sparse array when it is asked for more than 2^25 items at once.
  const ints: Value[] = new Array(Math.min(count, 2 ** 25));
  for (let at = 0; at < count; at++) {
    ints[at] = small ? start + at : calculate("+", start, at, meter);
  }
  return ints;
}

function clamp(index: Int | null, edge: number, length: number): number {
  if (index === null) return edge;
  return index < 0 ? Math.max(0, length + Number(index)) : Math.min(length, Number(index));
}

/** The positions that `slice` runs from and up to, in a list or a text of some length. */
export function sliceBounds(
  [start, end]: readonly [Int | null, Int | null],
  length: number,
): [number, number] {
  const from = clamp(start, 0, length);
  return [from, Math.max(from, clamp(end, length, length))];
}

export const LISTS: Record<string, Builtin> = {
  len: builtin(
    {
      parameters: ["x"],
      gives: int,
      flow: "computes",
      summary:
        "The number of items in a list or a dict, or of UTF-8 bytes in a text. Slicing and padding count code points instead.",
      example: ['[len [1, 2], len "é"]', "[2, 2]"],
    },
    either(collection, text),
    (whole, { meter }) => {
      if (typeof whole !== "string") {
        return whole instanceof Dict ? whole.values.length : whole.length;
      }
      meter.chargeSlowScan(whole.length);
      return utf8Length(whole);
    },
  ),

  range: builtin(
    {
      parameters: [["start", "end"]],
      gives: listOf(int),
      flow: "computes",
      summary: "The ints from `start` up to, but not including, `end`.",
      example: ["range [0, 3]", "[0, 1, 2]"],
    },
    pair(int, int),
    ([start, end], { meter }) => range(start, end, meter),
  ),

  zip: builtin(
    {
      parameters: [["a", "b"]],
      gives: listOf(pair(anything, anything)),
      flow: "moves",
      summary:
        "Pairs of items, to the end of the shorter side. A dict counts as its `[key, value]` pairs.",
      example: ['zip [[1, 2, 3], ["a", "b"]]', '[[1, "a"], [2, "b"]]'],
    },
    pair(collection, collection),
    (sides, { meter }) => {
      const [a, b] = sides.map((side) => asList(side, meter));
      const length = Math.min(a.length, b.length);
      meter.chargeList(ITEMS.pair * length);
      return Array.from({ length }, (_, at) => [a[at], b[at]]);
    },
  ),

  enumerate: builtin(
    {
      parameters: ["xs"],
      gives: listOf(pair(int, anything)),
      flow: "moves",
      summary: "Each item with its index, from 0. A dict counts as its `[key, value]` pairs.",
      example: ['enumerate ["a", "b"]', '[[0, "a"], [1, "b"]]'],
    },
    collection,
    (whole, { meter }) => {
      const items = asList(whole, meter);
      meter.chargeList(ITEMS.pair * items.length);
      return items.map((item, at) => [at, item]);
    },
  ),

  all: builtin(
    {
      parameters: ["tests"],
      gives: bool,
      flow: "computes",
      summary: "Whether no item is `false`.",
      example: ["all [n > 0 for n in [1, 2]]", "true"],
    },
    listOf(bool),
    (tests) => !tests.includes(false),
  ),

  any: builtin(
    {
      parameters: ["tests"],
      gives: bool,
      flow: "computes",
      summary: "Whether some item is `true`.",
      example: ["any [n > 5 for n in [1, 2]]", "false"],
    },
    listOf(bool),
    (tests) => tests.includes(true),
  ),

  map: curried(
    {
      parameters: ["f", "xs"],
      gives: list,
      flow: "moves",
      summary: "What `f` gives for each item. A dict counts as its `[key, value]` pairs.",
      example: ["[1, 2] |> map (\\n -> n * 10)", "[10, 20]"],
      added: true,
    },
    [callable, collection],
    (change, whole, { meter }) => {
      const items = asList(whole, meter);
      meter.chargeList(items.length);
      return items.map((item) => change.call(item));
    },
  ),

  filter: curried(
    {
      parameters: ["f", "xs"],
      gives: list,
      flow: "moves",
      summary: "The items for which `f` gives `true`. A dict counts as its `[key, value]` pairs.",
      example: ["[1, 2, 3] |> filter (\\n -> n > 1)", "[2, 3]"],
      added: true,
    },
    [callable, collection],
    (test, whole, { meter }) => {
      const items = asList(whole, meter);
      meter.chargeList(items.length);
      return items.filter((item) => {
        const verdict = test.call(item);
        if (typeof verdict === "boolean") return verdict;
        throw new Fault(
          "eval",
          `the function of \`filter\` must give a bool, got ${describe(verdict)}`,
          {
            help: "no other value counts as true or false; compare it, as in `x != null`",
          },
        );
      });
    },
  ),

  sort: builtin(
    {
      parameters: ["xs"],
      gives: list,
      flow: "moves",
      summary:
        "Sorts numbers, texts, bools, nulls or lists, all of one kind. Stable and ascending; texts go by code point, and lists item by item, a prefix first. NaN is an error.",
      example: ["sort [10, 9, 1.5]", "[1.5, 9, 10]"],
    },
    list,
    (items, { meter }) => sortedBy(items, items, meter),
  ),

  sort_by: curried(
    {
      parameters: ["key", "xs"],
      gives: list,
      flow: "moves",
      summary: "Sorts as `sort` does, by what `key` gives for each item.",
      example: ['["bb", "c", "aa"] |> sort_by len', '["c", "bb", "aa"]'],
      added: true,
    },
    [callable, list],
    (key, items, { meter }) => {
      meter.chargeList(items.length);
      return sortedBy(items, items.map((item) => key.call(item)), meter);
    },
  ),

  group_by: curried(
    {
      parameters: ["key", "xs"],
      gives: dictOf(list),
      flow: "moves",
      summary: "A dict of lists, by the text that `key` gives for each item.",
      example: ['["a", "B", "A"] |> group_by lowercase', '{a: ["a", "A"], b: ["B"]}'],
      added: true,
    },
    [callable, list],
    (key, items, { meter }) => {
      meter.chargeList(items.length);
      const groups = new DictBuilder(meter);
      for (const item of items) {
        const name = key.call(item);
        if (typeof name !== "string") {
          throw new Fault(
            "eval",
            `a group's key must be text, got ${describe(name)}`,
          );
        }
        const group = groups.get(name) as Value[] | undefined;
        if (group) group.push(item);
        else {
          meter.chargeList(ITEMS.pair);
          groups.set(name, [item]);
        }
      }
      return groups.finish();
    },
  ),

  fold: curried(
    {
      parameters: [["f", "start"], "xs"],
      gives: anything,
      flow: "moves",
      summary: "Calls `f [accumulator, item]` for each item from the left, beginning with `start`.",
      example: ["let times [a, b] = a * b; [2, 3, 4] |> fold [times, 1]", "24"],
      added: true,
    },
    [pair(callable, anything), list],
    ([step, start], items, { meter }) =>
      items.reduce((accumulator, item) => {
        const argument = [accumulator, item];
        meter.chargeList(argument.length);
        return step.call(argument);
      }, start),
  ),

  reverse: builtin(
    {
      parameters: ["xs"],
      gives: list,
      flow: "moves",
      summary: "The items, last first.",
      example: ["reverse [1, 2, 3]", "[3, 2, 1]"],
      added: true,
    },
    list,
    (items, { meter }) => {
      meter.chargeList(items.length);
      return items.toReversed();
    },
  ),

  unique: builtin(
    {
      parameters: ["xs"],
      gives: list,
      flow: "moves",
      summary: "Keeps the first of each set of equal items.",
      example: ["unique [2, 1, 2]", "[2, 1]"],
      added: true,
    },
    list,
    (items, { meter }) => uniqueItems(items, meter),
  ),

  flatten: builtin(
    {
      parameters: ["lists"],
      gives: list,
      flow: "moves",
      summary: "Joins a list of lists, removing one level.",
      example: ["flatten [[1], [2, [3]]]", "[1, 2, [3]]"],
      added: true,
    },
    listOf(list),
    (lists, { meter }) => concatLists(lists, meter),
  ),

  slice: curried(
    {
      parameters: [["start", "end"], "x"],
      gives: either(list, text),
      flow: "moves",
      summary:
        "The items or code points from `start` up to `end`. A negative position counts from the end, " +
        "`null` is the edge, and both are clamped.",
      example: ['"kubernetes" |> slice [-5, null]', '"netes"'],
      added: true,
    },
    [pair(bound, bound), either(list, text)],
    (bounds, whole, { meter }) => {
      const length = typeof whole === "string" ? codePointCount(whole, meter) : whole.length;
      const [from, to] = sliceBounds(bounds, length);
      if (typeof whole === "string") return sliceCodePoints(whole, from, to, meter);
      meter.chargeList(to - from);
      return whole.slice(from, to);
    },
  ),
};
