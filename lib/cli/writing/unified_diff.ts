import { Buffer } from "node:buffer";
import { FILE_HEADERS_ONLY, formatPatch, structuredPatch, type StructuredPatchHunk } from "diff";
import { resolve } from "../../loaders/paths.ts";
import { reasonOf } from "../../machine/errors.ts";
import { readFile } from "../../machine/streams.ts";
import { thisMachine } from "../../machine/this_machine.ts";
import { CommandError } from "../exit.ts";
import { infoOf } from "../permitted.ts";
import { display } from "../terminal/display.ts";
import { shortPath } from "../terminal/print.ts";
import type { OutputFile } from "./write_files.ts";

/** Finding the shortest diff takes the square of its length, so a longer one replaces the file. */
const MAX_EDITS = 4000;

/** One character for each byte, so that a file in any encoding is patched exactly. */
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

/** Prints what `patch -p0` needs to turn `current`, which may be absent, into the file. */
export function printDiff({ path, chunks }: OutputFile, current: Uint8Array[] | undefined): void {
  const [before, after] = [bytewise(current ?? []), bytewise(chunks)];
  const name = shortPath(resolve(path));
  const options = { context: 3, maxEditLength: MAX_EDITS };
  const shortest = structuredPatch("", "", before, after, "", "", options);
  const patch = formatPatch({
    oldFileName: current ? name : "/dev/null",
    newFileName: name,
    // The tab before each of these tells where a name with spaces ends.
    oldHeader: "(found)",
    newHeader: "(expected)",
    hunks: shortest?.hunks ?? [replacement(before, after)],
    // Only Git's form can make an empty file.
    ...!current && after === "" && { isGit: true, isCreate: true },
  }, FILE_HEADERS_ONLY);
  display([Buffer.from(patch, "latin1")], "text", false);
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

/** Empty files come last, because `patch` would take what follows Git's form for a part of it. */
export function printDiffsFromDisk(files: readonly OutputFile[]): void {
  const isEmpty = ({ chunks }: OutputFile): boolean => chunks.every(({ length }) => length === 0);
  const isEmptyAndNew = (file: OutputFile): number =>
    Number(isEmpty(file) && !infoOf(file.path, "target"));
  files.toSorted((a, b) => isEmptyAndNew(a) - isEmptyAndNew(b)).forEach(printDiffFromDisk);
}
