import assert from "node:assert/strict";
import { startEditor } from "../support/editor.ts";

Deno.test("the editor follows globs and packages, and notices a new file", async () => {
  await using editor = await startEditor({
    "apps/a.ryan": "1",
    "store/p/x.ryan": "{port: 80}",
    "node_modules/p": { link: "../store/p" },
  });
  const port = await editor.ask("definition", '(import "npm:p/x.ryan").po‸rt');
  assert.equal(port.uri, editor.uriOf("store/p/x.ryan"));
  editor.type("2", "apps/unsaved.ryan");
  const matches = await editor.ask("definition", 'import all "ap‸ps/*.ryan"');
  assert.deepEqual(
    matches.map(({ uri }) => uri),
    ["apps/a.ryan", "apps/unsaved.ryan"].map(editor.uriOf),
  );

  editor.type('assert [len (import all "apps/*.ryan") == 3, "too few"]');
  assert.match((await editor.diagnostics())[0].message, /too few/);
  editor.folder.write("apps/b.ryan", "3");
  const changes = [{ uri: editor.uriOf("apps/b.ryan"), type: 1 }];
  editor.connection.sendNotification("workspace/didChangeWatchedFiles", { changes });
  assert.deepEqual(await editor.diagnostics(), []);
});

Deno.test("a folder that is on no disk is listed by the editor", async () => {
  await using editor = await startEditor({}, [], ["vfs://host/p"]);
  const folders = {
    "vfs://host/p": [{ name: "apps", kind: "folder" }, { name: "main.ryan", kind: "file" }],
    "vfs://host/p/apps": [{ name: "a.ryan", kind: "file" }],
  };
  editor.connection.onRequest("ryan/listFolder", ({ uri }) => folders[uri] ?? null);
  editor.connection.onRequest("ryan/readFile", () => [..."1"].map((digit) => digit.charCodeAt(0)));
  editor.type("2", "vfs://host/p/apps/b.ryan");
  const preview = (text) => {
    const textDocument = { uri: editor.type(text, "vfs://host/p/main.ryan").uri };
    return editor.connection.sendRequest("ryan/preview", { textDocument, format: "json" });
  };
  const { output } = await preview('import all "**/*.ryan"');
  assert.deepEqual(JSON.parse(output), { "apps/a.ryan": 1, "apps/b.ryan": 2 });
  editor.connection.sendNotification("workspace/didChangeWatchedFiles", { changes: [] });
  const paths = await editor.connection.sendRequest("textDocument/completion", {
    textDocument: { uri: editor.type('import "apps/', "vfs://host/p/main.ryan").uri },
    position: { line: 0, character: 13 },
  });
  assert.deepEqual(paths.map(({ label }) => label), ["a.ryan", "b.ryan"]);
  assert.match((await preview('import all "../*"')).error.message, /outside the workspace/);
  assert.match((await preview('import all "none/*"')).error.message, /no such folder/);
});
