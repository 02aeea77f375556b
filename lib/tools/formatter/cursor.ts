import { builders } from "prettier/doc";
import type { AnyNode, Block, Expression, Span } from "../../syntax/ast.ts";
import { fenceAt } from "../../syntax/text_blocks.ts";
import type { Meter } from "../../values/meter.ts";
import { countMatches } from "../../values/text.ts";
import { BYTES, STEPS } from "./prices.ts";
import { type Doc, type Renderer, WIDTH } from "./renderer.ts";

export type { Doc };

/** This many tokens cannot fit on one line, so the brackets around them are sure to break. */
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
  /** The comments that have been scanned, but not yet printed. */
  #comments: Comment[] = [];
  /** The line breaks since the last token or comment. */
  #breaks = 0;
  /** The offsets of opening brackets that must be followed by a line break. */
  readonly #forcedBreaks = new Set<number>();
  /** How many tokens have been taken. */
  #tokens = 0;
  /** How many indents will be around the doc that is being made. */
  #level = 0;
  readonly meter: Meter;

  /**
   * `text` must have LF line ends. `printer` prints a block or an expression that is nested in a
   * smaller construct, such as a pattern, whose module cannot import its printer without a cycle.
   */
  constructor(
    private readonly text: string,
    private readonly printer: (node: Block | Expression, cursor: Cursor) => Doc,
    private readonly renderer: Renderer,
  ) {
    this.meter = renderer.meter;
  }

  nested(node: Block | Expression): Doc {
    return this.printer(node, this);
  }

  /**
   * Indents what `print` makes. Code must be indented through this method, because `items` needs to
   * know the current level.
   */
  indented(print: () => Doc): Doc {
    this.#level++;
    const contents = print();
    this.#level--;
    return indent(contents);
  }

  /**
   * Prints items that either share one line or each start their own. `print` must end every item
   * but the last with the gap that follows it. Long runs of items are rendered early, to save
   * memory.
   */
  items<Item>(items: readonly Item[], print: (item: Item, at: number) => Doc): Doc {
    const docs: Doc[] = new Array(items.length);
    let [count, runStart, tokensBefore] = [0, 0, this.#tokens];
    for (let at = 0; at < items.length; at++) {
      docs[count++] = print(items[at], at);
      if (this.#tokens - tokensBefore < TOKENS_PER_RUN || at === items.length - 1) continue;
      docs[runStart] = this.renderer.renderEarly(docs.slice(runStart, count), this.#level);
      [count, tokensBefore] = [++runStart, this.#tokens];
    }
    docs.length = count;
    return docs;
  }

  /** Skips white space, collects any comments, and returns the next character of code. */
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

  /** Whether a line break must follow the opening bracket that has just been taken. */
  get mustBreak(): boolean {
    return this.#forcedBreaks.has(this.#tokenStart) || this.atLineBreak;
  }

  forceBreak({ start }: Span): void {
    this.#forcedBreaks.add(start);
  }

  textOf({ start, end }: Span): string {
    return this.text.slice(start, end);
  }

  isOneLine(span: Span): boolean {
    const written = this.textOf(span);
    const lineEnd = written.indexOf("\n");
    // `indexOf` for one character is many times as fast as other scans, so it is charged less.
    this.meter.chargeScan((lineEnd < 0 ? written.length : lineEnd) >>> 4);
    return lineEnd < 0;
  }

  /**
   * Whether the author broke the line after the span's opening bracket, and the brackets are not
   * empty.
   */
  breaksAfterOpener({ start, end }: Span): boolean {
    return /^.[ \t]*(\/\/|\n\s*\S[^])/.test(this.textOf({ start, end }));
  }

  startsLine({ start }: Span): boolean {
    while (this.text[start - 1] === " " || this.text[start - 1] === "\t") start--;
    return this.text[start - 1] === "\n";
  }

  /** A lower bound on the column of an offset. Counting stops just beyond `WIDTH`. */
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

  /** Takes a separator if the source has one here, and otherwise returns `""`. */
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

  /** Prints a text without indenting its later lines. */
  unindented(text: string): Doc {
    if (!text.includes("\n")) return text;
    const count = countMatches(text, /\n/g);
    this.meter.allocate(count * BYTES.literalLine);
    this.meter.spend(count * STEPS.literalLine);
    return join(literalline, text.split("\n"));
  }

  /** A gap that is printed as `filler`, and breaks the line only if it holds a comment. */
  fixedGap(filler: "" | " "): Doc {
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

  /** A gap that is printed as `usual`, unless it holds comments or a blank line, which are kept. */
  betweenItems(usual: Doc, { first = false } = {}): Doc {
    const comments = this.comments({ first });
    if (this.#breaks > 1) return [comments, hardline, hardline];
    return comments.length > 0 ? [comments, hardline] : usual;
  }

  /** The comments at the start of the text, each on a line of its own. */
  preamble(): Doc {
    if (!this.atComment) return "";
    const { text } = this.#comments.shift()!;
    if (this.#comments[0]) this.#comments[0].breaksBefore ||= 1;
    return [text, this.peek() ? this.betweenItems(hardline) : this.comments()];
  }

  /**
   * Prints the comments in the current gap. The caller must put a line break after them. With
   * `first`, a blank line before them is dropped.
   */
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
