import { Compartment, EditorState } from "@codemirror/state";
import { EditorView, highlightActiveLine, highlightSpecialChars } from "@codemirror/view";
import type { OutputFormat } from "../../lib/formats/table.ts";
import type { Preview } from "../../lib/lsp/documents/extensions.ts";
import { HIGHLIGHTING, languageOf } from "./languages.ts";
import { type Origins, originsIn } from "./origins.ts";
import { copy, element } from "./page.ts";
import { closeHoversOnEscape } from "./assistance.ts";

/** Longer output is not highlighted, because highlighting would block the page's thread. */
const MAX_HIGHLIGHTED = 200_000;

/**
 * Shows a report. Its sentences wrap, but a source excerpt does not, so that its carets line up.
 */
function showReport(id: string, report: string): void {
  const lines = report.split("\n").map((line) => {
    const span = document.createElement("span");
    span.textContent = `${line}\n`;
    span.classList.toggle("prose", !/^[ \d]*\|/.test(line));
    span.classList.toggle("error", /^error|^ *\| *\^+$/.test(line));
    return span;
  });
  element(id).replaceChildren(...lines);
  element(id).hidden = report === "";
}

/** Replaces only the part that differs, so that the cursor and what is in view stay where they are. */
function changeBetween(old: string, text: string): { from: number; to: number; insert: string } {
  let [from, to, end] = [0, old.length, text.length];
  while (from < to && from < end && old[from] === text[from]) from++;
  while (from < to && from < end && old[to - 1] === text[end - 1]) [to, end] = [to - 1, end - 1];
  return { from, to, insert: text.slice(from, end) };
}

/** Shows the last successful output, with the current error above it if there is one. */
export class ResultPane {
  readonly #language = new Compartment();
  readonly #view: EditorView;
  /** The exact output, kept for copying because the view normalizes line breaks. */
  #output = "";

  constructor(origins: Origins) {
    this.#view = new EditorView({
      parent: element("output"),
      extensions: [
        EditorState.readOnly.of(true),
        EditorView.contentAttributes.of({
          "aria-label": "Output",
          "aria-describedby": "output-keys",
          "inputmode": "none",
        }),
        highlightSpecialChars(),
        highlightActiveLine(),
        HIGHLIGHTING,
        originsIn(origins),
        this.#language.of([]),
      ],
    });
    closeHoversOnEscape(this.#view);
    element("copy").onclick = () =>
      copy(this.#output, "The result is copied.", "The browser would not copy it.");
  }

  show({ output, error, remarks }: Preview, format: OutputFormat): void {
    showReport("error", error?.report ?? "");
    showReport("remarks", remarks.join("\n"));
    element("copy").disabled = output === undefined;
    if (output === undefined) return;
    this.#output = output;
    const { state, scrollDOM } = this.#view;
    const { scrollTop } = scrollDOM;
    this.#view.dispatch({
      changes: changeBetween(state.doc.toString(), state.toText(output).toString()),
      effects: this.#language.reconfigure(
        output.length > MAX_HIGHLIGHTED ? [] : languageOf(format),
      ),
    });
    scrollDOM.scrollTop = scrollTop;
  }
}
