// Decides when a bracket hugs: it opens on the line of the code before it, and only its contents
// are indented, as in `merge [base, {`. Each decision depends on something in the source that the
// layout without hugging never produces, so a file in that layout stays as it is.
import type { Expression, ListItem, NodeOf, Span } from "../../syntax/ast.ts";
import type { Cursor } from "./cursor.ts";
import { WIDTH } from "./renderer.ts";

/**
 * The most characters that may come before a hugged bracket, not counting white space and commas.
 */
const MAX_BEFORE_HUG = 50;

/**
 * Whether a node is a list, a dict or a text block, which can open on one line and close on
 * another.
 */
export function isCollection(node: ListItem, cursor: Cursor): boolean {
  return /^(list|dict)(For)?$/.test(node.kind) || cursor.isTextBlock(node);
}

/**
 * The collection that a node is, or that a call ends with. It is the best place to break the line.
 */
export function lastCollection(node: ListItem, cursor: Cursor): Expression | undefined {
  if (node.kind === "apply") return lastCollection(node.argument, cursor);
  return isCollection(node, cursor) ? node as Expression : undefined;
}

function isShort(span: Span, cursor: Cursor): boolean {
  const written = cursor.textOf(span);
  const counted = /[^\s,]/gu;
  let size = 0;
  while (size <= MAX_BEFORE_HUG && counted.test(written)) size++;
  cursor.meter.chargeScan(counted.lastIndex || written.length);
  return size <= MAX_BEFORE_HUG;
}

function isShortCode(span: Span, cursor: Cursor): boolean {
  return isShort(span, cursor) && !cursor.textOf(span).includes("//");
}

/**
 * For a function's argument such as `[base, {…}]`, the collection at its end, if that should hug.
 */
export function huggedItem(list: Expression, cursor: Cursor): Expression | undefined {
  const last = list.kind === "list" && !cursor.breaksAfterOpener(list)
    ? list.items.at(-1)
    : undefined;
  const inner = last && lastCollection(last.kind === "lambda" ? last.body : last, cursor);
  if (!inner || /^list/.test(inner.kind)) return undefined;
  if (inner.kind === "dict" && inner.entries.length === 0) return undefined;
  const isTight = isShortCode({ start: list.start, end: inner.start }, cursor) &&
    isShortCode({ start: inner.end, end: list.end }, cursor);
  return isTight ? inner : undefined;
}

/**
 * The collection that a branch of an `if` ends with, if it should hug: it opens on the line of
 * `then` or `else`, and cannot close there.
 */
export function huggedBranch(branch: Expression, cursor: Cursor): Expression | undefined {
  const outer = lastCollection(branch, cursor);
  if (!outer || cursor.startsLine(branch)) return undefined;
  const inner = (outer !== branch && huggedItem(outer, cursor)) || outer;
  const lead = { start: branch.start, end: inner.start };
  if (!isShortCode(lead, cursor) || !cursor.isOneLine(lead)) return undefined;
  const overflows = !isShort(inner, cursor) &&
    (!cursor.isOneLine(inner) || cursor.columnOf(inner.end) > WIDTH);
  return cursor.isTextBlock(inner) || cursor.breaksAfterOpener(inner) || overflows
    ? inner
    : undefined;
}

/** Whether a conditional stays on the line where it starts, as far as its first hugged bracket. */
export function startsWithHug(node: NodeOf<"if">, cursor: Cursor): boolean {
  const hugged = huggedBranch(node.arms[0].result, cursor) ?? huggedBranch(node.otherwise, cursor);
  return node.arms.length === 1 && hugged !== undefined &&
    isShortCode({ start: node.start, end: hugged.start }, cursor);
}
