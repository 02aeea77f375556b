import { type Allowance, confined } from "../../loaders/confinement.ts";
import type { Machine, Right } from "../../machine/machine.ts";
import { replaceMachine, thisMachine } from "../../machine/this_machine.ts";
import { usageError } from "../terminal/exit.ts";
import type { Flags } from "./flags.ts";

/** As in Deno, a list wins over the same flag with none. */
function listOf(flags: Flags, right: Right): Allowance[Right] {
  const name = `allow-${right}` as const;
  const given = flags[name];
  if (!given) return undefined;
  const items = given.flatMap((list) => list === true ? [] : list.split(","));
  if (items.includes("")) throw usageError(`--${name} has an empty item in its list`);
  if (name === "allow-env" && items.some((item) => item.includes("="))) {
    throw usageError("--allow-env takes the names of variables, without values");
  }
  return items.length === 0 ? true : items;
}

/** The machine as a program's imports may see it, given the paths that may be read besides. */
export type ImportAccess = (alsoReadable?: readonly string[]) => Machine;

/**
 * Puts the permission flags into force. `--allow-read` and `--allow-env` bind the program, and not
 * what the command line names. On Deno, a flag that is left out leaves Deno's own grant as it is,
 * and `--allow-write` binds the command. Elsewhere a program gets only what the flags give, and the
 * command writes where it is told to.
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
      isAskedInVain: (right, target) =>
        given[right] !== undefined && runtime.permission(right, target) !== "granted",
    });
  }
  const byDefault = runtime.enforcesPermissions ? undefined : [];
  const { read = byDefault, env = byDefault } = given;
  return (alsoReadable = []) =>
    confined(thisMachine(), { read: Array.isArray(read) ? [...read, ...alsoReadable] : read, env });
}
