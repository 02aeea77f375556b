import assert from "node:assert/strict";
import { startEditor } from "../support/editor.ts";

const spanOf = ({ start, end }) => `${start.line}:${start.character}-${end.character}`;
const spans = (files) =>
  Object.entries(files).flatMap(([name, all]) => all.map(({ range }) => `${name} ${spanOf(range)}`))
    .sort();
const linksOf = ({ relatedInformation }) =>
  relatedInformation.map(({ message, location: { uri, range } }) =>
    `${message} ${uri.split("/").at(-1)} ${spanOf(range)}`
  );

const FILES = {
  "lib.ryan": "type S = {port: int, host: text};\nlet app given =\nlet s: S = given; s;\n{app}",
  "org.ryan": "{host: 1}",
  "db.yaml": "# 😀\nport: eighty",
};
const APP = '(import "lib.ryan").app';
const MAIN = `${APP} (import "db.yaml" as yaml + import "org.ryan")`;

Deno.test("each wrong value is a diagnostic at its origin, with what demands otherwise", async () => {
  await using editor = await startEditor(FILES);
  editor.type(`${APP} {\nport: "😀", host: 2}`);
  const files = await editor.allDiagnostics();
  assert.deepEqual(spans(files), ["main.ryan 1:18-19", "main.ryan 1:6-10"]);
  const [, host] = files["main.ryan"];
  assert.equal(host.message, ".host: expected text, got int 2\nhelp: a text needs quotes");
  assert.deepEqual(linksOf(host), [
    "the requirement is written here lib.ryan 0:21-25",
    "the value is tested here lib.ryan 2:4-8",
    "in the call to `app` here main.ryan 0:0-20",
  ]);
});

Deno.test("wrong values in other files are shown there, and keep their importer marked", async () => {
  await using editor = await startEditor(FILES);
  editor.type(MAIN);
  const files = await editor.allDiagnostics();
  assert.deepEqual(Object.keys(files).sort(), ["db.yaml", "main.ryan", "org.ryan"]);
  assert.deepEqual([files["db.yaml"], files["org.ryan"]].flat().map(({ range }) => spanOf(range)), [
    "1:6-12",
    "0:7-8",
  ]);
  const [summary] = files["main.ryan"];
  assert.match(summary.message, /^\.port: expected int.* \(at .*db\.yaml:2:7, and 1 more\)$/);
  assert.equal(linksOf(summary)[1], ".host: expected text, got int 1 here org.ryan 0:7-8");

  editor.type("\ufeff{host:  1}", "org.ryan");
  assert(spans(await editor.allDiagnostics()).includes("org.ryan 0:9-10"), "an unsaved edit");
  editor.type('{host: "h"}', "org.ryan");
  assert.deepEqual(Object.keys(await editor.allDiagnostics()).sort(), ["db.yaml", "main.ryan"]);
  editor.close("org.ryan");
  assert(spans(await editor.allDiagnostics()).includes("org.ryan 0:7-8"), "the file on disk");
  editor.type("1", "other.ryan");
  editor.close("main.ryan");
  assert.deepEqual(await editor.allDiagnostics("other.ryan"), {});
});

Deno.test("a wrong value is reported once, however many ways lead to it", async () => {
  await using editor = await startEditor(FILES);
  editor.type('let xs: [{host: text}] = [import "org.ryan" for _ in [1, 2]]; xs', "other.ryan");
  editor.type(MAIN);
  const { "org.ryan": [only, ...others] } = await editor.allDiagnostics();
  assert.deepEqual(others, []);
  assert.deepEqual(linksOf(only).filter((link) => link.includes("tested")), [
    "the value is tested here other.ryan 0:4-22",
    "the value is tested here lib.ryan 2:4-8",
  ]);
  editor.close("other.ryan");
  assert.equal((await editor.allDiagnostics())["org.ryan"].length, 1);
});

Deno.test("an operator's error keeps its place, and links to its operand", async () => {
  await using editor = await startEditor(FILES);
  editor.type('(import "db.yaml" as yaml).port - 1');
  const files = await editor.allDiagnostics();
  assert.deepEqual(spans(files), ["main.ryan 0:32-33"]);
  assert.deepEqual(linksOf(files["main.ryan"][0]), [
    'the text "eighty" is written here db.yaml 1:6-12',
  ]);
});

Deno.test("an editor without related information gets those places in the message", async () => {
  await using editor = await startEditor(FILES, undefined, [], {});
  editor.type(`${APP} {port: 1, host: "h", hots: 2}`);
  const [{ message, relatedInformation }] = await editor.diagnostics();
  assert.equal(relatedInformation, undefined);
  assert.match(
    message,
    /\nhelp: did .*\nthe requirement .*lib\.ryan:1:10\n.* tested at .*\nin the call to `app` at /,
  );
});

Deno.test("a wrong value from a variable is shown at its test, and is not quoted", async () => {
  await using editor = await startEditor({}, ["--allow-env=PATH"]);
  editor.type('let n: int = import "env:PATH" as text; n');
  const files = await editor.allDiagnostics();
  assert.deepEqual(spans(files), ["main.ryan 0:4-10"]);
  assert.match(files["main.ryan"][0].message, /\nthe value is in env:PATH$/);
  assert(!JSON.stringify(files).includes(Deno.env.get("PATH").slice(0, 12)));
});

Deno.test("a long chain of calls is cut, and a function in the result is no mistake", async () => {
  await using editor = await startEditor(FILES);
  editor.type(
    "let f n = let s: text = n; s;\n" +
      "(range [0, 100] |> fold [\\[g, _] -> \\x -> [g x], f]) 1",
  );
  const [deep] = await editor.diagnostics();
  assert.match(deep.message, /expected text/);
  assert(linksOf(deep).filter((link) => link.startsWith("in the call")).length <= 12);
  editor.type('import "lib.ryan"');
  assert.deepEqual(await editor.allDiagnostics(), {});
});
