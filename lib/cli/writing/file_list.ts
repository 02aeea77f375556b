// The format of `.ryan-files`, which lists what `--multi` has written. Anyone may have edited it.
//
// The list is UTF-8 text, and its first line is `# ryan-files 1`. Each file has a line with its
// SHA-256 in hex, two spaces, and its path from the folder, with `/` and no escapes. Paths are
// sorted by code point.
//
// - Lines of another form are skipped, so the next run mends a merge conflict. CRLF and a byte-order
//   mark are accepted.
// - A run that finds no header puts it back, and removes nothing.
// - It is an error if the list has a later version, is not a regular file, or is larger than both
//   `--max-input` and its default.
import { sep } from "../../loaders/paths.ts";
import { isMissing, reasonOf } from "../../machine/errors.ts";
import type { Machine } from "../../machine/machine.ts";
import { readFile } from "../../machine/streams.ts";
import type { Meter } from "../../values/meter.ts";
import { compareTexts } from "../../values/text.ts";
import { requirePermission } from "../reading/permitted.ts";
import { CommandError } from "../terminal/exit.ts";

const VERSION = "1";
const HEADER = /^#\s*ryan-files\s+(\d\S*)/;
const ENTRY = /^([\da-f]{64}) {2}(.+?)\r?$/is;
/** The lines that keep entries apart. A list is as good without them. */
const SEPARATOR = /^(# \.\/|\r?$)/;

/**
 * The hashes that each path may have. Paths are separated by `/` on every system. A path has
 * several hashes after a merge conflict, and while its file is being replaced.
 */
export type Entries = Map<string, Set<string>>;

export interface FileList {
  entries: Entries;
  /** Set if the file has text but no header, so that the meaning of its lines is in doubt. */
  lacksHeader: boolean;
  /** Whether it has a header, and no line that Ryan would not write, such as a conflict marker. */
  isTidy: boolean;
}

export function addEntry(entries: Entries, path: string, hash: string): void {
  entries.set(path, (entries.get(path) ?? new Set<string>()).add(hash));
}

/** Spells a path as the list does. A lone surrogate is stored as U+FFFD, as in a file's name. */
export function asListed(path: string): string {
  return path.replaceAll(sep, "/").toWellFormed();
}

/** Windows PowerShell saves text as UTF-16, with a byte-order mark. */
function decode(bytes: Uint8Array): string {
  const isUtf16 = bytes[0] === 0xff && bytes[1] === 0xfe;
  return new TextDecoder(isUtf16 ? "utf-16le" : "utf-8").decode(bytes);
}

function parse(text: string, path: string): FileList {
  const entries: Entries = new Map();
  let hasHeader = false;
  let hasJunk = false;
  // A merge conflict can push the header down or bring in a second, so every line is tested.
  for (const [line] of text.matchAll(/[^\n]+/g)) {
    const version = HEADER.exec(line)?.[1];
    if (version !== undefined && version !== VERSION) {
      throw new CommandError(
        `cannot use ${path}: it has version ${version.slice(0, 20)}, ` +
          `and this Ryan reads only version ${VERSION}; upgrade Ryan`,
      );
    }
    hasHeader ||= version === VERSION;
    const entry = ENTRY.exec(line);
    if (entry) addEntry(entries, entry[2], entry[1].toLowerCase());
    else hasJunk ||= version === undefined && !SEPARATOR.test(line);
  }
  return { entries, lacksHeader: !hasHeader && text.trim() !== "", isTidy: hasHeader && !hasJunk };
}

/** Reads the list at `path`. A missing list is an empty one. */
export function readList(machine: Machine, path: string, maxBytes: number): FileList {
  requirePermission(machine, "read", path);
  let bytes: Uint8Array = new Uint8Array();
  try {
    const { kind } = machine.info(path, "link");
    if (kind !== "file") throw new Error(`it is ${kind === "other" ? "not a file" : `a ${kind}`}`);
    bytes = readFile(machine, path, maxBytes);
    if (bytes.length > maxBytes) throw new Error(`it has over ${maxBytes} bytes (--max-input)`);
  } catch (error) {
    if (!isMissing(error)) {
      throw new CommandError(`cannot use ${path} as the list of files: ${reasonOf(error)}`);
    }
  }
  return parse(decode(bytes), path);
}

/** Whether a list says just what `entries` say, in any layout. It then needs no rewriting. */
export function listsExactly(list: FileList, entries: Entries): boolean {
  return list.isTidy && list.entries.size === entries.size &&
    [...entries].every(([path, hashes]) => {
      const listed = list.entries.get(path);
      return listed?.size === hashes.size && [...hashes].every((hash) => listed.has(hash));
    });
}

/**
 * Git merges two changes only if an unchanged line parts them, so each path's hashes stand between
 * two such lines. The first names the path. Were it the same for all, Git would shift an added or a
 * removed entry along by that line, until it touched the hash of the next.
 */
export function listText(entries: Entries, meter: Meter): string {
  const blocks = [...entries.keys()].sort((a, b) => compareTexts(a, b, meter)).map((path) => {
    const lines = [...entries.get(path)!].sort().map((hash) => `${hash}  ${path}\n`);
    return `# ./${path}\n${lines.join("")}\n`;
  });
  return `# ryan-files ${VERSION}\n\n${blocks.join("")}`;
}
