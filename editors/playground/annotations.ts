// What the server says of a text, put onto it: problems with their fixes, and what names mean.
import { type Action, setDiagnostics } from "@codemirror/lint";
import { LSPPlugin } from "@codemirror/lsp-client";
import { type Extension, Prec, type Range, StateEffect, StateField } from "@codemirror/state";
import { Decoration, type DecorationSet, EditorView } from "@codemirror/view";
import type { CodeAction, Diagnostic, SemanticTokens } from "vscode-languageserver";

const setMeanings = StateEffect.define<DecorationSet>();

export const MEANINGS: Extension = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update: (marks, { effects, changes }) =>
    effects.find((effect) => effect.is(setMeanings))?.value ?? marks.map(changes),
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

/** Does nothing if the view has moved on by the time that the server answers. */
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
  const problems = diagnostics.map(({ range, severity, message }) => ({
    from: plugin.fromPosition(range.start),
    to: plugin.fromPosition(range.end),
    severity: (["error", "warning"] as const)[severity! - 1] ?? "info" as const,
    message: message as string,
    actions: fixes?.filter(({ diagnostics }) =>
      JSON.stringify(diagnostics![0].range) === JSON.stringify(range)
    )
      .map((fix) => actionOf(fix, plugin)),
  }));
  // While a text does not parse, the last meanings are better than none.
  const effects = tokens.data.length > 0 ? setMeanings.of(marksOf(tokens, plugin)) : [];
  view.dispatch(setDiagnostics(view.state, problems), { effects });
}
