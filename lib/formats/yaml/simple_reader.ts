// A fast path for the subset of YAML that most files use: block mappings and sequences, literal
// block scalars, and scalars and flow collections that fit on one line. It makes no events, so it
// is several times as fast as the library. It gives up, and leaves the whole text to the library,
// at any other syntax, at any error, and at a scalar that needs a notice because YAML 1.1 and 1.2
// read it differently.
import { DictBuilder } from "../../values/dict.ts";
import { LayoutCache } from "../../values/layout_cache.ts";
import type { Meter } from "../../values/meter.ts";
import { LEVELS_PER_CHECK } from "../../values/stack.ts";
import { shrinkToFit, type Value } from "../../values/value.ts";
import type { ReadingOptions } from "./composer.ts";
import { isBoolLetter, noticeForBoolLetter, resolveInYaml11, resolvePlain } from "./scalars.ts";

const LF = 0x0a;
const SPACE = 0x20;
const HASH = 0x23;
const COMMA = 0x2c;
const DASH = 0x2d;
const COLON = 0x3a;

const UNUSUAL_CHARACTER = /[^\n -~\u00a0-\u2027\u202a-\ufefe\uff00-\ufffd]/;
const INDICATORS = "-?:,[]{}#&*!|>%@` \n";
/** YAML allows a key of up to 1024 characters. Keys near that length are left to the library. */
const MAX_KEY_LENGTH = 1000;
/** The `indent` at a `---`, and at the end of the text. */
const BOUNDARY = -1;
const NOT_SIMPLE = Symbol();

const isBlank = (code: number): boolean => code === SPACE || code === LF;
const isBracket = (code: number): boolean => (code | 0x20) === 0x7b || (code | 0x20) === 0x7d;

/** Abandons the fast path unless `condition` holds. */
function bailUnless(condition: boolean): void {
  if (!condition) throw NOT_SIMPLE;
}

class SimpleReader {
  /** The total length of the literal block scalars. They are copied, so their memory is charged. */
  copied = 0;
  at = 0;
  lineStart = 0;
  /** The column of the first token on the line. */
  indent = 0;
  /** Whether the last scalar was unquoted. */
  isPlain = false;
  /** Where the last plain scalar starts. */
  plainStart = 0;
  /** The offsets of the values `y` and `n`, which other readers of YAML 1.1 take for bools. */
  readonly boolLetters: number[] = [];
  readonly layouts = new LayoutCache();
  readonly maxDepth: number;

  constructor(readonly text: string, readonly meter: Meter, readonly options: ReadingOptions) {
    this.maxDepth = Math.min(meter.limits.depth, LEVELS_PER_CHECK);
  }

  /** The end of the text reads as a line break. */
  code(at: number): number {
    return at < this.text.length ? this.text.charCodeAt(at) : LF;
  }

  skipSpaces(): number {
    while (this.code(this.at) === SPACE) this.at++;
    return this.code(this.at);
  }

  /**
   * Moves from the start of a line to the next token, past blank lines and comments, and sets
   * `indent`.
   */
  findToken(): void {
    const { text } = this;
    for (; this.at < text.length; this.at = text.indexOf("\n", this.at) + 1 || text.length) {
      this.lineStart = this.at;
      const next = this.skipSpaces();
      if (next === LF || next === HASH) continue;
      this.indent = this.at - this.lineStart;
      if (this.indent > 0 || this.code(this.at + 2) !== next) return;
      if (text.startsWith("---\n", this.at)) this.indent = BOUNDARY;
      else bailUnless(next !== DASH && text[this.at] !== ".");
      return;
    }
    this.indent = BOUNDARY;
  }

  /** Returns whether the current line has no more tokens. If so, it moves to the next token. */
  endsLine(): boolean {
    const next = this.skipSpaces();
    if (next !== LF && !(next === HASH && this.code(this.at - 1) === SPACE)) return false;
    if (next === LF) this.at++;
    this.findToken();
    return true;
  }

  atIndicator(indicator: number): boolean {
    return this.code(this.at) === indicator && isBlank(this.code(this.at + 1));
  }

  documents(): (Value | undefined)[] {
    const documents: (Value | undefined)[] = [];
    for (this.findToken(); this.at < this.text.length; bailUnless(this.indent === BOUNDARY)) {
      if (this.indent === BOUNDARY) {
        this.at += "---\n".length;
        this.findToken();
      }
      documents.push(this.indent === BOUNDARY ? undefined : this.block(BOUNDARY, 1));
    }
    return documents;
  }

  /**
   * Reads a node that may be a block collection. `outer` is the column of the enclosing collection.
   */
  block(outer: number, depth: number): Value {
    bailUnless(depth <= this.maxDepth);
    const start = this.at;
    const column = start - this.lineStart;
    if (this.atIndicator(DASH)) return this.list(column, depth);
    if (isBracket(this.code(start)) || this.text[start] === "|") return this.inline(outer, depth);
    const scalar = this.scalar(false);
    if (this.atIndicator(COLON)) return this.dict(scalar, column, depth);
    bailUnless(this.endsLine());
    return this.valueOf(scalar);
  }

  list(column: number, depth: number): Value {
    const items: Value[] = [];
    do {
      this.at++;
      const isEmpty = this.endsLine() && this.indent <= column;
      items.push(isEmpty ? null : this.block(column, depth + 1));
    } while (this.indent === column && this.atIndicator(DASH));
    bailUnless(this.indent <= column);
    return shrinkToFit(items);
  }

  dict(key: string, column: number, depth: number): Value {
    const entries = new DictBuilder(this.meter, this.layouts.startingWith(key));
    for (let count = 1;; count++, key = this.scalar(false)) {
      this.takeColonAfter(key);
      const value = !this.endsLine()
        ? this.inline(column, depth + 1)
        : this.indent > column || (this.indent === column && this.atIndicator(DASH))
        ? this.block(column, depth + 1)
        : null;
      entries.set(key, value);
      if (this.indent < column) return this.finish(entries, count);
      bailUnless(this.indent === column);
    }
  }

  takeColonAfter(key: string): void {
    bailUnless(this.atIndicator(COLON) && key.length <= MAX_KEY_LENGTH && key !== "<<");
    this.at++;
  }

  finish(entries: DictBuilder, count: number): Value {
    const dict = entries.finish();
    bailUnless(dict.values.length === count);
    this.layouts.remember(dict.layout);
    return dict;
  }

  /** Reads a scalar or a flow collection that ends its line, or a literal block scalar. */
  inline(outer: number, depth: number): Value {
    if (this.text[this.at] === "|") return this.literal(outer);
    const value = isBracket(this.code(this.at))
      ? this.flow(depth)
      : this.valueOf(this.scalar(false));
    bailUnless(this.endsLine());
    return value;
  }

  literal(outer: number): string {
    const { text } = this;
    const strips = text[++this.at] === "-";
    if (strips) this.at++;
    bailUnless(outer >= 0 && text[this.at++] === "\n");
    let start = this.at;
    bailUnless(this.skipSpaces() !== LF && this.at - start > outer);
    const margin = this.at - start;
    const lines: string[] = [];
    while (start < text.length && (this.skipSpaces() === LF || this.at - start >= margin)) {
      const end = text.indexOf("\n", this.at);
      bailUnless(end >= 0);
      lines.push(text.slice(start + margin, end));
      this.at = start = end + 1;
    }
    while (lines.at(-1) === "") lines.pop();
    this.at = start;
    this.findToken();
    const content = lines.join("\n") + (strips ? "" : "\n");
    this.copied += content.length;
    return content;
  }

  flow(depth: number): Value {
    const opener = this.text[this.at];
    if (opener !== "[" && opener !== "{") return this.valueOf(this.scalar(true));
    bailUnless(depth <= this.maxDepth);
    // In ASCII, each closing bracket is two after its opening one.
    const closer = this.code(this.at++) + 2;
    const items: Value[] = [];
    let entries: DictBuilder | undefined;
    for (; this.skipSpaces() !== closer; this.at++) {
      const key = opener === "{" ? this.scalar(true) : undefined;
      if (key !== undefined) this.takeColonAfter(key);
      this.skipSpaces();
      const value = this.flow(depth + 1);
      items.push(value);
      if (key !== undefined) {
        (entries ??= new DictBuilder(this.meter, this.layouts.startingWith(key))).set(key, value);
      }
      if (this.skipSpaces() !== COMMA) break;
    }
    bailUnless(this.code(this.at++) === closer);
    if (opener === "[") return shrinkToFit(items);
    return this.finish(entries ?? new DictBuilder(this.meter), items.length);
  }

  scalar(isInFlow: boolean): string {
    const { text, at: start } = this;
    const first = text[start] ?? "\n";
    this.isPlain = first !== '"' && first !== "'";
    if (!this.isPlain) {
      const end = text.indexOf(first, start + 1);
      const content = text.slice(start + 1, end);
      bailUnless(end >= 0 && !content.includes("\n") && !(first === '"' && content.includes("\\")));
      this.at = end + 1;
      return content;
    }
    bailUnless(
      !INDICATORS.includes(first) || (first === "-" && /[-.\w]/.test(text[start + 1] ?? "")),
    );
    this.plainStart = start;
    let end = start + 1;
    for (let at = end, code; (code = this.code(at)) !== LF; at++) {
      if (code === SPACE) continue;
      if (code === HASH && at > end) break;
      if (code === COLON && (isInFlow || isBlank(this.code(at + 1)))) break;
      if (isInFlow && (code === COMMA || isBracket(code))) break;
      end = at + 1;
    }
    return text.slice(start, this.at = end);
  }

  valueOf(scalar: string): Value {
    if (!this.isPlain) return scalar;
    const { version, onNotice } = this.options;
    if (version === "1.1" && isBoolLetter(scalar)) this.boolLetters.push(this.plainStart);
    const older = version === "1.1" || (!version && onNotice) ? resolveInYaml11(scalar) : undefined;
    bailUnless(older === undefined || version === "1.1");
    return older ?? resolvePlain(scalar);
  }
}

/**
 * Returns the documents, with `undefined` in place of an empty one. The whole result is `undefined`
 * if the fast path cannot read the text. The caller must already have charged for the nodes.
 */
export function readIfSimple(
  text: string,
  meter: Meter,
  options: ReadingOptions,
): (Value | undefined)[] | undefined {
  if (UNUSUAL_CHARACTER.test(text)) return undefined;
  const reader = new SimpleReader(text, meter.forPrepaidWork(), options);
  try {
    const documents = reader.documents();
    meter.chargeText(reader.copied);
    for (const start of reader.boolLetters) {
      options.onNotice?.(noticeForBoolLetter(text[start]), { start, end: start + 1 });
    }
    return documents;
  } catch (thrown) {
    if (thrown === NOT_SIMPLE) return undefined;
    throw thrown;
  }
}
