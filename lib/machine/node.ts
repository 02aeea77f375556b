// deno-lint-ignore-file no-process-global -- importing `node:process` would break a browser's bundle.
// The implementation of `Machine` for Node and the runtimes that imitate it.
import type * as NodeFs from "node:fs";
import type * as NodeTty from "node:tty";
import { attempt, errorCode, livenessCheckBy } from "./errors.ts";
import type { FileInfo, Machine, OutputStream, WritableFile } from "./machine.ts";
import { retryUntilReady } from "./streams.ts";

/** Whether Node's API is available. A bundler's polyfill for `process` does not count. */
export function isNodeLike(): boolean {
  return typeof globalThis.process?.getBuiltinModule === "function";
}

function builtinModule<Module>(name: `node:${string}`): Module {
  return process.getBuiltinModule(name) as Module;
}

/** The methods that Deno's machine shares, because Deno implements these parts of Node's API. */
export const NODE_COMPATIBILITY: Pick<
  Machine,
  "builtinModule" | "nodeStreams" | "importInIsolation"
> = {
  builtinModule,
  nodeStreams: () => process,
  async importInIsolation(load) {
    const { env, argv } = process;
    Object.assign(process, { env: {}, argv: [] });
    try {
      return await load();
    } finally {
      Object.assign(process, { env, argv });
    }
  },
};

function kindOf(entry: NodeFs.Dirent | NodeFs.BigIntStats): FileInfo["kind"] {
  if (entry.isFile()) return "file";
  return entry.isDirectory() ? "folder" : entry.isSymbolicLink() ? "link" : "other";
}

/** On Windows, an inode number does not fit a double, so `stat` is asked for bigints. */
const AS_BIGINTS = { bigint: true } as const;

function infoOf(stats: NodeFs.BigIntStats): FileInfo {
  const [size, linkCount, mode, uid, gid] = [
    stats.size,
    stats.nlink,
    stats.mode,
    stats.uid,
    stats.gid,
  ]
    .map(Number);
  const identity = stats.ino ? `${stats.dev} ${stats.ino}` : undefined;
  const times = `${stats.mtimeNs} ${stats.ctimeNs}`;
  return { kind: kindOf(stats), size, identity, linkCount, times, mode, uid, gid };
}

export function nodeMachine(): Machine {
  const fs = builtinModule<typeof NodeFs>("node:fs");

  // Loading `node:tty` takes milliseconds, which a pipe or a file need not wait for.
  const isTerminal = (descriptor: number): boolean =>
    attempt(() => fs.fstatSync(descriptor).isCharacterDevice()) === true &&
    builtinModule<typeof NodeTty>("node:tty").isatty(descriptor);

  function read(descriptor: number, into: Uint8Array): number {
    try {
      return fs.readSync(descriptor, into);
    } catch (error) {
      // Windows reports the end of a pipe as this error.
      if (errorCode(error) === "EOF") return 0;
      throw error;
    }
  }

  function output(descriptor: 1 | 2): OutputStream {
    return {
      write(bytes): void {
        // Only Node's own stream gives the Windows console the encoding that it needs.
        if (process.platform === "win32" && isTerminal(descriptor)) {
          return void (descriptor === 1 ? process.stdout : process.stderr).write(bytes);
        }
        for (let at = 0; at < bytes.length;) {
          at += retryUntilReady(() => fs.writeSync(descriptor, bytes, at));
        }
      },
      isTerminal: () => isTerminal(descriptor),
    };
  }

  function writable(file: number): WritableFile {
    return {
      write: (bytes, position) => fs.writeSync(file, bytes, 0, bytes.length, position),
      size: () => fs.fstatSync(file).isFIFO() ? undefined : fs.fstatSync(file).size,
      truncate: (size) => fs.ftruncateSync(file, size),
      isSameFileAs: (path) =>
        infoOf(fs.fstatSync(file, AS_BIGINTS)).identity ===
          infoOf(fs.statSync(path, AS_BIGINTS)).identity,
      close: () => fs.closeSync(file),
    };
  }

  return {
    ...NODE_COMPATIBILITY,
    isWindows: process.platform === "win32",
    args: process.argv.slice(2),
    processId: process.pid,
    cwd: () => process.cwd(),
    exit: (code) => process.exit(code),
    saveCodeCache: () => Promise.resolve(),
    variable: (name) => Object.hasOwn(process.env, name) ? process.env[name] : undefined,

    catchSignal(signal, listener) {
      process.on(signal, listener);
      return () => void process.off(signal, listener);
    },
    // Two calls are needed, because the first may run before the event loop has polled for signals.
    deliverSignals: () => new Promise((done) => setImmediate(() => setImmediate(done))),
    raise: (signal) => void process.kill(process.pid, signal),
    livenessCheckFor: (processId) => livenessCheckBy(() => process.kill(processId, 0)),

    enforcesPermissions: false,
    permission: () => "granted",
    mayReadEverything: () => true,
    isIgnored: () => false,

    info: (path, ofWhat) =>
      infoOf(ofWhat === "link" ? fs.lstatSync(path, AS_BIGINTS) : fs.statSync(path, AS_BIGINTS)),
    list: (folder) =>
      fs.readdirSync(folder, { withFileTypes: true })
        .map((entry) => ({ name: entry.name, kind: kindOf(entry) })),
    realPath: (path) => fs.realpathSync.native(path),
    readLink: (path) => fs.readlinkSync(path),
    open(path) {
      const file = fs.openSync(path, "r");
      return {
        read: (into) => read(file, into),
        size: () => fs.fstatSync(file).size,
        close: () => fs.closeSync(file),
      };
    },
    openToWrite(path, as, mode) {
      const flags = { new: "wx", existing: fs.constants.O_WRONLY, emptied: "w" }[as];
      return writable(fs.openSync(path, flags, mode));
    },
    makeFolder: (path) => void fs.mkdirSync(path, { recursive: true }),
    rename: (from, to) => fs.renameSync(from, to),
    remove: (path) => fs.lstatSync(path).isDirectory() ? fs.rmdirSync(path) : fs.unlinkSync(path),
    setMode: (path, mode) => fs.chmodSync(path, mode),
    setOwner: (path, uid, gid) => fs.chownSync(path, uid ?? -1, gid ?? -1),

    stdin: { read: (into) => read(0, into), isTerminal: () => isTerminal(0) },
    stdout: output(1),
    stderr: output(2),
    noColor: () => Boolean(process.env.NO_COLOR),
  };
}
