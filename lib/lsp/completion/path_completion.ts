// Completes the path of an import, one folder at a time.
import { CompletionItemKind } from "vscode-languageserver";
import type { Source } from "../../diagnostics/source.ts";
import { baseNameOf } from "../../eval/modules/folder_imports.ts";
import { NO_FILE } from "../../eval/modules/loading.ts";
import { isVariable } from "../../loaders/loader.ts";
import type { Workspace } from "../documents/workspace.ts";
import type { Completion } from "./completion.ts";

/** The files and folders that can continue the path from `start` to the cursor, at `offset`. */
export function pathsAt(
  start: number,
  offset: number,
  source: Source,
  workspace: Workspace,
): Completion[] {
  const typed = source.text.slice(start, offset);
  if (isVariable(typed) || source.name === NO_FILE) return [];
  const folder = typed.slice(0, typed.lastIndexOf("/") + 1);
  const [rest] = /^[^"/\n\r]*(?=["/])|^/.exec(source.text.slice(offset))!;
  const segment = { start: start + folder.length, end: offset + rest.length };
  const showsHidden = typed[folder.length] === ".";
  const own = folder === "" && baseNameOf(source.name);
  return (workspace.entriesOf(folder.replace(/(?<=.)\/$/, "") || ".", source) ?? [])
    .filter(({ name }) => name !== own && (showsHidden || name[0] !== "."))
    .sort((a, b) => a.name < b.name ? -1 : 1)
    .map(({ name, kind }) => {
      const isFolder = kind === "folder";
      const label = JSON.stringify(name).slice(1, -1) + (isFolder ? "/" : "");
      const end = segment.end + Number(isFolder && source.text[segment.end] === "/");
      return {
        label,
        kind: isFolder ? CompletionItemKind.Folder : CompletionItemKind.File,
        edit: { start: segment.start, end, text: label },
      };
    });
}
