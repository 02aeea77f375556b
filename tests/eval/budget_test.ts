import assert from "node:assert/strict";
import { BUILTINS } from "../../lib/builtins/catalog.ts";
import { Repl } from "../../lib/tools/repl/repl.ts";
import { DEFAULT_LIMITS } from "../../lib/values/meter.ts";
import { fromReader, fromStr, memoryLoader, native, systemLoader } from "../../mod.ts";
import { writeWorkloads } from "../bench/workloads.ts";
import { failure, outcome, run, ryan, shellLine } from "../support/harness.ts";
import { RUNAWAYS } from "../support/runaways.ts";

const SMALL = { steps: 1e6, memory: 3e7, output: 1e5 };

Deno.test("every runaway is stopped, by name, and no default catches it", () => {
  for (const [name, source] of Object.entries(RUNAWAYS)) {
    const loader = memoryLoader({ "runaway.ryan": source });
    const { kind, message } = failure('import "runaway.ryan" or 0', { loader, limits: SMALL });
    assert.equal(kind, "limit", name);
    assert.match(message, /^\w+ limit exceeded: more than \d+ \w+$/, name);
  }
});

Deno.test("a value that shares its parts is stopped in every format, and abbreviated in errors", () => {
  const shared = "let x = {a: 1};" + "let x = {a: x, b: x};".repeat(60);
  for (const format of ["json", "yaml", "yaml-stream", "toml"]) {
    assert.equal(
      outcome(`${shared} ${format === "yaml-stream" ? "[x]" : "x"}`, {
        format,
        limits: { output: 1e5 },
      }),
      "!limit",
    );
    assert.equal(outcome(`${shared} x`, { format, sortKeys: true, limits: SMALL }), "!limit");
  }
  assert.equal(
    failure(`${shared} f x`, { builtins: { f: native("_", () => 1) }, limits: SMALL }).kind,
    "limit",
  );
  for (
    const wrong of ["x + 1", "let [] = x", "let f 1 = 1; let f 2 = 2; f x", "len.a x", "sum [x]"]
  ) {
    const error = failure(shared + wrong, { limits: SMALL });
    assert.equal(error.kind, "eval");
    assert(String(error).length < 1000);
  }
});

Deno.test("each limit is exact at its edge", () => {
  const edges = [
    ["input", '"é"', 4],
    ["output", '"é"', 5],
    ["depth", "[[[1]]]", 3],
    ["depth", "let f x = [x]; f f f 1", 3],
    ["depth", "let f x = x; let g x = f x; let h x = g x; h 1", 3],
  ];
  for (const [limit, source, enough] of edges) {
    assert.notEqual(outcome(source, { limits: { [limit]: enough } }), "!limit", source);
    assert.equal(outcome(source, { limits: { [limit]: enough - 1 } }), "!limit", source);
  }
});

Deno.test("imports share one budget, and nest as calls do", () => {
  const modules = Array.from({ length: 600 }, (_, n) => [`${n}`, `import "${n + 1}" or 0`]);
  const loader = memoryLoader({
    ...Object.fromEntries(modules),
    a: "len range [0, 60000]",
    b: "len range [0, 60000]",
  });
  assert.match(failure('import "0"', { loader }).message, /^depth limit/);
  assert.equal(outcome('import "a"', { loader, limits: { steps: 1e5, input: 50 } }), "60000");
  assert.match(
    failure('import "a" + import "b"', { loader, limits: { steps: 1e5 } }).message,
    /^steps/,
  );
  assert.match(
    failure('import "a" + import "b"', { loader, limits: { input: 50 } }).message,
    /^input/,
  );
});

Deno.test("an import that hit a limit is tried again by a later call", () => {
  const loader = memoryLoader({ outer: 'import "inner"', inner: "len range [0, 60000]" });
  const repl = new Repl({ loader, limits: { steps: 1e5 } });
  repl.evaluate('let f n = len range [0, n] + (import "outer" or 0);');
  assert.throws(() => repl.evaluate("f 60000"), { kind: "limit" });
  assert.equal(repl.evaluate("f 1"), "60001\n");
});

Deno.test("a full host stack is a limit error too", () => {
  for (
    const source of [
      "let f g = g g; f f",
      `let f g = (type T = ${"[".repeat(200)}any where (\\_ -> g g)${"]".repeat(200)};
        ${"[".repeat(200)}1${"]".repeat(200)} # T); f f`,
      "(".repeat(1e5),
      "[".repeat(1e5),
      `from_yaml "${"[".repeat(1e5)}"`,
    ]
  ) {
    assert.match(failure(source, { limits: { depth: Infinity } }).message, /stack is full/);
  }
});

Deno.test("endless input is cut off", async () => {
  const limits = { input: 1e6 };
  let cancelled = false;
  const endless = new ReadableStream({
    pull: (controller) => controller.enqueue(new Uint8Array(4096).fill(32)),
    cancel: () => void (cancelled = true),
  });
  await assert.rejects(fromReader(endless, { limits }), { kind: "limit" });
  assert(cancelled);
  assert.equal(
    outcome('import "/dev/zero" as text or 0', { loader: systemLoader(), limits }),
    "!limit",
  );
  const piped = await run("sh", ["-c", `yes | ${shellLine(["--max-input", "1M", "-"])}`]);
  assert.match(piped.stderr, /more than 1048576 bytes \(--max-input\)/);
});

Deno.test("the command line sets each limit", async () => {
  for (const limit of ["steps", "memory", "depth", "input", "output"]) {
    const { code, stdout, stderr } = await ryan([
      `--max-${limit}=1`,
      "-c",
      "[[n] for n in [1, 2]]",
    ]);
    assert.deepEqual([code, stdout], [1, ""]);
    assert.match(
      stderr,
      new RegExp(`^error: ${limit} limit exceeded.*--max-${limit}.*\n --> <input>:1:`),
    );
  }
});

/** For each built-in, a call whose work grows with its input; or why none does. */
const CONSTANT = "its work does not grow with its argument";
const WORK = {
  len: "len s",
  range: "range [0, n]",
  zip: "zip [xs, xs]",
  enumerate: "enumerate xs",
  all: "all bools",
  any: "any bools",
  sort: "sort xs",
  sort_by: "(sort_by abs) xs",
  group_by: "(group_by trim) texts",
  fold: "(fold [len, 0]) xs",
  reverse: "reverse xs",
  unique: "unique [xs]",
  flatten: "flatten [xs]",
  slice: "(slice [1, null]) xs",
  keys: CONSTANT,
  values: CONSTANT,
  get: "(get xs) 0",
  merge: "merge [d, d]",
  omit: "(omit []) d",
  with_defaults: "(with_defaults Ints) xs",
  fmt: "fmt s",
  split: '(split ",") s',
  join: '(join s) ["", ""]',
  replace: '(replace ["a", s]) "a"',
  starts_with: "(starts_with s) s",
  ends_with: "(ends_with s) s",
  trim: "trim s",
  trim_start: "trim_start s",
  trim_end: "trim_end s",
  lowercase: "lowercase s",
  uppercase: "uppercase s",
  chars: "chars s",
  pad_start: '(pad_start [n, " "]) ""',
  pad_end: '(pad_end [n, " "]) ""',
  indent: '(indent n) "a"',
  sum: "sum xs",
  max: "max xs",
  min: "min xs",
  floor: CONSTANT,
  ceil: CONSTANT,
  round: CONSTANT,
  abs: CONSTANT,
  pow: CONSTANT,
  parse_int: "parse_int s",
  parse_float: "parse_float s",
  to_json: "to_json s",
  from_json: "from_json json",
  to_yaml: "to_yaml s",
  from_yaml: "from_yaml s",
  from_yaml_stream: "from_yaml_stream s",
  base64: "base64 s",
  from_base64: "from_base64 encoded",
  sha256: "sha256 s",
  matches: '(matches "1") s',
  captures: '(captures "[12]") s',
  replace_matches: '(replace_matches ["[12]", ""]) s',
  pick: "(pick []) d",
  set: "(set [[0], 1]) xs",
  update: "(update [[0], abs]) xs",
  unset: "(unset [{}]) xs",
  merge_by: '(merge_by "a") [d, d]',
  // It needs an import, so tests/types/schemas/strategic_merge_test.ts holds it to the meter.
  strategic_merge: CONSTANT,
  merge_patch: "(merge_patch {}) d",
  walk: "(walk (\\x -> x)) xs",
  prune: "prune xs",
  map: "(map abs) xs",
  filter: "(filter (\\b -> b)) bools",
  trim_prefix: "(trim_prefix s) s",
  trim_suffix: "(trim_suffix s) s",
  to_text: "to_text xs",
  fixed: CONSTANT,
  to_json_pretty: "to_json_pretty s",
  to_yaml_stream: "to_yaml_stream xs",
  to_toml: "to_toml d",
  from_toml: "from_toml toml",
  assert: CONSTANT,
  fail: CONSTANT,
  trace: '(trace "") xs',
};
const OPERATOR_WORK = [
  "s + s",
  "xs + xs",
  "d + d",
  "s == s",
  "xs != xs",
  "d == d",
  "s < s",
  "-1 in xs",
  '"a" not in s',
  "s in d",
  "[...xs]",
  "{...d}",
  "[...d]",
  "`${s}`",
  "xs as text",
  "xs # Ints",
  "[0 for _ in xs if false]",
  "d[s] ? 0",
];

Deno.test("a type's default is evaluated once, and a constraint is asked once for each part", () => {
  const labels = [];
  const source = `type P = {p: int = (trace "default") 1} where (\\_ -> (trace "inner") true);
    type T = {a: ?P, b: P = {}} where {min_length: 1} where (\\_ -> (trace "outer") true);
    let _ = (trace "defined") 0;
    {a: {}} |> with_defaults T`;
  const onTrace = (label) => labels.push(label);
  assert.equal(outcome(source, { onTrace }), '{"a":{"p":1},"b":{"p":1}}');
  assert.deepEqual(labels, ["default", "inner", "defined", "inner", "outer"]);
});

Deno.test("a constraint is evaluated once, where it is written", () => {
  const traces = [];
  const source = `let f n: int where ((trace "f") {min: 1}) = n; let _ = (trace "defined") 0;
    let all = [f n for n: int where ((trace "for") {}) in [1, 2]];
    let {a: int where ((trace "let") {min: 1})} = {a: 0}; all`;
  failure(source, { onTrace: (label) => traces.push(label) });
  assert.deepEqual(traces, ["f", "defined", "for", "let"]);
  const short = native("s: text where (\\s -> len s < 3)", () => 1);
  assert.deepEqual(['f "ab"', 'f "abc"'].map((call) => outcome(call, { builtins: { f: short } })), [
    "1",
    "!eval",
  ]);
});

Deno.test("an update costs its path, not the whole value", () => {
  const source = `let x = {big: range [0, 50000], a: {n: 0}};
    (range [0, 1000] |> fold [\\[x, _] -> x |> update [["a", "n"], \\n -> n + 1], x]).a.n`;
  assert.equal(fromStr(source, { limits: { steps: 200_000 } }), 1000);
});

/** Fewer calls, for those whose fixed price is high. */
const CALLS = { [WORK.from_toml]: 300, [WORK.trace]: 1000 };

function inputsOf(n) {
  const xs = Array.from({ length: n }, (_, at) => at);
  const s = "0".repeat(n);
  return {
    n,
    xs,
    s,
    json: `"${s}"`,
    toml: `a = "${s}"`,
    encoded: btoa(s),
    texts: xs.map(String),
    bools: xs.map(() => true),
    d: { ...xs, [s]: 1 },
  };
}

Deno.test("every built-in and operator pays for its work by size", () => {
  assert.deepEqual(
    Object.keys(WORK).sort(),
    [...BUILTINS.keys()].sort(),
    "list a new built-in in WORK",
  );
  for (const call of [...Object.values(WORK), ...OPERATOR_WORK]) {
    if (call === CONSTANT) continue;
    const repeated = (size, times) =>
      outcome(`type Ints = [int]; [0 for _ in range [0, ${times}] if [${call}] == null]`, {
        builtins: inputsOf(size),
        limits: { steps: 400_000 },
      });
    // Neither the large input nor the number of calls is too much by itself.
    assert.equal(repeated(8000, 1), "[]", call);
    assert.equal(repeated(2, CALLS[call] ?? 2000), "[]", call);
    assert.equal(repeated(8000, CALLS[call] ?? 2000), "!limit", call);
  }
});

const times = (count, make) => Array.from({ length: count }, (_, n) => make(n));
const wrapped = (levels, wrap, core) => times(levels, () => 0).reduce(wrap, core);
const HONEST = {
  "100,000 bindings": [
    "let a0 = 0;" + times(1e5, (n) => `let a${n + 1} = a${n} + 1;`).join("\n") + "a100000",
    1e5,
  ],
  "a sum of 100,000 terms": [times(1e5, () => "1").join(" + "), 1e5],
  "100,000 joined texts": [`len (${times(1e5, () => '"ab"').join(" + ")})`, 2e5],
  "100,000 joined lists": [`len (${times(1e5, () => "[1]").join(" + ")})`, 1e5],
  "30,000 joined dicts": [`len (${times(3e4, (n) => `{k${n}: 1}`).join(" + ")})`, 3e4],
  "30,000 stages and steps": [`1${" as int".repeat(3e4)}${" |> abs".repeat(3e4)}`, 1],
  "30,000 clauses": [times(3e4, (n) => `let f ${n} = ${n};`).join("") + "f 29999", 29999],
  "3,000 arms": [
    `let x = 2999; ${times(3000, (n) => `if x == ${n} then ${n} else `).join("")} null`,
    2999,
  ],
  "a million items": ["let r = range [0, 1000000]; max [...r, ...r]", 999999],
  "500 brackets": [`len ${wrapped(250, (inner) => `[{a: ${inner}}]`, "1")}`, 1],
  "500 parentheses": [wrapped(500, (inner) => `(${inner})`, "1"), 1],
  "100 comprehensions": [`len ${wrapped(100, (inner) => `[${inner} for x in [1]]`, "x")}`, 1],
  "100 dict comprehensions": [
    `len ${wrapped(100, (inner) => `{fmt len ${inner}: 1 for x in [1]}`, "[]")}`,
    1,
  ],
  "100 guards": [`len ${wrapped(100, (inner) => `{a: 1 if len ${inner} > 0}`, "[1]")}`, 1],
  "100 blocks": [wrapped(100, (inner) => `let a = ${inner}; a`, "1"), 1],
  "100 guarded calls": [wrapped(100, (inner) => `len [len "a" if ${inner} > 0]`, "1"), 1],
  "100 computed keys": [`len ${wrapped(100, (inner) => `{(fmt len ${inner}): 1}`, "[]")}`, 1],
  "100 defaults": [
    wrapped(100, (inner) => `(let {"a": {b: int = ${inner}}} = {a: {}}; b)`, "1"),
    1,
  ],
  "100 text blocks": [`len ${wrapped(100, (inner) => "```\n${" + inner + "}\n```", "1")}`, 2],
  "80 constraints, each read as a pattern first": [
    `let x: any where (${
      wrapped(80, (inner) =>
        `\\_ -> (let {a: {b: any where (${inner})} | null} = {a: {b: 1}}; true)`, "\\_ -> true")
    }) = 1; x`,
    1,
  ],
  "100 typed fields": [
    `let f ${wrapped(100, (inner) => `{a: ${inner} | null}`, "int")} = 1; f {a: null}`,
    1,
  ],
  "a million calls beside 10,000 bindings": [
    times(1e4, (n) => `let a${n} = ${n};`).join("") +
    "let f x = a1; sum [f n for n in range [0, 1000000]]",
    1e6,
  ],
  "lookups among 100,000 keys": [
    "let d = {fmt n: 1 for n in range [0, 100000]}; sum [d[k] for k in keys d]",
    1e5,
  ],
  "100,000 dicts with different keys": [
    "len [{`k${n}`: n for _ in [0]} for n in range [0, 100000]]",
    1e5,
  ],
  "a failing import in a loop": ['sum [import "none" or 1 for _ in range [0, 1000000]]', 1e6],
};

for (const [name, [source, expected]] of Object.entries(HONEST)) {
  Deno.test(`the default limits allow ${name}`, () => assert.equal(fromStr(source), expected));
}

Deno.test("each workload of the benchmark fits in a tenth of the budget", () => {
  const files = {};
  writeWorkloads((path, text) => files[path] = text, 1);
  const tenths = Object.entries(DEFAULT_LIMITS).map(([name, amount]) => [name, amount / 10]);
  const options = {
    loader: memoryLoader(files),
    limits: Object.fromEntries(tenths),
    compact: false,
  };
  for (const name of ["small", "fleet", "loops", "data", "source", "modules"]) {
    assert.notEqual(outcome(files[`${name}.ryan`], options)[0], "!", name);
  }
});
