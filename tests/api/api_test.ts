import assert from "node:assert/strict";
import { pathToFileURL } from "node:url";
import { z } from "zod";
import * as api from "../../mod.ts";
import { errorOf, failure, folderWith, outcome } from "../support/harness.ts";

const {
  filterLoader,
  fromPath,
  fromReader,
  fromStr,
  memoryLoader,
  native,
  noImports,
  overrideLoader,
  render,
  systemLoader,
} = api;

Deno.test("the exports are exactly these", () => {
  assert.deepEqual(
    Object.keys(api).join(" "),
    "RyanError compile filterLoader fromPath fromReader fromStr memoryLoader native noImports " +
      "overrideLoader preload render systemLoader",
  );
});

Deno.test("data is fresh, exact and plain", () => {
  const data = fromStr('let x = [1]; {a: x, b: x, "__proto__": {c: 9007199254740993}, d: 2.0}');
  assert.notEqual(data.a, data.b);
  assert.equal(Object.getPrototypeOf(data), Object.prototype);
  assert.deepEqual(Object.getOwnPropertyDescriptor(data, "__proto__").value, {
    c: 9007199254740993n,
  });
  assert.equal(data.d, 2);
  assert.equal(failure("{a: [1 / 0]}").message, "the result cannot hold the float NaN at .a[0]");
});

Deno.test("fromPath takes a path or a URL, and imports from beside the file", () => {
  using folder = folderWith({
    "a #1 é%20/main.ryan": 'import "b.ryan" or 0',
    "a #1 é%20/b.ryan": "1",
  });
  const path = folder.path("a #1 é%20/main.ryan");
  assert.equal(fromPath(path), 1);
  assert.equal(fromPath(pathToFileURL(path)), 1);
  assert.equal(fromPath(path, { loader: noImports }), 0);
  assert.equal(fromPath("m.ryan", { loader: memoryLoader({ "m.ryan": "2" }) }), 2);
  for (const wrong of [folder.path("none.ryan"), folder.root, "env:HOME", new URL("data:,1")]) {
    const { kind, line, column } = errorOf(() => fromPath(wrong));
    assert.deepEqual([kind, line, column], ["import", 1, 1]);
  }
});

Deno.test("fromReader joins chunks, and reports a broken stream", async () => {
  const bytes = [...new TextEncoder().encode('"é😀"')].map((byte) => Uint8Array.of(byte));
  assert.equal(await fromReader(ReadableStream.from(bytes)), "é😀");
  const cause = new Error("reset");
  const broken = new ReadableStream({ pull: (controller) => controller.error(cause) });
  await assert.rejects(fromReader(broken), { name: "RyanError", kind: "import", cause });
});

Deno.test("only fromPath imports by default", async () => {
  assert.equal(failure('import "deno.json"').kind, "import");
  assert.equal(outcome('import "deno.json"'), "!import");
  await assert.rejects(fromReader(new Blob(['import "deno.json"']).stream()), { kind: "import" });
});

Deno.test("builtins are added, replaced and removed, in every module", () => {
  const loader = memoryLoader({ "a.ryan": "[stage, len]" });
  const builtins = { stage: { ratio: 0.5, id: 5n }, len: null, sum: undefined };
  assert.equal(outcome('import "a.ryan"', { loader, builtins }), '[{"ratio":0.5,"id":5},null]');
  assert.equal(failure("sum []", { builtins }).message, "unknown name `sum`");
});

Deno.test("a native function sees only arguments that match its pattern", () => {
  const seen = [];
  const add = native("[a: int, b: int]", (pair) => seen.push(pair) && pair[0] + pair[1]);
  assert.equal(fromStr("add [1, 2]", { builtins: { add } }), 3);
  const { message } = failure('add [1, "2"]', { builtins: { add } });
  assert.equal(message, 'wrong argument for `add`: [1]: expected int, got text "2"');
  assert.deepEqual(seen, [[1, 2]]);
  assert.equal(errorOf(() => native("[a", () => null)).kind, "syntax");
  assert.match(errorOf(() => native("a: Port", () => null)).message, /unknown name `Port`/);
});

Deno.test("each module is loaded once per format and evaluation", () => {
  const loads = [];
  const base = memoryLoader({ "d/a.ryan": "1" });
  const loader = { resolve: base.resolve, load: (name) => loads.push(name) && base.load(name) };
  const source = '[import "d/a.ryan", import "d/../d/./a.ryan", import "d/a.ryan" as text]';
  assert.deepEqual(fromStr(source, { loader }), [1, 1, "1"]);
  assert.equal(loads.length, 2);
  fromStr(source, { loader });
  assert.equal(loads.length, 4);
});

Deno.test("overrideLoader and filterLoader judge the resolved name", () => {
  const base = memoryLoader({ "a.ryan": "1", "b.ryan": "2" });
  const overridden = overrideLoader(base, { "./a.ryan": "10", "b.ryan": null, "c.ryan": "" });
  assert.equal(
    outcome('[import "x/../a.ryan", import "c.ryan"]', { loader: overridden }),
    "[10,null]",
  );
  assert.equal(outcome('import "./b.ryan"', { loader: overridden }), "!import");
  const filtered = filterLoader(base, (name) => name !== "b.ryan");
  assert.equal(outcome('[import "a.ryan", import "./b.ryan" or 0]', { loader: filtered }), "[1,0]");
  assert.equal(
    outcome('import "a.ryan"', { loader: filterLoader(base, () => Promise.resolve(false)) }),
    "!import",
  );
});

Deno.test("an error keeps the kind and place that it has in an imported module", () => {
  const loader = memoryLoader({ "lib/a.ryan": "let f x =\r\n  x.b;\r\nf {}" });
  const error = failure('\n [import "lib/a.ryan"]', { loader, filename: "main.ryan" });
  assert.deepEqual([error.kind, error.file, error.line, error.column], [
    "eval",
    "lib/a.ryan",
    2,
    5,
  ]);
  assert.deepEqual(error.frames, [
    { action: "in the call to `f`", file: "lib/a.ryan", line: 3, column: 1 },
    { action: 'in the import of "lib/a.ryan"', file: "main.ryan", line: 2, column: 3 },
  ]);
  assert.match(error.stack, /^RyanError: no key "b" in this dict\n --> lib\/a\.ryan:2:5\n/);
});

Deno.test("onTrace hears each trace", () => {
  const traces = [];
  const onTrace = (...trace) => traces.push(trace);
  assert.deepEqual(fromStr('[x |> trace "x" for x in [1.5, "a"]]', { onTrace }), [1.5, "a"]);
  assert.deepEqual(traces, [["x", "1.5"], ["x", '"a"']]);
});

Deno.test("a schema gives the result, or each problem with its path", () => {
  const schema = z.object({
    name: z.string().default("x"),
    ports: z.array(z.number()),
    on: z.boolean(),
  });
  assert.deepEqual(fromStr("{ports: [1], on: true}", { schema }), {
    name: "x",
    ports: [1],
    on: true,
  });
  const error = failure('{\n  ports: [1, "2"],\n}', { schema });
  assert.deepEqual([error.kind, error.line, error.column], ["output", 2, 14]);
  assert.match(error.message, /\.ports\[1\]: .*expected number.*; \.on: .*expected boolean/);
  const many = String(failure("range [0, 9]", { schema: z.array(z.string()) }));
  for (let at = 0; at < 9; at++) assert(many.includes(`[${at}]: `));
  const later = z.number().refine(() => Promise.resolve(true));
  assert.match(failure("1", { schema: later }).message, /asynchronous/);
});

Deno.test("the host's own mistakes are TypeErrors", () => {
  for (const limits of [{ steps: NaN }, { steps: -1 }, { steps: "9" }, { step: 9 }]) {
    assert.throws(() => fromStr("1", { limits }), TypeError);
  }
  assert.throws(() => render("1", { format: "xml" }), TypeError);
  assert.throws(() => fromStr(new Uint8Array()), TypeError);
  assert.throws(() => api.systemLoader({ read: "." }), TypeError);
});

Deno.test("a near miss of an option's name is a TypeError, and other keys are ignored", async () => {
  const misses = {
    limit: "limits",
    fileName: "filename",
    builtin: "builtins",
    laoder: "loader",
    on_trace: "onTrace",
    onWarn: "onWarning",
  };
  for (const [key, meant] of Object.entries(misses)) {
    const error = { name: "TypeError", message: new RegExp(`"${key}"; did you mean "${meant}"`) };
    for (const call of [fromStr, fromPath, render]) {
      assert.throws(() => call("1", { [key]: {} }), error);
    }
    await assert.rejects(fromReader(new Response("1").body, { [key]: {} }), error);
  }
  assert.throws(() => render("1", { sort_keys: true }), TypeError);
  assert.throws(() => systemLoader({ reads: ["."] }), TypeError);
  assert.throws(() => fromStr("1", { shema: {} }), TypeError);
  assert.equal(fromStr("1", { logger: 1, header: "", headers: {}, file: "", tenant: 1 }), 1);
  assert.equal(render("1", { logger: 1, schema: undefined }), "1\n");
});

Deno.test("fromPath tells the console what nobody else hears", () => {
  using folder = folderWith({ "main.ryan": '[import "env:PATH" as text or "", 0644]' });
  const loader = api.systemLoader({ read: [folder.root] });
  const { warn } = console;
  const told = [];
  console.warn = (report) => told.push(report.split(":")[0]);
  try {
    fromPath(folder.path("main.ryan"), { loader });
    fromPath(folder.path("main.ryan"), { loader, onWarning() {}, onNotice() {} });
    fromStr("0644");
  } finally {
    console.warn = warn;
  }
  assert.deepEqual(told, ["warning", "notice"]);
});

Deno.test("memoryLoader takes folders, and its top is the root", () => {
  const loader = memoryLoader({
    lib: { "a.ryan": 'import "deep/b.ryan" + import "/c.ryan"', deep: { "b.ryan": "1" } },
    "c.ryan": "2",
    "/c.ryan": "4",
    "/d.ryan": "8",
    "env:KEY": "16",
  });
  const source = '[import "/lib/a.ryan", import "c.ryan", import "d.ryan", import "/env:KEY" or 0]';
  assert.deepEqual(fromStr(source, { loader }), [5, 2, 8, 0]);
  const filtered = filterLoader(loader, (name) => !name.startsWith("lib/"));
  assert.equal(outcome('import "/lib/deep/b.ryan"', { loader: filtered }), "!import");
});
