import { Fault, toFault } from "../../diagnostics/fault.ts";
import type { Source } from "../../diagnostics/source.ts";
import { code } from "../../diagnostics/wording.ts";
import { decodeUnicodeEscape, ESCAPES, readInt } from "../../syntax/literals.ts";
import { newFloat } from "../../values/arithmetic.ts";
import { Dict, DictBuilder } from "../../values/dict.ts";
import { LayoutCache } from "../../values/layout_cache.ts";
import type { Meter } from "../../values/meter.ts";
import { BYTES, ITEMS, STEPS } from "../../values/prices.ts";
import { shrinkToFit, type Value } from "../../values/value.ts";
import { jsonHint } from "./hints.ts";

const SPACE = 0x20;
const QUOTE = 0x22;
const COMMA = 0x2c;
const SLASH = 0x2f;
const ZERO = 0x30;
const NINE = 0x39;
const COLON = 0x3a;
const OPEN_LIST = 0x5b;
const BACKSLASH = 0x5c;
const CLOSE_LIST = 0x5d;
const OPEN_DICT = 0x7b;
const CLOSE_DICT = 0x7d;

const SMALL_DIGITS = 9;
const NUMBER = /-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?/y;
const UNICODE_ESCAPE = /\\u[dD][89abAB][\da-fA-F]{2}\\u[\da-fA-F]{4}|\\u[\da-fA-F]{4}/y;

/**
 * A dict is expected to have the keys of an earlier one, and room is allocated ahead for at most
 * this many of its values.
 */
const PRESIZED_KEYS = 32;

/**
 * Reads JSON text into values. `JSON.parse` is not used because it would lose the order of keys,
 * the difference between `1.0` and `1`, and the digits of big ints, and it cannot be metered.
 */
export class JsonReader {
  at = 0;
  /** What the reader expected at the point where it failed. It is used to choose a hint. */
  wanted = "";
  readonly layouts = new LayoutCache();

  constructor(readonly text: string, readonly meter: Meter, readonly isJsonc: boolean) {}

  document(): Value {
    this.meter.chargeScan(this.text.length);
    if (this.text[0] === "\ufeff") this.at++;
    const value = this.value(1);
    this.peek();
    if (this.at < this.text.length) throw this.expected("the end of the input");
    return value;
  }

  /** Skips white space, and gives the code of the next character. */
  peek(): number {
    const { text } = this;
    for (let { at } = this; at < text.length; at++) {
      const next = text.charCodeAt(at);
      if (next <= SPACE && (next === SPACE || next === 10 || next === 13 || next === 9)) continue;
      this.at = at;
      if (next !== SLASH || !this.isJsonc || !this.skipComment()) return next;
      at = this.at - 1;
    }
    this.at = text.length;
    return -1;
  }

  skipComment(): boolean {
    const { text, at } = this;
    this.meter.spend(1);
    if (text[at + 1] === "/") {
      while (this.at < text.length && text[this.at] !== "\n" && text[this.at] !== "\r") this.at++;
    } else if (text[at + 1] === "*") {
      const end = text.indexOf("*/", at + 2);
      if (end < 0) throw new Fault("syntax", "invalid JSON: this comment is never closed");
      this.at = end + 2;
    }
    return this.at > at;
  }

  /** Consumes a comma if one is next, and returns whether another item must follow. */
  takeComma(closer: number): boolean {
    return this.take(COMMA) && !(this.isJsonc && this.peek() === closer);
  }

  take(expected: number): boolean {
    if (this.peek() !== expected) return false;
    this.at++;
    return true;
  }

  takeWord(word: string): boolean {
    if (!this.text.startsWith(word, this.at)) return false;
    this.at += word.length;
    return true;
  }

  value(depth: number): Value {
    const next = this.peek();
    if (next === QUOTE) return this.string();
    if (next === OPEN_DICT) return this.dict(depth);
    if (next === OPEN_LIST) return this.list(depth);
    if (next <= NINE) return this.number();
    if (next === 0x6e && this.takeWord("null")) return null;
    if (next === 0x74 && this.takeWord("true")) return true;
    if (this.takeWord("false")) return false;
    throw this.expected("a value");
  }

  list(depth: number): Value {
    this.meter.checkDepth(depth);
    this.meter.chargeList(ITEMS.spare);
    this.at++;
    if (this.take(CLOSE_LIST)) return [];
    // A list of one or two items is allocated at its exact size, so that its array never grows.
    const first = this.value(depth + 1);
    if (this.take(CLOSE_LIST)) return [first];
    const items = [first];
    if (this.takeComma(CLOSE_LIST)) {
      this.meter.chargeItems(1, 1);
      const second = this.value(depth + 1);
      if (this.take(CLOSE_LIST)) return [first, second];
      items.push(second);
    }
    while (this.takeComma(CLOSE_LIST)) {
      this.meter.chargeItems(1, items.length);
      items.push(this.value(depth + 1));
    }
    if (!this.take(CLOSE_LIST)) throw this.expected("`,` or `]`");
    return shrinkToFit(items);
  }

  dict(depth: number): Value {
    const { meter, layouts } = this;
    meter.checkDepth(depth);
    this.at++;
    if (this.take(CLOSE_DICT)) return new DictBuilder(meter).finish();
    let key: string | undefined = this.key();
    const likely = layouts.startingWith(key);
    const values: Value[] = new Array(likely ? Math.min(likely.keys.length, PRESIZED_KEYS) : 0);
    meter.chargeList(values.length + ITEMS.dictHead);
    let count = 0;
    while (key !== undefined && count < values.length && key === likely!.keys[count]) {
      values[count++] = this.value(depth + 1);
      key = this.nextKey(likely!.keys[count]);
    }
    if (key === undefined && count === likely!.keys.length) return new Dict(likely!, values);

    const entries = new DictBuilder(meter, likely);
    for (let at = 0; at < count; at++) entries.set(likely!.keys[at], values[at]);
    for (; key !== undefined; key = this.nextKey()) entries.set(key, this.value(depth + 1));
    const dict = entries.finish();
    layouts.remember(dict.layout);
    return dict;
  }

  /** Reads the key that follows a value, or returns `undefined` at the end of the dict. */
  nextKey(likely?: string): string | undefined {
    if (this.takeComma(CLOSE_DICT)) return this.key(likely);
    if (!this.take(CLOSE_DICT)) throw this.expected("`,` or `}`");
    return undefined;
  }

  key(likely?: string): string {
    const key = this.keyText(likely);
    if (!this.take(COLON)) throw this.expected("`:`");
    return key;
  }

  keyText(likely?: string): string {
    if (this.peek() !== QUOTE) throw this.expected("a key in double quotes");
    return likely !== undefined && this.takeString(likely) ? likely : this.string();
  }

  /**
   * A fast path for a predicted key, which allocates nothing. It consumes the next string only if
   * that spells `expected` with no escape.
   */
  takeString(expected: string): boolean {
    const { text } = this;
    let at = this.at + 1;
    for (let index = 0; index < expected.length; index++) {
      const code = text.charCodeAt(at++);
      if (code !== expected.charCodeAt(index)) return false;
      if (code < SPACE || code === QUOTE || code === BACKSLASH) return false;
    }
    if (text.charCodeAt(at) !== QUOTE) return false;
    this.at = at + 1;
    return true;
  }

  string(): string {
    const { text } = this;
    const start = this.at;
    let decoded = "";
    let from = start + 1;
    for (let at = from; at < text.length; at++) {
      const next = text.charCodeAt(at);
      if (next === QUOTE) {
        this.at = at + 1;
        this.meter.chargeText(at - start);
        return decoded + text.slice(from, at);
      }
      if (next < SPACE) {
        this.at = at;
        throw this.invalid("a string cannot hold a raw line break or control character");
      }
      if (next === BACKSLASH) {
        this.at = at;
        decoded += text.slice(from, at) + this.escape();
        from = this.at;
        at = from - 1;
      }
    }
    this.at = start;
    throw this.invalid("this string is never closed");
  }

  escape(): string {
    this.meter.chargeList(ITEMS.escape);
    const short = ESCAPES[this.text[this.at + 1]];
    if (short !== undefined) {
      this.at += 2;
      return short;
    }
    UNICODE_ESCAPE.lastIndex = this.at;
    const spelling = UNICODE_ESCAPE.exec(this.text)?.[0];
    if (!spelling) throw this.invalid("unknown escape");
    const char = decodeUnicodeEscape(spelling);
    if (!char) throw this.invalid("this escape is half of a surrogate pair");
    this.meter.spend(STEPS.unicodeEscape);
    this.at += spelling.length;
    return char;
  }

  number(): Value {
    const { text, at: start } = this;
    this.meter.spend(1);
    let stop = start;
    let small = 0;
    let next = text.charCodeAt(stop);
    for (
      ;
      next >= ZERO && next <= NINE && stop - start < SMALL_DIGITS;
      next = text.charCodeAt(++stop)
    ) {
      small = 10 * small + next - ZERO;
    }
    // A fast path for most numbers, which are a few digits followed by a comma or white space.
    if (small > 0 && text.charCodeAt(start) !== ZERO && (next === COMMA || next <= SPACE)) {
      this.at = stop;
      return small;
    }
    NUMBER.lastIndex = start;
    if (!NUMBER.test(text)) throw this.expected("a value");
    this.at = NUMBER.lastIndex;
    const spelling = text.slice(start, this.at);
    if (/[.eE]/.test(spelling)) return newFloat(Number(spelling), this.meter);
    if (spelling.length > 15) this.meter.allocate(BYTES.box);
    return readInt(spelling) ?? newFloat(Number(spelling), this.meter);
  }

  expected(what: string): Fault {
    this.wanted = what;
    const [char] = this.text.slice(this.at, this.at + 2);
    return this.invalid(`expected ${what}, found ${char ? code(char) : "the end of the input"}`);
  }

  invalid(message: string): Fault {
    return new Fault("syntax", `invalid JSON: ${message}`);
  }
}

/**
 * A fast path for a Ryan source that is strict JSON. It returns the value that evaluating the
 * source would give, or `undefined` if the source is not JSON.
 */
export function valueIfJson(source: Source, meter: Meter): Value | undefined {
  const reader = new JsonReader(source.text, meter, false);
  try {
    return reader.document();
  } catch (error) {
    if (toFault(error).kind === "syntax") return undefined;
    throw toFault(error).at(source, { start: reader.at, end: reader.at });
  }
}

/** Reads JSON; `jsonc` allows comments and trailing commas. Its faults have a place in `source`. */
export function readJson(source: Source, meter: Meter, dialect: "json" | "jsonc" = "json"): Value {
  return readJsonWith(new JsonReader(source.text, meter, dialect === "jsonc"), source);
}

/** As `readJson`, with a reader that has been made for the text of `source`. */
export function readJsonWith(reader: JsonReader, source: Source): Value {
  try {
    return reader.document();
  } catch (error) {
    const fault = toFault(error);
    const isInComment = reader.isJsonc && source.text[reader.at] === "/";
    const hint = fault.kind === "syntax" && !isInComment
      ? jsonHint(source.text, reader.at, reader.wanted)
      : undefined;
    if (hint?.message) fault.message = `invalid JSON: ${hint.message}`;
    fault.help ??= hint?.help;
    const start = hint?.offset ?? reader.at;
    throw fault.at(source, { start, end: start });
  }
}
