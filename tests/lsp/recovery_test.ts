import assert from "node:assert/strict";
import { Source } from "../../lib/diagnostics/source.ts";
import { Module } from "../../lib/lsp/documents/module.ts";
import { recover } from "../../lib/lsp/documents/recovery.ts";
import { scan } from "../../lib/syntax/tokens.ts";
import { nodesIn } from "../../lib/syntax/walk.ts";

const wordsIn = (tree) =>
  [...nodesIn(tree)].filter(({ kind, start, end }) => /^(name|key)$/.test(kind) && start < end);

Deno.test("a repair keeps the words around an error, at their own offsets", () => {
  const kept = {
    "{\n  x: a.\n  y: b,\n}": "x a y b",
    "{\n  x:\n  y: b\n}": "x y b",
    "let a = b +\nlet c = d\nlet e = [f,, g]; e": "a b c d e f g e",
    "let a = {b: [c, d\nlet e = f; e": "a b c d e f e",
    "let a = if b then c;\nlet\nlet d: = 1; d": "a b c d d",
    '{a: "open,\n b: "c", d: e}': "a b d e",
    "{a: `open,\n b: `${c}`}": "a b c",
    "{\n a: 1 @ 2,\n e: f),\n g}": "a e f g",
    "{(a): b, 1: c, d}": "a b 1 c d",
    "[\\a -> (b": "a b",
  };
  for (const [text, expected] of Object.entries(kept)) {
    const words = wordsIn(recover(text).program).map(({ start, end }) => text.slice(start, end));
    assert.deepEqual([...new Set(words)], [...new Set(expected.split(" "))], text);
  }
});

Deno.test("a line that is cut off anywhere costs little of the rest of the file", () => {
  const path = new URL("../../examples/environments/platform/app.ryan", import.meta.url);
  const text = Deno.readTextFileSync(path);
  const all = wordsIn(Module.of("", new Source("", text)).program).length;
  const shares = [...scan(text)].map(({ end }) => {
    const tree = recover(text.slice(0, end) + text.slice(end).replace(/.*/, ""));
    return tree ? wordsIn(tree.program).length / all : 0;
  });
  assert(shares.filter((share) => share > 0.85).length > 0.97 * shares.length);
});

Deno.test("recovery gives up on a text with very many errors", () => {
  const lines = (count) => `[\n${"a @ b,\n".repeat(count)}]`;
  assert.equal(wordsIn(recover(lines(20)).program).length, 40);
  assert.equal(recover(lines(20_000)), undefined);
});
