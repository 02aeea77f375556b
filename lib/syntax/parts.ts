// The parts of bindings, patterns and types.
import type { Binding, Name, NodeOf, Pattern, TypeExpression } from "./ast.ts";

/** The one name that a binding defines, unless it destructures. */
export function nameOf(binding: Binding): Name | undefined {
  if (binding.kind !== "let") return binding.name;
  return binding.pattern.kind === "bind" ? binding.pattern.name : undefined;
}

export type Part = NodeOf<"bind" | "patternField">;

/** A pattern's fields and bound names, in the order in which they are matched. */
export function partsOf(pattern: Pattern, parts: Part[] = []): Part[] {
  if (pattern.kind === "bind") parts.push(pattern);
  else if (pattern.kind === "listPattern") {
    for (const item of pattern.items) partsOf(item, parts);
  } else if (pattern.kind === "dictPattern") {
    for (const field of pattern.fields) {
      parts.push(field);
      partsOf(field.pattern, parts);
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
