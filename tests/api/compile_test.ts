import assert from "node:assert/strict";
import { runInNewContext } from "node:vm";
import { z } from "zod";
import { compile, fromStr, memoryLoader, native, render, RyanError } from "../../mod.ts";
import { errorOf } from "../support/harness.ts";

const same = compile("\\x -> x");
const shown = (pattern, input, before = "") =>
  compile(`${before} \\x: ${pattern} -> to_json x`)(input);

Deno.test("a program is evaluated once, and then called", () => {
  const traces = [];
  const add = compile('let base = (trace "base") 10; \\{n} -> {sum: base + n}', {
    onTrace: (label) => traces.push(label),
  });
  assert.deepEqual([add({ n: 1 }), add({ n: 2 }), traces], [{ sum: 11 }, { sum: 12 }, ["base"]]);
  assert.equal(compile("len")([1, 2]), 2);
});

Deno.test("compile refuses a value that is no function, and an unknown option", () => {
  assert.match(errorOf(() => compile("{a: 1}")).message, /must give a function.*dict/);
  assert.throws(() => compile("len", { format: "json" }), {
    name: "TypeError",
    message: /"format"/,
  });
  assert.throws(() => compile("len", { limit: {} }), /did you mean "limits"/);
});

Deno.test("input is read as JSON.stringify reads it", () => {
  class Point {
    x = 1;
    get y() {
      return 2;
    }
  }
  const shared = { a: 1 };
  const inputs = [
    { a: undefined, f() {}, s: Symbol(), list: [undefined, () => {}, , -0], when: new Date(0) },
    {
      point: new Point(),
      boxed: [Object(1), Object("a"), Object(false)],
      shared: [shared, shared],
    },
    { a: { toJSON: (key) => key }, b: [{ toJSON: (key) => key }], c: { toJSON() {} } },
    Object.create({ inherited: 1 }, { own: { value: 1, enumerable: true }, hidden: { value: 1 } }),
    Object.assign(Object.create(null), { constructor: 1, 2: "b", 1: "a" }),
    JSON.parse('{"__proto__": 1}'),
    Object.fromEntries(Array.from({ length: 100 }, (_, n) => ["k".repeat(n), n])),
    runInNewContext("({a: [1, new Date(0), Object(2)]})"),
  ];
  for (const input of inputs) assert.equal(JSON.stringify(same(input)), JSON.stringify(input));
  assert.deepEqual(same([1n, 2n ** 63n - 1n]), [1, 2n ** 63n - 1n]);
  assert.equal(same(undefined), null);
});

Deno.test("input that is not data is an error that names its path", () => {
  const cycle = { a: [] };
  cycle.a.push(cycle);
  const bad = [new Map(), runInNewContext("new Set()"), NaN, -Infinity, 2n ** 63n, "\ud800"];
  for (const part of bad) {
    const { message, problems } = errorOf(() => same({ a: [0, part] }));
    assert.match(message, /^the input is not data: found .* at \.a\[1\]$/);
    assert.deepEqual(problems[0].path, ["a", 1]);
  }
  assert.match(errorOf(() => same(cycle)).message, /a cycle at \.a\[0\]$/);
  const cause = new Error("no");
  const error = errorOf(() =>
    same({
      get a() {
        throw cause;
      },
    })
  );
  assert.deepEqual([error.message, error.cause], ["cannot read the input at .a: no", cause]);
});

Deno.test("input is charged to the budget", () => {
  const call = compile("\\_ -> 0", { limits: { steps: 10_000 } });
  let [shared, deep] = [[], []];
  for (let n = 0; n < 60; n++) shared = [shared, shared];
  for (let n = 0; n < 100_000; n++) deep = [deep];
  for (const input of [shared, deep, new Array(1e9), "a".repeat(1e6)]) {
    assert.equal(errorOf(() => call(input)).kind, "limit");
  }
});

Deno.test("a whole number is a float where the pattern admits no int", () => {
  assert.equal(compile("\\{total: float, ..} -> total / 2")({ total: 25 }), 12.5);
  assert.equal(compile("\\[.., a: float, b] -> to_json [a, b]")([1, 2, 3]), "[2.0,3]");
  assert.equal(compile("let f x: float = fmt x; let f x = 0; f")(1), 0);
  assert.deepEqual([shown("float", 1), shown("number", 1), shown("any", 1)], ["1.0", "1", "1"]);
  assert.equal(
    shown("{[?float where {min: 0}]}", { a: [1, null] }),
    '{"a":[1.0,null]}',
  );
  assert.equal(shown("(float, int)", [1, 1]), "[1.0,1]");
  assert.match(shown("{a: float, ..}", { a: 1, b: 1 }), /1\.0,"b":1}/);
  const shape = 'type S = {kind: "a", n: float, more?: [S]} | {kind: "b", n: int};';
  assert.match(
    shown("S", { kind: "a", n: 1, more: [{ kind: "b", n: 2 }, { kind: "a", n: 3 }] }, shape),
    /1\.0.*2}.*3\.0/,
  );
  assert.match(
    errorOf(() => shown("[float]", [1, 1n])).message,
    /\[1\]: expected float, got int 1/,
  );
});

Deno.test("the schema judges each result", () => {
  const call = compile("let limit = -1;\n\\n -> {n: if n then limit else 1}", {
    schema: z.object({ n: z.number().min(0).transform(String) }),
  });
  assert.deepEqual(call(false), { n: "1" });
  const { kind, line, problems } = errorOf(() => call(true));
  assert.deepEqual([kind, line, problems[0].path], ["output", 1, ["n"]]);
});

Deno.test("a call's error has origins, and a part of the input is named by its path", () => {
  const loader = memoryLoader({ "rates.ryan": '{\n  gold: "high",\n  free: 0,\n}' });
  const call = compile(
    `type U = {tier: text, age: any}; \\{user: U} ->
      (let rate: int = (import "rates.ryan")[user.tier]; let age: number = user.age; 1 - [age, user][age])`,
    { loader },
  );
  assert.equal(call({ user: { tier: "free", age: 0 } }), 1);
  const failure = (user) => errorOf(() => call({ user }));
  const [written] = failure({ tier: "gold", age: 0 }).problems;
  assert.deepEqual([written.file, written.line], ["rates.ryan", 2]);
  const [given] = failure({ tier: 1, age: 0 }).problems;
  assert.deepEqual([given.path, given.line], [["user", "tier"], undefined]);
  assert.equal(
    failure({ tier: "free", age: "old" }).message,
    'expected int | float, got text "old", at .user.age of the input',
  );
  assert.match(
    failure({ tier: "free", age: 1 }).notes.join(),
    /the dict is at \.user of the input/,
  );
});

Deno.test("tracing a call is hidden from the host, and keeps secrets", () => {
  const log = [];
  const files = memoryLoader({ "lib.ryan": 'let _ = note 0;\n{bad: "x"}', "env:PIN": "7431" });
  const loader = { resolve: files.resolve, load: (name) => (log.push(name), files.load(name)) };
  const note = native("n", (n) => (log.push(n), n));
  const call = compile(
    `\\n -> (let x: int = if note n == 1 then (import "lib.ryan").bad
      else if n == 2 then import "env:PIN" as text else len (import "lib.ryan"); x)`,
    { loader, builtins: { note } },
  );
  assert.equal(call(0), 1);
  for (const _ of [1, 2]) {
    assert.equal(errorOf(() => call(1)).problems[0].line, 2);
    assert.doesNotMatch(String(errorOf(() => call(2))), /7431/);
  }
  assert.deepEqual(log, [0, "lib.ryan", 0, 1, 2, "env:PIN", 1, 2]);
});

Deno.test("an import in a call is kept only if it succeeded or was absent, and met no cycle", () => {
  const loads = [];
  const files = {
    "ok.ryan": "1",
    "bad.ryan": "1 +",
    "a.ryan": 'import "b.ryan" or 2',
    "b.ryan": 'import "a.ryan" or 3',
  };
  const loader = { resolve: (path) => path, load: (name) => (loads.push(name), files[name]) };
  const warnings = [];
  const call = compile(
    `\\name -> if name == "a" then import "a.ryan" else if name == "b" then import "b.ryan"
      else [[import "ok.ryan", import "none.ryan" or 0, import "bad.ryan" or 0] for _ in [1, 2]][1]`,
    { loader, onWarning: ({ message }) => warnings.push(message) },
  );
  assert.deepEqual([call(""), call("")], [[1, 0, 0], [1, 0, 0]]);
  assert.deepEqual([loads, warnings.length], [["ok.ryan", "none.ryan", "bad.ryan", "bad.ryan"], 2]);
  files["bad.ryan"] = "4";
  assert.deepEqual([call(""), call("a"), call("b"), call("a")], [[1, 0, 4], 3, 2, 3]);
});

Deno.test("a call from a native function shares the budget, and its limit error stays one", () => {
  let calls = 0;
  const again = native("x", (x) => (calls++, call(x)));
  const swallow = native("x", (x) => errorOf(() => call(x)).kind);
  const call = compile(
    `let f "work" = len range [0, 1000]; let f "loop" = [again "work" for _ in range [0, 1000]];
    let f "deep" = again "deep"; let f "bad" = 1 + "a"; let f "catch" = [swallow "bad", again "work"]; f`,
    { builtins: { again, swallow }, limits: { steps: 50_000, depth: 50 } },
  );
  assert.equal(errorOf(() => call("loop")).kind, "limit");
  assert(calls < 50);
  assert.equal(errorOf(() => call("deep")).kind, "limit");
  assert.deepEqual(call("catch"), ["eval", 1000]);
});

Deno.test("strict makes an error of a warning, which no outer default hides", () => {
  const loader = memoryLoader({ "bad.ryan": "1 +", "lib.ryan": 'import "bad.ryan" or 1' });
  const options = { loader, strict: true };
  assert.equal(fromStr('import "none.ryan" or 010', options), 10);
  for (const run of [fromStr, render, (source) => compile(`\\_ -> ${source}`, options)(0)]) {
    const error = errorOf(() => run('import "lib.ryan" or 2', options));
    assert(error instanceof RyanError);
    assert.deepEqual([error.kind, error.file], ["import", "lib.ryan"]);
  }
});

Deno.test("onImport hears once of each module, found or not", () => {
  const loader = memoryLoader({
    "a.ryan": 'import "env:A" or 1',
    "s.json": '{"$ref": "t.json"}',
    "t.json": "true",
  });
  const names = [];
  const source = `[import "a.ryan", import "./a.ryan" as text, import "b.ryan" or 0,
    1 # (import "s.json#" as schema), 1 / 0]`;
  errorOf(() => fromStr(source, { loader, onImport: (name) => names.push(name) }));
  assert.deepEqual(names, ["a.ryan", "env:A", "b.ryan", "s.json", "t.json"]);
});

Deno.test("a promise from a loader is an error that names preload, even under a default", () => {
  const load = (name) => name === "lib" ? 'import "a" or 1' : Promise.reject(new Error("late"));
  for (
    const loader of [{ resolve: (path) => path, load }, {
      resolve: (path) => Promise.resolve(path),
      load,
    }]
  ) {
    assert.match(errorOf(() => fromStr('import "lib" or 2', { loader })).message, /`preload`/);
  }
});

Deno.test("a variable that one call has read does not make a later call withhold values", () => {
  const notices = [];
  const rule = compile(
    '\\xs -> if xs == [] then import "env:PW" as text else len {"k": x for x in xs}',
    { loader: memoryLoader({ "env:PW": "s" }), onNotice: ({ message }) => notices.push(message) },
  );
  for (const input of [[1, 2], [], [1, 2]]) rule(input);
  assert.deepEqual(notices, Array(2).fill('the key "k" is repeated, so 1 is replaced by 2'));
});

Deno.test("each call has the whole output limit, and the whole budget for suggestions", () => {
  const text = compile('\\_ -> (pad_start [600, "a"]) ""', { limits: { output: 1000 } });
  for (const _ of [1, 2, 3]) assert.equal(text(null).length, 600);
  const keys = Object.fromEntries(Array.from({ length: 2000 }, (_, n) => [`word${n}x`, n]));
  const lookup = compile("\\_ -> d.wrod7x", { builtins: { d: keys }, limits: { steps: 100_000 } });
  for (let call = 0; call < 300; call++) assert.match(errorOf(() => lookup(null)).help, /word7x/);
});
