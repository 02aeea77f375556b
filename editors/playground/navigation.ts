// Go to definition and rename, by key, mouse or touch. Both may lead into other tabs.
import type { Extension } from "@codemirror/state";
import { EditorView, keymap } from "@codemirror/view";
import type { Location, Position, WorkspaceEdit } from "vscode-languageserver";
import type { Files } from "./annotations.ts";
import { ask, element, showToast } from "./page.ts";
import { positionIn } from "./server.ts";

export interface EditableFiles extends Files {
  /** Applies edits to any tabs, as one step that can be undone from any of them. */
  applyAll(edit: WorkspaceEdit): void;
}

async function goToDefinition(position: Position, files: Files): Promise<void> {
  const found = await files.server.ask<Location | Location[]>("definition", files.shown, {
    position,
  });
  const [location] = [found ?? []].flat();
  if (location) files.reveal(location);
  else showToast("No definition is known for this.");
}

/** The dialog is modal, so no text changes while it is open. */
async function rename(position: Position, files: EditableFiles): Promise<void> {
  const { server, shown } = files;
  const prepared = await server.ask<{ placeholder: string }>("prepareRename", shown, { position });
  if (!prepared) return showToast("Correct the syntax errors first.");
  const { placeholder: value } = prepared;
  const newName = await ask(`Rename ${value}`, "Rename", {
    value,
    validate: (name) => name === "" ? "Type the new name." : "",
  });
  if (newName === undefined) return;
  const before = files.docOf(shown);
  const edit = await server.ask<WorkspaceEdit>("rename", shown, { position, newName });
  if (files.docOf(shown) !== before) {
    return showToast("The text has changed, so nothing is renamed.");
  }
  if (edit) files.applyAll(edit);
}

type Command = (position: Position, files: EditableFiles) => Promise<void>;

/** Runs a command at the cursor, or at `offset`. A refusal from the server is shown as a toast. */
function run(command: Command, { state }: EditorView, files: EditableFiles, offset?: number): true {
  command(positionIn(state.doc, offset ?? state.selection.main.head), files)
    .catch((error: Error) => showToast(error.message));
  return true;
}

export function offerNavigationButtons(view: EditorView, files: EditableFiles): void {
  element("definition").onclick = () => run(goToDefinition, view, files);
  element("rename-symbol").onclick = () => run(rename, view, files);
}

export function navigationIn(files: EditableFiles): Extension {
  return [
    keymap.of([
      { key: "F12", run: (view) => run(goToDefinition, view, files) },
      { key: "F2", run: (view) => run(rename, view, files) },
    ]),
    EditorView.domEventHandlers({
      mousedown(event, view): boolean {
        const offset = (event.ctrlKey || event.metaKey) && view.posAtCoords(event);
        return typeof offset === "number" && run(goToDefinition, view, files, offset);
      },
    }),
  ];
}
