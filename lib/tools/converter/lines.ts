import type { Meter } from "../../values/meter.ts";
import { countMatches } from "../../values/text.ts";
import { BYTES } from "./prices.ts";

/** The lines of a text, for questions about its layout. LF, CRLF and a lone CR each end one. */
export class Lines {
  readonly #starts: Int32Array;

  constructor(readonly text: string, meter: Meter) {
    const lineEnd = /\r\n?|\n/g;
    const count = 1 + countMatches(text, lineEnd);
    meter.spend(count);
    meter.allocate(count * BYTES.line);
    this.#starts = new Int32Array(count);
    this.#starts[0] = text[0] === "\ufeff" ? 1 : 0;
    for (let line = 1; lineEnd.test(text); line++) this.#starts[line] = lineEnd.lastIndex;
  }

  /** The number of the line that holds an offset, counting from 0. */
  lineOf(offset: number): number {
    let [low, high] = [0, this.#starts.length - 1];
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (this.#starts[middle] <= offset) low = middle;
      else high = middle - 1;
    }
    return low;
  }

  startOf(line: number): number {
    return this.#starts[line];
  }

  columnOf(offset: number): number {
    return offset - this.#starts[this.lineOf(offset)];
  }

  onSameLine(one: number, other: number): boolean {
    return this.lineOf(one) === this.lineOf(other);
  }

  startsLine(offset: number): boolean {
    while (this.text[offset - 1] === " " || this.text[offset - 1] === "\t") offset--;
    return this.columnOf(offset) <= 0;
  }

  followsBlankLine(offset: number): boolean {
    const line = this.lineOf(offset);
    return line > 0 && this.startsLine(this.#endOf(line - 1));
  }

  /** Whether YAML's `---` starts this line or the one before. */
  followsDocumentMarker(offset: number): boolean {
    const line = this.lineOf(offset);
    return [line, Math.max(line - 1, 0)].some((at) =>
      this.text.startsWith("---", this.#starts[at])
    );
  }

  #endOf(line: number): number {
    const next = this.#starts[line + 1];
    return next - (this.text.startsWith("\r\n", next - 2) ? 2 : 1);
  }
}
