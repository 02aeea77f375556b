import { type AllowLists, confined } from "../../loaders/confinement.ts";
import type { Machine, PermissionKind } from "../../machine/machine.ts";
import { replaceMachine, thisMachine } from "../../machine/this_machine.ts";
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
 * Puts the permission flags into force. `--allow-read` and `--allow-env` restrict what the program
 * imports, but not the files that the command line names. On Deno, a flag that is left out leaves
 * Deno's own permission as it is, and `--allow-write` restricts what the command writes. On other
 * runtimes, a program may import only what the flags allow, and the command writes wherever the
 * command line says.
 */
export function applyPermissions(flags: Flags): ImportAccess {
  const runtime = thisMachine();
  const given = {
    read: listOf(flags, "read"),
    env: listOf(flags, "env"),
    write: listOf(flags, "write"),
  };
  if (runtime.enforcesPermissions && (given.read || given.env || given.write)) {
    replaceMachine({
      ...confined(runtime, { write: given.write }),
      isFlagUnbackedByRuntime: (kind, target) =>
        given[kind] !== undefined && runtime.permission(kind, target) !== "granted",
    });
  }
  const byDefault = runtime.enforcesPermissions ? undefined : [];
  const { read = byDefault, env = byDefault } = given;
  return (alsoReadable = []) =>
    confined(thisMachine(), { read: Array.isArray(read) ? [...read, ...alsoReadable] : read, env });
}
