import type { Machine } from "../../machine/machine.ts";
import { infoOf } from "../reading/permitted.ts";

/** A set such as `[a-z]` or `[!a]`, an escaped character, or any other. */
const GLOB_PART = /\[([!^]?)(\]?(?:\[:\w+:\]|[^\]])*)\]|\\?(.)/gsu;

function fitsSet(char: string, set: string): boolean {
  return set.includes("[:") ||
    [...set.matchAll(/(.)(?:-(.))?/gsu)].some(([, low, high = low]) => low <= char && char <= high);
}

/** For a glob with no `*` or `?`, each of whose parts therefore takes one character. */
function matchesName(glob: string, name: string): boolean {
  const parts = [...glob.matchAll(GLOB_PART)];
  const chars = [...name];
  return parts.length === chars.length &&
    parts.every(([, negation, set, literal], at) =>
      literal ? literal === chars[at] : fitsSet(chars[at], set) !== Boolean(negation)
    );
}

/** What Make would find in place of a path with `[…]` in it, or may find where we cannot look. */
export function otherGlobMatch(path: string, machine: Machine): string | undefined {
  const isHidden = (path: string): boolean => machine.permission("read", path || ".") !== "granted";
  if (!/\[[^/]+\]/.test(path)) return undefined;
  let prefixes = [""];
  for (const glob of path.split("/")) {
    if (!/\[.+\]/.test(glob)) {
      prefixes = prefixes.map((prefix) => `${prefix}${glob}/`);
      continue;
    }
    const hidden = prefixes.find(isHidden);
    if (hidden !== undefined) return `files in ${hidden || "."}, which may not be read`;
    prefixes = prefixes.filter((prefix) => infoOf(prefix || ".", "target")?.kind === "folder")
      .flatMap((prefix) =>
        machine.list(prefix || ".")
          .filter(({ name }) => matchesName(glob, name)).map(({ name }) => `${prefix}${name}/`)
      );
  }
  return prefixes.map((prefix) => prefix.slice(0, -1))
    .find((match) => isHidden(match) || infoOf(match, "link"));
}
