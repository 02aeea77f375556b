import {
  CodeActionKind,
  type Connection,
  ErrorCodes,
  LSPErrorCodes,
  Position,
  ResponseError,
  type TextDocumentClientCapabilities,
  type TextDocumentIdentifier,
  type TextDocumentPositionParams,
  type TextEdit,
} from "vscode-languageserver";
import type { TextDocument } from "vscode-languageserver-textdocument";
import { unlessFault } from "../diagnostics/fault.ts";
import { toRyanError } from "../diagnostics/ryan_error.ts";
import { Source } from "../diagnostics/source.ts";
import { oneOf } from "../diagnostics/wording.ts";
import { LIBRARIES } from "../eval/runtime/loaded_libraries.ts";
import { DATA_FORMATS, OUTPUT_FORMATS, type OutputFormat } from "../formats/table.ts";
import { complete, completionItemOf } from "./completion/completion.ts";
import { editorMeter } from "./documents/evaluation.ts";
import {
  CONVERT,
  type ConvertParams,
  ORIGIN,
  type OriginParams,
  PREVIEW,
  type PreviewParams,
} from "./documents/extensions.ts";
import { markupOf } from "./documents/markup.ts";
import { Module, rangeOf } from "./documents/module.ts";
import type { Workspace } from "./documents/workspace.ts";
import { quickFixes } from "./findings/fixes.ts";
import type { Publisher } from "./findings/publisher.ts";
import { hover } from "./hover/hover.ts";
import { signatureHelp } from "./hover/signature_help.ts";
import { editsForFileRenames } from "./navigation/file_rename.ts";
import { definition, references } from "./navigation/navigation.ts";
import { outline } from "./navigation/outline.ts";
import { prepareRename, rename } from "./navigation/rename.ts";
import { semanticTokens } from "./navigation/semantic_tokens.ts";
import { preview } from "./preview/preview.ts";
import { PreviewOrigins } from "./preview/preview_origins.ts";

export function supportsQuickFixes(client: TextDocumentClientCapabilities): boolean {
  return client.codeAction?.codeActionLiteralSupport !== undefined;
}

/** The answer is `null` if the document does not parse. */
async function formatting(
  document: TextDocument,
  workspace: Workspace,
): Promise<TextEdit[] | null> {
  // The playground fetches the formatter and the converter only when they are first used.
  const { formatSource } = await import("../tools/formatter/program.ts");
  const text = document.getText();
  const newText = unlessFault(() => formatSource(workspace.sourceOf(document)));
  if (newText === undefined) return null;
  const range = rangeOf({ start: 0, end: text.length }, document);
  return newText === text ? [] : [{ range, newText }];
}

function formatOf({ format }: PreviewParams): OutputFormat {
  if (OUTPUT_FORMATS.includes(format)) return format;
  throw new ResponseError(ErrorCodes.InvalidParams, `format must be ${oneOf(OUTPUT_FORMATS)}`);
}

async function convert({ text, format }: ConvertParams): Promise<string> {
  if (!DATA_FORMATS.includes(format)) {
    throw new ResponseError(ErrorCodes.InvalidParams, `format must be ${oneOf(DATA_FORMATS)}`);
  }
  const { convertSource } = await import("../tools/converter/convert.ts");
  try {
    return convertSource(new Source("", text), format, { meter: editorMeter(), codecs: LIBRARIES });
  } catch (error) {
    const { message, line } = toRyanError(error, "");
    const reason = `This cannot be converted: ${message} (line ${line ?? 1}).`;
    throw new ResponseError(LSPErrorCodes.RequestFailed, reason);
  }
}

export function answerRequests(
  connection: Connection,
  workspace: Workspace,
  publisher: Publisher,
  client: TextDocumentClientCapabilities,
): void {
  const { documents } = workspace;
  const origins = new PreviewOrigins(workspace);

  function moduleOf({ uri }: TextDocumentIdentifier): Module | undefined {
    const document = documents.get(uri);
    return document && Module.of(uri, workspace.sourceOf(document));
  }

  /**
   * Calls `answer` once the document's imports are fetched, for a request that may look into them.
   * It is called again if it needed more files.
   */
  async function withImports<T>(
    { textDocument }: { textDocument: TextDocumentIdentifier },
    answer: (document: TextDocument) => T,
  ): Promise<T | null> {
    for (;;) {
      await workspace.fetchImportsOf(textDocument);
      // A preview goes on when its source is closed.
      const document = workspace.documentAt(textDocument.uri);
      const result = document ? answer(document) : null;
      if (!workspace.lacksFiles) return result;
      if (document) origins.forget(document);
    }
  }

  /** Answers a request about a position. The answer is `null` if the document is beyond repair. */
  function at<T>(
    { textDocument: { uri }, position }: TextDocumentPositionParams,
    answer: (module: Module, offset: number, workspace: Workspace) => T,
  ): T | null {
    const document = documents.get(uri);
    const module = document && Module.recovered(uri, workspace.sourceOf(document));
    return module ? answer(module, document.offsetAt(position), workspace) : null;
  }

  connection.onHover(async (request) => {
    const paragraphs = await withImports(request, () => at(request, hover));
    return paragraphs?.length
      ? { contents: markupOf(paragraphs, client.hover?.contentFormat) }
      : null;
  });
  connection.onDefinition((request) => withImports(request, () => at(request, definition)));
  connection.onReferences((request) => {
    const withDeclarations = request.context?.includeDeclaration ?? true;
    return withImports(
      request,
      () => at(request, (...place) => references(...place, withDeclarations)),
    );
  });
  connection.onPrepareRename((request) => withImports(request, () => at(request, prepareRename)));
  connection.onRenameRequest((request) =>
    withImports(request, () => at(request, (...place) => rename(...place, request.newName)))
  );
  connection.onDocumentSymbol(({ textDocument }) => {
    const module = moduleOf(textDocument);
    return module ? outline(module, client.documentSymbol) : null;
  });
  connection.onCompletion((request) =>
    withImports(request, (document) => {
      const formats = client.completion?.completionItem?.documentationFormat;
      return complete(workspace.sourceOf(document), document.offsetAt(request.position), workspace)
        .map((item) => completionItemOf(item, document, formats));
    })
  );
  connection.onSignatureHelp((request) =>
    withImports(request, (document) => {
      const offset = document.offsetAt(request.position);
      return signatureHelp(workspace.sourceOf(document), offset, workspace, client.signatureHelp);
    })
  );
  connection.onCodeAction(async (request) => {
    const isWanted = request.context?.only?.some((kind) =>
      CodeActionKind.QuickFix.startsWith(kind)
    );
    if (!supportsQuickFixes(client) || isWanted === false) return [];
    // The file need not be open: a data file has the findings of the programs that import it.
    const { textDocument: { uri }, range } = request;
    const version = documents.get(uri)?.version;
    const found = await publisher.findings(() => documents.get(uri)?.version === version);
    return quickFixes(found?.findings ?? [], { uri, range }, workspace, client);
  });
  connection.languages.semanticTokens.on(({ textDocument }) => {
    const document = documents.get(textDocument.uri);
    const hasGrammar = client.semanticTokens?.augmentsSyntaxTokens ?? false;
    return document ? semanticTokens(document, moduleOf(textDocument), hasGrammar) : { data: [] };
  });
  connection.onRequest(PREVIEW, (request: PreviewParams) => {
    const format = formatOf(request);
    publisher.hasPreviews = true;
    return withImports(request, (document) => {
      origins.forget(document);
      return preview(document, format, workspace);
    });
  });
  connection.onRequest(ORIGIN, (request: OriginParams) => {
    const format = formatOf(request);
    if (!Position.is(request.position)) {
      throw new ResponseError(
        ErrorCodes.InvalidParams,
        "position must have a line and a character",
      );
    }
    return withImports(request, (document) => origins.at(document, format, request.position));
  });
  connection.onRequest(CONVERT, convert);
  connection.workspace.onWillRenameFiles(({ files }) =>
    workspace.searching(() => editsForFileRenames(files, workspace))
  );
  connection.onDocumentFormatting(({ textDocument }) => {
    const document = documents.get(textDocument.uri);
    return document ? formatting(document, workspace) : null;
  });
}
