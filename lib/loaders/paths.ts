// Path functions like those of `node:path`. Loading that module takes Deno about 20 ms, a third of
// its whole start-up, so it is used only on Windows.
import type * as NodePath from "node:path";
import type * as NodeUrl from "node:url";
import { MACHINE, thisMachine } from "../machine/this_machine.ts";
import { normalizePath } from "./memory.ts";

/** The rules of one system's paths. */
export interface Paths extends
  Pick<
    typeof NodePath,
    "dirname" | "isAbsolute" | "join" | "normalize" | "relative" | "resolve"
  > {
  sep: string;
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
  dirname(path) {
    let end = path.length;
    while (path[end - 1] === "/") end--;
    end = path.lastIndexOf("/", end - 1);
    if (path[0] === "/" && end <= 1) return path.slice(0, end + 1);
    return end < 0 ? "." : path.slice(0, end);
  },
  normalize(path) {
    const normal = normalizePath(path) || ".";
    return path.endsWith("/") && normal !== "/" ? `${normal}/` : normal;
  },
  join: (...paths) => posixPaths.normalize(paths.filter(Boolean).join("/")),
  relative(from, to) {
    const [up, down] = [from, to].map((path) =>
      posixPaths.resolve(path).split("/").filter(Boolean)
    );
    let shared = 0;
    while (shared < up.length && up[shared] === down[shared]) shared++;
    return [...up.slice(shared).fill(".."), ...down.slice(shared)].join("/");
  },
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

/** Only ASCII letters are folded, because wrongly taking two names for one would widen a grant. */
function foldCase(path: string): string {
  return path.replace(/[A-Z]/g, (letter) => letter.toLowerCase());
}

export function windowsPaths(win32: typeof NodePath.win32): Paths {
  return {
    ...win32,
    rootOf: (path) => win32.parse(path).root,
    within: (folder, path) => restAfter(folder, path, win32.sep, foldCase),
  };
}

export const PATHS: Paths = MACHINE?.isWindows
  ? windowsPaths(MACHINE.builtinModule("node:path"))
  : posixPaths;
export const { dirname, isAbsolute, join, normalize, relative, resolve, sep, within: pathWithin }:
  Paths = PATHS;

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
