// Converts YAML, JSON or TOML to Ryan: by a command, or by an offer when it is pasted into Ryan.
import {
  commands,
  type Disposable,
  Range,
  type TextDocument,
  type TextDocumentChangeEvent,
  window,
  workspace,
  WorkspaceEdit,
} from "vscode";
import type { ConvertParams } from "../../../lib/lsp/documents/extensions.ts";
import { formatOfPasted, labelOfFormat } from "../../pasted_data.ts";

const ACTION = "Convert to Ryan";

export function registerConversion(ask: (params: ConvertParams) => Promise<string>): Disposable[] {
  /** In a Ryan file, the code replaces the data. For any other file, it opens in a new one. */
  async function convert(document: TextDocument, range: Range): Promise<void> {
    const [text, { version, uri }] = [document.getText(range), document];
    const extension = /\.(jsonc?|toml)$/.exec(uri.path)?.[1] as "json" | "jsonc" | "toml";
    const format = extension ?? formatOfPasted(text) ?? "yaml";
    let content: string;
    try {
      content = await ask({ text, format });
    } catch (error) {
      // In a message, `[…](…)` would become a link.
      return void window.showErrorMessage((error as Error).message.replaceAll("](", "] ("));
    }
    if (document.languageId !== "ryan") {
      await window.showTextDocument(
        await workspace.openTextDocument({ language: "ryan", content }),
      );
    } else if (document.version === version) {
      const edit = new WorkspaceEdit();
      edit.replace(uri, range, text.endsWith("\n") ? content : content.trimEnd());
      await workspace.applyEdit(edit);
    }
  }

  async function offer(
    { document, contentChanges, reason }: TextDocumentChangeEvent,
  ): Promise<void> {
    if (document.languageId !== "ryan" || reason || contentChanges.length !== 1) return;
    const [[{ text, rangeOffset }], { version }] = [contentChanges, document];
    const format = text.trim().includes("\n") && formatOfPasted(text);
    if (!format) return;
    const range = new Range(
      document.positionAt(rangeOffset),
      document.positionAt(rangeOffset + text.length),
    );
    const message = `This looks like ${labelOfFormat(format)}.`;
    if (await window.showInformationMessage(message, ACTION) !== ACTION) return;
    if (document.version === version || document.getText(range) === text) {
      await convert(document, range);
    } else window.showInformationMessage("The text has changed. Select it, and run Ryan: Convert.");
  }

  return [
    workspace.onDidChangeTextDocument(offer),
    commands.registerTextEditorCommand("ryan.convert", ({ document, selection }) => {
      convert(document, selection.isEmpty ? new Range(0, 0, document.lineCount, 0) : selection);
    }),
  ];
}
