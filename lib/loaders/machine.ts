import type * as NodeFs from "node:fs";

interface Readable {
  readSync(into: Uint8Array): number | null;
  statSync?(): { size: number };
}

/** The few things that the system loader asks of the operating system. */
export interface Machine {
  isWindows: boolean;
  cwd(): string;
  open(path: string): Readable & { close(): void };
  stdin: Readable;
  /** Whether opening it would tap standard input, or wait for another process. */
  isStream(path: string): boolean;
  realPath(path: string): string;
  /** Where a symbolic link points; `undefined` for anything else. */
  linkTarget(path: string): string | undefined;
  variable(name: string): string | undefined;
  /** What the runtime's own permissions say, without prompting. */
  permission(request: { name: "read"; path?: string } | { name: "env"; variable: string }): {
    state: "granted" | "prompt" | "denied";
    partial?: boolean;
  };
  /** For what is denied: whether that is by `--ignore-…`, which Deno reports as it does `--deny-…`. */
  isIgnored(name: "read" | "env", target: string): boolean;
}

const deno = (): Machine => ({
  isWindows: Deno.build.os === "windows",
  cwd: () => Deno.cwd(),
  open: (path) => Deno.openSync(path),
  stdin: Deno.stdin,
  isStream(path) {
    const { isFifo, isSocket, isCharDevice } = Deno.statSync(path);
    return Boolean(isFifo || isSocket || isCharDevice);
  },
  realPath: (path) => Deno.realPathSync(path),
  linkTarget: (path) => Deno.lstatSync(path).isSymlink ? Deno.readLinkSync(path) : undefined,
  variable: (name) => Deno.env.get(name),
  permission: (request) => Deno.permissions.querySync(request),
  isIgnored(name, target) {
    try {
      if (name === "read") Deno.lstatSync(target);
      else Deno.env.get(target);
      return true;
    } catch (error) {
      return error instanceof Deno.errors.NotFound;
    }
  },
});

interface NodeProcess {
  platform: string;
  env: Record<string, string | undefined>;
  cwd(): string;
  getBuiltinModule(name: string): unknown;
}

function nodeProcess(): NodeProcess {
  return (globalThis as unknown as { process: NodeProcess }).process;
}

/** A `node:` module, fetched late because importing one slows every start of Deno. */
export function builtinModule<Module>(name: `node:${string}`): Module {
  return nodeProcess().getBuiltinModule(name) as Module;
}

function node(process: NodeProcess): Machine {
  const fs = builtinModule<typeof NodeFs>("node:fs");
  return {
    isWindows: process.platform === "win32",
    cwd: () => process.cwd(),
    open(path) {
      const file = fs.openSync(path, "r");
      return { readSync: (into) => fs.readSync(file, into), close: () => fs.closeSync(file) };
    },
    stdin: { readSync: (into) => fs.readSync(0, into) },
    isStream(path) {
      const info = fs.statSync(path);
      return info.isFIFO() || info.isSocket() || info.isCharacterDevice();
    },
    realPath: (path) => fs.realpathSync.native(path),
    linkTarget: (path) => fs.lstatSync(path).isSymbolicLink() ? fs.readlinkSync(path) : undefined,
    variable: (name) => Object.hasOwn(process.env, name) ? process.env[name] : undefined,
    permission: () => ({ state: "granted" }),
    isIgnored: () => false,
  };
}

export function thisMachine(): Machine {
  return "Deno" in globalThis ? deno() : node(nodeProcess());
}

export function wouldBlock(error: unknown): boolean {
  const { code, name } = Object(error);
  return code === "EAGAIN" || name === "WouldBlock";
}

/** Tries again while a non-blocking pipe is full, or empty. */
export function untilReady<T>(attempt: () => T): T {
  for (;;) {
    try {
      return attempt();
    } catch (error) {
      if (!wouldBlock(error)) throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1);
    }
  }
}

/** Reads to the end, or until more than `maxBytes` have come. */
export function readUpTo(file: Readable, maxBytes: number): Uint8Array {
  let bytes = new Uint8Array(1024);
  let length = 0;
  while (length <= maxBytes) {
    if (length === bytes.length) {
      // Asking a small file for its size would cost as much as reading it. A pipe has none.
      const size = Math.max(4 * length, (file.statSync?.().size ?? 0) + 1);
      const larger = new Uint8Array(Math.min(size, maxBytes + 1));
      larger.set(bytes);
      bytes = larger;
    }
    const count = untilReady(() => file.readSync(bytes.subarray(length)));
    if (!count) break;
    length += count;
  }
  return bytes.subarray(0, length);
}

/** Deno opens this only with --allow-all, and Node cannot if it is a socket. */
export const STDIN_PATH = "/dev/stdin";

let stdin: { bytes: Uint8Array; isWhole: boolean } = { bytes: new Uint8Array(), isWhole: false };

/** As `readUpTo`. What has been read is kept, because a pipe cannot be read again. */
export function readStdin(machine: Machine, maxBytes: number): Uint8Array {
  const { bytes: earlier, isWhole } = stdin;
  // To ask for no bytes is to ask whether it is there, which must not wait for input.
  if (isWhole || maxBytes === 0 || earlier.length > maxBytes) return earlier;
  const more = readUpTo(machine.stdin, maxBytes - earlier.length);
  const bytes = earlier.length === 0 ? more : new Uint8Array(earlier.length + more.length);
  if (bytes !== more) {
    bytes.set(earlier);
    bytes.set(more, earlier.length);
  }
  stdin = { bytes, isWhole: bytes.length <= maxBytes };
  return bytes;
}
