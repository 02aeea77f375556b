// The edits that keep imports working when files or folders are renamed.
import type { FileRename, TextEdit, WorkspaceEdit } from "vscode-languageserver";
import { isStandardPath } from "../../eval/modules/standard_modules.ts";
import { isPackagePath, isVariable } from "../../loaders/loader.ts";
import { normalizePath } from "../../loaders/memory.ts";
import { importsIn } from "../documents/imports.ts";
import { ryanFilesIn } from "../documents/ryan_files.ts";
import type { Workspace } from "../documents/workspace.ts";

/** The decoded path of a URI. All the URIs of one rename have the same scheme and authority. */
function pathOf(uri: string): string {
  return normalizePath(`/${decodeURIComponent(uri.replace(/^[^:]+:(\/\/[^/]*)?/, ""))}`);
}

function resolved(path: string, importer: string): string {
  return normalizePath(`${importer}/../${path}`);
}

function relative(target: string, importer: string): string {
  const [from, to] = [importer.split("/").slice(0, -1), target.split("/")];
  let shared = 0;
  while (shared < from.length && from[shared] === to[shared]) shared++;
  return [...from.slice(shared).fill(".."), ...to.slice(shared)].join("/");
}

export function editsForFileRenames(renames: FileRename[], workspace: Workspace): WorkspaceEdit {
  const moves = renames.map(({ oldUri, newUri }) => [pathOf(oldUri), pathOf(newUri)]);
  function moved(path: string): string {
    const [from = "", to = ""] = moves.find(([from]) => `${path}/`.startsWith(`${from}/`)) ?? [];
    return to + path.slice(from.length);
  }
  const changes: Record<string, TextEdit[]> = {};
  for (const name of ryanFilesIn(workspace).names.values()) {
    const [source, uri] = [workspace.sourceNamed(name), workspace.uriOf(name)];
    const importer = pathOf(uri);
    for (const { path, pointer, span } of importsIn(source?.text ?? "")) {
      if (isVariable(path) || isPackagePath(path) || isStandardPath(path) || path.startsWith("/")) {
        continue;
      }
      const target = moved(resolved(path, importer));
      if (resolved(path, moved(importer)) === target) continue;
      const { range } = workspace.locationOf({ source: source!, ...span })!;
      const newText = JSON.stringify(relative(target, moved(importer)) + pointer);
      (changes[uri] ??= []).push({ range, newText });
    }
  }
  return { changes };
}
