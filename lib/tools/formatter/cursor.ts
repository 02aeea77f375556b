import { builders } from "prettier/doc";
import type { AnyNode, Block, Expression, Span } from "../../syntax/ast.ts";
import { fenceAt } from "../../syntax/text_blocks.ts";
import type { Meter } from "../../values/meter.ts";
import { countMatches } from "../../values/text.ts";
import { BYTES, STEPS } from "./prices.ts";
import { type Doc, type Typesetter, WIDTH } from "./typesetter.ts";

export type { Doc };

/** So many tokens cannot share a line, so the brackets around them are sure to break. */
const TOKENS_PER_RUN = 10 * WIDTH;

const { hardline, indent, join, line, lineSuffix, literalline, softline } = builders;

interface Comment {
  text: string;
  /** The line breaks between it and whatever comes before. */
  breaksBefore: number;
}

/**
 * Walks the source in step with the printer. The printer takes every token from it, and asks it
 * for every gap between two, so it can neither lose a comment nor move one past any code.
 * Only `,` and `;` pass a comment, to stay with what they end.
 */
export class Cursor {
  #at = 0;
  #tokenStart = 0;
  /** Passed, but not yet printed. */
  #comments: Comment[] = [];
  /** The line breaks since the last token or comment. */
  #breaks = 0;
  /** The offsets of brackets that are to be broken open. */
  readonly #opened = new Set<number>();
  /** How many have been taken. */
  #tokens = 0;
  /** How many indents will be around the doc that is being made. */
  #level = 0;
  readonly meter: Meter;

  /** `text` has LF line ends. `printer` serves the parts that hold larger ones than themselves. */
  constructor(
    private readonly text: string,
    private readonly printer: (node: Block | Expression, cursor: Cursor) => Doc,
    private readonly typesetter: Typesetter,
  ) {
    this.meter = typesetter.meter;
  }

  nested(node: Block | Expression): Doc {
    return this.printer(node, this);
  }

  /** Code is indented only through this, because `items` must know how far. */
  indented(print: () => Doc): Doc {
    this.#level++;
    const contents = print();
    this.#level--;
    return indent(contents);
  }

  /**
   * Items that share a line, or else start one each. `print` ends all but the last with the gap that
   * follows it.
   */
  items<Item>(items: readonly Item[], print: (item: Item, at: number) => Doc): Doc {
    const docs: Doc[] = new Array(items.length);
    let [count, runStart, tokensBefore] = [0, 0, this.#tokens];
    for (let at = 0; at < items.length; at++) {
      docs[count++] = print(items[at], at);
      if (this.#tokens - tokensBefore < TOKENS_PER_RUN || at === items.length - 1) continue;
      docs[runStart] = this.typesetter.setAhead(docs.slice(runStart, count), this.#level);
      [count, tokensBefore] = [++runStart, this.#tokens];
    }
    docs.length = count;
    return docs;
  }

  /** The next character of code. */
  peek(): string {
    for (const { text } = this;; this.#at++) {
      if (text.startsWith("//", this.#at)) {
        this.meter.allocate(BYTES.comment);
        this.meter.spend(STEPS.comment);
        const lineEnd = text.indexOf("\n", this.#at);
        const comment = text.slice(this.#at, lineEnd < 0 ? undefined : lineEnd);
        this.#comments.push({ text: comment.trimEnd(), breaksBefore: this.#breaks });
        this.#breaks = 0;
        this.#at += comment.length - 1;
      } else if (text[this.#at] === "\n") this.#breaks++;
      else if (text[this.#at] !== " " && text[this.#at] !== "\t") return text.charAt(this.#at);
    }
  }

  get atComment(): boolean {
    this.peek();
    return this.#comments.length > 0;
  }

  get atLineBreak(): boolean {
    return this.atComment || this.#breaks > 0;
  }

  /** Straight after an opening bracket: whether it must be broken open. */
  get isOpened(): boolean {
    return this.#opened.has(this.#tokenStart) || this.atLineBreak;
  }

  open({ start }: Span): void {
    this.#opened.add(start);
  }

  typed({ start, end }: Span): string {
    return this.text.slice(start, end);
  }

  isOneLine(span: Span): boolean {
    const typed = this.typed(span);
    const lineEnd = typed.indexOf("\n");
    // The search for one character is many times as fast as other passes.
    this.meter.chargeScan((lineEnd < 0 ? typed.length : lineEnd) >>> 4);
    return lineEnd < 0;
  }

  /** Whether the author broke the line after its opening bracket, and put something within. */
  startsOpen({ start, end }: Span): boolean {
    return /^.[ \t]*(\/\/|\n\s*\S[^])/.test(this.typed({ start, end }));
  }

  startsLine({ start }: Span): boolean {
    while (this.text[start - 1] === " " || this.text[start - 1] === "\t") start--;
    return this.text[start - 1] === "\n";
  }

  /** At least how many columns precede an offset, counted to just beyond the width. */
  columnOf(offset: number): number {
    let [column, at] = [0, offset - 1];
    for (; at >= 0 && this.text[at] !== "\n" && column <= WIDTH; at--) {
      if (this.text[at] >= " " && this.text[at] <= "~") column++;
    }
    this.meter.chargeSlowScan(offset - at);
    return column;
  }

  token(text: string): string {
    this.peek();
    if (!this.text.startsWith(text, this.#at)) {
      throw new Error(`the formatter lost its place at offset ${this.#at}`);
    }
    this.#tokens++;
    this.#tokenStart = this.#at;
    this.#at += text.length;
    this.#breaks = 0;
    return text;
  }

  /** A separator, if the source has one here. */
  optional(separator: "," | ";"): string {
    return this.peek() === separator ? this.token(separator) : "";
  }

  take({ start, end }: Span): string {
    return this.token(this.text.slice(start, end));
  }

  isTextBlock({ kind, start }: AnyNode): boolean {
    return (kind === "text" || kind === "template") && fenceAt(this.text, start) !== undefined;
  }

  /** A name or a literal, as it was typed. */
  verbatim(span: Span): Doc {
    return this.unindented(this.take(span));
  }

  /** A text whose lines keep their columns. */
  unindented(text: string): Doc {
    if (!text.includes("\n")) return text;
    const count = countMatches(text, /\n/g);
    this.meter.allocate(count * BYTES.literalLine);
    this.meter.spend(count * STEPS.literalLine);
    return join(literalline, text.split("\n"));
  }

  /** A gap that only a comment can break. */
  fixed(filler: "" | " "): Doc {
    return this.atComment ? indent([this.comments(), hardline]) : filler;
  }

  /** A space, or a line break if the group breaks. */
  line(): Doc {
    return this.atComment ? [this.comments(), hardline] : line;
  }

  /** The gap after an opening bracket. */
  opening(): Doc {
    return this.atComment ? this.betweenItems(softline, { first: true }) : softline;
  }

  /** A gap that keeps a blank line. */
  betweenItems(usual: Doc, { first = false } = {}): Doc {
    const comments = this.comments({ first });
    if (this.#breaks > 1) return [comments, hardline, hardline];
    return comments.length > 0 ? [comments, hardline] : usual;
  }

  /** The comments at the start of the text, each on its line. */
  preamble(): Doc {
    if (!this.atComment) return "";
    const { text } = this.#comments.shift()!;
    if (this.#comments[0]) this.#comments[0].breaksBefore ||= 1;
    return [text, this.peek() ? this.betweenItems(hardline) : this.comments()];
  }

  /** The comments of this gap; a line break must follow. `first` drops a blank line before them. */
  comments({ first = false } = {}): Doc[] {
    this.peek();
    return this.#comments.splice(0).map(({ text, breaksBefore }, at) => {
      if (at === 0 && breaksBefore === 0) return lineSuffix([" ", text]);
      return breaksBefore > 1 && !(first && at === 0)
        ? [hardline, hardline, text]
        : [hardline, text];
    });
  }
}
