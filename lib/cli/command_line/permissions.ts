import { type AllowLists, confined } from "../../loaders/confinement.ts";
import type { Machine, PermissionKind } from "../../machine/machine.ts";
import { usageError } from "../terminal/exit.ts";
import type { Flags } from "./flags.ts";

/**
 * What the `--allow-` flags allow for one kind of permission. If the flag is given both with a list
 * and without one, only the list counts, as in Deno.
 */
function listOf(flags: Flags, kind: PermissionKind): AllowLists[PermissionKind] {
  const name = `allow-${kind}` as const;
  const given = flags[name];
  if (!given) return undefined;
  const items = given.flatMap((list) => list === true ? [] : list.split(","));
  if (items.includes("")) throw usageError(`--${name} has an empty item in its list`);
  if (name === "allow-env" && items.some((item) => item.includes("="))) {
    throw usageError("--allow-env takes the names of variables, without values");
  }
  return items.length === 0 ? true : items;
}

/**
 * Returns the machine that a program's imports read from. If reading is restricted to a list of
 * paths, `alsoReadable` is added to that list.
 */
export type ImportAccess = (alsoReadable?: readonly string[]) => Machine;

/**
 * Gives the machines that obey the permission flags: one for the command, and one for imports. `--allow-read` and `--allow-env` restrict what the program
 * imports, but not the files that the command line names. On Deno, a flag that is left out leaves
 * Deno's own permission as it is, and `--allow-write` restricts what the command writes. On other
 * runtimes, a program may import only what the flags allow, and the command writes wherever the
 * command line says.
 */
export function applyPermissions(
  flags: Flags,
  runtime: Machine,
): { machine: Machine; importAccess: ImportAccess } {
  const given = {
    read: listOf(flags, "read"),
    env: listOf(flags, "env"),
    write: listOf(flags, "write"),
  };
  const machine: Machine = !runtime.enforcesPermissions || !(given.read || given.env || given.write)
    ? runtime
    : {
      ...confined(runtime, { write: given.write }),
      isFlagUnbackedByRuntime: (kind, target) =>
        given[kind] !== undefined && runtime.permission(kind, target) !== "granted",
    };
  const byDefault = runtime.enforcesPermissions ? undefined : [];
  const { read = byDefault, env = byDefault } = given;
  const importAccess: ImportAccess = (alsoReadable = []) =>
    confined(machine, { read: Array.isArray(read) ? [...read, ...alsoReadable] : read, env });
  return { machine, importAccess };
}
