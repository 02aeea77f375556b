import {
  type Connection,
  DidChangeWorkspaceFoldersNotification,
  type ServerCapabilities,
  type TextDocumentIdentifier,
  type TextDocumentPositionParams,
  TextDocuments,
  TextDocumentSyncKind,
  type TextEdit,
} from "vscode-languageserver";
import { TextDocument } from "vscode-languageserver-textdocument";
import { formatSource } from "../formatter/program.ts";
import { complete } from "./completion.ts";
import { connect, type Transport } from "./connection.ts";
import { diagnose } from "./diagnose.ts";
import { Module, rangeOf, unlessFaulty } from "./module.ts";
import { definition, hover, outline, references } from "./navigation.ts";
import { rename } from "./rename.ts";
import { type OpenDisk, Workspace } from "./workspace.ts";

const PAUSE_BEFORE_DIAGNOSING = 100;

const CAPABILITIES: ServerCapabilities = {
  textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental, save: true },
  completionProvider: { triggerCharacters: ["."] },
  definitionProvider: true,
  documentFormattingProvider: true,
  documentSymbolProvider: true,
  hoverProvider: true,
  referencesProvider: true,
  renameProvider: true,
  workspace: { workspaceFolders: { supported: true, changeNotifications: true } },
};

/** Any buffer may import the one that changed, so all of them are diagnosed again. */
function keepDiagnosed(connection: Connection, workspace: Workspace): void {
  const { documents } = workspace;
  let timer: ReturnType<typeof setTimeout> | undefined;
  function schedule(): void {
    clearTimeout(timer);
    timer = setTimeout(() => {
      for (const document of documents.all()) {
        const { uri, version } = document;
        connection.sendDiagnostics({ uri, version, diagnostics: diagnose(document, workspace) });
      }
    }, PAUSE_BEFORE_DIAGNOSING);
  }
  documents.onDidChangeContent(schedule);
  function rereadFiles(): void {
    workspace.forgetFiles();
    schedule();
  }
  documents.onDidSave(rereadFiles);
  connection.onShutdown(() => clearTimeout(timer));
  connection.onDidChangeWatchedFiles(rereadFiles);
  connection.onInitialized(() => {
    connection.onNotification(DidChangeWorkspaceFoldersNotification.type, ({ event }) => {
      workspace.changeFolders(
        event.added.map(({ uri }) => uri),
        event.removed.map(({ uri }) => uri),
      );
      schedule();
    });
  });
  documents.onDidClose(({ document: { uri } }) => {
    connection.sendDiagnostics({ uri, diagnostics: [] });
    rereadFiles();
  });
}

function formatting(document: TextDocument, workspace: Workspace): TextEdit[] {
  const text = document.getText();
  const newText = formatSource(workspace.sourceOf(document));
  const range = rangeOf({ start: 0, end: text.length }, document);
  return newText === text ? [] : [{ range, newText }];
}

/** Answers an editor. */
export function serve(transport: Transport, disk: OpenDisk, version: string): void {
  const connection = connect(transport);
  const documents = new TextDocuments(TextDocument);
  const workspace = new Workspace(documents, disk);

  function moduleOf({ uri }: TextDocumentIdentifier): Module | undefined {
    const document = documents.get(uri);
    return document && Module.of(uri, workspace.sourceOf(document));
  }

  /** A request about a place has no answer while the document does not parse. */
  function at<T>(
    { textDocument, position }: TextDocumentPositionParams,
    answer: (module: Module, offset: number, workspace: Workspace) => T,
  ): T | null {
    const module = moduleOf(textDocument);
    return module ? answer(module, documents.get(module.uri)!.offsetAt(position), workspace) : null;
  }

  connection.onInitialize(({ workspaceFolders, rootUri }) => {
    workspace.changeFolders(workspaceFolders?.map(({ uri }) => uri) ?? (rootUri ? [rootUri] : []));
    return { capabilities: CAPABILITIES, serverInfo: { name: "ryan", version } };
  });
  connection.onHover((request) => at(request, hover));
  connection.onDefinition((request) => at(request, definition));
  connection.onReferences((request) =>
    at(
      request,
      (module, offset) =>
        references(module, offset, request.context?.includeDeclaration ?? true)
          .map((name) => module.locationOf(name)),
    )
  );
  connection.onRenameRequest((request) =>
    at(request, (module, offset) => ({
      changes: { [module.uri]: rename(module, offset, request.newName) },
    }))
  );
  connection.onDocumentSymbol(({ textDocument }) => {
    const module = moduleOf(textDocument);
    return module ? outline(module) : null;
  });
  connection.onCompletion(({ textDocument, position }) => {
    const document = documents.get(textDocument.uri);
    return document
      ? complete(workspace.sourceOf(document), document.offsetAt(position), workspace)
      : null;
  });
  connection.onDocumentFormatting(({ textDocument }) => {
    const document = documents.get(textDocument.uri);
    return (document && unlessFaulty(() => formatting(document, workspace))) ?? null;
  });
  keepDiagnosed(connection, workspace);
  documents.listen(connection);
  connection.listen();
}
