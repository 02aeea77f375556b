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
