// Deno's permissions, for a runtime that has none.
import type { Machine } from "../machine/machine.ts";
import { listedGrant } from "./grants.ts";
import { pathWithin, resolve } from "./paths.ts";

/** The values of `--allow-read` and `--allow-env`; `true` stands for a flag with none. */
export interface Allowance {
  read: true | readonly string[];
  env: true | readonly string[];
}

/** These show the process and its variables as files, so Deno opens them only with --allow-all. */
const SYSTEM_FOLDERS = ["/proc", "/sys", "/dev"];
const HARMLESS_FILES = /^\/(dev\/(null|zero|u?random)|proc\/pressure\/.*)$/;

function refuseSystemFile(path: string): void {
  const folder = SYSTEM_FOLDERS.find((folder) => pathWithin(folder, path) !== undefined);
  if (folder && !HARMLESS_FILES.test(path)) {
    throw new Error(`no flag allows the files in ${folder}`);
  }
}

/** `machine`, as a loader would see it on Deno with these flags. */
export function confined(machine: Machine, { read, env }: Allowance): Machine {
  const files = read === true ? undefined : listedGrant(read);
  const folded = (name: string): string => machine.isWindows ? name.toUpperCase() : name;
  const fits = (name: string, allowed: string): boolean =>
    allowed.endsWith("*") ? name.startsWith(allowed.slice(0, -1)) : name === allowed;
  const allowsVariable = (name: string): boolean =>
    env === true || env.some((allowed) => fits(folded(name), folded(allowed)));
  return {
    ...machine,
    permission(right, target): "granted" | "prompt" {
      if (right === "env") return allowsVariable(target) ? "granted" : "prompt";
      return right === "read" && (files?.covers(resolve(target)) ?? true) ? "granted" : "prompt";
    },
    mayReadEverything: () => read === true,
    open(path): ReturnType<Machine["open"]> {
      refuseSystemFile(path);
      refuseSystemFile(machine.realPath(path));
      return machine.open(path);
    },
  };
}
