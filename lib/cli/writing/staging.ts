// Prepares the write of one file. Where it is safe, the content goes to a temporary file that is
// later renamed. A link, a device, a file that may not be read and a file whose folder may not be
// written are overwritten in place.
import { dirname, join, resolve } from "../../loaders/paths.ts";
import { attempt, errorCode, isMissing } from "../../machine/errors.ts";
import type { FileInfo, Machine, WritableFile } from "../../machine/machine.ts";
import { infoOf, isPermitted } from "../reading/permitted.ts";
import { CommandError } from "../terminal/exit.ts";
import { joinChunks, type OutputFile } from "./output_file.ts";
import type { ProtectedFiles } from "./protected_files.ts";

/** A file that is ready to take its new content, by a step that is unlikely to fail. */
export interface Staged {
  path: string;
  /** Set if the file is a pipe or a device, so that `commit` may block for ever. */
  mayBlock?: boolean;
  commit(): void;
  discard(): void;
}

/**
 * Decides how to write a file. One that is written in place is staged at once. For any other, the
 * result is a function that stages it by writing the temporary file.
 */
export function planFor(
  machine: Machine,
  file: OutputFile,
  sources: ProtectedFiles,
): Staged | (() => Staged) {
  const target = infoOf(machine, file.path, "target");
  if (target?.kind === "folder") throw new Error("it is a folder");
  const folder = dirname(resolve(file.path));
  if (!target && isPermitted(machine, "write", folder)) machine.makeFolder(folder);
  const temporary = join(folder, `.ryan-${crypto.randomUUID()}.tmp`);
  // Renaming is safe only if we can see that the path is a regular file or absent. Otherwise it
  // could replace a link or a device, or change the file's mode.
  const replaceable = isPermitted(machine, "read", file.path) &&
    isPlainFileOrAbsent(machine, file.path);
  if (!replaceable || !isPermitted(machine, "write", temporary)) {
    return stageInPlace(machine, file, target, sources);
  }
  // If the source has other hard links, renaming over this one leaves their content as it was, so
  // it is allowed.
  if (target?.linkCount === 1 && sources.include(target)) throw overwritesSource(file.path);
  return () => {
    try {
      return stageByRenaming(machine, file, temporary, target);
    } catch (error) {
      attempt(() => machine.remove(temporary));
      if (target && ["EACCES", "EPERM"].includes(errorCode(error)!)) {
        return stageInPlace(machine, file, target, sources);
      }
      throw error;
    }
  };
}

function isPlainFileOrAbsent(machine: Machine, path: string): boolean {
  try {
    return machine.info(path, "link").kind === "file";
  } catch (error) {
    return isMissing(error);
  }
}

function writeAndClose(handle: WritableFile, chunks: OutputFile["chunks"]): void {
  try {
    for (const chunk of chunks) {
      for (let at = 0; at < chunk.length;) at += handle.write(chunk.subarray(at));
    }
  } finally {
    handle.close();
  }
}

function writeAt(handle: WritableFile, bytes: Uint8Array, start: number, end: number): void {
  for (let at = start; at < end;) at += handle.write(bytes.subarray(at, end), at);
}

/**
 * Overwrites a file from its end. A limit on the size of files refuses the last byte, and a full disk
 * the part that grows the file. Both come before the old content is touched, so it survives either.
 */
function overwrite(handle: WritableFile, bytes: Uint8Array, oldSize: number): void {
  const { length } = bytes;
  try {
    writeAt(handle, bytes, Math.max(0, length - 1), length);
    writeAt(handle, bytes, oldSize, length);
  } catch (error) {
    attempt(() => handle.truncate(oldSize));
    throw error;
  }
  writeAt(handle, bytes, 0, Math.min(oldSize, length));
  handle.truncate(length);
}

/** `oldSize` is 0 if the file has no content to lose, as a device or a new file has none. */
function writeInPlace(machine: Machine, { path, chunks }: OutputFile, oldSize: number): void {
  if (oldSize === 0) return writeAndClose(machine.openToWrite(path, "emptied"), chunks);
  const handle = machine.openToWrite(path, "existing");
  try {
    overwrite(handle, joinChunks(chunks), oldSize);
  } finally {
    handle.close();
  }
}

function overwritesSource(path: string): CommandError {
  return new CommandError(`will not overwrite ${path}: the program reads it`);
}

function stageByRenaming(
  machine: Machine,
  { path, chunks }: OutputFile,
  temporary: string,
  old: FileInfo | undefined,
): Staged {
  const mode = typeof old?.mode === "number" ? old.mode & 0o7777 : undefined;
  // The mode is set from the start, so that a private file is never readable by others.
  writeAndClose(machine.openToWrite(temporary, "new", mode), chunks);
  if (old) attempt(() => machine.setOwner(temporary, old.uid, old.gid));
  if (mode !== undefined) machine.setMode(temporary, mode);
  return {
    path,
    commit: () => machine.rename(temporary, path),
    discard: () => machine.remove(temporary),
  };
}

function stageInPlace(
  machine: Machine,
  { path, chunks }: OutputFile,
  old: FileInfo | undefined,
  sources: ProtectedFiles,
): Staged {
  if (old && sources.include(old)) throw overwritesSource(path);
  const open = (): WritableFile => machine.openToWrite(path, "existing");
  // A trial open makes an unwritable file fail now, before any other file has changed.
  if (old?.kind === "file") open().close();
  const unreadable = old ? undefined : attempt(open);
  const oldSize = old?.kind === "file" ? old.size : unreadable?.size() ?? 0;
  if (unreadable) {
    // A named pipe stays open, because closing it now would signal the end of input to its reader.
    if (unreadable.size() === undefined) {
      return {
        path,
        mayBlock: true,
        commit: () => writeAndClose(unreadable, chunks),
        discard: () => unreadable.close(),
      };
    }
    const isSource = sources.includeUnreadable(unreadable);
    unreadable.close();
    if (isSource) throw overwritesSource(path);
  }
  return {
    path,
    mayBlock: old?.kind === "other",
    commit: () => writeInPlace(machine, { path, chunks }, oldSize),
    discard() {},
  };
}
