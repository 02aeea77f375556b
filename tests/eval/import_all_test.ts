import assert from "node:assert/strict";
import { check, format, parse } from "../../lib/tools/syntax.ts";
import {
  compile,
  filterLoader,
  fromStr,
  memoryLoader,
  noImports,
  overrideLoader,
  preload,
} from "../../mod.ts";
import { errorOf, failure, outcome } from "../support/harness.ts";
import { GLOB_RUNAWAYS } from "../support/runaways.ts";

const loader = memoryLoader({
  "main.ryan": "0",
  "env:A": "1",
  "npm:x.ryan": "8",
  apps: { "b.ryan": "2", "a.ryan": "1", ".c.ryan": "3", d: { "e.ryan": "4" }, "f.txt": "5" },
  "apps/node_modules/g.ryan": "6",
  "apps/.git/h.ryan": "7",
  empty: {},
  odd: { "😀": "1", "～": "2", "[a]?": "3", "aba": "4" },
  broken: { "a.ryan": "1", "b.ryan": "{,," },
  needy: { "a.ryan": 'import "absent.ryan"' },
  data: { "a.yaml": "x: 1\nport: yes", "b.yaml": "port: 2" },
  schemas: {
    "a#.json": '{"$defs": {"n": {"type": "integer"}}}',
    "b.yaml": "$defs: {n: {type: string}}",
  },
});
const options = { loader, filename: "main.ryan" };

const CASES = {
  'import all "apps/*.ryan"': '{"a.ryan":1,"b.ryan":2}',
  'import all "/apps/**/*.ryan"': '{"a.ryan":1,"b.ryan":2,"d/e.ryan":4}',
  'import all "apps/**/**"': '{"a.ryan":1,"b.ryan":2,"d/e.ryan":4,"f.txt":5}',
  'import all "*/d/e.ryan"': '{"apps/d/e.ryan":4}',
  'import all "ap*/node_modules/*"': '{"apps/node_modules/g.ryan":6}',
  'import all "apps/.*"': '{".c.ryan":3}',
  'import all "apps/a.ryan"': '{"a.ryan":1}',
  'import all "*"': '{"npm:x.ryan":8}',
  'import all "odd/*"': '{"[a]?":3,"aba":4,"～":2,"😀":1}',
  'import all "odd/[a]?*"': '{"[a]?":3}',
  'import all "odd/ab*ba"': "{}",
  'import all "empty/*" or 1': "{}",
  'import all "absent/*" or 1': "1",
  'import all "absent/*"': "!import",
  'import all "broken/*" or 1': "!syntax",
  'import all "needy/*" or 1': "!import",
  'import all "env:*" or 1': "!import",
  'import all "apps/"': "!import",
  'import all "*/../*"': "!import",
  'import all "apps/*.txt" as text': '{"f.txt":"5"}',
  'import all "data/a*" as yaml {version: "1.1"}': '{"a.yaml":{"x":1,"port":true}}',
  'let s = import all "schemas/*#/$defs/n" as schema; let a = s["a#.json"]; let b = s["b.yaml"]; [1 # a, 1 # b]':
    "[true,false]",
  'import all "apps/*.{ryan,txt}"': '{"a.ryan":1,"b.ryan":2,"f.txt":5}',
  'import all "apps/{a,*,{b,.c}}.ryan"': '{".c.ryan":3,"a.ryan":1,"b.ryan":2}',
  'import all "{apps/d,odd}/{e.ryan,aba}"': '{"apps/d/e.ryan":4,"odd/aba":4}',
  'import all "apps/{,d/}{a,e}.ryan"': '{"a.ryan":1,"d/e.ryan":4}',
  'import all "apps/{**/e,a}.ryan"': '{"a.ryan":1,"d/e.ryan":4}',
  'import all "apps/{a.ryan,b.ryan"': "{}",
  'import all "apps/{..,d}/*"': "!import",
  "let all = 1; all": "1",
  'import allx "apps/*"': "!syntax",
};

Deno.test("import all gives the modules that match", () => {
  for (const [source, expected] of Object.entries(CASES)) {
    assert.equal(outcome(source, options), expected, source);
  }
  assert.equal(outcome('import all "apps/*" or 1', { strict: true }), "1");
  assert.match(failure('import "apps/*.ryan"', options).help, /write `import all`/);
});

Deno.test("syntax that is no wildcard gets a notice and a warning, unless it is in a name", () => {
  const cases = {
    '"apps/?.ryan"': /`\?` is no wildcard/,
    '"apps/[ab].ryan"': /`\[ab\]` is no wildcard/,
    '"apps/*.{ryan}"': /`\{ryan\}` is no wildcard/,
    '"apps/*.{txt, ryan}"': /` ryan` is no wildcard/,
    '"apps/@(a|b).ryan"': /is no wildcard/,
    '"apps/**.ryan"': /only as a whole name/,
    '"app?/*.ryan" or {}': /`\?` is no wildcard/,
    '"odd/[a]?"': /^$/,
    '"apps/{**,d}/*.ryan"': /^$/,
    '"{apps,absent}/*.ryan" or {}': /^$/,
    '"*/{d,absent}/*.ryan"': /^$/,
  };
  const noticesOf = (source) => {
    const notices = [];
    fromStr(source, { ...options, onNotice: ({ message }) => notices.push(message) });
    return notices.join("\n");
  };
  for (const [glob, expected] of Object.entries(cases)) {
    const source = `import all ${glob}`;
    assert.match(noticesOf(source), expected, glob);
    assert.equal(check(source, options).map(({ message }) => message).join(), noticesOf(source));
  }
  assert.equal(check('import all "a?"')[0].rule, "glob-syntax");
  assert.match(noticesOf('import all "{apps,infar}/*.ryan"'), /folder "infar", which is not there/);
});

Deno.test("a wrong value is reported in its own file, and a broken module by its name", () => {
  const source = 'let all: {"a.yaml": {port: int, ..}, ..} = import all "data/*" as yaml; all';
  const [{ file, line }] = failure(source, options).problems;
  assert.deepEqual([file, line], ["data/a.yaml", 2]);
  assert.equal(failure('import all "broken/*"', options).file, "broken/b.ryan");
});

Deno.test("onImport hears of each folder and module once", () => {
  const heard = [];
  fromStr('[import all "apps/**/*.ryan", import all "apps/a*", import all "no/*" or 0]', {
    ...options,
    onImport: (name) => heard.push(name),
  });
  assert.deepEqual(heard, ["apps", "apps/d", "apps/a.ryan", "apps/b.ryan", "apps/d/e.ryan", "no"]);
});

Deno.test("a compiled program lists a folder once, and traces a failure in any call", () => {
  let listings = 0;
  const counting = { ...loader, list: (folder) => (listings++, loader.list(folder)) };
  const port = compile(
    '\\name -> (let {port: int, ..} = (import all "data/*" as yaml)[name]; port)',
    { loader: counting },
  );
  assert.equal(port("b.yaml"), 2);
  for (const _ of [1, 2]) {
    assert.equal(errorOf(() => port("a.yaml")).problems[0].file, "data/a.yaml");
  }
  assert.equal(listings, 1);
});

Deno.test("wrappers list what they would load", () => {
  const keysBy = (loader) => fromStr('keys (import all "apps/**/*.ryan")', { loader });
  assert.deepEqual(keysBy(filterLoader(loader, (name) => /[ae]\.ryan$/.test(name))), [
    "a.ryan",
    "d/e.ryan",
  ]);
  const overrides = { "apps/a.ryan": null, "apps/b.ryan": "0", "apps/new/z.ryan": "0" };
  assert.deepEqual(keysBy(overrideLoader(loader, overrides)), ["b.ryan", "d/e.ryan", "new/z.ryan"]);
  assert.deepEqual(keysBy(overrideLoader(noImports, overrides)), ["b.ryan", "new/z.ryan"]);
});

Deno.test("no default hides a loader that cannot list", () => {
  const messageBy = (list) =>
    failure('import all "a/*" or 1', { loader: { ...loader, list } }).message;
  assert.match(messageBy(undefined), /cannot list folders/);
  assert.match(messageBy(() => Promise.resolve([])), /preload/);
  assert.match(messageBy(() => [{ name: "../x", kind: "file" }]), /not a path/);
  assert.match(messageBy(() => [{ name: "x", kind: "link" }]), /`kind`/);
});

Deno.test("entries and matching are paid for", () => {
  const limits = { steps: 200_000 };
  const endless = { ...loader, list: () => ["a", "b"].map((name) => ({ name, kind: "folder" })) };
  assert.equal(outcome('import all "**/x"', { loader: endless, limits }), "!limit");
  const entries = Array.from({ length: 10_000 }, (_, n) => ({ name: `${n}`, kind: "file" }));
  const wide = { ...loader, list: () => entries };
  assert.equal(outcome('import all "x*"', { loader: wide, limits }), "!limit");
  const names = Array.from({ length: 100 }, (_, n) => [`0/${"a".repeat(200)}${n}`, "1"]);
  const long = memoryLoader(Object.fromEntries(names));
  for (const glob of Object.values(GLOB_RUNAWAYS)) {
    const source = `[${`import all "${glob}",`.repeat(20)}]`;
    assert.equal(outcome(source, { loader: long, limits }), "!limit", glob);
  }
});

Deno.test("the syntax tools know import all", () => {
  assert.equal(parse('import all "*"').result.all, true);
  assert(!("all" in parse('import "a"').result));
  assert.equal(format('import   all"*"  as yaml or{}'), 'import all "*" as yaml or {}\n');
  const source =
    '[import all "apps/*", import all "no/*" or 1, import all "no/*", import all "env:*"]';
  assert.deepEqual(check(source, options).map(({ message }) => message), [
    'cannot import all "no/*": there is no such folder',
    'cannot import all "env:*": variables cannot be listed',
  ]);
});

Deno.test("preload lists folders, and gives what the loader itself would", async () => {
  const later = Object.fromEntries(
    ["resolve", "load", "list"].map((
      name,
    ) => [name, (...given) => Promise.resolve(loader[name](...given))]),
  );
  for (const [source, expected] of Object.entries(CASES)) {
    const preloaded = await preload(source, later, { filename: options.filename });
    assert.equal(outcome(source, { ...options, loader: preloaded }), expected, source);
  }
  const source = 'import all "**/x"';
  const list = () => Promise.resolve(["a", "b"].map((name) => ({ name, kind: "folder" })));
  const endless = await preload(source, { ...loader, list }, { limits: { steps: 100_000 } });
  assert.equal(outcome(source, { loader: endless }), "!limit");
});

Deno.test("each match is paid for, and a path that is too long is refused", () => {
  const files = Object.fromEntries(Array.from({ length: 100 }, (_, n) => [`${n}`, "1"]));
  const many = { loader: memoryLoader(files), limits: { memory: 3e6 } };
  assert.equal(outcome(`len [${'import all "*",'.repeat(10)}]`, many), "10");
  assert.equal(outcome(`len [${'import all "*",'.repeat(60)}]`, many), "!limit");
  assert.match(failure(`import "${"a".repeat(5000)}"`, options).message, /the path is too long/);
});
