// For a checkout in which Git has changed the line ends of the files that Ryan wrote.
import { plural } from "../../diagnostics/wording.ts";
import { attempt } from "../../machine/errors.ts";
import type { Machine } from "../../machine/machine.ts";
import { readFile } from "../../machine/streams.ts";
import { infoOf } from "../reading/permitted.ts";
import { printBriefDiagnostic } from "../terminal/print.ts";
import { joinChunks, type OutputFile } from "./output_file.ts";

const [LF, CR] = [10, 13];

function withLf(bytes: Uint8Array): Uint8Array {
  return bytes.filter((byte, at) => byte !== CR || bytes[at + 1] !== LF);
}

function withCrlf(bytesWithLf: Uint8Array): Uint8Array {
  const count = bytesWithLf.reduce((count, byte) => count + Number(byte === LF), 0);
  const bytes = new Uint8Array(bytesWithLf.length + count);
  let at = 0;
  for (const byte of bytesWithLf) {
    if (byte === LF) bytes[at++] = CR;
    bytes[at++] = byte;
  }
  return bytes;
}

/** Whether `test` accepts some content as it is, with LF, or with CRLF. */
export function withAnyLineEnds(bytes: Uint8Array, test: (bytes: Uint8Array) => boolean): boolean {
  return test(bytes) || test(withLf(bytes)) || test(withCrlf(withLf(bytes)));
}

function differsOnlyInLineEnds(current: Uint8Array, expected: readonly Uint8Array[]): boolean {
  const [a, b] = [withLf(current), withLf(joinChunks(expected))];
  return a.length === b.length && a.every((byte, at) => byte === b[at]);
}

/** Says which of some stale files differ only in their line ends, and how to stop that. */
export function explainLineEnds(
  machine: Machine,
  stale: readonly OutputFile[],
  color: boolean,
): void {
  const alike = stale.filter(({ path, chunks }) => {
    const isFile = infoOf(machine, path, "target")?.kind === "file";
    const current = isFile && attempt(() => readFile(machine, path, Infinity));
    return current && differsOnlyInLineEnds(current, chunks);
  });
  if (alike.length === 0) return;
  const others = alike.length > 1 ? ` and ${plural(alike.length - 1, "more file")}` : "";
  const message = `only the line ends differ in ${alike[0].path}${others}`;
  const help = "to keep Git from writing CRLF, put `* text=auto eol=lf` in .gitattributes, " +
    "and check the files out again";
  printBriefDiagnostic({ message, help }, "notice", color);
}
