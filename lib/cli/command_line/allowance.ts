import { confined } from "../../loaders/confinement.ts";
import type { Machine } from "../../machine/machine.ts";
import { thisMachine } from "../../machine/this_machine.ts";
import { usageError } from "../exit.ts";
import type { Flags } from "./flags.ts";

/** As in Deno, a list wins over the same flag with none. */
function listOf(flags: Flags, name: "allow-read" | "allow-env" | "allow-write"): true | string[] {
  const given = flags[name] ?? [];
  const items = given.flatMap((list) => list === true ? [] : list.split(","));
  if (items.includes("")) throw usageError(`--${name} has an empty item in its list`);
  if (name === "allow-env" && items.some((item) => item.includes("="))) {
    throw usageError("--allow-env takes the names of variables, without values");
  }
  return given.length > 0 && items.length === 0 ? true : items;
}

/** The machine as a program's imports may see it, given the paths that may be read besides. */
export type ImportAccess = (alsoReadable?: readonly string[]) => Machine;

/**
 * On Deno, its permissions bind the command and the program alike. Elsewhere the command touches
 * only what its command line names, and the flags bind the program.
 */
export function importAccessOf(flags: Flags): ImportAccess {
  const machine = thisMachine();
  if (machine.enforcesPermissions) {
    // A command's permissions never change, and every import asks.
    const mayReadEverything = machine.mayReadEverything();
    return () => ({ ...machine, mayReadEverything: () => mayReadEverything });
  }
  const [read, env] = [listOf(flags, "allow-read"), listOf(flags, "allow-env")];
  // A program never writes, so this flag has nothing to add.
  listOf(flags, "allow-write");
  return (alsoReadable = []) =>
    confined(machine, { read: read === true || [...read, ...alsoReadable], env });
}
