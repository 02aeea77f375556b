// Shows what the server says about a text in the editor: diagnostics with their fixes, and semantic
// highlighting.
import { type Action, setDiagnostics } from "@codemirror/lint";
import {
  type Extension,
  Prec,
  type Range,
  StateEffect,
  StateField,
  type Text,
} from "@codemirror/state";
import { Decoration, type DecorationSet, EditorView } from "@codemirror/view";
import type { CodeAction, Diagnostic, Location, SemanticTokens } from "vscode-languageserver";
import { nameOf, positionIn, type Server, spanIn } from "./server.ts";

const setSemanticMarks = StateEffect.define<DecorationSet>();

export const SEMANTIC_HIGHLIGHTING: Extension = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update: (marks, { effects, changes }) =>
    effects.find((effect) => effect.is(setSemanticMarks))?.value ?? marks.map(changes),
  provide: (field) => Prec.highest(EditorView.decorations.from(field)),
});

function marksOf({ data }: SemanticTokens, tokenTypes: string[], doc: Text): DecorationSet {
  const marks: Range<Decoration>[] = [];
  for (let at = 0, line = 0, character = 0; at < data.length; at += 5) {
    const [down, right, length, type] = data.slice(at, at + 4);
    [line, character] = [line + down, down > 0 ? right : character + right];
    const from = doc.line(line + 1).from + character;
    marks.push(Decoration.mark({ class: `tok-${tokenTypes[type]}` }).range(from, from + length));
  }
  return Decoration.set(marks);
}

/** What a diagnostic needs of the tabs, since its links and fixes may lead into any of them. */
export interface Files {
  readonly server: Server;
  /** The URI of the tab that the view shows. */
  readonly shown: string;
  docOf(uri: string): Text | undefined;
  /** Shows the location's tab, and moves the cursor there. */
  reveal(location: Location): void;
}

function actionOf({ title, edit }: CodeAction, files: Files): Action {
  const [[uri, [{ range, newText }]]] = Object.entries(edit!.changes!);
  const doc = files.docOf(uri);
  return {
    name: title,
    apply(view): void {
      if (doc && files.docOf(uri) === doc) {
        if (files.shown !== uri) files.reveal({ uri, range });
        view.dispatch({ changes: { ...spanIn(doc, range), insert: newText }, userEvent: "input" });
      }
      view.focus();
    },
  };
}

/** A diagnostic's message, with a button for each related place. */
function messageOf({ message, relatedInformation = [] }: Diagnostic, files: Files): Node {
  const links = relatedInformation.map(({ message, location }) => {
    const { line, character } = location.range.start;
    const link = document.createElement("button");
    link.className = "related";
    link.textContent = `${nameOf(location.uri)}:${line + 1}:${character + 1}: ${message}`;
    link.onclick = (event) => {
      event.stopPropagation();
      files.reveal(location);
    };
    // The list of problems would take Enter for itself.
    link.onkeydown = (event) => {
      if (event.key === "Enter") event.stopPropagation();
    };
    return link;
  });
  const fragment = document.createDocumentFragment();
  fragment.append(message as string, ...links);
  return fragment;
}

/**
 * Shows diagnostics, fixes and semantic tokens. It does nothing if the view's text or file has
 * changed by the time that the server answers.
 */
export async function annotate(
  view: EditorView,
  diagnostics: Diagnostic[],
  files: Files,
): Promise<void> {
  const { doc } = view.state;
  const { server, shown: uri } = files;
  const range = { start: positionIn(doc, 0), end: positionIn(doc, doc.length) };
  const [{ capabilities }, fixes, tokens] = await Promise.all([
    server.ready,
    server.ask<CodeAction[]>("codeAction", uri, { range, context: { diagnostics } }),
    uri.endsWith(".ryan") ? server.ask<SemanticTokens>("semanticTokens/full", uri) : null,
  ]);
  if (view.state.doc !== doc || files.shown !== uri) return;
  const identityOf = ({ range, message }: Diagnostic): string => JSON.stringify([range, message]);
  const lintDiagnostics = diagnostics.map((diagnostic) => ({
    ...spanIn(doc, diagnostic.range),
    severity: (["error", "warning"] as const)[diagnostic.severity! - 1] ?? "info" as const,
    message: diagnostic.message as string,
    renderMessage: () => messageOf(diagnostic, files),
    actions: fixes?.filter((fix) =>
      fix.diagnostics!.map(identityOf).includes(identityOf(diagnostic))
    )
      .map((fix) => actionOf(fix, files)),
  }));
  // A text that does not parse has no tokens, so the previous highlighting is kept.
  const { tokenTypes } = capabilities.semanticTokensProvider!.legend;
  const effects = tokens?.data.length ? setSemanticMarks.of(marksOf(tokens, tokenTypes, doc)) : [];
  view.dispatch(setDiagnostics(view.state, lintDiagnostics), { effects });
}
