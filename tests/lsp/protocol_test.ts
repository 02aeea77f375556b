import assert from "node:assert/strict";
import { startEditor, startServer } from "../support/editor.ts";
import { ryan } from "../support/harness.ts";

Deno.test("requests are refused before initialize and after shutdown", async () => {
  const { server, connection } = startServer([]);
  connection.listen();
  const textDocument = { uri: "file:///a.ryan", languageId: "ryan", version: 1, text: "[1,2]" };
  const open = () => connection.sendNotification("textDocument/didOpen", { textDocument });
  const format = () => connection.sendRequest("textDocument/formatting", { textDocument });
  const initialize = () => connection.sendRequest("initialize", { capabilities: {} });

  await open();
  await assert.rejects(format(), { code: -32002 });
  await assert.rejects(connection.sendRequest("shutdown"), { code: -32002 });
  await initialize();
  await assert.rejects(initialize(), { code: -32600 });
  assert.equal(await format(), null, "a notification before initialize is dropped");
  await open();
  assert.equal((await format())[0].newText, "[1, 2]\n");
  await assert.rejects(connection.sendRequest("no/such"), { code: -32601 });
  await connection.sendRequest("shutdown");
  await assert.rejects(format(), { code: -32600 });
  await assert.rejects(initialize(), { code: -32600 });
  await connection.sendNotification("exit");
  assert.equal((await server.status).code, 0);
  connection.dispose();
});

Deno.test("requests that come with the end of the input are answered", async () => {
  const stdin = [{ method: "initialize", params: { capabilities: {} } }, { method: "shutdown" }]
    .map((request, id) => JSON.stringify({ jsonrpc: "2.0", id, ...request }))
    .map((body) => `Content-Length: ${body.length}\r\n\r\n${body}`).join("");
  const { code, stdout } = await ryan(["lsp"], { stdin });
  assert.match(stdout, /"hoverProvider":true.*"id":1,"result":null/s);
  assert.equal(code, 0);
});

Deno.test("exit with no shutdown gives 1", async () => {
  const { server, connection } = startServer([]);
  connection.listen();
  await connection.sendNotification("exit");
  assert.equal((await server.status).code, 1);
  connection.dispose();
});

Deno.test("an unsaved buffer is found through a linked folder, either way", async () => {
  await using editor = await startEditor({ "real/a.ryan": "1", "link": { link: "real" } });
  for (const [opened, imported] of [["real/a", "link/a"], ["link/new", "real/new"]]) {
    editor.type('fail "unsaved"', `${opened}.ryan`);
    editor.type(`import "${imported}.ryan"`);
    assert.match((await editor.diagnostics())[0].message, /^unsaved/);
    const found = await editor.ask("definition", `import "‸${imported}.ryan"`);
    assert.equal(found.uri, editor.uriOf(`${opened}.ryan`));
  }
});

Deno.test("a document that is no file is checked, but its imports are taken on trust", async () => {
  await using editor = await startEditor();
  const sources = {
    '(import "a.ryan").port': [],
    '(import "a.ryan" or {}).port': [],
    'import "a.ryan" + nope': ["unknown-name"],
    '(import "env:A" or 1) + null': ["evaluation"],
  };
  for (const uri of ["git:/app/main.ryan?%7B%22ref%22%3A%22~%22%7D", "untitled:Untitled-1"]) {
    for (const [source, codes] of Object.entries(sources)) {
      editor.type(source, uri);
      assert.deepEqual((await editor.diagnostics(uri)).map(({ code }) => code), codes, source);
    }
  }
});

Deno.test("the server asks to hear of files, and notices a changed or deleted import", async () => {
  await using editor = await startEditor({ "a.yaml": "port: 1" });
  editor.type('(import "a.yaml" as yaml).port');
  assert.deepEqual(await editor.diagnostics(), []);
  assert.deepEqual(
    editor.registrations.map(({ method, registerOptions }) => [method, registerOptions]),
    [
      ["workspace/didChangeWatchedFiles", { watchers: [{ globPattern: "**/*" }] }],
    ],
  );
  const messageAfter = async (type) => {
    const changes = [{ uri: editor.uriOf("a.yaml"), type }];
    editor.connection.sendNotification("workspace/didChangeWatchedFiles", { changes });
    return (await editor.diagnostics())[0].message;
  };
  Deno.writeTextFileSync(editor.folder.path("a.yaml"), "host: h");
  assert.match(await messageAfter(2), /no key "port"/);
  Deno.removeSync(editor.folder.path("a.yaml"));
  assert.match(await messageAfter(3), /no such file/);
});

Deno.test("an editor gets only what it says that it can take", async () => {
  await using editor = await startEditor({}, [], [], {});
  const { contents } = await editor.ask("hover", "le‸n []");
  assert.equal(contents.kind, "plaintext");
  assert.match(contents.value, /^len x[^`]*UTF-8[^`]*$/);
  const [item] = await editor.ask("completion", "‸");
  assert.equal(item.documentation.kind, "plaintext");
  const symbols = await editor.ask("documentSymbol", "let unused = {k: 1}; 1");
  assert.deepEqual(
    symbols.map((
      { name, kind, containerName, location },
    ) => [name, kind, containerName, location.uri]),
    [["unused", 13, undefined, editor.uriOf("main.ryan")], [
      "k",
      8,
      "unused",
      editor.uriOf("main.ryan"),
    ]],
  );
  assert.deepEqual((await editor.diagnostics()).map(({ tags }) => tags), [undefined]);
  assert.deepEqual(editor.registrations, []);
});

Deno.test("in a folder that is on no disk, imports are asked of the editor", async () => {
  await using editor = await startEditor({}, [], ["vfs://host/my%20app"]);
  const files = {
    "vfs://host/my%20app/lib/%C3%A9.ryan": '{db: import "../db.yaml" as yaml}',
    "vfs://host/my%20app/db.yaml": 'port: 1 # import "no.ryan"',
    "vfs://host/secret.ryan": "1",
  };
  const asked = [];
  editor.connection.onRequest("ryan/readFile", ({ uri }) => {
    asked.push(uri);
    return uri in files ? [...new TextEncoder().encode(files[uri])] : null;
  });
  const main = "vfs://host/my%20app/main.ryan";
  const messageOf = async (text) => {
    editor.type(text, main);
    return (await editor.diagnostics(main))[0]?.message;
  };
  assert.equal(await messageOf('(import "lib/é.ryan").db.port'), undefined);
  assert.match(await messageOf('(import "lib/é.ryan").db.prot'), /did you mean "port"/);
  assert.match(await messageOf('import "../secret.ryan"'), /outside the workspace folders/);
  assert.deepEqual(asked, Object.keys(files).slice(0, 2));
  assert.match(await messageOf('import "none.ryan"'), /no such file/);

  files["vfs://host/my%20app/db.yaml"] = "[";
  editor.connection.sendNotification("workspace/didChangeWatchedFiles", { changes: [] });
  assert.match(await messageOf('import "lib/é.ryan"'), /\(at db\.yaml:1:/);
});

Deno.test("a preview is what the command line prints, on a small budget", async () => {
  await using editor = await startEditor({ "a.yaml": "a: 1.0" });
  const preview = (text, format) => {
    const textDocument = { uri: editor.type(text).uri };
    return editor.connection.sendRequest("ryan/preview", { textDocument, format });
  };
  const path = editor.folder.path("main.ryan");
  for (const text of ['import "a.yaml" as yaml', "{a: 0644}", "{a: null}", "{a: 1}.b"]) {
    Deno.writeTextFileSync(path, text);
    const { stdout, stderr } = await ryan([path, "-f", "toml"], { allow: ["-R"] });
    const { output = "", error, remarks } = await preview(text, "toml");
    assert.deepEqual([output, error?.report ?? remarks.join()], [stdout, stderr.trimEnd()]);
  }
  assert.match((await preview("range [0, 9_999_999]", "json")).error.report, /a small budget/);
  await assert.rejects(preview("1", "xml"), { code: -32602 });
});

Deno.test("a check reports its first hundred findings", async () => {
  await using editor = await startEditor();
  editor.type(`let unused = 1; [${"nope, ".repeat(5000)}]`);
  assert.equal((await editor.diagnostics()).length, 101);
});
