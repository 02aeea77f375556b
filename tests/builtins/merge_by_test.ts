import assert from "node:assert/strict";
import { fromStr } from "../../mod.ts";
import { errorOf } from "../support/harness.ts";

function withNotices(source) {
  const notices = [];
  return [fromStr(source, { onNotice: ({ message }) => notices.push(message) }), notices];
}

const merged = (...lists) => {
  const [{ l }, notices] = withNotices(`[${lists.map((list) => `{l: ${list}}`)}] |> merge_by "k"`);
  return [l, notices.length];
};

Deno.test("merge_by merges the items of lists by a key, at every depth", () => {
  assert.deepEqual(
    merged(
      "[{k: 1, m: [{k: [2], a: 1}]}, {k: 2}]",
      "[{k: 3}, {k: 1, m: [{k: [2], b: 2}]}]",
      "[{k: 3, c: 3}]",
    ),
    [[{ k: 1, m: [{ k: [2], a: 1, b: 2 }] }, { k: 2 }, { k: 3, c: 3 }], 0],
  );
  assert.deepEqual(merged("[{k: 1}, {k: 1}]", "[{k: 1, a: 1}]"), [[{ k: 1, a: 1 }, { k: 1 }], 1]);
});

Deno.test("merge_by gives a notice when a key repeats within any one list", () => {
  const mounts = '[{k: "data", at: "/a"}, {k: "data", at: "/b"}]';
  assert.deepEqual(merged("[{k: 0}]", mounts), [[{ k: 0 }, { k: "data", at: "/b" }], 1]);
  assert.deepEqual(merged("[{k: 1}]", "[{k: 1}]", "[{k: 1}, {k: 2}, {k: 1}]")[1], 1);
  assert.deepEqual(merged("[{k: 1}, {k: 2}]", "[{k: 2}, {k: 1}]", "[{k: 1}]")[1], 0);
  assert.deepEqual(withNotices(`[{l: [{k: 0}]}, {l: ${mounts}}] |> merge_by "k"`)[1], [
    'two items of one list have the same "k", so `merge_by` cannot tell them apart: ' +
    '{k: "data", at: "/a"} and {k: "data", at: "/b"}',
  ]);
});

Deno.test("merge_by replaces any other list, with a notice if some items have the key", () => {
  assert.deepEqual(merged("[{k: 1}]", "[]", "[{k: 2}]"), [[{ k: 2 }], 0]);
  assert.deepEqual(merged("[1]", "[{a: 2}]"), [[{ a: 2 }], 0]);
  assert.deepEqual(merged("[{k: 1}]", "[{k: 2}, {}]"), [[{ k: 2 }, {}], 1]);
  assert.deepEqual(merged("[{k: 1}, 2]", "[{k: 2}]"), [[{ k: 2 }], 1]);
});

Deno.test("the items that merge_by and get hand on keep their origins", () => {
  const { problems } = errorOf(() =>
    fromStr(`let x = [
      {l: [{k: 0}]}, {l: null},
      {l: [{k: 1, a: "x"}, {k: 2, a: 2}]},
      {l: [{k: 2, a: "y"},
        {k: 3, a: "z"}]}] |> merge_by "k";
      let y: [{k: int, a: int}] = x.l + [x |> get ["l", {k: 3}]]; y`)
  );
  assert.deepEqual(problems.map(({ line }) => line), [3, 4, 5, 5]);
});

Deno.test("get follows the first item that a dict step matches", () => {
  const source = `let x = [{n: "a", v: 1}, {n: "a", v: 2}];
    [x |> get [{n: "a"}, "v"], x |> get [{n: "b"}, "v"], {} |> get [{}]]`;
  assert.deepEqual(fromStr(source), [1, null, null]);
});

Deno.test("unset gives a notice when a dict step matches no item anywhere", () => {
  const notices = (path) => withNotices(`[{l: [{n: 1}]}, {l: []}] |> unset ${path}`)[1];
  assert.deepEqual(notices('[{}, "l", {n: 2}]'), [
    "`unset` removes nothing, because no item contains {n: 2}",
  ]);
  assert.deepEqual([notices('[{}, "l", {n: 1}]'), notices('[0, "m", {n: 2}]')], [[], []]);
});
