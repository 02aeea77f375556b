// A protocol client for the real `ryan lsp` process. In a text, `‸` marks the cursor.
import assert from "node:assert/strict";
import { Readable, Writable } from "node:stream";
import { pathToFileURL } from "node:url";
import { createProtocolConnection } from "vscode-languageserver/node";
import { TextDocument } from "vscode-languageserver-textdocument";
import { folderWith, ryanCommand, spawn } from "./harness.ts";

const MARKDOWN = ["markdown", "plaintext"];

const CAPABLE = {
  workspace: { didChangeWatchedFiles: { dynamicRegistration: true } },
  textDocument: {
    hover: { contentFormat: MARKDOWN },
    completion: { completionItem: { documentationFormat: MARKDOWN } },
    signatureHelp: { signatureInformation: { parameterInformation: { labelOffsetSupport: true } } },
    rename: { prepareSupport: true },
    documentSymbol: {
      hierarchicalDocumentSymbolSupport: true,
      symbolKind: { valueSet: Array.from({ length: 26 }, (_, at) => at + 1) },
    },
    publishDiagnostics: { relatedInformation: true, tagSupport: { valueSet: [1] } },
    codeAction: { codeActionLiteralSupport: { codeActionKind: { valueSet: ["quickfix"] } } },
  },
};

export function startServer(allow) {
  const server = spawn(...ryanCommand(["lsp", "--stdio"], allow));
  const stderr = new Response(server.stderr).text();
  const [input, output] = [Readable.fromWeb(server.stdout), Writable.fromWeb(server.stdin)];
  return { server, stderr, connection: createProtocolConnection(input, output) };
}

export async function startEditor(
  files = {},
  allow = ["--allow-read"],
  folders = [],
  capabilities = CAPABLE,
) {
  const folder = folderWith(files);
  const { server, stderr, connection } = startServer(allow);
  const uriOf = (name) => /^[\w-]+:/.test(name) ? name : pathToFileURL(folder.path(name)).href;
  const awaited = new Map();
  const published = new Map();
  connection.onNotification("textDocument/publishDiagnostics", ({ uri, version, diagnostics }) => {
    published.set(uri, diagnostics);
    if (version === buffers.get(uri)?.version) awaited.get(uri)?.(diagnostics);
  });
  const registrations = [];
  connection.onRequest("client/registerCapability", (params) => {
    registrations.push(...params.registrations);
  });
  connection.listen();
  const { capabilities: offered } = await connection.sendRequest("initialize", {
    processId: Deno.pid,
    capabilities,
    workspaceFolders: folders.map((name) => ({ name, uri: uriOf(name) })),
    initializationOptions: { servesFiles: true },
  });
  await connection.sendNotification("initialized", {});

  const buffers = new Map();
  function type(text, name = "main.ryan") {
    const uri = uriOf(name);
    const version = (buffers.get(uri)?.version ?? 0) + 1;
    const textDocument = { uri, languageId: "ryan", version, text };
    buffers.set(uri, TextDocument.create(uri, "ryan", version, text));
    if (version === 1) connection.sendNotification("textDocument/didOpen", { textDocument });
    else {
      const change = { textDocument: { uri, version }, contentChanges: [{ text }] };
      connection.sendNotification("textDocument/didChange", change);
    }
    return buffers.get(uri);
  }

  return {
    type,
    connection,
    folder,
    offered,
    registrations,
    uriOf,
    diagnostics: (name = "main.ryan") => new Promise((done) => awaited.set(uriOf(name), done)),
    /** Waits for the next diagnostics of `name`, and gives those that each file then has. */
    async allDiagnostics(name) {
      await this.diagnostics(name);
      // The answer to a request comes after the rest of the round.
      await connection.sendRequest("textDocument/formatting", { textDocument: { uri: "" } });
      const files = [...published].filter(([, diagnostics]) => diagnostics.length > 0);
      return Object.fromEntries(files.map(([uri, all]) => [uri.split("/").at(-1), all]));
    },
    /** Tells the server of a change on disk: 1 is created, 2 is changed and 3 is deleted. */
    notice(name, type) {
      const changes = [{ uri: uriOf(name), type }];
      connection.sendNotification("workspace/didChangeWatchedFiles", { changes });
    },
    close(name) {
      buffers.delete(uriOf(name));
      connection.sendNotification("textDocument/didClose", { textDocument: { uri: uriOf(name) } });
    },
    ask(method, marked, more = {}, name = "main.ryan") {
      const buffer = type(marked.replace("‸", ""), name);
      const position = buffer.positionAt(marked.indexOf("‸"));
      const params = { textDocument: { uri: buffer.uri }, position, ...more };
      return connection.sendRequest(`textDocument/${method}`, params);
    },
    edited: (edits) => TextDocument.applyEdits(buffers.get(uriOf("main.ryan")), edits),
    async [Symbol.asyncDispose]() {
      await connection.sendRequest("shutdown");
      await connection.sendNotification("exit");
      const { code } = await server.status;
      connection.dispose();
      folder[Symbol.dispose]();
      if (code !== 0) throw new Error(`the server exited with ${code}: ${await stderr}`);
    },
  };
}

/** `offers` gives, for each text that follows `prelude`, the labels of its wanted completions. */
export async function assertCompletions(files, prelude, offers, isWanted) {
  await using editor = await startEditor(files);
  for (const [text, expected] of Object.entries(offers)) {
    const items = (await editor.ask("completion", prelude + text)).filter(isWanted);
    assert.equal(items.map(({ label }) => label).join(" "), expected, text);
  }
}
