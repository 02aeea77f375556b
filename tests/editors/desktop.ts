// The extension's desktop entry point under plain Node, with a stand-in for the `vscode` module.
import assert from "node:assert/strict";
import { join } from "node:path";
import { folderWith, ROOT, run } from "../support/harness.ts";

/** Activates the extension, and asks its preview for each file named after the extension's folder. */
const HOST = String.raw`
  const Module = require("node:module");
  const { join } = require("node:path");
  const { pathToFileURL } = require("node:url");
  const { readFileSync } = require("node:fs");
  const [extension, ...files] = process.argv.slice(2);

  const anything = () => new Proxy(function () {}, {
    get: (target, key) =>
      key === "then" ? undefined : key === Symbol.iterator ? () => [].values()
      : key === Symbol.toPrimitive ? () => "" : key in target ? target[key] : anything(),
    apply: anything,
    construct: (_, __, made) => made.name ? Object.create(made.prototype) : anything(),
  });
  const having = (known) =>
    new Proxy(known, { get: (_, key) => key in known ? known[key] : known[key] = anything() });
  const uriOf = (url) => ({ scheme: "file", fsPath: new URL(url).pathname, toString: () => url });
  const documents = files.map((file) => ({
    uri: uriOf(pathToFileURL(file).href),
    languageId: "ryan",
    version: 1,
    getText: () => readFileSync(file, "utf8"),
  }));
  let previews;
  const vscode = having({
    __esModule: true,
    version: "1.94.0",
    Uri: having({ parse: uriOf }),
    env: { language: "en", appName: "a stand-in" },
    languages: having({ match: () => 1 }),
    workspace: having({
      workspaceFolders: [{ name: "app", uri: uriOf(pathToFileURL(process.cwd()).href) }],
      textDocuments: documents,
      getConfiguration: () => ({ get: (_, otherwise) => otherwise }),
      openTextDocument: (uri) => documents.find((document) => document.uri + "" === uri + ""),
      registerTextDocumentContentProvider: (_, provider) => previews = provider,
    }),
  });
  const load = Module._load;
  Module._load = (name, ...rest) => name === "vscode" ? vscode : load(name, ...rest);

  (async () => {
    const { activate, deactivate } = require(join(extension, require(extension + "/package.json").main));
    await activate({ subscriptions: [], asAbsolutePath: (path) => join(extension, path) });
    for (const { uri } of documents) {
      process.stdout.write(await previews.provideTextDocumentContent({ query: uri + "", fragment: "yaml" }));
    }
    await deactivate();
  })();`;

Deno.test("the desktop entry point runs on Node, and reads only the workspace", async () => {
  using folder = folderWith({
    "host.cjs": HOST,
    "app/main.ryan": '[import "a.ryan", import "../secret.ryan" or 0, import "env:SECRET" or 0]',
    "app/a.ryan": "1",
    "secret.ryan": "2",
  });
  const built = await run(Deno.execPath(), ["task", "vsix", folder.path("ryan.vsix")], {
    cwd: ROOT,
  });
  assert.equal(built.code, 0, built.stderr);
  const { code, stdout, stderr } = await run(
    "node",
    ["../host.cjs", join(ROOT, "editors/vscode"), "main.ryan"],
    { cwd: folder.path("app"), env: { SECRET: "3" } },
  );
  assert.deepEqual([code, stdout], [0, "- 1\n- 0\n- 0\n"], stderr);
});
