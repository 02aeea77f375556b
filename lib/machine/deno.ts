// The implementation of `Machine` for Deno.
import { writeToStream } from "./deno_stream.ts";
import { attempt, livenessCheckBy } from "./errors.ts";
import type { FileInfo, Machine, OutputStream, WritableFile } from "./machine.ts";
import { NODE_COMPATIBILITY } from "./node.ts";

function kindOf({ isFile, isDirectory, isSymlink }: Omit<Deno.DirEntry, "name">): FileInfo["kind"] {
  return isFile ? "file" : isDirectory ? "folder" : isSymlink ? "link" : "other";
}

function infoOf(info: Deno.FileInfo): FileInfo {
  const { size, dev, ino, nlink: linkCount, mtime, ctime, mode, uid, gid } = info;
  const identity = ino ? `${dev} ${ino}` : undefined;
  const times = `${mtime?.getTime()} ${ctime?.getTime()}`;
  return { kind: kindOf(info), size, identity, linkCount, times, mode, uid, gid };
}

/**
 * Tests whether `file` is the file at `path` by locking both. A lock holds under every name of a
 * file, so the two locks conflict if it is the same one.
 */
function sharesLock(path: string, file: Deno.FsFile): boolean {
  const other = Deno.openSync(path);
  try {
    if (!other.tryLockSync(false) || !file.tryLockSync(true)) return true;
    file.unlockSync();
    return false;
  } finally {
    other.close();
  }
}

/**
 * Wraps an open file. If it may be written but not read, Deno reveals only its size, through
 * seeking, so `size` and `isSameFileAs` work without `stat` on it.
 */
function writable(file: Deno.FsFile): WritableFile {
  function size(): number {
    const end = file.seekSync(0, Deno.SeekMode.End);
    file.seekSync(0, Deno.SeekMode.Start);
    return end;
  }
  return {
    write(bytes, position): number {
      if (position !== undefined) file.seekSync(position, Deno.SeekMode.Start);
      return file.writeSync(bytes);
    },
    size: () => attempt(size),
    truncate: (size) => file.truncateSync(size),
    isSameFileAs: (path) =>
      attempt(() => Deno.statSync(path).size === size() && sharesLock(path, file)) ?? true,
    close: () => file.close(),
  };
}

function output(stream: typeof Deno.stdout): OutputStream {
  return { write: (bytes) => writeToStream(stream, bytes), isTerminal: () => stream.isTerminal() };
}

export function denoMachine(): Machine {
  return {
    ...NODE_COMPATIBILITY,
    isWindows: Deno.build.os === "windows",
    args: Deno.args,
    processId: Deno.pid,
    cwd: () => Deno.cwd(),
    exit: (code) => Deno.exit(code),
    // Deno saves its code cache when the event loop turns, and an empty write makes it turn. A
    // timer would take 10 ms to set up.
    saveCodeCache: () => Deno.stderr.write(new Uint8Array()).then(() => {}, () => {}),
    variable: (name) => Deno.env.get(name),

    catchSignal(signal, listener) {
      Deno.addSignalListener(signal, listener);
      return () => Deno.removeSignalListener(signal, listener);
    },
    // An empty write may complete before the event loop has turned, but a message never arrives
    // that early.
    deliverSignals: () =>
      new Promise((done) => {
        const { port1, port2 } = new MessageChannel();
        port1.onmessage = () => done(port1.close());
        port2.postMessage(null);
      }),
    // A process needs no permission to signal itself.
    raise: (signal) => Deno.kill(Deno.pid, signal),
    livenessCheckFor(processId) {
      const { state, partial } = Deno.permissions.querySync({ name: "run" });
      if (state === "granted" && !partial) return livenessCheckBy(() => Deno.kill(processId, 0));
      // Without permission to run programs, only the parent process can be watched. When it ends,
      // our parent's id changes.
      return processId === Deno.ppid ? () => processId === Deno.ppid : undefined;
    },

    enforcesPermissions: true,
    permission: (name, target) =>
      Deno.permissions.querySync(
        name === "env" ? { name, variable: target } : { name, path: target },
      )
        .state,
    mayReadEverything() {
      const { state, partial } = Deno.permissions.querySync({ name: "read" });
      return state === "granted" && !partial;
    },
    isIgnored(kind, target) {
      try {
        if (kind === "read") Deno.lstatSync(target);
        else Deno.env.get(target);
        return true;
      } catch (error) {
        return error instanceof Deno.errors.NotFound;
      }
    },

    info: (path, ofWhat) => infoOf(ofWhat === "link" ? Deno.lstatSync(path) : Deno.statSync(path)),
    list: (folder) =>
      Array.from(Deno.readDirSync(folder), (entry) => ({ name: entry.name, kind: kindOf(entry) })),
    realPath: (path) => Deno.realPathSync(path),
    readLink: (path) => Deno.readLinkSync(path),
    open(path) {
      const file = Deno.openSync(path);
      return {
        read: (into) => file.readSync(into) ?? 0,
        size: () => file.statSync().size,
        close: () => file.close(),
      };
    },
    openToWrite(path, as, mode) {
      const create = as === "emptied";
      const options = { write: true, create, truncate: create, createNew: as === "new", mode };
      return writable(Deno.openSync(path, options));
    },
    tryLock(path) {
      const file = Deno.openSync(path, { write: true });
      let isLocked = false;
      try {
        isLocked = file.tryLockSync(true);
      } finally {
        if (!isLocked) file.close();
      }
      if (!isLocked) return undefined;
      return () => {
        file.unlockSync();
        file.close();
      };
    },
    makeFolder: (path) => Deno.mkdirSync(path, { recursive: true }),
    rename: (from, to) => Deno.renameSync(from, to),
    remove: (path) => Deno.removeSync(path),
    setMode: (path, mode) => Deno.chmodSync(path, mode),
    setOwner: (path, uid, gid) => Deno.chownSync(path, uid, gid),

    stdin: {
      read: (into) => Deno.stdin.readSync(into) ?? 0,
      isTerminal: () => Deno.stdin.isTerminal(),
    },
    stdout: output(Deno.stdout),
    stderr: output(Deno.stderr),
    noColor: () => Deno.noColor,
  };
}
