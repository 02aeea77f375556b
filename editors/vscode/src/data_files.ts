// Tells the server of the data files that are open, and gets their quick fixes. The client library
// does that only for Ryan files, since it would also ask for their completions and formatting.
import {
  type CodeAction,
  type Command,
  type Disposable,
  languages,
  type TextDocument,
  window,
  workspace,
} from "vscode";
import {
  type BaseLanguageClient,
  CodeActionRequest,
  DidChangeTextDocumentNotification,
  DidCloseTextDocumentNotification,
  DidOpenTextDocumentNotification,
  DidSaveTextDocumentNotification,
} from "vscode-languageclient";

const DATA_FILES = { pattern: "**/*.{json,jsonc,yaml,yml,toml}" };

/** The client must have started. */
export function registerDataFiles(client: BaseLanguageClient): Disposable[] {
  const { code2ProtocolConverter: toServer, protocol2CodeConverter: fromServer } = client;
  const synced = new WeakSet<TextDocument>();
  function open(document: TextDocument): void {
    const isData = document.languageId !== "ryan" && languages.match(DATA_FILES, document) > 0;
    if (!isData || synced.has(document) || !workspace.getWorkspaceFolder(document.uri)) return;
    synced.add(document);
    const { textDocument } = toServer.asOpenTextDocumentParams(document);
    // The editor has many names for kinds of YAML, and the server takes an unknown one for Ryan.
    client.sendNotification(DidOpenTextDocumentNotification.type, {
      textDocument: { ...textDocument, languageId: "plaintext" },
    });
  }
  // Other extensions open many files that the user never sees, so only those in sight count.
  const openVisible = (): void =>
    window.visibleTextEditors.forEach(({ document }) => open(document));
  openVisible();
  return [
    window.onDidChangeVisibleTextEditors(openVisible),
    workspace.onDidChangeTextDocument((event) => {
      const { document } = event;
      if (event.contentChanges.length === 0) return;
      if (!synced.has(document)) return document.isDirty ? open(document) : undefined;
      const params = toServer.asChangeTextDocumentParams(event, document.uri, document.version);
      client.sendNotification(DidChangeTextDocumentNotification.type, params);
    }),
    workspace.onDidSaveTextDocument((document) => {
      if (!synced.has(document)) return;
      const params = toServer.asSaveTextDocumentParams(document);
      client.sendNotification(DidSaveTextDocumentNotification.type, params);
    }),
    workspace.onDidCloseTextDocument((document) => {
      if (!synced.delete(document)) return;
      const params = toServer.asCloseTextDocumentParams(document);
      client.sendNotification(DidCloseTextDocumentNotification.type, params);
    }),
    languages.registerCodeActionsProvider(DATA_FILES, {
      async provideCodeActions(document, range, context): Promise<(CodeAction | Command)[]> {
        if (!context.diagnostics.some(({ source }) => source === "ryan")) return [];
        const actions = await client.sendRequest(CodeActionRequest.type, {
          textDocument: toServer.asTextDocumentIdentifier(document),
          range: toServer.asRange(range),
          context: { diagnostics: [] },
        });
        return fromServer.asCodeActionResult(actions ?? []);
      },
    }),
  ];
}
