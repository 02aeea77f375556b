// Shows what the server says about a text in the editor: diagnostics with their fixes, and semantic
// highlighting.
import { type Action, setDiagnostics } from "@codemirror/lint";
import { LSPPlugin } from "@codemirror/lsp-client";
import { type Extension, Prec, type Range, StateEffect, StateField } from "@codemirror/state";
import { Decoration, type DecorationSet, EditorView } from "@codemirror/view";
import type { CodeAction, Diagnostic, SemanticTokens } from "vscode-languageserver";

const setSemanticMarks = StateEffect.define<DecorationSet>();

export const SEMANTIC_HIGHLIGHTING: Extension = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update: (marks, { effects, changes }) =>
    effects.find((effect) => effect.is(setSemanticMarks))?.value ?? marks.map(changes),
  provide: (field) => Prec.highest(EditorView.decorations.from(field)),
});

function marksOf({ data }: SemanticTokens, plugin: LSPPlugin): DecorationSet {
  const { tokenTypes } = plugin.client.serverCapabilities!.semanticTokensProvider!.legend;
  const marks: Range<Decoration>[] = [];
  for (let at = 0, line = 0, character = 0; at < data.length; at += 5) {
    const [down, right, length, type] = data.slice(at, at + 4);
    [line, character] = [line + down, down > 0 ? right : character + right];
    const from = plugin.fromPosition({ line, character });
    marks.push(Decoration.mark({ class: `tok-${tokenTypes[type]}` }).range(from, from + length));
  }
  return Decoration.set(marks);
}

function actionOf({ title, edit }: CodeAction, plugin: LSPPlugin): Action {
  const { doc } = plugin.view.state;
  const changes = edit!.changes![plugin.uri].map(({ range, newText }) => (
    { from: plugin.fromPosition(range.start), to: plugin.fromPosition(range.end), insert: newText }
  ));
  return {
    name: title,
    apply(view): void {
      if (view.state.doc === doc) view.dispatch({ changes, userEvent: "input" });
      view.focus();
    },
  };
}

/**
 * Shows diagnostics, fixes and semantic tokens. It does nothing if the view's text or file has
 * changed by the time that the server answers.
 */
export async function annotate(view: EditorView, diagnostics: Diagnostic[]): Promise<void> {
  const plugin = LSPPlugin.get(view)!;
  const { doc } = view.state;
  const textDocument = { uri: plugin.uri };
  const range = { start: plugin.toPosition(0), end: plugin.toPosition(doc.length) };
  const [fixes, tokens] = await Promise.all([
    plugin.client.request<unknown, CodeAction[] | null>("textDocument/codeAction", {
      textDocument,
      range,
      context: { diagnostics },
    }),
    plugin.client.request<unknown, SemanticTokens>("textDocument/semanticTokens/full", {
      textDocument,
    }),
  ]);
  if (view.state.doc !== doc || LSPPlugin.get(view) !== plugin) return;
  const lintDiagnostics = diagnostics.map(({ range, severity, message }) => ({
    from: plugin.fromPosition(range.start),
    to: plugin.fromPosition(range.end),
    severity: (["error", "warning"] as const)[severity! - 1] ?? "info" as const,
    message: message as string,
    actions: fixes?.filter(({ diagnostics }) =>
      JSON.stringify(diagnostics![0].range) === JSON.stringify(range)
    )
      .map((fix) => actionOf(fix, plugin)),
  }));
  // A text that does not parse has no tokens, so the previous highlighting is kept.
  const effects = tokens.data.length > 0 ? setSemanticMarks.of(marksOf(tokens, plugin)) : [];
  view.dispatch(setDiagnostics(view.state, lintDiagnostics), { effects });
}
