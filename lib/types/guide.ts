// What the editor asks of an expected type, whether it is written in Ryan or imported.
import type { Place } from "../diagnostics/fault.ts";
import { KINDS } from "../values/kinds.ts";
import type { Value } from "../values/value.ts";

/** What the source tells of a value, without evaluating it. */
export interface PartlyWritten {
  /** The kinds that it may be of. */
  kinds: number;
  /** The keys of a dict, each with its value if that is a literal. */
  entries: ReadonlyMap<string, Value | undefined>;
}

export const UNWRITTEN: PartlyWritten = { kinds: KINDS.data, entries: new Map() };

/** A value of the wrong kind counts as this many wrong entries. */
export const WRONG_KIND = 1000;

/** The items with the fewest conflicts. */
export function closestOf<T>(items: readonly T[], conflictsOf: (item: T) => number): T[] {
  const counts = items.map(conflictsOf);
  const least = leastOf(counts);
  return items.filter((_, at) => counts[at] === least);
}

export function leastOf(counts: number[]): number {
  return counts.reduce((least, count) => Math.min(least, count), Infinity);
}

export interface AllowedKey {
  name: string;
  /** The type of its value, abbreviated. */
  type: string;
  isOptional: boolean;
  /** Its default. */
  fallback: Value | undefined;
  description: string | undefined;
  /** Where the type declares it. */
  place: Place | undefined;
}

export interface AllowedLiteral {
  value: Value;
  description: string | undefined;
}

/** Tells what may be written at one place in a value. Its methods can throw a `limit` fault. */
export interface Guide {
  /** Guides with the same identity allow the same. */
  readonly identity: unknown;
  /** A guide for each of its options, which knows what is written there so far. */
  narrowedTo(written: PartlyWritten): Guide[];
  /** How many of the written entries it refuses. */
  conflicts(): number;
  /** The guide to an item of a list. The index is `undefined` if it is computed. */
  atIndex(index: number | undefined): Guide | undefined;
  /** The guide to the value of a key. The key is `undefined` if it is computed. */
  atKey(key: string | undefined): Guide | undefined;
  keys(): AllowedKey[];
  key(name: string): AllowedKey | undefined;
  literals(): AllowedLiteral[];
}
