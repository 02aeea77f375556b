// Finds and corrects a misspelt word in a JSON, YAML or TOML file.
import { type Misspelling, type Place, unlessFault } from "../../diagnostics/fault.ts";
import type { Source, Span } from "../../diagnostics/source.ts";
import { LIBRARIES } from "../../eval/runtime/loaded_libraries.ts";
import { entryOf, type Outline, type OutlineEntry } from "../../formats/common/outline.ts";
import { type DataFormat, FORMATS } from "../../formats/table.ts";
import { Meter } from "../../values/meter.ts";

/** Whether YAML and TOML both read a word without quotes as that very text. */
function needsNoQuotes(word: string): boolean {
  return /^[A-Za-z_][\w-]*$/.test(word) && !/^(true|false|null|yes|no|on|off|y|n)$/i.test(word);
}

/** What to put in place of `spelling`, if that is the misspelt word with or without quotes. */
export function respellData(spelling: string, { written, meant }: Misspelling): string | undefined {
  const quoted = JSON.stringify(meant);
  if (spelling === written) return needsNoQuotes(meant) ? meant : quoted;
  return spelling === JSON.stringify(written) || spelling === `'${written}'` ? quoted : undefined;
}

type IsWanted = (mapping: Outline, name: Span | undefined) => boolean;

/** The entry for `key` of the first mapping that is wanted. `name` is the key that it is under. */
function entryIn(
  source: Source,
  format: DataFormat,
  key: string,
  isWanted: IsWanted,
): OutlineEntry | undefined {
  function search(part: Outline, name?: Span): OutlineEntry | undefined {
    if (part.entries && isWanted(part, name)) return entryOf(part, key);
    let found: OutlineEntry | undefined;
    for (const item of part.items ?? []) found ??= search(item);
    for (const { value, keySpan } of part.entries ?? []) found ??= search(value, keySpan);
    return found;
  }
  return unlessFault(() => {
    const reading = { meter: new Meter(), codecs: LIBRARIES, stream: true, tags: true };
    // Only a valid text can be outlined, and the file may have been imported in another format.
    FORMATS[format].read(source, reading);
    return search({ start: 0, end: 0, items: FORMATS[format].outline(source, reading).documents });
  });
}

/** Where a key is written in the dict that has this origin. */
export function keyInData(dict: Place, key: string, format: DataFormat): Span | undefined {
  const isOrigin = (span?: Span): boolean => span?.start === dict.start && span.end === dict.end;
  // The origin of a block or a table is the key that it is stored under.
  return entryIn(dict.source, format, key, (part, name) => isOrigin(part) || isOrigin(name))
    ?.keySpan;
}

/** Whether the mapping that has a key at `place` also has `key`. */
export function hasSiblingInData(place: Place, key: string, format: DataFormat): boolean {
  const holdsPlace: IsWanted = ({ entries }) =>
    entries!.some(({ keySpan }) => keySpan.start === place.start);
  return entryIn(place.source, format, key, holdsPlace) !== undefined;
}
