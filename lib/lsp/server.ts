import {
  CodeActionKind,
  type InitializeParams,
  type ServerCapabilities,
  TextDocuments,
  TextDocumentSyncKind,
} from "vscode-languageserver";
import { TextDocument } from "vscode-languageserver-textdocument";
import { connect, type Transport } from "./connection.ts";
import { LIST_FOLDER, READ_FILE } from "./documents/extensions.ts";
import type { EditorFiles } from "./documents/served_files.ts";
import { type OpenDisk, Workspace } from "./documents/workspace.ts";
import { Publisher } from "./findings/publisher.ts";
import { LEGEND } from "./navigation/semantic_tokens.ts";
import { answerRequests, supportsQuickFixes } from "./requests.ts";

const CAPABILITIES: ServerCapabilities = {
  textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental, save: true },
  completionProvider: { triggerCharacters: [".", '"', "/"] },
  definitionProvider: true,
  documentFormattingProvider: true,
  documentSymbolProvider: true,
  hoverProvider: true,
  referencesProvider: true,
  semanticTokensProvider: { legend: LEGEND, full: true },
  signatureHelpProvider: { triggerCharacters: ["[", "{", "(", ","] },
  workspace: {
    workspaceFolders: { supported: true, changeNotifications: true },
    fileOperations: { willRename: { filters: [{ pattern: { glob: "**/*" } }] } },
  },
};

function foldersOf({ workspaceFolders, rootUri }: InitializeParams): string[] {
  return workspaceFolders?.map(({ uri }) => uri) ?? (rootUri ? [rootUri] : []);
}

/** Serves an editor over `transport`. `openDisk` is left out in a browser, which has no disk. */
export function serve(transport: Transport, version: string, openDisk?: OpenDisk): void {
  const connection = connect(transport);
  const documents = new TextDocuments(TextDocument);
  connection.onInitialize((params) => {
    const { capabilities = {}, initializationOptions } = params;
    const client = capabilities.textDocument ?? {};
    const files: EditorFiles = {
      read: (file) => connection.sendRequest(READ_FILE, file),
      list: (folder) => connection.sendRequest(LIST_FOLDER, folder),
    };
    const workspace = new Workspace(
      documents,
      openDisk,
      initializationOptions?.servesFiles ? files : undefined,
    );
    workspace.changeFolders(foldersOf(params));
    workspace.setVariables(initializationOptions?.env);
    workspace.hasSettings = initializationOptions?.hasSettings ?? true;
    workspace.programs.configure(initializationOptions?.programs);
    answerRequests(
      connection,
      workspace,
      new Publisher(connection, workspace, capabilities),
      client,
    );
    const codeActionProvider = supportsQuickFixes(client) &&
      { codeActionKinds: [CodeActionKind.QuickFix] };
    const renameProvider = client.rename?.prepareSupport ? { prepareProvider: true } : true;
    return {
      capabilities: { ...CAPABILITIES, codeActionProvider, renameProvider },
      serverInfo: { name: "ryan", version },
    };
  });
  documents.listen(connection);
  connection.listen();
}
