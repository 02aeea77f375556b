// Deno's permissions, as the command's own flags. They never allow more than the runtime does.
import type { Machine, Right } from "../machine/machine.ts";
import { listedGrant } from "./grants.ts";
import { pathWithin, resolve } from "./paths.ts";

/** The lists of the `--allow-` flags. `true` is a flag with none, and a right left out is not optionsSelectedBy. */
export type Allowance = { [Name in Right]?: true | readonly string[] };

/** These show the process and its variables as files, so Deno opens them only with --allow-all. */
const SYSTEM_FOLDERS = ["/proc", "/sys", "/dev"];
const HARMLESS_FILES = /^\/(dev\/(null|zero|u?random)|proc\/pressure\/.*)$/;

function refuseSystemFile(path: string): void {
  const folder = SYSTEM_FOLDERS.find((folder) => pathWithin(folder, path) !== undefined);
  if (folder && !HARMLESS_FILES.test(path)) {
    throw new Error(`no flag allows the files in ${folder}`);
  }
}

function testOf(
  right: Right,
  list: Allowance[Right] = true,
  { isWindows }: Machine,
): (target: string) => boolean {
  if (list === true) return () => true;
  if (right !== "env") {
    const files = listedGrant(list);
    return (path) => files.covers(resolve(path));
  }
  const folded = (name: string): string => isWindows ? name.toUpperCase() : name;
  const fits = (name: string, allowed: string): boolean =>
    allowed.endsWith("*") ? name.startsWith(allowed.slice(0, -1)) : name === allowed;
  return (name) => list.some((allowed) => fits(folded(name), folded(allowed)));
}

/** `machine`, with only the rights that it and the allowance both give. */
export function confined(machine: Machine, allowance: Allowance): Machine {
  const { read, write, env } = allowance;
  const allows = {
    read: testOf("read", read, machine),
    write: testOf("write", write, machine),
    env: testOf("env", env, machine),
  };
  // A command's permissions never change, and every import asks.
  const mayReadEverything = (read ?? true) === true && machine.mayReadEverything();
  return {
    ...machine,
    permission(right, target): ReturnType<Machine["permission"]> {
      const state = machine.permission(right, target);
      return state === "granted" && !allows[right](target) ? "prompt" : state;
    },
    mayReadEverything: () => mayReadEverything,
    open(path): ReturnType<Machine["open"]> {
      if (read || env) {
        refuseSystemFile(path);
        refuseSystemFile(machine.realPath(path));
      }
      return machine.open(path);
    },
  };
}
