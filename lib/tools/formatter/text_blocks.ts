import { builders } from "prettier/doc";
import type { Span } from "../../diagnostics/source.ts";
import { fenceAt } from "../../syntax/text_blocks.ts";
import { scan, type Token } from "../../syntax/tokens.ts";
import type { Cursor, Doc } from "./cursor.ts";

const { hardline, indent, literalline, markAsRoot } = builders;

/**
 * The source lines of a text block. A `${…}` counts as part of one line, even if it spans several.
 */
function linesOf(written: string): string[] {
  if (written[0] === '"') return written.split("\n");
  const lines = [""];
  let block: Token | undefined;
  let end = 0;
  for (const token of scan(written)) {
    block ??= token;
    const isContent = token.kind === "characters" && token.within === block;
    const [first, ...rest] = isContent ? token.text.split("\n") : [written.slice(end, token.end)];
    lines[lines.length - 1] += first;
    for (const line of rest) lines.push(line);
    end = token.end;
  }
  return lines;
}

/** A text block, moved as a whole to one level deeper than the line that opens it. */
export function printTextBlock(node: Span, cursor: Cursor): Doc {
  const written = cursor.take(node);
  const fence = fenceAt(written, 0)!;
  const lines = linesOf(written).slice(1);
  const margin = lines.at(-1)!.slice(0, -fence.length);
  let previous = fence;
  const printed = lines.map((line) => {
    // An ordinary line break would trim the white space that ends the line before it.
    const lineBreak = /[ \t]/.test(previous.at(-1) ?? "") ? markAsRoot(literalline) : hardline;
    previous = line.startsWith(margin) ? line.slice(margin.length) : "";
    return [lineBreak, cursor.unindented(previous)];
  });
  return [fence, indent(printed)];
}
