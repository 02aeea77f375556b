// The loaders that touch no file system: `memoryLoader` and `noImports`.
import { isPlainObject } from "../values/host_values.ts";
import { asFilePath, isVariable, type Loader } from "./loader.ts";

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

function* entriesOf(
  modules: Modules,
  folder: string,
  ancestors: Set<Modules>,
): Generator<[string, string]> {
  if (ancestors.has(modules)) throw new TypeError(`memoryLoader: ${folder} holds itself`);
  ancestors.add(modules);
  for (const [name, content] of Object.entries(modules)) {
    if (isPlainObject(content)) {
      yield* entriesOf(content as Modules, `${folder}${name}/`, ancestors);
    } else yield [resolveLexically(folder + name), content];
  }
  ancestors.delete(modules);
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
  const texts = new Map(entriesOf(modules, "", new Set()));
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
  };
}

/**
 * Thrown by `noImports`. It is the only refusal after which `import … or` uses its default without
 * a warning.
 */
export class ImportsOff extends Error {}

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
  load(): never {
    throw new ImportsOff("imports are off");
  },
});
