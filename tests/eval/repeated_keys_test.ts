import assert from "node:assert/strict";
import { compile, fromStr } from "../../mod.ts";

function noticesOf(source, options) {
  const notices = [];
  fromStr(source, { ...options, onNotice: ({ message }) => notices.push(message) });
  return notices;
}

Deno.test("a computed key that loses a value gets one notice", () => {
  for (
    const source of [
      '{"k": n for n in [1, 2, 3]}',
      '{"k": n for n in [null, 0]}',
      '{"k": n for n in [1, 1.0]}',
      '{"k": n for n in [{a: 1}, {a: 1, b: 2}]}',
      '{"k": n for n in [[1, 2], [1]]}',
      '{"k": n for n in [[], {}]}',
      '{("k"): 1, ("k"): 2}',
      '{k: 1, ("k"): 2}',
      '{("k"): 1, k: 2}',
      '{...{k: 0}, ("k"): 1, (`k`): 2 if true}',
      '{...[["k", n] for n in [1, 2]]}',
    ]
  ) {
    assert.match(noticesOf(source).join("\n"), /^the key "k" is repeated, so .* by .*$/, source);
  }
});

Deno.test("an equal value, or an override on purpose, gets no notice", () => {
  for (
    const source of [
      '{"k": {a: [n], b: 1} for n in [1, 1]}',
      '{"k": n for n in [{a: 1, b: 2}, {b: 2, a: 1}]}',
      '{...{k: 1}, ("k"): 2, ("j"): 3}',
      '{("k"): 1, j: 2, ...{k: 2}}',
      '{k: 1, ...[["k", 2]]}',
      '{("k"): 1, ("k"): 2 if true}',
      '{("k"): 1, k: 2 if true}',
      '{k: 1, k: 2, ("j"): 3}',
    ]
  ) assert.deepEqual(noticesOf(source), [], source);
});

Deno.test("the first loss is told even after five other notices", () => {
  const notices = noticesOf('[010, 011, 012, 013, 014, {k: 1, ("k"): 2}, {j: 1, ("j"): 2}]');
  assert.deepEqual(notices.slice(5), ['the key "k" is repeated, so 1 is replaced by 2']);
});

Deno.test("each call of a compiled program gets the notice", () => {
  let count = 0;
  const index = compile('\\xs -> {"k": x for x in xs}', { onNotice: () => count++ });
  for (const input of [[1, 2], [1, 1], [3, 4]]) index(input);
  assert.equal(count, 2);
});

Deno.test("comparing the values is bounded, and takes nothing from the program's budget", () => {
  const doubled = (name) => `let ${name} = [0];` + `let ${name} = [${name}, ${name}];`.repeat(60);
  const source = `${doubled("a")} ${doubled("b")} len {"k": x for x in [a, b]}`;
  assert.equal(noticesOf(source, { limits: { steps: 20_000 } }).length, 1);
});

Deno.test("values that are nested too deeply to compare count as different", () => {
  const deep = "range [0, 600] |> fold [\\[x, _] -> [x], 0]";
  assert.equal(noticesOf(`len {"k": ${deep} for _ in [1, 2]}`).length, 1);
});
