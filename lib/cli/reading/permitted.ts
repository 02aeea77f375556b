// File system queries that check the permission first, so that Deno never prompts for it.
import { denial, missingFlag } from "../../loaders/grants.ts";
import { resolve } from "../../loaders/paths.ts";
import { attempt } from "../../machine/errors.ts";
import type { FileInfo, Machine } from "../../machine/machine.ts";
import { CommandError } from "../terminal/exit.ts";

export function isPermitted(machine: Machine, name: "read" | "write", path: string): boolean {
  return machine.permission(name, path) === "granted";
}

/**
 * Throws unless access to `path` is permitted. The error suggests a flag that grants
 * `pathToSuggest`.
 */
export function requirePermission(
  machine: Machine,
  name: "read" | "write",
  path: string,
  { purpose = "", pathToSuggest = path } = {},
): void {
  const state = machine.permission(name, path);
  if (state === "granted") return;
  const reason = state === "denied"
    ? `it ${denial(name, path, machine)}`
    : `that needs ${missingFlag(name, path, machine, pathToSuggest)}`;
  throw new CommandError(`cannot ${name} ${path}${purpose && ` ${purpose}`}: ${reason}`);
}

/** Describes the file at `path`. It returns `undefined` if there is none or it may not be read. */
export function infoOf(
  machine: Machine,
  path: string,
  ofWhat: "link" | "target",
): FileInfo | undefined {
  if (!isPermitted(machine, "read", path)) return undefined;
  return attempt(() => machine.info(path, ofWhat));
}

export function realPathOf(machine: Machine, path: string): string | undefined {
  return isPermitted(machine, "read", path)
    ? attempt(() => machine.realPath(resolve(path)))
    : undefined;
}
