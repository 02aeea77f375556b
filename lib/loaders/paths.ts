// Loading `node:path` takes Deno about 20 ms, a third of its whole start-up, so only Windows uses it.
import type * as NodePath from "node:path";
import type * as NodeUrl from "node:url";
import { builtinModule, thisMachine } from "./machine.ts";
import { normalizePath } from "./memory.ts";

type Paths = Pick<typeof NodePath, "dirname" | "isAbsolute" | "resolve"> & { sep: string };

export const posixPaths: Paths = {
  sep: "/",
  isAbsolute: (path) => path.startsWith("/"),
  /** Only for what `resolve` gives. */
  dirname: (path) => path.slice(0, path.lastIndexOf("/")) || "/",
  resolve(...paths) {
    const joined = paths.reduce(
      (folder, path) => path.startsWith("/") || !folder ? path : `${folder}/${path}`,
      "",
    );
    return normalizePath(joined.startsWith("/") ? joined : `${thisMachine().cwd()}/${joined}`);
  },
};

const { isWindows } = thisMachine();

export const { dirname, isAbsolute, resolve, sep }: Paths = isWindows
  ? builtinModule<Paths>("node:path")
  : posixPaths;

/** The rest of `path` after `folder`, or `undefined` if it is not inside. Both must be resolved. */
export function pathWithin(folder: string, path: string): string | undefined {
  if (path === folder) return "";
  const prefix = folder.endsWith(sep) ? folder : folder + sep;
  return path.startsWith(prefix) ? path.slice(prefix.length) : undefined;
}

export function pathOfUrl(url: URL): string {
  if (url.protocol !== "file:") throw new TypeError("only a file: URL can be read");
  if (isWindows || url.host !== "") {
    return builtinModule<typeof NodeUrl>("node:url").fileURLToPath(url);
  }
  return decodeURIComponent(url.pathname.replace(/%(?![\da-f]{2})/gi, "%25"));
}

export function urlOfPath(path: string): string {
  return builtinModule<typeof NodeUrl>("node:url").pathToFileURL(path).href;
}
