// Writes the comment that the `header` option puts at the top of YAML or TOML output.
import type { Meter } from "../values/meter.ts";
import { STEPS } from "../values/prices.ts";
import type { ByteBuffer } from "./common/byte_buffer.ts";

/** Matches everything that any reader of YAML or TOML takes for the end of a line. */
const LINE_BREAK = /\r\n|[\n\r\x85\u2028\u2029]/;

/**
 * Escapes the characters that a comment may not hold. The regular expression is inside the function
 * because compiling `\p` at the top level would slow every start.
 */
function escapeForComment(line: string): string {
  const forbidden = /[^\P{Cc}\t]|[\p{Cs}\ufeff\ufffe\uffff]/gu;
  return line.replace(forbidden, (char) => `\\u{${char.codePointAt(0)!.toString(16)}}`);
}

/**
 * Writes any text as `#` comments. A line that already starts with `#`, such as `#cloud-config`,
 * gets no second one. A final line break does not add an empty comment.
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
