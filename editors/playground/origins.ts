// Leads from a line of the result to the place where its value was written.
import { type Extension, StateEffect, StateField } from "@codemirror/state";
import {
  activateHover,
  closeHoverTooltips,
  Decoration,
  type DecorationSet,
  EditorView,
  hoverTooltip,
  keymap,
  type Tooltip,
} from "@codemirror/view";
import type { Location, Position } from "vscode-languageserver";
import type { LineOrigin } from "../../lib/lsp/documents/extensions.ts";
import { showToast } from "./page.ts";
import { positionIn } from "./server.ts";

export interface Origins {
  /** The origin of the value at a position in the result. */
  at(position: Position): Promise<LineOrigin | null>;
  reveal(location: Location, takesFocus: boolean): void;
}

const NO_ORIGIN = "This line shows no value of the current program.";

function tooltipOf(text: string, pos: number): Tooltip {
  const dom = document.createElement("div");
  dom.className = "origin";
  for (const line of text.split("\n\n")) dom.appendChild(document.createElement("p")).append(line);
  return { pos, above: true, create: () => ({ dom }) };
}

function closeTooltip(view: EditorView): boolean {
  view.dispatch({ effects: closeHoverTooltips });
  return false;
}

/** For the result's view: a click or Enter goes to the origin, and a hover or Ctrl+I describes it. */
export function originsIn(origins: Origins): Extension {
  /** The answer is `undefined` if the result has changed in the meantime. */
  async function originAt(view: EditorView, pos: number): Promise<LineOrigin | null | undefined> {
    const { doc } = view.state;
    const origin = await origins.at(positionIn(doc, pos));
    return view.state.doc === doc ? origin : undefined;
  }

  /** Hands `use` the origin at the cursor, and reads its description out to a screen reader. */
  function atCursor(view: EditorView, use: (origin: LineOrigin | null) => void): boolean {
    originAt(view, view.state.selection.main.head).then((origin) => {
      if (origin === undefined) return;
      if (origin) view.dispatch({ effects: EditorView.announce.of(origin.description.plaintext) });
      use(origin);
    });
    return true;
  }

  function describe(view: EditorView, origin: LineOrigin | null): void {
    if (!origin) return showToast(NO_ORIGIN);
    activateHover(view, view.state.selection.main.head, 1, {
      until: ({ selection, docChanged }) => !!selection || docChanged,
    });
  }

  const goToOrigin = (view: EditorView): boolean =>
    atCursor(
      view,
      (origin) => origin?.location ? origins.reveal(origin.location, true) : describe(view, origin),
    );

  return [
    hoverTooltip(async (view, pos) => {
      const origin = await originAt(view, pos);
      return origin ? tooltipOf(origin.description.plaintext, pos) : null;
    }, { hideOn: ({ docChanged }) => docChanged }),
    keymap.of([
      { key: "Enter", run: goToOrigin },
      { key: "Mod-i", run: (view) => atCursor(view, (origin) => describe(view, origin)) },
    ]),
    EditorView.domEventHandlers({
      blur: (_, view) => closeTooltip(view),
      // A click leaves the focus in the result, so that text there can still be selected and copied.
      // There is no `click` event if the press makes the view redraw its line, as the first one may.
      mouseup(event, view): void {
        if (event.button !== 0 || !getSelection()?.isCollapsed) return;
        // After a tap, the view's cursor has not moved yet.
        view.dispatch({ selection: { anchor: view.posAtCoords(event, false) } });
        atCursor(view, (origin) => origin?.location && origins.reveal(origin.location, false));
      },
    }),
  ];
}

export const markOrigin = StateEffect.define<{ from: number; to: number }>();

const MARK = Decoration.mark({ class: "revealed" });

/** For a source's view: it shows no selection without the focus, so an origin gets a mark. */
export const ORIGIN_MARK: Extension = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update(marks, { effects, selection, docChanged }): DecorationSet {
    const span = effects.find((effect) => effect.is(markOrigin))?.value;
    if (span && span.from < span.to) return Decoration.set(MARK.range(span.from, span.to));
    return selection || docChanged ? Decoration.none : marks;
  },
  provide: (field) => EditorView.decorations.from(field),
});
