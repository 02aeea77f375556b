// A text that would make an overlong line is joined from shorter strings.
import { isLowSurrogate } from "../../diagnostics/source.ts";
import type { Meter } from "../../values/meter.ts";
import { ITEMS } from "../../values/prices.ts";
import { WIDTH } from "../formatter/renderer.ts";
import { quotedText } from "./spelling.ts";

/** The built-in that the code calls. */
export const JOIN = "join";

/** With its quotes and its comma, a piece fits the width at five levels of indentation. */
const PIECE_LENGTH = WIDTH - 24;

/** A text that its author kept on one line stays there up to this length. */
const MAX_UNBROKEN_LENGTH = 2 * WIDTH;

function longestLineIn(text: string): number {
  let longest = 0;
  for (const [line] of text.matchAll(/[^\n\r]+/g)) longest = Math.max(longest, line.length);
  return longest;
}

/**
 * Splits a text after line breaks and between words. A word is itself split only if it is longer
 * than `maxWordLength`.
 */
function* piecesOf(text: string, maxWordLength: number): Generator<string> {
  let start = 0;
  for (const { 0: spaced, 1: word, index } of text.matchAll(/([^ \n]*) *\n*/g)) {
    if (
      index > start && (text[index - 1] === "\n" || index + spaced.length - start > PIECE_LENGTH)
    ) {
      yield text.slice(start, start = index);
    }
    while (word.length > maxWordLength && index + word.length - start > PIECE_LENGTH) {
      const end = start + PIECE_LENGTH;
      yield text.slice(start, start = isLowSurrogate(text.charCodeAt(end)) ? end - 1 : end);
    }
  }
  if (start < text.length) yield text.slice(start);
}

/**
 * Code that joins a text from shorter strings, or `undefined` if its usual `code` is narrow enough
 * or cannot be split. `written` is the text as the data file has it.
 */
export function joinedText(
  text: string,
  code: string,
  written: string,
  meter: Meter,
): string | undefined {
  if (code.length <= WIDTH) return undefined;
  const [width, writtenWidth] = [longestLineIn(code), longestLineIn(written)];
  const hadLines = writtenWidth < written.length;
  const isBlock = code.includes("\n");
  // The lines of a block stay as they are, unless the file had folded them.
  const isFolded = hadLines && width > Math.max(WIDTH, writtenWidth);
  if (!isFolded && (isBlock || width <= MAX_UNBROKEN_LENGTH)) return undefined;
  const pieces: string[] = [];
  for (const piece of piecesOf(text, writtenWidth)) {
    meter.chargeItems(ITEMS.entry, pieces.length);
    pieces.push(quotedText(piece));
  }
  return pieces.length > 1 ? `(${JOIN} "") [\n${pieces.join(",\n")}]` : undefined;
}
