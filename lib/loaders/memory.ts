import { asFilePath, isVariable, type Loader } from "./loader.ts";

/** A `/`-separated path without `.`, empty names, or `..` after a name. */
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
 * Serves modules from an object, whose keys are `/`-separated paths or `env:NAME`.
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
export function memoryLoader(modules: Record<string, string>): Loader {
  const texts = new Map(
    Object.entries(modules).map(([path, text]) => [resolveLexically(path), text]),
  );
  return { resolve: resolveLexically, load: (resolved) => texts.get(resolved) };
}

/** The one refusal that `import … or` takes without a warning. */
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
