// Traverses a syntax tree without knowing the kinds of its nodes.
import type { AnyNode } from "./ast.ts";

/** A node and all nodes below it, each before its own children. */
export function* nodesIn(root: AnyNode): Generator<AnyNode> {
  const pending: unknown[] = [root];
  while (pending.length > 0) {
    const next = pending.pop();
    if (typeof next !== "object" || next === null) continue;
    if (!Array.isArray(next)) yield next as AnyNode;
    for (const part of Object.values(next).reverse()) pending.push(part);
  }
}

export function childrenOf(node: AnyNode): AnyNode[] {
  return Object.values(node).flat().filter((part) => typeof part === "object" && part !== null);
}
