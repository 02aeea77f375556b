import type { Scopes, Variable } from "../../eval/scopes/scopes.ts";
import type { AnyNode, Binding } from "../../syntax/ast.ts";
import { nodesIn } from "../../syntax/walk.ts";
import { bindingOf } from "./symbols.ts";

function variableUsedBy(node: AnyNode, { references, clauses }: Scopes): Variable | undefined {
  if (node.kind === "name") return references.get(node)?.variable;
  return node.kind === "clause" ? clauses.get(node)!.previous?.variable : undefined;
}

/**
 * The bindings that `roots` depend on, directly or not, in the order of the source. The result is
 * `undefined` if they depend on a parameter or a loop's variable, which has no single value.
 */
export function bindingsNeededBy(roots: readonly AnyNode[], scopes: Scopes): Binding[] | undefined {
  const needed = new Set<Binding>();
  const searched = new Set(roots);
  for (const root of searched) {
    for (const node of nodesIn(root)) {
      const variable = variableUsedBy(node, scopes);
      if (!variable || (root.start <= variable.name.start && variable.name.end <= root.end)) {
        continue;
      }
      const binding = bindingOf(variable);
      if (!binding) return undefined;
      needed.add(binding);
      searched.add(binding);
    }
  }
  return [...needed].sort((a, b) => a.start - b.start);
}
