// Operations on texts that count code points or UTF-8 bytes, or that must be metered.
import { isLowSurrogate } from "../diagnostics/source.ts";
import type { Meter } from "./meter.ts";
import { ITEMS } from "./prices.ts";

/** Orders texts by code point, which differs from JavaScript's order past U+D7FF. */
export function compareTexts(a: string, b: string, meter: Meter): number {
  const shared = Math.min(a.length, b.length);
  meter.chargeSlowScan(shared);
  for (let at = 0; at < shared; at++) {
    if (a.charCodeAt(at) !== b.charCodeAt(at)) return a.codePointAt(at)! - b.codePointAt(at)!;
  }
  return a.length - b.length;
}

export function utf8Length(text: string): number {
  let bytes = text.length;
  // Skipping the ASCII prefix with a regular expression is faster only for a long text.
  for (let at = text.length < 100 ? 0 : text.search(/[^\0-\x7f]|$/); at < text.length; at++) {
    const code = text.charCodeAt(at);
    // Each half of a surrogate pair stands for two bytes.
    if (code >= 0x80) bytes += code < 0x800 || (code & 0xf800) === 0xd800 ? 1 : 2;
  }
  return bytes;
}

/** V8 searches for longer needles in quadratic time when they repeat themselves. */
export const NATIVE_NEEDLE_LENGTH = 250;

/** A function that finds a non-empty `needle` in `text` from an offset on, or gives -1. */
export function searcher(text: string, needle: string, meter: Meter): (from: number) => number {
  if (needle.length > text.length) return () => -1;
  meter.chargeSlowScan(text.length + needle.length);
  if (needle.length <= NATIVE_NEEDLE_LENGTH) return (from) => text.indexOf(needle, from);

  // Knuth-Morris-Pratt: `border[n]` is the longest proper prefix that ends the first n characters.
  meter.allocate(Int32Array.BYTES_PER_ELEMENT * needle.length);
  const border = new Int32Array(needle.length + 1);
  const advance = (matched: number, code: number): number => {
    while (matched > 0 && needle.charCodeAt(matched) !== code) matched = border[matched];
    return needle.charCodeAt(matched) === code ? matched + 1 : 0;
  };
  for (let at = 1; at < needle.length; at++) {
    border[at + 1] = advance(border[at], needle.charCodeAt(at));
  }
  return (from) => {
    for (let at = from, matched = 0; at < text.length; at++) {
      matched = advance(matched, text.charCodeAt(at));
      if (matched === needle.length) return at + 1 - matched;
    }
    return -1;
  };
}

/** `separator` must not be empty. */
export function splitText(whole: string, separator: string, meter: Meter): string[] {
  const find = searcher(whole, separator, meter);
  const pieces: string[] = [];
  meter.chargeList(ITEMS.spare);
  for (let from = 0;;) {
    const end = find(from);
    meter.chargeItems(1, pieces.length + 1);
    meter.chargeText((end < 0 ? whole.length : end) - from);
    pieces.push(whole.slice(from, end < 0 ? undefined : end));
    if (end < 0) return pieces;
    from = end + separator.length;
  }
}

export function joinTexts(texts: readonly string[], separator: string, meter: Meter): string {
  let length = Math.max(0, texts.length - 1) * separator.length;
  meter.spend(texts.length);
  for (const text of texts) length += text.length;
  meter.chargeText(length);
  return texts.join(separator);
}

const SLICE_LENGTH = 4096;

/**
 * Cuts a text into slices between characters, so that work which multiplies its size can be charged
 * as it goes.
 */
export function* slicesOf(text: string): Generator<string> {
  for (let from = 0, to; from < text.length; from = to) {
    to = from + SLICE_LENGTH;
    if (text.codePointAt(to - 1)! > 0xffff) to++;
    yield text.slice(from, to);
  }
}

export function codePointCount(text: string, meter: Meter): number {
  meter.chargeSlowScan(text.length);
  let count = 0;
  for (let at = 0; at < text.length; at++) if (!isLowSurrogate(text.charCodeAt(at))) count++;
  return count;
}

export function sliceCodePoints(text: string, from: number, to: number, meter: Meter): string {
  meter.chargeSlowScan(to);
  const skip = (offset: number, count: number): number => {
    for (; count > 0; count--) offset += text.codePointAt(offset)! > 0xffff ? 2 : 1;
    return offset;
  };
  const start = skip(0, from);
  const end = skip(start, to - from);
  meter.chargeText(end - start);
  return text.slice(start, end);
}

/** `pattern` must have the `g` flag, and match no empty text. */
export function countMatches(text: string, pattern: RegExp): number {
  let count = 0;
  while (pattern.test(text)) count++;
  return count;
}
