import type { Source, Span } from "../../diagnostics/source.ts";
import type { Meter } from "../../values/meter.ts";
import type { FileOutline, Outline } from "../common/outline.ts";

/** The price of a value, a key, a comment or a closing bracket. */
const TOKEN = { bytes: 80, steps: 2 };

/** Where the string that opens at `start` ends. */
function stringEnd(text: string, start: number): number {
  let at = start + 1;
  while (text[at] !== '"') at += text[at] === "\\" ? 2 : 1;
  return at + 1;
}

/**
 * Ends a list or a dict. Its array is copied to drop the spare capacity, which would otherwise be
 * most of the memory of a small outline.
 */
function close(collection: Outline, end: number): void {
  collection.end = end;
  if (collection.items) collection.items = collection.items.slice();
  else collection.entries = collection.entries!.slice();
}

/** The outline of valid JSON, with or without comments. */
export function outlineJson({ text }: Source): FileOutline {
  return outlineOf(text, () => {});
}

/** Does the same as `outlineJson`, and charges the meter for each token. */
export function outlineJsonMetered({ text }: Source, meter: Meter): FileOutline {
  return outlineOf(text, () => {
    meter.allocate(TOKEN.bytes);
    meter.spend(TOKEN.steps);
  });
}

function outlineOf(text: string, onToken: () => void): FileOutline {
  const comments: Span[] = [];
  const open: Outline[] = [{ start: 0, end: 0, items: [] }];
  const token = /(\/\/[^\n\r]*|\/\*[^]*?\*\/)|["[\]{}]|[-+.\w]+/g;
  let keySpan: Span | undefined;
  for (let match; (match = token.exec(text));) {
    const { 0: piece, 1: comment, index: start } = match;
    onToken();
    if (piece === '"') token.lastIndex = stringEnd(text, start);
    const node: Outline = { start, end: token.lastIndex };
    const parent = open.at(-1)!;
    if (comment) comments.push(node);
    else if (piece === "]" || piece === "}") close(open.pop()!, node.end);
    else if (parent.entries && !keySpan) keySpan = node;
    else {
      parent.items?.push(node);
      parent.entries?.push({
        key: JSON.parse(text.slice(keySpan!.start, keySpan!.end)),
        keySpan: keySpan!,
        value: node,
      });
      keySpan = undefined;
      if (piece === "[") open.push(Object.assign(node, { items: [] }));
      if (piece === "{") open.push(Object.assign(node, { entries: [] }));
    }
  }
  return { documents: open[0].items!, comments };
}
