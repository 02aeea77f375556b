// Finds the quotes that open and close a text block, and takes its indentation off.
import type { Span } from "../diagnostics/source.ts";
import type { Expression, TemplatePart } from "./ast.ts";

const QUOTES = /"+|`+/y;
const REST_OF_LINE = /[ \t]*[\n\r]/y;

/** Finds the quotes that open text blocks. Asking at every quote of a long run takes linear time. */
export class FenceFinder {
  /** The last run of quotes that was measured, and whether its line ends after it. */
  #run = { start: 0, end: 0, endsLine: false };

  constructor(private readonly text: string) {}

  /** The quotes that open a text block at an offset, if any do. */
  at(offset: number): string | undefined {
    const { text } = this;
    if (text[offset + 2] !== text[offset]) return undefined;
    if (offset < this.#run.start || offset >= this.#run.end) {
      QUOTES.lastIndex = offset;
      if (!QUOTES.test(text)) return undefined;
      const end = REST_OF_LINE.lastIndex = QUOTES.lastIndex;
      this.#run = { start: offset, end, endsLine: REST_OF_LINE.test(text) };
    }
    const { end, endsLine } = this.#run;
    return endsLine && end - offset >= 3 ? text.slice(offset, end) : undefined;
  }
}

/**
 * Answers for a single offset. A caller that asks about many must keep a `FenceFinder`, or its time
 * may be quadratic.
 */
export function fenceAt(text: string, offset: number): string | undefined {
  return new FenceFinder(text).at(offset);
}

/** Where the closing quotes start, if the line at `lineStart` closes the block; otherwise -1. */
export function closerAt(text: string, lineStart: number, fence: string): number {
  let at = lineStart;
  while (text[at] === " " || text[at] === "\t") at++;
  return text.startsWith(fence, at) ? at : -1;
}

interface Line {
  start: number;
  /** Its leading spaces and tabs. */
  lead: string;
  parts: (string | Expression)[];
}

interface Refuser {
  source: { text: string };
  refuse(span: Span, message: string, help: string): never;
}

function templatePartsOf(lead: string, parts: Line["parts"]): TemplatePart[] {
  const [first, ...rest] = parts;
  if (typeof first !== "object") return [lead, ...parts, "\n"];
  const isAlone = rest.every((part) => typeof part === "string" && !/[^ \t]/.test(part));
  const { start, end } = first;
  const insertion = { kind: "insertion", start, end, value: first, indent: lead, isAlone } as const;
  return isAlone ? [insertion, "\n"] : [insertion, ...rest, "\n"];
}

/** The node of a text block, with the closing line's indentation taken off every line. */
export function readBlock(
  build: Refuser,
  fence: string,
  lines: Line[],
  indent: string,
  start: number,
  end: number,
): Expression {
  if (build.source.text[end] === fence[0]) {
    const message =
      `this line starts with more quotes than the ${fence.length} that open the block`;
    const help = "to have such a line in a block, open and close it with more quotes than that";
    build.refuse({ start: end - fence.length, end: end + 1 }, message, help);
  }
  const parts: TemplatePart[] = [""];
  for (const { start, lead, parts: typed } of lines) {
    const isIndented = lead.startsWith(indent);
    if (!isIndented && typed.length > 0) {
      const help = indent.startsWith(lead)
        ? `the indentation of the closing quotes is taken off every line; indent this one as far`
        : "indent both alike: one has a tab where the other has a space";
      const message = "this line does not start with the indentation of its text block";
      build.refuse({ start, end: start + lead.length + 1 }, message, help);
    }
    for (const part of templatePartsOf(isIndented ? lead.slice(indent.length) : "", typed)) {
      const last = parts.length - 1;
      if (typeof part === "string" && typeof parts[last] === "string") parts[last] += part;
      else parts.push(part);
    }
  }
  if (fence[0] === '"') return { kind: "text", start, end, value: parts[0] as string };
  return { kind: "template", start, end, parts: parts.filter((part) => part !== "") };
}
