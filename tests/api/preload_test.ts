import assert from "node:assert/strict";
import * as api from "../../mod.ts";
import { errorOf, failure, folderWith, outcome } from "../support/harness.ts";

const { filterLoader, fromPath, fromStr, memoryLoader, noImports, overrideLoader, preload } = api;

/** An asynchronous copy of a loader, which lists what it has loaded. */
function delayed(base) {
  const later = (work) => Promise.resolve().then(work);
  const loaded = [];
  return {
    loaded,
    resolve: (path, importer) => later(() => base.resolve(path, importer)),
    load: (name) => (loaded.push(name), later(() => base.load(name))),
  };
}

function everythingFrom(source, options) {
  const warnings = [];
  try {
    return [fromStr(source, { ...options, onWarning: (w) => warnings.push(String(w)) }), warnings];
  } catch (error) {
    return [error.kind, String(error), error.cause];
  }
}

/** Asserts that preloading changes no result, error or warning, and gives the names that it loaded. */
async function loadsOf(source, modules, options = {}) {
  const base = modules.load ? modules : memoryLoader(modules);
  const store = delayed(base);
  const loader = await preload(source, store, options);
  assert.deepEqual(
    everythingFrom(source, { ...options, loader }),
    everythingFrom(source, { ...options, loader: base }),
    source,
  );
  return store.loaded.sort();
}

Deno.test("preload reads every import that might be reached, and looks only into Ryan", async () => {
  const source = `let f _ = import "f.ryan"; // import "comment"
    [if true then 1 else import "else.ryan", import "none" or import "or.ryan", "import \\"text\\"",
     \`\${import "t.txt" as text}\`, import "d.yaml" as yaml, import "env:A", import "j.json"]`;
  const modules = {
    app: {
      "f.ryan": 'import "../lib/deep.ryan"',
      "or.ryan": "2",
      "t.txt": 'import "no"',
      "d.yaml": 'import "no"',
      "j.json": '{"import": "no"}',
    },
    "lib/deep.ryan": `[[${"1, ".repeat(1000)}], {kind: "import"}, import "deeper.ryan"]`,
    "env:A": '[import "env:B", import "app/no" or 0]',
    "env:B": "3",
  };
  assert.deepEqual(await loadsOf(source, modules, { filename: "app/main.ryan" }), [
    ...["d.yaml", "else.ryan", "f.ryan", "j.json", "none", "or.ryan", "t.txt"]
      .map((name) => `app/${name}`),
    ...["env:A", "env:B", "lib/deep.ryan", "lib/deeper.ryan"],
  ]);
});

Deno.test("cycles, diamonds and several formats load a module once", async () => {
  const modules = { a: '[import "c", import "./c"]', b: 'import "c"', c: 'import "a" or 1' };
  const source = '[import "c" as text, import "a", import "b"]';
  assert.deepEqual(await loadsOf(source, modules), ["a", "b", "c"]);
  assert.deepEqual(await loadsOf(modules.a, modules, { filename: "a" }), ["a", "c"]);
});

Deno.test("a module that fails is an error only where it is reached, and the same error", async () => {
  const cause = new Error("the database is down");
  const fail = () => {
    throw cause;
  };
  const contents = { broken: 'import "a" +', number: 1, nothing: null, bytes: Uint8Array.of(255) };
  const base = {
    resolve: (path) => path === "unresolved" ? fail() : path === "nameless" ? 1 : path,
    load: (name) => name === "thrown" ? fail() : contents[name],
  };
  const paths = [...Object.keys(contents), "unresolved", "nameless", "thrown", "absent", "env:X"];
  for (const path of [...paths, "x".repeat(4096), "x".repeat(4097)]) {
    for (const form of ["#", "# or 0", "# as schema", "if true then 1 else #"]) {
      await loadsOf(form.replace("#", `import "${path}"`), base);
    }
  }
  assert.deepEqual(await loadsOf(`import "${"x".repeat(4097)}"`, base), []);
  const loader = await preload('import "thrown"', base);
  assert.equal(failure('import "thrown"', { loader }).cause, cause);
  await loadsOf('import "a" or 1', noImports);
  await loadsOf('import "a" +', base);
  await loadsOf('"\ud800"', base);
});

Deno.test("the files that a schema refers to are read by the rules of references", async () => {
  const json = JSON.stringify;
  const modules = {
    "s/main.json": json({
      $id: "https://own.example/v1/main.json",
      definitions: { inner: { $id: "inner.json", type: "integer" } },
      properties: {
        inner: { $ref: "inner.json" },
        near: { $ref: "sub/near.yaml#/a" },
        own: { $ref: "https://own.example/v1/own" },
        mapped: { $ref: "https://far.example/mapped" },
        meta: { $ref: "http://json-schema.org/draft-07/schema#" },
        nowhere: { $ref: "https://nowhere.example/x.json" },
        variable: { $ref: "./env:KEY" },
        broken: { $ref: "broken" },
        hidden: { $ref: "#/default" },
      },
      default: { $ref: "hidden.json" },
    }),
    "s/sub/near.yaml": "a: {$ref: ../leaf.json}\nb: {$ref: ../main.json}",
    "s/own.json": json({ type: "integer" }),
    "s/leaf.json": json({ type: "integer" }),
    "s/hidden.json": json({ type: "integer" }),
    "s/broken": "{",
    "far/mapped.json": json({ $ref: "next.json" }),
    "far/next.json": json({ type: "integer" }),
  };
  const type = 'import "s/main.json#" as schema {refs: {"https://far.example/": "far/"}}';
  for (const key of Object.keys(JSON.parse(modules["s/main.json"]).properties)) {
    for (const value of ["1", '"a"']) {
      const loaded = await loadsOf(`let T = ${type}; let x: T = {${key}: ${value}}; x`, modules);
      const absent = ["far/mapped", "s/env:KEY", "s/env:KEY.json", "s/own"];
      assert.deepEqual(loaded, [...Object.keys(modules), ...absent].sort());
    }
  }
  assert.deepEqual(await loadsOf('import "s/main.json" as json', modules), ["s/main.json"]);
  const fromVariable = { "env:S": json({ $ref: "a.json" }), "a.json": "{}" };
  const source = 'let T = import "env:S" as schema; let x: T = 1; x';
  assert.deepEqual(await loadsOf(source, fromVariable), ["env:S"]);
});

Deno.test("a schema file is searched under each URL that it may get", async () => {
  const modules = {
    "main.json":
      '{"properties": {"a": {"$ref": "https://x/both.json"}, "b": {"$ref": "both.json"}}}',
    "both.json": '{"$ref": "sub/leaf.json"}',
    "sub/leaf.json": '{"const": 1}',
    "other/leaf.json": '{"const": 2}',
  };
  const type = 'import "main.json" as schema {refs: {"https://x/": "", "https://x/sub/": "other"}}';
  for (const value of ["{a: 2}", "{b: 1}"]) {
    const loaded = await loadsOf(`let T = ${type}; let x: T = ${value}; x`, modules);
    assert.deepEqual(loaded, Object.keys(modules).sort());
  }
});

Deno.test("the files that a Kubernetes document refers to are read too", async () => {
  const definitions = { "a.B": { properties: { n: { $ref: "n.json" } } }, "a.C": { $ref: "#/x" } };
  const modules = {
    "k.json": JSON.stringify({ swagger: "2.0", definitions }),
    "n.json": '{"const": 1}',
  };
  for (const value of [1, 2]) {
    const source = `let k = import "k.json" as kubernetes; let b: k.B = {n: ${value}}; b`;
    assert.deepEqual(await loadsOf(source, modules), ["k.json", "n.json"]);
    assert.equal(
      outcome(source, { loader: memoryLoader(modules) }),
      value === 1 ? '{"n":1}' : "!eval",
    );
  }
});

const importsOf = (count) => `[${Array.from({ length: count }, (_, n) => `import "${n}"`)}]`;

Deno.test("sixteen loads run at a time", async () => {
  let [running, most] = [0, 0];
  async function load(name) {
    most = Math.max(most, ++running);
    await new Promise((resolve) => setTimeout(resolve));
    running--;
    return name;
  }
  const loader = await preload(importsOf(50), { resolve: String, load });
  assert.deepEqual([most, fromStr(importsOf(50), { loader }).length], [16, 50]);
});

/** Each module imports two that no other does. */
const ENDLESS = {
  resolve: String,
  load: (n) => `\\_ -> [import "${2 * n}", import "${2 * n + 1}"]`,
};

Deno.test("an endless supply of modules stops at 10,000, or at a limit", async () => {
  const counts = [];
  for (const limits of [{}, { input: 2000 }, { steps: 5000 }, { memory: 100_000 }]) {
    const store = delayed(ENDLESS);
    const loader = await preload('import "1"', store, { limits });
    counts.push(store.loaded.length);
    assert.equal(outcome('let f = import "1"; len (f 0)', { loader }), "2");
    const source = 'range [0, 20] |> fold [\\[f, _] -> (f 0)[0], import "1"]';
    const { kind, message } = failure(source, { loader });
    assert.equal(kind, "limit", message);
    assert.match(message, new RegExp(Object.keys(limits)[0] ?? "at most 10000 modules"));
  }
  assert.equal(counts[0], 10_000);
  assert(counts.slice(1).every((count) => count < 200), String(counts));
});

Deno.test("no more than 250,000 imports are followed", async () => {
  const source = `[${'import "a",'.repeat(250_000)} \\_ -> import "b"]`;
  const store = delayed(memoryLoader({ a: "1", b: "2" }));
  const loader = await preload(source, store);
  assert.deepEqual(store.loaded, ["a"]);
  assert.match(failure('import "b"', { loader }).message, /at most 250000/);
});

Deno.test("an endless supply of schemas stops too", async () => {
  const store = delayed({ resolve: String, load: (n) => `{"items": {"$ref": "${+n + 1}"}}` });
  await preload('import "0" as schema', store, { limits: { steps: 20_000 } });
  assert(store.loaded.length > 10 && store.loaded.length < 1000, String(store.loaded.length));
});

Deno.test("no load starts past the input limit, and no default hides an unread module", async () => {
  const source = '[import "a" as text, import "b" as text, import "c" as text or ""]';
  const loaded = [];
  const load = (name) => (loaded.push(name), "é".repeat(30));
  const limits = { input: source.length + 100 };
  const loader = await preload(source, { resolve: String, load }, { limits });
  assert.deepEqual(loaded, ["a", "b"]);
  const { kind, column } = failure(source, { loader });
  assert.deepEqual([kind, column], ["limit", source.indexOf('import "c"') + 1]);
  assert.match(failure('import "other" or 1', { loader }).message, /has not read this module/);
});

Deno.test("a file that was cut short at the input limit is never served", async () => {
  using folder = folderWith({ "big.txt": "x".repeat(1 << 20) });
  const source = `import "${folder.path("big.txt")}" as text`;
  const loader = await preload(source, api.systemLoader(), { limits: { input: 1000 } });
  assert.equal(outcome(source, { loader }), "!limit");
});

Deno.test("a signal rejects with its reason, and starts no more loads", async () => {
  const reason = new Error("too late");
  const isReason = (error) => error === reason;
  await assert.rejects(preload("1", noImports, { signal: AbortSignal.abort(reason) }), isReason);
  for (const base of [ENDLESS, { resolve: String, load: () => new Promise(() => {}) }]) {
    const [controller, store] = [new AbortController(), delayed(base)];
    setTimeout(() => controller.abort(reason));
    await assert.rejects(preload('import "1"', store, { signal: controller.signal }), isReason);
    const count = store.loaded.length;
    await new Promise((resolve) => setTimeout(resolve));
    assert(store.loaded.length === count && count < 10_000);
  }
});

Deno.test("the preloaded loader serves fromPath, and can be wrapped", async () => {
  const source = '[import "a.ryan", import "env:N" or 0]';
  const base = memoryLoader({ "app/a.ryan": "1" });
  const filename = "app/main.ryan";
  for (const store of [delayed(base), { ...delayed(base), resolve: base.resolve }]) {
    const loader = await preload(source, store, { filename });
    const through = (loader) => outcome(source, { filename, loader });
    assert.deepEqual(fromPath(filename, { loader }), [1, 0]);
    assert.deepEqual(fromPath(`./${filename}`, { loader }), [1, 0]);
    assert.equal(errorOf(() => fromPath("other.ryan", { loader })).kind, "limit");
    const overrides = { "app/a.ryan": "2", "env:N": "3", "env:UNUSED": null };
    assert.equal(through(overrideLoader(loader, overrides)), "[2,3]");
    assert.equal(through(overrideLoader(loader, { "./app/a.ryan": null })), "!import");
    assert.equal(through(filterLoader(loader, (name) => name !== "env:N")), "[1,0]");
    assert.equal(through(filterLoader(loader, () => false)), "!import");
    assert.equal(store.loaded.length, 2);
  }
});

Deno.test("a compiled program imports from the preloaded loader in any call", async () => {
  const source = '\\n -> if n == 0 then import "a" else import "broken"';
  const store = delayed(memoryLoader({ a: 'import "b"', b: "1", broken: "[" }));
  const call = api.compile(source, { loader: await preload(source, store) });
  for (let round = 0; round < 2; round++) {
    assert.equal(call(0), 1);
    assert.throws(() => call(1), { kind: "syntax", file: "broken" });
  }
  assert.equal(store.loaded.length, 3);
});

Deno.test("a mistake in preload's arguments is a TypeError", async () => {
  const mistakes = [
    [[1, noImports], /must be a string/],
    [["1"], /needs a loader/],
    [["1", { load() {} }], /needs a loader/],
    [["1", noImports, { limit: {} }], /did you mean "limits"/],
    [["1", noImports, { builtins: {} }], /no option "builtins"/],
    [["1", noImports, { limits: { step: 1 } }], /no limit named/],
    [["1", noImports, { filename: 1 }], /filename/],
    [["1", noImports, { signal: new AbortController() }], /AbortSignal/],
  ];
  for (const [args, message] of mistakes) {
    await assert.rejects(preload(...args), { name: "TypeError", message });
  }
});
