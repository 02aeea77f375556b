/**
 * Finds and reads the modules that a program imports. It is the program's only way to reach
 * anything outside itself. A loader refuses by throwing.
 *
 * @example
 * ```ts
 * import { strictEqual } from "node:assert";
 * import { fromStr, type Loader } from "@ryan-lang/ryan";
 *
 * const shouting: Loader = {
 *   resolve: (path) => path,
 *   load: (name) => name.toUpperCase(),
 * };
 * strictEqual(fromStr('import "hello" as text', { loader: shouting }), "HELLO");
 * ```
 */
export interface Loader {
  /**
   * The name of the module that `path` means when written in the module `importer`, which is
   * `undefined` for a program with no file name. Each name is loaded once per format.
   */
  resolve(path: string, importer: string | undefined): string;
  /** The content of a module, or `undefined` if it is not there. Bytes are decoded as in a file. */
  load(resolved: string): string | Uint8Array | undefined;
  /**
   * The entries of a folder, in any order, or `undefined` if it is not there. `folder` is a name
   * that `resolve` gave. Without this method, `import all` is an error.
   */
  list?(folder: string): { name: string; kind: "file" | "folder" }[] | undefined;
}

export type FolderEntry = NonNullable<ReturnType<NonNullable<Loader["list"]>>>[number];

/**
 * A loader that stops reading soon after `maxBytes`, so that an endless file cannot fill the
 * memory.
 */
export interface BoundedLoader extends Loader {
  load(resolved: string, maxBytes?: number): string | Uint8Array | undefined;
}

const VARIABLE_PREFIX = "env:";

export function isVariable(name: string): boolean {
  return name.startsWith(VARIABLE_PREFIX);
}

export function variableName(name: string): string {
  return name.slice(VARIABLE_PREFIX.length);
}

/** A file's path, spelt so that no loader takes it for a variable. */
export function asFilePath(path: string): string {
  return isVariable(path) ? `./${path}` : path;
}

export function isPackagePath(path: string): boolean {
  return path.startsWith("npm:");
}

/** A path that no program has written, spelt so that it is taken for no variable or package. */
export function asLiteralPath(path: string): string {
  return isPackagePath(path) ? `./${path}` : asFilePath(path);
}

/** Thrown for a module of a package that is not installed. It counts as absent, not as refused. */
export class PackageNotFound extends Error {
  constructor(message: string, readonly help: string) {
    super(message);
  }
}

export const OUTSIDE_WORKSPACE = "it is outside the workspace folders";
