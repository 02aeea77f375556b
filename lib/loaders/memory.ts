// The loaders that touch no file system: `memoryLoader` and `noImports`.
import { isPlainObject } from "../values/host_values.ts";
import { asFilePath, type FolderEntry, isVariable, type Loader } from "./loader.ts";

/** Removes `.`, empty segments and each `name/..` from a `/`-separated path. */
export function normalizePath(path: string): string {
  if (!/(^|\/)\.\.?(\/|$)|\/(\/|$)/.test(path)) return path;
  const root = path.startsWith("/") ? "/" : "";
  const names: string[] = [];
  for (const name of path.split("/")) {
    if (name === ".." && (root || (names.length > 0 && names.at(-1) !== ".."))) names.pop();
    else if (name !== "" && name !== ".") names.push(name);
  }
  return root + names.join("/");
}

function resolveLexically(path: string, importer: string = ""): string {
  if (isVariable(path)) return path;
  const folder = path.startsWith("/") ? "" : importer.slice(0, importer.lastIndexOf("/") + 1);
  return asFilePath(normalizePath(folder + path));
}

/**
 * Source texts by name, where an object is a folder.
 *
 * @example
 * ```ts
 * import { strictEqual } from "node:assert";
 * import { fromStr, memoryLoader, type Modules } from "@ryan-lang/ryan";
 *
 * const modules: Modules = { lib: { "port.ryan": "80" } };
 * strictEqual(fromStr('import "/lib/port.ryan"', { loader: memoryLoader(modules) }), 80);
 * ```
 */
export interface Modules {
  /** A module's text, or a folder. */
  [name: string]: string | Modules;
}

/** Gives each module with its text, and each folder with none. */
function* entriesOf(
  modules: Modules,
  folder: string,
  ancestors: Set<Modules>,
): Generator<[string, string?]> {
  if (ancestors.has(modules)) throw new TypeError(`memoryLoader: ${folder} holds itself`);
  ancestors.add(modules);
  for (const [name, content] of Object.entries(modules)) {
    if (isPlainObject(content)) {
      yield [normalizePath(folder + name)];
      yield* entriesOf(content as Modules, `${folder}${name}/`, ancestors);
    } else yield [resolveLexically(folder + name), content];
  }
  ancestors.delete(modules);
}

/** One spelling for a path from the root, or from the working directory, which is the same. */
function withoutRoot(path: string): string {
  return normalizePath(path).replace(/^\//, "");
}

/** The entries of each folder, given all that `entriesOf` gives. */
function foldersOf(all: [string, string?][]): Map<string, FolderEntry[]> {
  const folders = new Map<string, FolderEntry[]>([["", []]]);
  const listed = new Set<string>();
  function add(path: string, kind: FolderEntry["kind"]): void {
    if (path === "" || listed.has(`${kind} ${path}`)) return;
    listed.add(`${kind} ${path}`);
    if (kind === "folder") folders.set(path, []);
    const slash = path.lastIndexOf("/");
    const [parent, name] = [path.slice(0, Math.max(slash, 0)), path.slice(slash + 1)];
    add(parent, "folder");
    if (name !== "..") folders.get(parent)!.push({ name, kind });
  }
  for (const entry of all) {
    if (entry.length === 1) add(withoutRoot(entry[0]), "folder");
    else if (entry[1] !== undefined && !isVariable(entry[0])) add(withoutRoot(entry[0]), "file");
  }
  return folders;
}

/**
 * Serves modules from an object, whose keys are `/`-separated paths or `env:NAME`. The object is
 * both the root and the working directory, so `/a.ryan` and `a.ryan` find each other.
 *
 * @example
 * ```ts
 * import { strictEqual } from "node:assert";
 * import { fromStr, memoryLoader } from "@ryan-lang/ryan";
 *
 * const loader = memoryLoader({
 *   "lib/port.ryan": 'import "base.ryan" + import "env:OFFSET"',
 *   "lib/base.ryan": "8000",
 *   "env:OFFSET": "80",
 * });
 * strictEqual(fromStr('import "lib/port.ryan"', { loader }), 8080);
 * ```
 */
export function memoryLoader(modules: Modules): Loader {
  const all = [...entriesOf(modules, "", new Set())];
  const texts = new Map(all.filter((entry): entry is [string, string] => entry.length === 2));
  let folders: Map<string, FolderEntry[]> | undefined;
  return {
    // Each module resolves to a single name, so that another spelling cannot bypass a filter on
    // names.
    resolve(path, importer) {
      const name = resolveLexically(path, importer);
      if (texts.has(name) || isVariable(name)) return name;
      const other = name.startsWith("/") ? asFilePath(name.slice(1)) : `/${name}`;
      return texts.has(other) ? other : name;
    },
    load: (resolved) => texts.get(resolved),
    list: (folder) =>
      (folders ??= foldersOf(all)).get(withoutRoot(folder))?.map((entry) => ({ ...entry })),
  };
}

/**
 * Thrown by `noImports`. It is the only refusal after which `import … or` uses its default without
 * a warning.
 */
export class ImportsOff extends Error {}

function refuseImport(): never {
  throw new ImportsOff("imports are off");
}

/**
 * Refuses every import. It is the default everywhere but in `fromPath`.
 *
 * @example
 * ```ts
 * import { strictEqual, throws } from "node:assert";
 * import { fromStr, noImports } from "@ryan-lang/ryan";
 *
 * throws(() => fromStr('import "secrets.ryan"', { loader: noImports }), { kind: "import" });
 * strictEqual(fromStr('import "env:PORT" or 80', { loader: noImports }), 80);
 * ```
 */
export const noImports: Loader = Object.freeze({
  resolve: resolveLexically,
  load: refuseImport,
  list: refuseImport,
});
