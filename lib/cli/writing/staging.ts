// Makes one file ready to be written: by renaming a temporary file where that is safe, or in place.
import { dirname, join, resolve } from "../../loaders/paths.ts";
import { attempt, errorCode, isMissing } from "../../machine/errors.ts";
import type { FileInfo, WritableFile } from "../../machine/machine.ts";
import { thisMachine } from "../../machine/this_machine.ts";
import { infoOf, isPermitted } from "../reading/permitted.ts";
import { CommandError } from "../terminal/exit.ts";
import type { ProtectedFiles } from "./protected_files.ts";
import type { OutputFile } from "./write_files.ts";

/** A file that is ready to take its new content, by a step that is unlikely to fail. */
export interface Staged {
  path: string;
  /** It is a pipe or a device, so `commit` may wait for ever. */
  mayWait?: boolean;
  commit(): void;
  discard(): void;
}

/** Stages a file that is written in place. For any other, it gives the step that does so. */
export function planFor(file: OutputFile, sources: ProtectedFiles): Staged | (() => Staged) {
  const target = infoOf(file.path, "target");
  if (target?.kind === "folder") throw new Error("it is a folder");
  const folder = dirname(resolve(file.path));
  if (!target && isPermitted("write", folder)) thisMachine().makeFolder(folder);
  const temporary = join(folder, `.ryan-${crypto.randomUUID()}.tmp`);
  // Without a look at what is there, a rename could replace a link or a device, or change a mode.
  const replaceable = isPermitted("read", file.path) && isPlainFileOrAbsent(file.path);
  if (!replaceable || !isPermitted("write", temporary)) return inPlace(file, target, sources);
  // Renaming over one of several hard links leaves the others as they were.
  if (target?.names === 1 && sources.include(target)) throw overwritesSource(file.path);
  return () => {
    try {
      return byRenaming(file, temporary, target);
    } catch (error) {
      attempt(() => thisMachine().remove(temporary));
      if (target && ["EACCES", "EPERM"].includes(errorCode(error)!)) {
        return inPlace(file, target, sources);
      }
      throw error;
    }
  };
}

function isPlainFileOrAbsent(path: string): boolean {
  try {
    return thisMachine().info(path, "link").kind === "file";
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

function overwritesSource(path: string): CommandError {
  return new CommandError(`will not overwrite ${path}: the program reads it`);
}

function byRenaming(
  { path, chunks }: OutputFile,
  temporary: string,
  old: FileInfo | undefined,
): Staged {
  const mode = typeof old?.mode === "number" ? old.mode & 0o7777 : undefined;
  // The mode is set from the start, so that a private file is never readable by others.
  writeAndClose(thisMachine().openToWrite(temporary, "new", mode), chunks);
  if (old) attempt(() => thisMachine().setOwner(temporary, old.uid, old.gid));
  if (mode !== undefined) thisMachine().setMode(temporary, mode);
  return {
    path,
    commit: () => thisMachine().rename(temporary, path),
    discard: () => thisMachine().remove(temporary),
  };
}

function inPlace(
  { path, chunks }: OutputFile,
  old: FileInfo | undefined,
  sources: ProtectedFiles,
): Staged {
  if (old && sources.include(old)) throw overwritesSource(path);
  const open = (): WritableFile => thisMachine().openToWrite(path, "existing");
  // Fails now if it is going to, before any other file has changed.
  if (old?.kind === "file") open().close();
  const unseen = old ? undefined : attempt(open);
  if (unseen) {
    // To close a named pipe now would tell its reader that nothing is coming.
    if (unseen.isPipe()) {
      return {
        path,
        mayWait: true,
        commit: () => writeAndClose(unseen, chunks),
        discard: () => unseen.close(),
      };
    }
    const isSource = sources.includeUnseen(unseen);
    unseen.close();
    if (isSource) throw overwritesSource(path);
  }
  return {
    path,
    mayWait: old?.kind === "other",
    commit: () => writeAndClose(thisMachine().openToWrite(path, "emptied"), chunks),
    discard() {},
  };
}
