import type { Meter } from "../values/meter.ts";
import { STEPS } from "../values/prices.ts";
import type { ByteBuffer } from "./common/byte_buffer.ts";

/** All that some reader of YAML or TOML takes for the end of a line. */
const LINE_BREAK = /\r\n|[\n\r\x85\u2028\u2029]/;

/** Escapes what a comment may not hold. At the top level, `\p` would slow every start. */
function inertOf(line: string): string {
  const forbidden = /[^\P{Cc}\t]|[\p{Cs}\ufeff\ufffe\uffff]/gu;
  return line.replace(forbidden, (char) => `\\u{${char.codePointAt(0)!.toString(16)}}`);
}

/**
 * Writes any text as `#` comments. A line that is one already, such as `#cloud-config`, gets no
 * second `#`. A final line break adds no line.
 */
export function writeHeader(header: string, out: ByteBuffer, meter: Meter): void {
  meter.chargeSlowScan(header.length);
  const lines = header.split(LINE_BREAK);
  if (lines.at(-1) === "") lines.pop();
  for (const line of lines) {
    meter.spend(STEPS.yamlLine);
    const inert = inertOf(line);
    out.addText(inert[0] === "#" ? `${inert}\n` : inert ? `# ${inert}\n` : "#\n");
  }
}
