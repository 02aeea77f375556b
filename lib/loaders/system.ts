// The loaders that read real files and environment variables.
import { refuseMisspeltOptions } from "../diagnostics/misspelt_options.ts";
import { attempt, errorCode, isMissing } from "../machine/errors.ts";
import type { Machine } from "../machine/machine.ts";
import { readFile, readStdin, STDIN_PATH } from "../machine/streams.ts";
import { thisMachine } from "../machine/this_machine.ts";
import { denial, type Grant, LinkWalk, listedGrant, missingFlag, runtimeGrant } from "./grants.ts";
import {
  type BoundedLoader,
  type FolderEntry,
  isPackagePath,
  isVariable,
  type Loader,
  OUTSIDE_WORKSPACE,
  variableName,
} from "./loader.ts";
import { Packages } from "./packages.ts";
import { dirname, isAbsolute, resolve } from "./paths.ts";

/**
 * Reads files and environment variables, where Deno's permissions already allow it; it never
 * prompts. `allow` narrows that to some files, folders and variables, and denies what it omits.
 * Neither `..` nor a symbolic link leads out of what is allowed. It also finds `npm:PACKAGE/PATH`
 * among the packages that are installed.
 *
 * @example
 * ```ts
 * import { strictEqual, throws } from "node:assert";
 * import { fromStr, systemLoader } from "@ryan-lang/ryan";
 *
 * const loader = systemLoader({ read: ["examples"] });
 * strictEqual(fromStr('(import "examples/services/defaults.ryan").replicas', { loader }), 2);
 * throws(() => fromStr('import "examples/../deno.json"', { loader }), { kind: "import" });
 * throws(() => fromStr('import "env:HOME" as text', { loader }), { kind: "import" });
 * ```
 */
export function systemLoader(allow?: { read?: string[]; env?: string[] }): Loader {
  refuseMisspeltOptions(allow ?? {}, ["read", "env"]);
  return machineLoader(thisMachine(), allow);
}

/**
 * A loader for the REPL and the language server, which use standard input themselves. It refuses
 * standard input, pipes and devices, so that an import can neither consume their input nor block.
 */
export function interactiveLoader(machine: Machine): Loader {
  return machineLoader(machine, undefined, false);
}

/**
 * A loader for a language server that is built into an editor's extension and so has no permission
 * flags. It reads only within `folders`, and reads no variables.
 */
export function workspaceLoader(machine: Machine, folders: string[]): Loader {
  return machineLoader(machine, { read: folders }, false, OUTSIDE_WORKSPACE);
}

export function machineLoader(
  machine: Machine,
  allow?: { read?: string[]; env?: string[] },
  readsStreams: boolean = true,
  refusal?: string,
): BoundedLoader {
  const { read = [], env = [] } = allow ?? {};
  if (!Array.isArray(read) || !Array.isArray(env)) {
    throw new TypeError("systemLoader: `read` and `env` must be arrays of strings");
  }
  const grants = [...allow ? [listedGrant(read, refusal)] : [], runtimeGrant(machine)];
  const allGrants: Grant = {
    refusal: (path) => (grants.find((grant) => !grant.covers(path)) ?? grants[0]).refusal(path),
    covers: (path) => grants.every((grant) => grant.covers(path)),
  };
  const variables = allow && new Set(env);
  const packages = new Packages(machine, allGrants, () => !allow && machine.mayReadEverything());

  return {
    resolve(path, importer) {
      if (isVariable(path)) return path;
      const walk = new LinkWalk(machine, allGrants);
      const fromHere = (path: string): string =>
        walk.resolve(isAbsolute(path) ? "" : resolve(), path);
      const file = importer === undefined ? undefined : fromHere(importer);
      const name = file === undefined ? fromHere(path) : walk.resolve(dirname(file), path);
      return isPackagePath(path) ? packages.resolve(path, name, file) : name;
    },
    load(resolved, maxBytes = Infinity) {
      if (isVariable(resolved)) return readVariable(machine, variableName(resolved), variables);
      if (isPackagePath(resolved)) throw packages.notFound(resolved);
      try {
        const path = permittedPath(machine, grants, resolve(resolved));
        if (!readsStreams && isStream(machine, path)) {
          throw new Error("standard input, pipes and devices cannot be read while you type");
        }
        return path === STDIN_PATH
          ? readStdin(machine, maxBytes)
          : readFile(machine, path, maxBytes);
      } catch (error) {
        if (isMissing(error)) return undefined;
        throw errorCode(error) === "EISDIR" ? new Error("it is a folder, not a file") : error;
      }
    },
    list(folder) {
      if (isPackagePath(folder)) throw packages.notFound(folder);
      try {
        return listFolder(machine, grants, resolve(folder));
      } catch (error) {
        if (isMissing(error)) return undefined;
        throw error;
      }
    },
  };
}

/**
 * Lists a folder in order of name. It leaves out links to folders, which could form a cycle, and
 * pipes and devices, which could block.
 */
function listFolder(machine: Machine, grants: Grant[], folder: string): FolderEntry[] {
  const path = permittedPath(machine, grants, folder);
  // A link that cannot be followed counts as a file, so that its import says why. That tells
  // nothing about a target outside the grant.
  function isFileLink(name: string): boolean {
    const target = attempt(() =>
      machine.info(permittedPath(machine, grants, resolve(folder, name)), "target")
    );
    return !target || target.kind === "file";
  }
  const entries: FolderEntry[] = [];
  for (const { name, kind } of machine.list(path)) {
    if (kind === "file" || kind === "folder") entries.push({ name, kind });
    else if (kind === "link" && isFileLink(name)) entries.push({ name, kind: "file" });
  }
  return entries.sort((a, b) => a.name < b.name ? -1 : 1);
}

/** Whether reading the path would consume standard input, or could block on another program. */
function isStream(machine: Machine, path: string): boolean {
  if (path === "/dev/null") return false;
  return path === STDIN_PATH || machine.info(path, "target").kind === "other";
}

/**
 * Returns the path under which to open a file. It throws unless every grant covers both the path
 * and wherever its links lead.
 */
function permittedPath(machine: Machine, grants: Grant[], path: string): string {
  if (grants.length === 1 && machine.mayReadEverything()) return path;
  const refusing = grants.find((grant) => !grant.covers(path));
  if (refusing) throw new Error(refusing.refusal(path));
  if (path === STDIN_PATH || isRealPath(machine, path)) return path;

  const confined = grants.reduce((path, grant) => {
    if (!grant.covers(path)) throw new Error(grant.refusal(path));
    return new LinkWalk(machine, grant).confine(path);
  }, path);
  // A folder may be granted through a link while a part of it is denied by its real name.
  const real = machine.realPath(confined);
  if (machine.permission("read", real) === "denied") {
    throw new Error(runtimeGrant(machine).refusal(real));
  }
  return confined;
}

function isRealPath(machine: Machine, path: string): boolean {
  try {
    return machine.realPath(path) === path;
  } catch {
    // The error may reveal something about a path outside the grant, so it is not passed on.
    return false;
  }
}

function readVariable(
  machine: Machine,
  name: string,
  allowed: Set<string> | undefined,
): string | undefined {
  if (/[=\0]/.test(name)) throw new Error("a variable's name cannot hold `=` or NUL");
  if (allowed && !allowed.has(name)) throw new Error("it is not in the `env` list of systemLoader");
  const state = machine.permission("env", name);
  if (state === "denied") {
    throw new Error(`it ${denial("env", name, machine)}`);
  }
  if (state !== "granted") throw new Error(`reading it needs ${missingFlag("env", name, machine)}`);
  try {
    return machine.variable(name);
  } catch {
    // Deno's own error would quote the value.
    throw new Error("its value is not valid UTF-8");
  }
}
