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

/** Visits the nodes in the order of `nodesIn`, each with its parent. */
export function forEachNode(
  root: AnyNode,
  visit: (node: AnyNode, parent: AnyNode | undefined) => void,
): void {
  const [pending, parents]: [object[], (AnyNode | undefined)[]] = [[root], [undefined]];
  while (pending.length > 0) {
    const [next, parent] = [pending.pop()!, parents.pop()];
    const isList = Array.isArray(next);
    if (!isList) visit(next as AnyNode, parent);
    const parts: unknown[] = isList ? next : Object.values(next);
    for (let at = parts.length - 1; at >= 0; at--) {
      const part = parts[at];
      if (typeof part !== "object" || part === null) continue;
      pending.push(part);
      parents.push(isList ? parent : next as AnyNode);
    }
  }
}
