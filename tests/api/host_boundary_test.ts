import assert from "node:assert/strict";
import { runInNewContext } from "node:vm";
import { filterLoader, fromReader, fromStr, memoryLoader, native } from "../../mod.ts";
import { failure, outcome } from "../support/harness.ts";

Deno.test("no name or key reaches a prototype or a global", () => {
  for (
    const name of ["__proto__", "constructor", "toString", "globalThis", "Deno", "hasOwnProperty"]
  ) {
    for (const source of [name, `{}.${name}`, `[]["${name}"]`, `"".${name}`, `len.${name}`]) {
      assert.equal(outcome(source, { builtins: {} }), "!eval", source);
    }
    assert.equal(outcome(`import "${name}"`, { loader: memoryLoader({}) }), "!import");
  }
  const echo = native("_", (data) => data);
  const attack = '{"__proto__": {polluted: 1}, constructor: {prototype: {polluted: 1}}}';
  const data = fromStr(`echo merge [from_yaml to_yaml ${attack}, from_json to_json ${attack}]`, {
    builtins: { echo },
  });
  assert.deepEqual(Object.keys(data), ["__proto__", "constructor"]);
  assert.equal(data.polluted, undefined);
  assert.equal({}.polluted, undefined);
});

Deno.test("what a native function or a loader throws is the cause of a located error", () => {
  for (const cause of [new Error("boom"), "boom", new RangeError("boom"), Object.create(null)]) {
    const thrower = () => {
      throw cause;
    };
    const attempts = [
      ["eval", "\n  f 1", { builtins: { f: native("_", thrower) } }],
      ["import", '\n  import "a"', { loader: { resolve: thrower, load: () => "1" } }],
      ["import", '\n  import "a"', { loader: { resolve: (path) => path, load: thrower } }],
    ];
    for (const [kind, source, options] of attempts) {
      const error = failure(source, options);
      assert.deepEqual([error.kind, error.line, error.column], [kind, 2, 3]);
      assert.equal(error.cause, cause);
    }
  }
  const late = { resolve: (path) => path, load: () => Promise.resolve("1") };
  assert.match(failure('import "a"', { loader: late }).message, /must go through `preload`/);
});

Deno.test("a native result that is not data says what it is", () => {
  const cycle = { a: [] };
  cycle.a.push(cycle);
  const results = [
    [() => cycle, "a cycle at .a[0]"],
    [() => undefined, "undefined"],
    [() => ({ a: new Array(1) }), "undefined at .a[0]"],
    [() => Promise.reject(new Error("late")), "a promise"],
    [() => new Date(), "an instance of Date"],
    [() => new Map(), "an instance of Map"],
    [() => () => 1, "a JavaScript function"],
    [() => 2n ** 64n, "a bigint beyond 64 bits"],
    [() => "\ud800", "a string with half"],
  ];
  for (const [run, found] of results) {
    const { kind, message } = failure("f 1", { builtins: { f: native("_", run) } });
    assert.equal(kind, "eval");
    assert(message.startsWith(`the result of \`f\` is not data: found ${found}`), message);
  }
});

Deno.test("nothing carries over, to the host's data or to the next evaluation", () => {
  const builtins = { shared: [1], spoil: native("_", (list) => list.push(2)) };
  const result = fromStr("[spoil shared, shared]", { builtins });
  assert.deepEqual(result, [2, [1]]);
  result[1].push(3);
  assert.deepEqual(builtins.shared, [1]);
  assert.equal(outcome("[".repeat(600)), "!limit");
  assert.equal(outcome("{a: 1 if true"), "!syntax");
  assert.equal(outcome("let len _ = 0; [len 1]"), "[0]");
  assert.equal(outcome("len [1]"), "1");
});

Deno.test("control characters are escaped in diagnostics", () => {
  const sources = [
    '"\x1b[2J\x9b\u202e" + 1',
    'fail "\\u001b[2J\\r\\n"',
    '{"\\u001b": len}',
    "\x1b[2J",
    'import "\\u001b"',
    "x // \x07",
  ];
  for (const source of sources) {
    const error = failure(source, { filename: "\x1b]0;x\x07" });
    assert.doesNotMatch(`${error}${error.message}${error.stack}`, /[^\P{Cc}\n]|\u202e/u, source);
  }
});

Deno.test("nothing is quoted from the source of a variable", () => {
  const secrets = [
    ["hunter2", ""],
    ["hunter2!", ""],
    ['"hunter2', ""],
    ['"hunter2" + 1', ""],
    ['fail "hunter2"', ""],
    ['import "hunter2"', ""],
    ['import "env:hunter2"', ""],
    ['import "hunter2" or fail "x"', ""],
    ["{hunter2: 1}.hunter3", ""],
    ["let hunter2 x = x.a; hunter2 1", ""],
    ["let hunter2 x = x.hunter2; hunter2", "1"],
    ['let hunter2 "hunter2" = 1; hunter2', "1"],
    ['let f "hunter2" = 1; let f {hunter2} = 2; f', "{}"],
    ["let hunter2 f = f 1; hunter2", "len"],
    ["let hunter2 g = g g; hunter2 hunter2", ""],
    ['let f _ = import "hunter2.ryan"; f', "1"],
    ['host "hunter2"', ""],
  ];
  const host = native("_", (text) => JSON.parse(text));
  for (const [secret, argument] of secrets) {
    const loader = memoryLoader({ "env:KEY": secret, "hunter2.ryan": "1" });
    const seen = [];
    const options = { loader, builtins: { host }, onWarning: (warning) => seen.push(warning) };
    seen.push(failure(`(import "env:KEY") ${argument}`, options));
    outcome(
      '[import "env:KEY" or 0, import "env:KEY" as json or 0, import "env:KEY" as yaml or 0]',
      options,
    );
    for (const report of seen) {
      assert.doesNotMatch(`${report} ${Deno.inspect(report, { depth: 9 })}`, /hunter/, secret);
      assert.match(String(report), /env:KEY/);
    }
  }
});

Deno.test("promises, bytes and errors of another realm are known for what they are", async () => {
  const schemaOf = (validate) => ({ "~standard": { version: 1, vendor: "test", validate } });
  for (
    const later of [runInNewContext("Promise.reject(1)"), { then: (done) => done({ value: 1 }) }]
  ) {
    assert.match(failure("1", { schema: schemaOf(() => later) }).message, /asynchronous/);
    const loader = filterLoader(memoryLoader({ a: "1" }), () => later);
    assert.equal(outcome('import "a"', { loader }), "!import");
  }
  assert.match(failure("1", { schema: schemaOf(() => true) }).message, /neither a `value`/);

  const bytes = runInNewContext("Uint8Array.of(49)");
  assert.equal(fromStr('import "a"', { loader: { resolve: String, load: () => bytes } }), 1);
  assert.equal(await fromReader(ReadableStream.from([bytes])), 1);
  const load = runInNewContext('() => { throw new Error("disk on fire") }');
  assert.match(failure('import "a"', { loader: { resolve: String, load } }).message, /on fire/);
});
