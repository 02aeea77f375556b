// Lists the Ryan files of the workspace, for the requests that search all of them.
import type { Source } from "../../diagnostics/source.ts";
import { code } from "../../diagnostics/wording.ts";
import { NO_FILE } from "../../eval/modules/loading.ts";
import { standardFileOf } from "../../eval/modules/standard_modules.ts";
import type { Workspace } from "./workspace.ts";

const MAX_ENTRIES = 50_000;

/** Folders that tools fill, which are large and hold none of the user's own code. */
const TOOL_FOLDER = /^(node_modules|\.(git|hg|jj|svn|cache|next|pnpm-store|terraform|venv|yarn))$/;

export interface RyanFiles {
  /** The name of each file, by its real path. */
  names: Map<string, string>;
  /** Why some files may be missing. */
  obstacle?: string;
}

export function isInstalled(name: string): boolean {
  return /(^|[/\\])node_modules[/\\]/.test(name) || standardFileOf(name) !== undefined;
}

function addFiles(anchor: Source, found: RyanFiles, workspace: Workspace): void {
  let entriesLeft = MAX_ENTRIES;
  const folders = ["."];
  for (const folder of folders) {
    const entries = workspace.entriesOf(folder, anchor);
    if (!entries) found.obstacle ??= `the folder ${code(folder)} cannot be listed`;
    if ((entriesLeft -= 1 + (entries?.length ?? 0)) < 0) {
      found.obstacle = "the workspace has too many files to search";
      return;
    }
    for (const { name, kind } of entries ?? []) {
      const path = `${folder}/${name}`;
      if (kind === "folder" && !TOOL_FOLDER.test(name)) folders.push(path);
      if (kind === "folder" || !name.endsWith(".ryan")) continue;
      const file = workspace.loader.resolve(path, anchor.name);
      found.names.set(workspace.realPathOf(file), file);
    }
  }
}

/** The files in the workspace folders, apart from installed packages. */
export function ryanFilesIn(workspace: Workspace): RyanFiles {
  const found: RyanFiles = { names: new Map() };
  for (const anchor of workspace.anchors) addFiles(anchor, found, workspace);
  return found;
}

/** As `ryanFilesIn`. If `open` is not among those, the files in its own folder are added. */
export function ryanFilesAround(open: Source, workspace: Workspace): RyanFiles {
  if (open.name === NO_FILE) return { names: new Map() };
  const found = ryanFilesIn(workspace);
  if (isInstalled(open.name)) found.obstacle = "this file is in an installed package";
  else if (!found.names.has(workspace.realPathOf(open.name))) {
    addFiles(open, found, workspace);
  }
  return found;
}
