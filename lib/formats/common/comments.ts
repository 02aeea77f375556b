// Turns any text into `#` comments, which YAML and TOML spell alike.
import type { Meter } from "../../values/meter.ts";
import { STEPS } from "../../values/prices.ts";
import type { ByteBuffer } from "./byte_buffer.ts";

/** The comments to write with a value. */
export interface Comments {
  /** The comment of the key that the value is under, or of the item that it is. */
  own: string | undefined;
  /** Finds the comments of a part by its key or index. It is absent if no part has any. */
  inner: ((step: string | number) => Comments | undefined) | undefined;
}

/** Matches everything that any reader of YAML or TOML takes for the end of a line. */
const LINE_BREAK = /\r\n|[\n\r\x85\u2028\u2029]/;

/**
 * Escapes the characters that a comment may not hold. The regular expression is inside the function
 * because compiling `\p` at the top level would slow every start.
 */
export function escapeForComment(line: string): string {
  const forbidden = /[^\P{Cc}\t]|[\p{Cs}\ufeff\ufffe\uffff]/gu;
  return line.replace(forbidden, (char) => `\\u{${char.codePointAt(0)!.toString(16)}}`);
}

/** The lines of a comment, each with its `#` and without a line break. */
export function commentLines(comment: string | undefined, meter: Meter): string[] {
  if (comment === undefined) return [];
  meter.chargeSlowScan(comment.length);
  return comment.split(LINE_BREAK).map((line) => {
    const escaped = escapeForComment(line);
    meter.spend(STEPS.yamlLine + escaped.length - line.length);
    return escaped ? `# ${escaped}` : "#";
  });
}

/**
 * Writes the comment of the `header` option. A line that already starts with `#`, such as
 * `#cloud-config`, gets no second one. A final line break does not add an empty comment.
 */
export function writeHeader(header: string, out: ByteBuffer, meter: Meter): void {
  meter.chargeSlowScan(header.length);
  const lines = header.split(LINE_BREAK);
  if (lines.at(-1) === "") lines.pop();
  for (const line of lines) {
    meter.spend(STEPS.yamlLine);
    const escaped = escapeForComment(line);
    out.addText(escaped[0] === "#" ? `${escaped}\n` : escaped ? `# ${escaped}\n` : "#\n");
  }
}
