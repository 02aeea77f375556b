// YAML requires the continuation lines of a `[…]`, a `{…}` or a quoted scalar to be indented.
// libyaml does not enforce that, so many real files break the rule. This scan finds those
// constructs and puts each on one line, by turning its line breaks, tabs and comments into spaces.
// The text keeps its length, so every offset stays valid.

export interface JoinedText {
  text: string;
  /** The offset of the first bracket or quote that seems not to be closed. */
  unclosed?: number;
  /** The offset of the first `{{` or `{%` that stands where a node should start. */
  placeholder?: number;
  /** Maps the offset of any text that follows a quoted scalar on its line to the closing quote. */
  afterQuotes: ReadonlyMap<number, string>;
}

const isBreak = (char: string | undefined): boolean => char === "\n" || char === "\r";
const isBlank = (char: string | undefined): boolean => char === " " || char === "\t";
const endsToken = (char: string | undefined): boolean =>
  char === undefined || isBlank(char) || isBreak(char);
const endsFlowToken = (char: string | undefined): boolean =>
  endsToken(char) || ",[]{}".includes(char!);

class Scanner {
  at = 0;
  lineStart = 0;
  /** The column of the latest key or dash. Lines that are indented further continue its value. */
  parent = -1;
  /** The ranges to replace with spaces, as alternating start and end offsets. */
  readonly gaps: number[] = [];
  unclosed: number | undefined;
  placeholder: number | undefined;
  readonly afterQuotes = new Map<number, string>();

  constructor(readonly text: string) {}

  scan(): void {
    const { text } = this;
    if (text[0] === "\ufeff") this.at++;
    while (this.at < text.length && this.unclosed === undefined) {
      this.lineStart = this.at;
      if (this.isMarkerAt(this.at)) {
        this.at += "---".length;
        this.parent = -1;
      }
      if (text[this.lineStart] !== "%") this.blockLine();
      this.at = this.lineEnd(this.at) + 1;
    }
  }

  lineEnd(from: number): number {
    while (from < this.text.length && !isBreak(this.text[from])) from++;
    return from;
  }

  isMarkerAt(at: number): boolean {
    const { text } = this;
    return (text.startsWith("---", at) || text.startsWith("...", at)) && endsToken(text[at + 3]);
  }

  skipBlanks(): void {
    while (isBlank(this.text[this.at])) this.at++;
  }

  /** Scans the dashes, the keys and the value of a line, and any lines that continue the value. */
  blockLine(): void {
    const { text } = this;
    for (let column: number | undefined;;) {
      const blanks = this.at;
      this.skipBlanks();
      const char = text[this.at];
      if (endsToken(char) || char === "#") return;
      column ??= this.at - this.lineStart;
      if (char === "&" || char === "!") {
        while (!endsToken(text[this.at])) this.at++;
        continue;
      }
      if (char === "|" || char === ">") return this.skipDeeperLines();
      if (!("-?:".includes(char) && endsToken(text[this.at + 1])) && !this.node(blanks)) return;
      this.at++;
      this.parent = column;
      column = undefined;
    }
  }

  /**
   * Skips a scalar or a flow collection, and returns whether it is a key. If so, it stops at the
   * `:`. `blanks` is where the white space before the node starts.
   */
  node(blanks: number): boolean {
    const { text, at: start, gaps } = this;
    const char = text[start];
    const known = gaps.length;
    if (!`[{"'`.includes(char)) return this.plainInBlock();
    if (/^\{[{%]/.test(text.slice(start, start + 2))) this.placeholder ??= start;
    const isQuote = char === '"' || char === "'";
    // The parser takes a tab before a bracket for indentation.
    if (!isQuote && blanks > this.lineStart) gaps.push(blanks, start);
    const isClosed = isQuote ? this.quoted() : this.bracketed();
    const end = this.at;
    this.skipBlanks();
    if (isQuote && isClosed && !endsToken(text[this.at])) this.afterQuotes.set(this.at, char);
    const isKey = text[this.at] === ":";
    const isStray = !isKey && !endsToken(text[this.at]) && text[this.at] !== "#";
    const spansLines = (isKey || isStray) && /[\n\r]/.test(text.slice(start, end));
    if (isClosed && !spansLines) return isKey;
    gaps.length = known;
    this.unclosed ??= start;
    return false;
  }

  plainInBlock(): boolean {
    const { text } = this;
    for (; this.at < text.length && !isBreak(text[this.at]); this.at++) {
      if (text[this.at] === ":" && endsToken(text[this.at + 1])) return true;
      if (text[this.at] === "#" && isBlank(text[this.at - 1])) return false;
    }
    this.skipDeeperLines();
    return false;
  }

  /** Moves to the end of the last line that continues a plain scalar or a block scalar. */
  skipDeeperLines(): void {
    const { text } = this;
    for (this.at = this.lineEnd(this.at); this.at < text.length;) {
      const start = this.at + 1;
      let first = start;
      while (text[first] === " ") first++;
      const isEmpty = isBreak(text[first]);
      if (!isEmpty && (first - start <= this.parent || this.isMarkerAt(start))) return;
      this.at = this.lineEnd(first);
    }
  }

  /**
   * Skips a tab or a line break, and records it as a gap. It returns false if a document marker
   * follows, because that ends every open bracket and quote.
   */
  blankOut(): boolean {
    const { text, gaps, at } = this;
    if (gaps.at(-1) === at) gaps[gaps.length - 1]++;
    else gaps.push(at, at + 1);
    return !(isBreak(text[this.at++]) && this.isMarkerAt(this.at));
  }

  quoted(): boolean {
    const { text } = this;
    const quote = text[this.at++];
    while (this.at < text.length) {
      const char = text[this.at];
      if (isBreak(char) || char === "\t") {
        if (!this.blankOut()) return false;
        continue;
      }
      const next = text[++this.at];
      if (quote === '"' ? char === "\\" && !endsToken(next) : char === "'" && next === "'") {
        this.at++;
      } else if (char === quote) return true;
    }
    return false;
  }

  bracketed(): boolean {
    const { text } = this;
    let inPlain = false;
    let plainSpansLines = false;
    let plainIsOver = false;
    for (let depth = 0; this.at < text.length;) {
      const char = text[this.at];
      if (isBreak(char) || char === "\t") {
        plainSpansLines ||= inPlain && char !== "\t";
        if (!this.blankOut()) return false;
      } else if (char === " ") this.at++;
      else if (char === "#" && endsToken(text[this.at - 1])) {
        this.gaps.push(this.at, this.at = this.lineEnd(this.at));
        plainIsOver = inPlain;
      } else if (
        ",[]{}".includes(char) || (char === ":" && (!inPlain || endsFlowToken(text[this.at + 1])))
      ) {
        // A key cannot span lines, so this is the next entry of the block, and the bracket was
        // never closed.
        if (char === ":" && plainSpansLines) return false;
        inPlain = plainSpansLines = plainIsOver = false;
        depth += "[{".includes(char) ? 1 : "]}".includes(char) ? -1 : 0;
        this.at++;
        if (depth === 0) return true;
      } else if (inPlain) {
        if (plainIsOver) return false;
        this.at++;
      } else if (char === '"' || char === "'") {
        if (!this.quoted()) return false;
        // Only text that touches the quote is recorded. After a space, a missing comma is more
        // likely.
        if (!endsFlowToken(text[this.at])) this.afterQuotes.set(this.at, char);
      } else if ("&!*".includes(char) || (char === "?" && endsToken(text[this.at + 1]))) {
        while (!endsFlowToken(text[this.at])) this.at++;
      } else inPlain = true;
    }
    return false;
  }
}

/**
 * Joins the lines in linear time. The joined text is only for parsing, and scalars must still be
 * decoded from the original.
 */
export function joinFlowLines(text: string): JoinedText {
  const scanner = new Scanner(text);
  scanner.scan();
  const { gaps, unclosed, placeholder, afterQuotes } = scanner;
  const pieces: string[] = [];
  let from = 0;
  for (let at = 0; at < gaps.length; from = gaps[at + 1], at += 2) {
    pieces.push(text.slice(from, gaps[at]), " ".repeat(gaps[at + 1] - gaps[at]));
  }
  return { text: pieces.join("") + text.slice(from), unclosed, placeholder, afterQuotes };
}
