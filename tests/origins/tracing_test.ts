import assert from "node:assert/strict";
import { startEvaluation } from "../../lib/api/session.ts";
import { BUILTINS } from "../../lib/builtins/catalog.ts";
import { Fault } from "../../lib/diagnostics/fault.ts";
import { Source } from "../../lib/diagnostics/source.ts";
import { LIBRARIES } from "../../lib/eval/runtime/loaded_libraries.ts";
import { traceResult } from "../../lib/origins/faults.ts";
import { overridesOf } from "../../lib/origins/history.ts";
import { MOVERS } from "../../lib/origins/movers.ts";
import { follow, keyOrigins, partOrigins, valuesIn } from "../../lib/origins/origin.ts";
import { TracedRun } from "../../lib/origins/traced_run.ts";
import { Meter } from "../../lib/values/meter.ts";
import { textOf } from "../../lib/values/show.ts";
import { fromStr, memoryLoader } from "../../mod.ts";
import { CASE_GROUPS } from "../support/cases.ts";
import { layeredProgram } from "../support/layered_programs.ts";
import { randomProgram, randomSource } from "../support/programs.ts";

const meter = new Meter();
const shown = (value) => textOf(value, meter);

function start(text, modules = {}) {
  const options = { loader: memoryLoader(modules), limits: { steps: 2e6 } };
  return { source: new Source("main.ryan", text), evaluation: startEvaluation(options, LIBRARIES) };
}

function traced(text, modules) {
  const run = start(text, modules);
  run.evaluation.run(run.source);
  return traceResult(run).result;
}

function* leavesOf(origin, path = []) {
  const parts = partOrigins(origin, meter);
  const keys = origin.value?.keys instanceof Array ? origin.value.keys : undefined;
  assert.deepEqual(parts.map(({ value }) => shown(value)), valuesIn(origin.value).map(shown));
  assert.deepEqual(keyOrigins(origin, meter).map(({ value }) => value), keys ?? []);
  if (parts.length === 0) yield { path, origin };
  for (const [at, part] of parts.entries()) yield* leavesOf(part, [...path, keys?.[at] ?? at]);
}

function outcomeOf(work) {
  try {
    return shown(work());
  } catch (error) {
    if (!(error instanceof Fault)) throw error;
    return error.kind === "limit" ? "limit" : [error.kind, error.message, error.place.start];
  }
}

function assertSameOutcome(text, modules) {
  const { source, evaluation } = start(text, modules);
  const plain = outcomeOf(() => evaluation.run(source));
  if (plain === "limit") return;
  const again = outcomeOf(() => {
    const result = new TracedRun(evaluation).resultOf(source);
    Array.from(leavesOf(result));
    return result.value;
  });
  if (again !== "limit") assert.deepEqual(again, plain, text);
}

Deno.test("a traced run of each case gives the same value or error, with an origin for each part", () => {
  for (const { ryan, files, env = {} } of Object.values(CASE_GROUPS).flat()) {
    const variables = Object.entries(env).map(([name, text]) => [`env:${name}`, text]);
    assertSameOutcome(ryan, { ...files, ...Object.fromEntries(variables) });
  }
  for (const { example } of BUILTINS.values()) assertSameOutcome(example[0]);
});

Deno.test("a traced run of a random program gives the same value or error", () => {
  const random = randomSource(21);
  const modules = { "m.ryan": '{"a": [1, 2]}', "env:A": "[1]" };
  for (let n = 0; n < 2000; n++) {
    assertSameOutcome(n % 3 ? randomProgram(random) : layeredProgram(random), modules);
  }
});

Deno.test("a moved leaf has its origin at its literal, and changing that changes the leaf", () => {
  const random = randomSource(22);
  let changed = 0;
  for (let n = 0; n < 600; n++) {
    const text = layeredProgram(random);
    const leaves = [...leavesOf(traced(text))].filter(({ origin }) => origin.value >= 1000);
    for (const { origin: { value, place, from } } of leaves) {
      assert.deepEqual([text.slice(place.start, place.end), from], [`${value}`, undefined], text);
    }
    if (leaves.length === 0) continue;
    // Half a step keeps the order of sorted items.
    const { path, origin: { value, place } } = random.pick(leaves);
    if (text.includes("# int")) continue;
    const result = fromStr(`${text.slice(0, place.end)}.5${text.slice(place.end)}`);
    assert.equal(path.reduce((whole, step) => whole[step], result), value + 0.5, text);
    changed++;
  }
  assert(changed > 300, `${changed} leaves were changed`);
});

Deno.test("every built-in says whether it moves values or computes them", () => {
  for (const [name, { flow }] of BUILTINS) {
    assert.equal(flow, Object.hasOwn(MOVERS, name) ? "moves" : "computes", name);
  }
  assert.deepEqual(Object.keys(MOVERS).filter((name) => !BUILTINS.has(name)), []);
});

const sourceOf = ({ place: { source, start, end } }) => source.text.slice(start, end);
const at = (text, path, modules) => follow(traced(text, modules), path, meter);
const partAt = (...where) => at(...where).parts.at(-1);
const overridden = (origin) => overridesOf(origin, meter).map(({ replaced }) => sourceOf(replaced));

Deno.test("a list or a dict has its origin where it was written, merged or put together", () => {
  for (
    const [text, path, expected] of [
      ["merge [{a: {x: 1}}, {a: {y: 2}}, {b: 3}]", ["a"], "{y: 2}"],
      ["merge [{a: {x: 1}}, {a: {y: 2}}, {b: 3}]", [], "{b: 3}"],
      ["{a: 1} + {b: 2}", [], "{b: 2}"],
      ["{a: {x: 1}} |> merge_patch {a: {y: null}}", ["a"], "{y: null}"],
      ["let a = [1]; a + [2]", [], "a + [2]"],
      ["{a: 1} |> omit []", [], "omit []"],
      ["{...{a: 1}}", [], "{...{a: 1}}"],
      ["let f x = x; let g = f; {h: g}", ["h"], "g"],
      ["let lib = {f: len}; [lib.f]", [0], "lib.f"],
      ["[`a`, `a${1}`]", [1], "`a${1}`"],
      ['"a,b" |> split ","', [1], 'split ","'],
    ]
  ) assert.equal(sourceOf(partAt(text, path)), expected, text);
});

Deno.test("a key has its origin where it was last written", () => {
  for (
    const [text, path, offset] of [
      ["{a: 1} + {a: 2}", ["a"], 10],
      ['{a: 1} |> set [["a"], 2]', ["a"], 16],
      ['{} |> set [["a", "b"], 2]', ["a", "b"], 17],
      ['{a: 1} |> update [["a"], \\n -> n]', ["a"], 1],
      ["{k: 2 for [k, _] in {a: 1}}", ["a"], 21],
    ]
  ) assert.equal(at(text, path).keys.at(-1).place.start, offset, text);
});

Deno.test("a value overrides those that it replaced, from the top layer down", () => {
  for (
    const text of [
      "{a: 1, a: 2, a: 3}",
      "{...{a: 1}, ...{a: 2}, a: 3}",
      "{a: 1} + {a: 2} + {a: 3}",
      "merge [{a: 1}, merge [{a: 2}, {a: 3}]]",
      "merge [merge [{a: 1}, {a: 2}], {a: 3}]",
      '{a: 1} |> merge_patch {a: 2} |> set [["a"], 3]',
      '{a: 1} |> update [["a"], \\_ -> 2] |> update [["a"], \\_ -> 3]',
      '{"a": 1, "a": 2, "a": 3}',
      '(import "a.yaml" as yaml) + {a: 2} + {a: 3}',
    ]
  ) assert.deepEqual(overridden(partAt(text, ["a"], { "a.yaml": "a: 1" })), ["2", "1"], text);
  const many = partAt(`merge [${Array.from({ length: 50 }, (_, n) => `{a: ${n}}`)}]`, ["a"]);
  assert.deepEqual([overridden(many).length, overridden(many)[0]], [20, "48"]);
  assert.deepEqual(overridden(partAt("let d = {a: 1}; merge [d, d, d]", ["a"])), []);
});

Deno.test("a computed value is from the written values that went into it", () => {
  const text = 'let n = 2; let s = `${n * 3}-${import "env:A" as text}`; [uppercase s, n + n]';
  const from = (path) => partAt(text, path, { "env:A": "x" }).from.map(sourceOf);
  assert.deepEqual([from([0]), from([1])], [["2", "3", "x"], ["2"]]);
});

Deno.test("a YAML alias or merge leads to the anchored value", () => {
  const modules = { "a.yaml": "base: &b\n  n: &n 1\ncopy: *n\nmore:\n  <<: *b\n" };
  for (const path of [["copy"], ["more", "n"]]) {
    assert.equal(partAt('import "a.yaml" as yaml', path, modules).place.start, 17);
  }
});
