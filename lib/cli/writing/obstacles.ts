// Finds what stands in the way of an output: a file where it needs a folder, or the reverse.
import { dirname, join } from "../../loaders/paths.ts";
import { reasonOf } from "../../machine/errors.ts";
import type { Machine } from "../../machine/machine.ts";
import { infoOf, realPathOf, requirePermission } from "../reading/permitted.ts";
import { CommandError } from "../terminal/exit.ts";

export interface Obstacle {
  path: string;
  realPath: string | undefined;
  isFolder: boolean;
  /** The file that cannot be written while this is there. */
  output: string;
}

/** Yields what is at `path`, with the contents of a folder before the folder itself. */
function* contentsOf(machine: Machine, path: string, output: string): Generator<Obstacle> {
  const kind = infoOf(machine, path, "link")?.kind;
  if (kind === "folder") {
    requirePermission(machine, "read", path);
    let entries: { name: string }[];
    try {
      entries = machine.list(path);
    } catch (error) {
      throw new CommandError(`cannot read ${path}: ${reasonOf(error)}`);
    }
    for (const { name } of entries) yield* contentsOf(machine, join(path, name), output);
  }
  // A link has no real path of its own, and must not be taken for its target.
  const realPath = kind === "link" ? undefined : realPathOf(machine, path);
  yield { path, realPath, isFolder: kind === "folder", output };
}

/** Yields each obstacle to writing `paths` in `folder` once, in an order that allows removal. */
export function* obstaclesTo(
  machine: Machine,
  folder: string,
  paths: readonly string[],
): Generator<Obstacle> {
  const seen = new Set(["."]);
  for (const path of paths) {
    const output = join(folder, path);
    if (infoOf(machine, output, "target")?.kind === "folder") {
      yield* contentsOf(machine, output, output);
    }
    for (let parent = dirname(path); !seen.has(parent); parent = dirname(parent)) {
      seen.add(parent);
      const kind = infoOf(machine, join(folder, parent), "target")?.kind;
      if (kind !== undefined && kind !== "folder") {
        yield* contentsOf(machine, join(folder, parent), output);
      }
    }
  }
}
