import { denoMachine } from "./deno.ts";
import type { Machine } from "./machine.ts";
import { isNodeLike, nodeMachine } from "./node.ts";

/** `undefined` in a browser. */
export const MACHINE: Machine | undefined = "Deno" in globalThis
  ? denoMachine()
  : isNodeLike()
  ? nodeMachine()
  : undefined;

let current = MACHINE;

/** For a command, whose flags may narrow what it does from then on. */
export function replaceMachine(optionsSelectedBy: Machine): void {
  current = optionsSelectedBy;
}

export function thisMachine(): Machine {
  if (current) return current;
  throw new TypeError("files and variables need Deno, or Node 20.16 or later; pass a `loader`");
}
