import { denoMachine } from "./deno.ts";
import type { Machine } from "./machine.ts";
import { isNodeLike, nodeMachine } from "./node.ts";

/** The machine of the current runtime, or `undefined` in a browser. */
export const MACHINE: Machine | undefined = "Deno" in globalThis
  ? denoMachine()
  : isNodeLike()
  ? nodeMachine()
  : undefined;

export function thisMachine(): Machine {
  if (MACHINE) return MACHINE;
  throw new TypeError("files and variables need Deno, or Node 20.16 or later; pass a `loader`");
}
