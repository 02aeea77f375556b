// Gives each kind of expression to the code that knows its fact.
import { valueOfLiteral } from "../eval/compiler/literals.ts";
import type { Binding, Block, Expression, Name, NodeOf } from "../syntax/ast.ts";
import { PRIMITIVE_TYPES } from "../types/type.ts";
import { KINDS } from "../values/kinds.ts";
import { applyFact, pipelineFact, postfixFact } from "./calls.ts";
import { comprehensionFact, writtenDictFact, writtenListFact } from "./collections.ts";
import { conditionalFact, logicFact, notFact } from "./conditions.ts";
import { type Fact, join, NULL, type Scalar, UNKNOWN } from "./facts.ts";
import { closureOf } from "./functions.ts";
import { firstNonNullFact, negationFact, operationFact, templateFact } from "./operations.ts";
import { match, patternTypeOf } from "./patterns.ts";
import { bindAlias } from "./type_expressions.ts";
import type { Walker } from "./walker.ts";

/** A bool remembers the facts that it has read, for the guards that use it, but no more than this. */
const MAX_KEPT_READS = 32;

function nameFact(name: Name, walker: Walker): Fact {
  const { guards, reads, module: { scopes } } = walker;
  const cell = walker.cellNamed(name);
  if (!cell) {
    const isGlobal = !scopes.references.has(name) && !scopes.unknown.has(name);
    return isGlobal && walker.context.isBuiltin(name.name)
      ? { kind: "builtin", name: name.name }
      : UNKNOWN;
  }
  const fact = guards.narrows(cell) && guards.narrowedAt({ cell, steps: [] }) || cell.fact;
  reads?.push(fact, ...cell.reads ?? []);
  return fact;
}

function visitBinding(binding: Binding, walker: Walker): void {
  if (binding.kind === "alias") return bindAlias(binding, walker);
  if (binding.kind === "clause") return walker.declare(binding.name, closureOf(binding, walker));
  const [part, reads] = walker.reading(() => walker.partOf(binding.value));
  const { fact } = part;
  const isTest = fact.kind === "typed" && fact.type.kinds === KINDS.bool;
  const kept = isTest && reads.length <= MAX_KEPT_READS ? reads : undefined;
  const type = patternTypeOf(binding.pattern, walker);
  walker.record(binding, { kind: "type", type });
  match(type, part, walker, kept);
}

function blockFact({ bindings, result }: Block, walker: Walker): Fact {
  for (const binding of bindings) walker.attempt(() => visitBinding(binding, walker), undefined);
  return result ? walker.factOf(result) : NULL;
}

/** The default counts even if the module is there, since it may not be where the program runs. */
function importFact(node: NodeOf<"import">, walker: Walker): Fact {
  const { fallback } = node;
  const fact = walker.context.imports.factOf(node, walker.module.source);
  return fallback ? join([fact, walker.branch(() => walker.factOf(fallback))]) : fact;
}

function operatorsFact(node: NodeOf<"operation">, walker: Walker): Fact {
  const { operator } = node.rest[0];
  if (operator === "|>") return pipelineFact(node, walker);
  if (operator === "and" || operator === "or") return logicFact(node, walker);
  return operator === "?" ? firstNonNullFact(node, walker) : operationFact(node, walker);
}

export function visit(node: Expression | Block, walker: Walker): Fact {
  switch (node.kind) {
    case "text":
    case "int":
    case "float":
    case "constant":
      return {
        kind: "constant",
        value: valueOfLiteral(node) as Scalar,
        place: walker.placeOf(node),
      };
    case "name":
      return nameFact(node, walker);
    case "dict":
      return writtenDictFact(node, walker);
    case "list":
      return writtenListFact(node, walker);
    case "listFor":
    case "dictFor":
      return comprehensionFact(node, walker);
    case "operation":
      return operatorsFact(node, walker);
    case "postfix":
      return postfixFact(node, walker);
    case "apply":
      return applyFact(node, walker);
    case "template":
      return templateFact(node, walker);
    case "group":
      return walker.factOf(node.inner);
    case "block":
      return blockFact(node, walker);
    case "blockGroup":
      return walker.factOf(node.block);
    case "lambda":
      return closureOf(node, walker);
    case "if":
      return conditionalFact(node, walker);
    case "not":
      return notFact(node, walker);
    case "negate":
      return negationFact(node, walker);
    case "import":
      return importFact(node, walker);
    case "primitive":
      return { kind: "type", type: PRIMITIVE_TYPES[node.name] };
  }
}
