// For loaders that list folders from the names of their modules.
import type { FolderEntry } from "./loader.ts";

/** What the name of everything in a folder starts with. */
export function prefixOf(folder: string): string {
  if (folder === "" || folder === ".") return "";
  const separator = separatorOf(folder);
  return folder.endsWith(separator) ? folder : folder + separator;
}

function separatorOf(folder: string): string {
  return /^([a-z]:|\\)\\/i.test(folder) ? "\\" : "/";
}

/** Adds to a folder's `entries` those that lead to any of the modules `names`. */
export function withModules(
  entries: FolderEntry[] | undefined,
  folder: string,
  names: Iterable<string>,
): FolderEntry[] | undefined {
  const prefix = prefixOf(folder);
  const added = new Map<string, FolderEntry["kind"]>();
  for (const name of names) {
    if (!name.startsWith(prefix)) continue;
    const [first, ...below] = name.slice(prefix.length).split(separatorOf(folder));
    if (!/^\.{0,2}$/.test(first)) added.set(first, below.length > 0 ? "folder" : "file");
  }
  if (added.size === 0) return entries;
  return [
    ...(entries ?? []).filter(({ name }) => !added.has(name)),
    ...Array.from(added, ([name, kind]) => ({ name, kind })),
  ];
}
