// Completion and hover in the source, as the language server gives them.
import {
  acceptCompletion,
  autocompletion,
  closeCompletion,
  type Completion,
  type CompletionContext,
  type CompletionResult,
  currentCompletions,
  insertCompletionText,
  selectedCompletionIndex,
} from "@codemirror/autocomplete";
import { type Extension, Prec, type Text } from "@codemirror/state";
import {
  activateHover,
  closeHoverTooltips,
  type EditorView,
  hoverTooltip,
  keymap,
} from "@codemirror/view";
import type { CompletionItem, Hover, MarkupContent, TextEdit } from "vscode-languageserver";
import { documentationOf } from "./documentation.ts";
import { positionIn, type Server, spanIn } from "./server.ts";

interface Option extends Completion {
  inserts: string;
}

/** `pos` is the cursor. An item's edit may also replace some text after it. */
function completionOf(item: CompletionItem, doc: Text, pos: number): Option {
  const { label, filterText, sortText, detail, documentation } = item;
  const edit = item.textEdit as TextEdit | undefined;
  const tail = edit ? spanIn(doc, edit.range).to - pos : 0;
  const inserts = edit?.newText ?? label;
  return {
    inserts,
    label: filterText ?? label,
    displayLabel: filterText && label,
    detail,
    boost: sortText ? Math.max(1, 99 - Number(sortText)) : 0,
    info: documentation && (() => documentationOf(documentation as MarkupContent)),
    apply: (view, _, from, to) =>
      view.dispatch(insertCompletionText(view.state, inserts, from, to + tail)),
  };
}

/** Lets Enter make a new line after a word that is complete, unless the user has chosen another. */
function closeIfComplete(view: EditorView): false {
  const { state } = view;
  const { head } = state.selection.main;
  const word = /\w+$/.exec(state.sliceDoc(state.doc.lineAt(head).from, head))?.[0];
  const isComplete = (currentCompletions(state) as Option[]).some(({ inserts }) =>
    inserts === word
  );
  if (isComplete && selectedCompletionIndex(state) === 0) closeCompletion(view);
  return false;
}

/** A hover by the mouse may be open while the focus is anywhere else. */
export function closeHoversOnEscape(view: EditorView): void {
  addEventListener("keydown", ({ key }) => {
    if (key === "Escape") view.dispatch({ effects: closeHoverTooltips });
  });
}

function showHover(view: EditorView): boolean {
  activateHover(view, view.state.selection.main.head, 1, { until: ({ selection }) => !!selection });
  return true;
}

/** A request that fails shows nothing, because the result pane reports a server that is stuck. */
export function assistanceFor(uri: string, server: Server): Extension {
  const askAt = <Result>(request: string, doc: Text, pos: number): Promise<Result | null> =>
    server.ask<Result>(request, uri, { position: positionIn(doc, pos) }).catch(() => null);

  async function complete(context: CompletionContext): Promise<CompletionResult | null> {
    const { state: { doc }, pos, explicit } = context;
    if (!explicit && !context.matchBefore(/[\w."/]/)) return null;
    const items = await askAt<CompletionItem[]>("completion", doc, pos);
    if (!items?.length) return null;
    const edit = items[0].textEdit as TextEdit | undefined;
    return {
      from: edit ? spanIn(doc, edit.range).from : context.matchBefore(/\w*/)!.from,
      options: items.map((item) => completionOf(item, doc, pos)),
      validFor: /^"?\w*$/,
    };
  }

  return [
    Prec.highest(keymap.of([{ key: "Enter", run: closeIfComplete }])),
    autocompletion({ override: [complete], icons: false }),
    hoverTooltip(async ({ state }, pos) => {
      const hover = await askAt<Hover>("hover", state.doc, pos);
      if (!hover) return null;
      const dom = documentationOf(hover.contents as MarkupContent);
      dom.classList.add("cm-lsp-hover-tooltip");
      return { pos, above: true, create: () => ({ dom }) };
    }, { hideOn: ({ docChanged }) => docChanged }),
    keymap.of([{ key: "Mod-i", run: showHover }, { key: "Tab", run: acceptCompletion }]),
  ];
}
