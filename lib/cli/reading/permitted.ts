// File system queries that check the permission first, so that Deno never prompts for it.
import { denial, missingFlag } from "../../loaders/grants.ts";
import { resolve } from "../../loaders/paths.ts";
import { attempt } from "../../machine/errors.ts";
import type { FileInfo } from "../../machine/machine.ts";
import { thisMachine } from "../../machine/this_machine.ts";
import { CommandError } from "../terminal/exit.ts";

export function isPermitted(name: "read" | "write", path: string): boolean {
  return thisMachine().permission(name, path) === "granted";
}

/**
 * Throws unless access to `path` is permitted. The error suggests a flag that grants
 * `pathToSuggest`.
 */
export function requirePermission(
  name: "read" | "write",
  path: string,
  { purpose = "", pathToSuggest = path } = {},
): void {
  const state = thisMachine().permission(name, path);
  if (state === "granted") return;
  const reason = state === "denied"
    ? `it ${denial(name, path, thisMachine())}`
    : `that needs ${missingFlag(name, path, thisMachine(), pathToSuggest)}`;
  throw new CommandError(`cannot ${name} ${path}${purpose && ` ${purpose}`}: ${reason}`);
}

/** Describes the file at `path`. It returns `undefined` if there is none or it may not be read. */
export function infoOf(path: string, ofWhat: "link" | "target"): FileInfo | undefined {
  if (!isPermitted("read", path)) return undefined;
  return attempt(() => thisMachine().info(path, ofWhat));
}

export function realPathOf(path: string): string | undefined {
  return isPermitted("read", path)
    ? attempt(() => thisMachine().realPath(resolve(path)))
    : undefined;
}
