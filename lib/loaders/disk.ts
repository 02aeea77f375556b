import type { Machine } from "../machine/machine.ts";
import type { BoundedLoader } from "./loader.ts";
import { dirname, pathOfUrl, pathWithin, resolve, urlOfPath } from "./paths.ts";

/** The files of the machine that a language server runs on. */
export interface Disk {
  loader: BoundedLoader;
  /** Returns the path of a `file:` URI, and `undefined` for any other URI. */
  pathOf(uri: string): string | undefined;
  uriOf(path: string): string;
  /**
   * Resolves symbolic links, as far as they may be read, so that every name of one file gives the
   * same path. The file need not exist yet.
   */
  realPathOf(path: string): string;
}

export function pathOfUri(uri: string): string | undefined {
  try {
    return pathOfUrl(new URL(uri));
  } catch {
    return undefined;
  }
}

export function diskOf(machine: Machine, loader: BoundedLoader): Disk {
  function realPathOf(path: string): string {
    if (machine.permission("read", path) !== "granted") return path;
    try {
      return machine.realPath(path);
    } catch {
      const folder = dirname(path);
      return folder === path ? path : resolve(realPathOf(folder), pathWithin(folder, path)!);
    }
  }
  return { loader, pathOf: pathOfUri, uriOf: urlOfPath, realPathOf };
}
