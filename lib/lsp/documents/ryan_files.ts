// Lists the Ryan files of the workspace, for the requests that search all of them.
import type { Source } from "../../diagnostics/source.ts";
import { code } from "../../diagnostics/wording.ts";
import { NO_FILE } from "../../eval/modules/loading.ts";
import type { Workspace } from "./workspace.ts";

const MAX_ENTRIES = 50_000;

export interface Programs {
  /** The name of each file, by its real path. */
  names: Map<string, string>;
  /** Why some files may be missing. */
  obstacle?: string;
}

function addPrograms(anchor: Source, programs: Programs, workspace: Workspace): void {
  let entriesLeft = MAX_ENTRIES;
  const folders = ["."];
  for (const folder of folders) {
    const entries = workspace.entriesOf(folder, anchor);
    if (!entries) programs.obstacle ??= `the folder ${code(folder)} cannot be listed`;
    if ((entriesLeft -= 1 + (entries?.length ?? 0)) < 0) {
      programs.obstacle = "the workspace has too many files to search";
      return;
    }
    for (const { name, kind } of entries ?? []) {
      const path = `${folder}/${name}`;
      if (kind === "folder" && name[0] !== "." && name !== "node_modules") folders.push(path);
      if (kind === "folder" || !name.endsWith(".ryan")) continue;
      const file = workspace.loader.resolve(path, anchor.name);
      programs.names.set(workspace.realPathOf(file), file);
    }
  }
}

/**
 * The files in the workspace folders, apart from hidden folders and installed packages. If `open` is
 * not among them, the files in its own folder are added.
 */
export function programsAround(open: Source, workspace: Workspace): Programs {
  const programs: Programs = { names: new Map() };
  if (open.name === NO_FILE) return programs;
  for (const anchor of workspace.anchors) addPrograms(anchor, programs, workspace);
  const isInstalled = /(^|[/\\])node_modules[/\\]/.test(open.name);
  if (isInstalled) programs.obstacle = "this file is in an installed package";
  else if (!programs.names.has(workspace.realPathOf(open.name))) {
    addPrograms(open, programs, workspace);
  }
  return programs;
}
