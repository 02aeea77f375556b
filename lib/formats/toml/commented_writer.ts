// Writes TOML with comments. It is a subclass, so that plain output does not pay for them.
import { showQuotes } from "../../diagnostics/quotes.ts";
import { pathText } from "../../diagnostics/wording.ts";
import { Dict } from "../../values/dict.ts";
import type { Meter } from "../../values/meter.ts";
import { isList, type List, type Value } from "../../values/value.ts";
import type { ByteBuffer } from "../common/byte_buffer.ts";
import { commentLines, type Comments } from "../common/comments.ts";
import type { TomlDates } from "./dates.ts";
import { TomlWriter } from "./writer.ts";

export class CommentedTomlWriter extends TomlWriter {
  /** Those of the value at `path`. */
  #comments: Comments | undefined;
  /** The comment of a list of tables, which waits for the first of their headers. */
  #ofList: string | undefined;
  /** How many lists of several lines are open. */
  #level = 0;

  constructor(out: ByteBuffer, meter: Meter, dates: TomlDates | undefined, comments: Comments) {
    super(out, meter, dates);
    this.#comments = comments;
  }

  #write(comment: string | undefined): void {
    for (const line of commentLines(comment, this.meter)) {
      this.out.addText(`${"  ".repeat(this.#level)}${line}\n`);
    }
  }

  override document(value: Value): void {
    this.#write(this.#comments?.own);
    super.document(value);
  }

  override within(step: string | number, write: () => void): void {
    const outer = this.#comments;
    this.#comments = outer?.inner?.(step);
    super.within(step, write);
    this.#comments = outer;
  }

  override section(value: Value): void {
    if (isList(value)) this.#ofList = this.#comments?.own;
    super.section(value);
  }

  override hasComment(): boolean {
    return this.#comments?.own !== undefined;
  }

  override startHeader(): void {
    super.startHeader();
    this.#write(this.#ofList);
    this.#ofList = undefined;
    this.#write(this.#comments?.own);
  }

  /**
   * An inline table cannot hold comments, so a dict that has some is written with dotted keys.
   * `dotted` counts the steps at the end of `path` that lead the key.
   */
  override line(key: string, value: Value, dotted: number = 0): void {
    const comments = this.#comments?.inner?.(key);
    this.#write(comments?.own);
    if (value instanceof Dict && comments?.inner) {
      return this.within(key, () => {
        this.meter.checkDepth(this.path.length + 1);
        value.keys.forEach((key, at) => this.line(key, value.values[at], dotted + 1));
      });
    }
    for (const step of this.path.slice(this.path.length - dotted)) {
      this.key(step as string);
      this.out.addAscii(".");
    }
    super.line(key, value);
  }

  override value(value: Value): void {
    if (isList(value) && this.#comments?.inner) this.#listOfLines(value);
    else super.value(value);
  }

  #listOfLines(items: List): void {
    const { out } = this;
    this.meter.checkDepth(this.path.length + 1);
    out.addAscii("[\n");
    const indent = "  ".repeat(++this.#level);
    items.forEach((item, at) =>
      this.within(at, () => {
        this.#write(this.#comments?.own);
        if (item instanceof Dict) {
          this.#writeInner(item, this.path.length);
          this.#comments = undefined;
        }
        out.addAscii(indent);
        this.value(item);
        out.addAscii(",\n");
      })
    );
    out.addAscii(`${"  ".repeat(--this.#level)}]`);
  }

  /**
   * A dict among other items has to be inline. So the comments within it go above it, each after
   * its own path, which starts at the step `from`.
   */
  #writeInner(whole: Value, from: number): void {
    if (!this.#comments?.inner) return;
    this.meter.checkDepth(this.path.length + 1);
    const parts = whole instanceof Dict ? whole.values : whole as List;
    parts.forEach((part, at) =>
      this.within(whole instanceof Dict ? whole.keys[at] : at, () => {
        const own = this.#comments?.own;
        if (own !== undefined) {
          this.meter.chargeList(this.path.length);
          this.#write(`${showQuotes(pathText(this.path.slice(from)))}: ${own}`);
        }
        this.#writeInner(part, from);
      })
    );
  }
}
