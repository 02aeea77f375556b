import { Buffer } from "node:buffer";
import { formatPatch, OMIT_HEADERS, structuredPatch, type StructuredPatchHunk } from "diff";
import { dirname, resolve } from "../../loaders/paths.ts";
import { reasonOf } from "../../machine/errors.ts";
import type { Machine } from "../../machine/machine.ts";
import { readFile } from "../../machine/streams.ts";
import { infoOf } from "../reading/permitted.ts";
import { display } from "../terminal/display.ts";
import { CommandError } from "../terminal/exit.ts";
import { encode, shortPath } from "../terminal/print.ts";
import type { OutputFile } from "./output_file.ts";

/**
 * Finding the shortest diff takes time quadratic in the number of edits. Beyond this many, the diff
 * replaces the whole file instead.
 */
const MAX_EDITS = 4000;

/** Decodes each byte as one character, so that a file in any encoding is patched exactly. */
function bytewise(chunks: readonly Uint8Array[]): string {
  return Buffer.concat(chunks).toString("latin1");
}

function allLines(text: string, sign: "-" | "+"): { count: number; lines: string[] } {
  const lines = text.split("\n").map((line) => sign + line);
  if (lines.at(-1) === sign) return { count: lines.length - 1, lines: lines.slice(0, -1) };
  return { count: lines.length, lines: [...lines, "\\ No newline at end of file"] };
}

function replacement(before: string, after: string): StructuredPatchHunk {
  const [removed, added] = [allLines(before, "-"), allLines(after, "+")];
  const lines = removed.lines.concat(added.lines);
  return { oldStart: 1, oldLines: removed.count, newStart: 1, newLines: added.count, lines };
}

/** C's escapes for the bytes 7 to 13. */
const CONTROL_LETTERS = "abtnvfr";

function escapeOf(char: string): string {
  if (char === '"' || char === "\\") return `\\${char}`;
  const byte = char.charCodeAt(0);
  return `\\${CONTROL_LETTERS[byte - 7] ?? byte.toString(8).padStart(3, "0")}`;
}

/**
 * Spells a file name for `patch`. It is quoted as a C string if it needs an escape, or if `misread`
 * matches a space in it. The library's own headers are not used, because they never quote a name
 * for a space.
 */
function spellingOf(name: string, misread: RegExp): string {
  const escaped = bytewise(encode(name)).replace(/[^ -~]|["\\]/g, escapeOf);
  return escaped !== name || misread.test(name) ? `"${escaped}"` : name;
}

type Change = "create" | "edit" | "remove";

function headerOf(name: string, change: Change, isEmpty: boolean): string {
  if (change !== "edit" && isEmpty) {
    // Only Git's form can make or remove an empty file, and there any space ends a name. `patch`
    // knows that the file to remove is empty by Git's hash of no bytes.
    const spelling = spellingOf(name, / /);
    const action = change === "create"
      ? "new file mode 100644"
      : "deleted file mode 100644\nindex e69de29..0000000";
    return `diff --git ${spelling} ${spelling}\n${action}\n`;
  }
  // The tab marks the end of the name, but `patch` skips spaces at either end of an unquoted name.
  const spelling = spellingOf(name, /^ | $/);
  const found = change === "create" ? "/dev/null" : spelling;
  const expected = change === "remove" ? "/dev/null" : spelling;
  return `--- ${found}\t(found)\n+++ ${expected}\t(expected)\n`;
}

/** Prints what `patch -p0` needs to turn `current`, which may be absent, into the file. */
export function printDiff({ path, chunks }: OutputFile, current: Uint8Array[] | undefined): void {
  printChange(path, current ? "edit" : "create", bytewise(current ?? []), bytewise(chunks));
}

function printChange(path: string, change: Change, before: string, after: string): void {
  const options = { context: 3, maxEditLength: MAX_EDITS };
  const shortest = structuredPatch("", "", before, after, "", "", options);
  const hunks = shortest?.hunks ?? [replacement(before, after)];
  const header = headerOf(shortPath(resolve(path)), change, before === after);
  const nameless = { oldFileName: "", newFileName: "", oldHeader: "", newHeader: "", hunks };
  const body = hunks.length > 0 ? formatPatch(nameless, OMIT_HEADERS) : "";
  display([Buffer.from(header + body, "latin1")], "text", false);
}

function contentOf(machine: Machine, path: string): Uint8Array[] {
  try {
    return [readFile(machine, path, Infinity)];
  } catch (error) {
    throw new CommandError(`cannot read ${path}: ${reasonOf(error)}`);
  }
}

/**
 * Prints a diff that removes the files at the paths in `removed`, and one for each of `files`
 * against its content on disk. Empty files that come or go are last, because they need a Git
 * header, and `patch` would take a plain diff after it for a part of the same entry.
 */
export function printDiffsFromDisk(
  machine: Machine,
  files: readonly OutputFile[],
  removed: readonly string[] = [],
): void {
  const last: (() => void)[] = [];
  const prunedFolders = new Set<string>();
  for (const path of removed) {
    for (let up = dirname(path); !prunedFolders.has(up); up = dirname(up)) prunedFolders.add(up);
    const before = bytewise(contentOf(machine, path));
    if (before === "") last.push(() => printChange(path, "remove", "", ""));
    else printChange(path, "remove", before, "");
  }
  for (const file of files) {
    const kind = infoOf(machine, file.path, "target")?.kind;
    if (kind === "file") printDiff(file, contentOf(machine, file.path));
    // A pipe or a device has no content to compare, and neither has a folder that is to stay.
    if (kind !== undefined && !prunedFolders.has(file.path)) continue;
    const create = (): void => printDiff(file, undefined);
    if (file.chunks.every(({ length }) => length === 0)) last.push(create);
    else create();
  }
  for (const print of last) print();
}
