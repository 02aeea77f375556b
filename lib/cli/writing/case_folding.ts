import { dirname, join, resolve } from "../../loaders/paths.ts";
import type { Machine } from "../../machine/machine.ts";
import { infoOf, isPermitted } from "../reading/permitted.ts";

/**
 * Folds case and Unicode normalisation, so that paths which macOS or Windows takes for the same
 * compare equal.
 */
export function folded(path: string): string {
  return path.normalize("NFD").toUpperCase().toLowerCase();
}

/** Whether the file system at `folder` would take two spellings of a name for one file. */
export function namesSameFile(
  machine: Machine,
  folder: string,
  first: string,
  second: string,
  mayWrite: boolean,
): boolean {
  const [a, b] = [first, second].map((path) => infoOf(machine, join(folder, path), "link"));
  if (a || b) return a?.identity === b?.identity && a?.linkCount === 1;
  // Neither file exists yet, so the file system is tested by creating a temporary folder and
  // looking it up under another spelling.
  let nearest = resolve(folder, dirname(first));
  while (nearest !== resolve(folder) && !infoOf(machine, nearest, "target")) {
    nearest = dirname(nearest);
  }
  if (!mayWrite || !isPermitted(machine, "write", nearest)) return false;
  const differsInCase = first.normalize("NFD") !== second.normalize("NFD");
  const [made, sought] = differsInCase ? ["a", "A"] : ["\u00e9", "e\u0301"];
  const stem = join(nearest, `.ryan-${crypto.randomUUID()}-`);
  machine.makeFolder(stem + made);
  try {
    return infoOf(machine, stem + sought, "link") !== undefined;
  } finally {
    machine.remove(stem + made);
  }
}
