// Loading `node:path` takes Deno about 20 ms, a third of its whole start-up, so only Windows uses it.
import type * as NodePath from "node:path";
import type * as NodeUrl from "node:url";
import { MACHINE, thisMachine } from "../machine/this_machine.ts";
import { normalizePath } from "./memory.ts";

/** The rules of one system's paths. */
export interface Paths extends Pick<typeof NodePath, "isAbsolute" | "resolve"> {
  sep: string;
  /** Only for what `resolve` gives. */
  dirname(path: string): string;
  /** What comes before the first name, such as `/`, `C:` or `\\server\share\`. */
  rootOf(path: string): string;
  /** The rest of `path` after `folder`, or `undefined` if it is not inside. Both must be resolved. */
  within(folder: string, path: string): string | undefined;
}

function restAfter(
  folder: string,
  path: string,
  sep: string,
  fold: (path: string) => string,
): string | undefined {
  const prefix = folder.endsWith(sep) ? folder : folder + sep;
  const isInside = fold((path + sep).slice(0, prefix.length)) === fold(prefix);
  return isInside ? path.slice(prefix.length) : undefined;
}

export const posixPaths: Paths = {
  sep: "/",
  isAbsolute: (path) => path.startsWith("/"),
  dirname: (path) => path.slice(0, path.lastIndexOf("/")) || "/",
  rootOf: (path) => path.startsWith("/") ? "/" : "",
  within: (folder, path) => restAfter(folder, path, "/", String),
  resolve(...paths) {
    const joined = paths.reduce(
      (folder, path) => path.startsWith("/") || !folder ? path : `${folder}/${path}`,
      "",
    );
    return normalizePath(joined.startsWith("/") ? joined : `${thisMachine().cwd()}/${joined}`);
  },
};

/** Only ASCII is folded: taking two names for one must never widen a grant. */
function foldCase(path: string): string {
  return path.replace(/[A-Z]/g, (letter) => letter.toLowerCase());
}

export function windowsPaths(win32: typeof NodePath.win32): Paths {
  const { sep, isAbsolute, dirname, resolve } = win32;
  return {
    sep,
    isAbsolute,
    dirname,
    resolve,
    rootOf: (path) => win32.parse(path).root,
    within: (folder, path) => restAfter(folder, path, sep, foldCase),
  };
}

export const PATHS: Paths = MACHINE?.isWindows
  ? windowsPaths(MACHINE.builtinModule("node:path"))
  : posixPaths;
export const { dirname, isAbsolute, resolve, within: pathWithin }: Paths = PATHS;

export function pathOfUrl(url: URL): string {
  if (url.protocol !== "file:") throw new TypeError("only a file: URL can be read");
  if (MACHINE?.isWindows || url.host !== "") {
    return thisMachine().builtinModule<typeof NodeUrl>("node:url").fileURLToPath(url);
  }
  return decodeURIComponent(url.pathname.replace(/%(?![\da-f]{2})/gi, "%25"));
}

export function urlOfPath(path: string): string {
  return thisMachine().builtinModule<typeof NodeUrl>("node:url").pathToFileURL(path).href;
}
