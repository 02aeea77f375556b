// Where a bracket stays on the line of what leads to it. Each choice here follows something in the
// source that the plain layout never writes, so a file in the plain layout stays as it is.
import type { Expression, ListItem, NodeOf, Span } from "../../syntax/ast.ts";
import type { Cursor } from "./cursor.ts";
import { WIDTH } from "./typesetter.ts";

/** In characters that are neither white space nor commas: what may lead to a hugged bracket. */
const SHORT = 50;

/** Whether it opens on one line and can close on a later one. */
export function isCollection(node: ListItem, cursor: Cursor): boolean {
  return /^(list|dict)(For)?$/.test(node.kind) || cursor.isTextBlock(node);
}

/** The brackets that it ends in, where it breaks best. */
export function lastCollection(node: ListItem, cursor: Cursor): Expression | undefined {
  if (node.kind === "apply") return lastCollection(node.argument, cursor);
  return isCollection(node, cursor) ? node as Expression : undefined;
}

function isShort(span: Span, cursor: Cursor): boolean {
  const typed = cursor.typed(span);
  const counted = /[^\s,]/gu;
  let size = 0;
  while (size <= SHORT && counted.test(typed)) size++;
  cursor.meter.chargeScan(counted.lastIndex || typed.length);
  return size <= SHORT;
}

function isShortCode(span: Span, cursor: Cursor): boolean {
  return isShort(span, cursor) && !cursor.typed(span).includes("//");
}

/** The last item of `[base, {…}]`, as a function's argument, if it should hug the list. */
export function huggedItem(list: Expression, cursor: Cursor): Expression | undefined {
  const last = list.kind === "list" && !cursor.startsOpen(list) ? list.items.at(-1) : undefined;
  const inner = last && lastCollection(last.kind === "lambda" ? last.body : last, cursor);
  if (!inner || /^list/.test(inner.kind)) return undefined;
  if (inner.kind === "dict" && inner.entries.length === 0) return undefined;
  const isTight = isShortCode({ start: list.start, end: inner.start }, cursor) &&
    isShortCode({ start: inner.end, end: list.end }, cursor);
  return isTight ? inner : undefined;
}

/** The brackets of a branch, if they open on the line of its keyword and cannot close there. */
export function huggedBranch(branch: Expression, cursor: Cursor): Expression | undefined {
  const outer = lastCollection(branch, cursor);
  if (!outer || cursor.startsLine(branch)) return undefined;
  const inner = (outer !== branch && huggedItem(outer, cursor)) || outer;
  const lead = { start: branch.start, end: inner.start };
  if (!isShortCode(lead, cursor) || !cursor.isOneLine(lead)) return undefined;
  const overflows = !isShort(inner, cursor) &&
    (!cursor.isOneLine(inner) || cursor.columnOf(inner.end) > WIDTH);
  return cursor.isTextBlock(inner) || cursor.startsOpen(inner) || overflows ? inner : undefined;
}

/** Whether a conditional can go up to its first hugged bracket on the line where it starts. */
export function startsWithHug(node: NodeOf<"if">, cursor: Cursor): boolean {
  const hugged = huggedBranch(node.arms[0].result, cursor) ?? huggedBranch(node.otherwise, cursor);
  return node.arms.length === 1 && hugged !== undefined &&
    isShortCode({ start: node.start, end: hugged.start }, cursor);
}
