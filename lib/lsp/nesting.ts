import { isPlainItem } from "../eval/collections.ts";
import type { AnyNode } from "../syntax/ast.ts";
import type { Module } from "./module.ts";

/** One step into a list or a dict, as it is written. */
export interface Nest {
  collection: AnyNode;
  /** The key or the index, unless that is computed. */
  step: string | number | undefined;
}

/** Whether the value of `child` is, or is merged into, the value of its `parent`. */
function passesOn(parent: AnyNode, child: AnyNode, module: Module): boolean {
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
        (parent.kind === "list" && call?.kind === "apply" && passesOn(call, parent, module));
    }
    default:
      return false;
  }
}

function nestOf(parent: AnyNode, child: AnyNode, module: Module): Nest | undefined {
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

/** The widest expression whose value holds that of `node`, and the way from it to `node`. */
export function nestingOf(node: AnyNode, module: Module): { root: AnyNode; nests: Nest[] } {
  const nests: Nest[] = [];
  for (let parent; (parent = module.parentOf(node));) {
    if (passesOn(parent, node, module)) node = parent;
    else {
      const nest = nestOf(parent, node, module);
      if (!nest) break;
      nests.unshift(nest);
      node = nest.collection;
    }
  }
  return { root: node, nests };
}
