import type { Scopes, Variable } from "../../eval/scopes/scopes.ts";
import type { Binding, Name, NodeOf } from "../../syntax/ast.ts";

/** The clause whose function name `variable` is. For a parameter of a clause, there is none. */
export function clauseOf(variable: Variable | undefined): NodeOf<"clause"> | undefined {
  const owner = variable?.owner;
  return owner?.kind === "clause" && owner.name === variable!.name ? owner : undefined;
}

/** The binding that gives a variable its value. A parameter and a loop's variable have none. */
export function bindingOf(variable: Variable): Binding | undefined {
  const { owner } = variable;
  return owner?.kind === "let" || owner?.kind === "alias" ? owner : clauseOf(variable);
}

/** The variable that a name declares or uses. */
export function variableOf(name: Name, scopes: Scopes): Variable | undefined {
  return scopes.declarations.get(name) ?? scopes.references.get(name)?.variable;
}

/**
 * For each name in a module, declared or used, where its symbol is first declared. The clauses of
 * one function are one symbol.
 */
export function symbolsOf(scopes: Scopes): Map<Name, Name> {
  const symbols = new Map<Name, Name>();
  for (const [name, variable] of scopes.declarations) {
    const clause = clauseOf(variable);
    const previous = clause && scopes.clauses.get(clause)!.previous;
    symbols.set(name, previous ? symbols.get(previous.variable.name)! : name);
  }
  for (const [name, { variable }] of scopes.references) {
    symbols.set(name, symbols.get(variable.name)!);
  }
  return symbols;
}
