// An outline records where each part of a data file is written. The readers keep no locations, so
// that they stay fast. When locations are needed, an outline is made in a second pass over a text
// that has already been read without a fault.
import type { Path } from "../../diagnostics/fault.ts";
import type { Span } from "../../diagnostics/source.ts";

/** The location of one value, with the locations of its items or entries. */
export interface Outline extends Span {
  items?: Outline[];
  entries?: OutlineEntry[];
  /** The name that YAML's `&` gives it. */
  anchor?: string;
  /** What YAML's `*` refers to. */
  aliasOf?: Outline;
  /** Set on the dict of one entry that a YAML tag such as `!Ref` is read as. */
  isTag?: boolean;
}

export interface OutlineEntry {
  key: string;
  keySpan: Span;
  value: Outline;
  /** Set if the key is YAML's merge key, `<<`. */
  merges?: boolean;
}

export interface FileOutline {
  /** The documents that are not empty. Every format but YAML has exactly one. */
  documents: Outline[];
  /** Each span includes the comment's delimiters, such as `#` or `//`. */
  comments: Span[];
}

/** The mappings that a `<<` entry takes its keys from, in order of precedence. */
export function mergedBy({ value }: OutlineEntry): Outline[] {
  return (value.aliasOf ?? value).items ?? [value];
}

interface EntryIndex {
  byKey: Map<OutlineEntry["key"], OutlineEntry>;
  merged: Outline[];
}

/** Many errors may be in one mapping, and searching it for each would take quadratic time. */
const INDEXES = new WeakMap<OutlineEntry[], EntryIndex>();

function indexOf(entries: OutlineEntry[]): EntryIndex {
  if (!INDEXES.has(entries)) {
    INDEXES.set(entries, {
      byKey: new Map(entries.filter(({ merges }) => !merges).map((entry) => [entry.key, entry])),
      merged: entries.filter(({ merges }) => merges).flatMap(mergedBy),
    });
  }
  return INDEXES.get(entries)!;
}

/** The entry that gives a mapping its value for `key`. */
export function entryOf(
  mapping: Outline,
  key: string,
  seen: Set<Outline> = new Set(),
): OutlineEntry | undefined {
  const { entries = [] } = mapping = mapping.aliasOf ?? mapping;
  if (seen.has(mapping)) return undefined;
  seen.add(mapping);
  const { byKey, merged } = indexOf(entries);
  let entry = byKey.get(key);
  for (let at = 0; !entry && at < merged.length; at++) entry = entryOf(merged[at], key, seen);
  return entry;
}

/**
 * The span that a diagnostic should point to for the value at `path`, or for that value's `key` if
 * one is given. For a list or a dict, it is the key that the collection is stored under.
 */
export function spanAtPath(root: Outline, path: Path, key?: string): Span {
  let part = root;
  let name: Span | undefined;
  for (const step of path) {
    const entry = typeof step === "string" ? entryOf(part, step) : undefined;
    const next = entry?.value ?? (part.aliasOf ?? part).items?.[step as number];
    if (!next) break;
    [part, name] = [next, entry?.keySpan];
  }
  const isScalar = !part.items && !part.entries && part.end > part.start;
  const { start, end } = (key === undefined ? undefined : entryOf(part, key)?.keySpan) ??
    (isScalar ? part : name ?? { start: part.start, end: part.start });
  return { start, end };
}
