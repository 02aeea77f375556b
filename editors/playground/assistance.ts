// Completion and hover in the source, as the language server gives them.
import {
  acceptCompletion,
  autocompletion,
  type Completion,
  type CompletionContext,
  type CompletionResult,
  insertCompletionText,
} from "@codemirror/autocomplete";
import type { Extension, Text } from "@codemirror/state";
import { activateHover, type EditorView, hoverTooltip, keymap } from "@codemirror/view";
import type { CompletionItem, Hover, MarkupContent, TextEdit } from "vscode-languageserver";
import { documentationOf } from "./documentation.ts";
import { positionIn, type Server, spanIn } from "./server.ts";

/** `pos` is the cursor. An item's edit may also replace some text after it. */
function completionOf(item: CompletionItem, doc: Text, pos: number): Completion {
  const { label, filterText, sortText, detail, documentation } = item;
  const edit = item.textEdit as TextEdit | undefined;
  const tail = edit ? spanIn(doc, edit.range).to - pos : 0;
  return {
    label: filterText ?? label,
    displayLabel: filterText && label,
    detail,
    boost: sortText ? Math.max(1, 99 - Number(sortText)) : 0,
    info: documentation && (() => documentationOf(documentation as MarkupContent)),
    apply: (view, _, from, to) =>
      view.dispatch(insertCompletionText(view.state, edit?.newText ?? label, from, to + tail)),
  };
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
