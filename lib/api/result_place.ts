import { type Fault, type Path, toFault, WHOLE_MODULE } from "../diagnostics/fault.ts";
import type { Source, Span } from "../diagnostics/source.ts";
import { isPlainItem } from "../eval/collections.ts";
import type { Expression } from "../syntax/ast.ts";
import { parseProgram } from "../syntax/parse.ts";
import { DEFAULT_LIMITS, Meter } from "../values/meter.ts";

/** Finding the place means parsing again, which is not worth more than this. */
const SEARCH_LIMITS = { ...DEFAULT_LIMITS, memory: 2 ** 27 };

/** The expression that gives `step` of a collection, where the program spells it out. */
function partAt(node: Expression, step: string | number): Expression | undefined {
  switch (node.kind) {
    case "group":
      return partAt(node.inner, step);
    case "blockGroup":
      return partAt(node.block.result!, step);
    case "listFor":
    case "dictFor":
      return node.value;
    case "list":
      if (typeof step !== "number" || !node.items.every(isPlainItem)) {
        return undefined;
      }
      return node.items[step] as Expression | undefined;
    case "dict": {
      const last = node.entries.findLast((entry) =>
        entry.kind !== "entry" || entry.key.name === step
      );
      return last?.kind === "entry" ? last.value : undefined;
    }
  }
}

export function spanAt(source: Source, path: Path): Span {
  let node: Expression | null;
  try {
    node = parseProgram(source, new Meter(SEARCH_LIMITS)).result;
  } catch {
    return WHOLE_MODULE;
  }
  for (let at = 0, part; node && at < path.length && (part = partAt(node, path[at])); at++) {
    node = part;
  }
  return node ?? WHOLE_MODULE;
}

/** Places a fault about a program's result as near as the source shows the part at fault. */
export function resultFault(error: unknown, source: Source): Fault {
  const fault = toFault(error);
  return fault.place ? fault : fault.at(source, spanAt(source, fault.path ?? []));
}
