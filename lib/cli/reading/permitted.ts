// Questions about files that ask for permission first, so that Deno never prompts.
import { denial, missingFlag } from "../../loaders/grants.ts";
import { resolve } from "../../loaders/paths.ts";
import { attempt } from "../../machine/errors.ts";
import type { FileInfo } from "../../machine/machine.ts";
import { thisMachine } from "../../machine/this_machine.ts";
import { CommandError } from "../terminal/exit.ts";

export function isPermitted(name: "read" | "write", path: string): boolean {
  return thisMachine().permission(name, path) === "granted";
}

/** `remedy` is the path whose grant the refusal names. */
export function requirePermission(
  name: "read" | "write",
  path: string,
  { purpose = "", remedy = path } = {},
): void {
  const state = thisMachine().permission(name, path);
  if (state === "granted") return;
  const reason = state === "denied"
    ? `it ${denial(name, path, thisMachine())}`
    : `that needs ${missingFlag(name, path, thisMachine(), remedy)}`;
  throw new CommandError(`cannot ${name} ${path}${purpose && ` ${purpose}`}: ${reason}`);
}

/** What is at a path, if it may be read and something is there. */
export function infoOf(path: string, ofWhat: "link" | "target"): FileInfo | undefined {
  if (!isPermitted("read", path)) return undefined;
  return attempt(() => thisMachine().info(path, ofWhat));
}

export function realPathOf(path: string): string | undefined {
  return isPermitted("read", path)
    ? attempt(() => thisMachine().realPath(resolve(path)))
    : undefined;
}
