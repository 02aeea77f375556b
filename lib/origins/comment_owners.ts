// Finds the key or the item that each `///` comment of a module belongs to.
import type { Source, Span } from "../diagnostics/source.ts";
import type { AnyNode, ListItem } from "../syntax/ast.ts";
import { parseProgram } from "../syntax/parse.ts";
import { scan } from "../syntax/tokens.ts";
import { nodesIn } from "../syntax/walk.ts";
import type { Meter } from "../values/meter.ts";

class Lines {
  readonly starts: number[] = [0];

  constructor(text: string, private readonly meter: Meter) {
    for (const { index, 0: lineBreak } of text.matchAll(/\r\n?|\n/g)) {
      meter.chargeItems(1, this.starts.push(index + lineBreak.length));
    }
  }

  /** The line that an offset is on, from 0. */
  at(offset: number): number {
    let [low, high] = [0, this.starts.length];
    while (high - low > 1) {
      const middle = (low + high) >>> 1;
      if (this.starts[middle] <= offset) low = middle;
      else high = middle;
    }
    this.meter.spend(1);
    return low;
  }
}

/** The text of each comment, by its line. */
interface LineComments {
  /** Those with a line to themselves. One that does not have three slashes is `undefined`. */
  alone: Map<number, string | undefined>;
  atEnd: Map<number, string>;
}

function commentsIn(text: string, lines: Lines, meter: Meter): LineComments {
  const comments: LineComments = { alone: new Map(), atEnd: new Map() };
  for (const token of scan(text)) {
    meter.spend(1);
    if (token.kind !== "comment") continue;
    meter.chargeNode();
    const line = lines.at(token.start);
    const comment = /^\/\/\/(?!\/) ?(.*)$/s.exec(token.text)?.[1].trimEnd();
    const isAlone = text.slice(lines.starts[line], token.start).trim() === "";
    if (isAlone) comments.alone.set(line, comment);
    else if (comment) comments.atEnd.set(line, comment);
  }
  return comments;
}

function isSpread(item: ListItem): boolean {
  return (item.kind === "guarded" ? item.value : item).kind === "spread";
}

/** The entries and the items that a node writes. A spread is neither. */
function ownersIn(node: AnyNode): Span[] {
  switch (node.kind) {
    case "list":
      return node.items.filter((item) => !isSpread(item));
    case "listFor":
      return [node.value];
    case "entry":
    case "computedEntry":
      return [node];
    case "dictFor":
      return [{ start: node.key.start, end: node.value.end }];
    default:
      return [];
  }
}

interface Owner extends Span {
  /** How many other entries and items it is within. */
  depth: number;
}

/** All the entries and items of a module, in the order in which they start. */
function ownersOf(source: Source, meter: Meter): Owner[] {
  const spans: Span[] = [];
  // The module is parsed again, because the compiler has dropped its syntax tree by now.
  for (const node of nodesIn(parseProgram(source, meter))) {
    for (const span of ownersIn(node)) spans.push(span);
  }
  const openEnds: number[] = [];
  return spans.sort((a, b) => a.start - b.start).map(({ start, end }) => {
    while (openEnds.length > 0 && openEnds.at(-1)! <= start) openEnds.pop();
    return { start, end, depth: openEnds.push(end) - 1 };
  });
}

/** Of two that are equally deep, the later is kept, because it is nearer to the comment. */
function keepOutermost(byLine: Map<number, Owner>, line: number, owner: Owner): void {
  if (owner.depth <= (byLine.get(line)?.depth ?? Infinity)) byLine.set(line, owner);
}

function commentAbove(line: number, { alone }: LineComments): string {
  const texts: (string | undefined)[] = [];
  while (alone.has(--line)) texts.push(alone.get(line));
  const kept = texts.filter((text) => text !== undefined).reverse();
  return kept.some((text) => text !== "") ? kept.join("\n") : "";
}

/**
 * The comments of a module, by the offset at which their entry or item starts.
 *
 * - A comment above a line belongs to the first entry or item on that line, unless a blank line
 *   parts them.
 * - A comment at the end of a line belongs to the outermost one that starts there, or the last of
 *   several. On a line where none starts, such as `},`, it belongs to the one that ends there.
 * - Any other comment is left out, and so are those in the text of an environment variable.
 */
export function commentsByOwner(source: Source, meter: Meter): ReadonlyMap<number, string> {
  const { text, secret } = source;
  const found = new Map<number, string>();
  meter.chargeScan(text.length);
  if (secret || !text.includes("///")) return found;
  meter.chargeSlowScan(text.length);
  const lines = new Lines(text, meter);
  const comments = commentsIn(text, lines, meter);
  const starting = new Map<number, Owner>();
  const ending = new Map<number, Owner>();
  for (const owner of ownersOf(source, meter)) {
    const line = lines.at(owner.start);
    const above = starting.has(line) ? "" : commentAbove(line, comments);
    if (above) found.set(owner.start, above);
    keepOutermost(starting, line, owner);
    keepOutermost(ending, lines.at(owner.end - 1), owner);
  }
  for (const [line, comment] of comments.atEnd) {
    const start = (starting.get(line) ?? ending.get(line))?.start;
    if (start === undefined) continue;
    found.set(start, found.has(start) ? `${found.get(start)}\n${comment}` : comment);
  }
  return found;
}
