// Finds what stands in the way of an output: a file where it needs a folder, or the reverse.
import { dirname, join } from "../../loaders/paths.ts";
import { reasonOf } from "../../machine/errors.ts";
import { thisMachine } from "../../machine/this_machine.ts";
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
function* contentsOf(path: string, output: string): Generator<Obstacle> {
  const kind = infoOf(path, "link")?.kind;
  if (kind === "folder") {
    requirePermission("read", path);
    let entries: { name: string }[];
    try {
      entries = thisMachine().list(path);
    } catch (error) {
      throw new CommandError(`cannot read ${path}: ${reasonOf(error)}`);
    }
    for (const { name } of entries) yield* contentsOf(join(path, name), output);
  }
  // A link has no real path of its own, and must not be taken for its target.
  const realPath = kind === "link" ? undefined : realPathOf(path);
  yield { path, realPath, isFolder: kind === "folder", output };
}

/** Yields each obstacle to writing `paths` in `folder` once, in an order that allows removal. */
export function* obstaclesTo(folder: string, paths: readonly string[]): Generator<Obstacle> {
  const seen = new Set(["."]);
  for (const path of paths) {
    const output = join(folder, path);
    if (infoOf(output, "target")?.kind === "folder") yield* contentsOf(output, output);
    for (let parent = dirname(path); !seen.has(parent); parent = dirname(parent)) {
      seen.add(parent);
      const kind = infoOf(join(folder, parent), "target")?.kind;
      if (kind !== undefined && kind !== "folder") yield* contentsOf(join(folder, parent), output);
    }
  }
}
