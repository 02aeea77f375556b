// Finds the types that names and keys get from `as schema` and `as kubernetes`. Unlike the entries
// of a dict, they are in no Ryan source, so this takes an evaluation.
import type { AnyNode, Expression, NodeOf } from "../syntax/ast.ts";
import { variableOf } from "../tools/symbols/symbols.ts";
import { Type } from "../types/type.ts";
import type { Value } from "../values/value.ts";
import { EntryFinder } from "./entry_finder.ts";
import { evaluateExpression, evaluateVariable, startEditorEvaluation } from "./evaluation.ts";
import { type Module, touches } from "./module.ts";
import type { Workspace } from "./workspace.ts";

/** The first `count` steps of a chain such as `a.b.c`. */
export function firstSteps(node: NodeOf<"postfix">, count: number): Expression {
  return count === 0 ? node.subject : { ...node, steps: node.steps.slice(0, count) };
}

/** The value of an expression, if its source leads to an import that gives types. */
export function importedValueOf(
  node: Expression,
  module: Module,
  workspace: Workspace,
): Value | undefined {
  if (!new EntryFinder(workspace).leadsToTypes({ module, node })) return undefined;
  const evaluation = startEditorEvaluation(workspace.loader);
  const variable = node.kind === "name" && variableOf(node, module.scopes);
  return variable
    ? evaluateVariable(variable, module, evaluation)
    : evaluateExpression(node, module, evaluation);
}

/** The name, the import or the access that ends with the word at an offset. */
function expressionAt(node: AnyNode, offset: number): Expression | undefined {
  if (node.kind === "name") return touches(node, offset) ? node : undefined;
  if (node.kind === "import") {
    return touches({ start: node.start, end: node.path.end }, offset) ? node : undefined;
  }
  if (node.kind !== "postfix") return undefined;
  const at = node.steps.findIndex((step) => step.kind === "field" && touches(step.key, offset));
  return at < 0 ? undefined : firstSteps(node, at + 1);
}

/** The imported type that the name, the key or the import at an offset stands for. */
export function importedTypeAt(
  module: Module,
  offset: number,
  workspace: Workspace,
): Type | undefined {
  const [node] = module.nodes.flatMap((node) => expressionAt(node, offset) ?? []);
  const value = node && importedValueOf(node, module, workspace);
  return value instanceof Type && value.shape.kind === "imported" ? value : undefined;
}
