// Offers to convert YAML, JSON or TOML that has just been pasted into a Ryan file.
import { isolateHistory } from "@codemirror/commands";
import type { Extension } from "@codemirror/state";
import { EditorView } from "@codemirror/view";
import { formatOfPasted, labelOfFormat } from "../pasted_data.ts";
import { element, showToast } from "./page.ts";
import type { Server } from "./server.ts";

export function withdrawPasteOffer(): void {
  element("pasted").hidden = true;
}

function offer(view: EditorView, from: number, to: number, server: Server): void {
  const { doc } = view.state;
  const text = doc.sliceString(from, to);
  // Something within one line of a program is more likely a piece of Ryan.
  const format = (text.trim().includes("\n") || text.length === doc.length) && formatOfPasted(text);
  if (!format) return;
  element("pasted-format").textContent = `This looks like ${labelOfFormat(format)}.`;
  element("pasted").hidden = false;
  element("convert").onclick = async () => {
    try {
      const code = await server.convert({ text, format });
      if (view.state.doc !== doc) return;
      const changes = { from, to, insert: to === doc.length ? code : code.trimEnd() };
      view.dispatch({ changes, annotations: isolateHistory.of("full") });
      view.focus();
    } catch (error) {
      showToast((error as Error).message);
    }
  };
}

/** The offer stands until the next change. */
export function pasteOffer(server: Server): Extension {
  return EditorView.updateListener.of(({ docChanged, changes, transactions, view }) => {
    if (!docChanged) return;
    withdrawPasteOffer();
    if (!transactions.some((one) => one.isUserEvent("input"))) return;
    changes.iterChangedRanges((_, __, from, to) => offer(view, from, to, server));
  });
}
