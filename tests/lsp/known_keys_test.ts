import assert from "node:assert/strict";
import { assertCompletions, startEditor } from "../support/editor.ts";

const FILES = {
  "lib.ryan": `type Tls = {port: int, on?: bool};
type Service = {
    /// A DNS label.
    name: text,
    tls: Tls,
    replicas: int = 2,
};
/// Makes a service.
let service name: text = {name, tls: {port: 443}};
{Service, service, version: 3, more: {Tls}}`,
  "again.ryan": 'let {service, ..} = import "lib.ryan";\n{service}',
  "values.yaml": "db:\n  host: h\n  max-age: 3\nusers:\n  - id: 1\n",
  "app.json": `{"type": "object", "properties": {
  "level": {"enum": ["a", "b"], "description": "How loud."}}}`,
  "apps/a.ryan": "{own: 1}",
  'apps/"b".ryan': "{own: 2}",
  ".hidden": "",
};

const PRELUDE = `let lib = import "lib.ryan"; let {Service, ..} = lib;
let v = import "values.yaml" as yaml; let App = import "app.json" as schema;\n`;

function assertLabels(offers, isWanted = () => true) {
  return assertCompletions(FILES, PRELUDE, offers, isWanted);
}

Deno.test("a dot offers the keys of any value whose shape is known", () =>
  assertLabels({
    "let f s: Service = s.‸": "name tls replicas",
    "let f {tls: lib.more.Tls} = tls.‸; f": "port on",
    "let f all: [Service] = [s.tls.‸ for s in all]; f": "port on",
    "let f all: {Service} = [s.‸ for [_, s] in all]; f": "name tls replicas",
    "let f a: App = a.‸": "level",
    "v.‸": "db users",
    "v.db.‸": "host",
    "v.users[0].‸": "id",
    "v.users |> map (\\u -> u.‸)": "id",
    '(lib.service "a").tls.‸': "port",
    "(if v.db.host == 1 then {a: 1} else {b: 2}).‸": "a b",
    "(merge [v, {db: {user: 1}}]).db.‸": "host user",
    '[a.‸ for a in values (import all "apps/*.ryan")]': "own",
    "`${v.db.‸": "host",
    "let f s = s.‸": "",
    '(import "env:V" as json).‸': "",
  }));

Deno.test("keys are offered in a type, in a pattern and in an index", () =>
  assertLabels({
    "let s: lib.‸": "Service more",
    "type T = {a: [lib.more.‸]}; T": "Tls",
    "1 # lib.‸": "Service more",
    "let {‸} = lib; 1": "Service service version more",
    "let {version, s‸, ..} = lib; 1": "Service service more",
    "let {db: {‸}, ..} = v; 1": 'host "max-age"',
    "[1 for {‸} in v.users]": "id",
    "let f {‸} = 1; f": "",
    'v.db["‸"]': '"host" "max-age"',
  }));

Deno.test("a dict that meets its type further on has its keys completed too", () =>
  assertLabels({
    "let tls = {‸}; let s: Service = {tls}; s": "port on",
    "let tls = {on: ‸}; let s: [Service] = [{...{tls}}]; s": "true false",
    "let make name = {name, ‸}; let s: Service = make 1; s": "tls replicas",
    "let f s: Service = 1; [{tls: {‸}}] |> map f": "port on",
    "let own = {‸}; let a: App = merge [{}, own]; a": "level",
    "let own = {‸}; let s: Service = {name: 1}; [own, s]": "",
  }, (item) => item.textEdit));

Deno.test("a key is offered with its type and its description", async () => {
  await using editor = await startEditor(FILES);
  const shown = async (text) =>
    (await editor.ask("completion", PRELUDE + text))
      .map(({ detail, documentation }) => [detail, documentation?.value ?? []].flat().join(" - "));
  assert.deepEqual(await shown("let f s: Service = s.‸"), [
    "text - A DNS label.",
    "Tls",
    "int = 2 (optional)",
  ]);
  assert.deepEqual(await shown("let f a: App = a.‸"), ['"a" | "b" (optional) - How loud.']);
  assert.deepEqual(await shown('let f x: {kind: "a"} | {kind: "b", n: int} = x.‸'), [
    '"a" | "b"',
    "int",
  ]);
  assert.deepEqual(await shown("(if v == 1 then {a: 1} else {a: null}).‸"), ["int | null"]);
  assert.deepEqual(await shown("lib.‸"), [
    "type",
    "function - Makes a service.",
    "int",
    "{Tls: type}",
  ]);
});

Deno.test("hover shows the type and the description of a key or a variable", async () => {
  await using editor = await startEditor(FILES);
  const hovers = {
    "let f s: Service = s.n‸ame": "name: text | A DNS label.",
    "let f s: Service = {...s}.n‸ame": "name: text | A DNS label.",
    "let f a: App = a.l‸evel": 'level?: "a" | "b" | How loud.',
    'v.db["max‸-age"]': '"max-age": int | Value: | 3',
    "lib.s‸ervice": "let service name: text = … | Makes a service.",
    '(import "again.ryan").s‸ervice': "let service name: text = … | Makes a service.",
    "lib.v‸ersion": "version: 3 | Type: | int",
    "[‸u for u in v.users]": "for u in v.users | Type: | {id: int}",
    "let f s: Service = let {n‸ame, ..} = s; 1": "let {name, ..} = s | A DNS label. | Type: | text",
  };
  for (const [text, expected] of Object.entries(hovers)) {
    const { value } = (await editor.ask("hover", PRELUDE + text)).contents;
    assert.equal(value.replaceAll("\n\n", " | ").replace(/```ryan\n|\n```/g, ""), expected);
  }
});

Deno.test("a key leads to where it is declared or written", async () => {
  await using editor = await startEditor(FILES);
  const targets = {
    "let f s: Service = s.tls.p‸ort": "lib.ryan 0:12",
    "let s: lib.S‸ervice = 1": "lib.ryan 1:5",
    "let f a: App = a.l‸evel": "app.json 1:2",
    "[u.i‸d for u in v.users]": "values.yaml 4:4",
    'v["d‸b"]': "values.yaml 0:0",
    "let {d‸b, ..} = v; 1": "values.yaml 0:0",
    "let {db, ..} = v; d‸b": "values.yaml 0:0",
    "let {a} = {a: 1}; ‸a": "main.ryan 2:5",
    "let {‸a} = {a: 1}; a": "main.ryan 2:11",
    '(lib.service "a").t‸ls': "lib.ryan 8:32",
    "(v + {db: 1}).d‸b": "main.ryan 2:6",
    '(import "again.ryan").s‸ervice': "lib.ryan 8:4",
    "let tls = {p‸ort: 1}; let s: Service = {tls}; s": "lib.ryan 0:12",
  };
  for (const [text, expected] of Object.entries(targets)) {
    const { uri, range: { start } } = await editor.ask("definition", PRELUDE + text);
    assert.equal(`${uri.split("/").at(-1)} ${start.line}:${start.character}`, expected, text);
  }
});

Deno.test("the path of an import is completed, a folder at a time", async () => {
  await assertLabels({
    'import "‸': "again.ryan app.json apps/ lib.ryan values.yaml",
    'import all "./apps/‸"': '\\"b\\".ryan a.ryan',
    'import ".‸"': ".hidden again.ryan app.json apps/ lib.ryan values.yaml",
    'import "none/‸"': "",
    'import "env:‸"': "",
  });
  await using editor = await startEditor(FILES);
  const items = await editor.ask("completion", '[import "ap‸p/a.ryan", "b"]');
  const { textEdit } = items.find(({ label }) => label === "apps/");
  assert.equal(editor.edited([textEdit]), '[import "apps/a.ryan", "b"]');

  await using denied = await startEditor(FILES, []);
  assert.deepEqual(await denied.ask("completion", 'import "‸'), []);
});
