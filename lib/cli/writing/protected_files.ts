import { attempt } from "../../machine/errors.ts";
import type { FileInfo, WritableFile } from "../../machine/machine.ts";
import { thisMachine } from "../../machine/this_machine.ts";

/** Knows the files that a program has read, by what they are rather than by their names. */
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

  /** For an output that may be written but not read. */
  includeUnseen(output: WritableFile): boolean {
    return this.#paths.some((path) => output.isAlso(path));
  }
}
