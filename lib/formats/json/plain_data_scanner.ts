// A quick scan that decides whether a list or a dict in Ryan source holds only plain data.

const QUOTE = 0x22;
const COMMA = 0x2c;
const MINUS = 0x2d;
const DOT = 0x2e;
const SLASH = 0x2f;
const COLON = 0x3a;
const BACKSLASH = 0x5c;

const WORDS = ["true", "false", "null"];

/**
 * Brackets nested more deeply are left to the grammar, so that no text is scanned many times over.
 */
const MAX_OPEN = 32;

const isOpener = (code: number): boolean => code === 0x5b || code === 0x7b;
const isCloser = (code: number): boolean => code === 0x5d || code === 0x7d;
const isDigit = (code: number): boolean => code >= 0x30 && code <= 0x39;

export function isLetter(code: number): boolean {
  return ((code | 0x20) >= 0x61 && (code | 0x20) <= 0x7a) || code === 0x5f;
}

export function wordEnd(text: string, at: number): number {
  while (isLetter(text.charCodeAt(at)) || isDigit(text.charCodeAt(at))) at++;
  return at;
}

function skipTrivia(text: string, at: number): number {
  for (; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code === SLASH && text.charCodeAt(at + 1) === SLASH) {
      while (at < text.length && text[at] !== "\n" && text[at] !== "\r") at++;
    } else if (code > 0x20) break;
  }
  return at;
}

export class PlainDataScanner {
  /** Where the last scan stopped. */
  end = 0;
  /** How many values and escapes the last scan passed. The grammar would charge a node for each. */
  nodes = 0;
  readonly #open: number[] = [];
  /**
   * The offsets of the brackets that were open when a scan last failed. They are rejected without
   * another scan.
   */
  #failed: number[] = [];

  constructor(private readonly text: string) {}

  /** Whether the bracket at `start` looks like data, and a `,` or a closing bracket follows it. */
  isWholeItem(start: number): boolean {
    if (this.#failed.includes(start)) return false;
    const { text } = this;
    let at = start;
    let depth = 0;
    for (this.nodes = 0; depth < MAX_OPEN; at = skipTrivia(text, at)) {
      if (isOpener(text.charCodeAt(at))) {
        this.#open[depth++] = at++;
        continue;
      }
      const closes = isCloser(text.charCodeAt(at));
      const end = closes ? at + 1 : this.#scalarEnd(at);
      if (end === at) break;
      const next = text.charCodeAt(at = skipTrivia(text, end));
      if (next === COMMA || isCloser(next)) this.nodes++;
      else if (closes || next !== COLON) break;
      if (closes && --depth === 0) break;
      if (!isCloser(next)) at++;
    }
    this.end = at;
    if (depth > 0) this.#failed = this.#open.slice(0, depth);
    return depth === 0;
  }

  /** Returns the end of the key or scalar at `start`, or `start` itself if there is none. */
  #scalarEnd(start: number): number {
    const { text } = this;
    const first = text.charCodeAt(start);
    let at = start;
    if (first === QUOTE) {
      while (++at < text.length && text.charCodeAt(at) !== QUOTE) {
        if (text.charCodeAt(at) === BACKSLASH) this.#countEscape(at++);
      }
      return at + 1;
    }
    if (isLetter(first)) {
      at = wordEnd(text, start);
      return text.charCodeAt(at) === COLON || WORDS.includes(text.slice(start, at)) ? at : start;
    }
    if (first === MINUS) at++;
    while (isDigit(text.charCodeAt(at)) || text.charCodeAt(at) === DOT) at++;
    return at;
  }

  /** Counts an escape as a node. The second half of a surrogate pair is not counted again. */
  #countEscape(at: number): void {
    if (!/^\\ud[c-f]/i.test(this.text.slice(at, at + 4))) this.nodes++;
  }
}
