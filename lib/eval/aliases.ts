// Compiles `type` bindings, which may use their own name.
import type { NodeOf, TypeExpression } from "../syntax/ast.ts";
import { isTransparent, typesIn } from "../syntax/parts.ts";
import { KINDS, type ShapeOf, Type } from "../types/type.ts";
import { BYTES } from "../values/prices.ts";
import { compileType, type TypeCode } from "./types.ts";
import type { Frame, Unit } from "./unit.ts";

export function compileAlias(binding: NodeOf<"alias">, unit: Unit): (frame: Frame) => void {
  const { slot } = unit.scopes.declarations.get(binding.name)!;
  const containsItself = unit.scopes.recursive.get(binding);
  const define = compileType(binding.type, unit);
  // The name of a type from a variable is dropped, so that no message can quote it.
  const alias = unit.source.secret
    ? undefined
    : { name: binding.name.name, place: unit.placeOf(binding) };
  const referenceIn = containsItself === undefined
    ? undefined
    : compileOwnName(binding.type, alias, unit);
  return (frame) => {
    const reference = referenceIn && (frame[slot] = referenceIn(frame));
    const { shape, kinds } = define(frame);
    unit.meter.allocate(BYTES.container);
    const type = new Type(containsItself ? { ...shape, containsItself } : shape, kinds, alias);
    frame[slot] = type;
    if (reference) (reference.shape as ShapeOf<"recursive">).target = type;
  };
}

/**
 * Compiles what a type's name stands for while it is being defined. The types around the name need
 * its kinds at once. The name is never an outermost option, so those can be read off beforehand.
 */
function compileOwnName(definition: TypeExpression, alias: Type["alias"], unit: Unit): TypeCode {
  const options = outermostOptionsOf(definition, []).map((option): (frame: Frame) => number => {
    if (option.kind === "listType" || option.kind === "tupleType") return () => KINDS.list;
    if (option.kind === "dictType" || option.kind === "recordType") return () => KINDS.dict;
    const type = compileType(option, unit);
    return (frame) => type(frame).kinds;
  });
  return (frame) => {
    const kinds = options.reduce((all, kindsIn) => all | kindsIn(frame), 0);
    return new Type(
      { kind: "recursive", name: alias?.name ?? "…", target: undefined },
      kinds,
      alias,
    );
  };
}

function outermostOptionsOf(type: TypeExpression, options: TypeExpression[]): TypeExpression[] {
  const { kind, start, end } = type;
  if (kind === "optionalType") options.push({ kind: "primitive", name: "null", start, end });
  if (!isTransparent(type)) options.push(type);
  else for (const part of typesIn(type)) outermostOptionsOf(part, options);
  return options;
}
