import { resolve } from "../../loaders/paths.ts";
import { attempt } from "../../machine/errors.ts";
import type { FileInfo, Machine, WritableFile } from "../../machine/machine.ts";
import { realPathOf } from "../reading/permitted.ts";
import { CommandError } from "../terminal/exit.ts";

/**
 * The files that a program has read, which its output must not overwrite. They are recognised by
 * device and inode, so that another name for the same file is caught too.
 */
export class ProtectedFiles {
  readonly #paths: string[] = [];
  readonly #identities = new Set<string | undefined>();

  constructor(private readonly machine: Machine, paths: readonly string[]) {
    for (const path of paths) {
      const info = attempt(() => this.machine.info(path, "target"));
      if (info?.kind !== "file") continue;
      this.#paths.push(path);
      this.#identities.add(info.identity);
    }
  }

  include({ identity }: FileInfo): boolean {
    return identity !== undefined && this.#identities.has(identity);
  }

  /**
   * The same test for an output that may not be read, and whose `FileInfo` is therefore unknown.
   */
  includeUnreadable(output: WritableFile): boolean {
    return this.#paths.some((path) => output.isSameFileAs(path));
  }
}

/** Throws if a file would be written over one of the `sources`, or over another of the files. */
export function refuseOverlap(
  machine: Machine,
  files: readonly { path: string }[],
  sources: readonly string[],
): void {
  const identity = (path: string): string => realPathOf(machine, path) ?? resolve(path);
  const taken = new Map(sources.map((path) => [identity(path), "the program reads it"]));
  for (const { path } of files) {
    const reason = taken.get(identity(path));
    if (reason) throw new CommandError(`will not overwrite ${path}: ${reason}`);
    taken.set(identity(path), "another output goes to the same file");
  }
}
