import assert from "node:assert/strict";
import { basename } from "node:path";
import { TextDocuments } from "vscode-languageserver";
import { TextDocument } from "vscode-languageserver-textdocument";
import { diskOf } from "../../lib/loaders/disk.ts";
import { PreviewOrigins } from "../../lib/lsp/preview/preview_origins.ts";
import { Workspace } from "../../lib/lsp/documents/workspace.ts";
import { thisMachine } from "../../lib/machine/this_machine.ts";
import { memoryLoader } from "../../mod.ts";
import { startEditor } from "../support/editor.ts";

/** Previews a program, and asks for the origin at the first line of output that has `shown`. */
async function originOf(editor, text, format, shown) {
  const params = { textDocument: { uri: editor.type(text).uri }, format };
  const { output, error } = await editor.connection.sendRequest("ryan/preview", params);
  const offset = output?.indexOf(shown.replace("‸", ""));
  assert(offset >= 0, output ?? error.report);
  const position = TextDocument.create("", "", 0, output)
    .positionAt(offset + Math.max(0, shown.indexOf("‸")));
  return editor.connection.sendRequest("ryan/origin", { ...params, position });
}

const PROGRAM = '{xs: [{a: 1, b: "x\\ny"}, {a: 2}], "é 😀": {ns: [3, 4], none: {}}, z: 5}';
const TABLES = "{xs: [{a: 1}, {a: 2}], t: {b: 3}}";

/** A format, a place in the output, and the text of its origin. */
const LINES = [
  ["json", '      "a": 1', "1"],
  ["json", '"a": 2‸', "2"],
  ["json", '"ns"', "[3, 4]"],
  ["json", '‸    ],\n    "none"', "[3, 4]"],
  ["json", '"none"', "{}"],
  ["json", "{", PROGRAM],
  ["yaml", "- a: 1", "1"],
  ["yaml", " y\n", '"x\\ny"'],
  ["yaml", "é", "{ns: [3, 4], none: {}}"],
  ["yaml", "- 4", "4"],
  ["toml", "z = 5", "5"],
  ["toml", "[[x‸s]]\na = 1", "{a: 1}", TABLES],
  ["toml", "[[xs]]\na = 2", "{a: 2}", TABLES],
  ["toml", "[t]", "{b: 3}", TABLES],
  ["toml", "ns =", "[3, 4]"],
  ["toml", "3, ‸4", "4"],
  ["yaml-stream", "a: 2", "2", "[null, {a: 1}, {a: 2}]"],
  ["text", "b", '"a\\nb"', 'let s = "a\\nb"; s'],
];

Deno.test("a line of output leads to its origin, in every format", async () => {
  await using editor = await startEditor();
  for (const [format, shown, expected, text = PROGRAM] of LINES) {
    const { location: { range } } = await originOf(editor, text, format, shown);
    assert.equal(text.slice(range.start.character, range.end.character), expected, shown);
  }
});

Deno.test("an origin says what it overrides, and follows the files", async () => {
  await using editor = await startEditor({ "env/prod.yaml": "svc:\n  n: 3" });
  const text = 'merge [{svc: {n: 1}}, {svc: {n: 2}}, import "env/prod.yaml" as yaml]';
  const { location, description } = await originOf(editor, text, "json", '"n"');
  assert.deepEqual([location.uri, location.range.start], [editor.uriOf("env/prod.yaml"), {
    line: 1,
    character: 5,
  }]);
  assert.deepEqual(description.plaintext.split("\n\n"), [
    ".svc.n = 3",
    "written at env/prod.yaml:2:6",
    "overrides 2 at main.ryan:1:33, by `merge` at main.ryan:1:1",
    "overrides 1 at main.ryan:1:18, by `merge` at main.ryan:1:1",
  ]);
  editor.folder.write("env/prod.yaml", "{}");
  assert.equal(basename((await originOf(editor, text, "json", '"n"')).location.uri), "main.ryan");

  const replaced = await originOf(editor, "{a: {n: 1}} + {a: {n: 1 + 1}}", "json", '"n"');
  assert.match(replaced.description.plaintext, /computed at .*\n\n\.a overrides \{.*1\} at /);
});

Deno.test("an origin shows nothing from a variable, and no markup from a user", async () => {
  await using editor = await startEditor({}, ["--allow-env=PATH"]);
  const secret = Deno.env.get("PATH").slice(0, 12);
  const prelude = 'let p = import "env:PATH" as text; ';
  for (const result of ["{a: p}", "{a: `${p}!`}", "{a: p} + {a: 1}", "{(p): {a: 1}}", "{a: [p]}"]) {
    const found = await originOf(editor, prelude + result, "json", '"a"');
    assert.match(found.description.plaintext, /env:PATH/, result);
    assert(!JSON.stringify(found).includes(secret), result);
    assert.equal(found.location === undefined, result === "{a: p}");
  }
  const { description } = await originOf(editor, '{a: "![](x) <b>"} + {a: "```"}', "json", '"a"');
  assert.match(description.markdown, /^````ryan\n\.a = "```"\n````\n/);
  assert(description.markdown.includes(String.raw`"\!\[\](x) \<b\>"`));
});

Deno.test("a failure, a runaway and a bad request get no origin", async () => {
  await using editor = await startEditor();
  const ask = (text, position = { line: 0, character: 0 }) =>
    editor.connection.sendRequest("ryan/origin", {
      textDocument: { uri: editor.type(text).uri },
      format: "json",
      position,
    });
  assert.equal(await ask("1 + null"), null);
  assert.equal(await ask("range [0, 9_999_999]"), null);
  assert.equal(await ask("1", { line: 7, character: 0 }), null);
  await assert.rejects(ask("1", null), { code: -32602 });
  const { location, description } = await ask("len [n + 1 for n in range [0, 400_000]]");
  assert.equal(location, undefined);
  assert.match(description.plaintext, /^Too much work/);
});

Deno.test("a value that the format cannot hold is an error of the preview, at its origin", async () => {
  await using editor = await startEditor({ "a.yaml": "\nb: null" });
  const textDocument = { uri: editor.type('{a: import "a.yaml" as yaml}').uri };
  assert.deepEqual(await editor.allDiagnostics(), {});
  const { error: { location } } = await editor.connection
    .sendRequest("ryan/preview", { textDocument, format: "toml" });
  assert.deepEqual([location.uri, location.range.start.line], [editor.uriOf("a.yaml"), 1]);
});

Deno.test("the traced result is kept until something changes", () => {
  const files = memoryLoader({ "/a.ryan": "[1, 2]" });
  let loads = 0;
  const loader = { resolve: files.resolve, load: (name) => (loads++, files.load(name)) };
  const documents = new TextDocuments(TextDocument);
  const workspace = new Workspace(documents, () => diskOf(thisMachine(), loader));
  const origins = new PreviewOrigins(workspace);
  const document = TextDocument.create("file:///main.ryan", "ryan", 1, 'import "a.ryan"');
  const ask = (line) => origins.at(document, "yaml", { line, character: 0 }).location.range.start;
  assert.deepEqual([ask(0).character, ask(1).character, loads], [1, 4, 1]);
  workspace.forgetFiles();
  assert.deepEqual([ask(0).character, loads], [1, 2]);
});
