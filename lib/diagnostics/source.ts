/** A stretch of source text, in UTF-16 offsets. */
export interface Span {
  /** The offset of the first character. */
  start: number;
  /** The offset just past the last character. */
  end: number;
}

/** A line and a column, both from 1. Columns count code points. */
export interface Position {
  line: number;
  column: number;
}

const LF = 10;
const CR = 13;
const BYTE_ORDER_MARK = 0xfeff;

/** Positions are remembered this far apart, so many lookups in one huge line stay cheap. */
const CHECKPOINT_DISTANCE = 1024;

/** The text of one module, exactly as it was decoded. */
export class Source {
  #checkpoints: Position[] = [];

  /** A `secret` source is never quoted in a diagnostic. */
  constructor(readonly name: string, readonly text: string, readonly secret: boolean = false) {}

  /** LF, CRLF and a lone CR each end a line. */
  position(offset: number): Position {
    const checkpoints = this.#checkpoints;
    const nearest = Math.floor(offset / CHECKPOINT_DISTANCE);
    if (checkpoints.length === 0) checkpoints.push({ line: 1, column: 1 });
    while (checkpoints.length <= nearest) {
      checkpoints.push(
        this.#walk(checkpoints.length - 1, checkpoints.length * CHECKPOINT_DISTANCE),
      );
    }
    return this.#walk(nearest, offset);
  }

  #walk(checkpoint: number, offset: number): Position {
    let { line, column } = this.#checkpoints[checkpoint];
    for (let at = checkpoint * CHECKPOINT_DISTANCE; at < offset; at++) {
      const code = this.text.charCodeAt(at);
      if (code === LF || (code === CR && this.text.charCodeAt(at + 1) !== LF)) {
        line++;
        column = 1;
      } else if (!isLowSurrogate(code) && !(at === 0 && code === BYTE_ORDER_MARK)) {
        column++;
      }
    }
    return { line, column };
  }
}

export function isLowSurrogate(code: number): boolean {
  return (code & 0xfc00) === 0xdc00;
}
