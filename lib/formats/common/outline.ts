// Where the parts of a data file are written. The readers keep none of this, so that reading pays
// nothing for it; an outline is made afterwards, of a text that has been read without a fault.
import type { Path } from "../../diagnostics/fault.ts";
import type { Span } from "../../diagnostics/source.ts";

/** A value as it is written. */
export interface Outline extends Span {
  items?: Outline[];
  entries?: OutlineEntry[];
  /** The name that YAML's `&` gives it. */
  anchor?: string;
  /** What YAML's `*` refers to. */
  aliasOf?: Outline;
  /** It is the dict that a YAML tag is read as. */
  isTag?: boolean;
}

export interface OutlineEntry {
  key: string;
  keySpan: Span;
  value: Outline;
  /** It is YAML's `<<`. */
  merges?: boolean;
}

export interface FileOutline {
  /** Without the empty ones. Only YAML can have another number than one. */
  documents: Outline[];
  /** Each with the characters that mark it. */
  comments: Span[];
}

/** The mappings that a `<<` takes its keys from, the winner first. */
export function mergedBy({ value }: OutlineEntry): Outline[] {
  return (value.aliasOf ?? value).items ?? [value];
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
  let entry = entries.findLast((entry) => entry.key === key && !entry.merges);
  for (const source of entries.filter(({ merges }) => merges).flatMap(mergedBy)) {
    entry ??= entryOf(source, key, seen);
  }
  return entry;
}

/** Where to point for a part, or for one of its keys. A list or a dict is shown by its own key. */
export function spanIn(root: Outline, path: Path, key?: string): Span {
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
