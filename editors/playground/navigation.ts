// F12 and F2 in the source: go to definition, and rename. Both may lead into other tabs.
import type { Extension } from "@codemirror/state";
import { type EditorView, keymap } from "@codemirror/view";
import type { Location, Position, TextEdit, WorkspaceEdit } from "vscode-languageserver";
import type { Files } from "./annotations.ts";
import { ask, showToast } from "./page.ts";
import { positionIn } from "./server.ts";

export interface EditableFiles extends Files {
  apply(uri: string, edits: TextEdit[]): void;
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
  for (const [uri, edits] of Object.entries(edit?.changes ?? {})) files.apply(uri, edits);
}

/** A refusal from the server is shown as a toast. */
export function navigationIn(files: EditableFiles): Extension {
  return keymap.of(
    Object.entries({ F12: goToDefinition, F2: rename }).map(([key, command]) => ({
      key,
      run({ state }: EditorView): boolean {
        command(positionIn(state.doc, state.selection.main.head), files)
          .catch((error: Error) => showToast(error.message));
        return true;
      },
    })),
  );
}
