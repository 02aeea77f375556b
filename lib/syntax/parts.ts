// The parts of bindings, patterns, types and expressions.
import type { Binding, Expression, Name, NodeOf, Pattern, TypeExpression } from "./ast.ts";

/** The one name that a binding defines, unless it destructures. */
export function nameOf(binding: Binding): Name | undefined {
  if (binding.kind !== "let") return binding.name;
  return binding.pattern.kind === "bind" ? binding.pattern.name : undefined;
}

export type BindingOrField = NodeOf<"bind" | "patternField">;

/** A pattern's fields and bound names, in the order in which they are matched. */
export function bindingsAndFieldsIn(
  pattern: Pattern,
  parts: BindingOrField[] = [],
): BindingOrField[] {
  if (pattern.kind === "bind") parts.push(pattern);
  else if (pattern.kind === "listPattern") {
    for (const item of pattern.items) bindingsAndFieldsIn(item, parts);
  } else if (pattern.kind === "dictPattern") {
    for (const field of pattern.fields) {
      parts.push(field);
      bindingsAndFieldsIn(field.pattern, parts);
    }
  }
  return parts;
}

/** The types that a type is directly made of. */
export function typesIn(type: TypeExpression): readonly TypeExpression[] {
  switch (type.kind) {
    case "listType":
    case "dictType":
      return [type.item];
    case "optionalType":
    case "whereType":
      return [type.type];
    case "tupleType":
      return type.items;
    case "unionType":
      return type.options;
    case "recordType":
      return type.fields.map((field) => field.type);
    default:
      return [];
  }
}

/** Adds each outermost `T where CONSTRAINT` of a type to `found`. */
export function findConstrained(type: TypeExpression, found: NodeOf<"whereType">[]): void {
  if (type.kind === "whereType") found.push(type);
  else for (const part of typesIn(type)) findConstrained(part, found);
}

/**
 * Where an expression stands in the definition of a type. A `part` names a type inside a list, a
 * tuple, a dict or a record, and a `constraint` follows a `where` inside one. Outside those, either
 * is `outermost`.
 */
export type Position = "outermost" | "part" | "constraint" | "spread" | "default";

/** The names and the other expressions in the definition of a type, in the order written. */
export function expressionsIn(
  type: TypeExpression,
  isInside: boolean = false,
  found: [Expression, Position][] = [],
): [Expression, Position][] {
  if (type.kind === "name" || type.kind === "postfix") {
    found.push([type, isInside ? "part" : "outermost"]);
  } else if (type.kind === "recordType") {
    for (const field of type.fields) {
      if (field.kind === "typeSpread") found.push([field.type, "spread"]);
      else {
        expressionsIn(field.type, true, found);
        if (field.fallback) found.push([field.fallback, "default"]);
      }
    }
  } else {
    for (const part of typesIn(type)) expressionsIn(part, isInside || !isTransparent(type), found);
    if (type.kind === "whereType") found.push([type.limit, isInside ? "constraint" : "outermost"]);
  }
  return found;
}

/** Whether the parts of a type describe the same value as it does, and not values inside that. */
export function isTransparent({ kind }: TypeExpression): boolean {
  return kind === "unionType" || kind === "optionalType" || kind === "whereType";
}

/** The options of a type, without its constraints. */
export function outermostOptionsOf(
  type: TypeExpression,
  options: TypeExpression[],
): TypeExpression[] {
  const { kind, start, end } = type;
  if (kind === "optionalType") options.push({ kind: "primitive", name: "null", start, end });
  if (!isTransparent(type)) options.push(type);
  else for (const part of typesIn(type)) outermostOptionsOf(part, options);
  return options;
}

/** An expression without the parentheses around it. */
export function ungrouped(node: Expression): Expression {
  while (node.kind === "group") node = node.inner;
  return node;
}
