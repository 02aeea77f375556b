// Finds where an expression sits within the lists and dicts that are written around it.
import { isPlainItem } from "../../eval/compiler/collections.ts";
import type { AnyNode } from "../../syntax/ast.ts";
import type { Module } from "./module.ts";

/** One step into a list or a dict, as it is written. */
export interface PathSegment {
  collection: AnyNode;
  /** The key or the index, unless that is computed. */
  step: string | number | undefined;
}

/** Whether the value of `child` is, or is merged into, the value of its `parent`. */
function flowsInto(parent: AnyNode, child: AnyNode, module: Module): boolean {
  switch (parent.kind) {
    case "group":
    case "blockGroup":
    case "spread":
    case "if":
      return true;
    case "block":
    case "arm":
      return parent.result === child;
    case "guarded":
      return parent.value === child;
    case "operation":
      return /^[+?]$/.test(parent.rest[0].operator);
    case "operand":
      return /^[+?]$/.test(parent.operator);
    case "import":
      return parent.fallback === child;
    case "apply":
      return parent.argument === child && /^merge(_patch)?$/.test(module.textOf(parent.callee));
    case "list":
    case "dict": {
      const item = child.kind === "guarded" ? child.value : child;
      const call = module.parentOf(parent);
      return item.kind === "spread" ||
        (parent.kind === "list" && call?.kind === "apply" && flowsInto(call, parent, module));
    }
    default:
      return false;
  }
}

/** The outermost expression whose value is that of `node`, or is merged from it and others. */
export function mergeAround(node: AnyNode, module: Module): AnyNode {
  for (let parent; (parent = module.parentOf(node)) && flowsInto(parent, node, module);) {
    node = parent;
  }
  return node;
}

function segmentOf(parent: AnyNode, child: AnyNode, module: Module): PathSegment | undefined {
  if (parent.kind === "list") {
    const at = parent.items.findIndex((item) => item === child);
    return {
      collection: parent,
      step: parent.items.slice(0, at).every(isPlainItem) ? at : undefined,
    };
  }
  if (!("value" in parent) || parent.value !== child) return undefined;
  if (parent.kind === "listFor" || parent.kind === "dictFor") {
    return { collection: parent, step: undefined };
  }
  if (parent.kind !== "entry" && parent.kind !== "computedEntry") return undefined;
  const step = parent.kind === "entry" ? parent.key.name : undefined;
  return { collection: module.parentOf(parent)!, step };
}

/**
 * Finds `root`, the outermost expression whose value contains the value of `node`, and the path
 * that leads from `root` down to `node`.
 */
export function valuePathOf(
  node: AnyNode,
  module: Module,
): { root: AnyNode; segments: PathSegment[] } {
  const segments: PathSegment[] = [];
  for (let parent; (parent = module.parentOf(node));) {
    if (flowsInto(parent, node, module)) node = parent;
    else {
      const segment = segmentOf(parent, node, module);
      if (!segment) break;
      segments.unshift(segment);
      node = segment.collection;
    }
  }
  return { root: node, segments };
}
