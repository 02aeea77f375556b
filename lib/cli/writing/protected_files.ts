import { attempt } from "../../machine/errors.ts";
import type { FileInfo, WritableFile } from "../../machine/machine.ts";
import { thisMachine } from "../../machine/this_machine.ts";

/**
 * The files that a program has read, which its output must not overwrite. They are recognised by
 * device and inode, so that another name for the same file is caught too.
 */
export class ProtectedFiles {
  readonly #paths: string[] = [];
  readonly #identities = new Set<string | undefined>();

  constructor(paths: readonly string[]) {
    for (const path of paths) {
      const info = attempt(() => thisMachine().info(path, "target"));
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
