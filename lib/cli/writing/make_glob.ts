// Predicts how Make expands a path that contains `[…]`, which it takes for a glob.
import type { Machine } from "../../machine/machine.ts";
import { infoOf } from "../reading/permitted.ts";

/**
 * Matches one part of a glob: a set such as `[a-z]` or `[!a]`, or one character, perhaps escaped.
 */
const GLOB_PART = /\[([!^]?)(\]?(?:\[:\w+:\]|[^\]])*)\]|\\?(.)/gsu;

function fitsSet(char: string, set: string): boolean {
  return set.includes("[:") ||
    [...set.matchAll(/(.)(?:-(.))?/gsu)].some(([, low, high = low]) => low <= char && char <= high);
}

/** The glob must have no `*` or `?`, so that each of its parts matches exactly one character. */
function matchesName(glob: string, name: string): boolean {
  const parts = [...glob.matchAll(GLOB_PART)];
  const chars = [...name];
  return parts.length === chars.length &&
    parts.every(([, negation, set, literal], at) =>
      literal ? literal === chars[at] : fitsSet(chars[at], set) !== Boolean(negation)
    );
}

/**
 * Returns a file that Make would match if it expanded `path` as a glob, or `undefined` if there is
 * none. A place that we may not read counts as a match, because Make might find one there.
 */
export function otherGlobMatch(path: string, machine: Machine): string | undefined {
  const isUnreadable = (path: string): boolean =>
    machine.permission("read", path || ".") !== "granted";
  if (!/\[[^/]+\]/.test(path)) return undefined;
  let prefixes = [""];
  for (const glob of path.split("/")) {
    if (!/\[.+\]/.test(glob)) {
      prefixes = prefixes.map((prefix) => `${prefix}${glob}/`);
      continue;
    }
    const unreadable = prefixes.find(isUnreadable);
    if (unreadable !== undefined) return `files in ${unreadable || "."}, which may not be read`;
    prefixes = prefixes.filter((prefix) =>
      infoOf(machine, prefix || ".", "target")?.kind === "folder"
    )
      .flatMap((prefix) =>
        machine.list(prefix || ".")
          .filter(({ name }) => matchesName(glob, name)).map(({ name }) => `${prefix}${name}/`)
      );
  }
  return prefixes.map((prefix) => prefix.slice(0, -1))
    .find((match) => isUnreadable(match) || infoOf(machine, match, "link"));
}
