// Enforces the command's own `--allow-` flags, which imitate Deno's. They can only narrow what the
// runtime allows.
import type { Machine, PermissionKind } from "../machine/machine.ts";
import { listedGrant } from "./grants.ts";
import { pathWithin, resolve } from "./paths.ts";

/**
 * The lists that the `--allow-` flags give. `true` stands for a flag without a list. A kind of
 * permission that is left out is not restricted.
 */
export type AllowLists = { [Name in PermissionKind]?: true | readonly string[] };

/**
 * These folders expose the process and its environment as files, so Deno opens them only with
 * --allow-all.
 */
const SYSTEM_FOLDERS = ["/proc", "/sys", "/dev"];
const HARMLESS_FILES = /^\/(dev\/(null|zero|u?random)|proc\/pressure\/.*)$/;

function refuseSystemFile(path: string): void {
  const folder = SYSTEM_FOLDERS.find((folder) => pathWithin(folder, path) !== undefined);
  if (folder && !HARMLESS_FILES.test(path)) {
    throw new Error(`no flag allows the files in ${folder}`);
  }
}

function predicateFor(
  kind: PermissionKind,
  list: AllowLists[PermissionKind] = true,
  { isWindows }: Machine,
): (target: string) => boolean {
  if (list === true) return () => true;
  if (kind !== "env") {
    const files = listedGrant(list);
    return (path) => files.covers(resolve(path));
  }
  const folded = (name: string): string => isWindows ? name.toUpperCase() : name;
  const fits = (name: string, allowed: string): boolean =>
    allowed.endsWith("*") ? name.startsWith(allowed.slice(0, -1)) : name === allowed;
  return (name) => list.some((allowed) => fits(folded(name), folded(allowed)));
}

/** Returns a machine that permits only what both `machine` and the allow lists permit. */
export function confined(machine: Machine, allowLists: AllowLists): Machine {
  const { read, write, env } = allowLists;
  const allows = {
    read: predicateFor("read", read, machine),
    write: predicateFor("write", write, machine),
    env: predicateFor("env", env, machine),
  };
  // This is computed once, because every import asks and a command's permissions never change.
  const mayReadEverything = (read ?? true) === true && machine.mayReadEverything();
  function refuseSystemPath(path: string): void {
    if (!read && !env) return;
    refuseSystemFile(path);
    refuseSystemFile(machine.realPath(path));
  }
  return {
    ...machine,
    permission(kind, target): ReturnType<Machine["permission"]> {
      const state = machine.permission(kind, target);
      return state === "granted" && !allows[kind](target) ? "prompt" : state;
    },
    mayReadEverything: () => mayReadEverything,
    open(path): ReturnType<Machine["open"]> {
      refuseSystemPath(path);
      return machine.open(path);
    },
    list(folder): ReturnType<Machine["list"]> {
      refuseSystemPath(folder);
      return machine.list(folder);
    },
  };
}
