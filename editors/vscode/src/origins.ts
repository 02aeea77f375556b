// Leads from a line of a preview to the place where its value was written.
import {
  commands,
  type Disposable,
  Hover,
  languages,
  MarkdownString,
  type Position,
  Range,
  type TextEditor,
  TextEditorSelectionChangeKind,
  Uri,
  ViewColumn,
  window,
} from "vscode";
import type { Location } from "vscode-languageclient";
import type { LineOrigin, OriginParams } from "../../../lib/lsp/documents/extensions.ts";
import { paramsOf, SCHEME, sourceOf } from "./preview_uri.ts";

function columnOf(uri: Uri): ViewColumn | undefined {
  return window.visibleTextEditors.find(({ document }) => `${document.uri}` === `${uri}`)
    ?.viewColumn;
}

/** Selects a location, in a column that leaves the preview in sight. */
export async function reveal(
  { uri, range: { start, end } }: Location,
  preview: Uri,
  preserveFocus: boolean = false,
): Promise<void> {
  const file = Uri.parse(uri);
  const other = columnOf(preview) === ViewColumn.One ? ViewColumn.Two : ViewColumn.One;
  await window.showTextDocument(file, {
    selection: new Range(start.line, start.character, end.line, end.character),
    viewColumn: columnOf(file) ?? columnOf(sourceOf(preview)) ?? other,
    preserveFocus,
    // A temporary tab would take the place of the program's own, if that is temporary too.
    preview: false,
  });
}

export function registerOrigins(
  ask: (params: OriginParams) => Promise<LineOrigin | null>,
): Disposable[] {
  const originAt = (preview: Uri, { line, character }: Position): Promise<LineOrigin | null> =>
    ask({ ...paramsOf(preview), position: { line, character } });

  async function goToOrigin(editor: TextEditor | undefined, isClick: boolean): Promise<void> {
    if (editor?.document.uri.scheme !== SCHEME) return;
    const { document: { uri }, selection: { active } } = editor;
    const origin = await originAt(uri, active);
    if (!editor.selection.active.isEqual(active)) return;
    // A click leaves the focus in the preview, so that text there can still be selected and copied.
    if (origin?.location) await reveal(origin.location, uri, isClick);
    else if (isClick) return;
    else if (origin) await commands.executeCommand("editor.action.showHover");
    else window.showInformationMessage("This line shows no value of the current program.");
  }

  return [
    languages.registerHoverProvider({ scheme: SCHEME }, {
      async provideHover({ uri }, position): Promise<Hover | null> {
        const origin = await originAt(uri, position);
        return origin && new Hover(new MarkdownString(origin.description.markdown));
      },
    }),
    window.onDidChangeTextEditorSelection(({ textEditor, kind, selections }) => {
      const isClick = kind === TextEditorSelectionChangeKind.Mouse && selections[0].isEmpty;
      return isClick && goToOrigin(textEditor, true);
    }),
    commands.registerCommand("ryan.goToOrigin", () => goToOrigin(window.activeTextEditor, false)),
    commands.registerCommand("ryan.reveal", reveal),
  ];
}
