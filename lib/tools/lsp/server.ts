import {
  CodeActionKind,
  type ServerCapabilities,
  type TextDocumentClientCapabilities,
  type TextDocumentIdentifier,
  type TextDocumentPositionParams,
  TextDocuments,
  TextDocumentSyncKind,
  type TextEdit,
} from "vscode-languageserver";
import { TextDocument } from "vscode-languageserver-textdocument";
import { formatSource } from "../formatter/program.ts";
import { complete, completionItemOf } from "./completion.ts";
import { connect, type Transport } from "./connection.ts";
import { quickFixes } from "./fixes.ts";
import { hover } from "./hover.ts";
import { markupOf } from "./markup.ts";
import { Module, rangeOf, unlessFaulty } from "./module.ts";
import { definition, references } from "./navigation.ts";
import { outline } from "./outline.ts";
import { Publisher } from "./publisher.ts";
import { rename } from "./rename.ts";
import { LEGEND, semanticTokens } from "./semantic_tokens.ts";
import { type OpenDisk, Workspace } from "./workspace.ts";

const CAPABILITIES: ServerCapabilities = {
  textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental, save: true },
  completionProvider: { triggerCharacters: [".", '"'] },
  definitionProvider: true,
  documentFormattingProvider: true,
  documentSymbolProvider: true,
  hoverProvider: true,
  referencesProvider: true,
  renameProvider: true,
  semanticTokensProvider: { legend: LEGEND, full: true },
  workspace: { workspaceFolders: { supported: true, changeNotifications: true } },
};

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
  let publisher: Publisher;
  let client: TextDocumentClientCapabilities = {};
  const takesFixes = (): boolean => client.codeAction?.codeActionLiteralSupport !== undefined;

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

  connection.onInitialize(({ capabilities, workspaceFolders, rootUri }) => {
    client = capabilities?.textDocument ?? {};
    publisher = new Publisher(connection, workspace, capabilities ?? {});
    workspace.changeFolders(workspaceFolders?.map(({ uri }) => uri) ?? (rootUri ? [rootUri] : []));
    const codeActionProvider = takesFixes() && { codeActionKinds: [CodeActionKind.QuickFix] };
    return {
      capabilities: { ...CAPABILITIES, codeActionProvider },
      serverInfo: { name: "ryan", version },
    };
  });
  connection.onHover((request) => {
    const passages = at(request, hover);
    return passages?.length ? { contents: markupOf(passages, client.hover?.contentFormat) } : null;
  });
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
    return module ? outline(module, client.documentSymbol) : null;
  });
  connection.onCompletion(({ textDocument, position }) => {
    const document = documents.get(textDocument.uri);
    if (!document) return null;
    const formats = client.completion?.completionItem?.documentationFormat;
    return complete(workspace.sourceOf(document), document.offsetAt(position), workspace)
      .map((item) => completionItemOf(item, document, formats));
  });
  connection.onCodeAction(({ textDocument, range, context }) => {
    const document = documents.get(textDocument.uri);
    const isWanted = context?.only?.some((kind) => CodeActionKind.QuickFix.startsWith(kind)) ??
      true;
    if (!document || !takesFixes() || !isWanted) return [];
    return quickFixes(publisher.breachesOf(document), document, range);
  });
  connection.languages.semanticTokens.on(({ textDocument }) => {
    const document = documents.get(textDocument.uri);
    const hasGrammar = client.semanticTokens?.augmentsSyntaxTokens ?? false;
    return document ? semanticTokens(document, moduleOf(textDocument), hasGrammar) : { data: [] };
  });
  connection.onDocumentFormatting(({ textDocument }) => {
    const document = documents.get(textDocument.uri);
    return (document && unlessFaulty(() => formatting(document, workspace))) ?? null;
  });
  documents.listen(connection);
  connection.listen();
}
