import assert from "node:assert/strict";
import { check } from "../../lib/tools/syntax.ts";
import { memoryLoader } from "../../mod.ts";
import { assertGoldenCases, sectionsOf } from "../support/harness.ts";

Deno.test("golden/analysis.txt", () =>
  assertGoldenCases("analysis.txt", (input) => {
    const { "main.ryan": source, ...modules } = sectionsOf(input);
    return check(source, { filename: "main.ryan", loader: memoryLoader(modules) }).join("\n");
  }));

Deno.test("a finding is where the value is written, or else where it comes into the file", () => {
  const loader = memoryLoader({ "v.yaml": "n: '3'" });
  const textsOf = (source) =>
    check(source, { loader }).map(({ rule, start, end, column }) => {
      assert.equal(column, start + 1);
      return `${rule} ${source.slice(start, end)}`;
    });
  assert.deepEqual(textsOf('let n = "3"; let f {n: int} = n; f {n}'), ['type-mismatch "3"']);
  assert.deepEqual(textsOf('let v: {n: int} = import "v.yaml" as yaml; v.m'), [
    "type-mismatch v: {n: int}",
    "unknown-key m",
  ]);
});

Deno.test("a host's global is unknown, even under the name of a built-in", () => {
  assert.deepEqual(
    check("[uppercase 3, stage.name]", { builtins: { uppercase: 1, stage: "" } }),
    [],
  );
});

Deno.test("a mistake in one file of a glob is found, through a merge and a default", () => {
  const source = `let app s = {spec: s |> with_defaults (type T = {port: int = 80}; T)};
    let patches = {};
    let all: [{spec: {port: int}}] = [
      merge [(app own) + {extra: 1}, (patches |> get [name]) ? {}]
      for [name, own] in import all "apps/*.ryan"
    ];
    [all, [uppercase a.port for a in values (import all "apps/*.ryan")]]`;
  const loader = memoryLoader({ "apps/a.ryan": '{port: "1"}', "apps/b.ryan": "{port: 2}" });
  const found = check(source, { filename: "m.ryan", loader });
  assert.deepEqual(found.map(({ message }) => message).sort(), [
    '[0]: unexpected key "extra"',
    "wrong argument for `uppercase`: expected text, got int 2",
    'wrong argument for `with_defaults`: .port: expected int, got text "1"',
  ]);
});

Deno.test("a run of `and` that is false, or of `or` that is true, narrows nothing", () => {
  for (const body of ["if x # int and b then 0 else x + 1", "if x # text or b then x + 1 else 0"]) {
    assert.deepEqual(check(`\\[x: int | text, b: bool] -> ${body}`), [], body);
  }
  assert.equal(
    check("\\[x: int | text, b: bool] -> if x # text and b then x + 1 else 0").length,
    1,
  );
});

Deno.test("a key that an argument or an item lacks is found in the code that reads it", () => {
  const loader = memoryLoader({ "lib.ryan": "\\c -> c.plan" });
  const found = (source) => check(source, { loader }).map(({ help, start }) => [help, start]);
  assert.deepEqual(found('let f c = c.plna; [f {plan: "a"}, f {plan: "b"}]'), [[
    'did you mean "plan"?',
    12,
  ]]);
  assert.deepEqual(found('(import "lib.ryan") {plna: "a"}'), [['did you mean "plna"?', 0]]);
  assert.deepEqual(found("[x.port for x in [{port: 1}, {prot: 2}]]"), [[
    'did you mean "prot"?',
    3,
  ]]);
  for (const body of ['if "a" in c then c.a else 0', "c.on and c.a", "[c.a if c.on]"]) {
    assert.deepEqual(found(`let f c = ${body}; f {on: false}`), [], body);
  }
});

Deno.test("a literal is followed through `keys`, and through `get` with a default", () => {
  const app = "type S = {replicas: int}; let app s: S = s;";
  const programs = [
    "let xs = {a: {replicas: 1}, b: {replcas: 1}}; [app xs[k] for k in keys xs]",
    "let xs = {a: {replicas: 1}} + {b: {replcas: 1}}; [app xs[k] for k in keys xs]",
    `let over = {b: {replcas: 2}}; let all = {a: {replicas: 1}, b: {replicas: 1}};
      [app (merge [s, (over |> get [name]) ? {}]) for [name, s] in all]`,
  ];
  for (const program of programs) {
    assert.deepEqual(
      check(app + program).map(({ help }) => help),
      ['did you mean "replicas"?'],
      program,
    );
    assert.deepEqual(check(app + program.replace("replcas", "replicas")), [], program);
  }
});
