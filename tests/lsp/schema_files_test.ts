import assert from "node:assert/strict";
import { startEditor } from "../support/editor.ts";

const FILES = {
  "app.json": `{"definitions": {
  "app": {"additionalProperties": false, "properties": {
    "level": {"$ref": "parts/level.yaml"},
    "port": {"type": "integer"},
    "size": {"type": "intger"}}}}}`,
  "parts/level.yaml": "$ref: names.json",
  "parts/names.json": '{"enum": ["debug", "info"]}',
};

const APP = 'let App = import "app.json#/definitions/app" as schema;\n';

const nameOf = (uri) => uri.split("/").at(-1);

Deno.test("a change to a schema, or to a file that it refers to, is noticed", async () => {
  await using editor = await startEditor(FILES);
  editor.type(`${APP}let a: App = {level: "warn"}; a`);
  const [{ range, relatedInformation }] = await editor.diagnostics();
  assert.deepEqual(range.start, { line: 1, character: 21 });
  assert(relatedInformation.some(({ location }) => nameOf(location.uri) === "names.json"));
  Deno.writeTextFileSync(editor.folder.path("parts/names.json"), '{"enum": ["warn"]}');
  editor.connection.sendNotification("workspace/didChangeWatchedFiles", { changes: [] });
  assert.deepEqual(await editor.diagnostics(), []);
});

Deno.test("a mistake in a schema is shown in the program, with a link to its line", async () => {
  await using editor = await startEditor(FILES);
  editor.type(`${APP}let a: App = {size: 1}; a`);
  const [{ message, relatedInformation: [{ location }] }] = await editor.diagnostics();
  assert.match(message, /did you mean "integer"/);
  assert.deepEqual([nameOf(location.uri), location.range.start.line], ["app.json", 4]);
});

Deno.test("what a schema suggests is a quick fix", async () => {
  await using editor = await startEditor(FILES);
  for (const [wrong, right] of [["prot: 1", "port: 1"], ['level: "debg"', 'level: "debug"']]) {
    const program = (entry) => `${APP}let a: App = {${entry}}; a`;
    const { uri } = editor.type(program(wrong));
    const [{ range }] = await editor.diagnostics();
    const [fix] = await editor.connection.sendRequest("textDocument/codeAction", {
      textDocument: { uri },
      range,
      context: { diagnostics: [] },
    });
    assert.equal(editor.edited(fix.edit.changes[uri]), program(right));
  }
});

Deno.test("an editor that serves the files is asked for those that a schema refers to", async () => {
  await using editor = await startEditor({}, [], ["vfs://host/app"]);
  editor.connection.onRequest("ryan/readFile", ({ uri }) => {
    const name = uri.slice("vfs://host/app/".length);
    const text = name.startsWith("endless") ? `{"$ref": "endless${count++}"}` : FILES[name];
    return text === undefined ? null : [...new TextEncoder().encode(text)];
  });
  let count = 0;
  const main = "vfs://host/app/main.ryan";
  editor.type(`${APP}let a: App = {level: "debg"}; a`, main);
  assert.match((await editor.diagnostics(main))[0].message, /did you mean "debug"/);

  editor.connection.sendNotification("workspace/didChangeWatchedFiles", { changes: [] });
  editor.type(`${APP}let a: App = {level: "info"}; a.level`, main);
  const request = { textDocument: { uri: main }, format: "text" };
  assert.equal((await editor.connection.sendRequest("ryan/preview", request)).output, "info");

  editor.type('let E = import "endless" as schema; 1 # E', main);
  assert.match((await editor.diagnostics(main))[0].message, /too many imports/);
});
