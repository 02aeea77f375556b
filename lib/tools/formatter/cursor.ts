import { builders } from "prettier/doc";
import type { AnyNode, Block, Expression, Span } from "../../syntax/ast.ts";
import { fenceAt } from "../../syntax/text_blocks.ts";

export type Doc = builders.Doc;

export const WIDTH = 100;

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

  /** `text` has LF line ends. `printer` serves the parts that hold larger ones than themselves. */
  constructor(
    private readonly text: string,
    private readonly printer: (node: Block | Expression, cursor: Cursor) => Doc,
  ) {}

  nested(node: Block | Expression): Doc {
    return this.printer(node, this);
  }

  /** The next character of code. */
  peek(): string {
    for (const { text } = this;; this.#at++) {
      if (text.startsWith("//", this.#at)) {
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
    return !this.typed(span).includes("\n");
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
    let column = 0;
    for (let at = offset - 1; at >= 0 && this.text[at] !== "\n" && column <= WIDTH; at--) {
      if (this.text[at] >= " " && this.text[at] <= "~") column++;
    }
    return column;
  }

  token(text: string): string {
    this.peek();
    if (!this.text.startsWith(text, this.#at)) {
      throw new Error(`the formatter lost its place at offset ${this.#at}`);
    }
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
    const typed = this.take(span);
    return typed.includes("\n") ? join(literalline, typed.split("\n")) : typed;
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
