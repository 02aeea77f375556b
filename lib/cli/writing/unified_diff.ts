import { Buffer } from "node:buffer";
import { formatPatch, OMIT_HEADERS, structuredPatch, type StructuredPatchHunk } from "diff";
import { resolve } from "../../loaders/paths.ts";
import { reasonOf } from "../../machine/errors.ts";
import { readFile } from "../../machine/streams.ts";
import { thisMachine } from "../../machine/this_machine.ts";
import { infoOf } from "../reading/permitted.ts";
import { display } from "../terminal/display.ts";
import { CommandError } from "../terminal/exit.ts";
import { encode, shortPath } from "../terminal/print.ts";
import type { OutputFile } from "./write_files.ts";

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

function headerOf(name: string, isNew: boolean, isEmpty: boolean): string {
  if (isNew && isEmpty) {
    // Only Git's form can make an empty file, and there any space ends a name.
    const spelling = spellingOf(name, / /);
    return `diff --git ${spelling} ${spelling}\nnew file mode 100644\n`;
  }
  // The tab marks the end of the name, but `patch` skips spaces at either end of an unquoted name.
  const spelling = spellingOf(name, /^ | $/);
  return `--- ${isNew ? "/dev/null" : spelling}\t(found)\n+++ ${spelling}\t(expected)\n`;
}

/** Prints what `patch -p0` needs to turn `current`, which may be absent, into the file. */
export function printDiff({ path, chunks }: OutputFile, current: Uint8Array[] | undefined): void {
  const [before, after] = [bytewise(current ?? []), bytewise(chunks)];
  const options = { context: 3, maxEditLength: MAX_EDITS };
  const shortest = structuredPatch("", "", before, after, "", "", options);
  const hunks = shortest?.hunks ?? [replacement(before, after)];
  const header = headerOf(shortPath(resolve(path)), !current, after === "");
  const nameless = { oldFileName: "", newFileName: "", oldHeader: "", newHeader: "", hunks };
  const body = hunks.length > 0 ? formatPatch(nameless, OMIT_HEADERS) : "";
  display([Buffer.from(header + body, "latin1")], "text", false);
}

function printDiffFromDisk(file: OutputFile): void {
  const kind = infoOf(file.path, "target")?.kind;
  if (kind === undefined) return printDiff(file, undefined);
  // A pipe or a device has no content to compare.
  if (kind !== "file") return;
  let current: Uint8Array;
  try {
    current = readFile(thisMachine(), file.path, Infinity);
  } catch (error) {
    throw new CommandError(`cannot read ${file.path}: ${reasonOf(error)}`);
  }
  printDiff(file, [current]);
}

/**
 * Prints a diff for each file against its content on disk. New empty files come last, because they
 * need a Git header, and `patch` would take a plain diff after it for a part of the same entry.
 */
export function printDiffsFromDisk(files: readonly OutputFile[]): void {
  const isEmpty = ({ chunks }: OutputFile): boolean => chunks.every(({ length }) => length === 0);
  const isEmptyAndNew = (file: OutputFile): number =>
    Number(isEmpty(file) && !infoOf(file.path, "target"));
  files.toSorted((a, b) => isEmptyAndNew(a) - isEmptyAndNew(b)).forEach(printDiffFromDisk);
}
