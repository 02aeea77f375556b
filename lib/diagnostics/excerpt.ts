import type { Place } from "./fault.ts";
import { isLowSurrogate } from "./source.ts";
import { WIDE } from "./wide.generated.ts";
import { escapeControls } from "./wording.ts";

/** How many characters of a long line are shown on each side of where the span starts. */
const BEFORE = 60;
const AFTER = 80;

/** The line on which a place starts, made safe to print, and below it a line of carets. */
export function excerptOf({ source: { text }, start, end }: Place): string {
  const from = characterStart(text, Math.max(start - BEFORE, text[0] === "\ufeff" ? 1 : 0));
  const to = characterStart(text, start + AFTER);
  const linesBefore = text.slice(from, start).split(/[\n\r]/);
  const linesAfter = text.slice(start, to).split(/[\n\r]/);
  const clippedBefore = linesBefore.length === 1 && from > 0 &&
    !/[\n\r\ufeff]/.test(text[from - 1]);
  const clippedAfter = linesAfter.length === 1 && to < text.length && !/[\n\r]/.test(text[to]);

  const lead = (clippedBefore ? "…" : "") + printable(linesBefore.at(-1)!);
  const rest = printable(linesAfter[0]) + (clippedAfter ? "…" : "");
  const marked = printable(linesAfter[0].slice(0, end - start));
  const carets = " ".repeat(displayWidth(lead)) + "^".repeat(Math.max(1, displayWidth(marked)));
  return `${(lead + rest).trimEnd()}\n${carets}`;
}

function characterStart(text: string, offset: number): number {
  return offset > 0 && isLowSurrogate(text.charCodeAt(offset)) ? offset - 1 : offset;
}

function printable(text: string): string {
  return escapeControls(text.replaceAll("\t", "    "));
}

/** The terminal columns that printable text takes. */
function displayWidth(text: string): number {
  if (/^[ -~]*$/.test(text)) return text.length;
  let width = 0;
  for (const { segment } of new Intl.Segmenter().segment(text)) {
    if (/^\p{Default_Ignorable_Code_Point}+$/u.test(segment)) continue;
    const emoji = /\p{Emoji_Presentation}|\ufe0f/u.test(segment);
    width += emoji || WIDE.test(segment) ? 2 : 1;
  }
  return width;
}
