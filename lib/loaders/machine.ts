import type * as NodeFs from "node:fs";

/** The few things that the system loader asks of the operating system. */
export interface Machine {
  open(path: string): { readSync(into: Uint8Array): number | null; close(): void };
  realPath(path: string): string;
  /** Where a symbolic link points; `undefined` for anything else. */
  linkTarget(path: string): string | undefined;
  variable(name: string): string | undefined;
  /** What the runtime's own permissions say, without prompting. */
  permission(request: { name: "read"; path?: string } | { name: "env"; variable: string }): {
    state: "granted" | "prompt" | "denied";
    partial?: boolean;
  };
}

const deno: Machine = {
  open: (path) => Deno.openSync(path),
  realPath: (path) => Deno.realPathSync(path),
  linkTarget: (path) => Deno.lstatSync(path).isSymlink ? Deno.readLinkSync(path) : undefined,
  variable: (name) => Deno.env.get(name),
  permission: (request) => Deno.permissions.querySync(request),
};

interface NodeProcess {
  env: Record<string, string | undefined>;
  getBuiltinModule(name: "node:fs"): typeof NodeFs;
}

/** `node:fs` is fetched late, because importing it would double Deno's start-up time. */
function node(process: NodeProcess): Machine {
  const fs = process.getBuiltinModule("node:fs");
  return {
    open(path) {
      const file = fs.openSync(path, "r");
      return { readSync: (into) => fs.readSync(file, into), close: () => fs.closeSync(file) };
    },
    realPath: (path) => fs.realpathSync.native(path),
    linkTarget: (path) => fs.lstatSync(path).isSymbolicLink() ? fs.readlinkSync(path) : undefined,
    variable: (name) => Object.hasOwn(process.env, name) ? process.env[name] : undefined,
    permission: () => ({ state: "granted" }),
  };
}

export function thisMachine(): Machine {
  return "Deno" in globalThis
    ? deno
    : node((globalThis as unknown as { process: NodeProcess }).process);
}

/** Reads to the end, or until more than `maxBytes` have come. */
export function readUpTo(
  file: { readSync(into: Uint8Array): number | null },
  maxBytes: number,
): Uint8Array {
  let bytes = new Uint8Array(2048);
  let length = 0;
  while (length <= maxBytes) {
    if (length === bytes.length) {
      const larger = new Uint8Array(Math.min(8 * length, maxBytes + 1));
      larger.set(bytes);
      bytes = larger;
    }
    const count = file.readSync(bytes.subarray(length));
    if (!count) break;
    length += count;
  }
  return bytes.subarray(0, length);
}
