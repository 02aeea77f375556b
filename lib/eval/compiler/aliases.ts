// Compiles `type` bindings, which may use their own name and have defaults.
import type { NodeOf, TypeExpression, TypeName } from "../../syntax/ast.ts";
import { expressionsIn, outermostOptionsOf, typesIn } from "../../syntax/parts.ts";
import { type ShapeOf, Type } from "../../types/type.ts";
import { KINDS } from "../../values/kinds.ts";
import { BYTES } from "../../values/prices.ts";
import { testDefault, type WrittenDefault } from "./type_defaults.ts";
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
    : compileOwnName(binding, alias, unit);
  return (frame) => {
    const reference = referenceIn && (frame[slot] = referenceIn(frame));
    const defaults: WrittenDefault[] = [];
    const { shape, kinds, hasDefaults } = define(frame, defaults);
    unit.meter.allocate(BYTES.container);
    const type = new Type(
      containsItself ? { ...shape, containsItself } : shape,
      kinds,
      alias,
      hasDefaults,
    );
    frame[slot] = type;
    if (reference) (reference.shape as ShapeOf<"recursive">).target = type;
    for (const written of defaults) testDefault(written, containsItself === true, unit);
  };
}

/**
 * Compiles what a type's name stands for while it is being defined. The types around the name need
 * to know its kinds at once, and whether it has defaults. Both can be read off beforehand, from the
 * definition and the other types that it names.
 */
function compileOwnName(binding: NodeOf<"alias">, alias: Type["alias"], unit: Unit): TypeCode {
  const options = outermostOptionsOf(binding.type, []).map((option): (frame: Frame) => number => {
    if (option.kind === "listType" || option.kind === "tupleType") return () => KINDS.list;
    if (option.kind === "dictType" || option.kind === "recordType") return () => KINDS.dict;
    const type = compileType(option, unit);
    return (frame) => type(frame).kinds;
  });
  const hasOwnDefaults = expressionsIn(binding.type).some(([, position]) => position === "default");
  const named = namesIn(binding.type, [])
    .filter((name) =>
      name.kind !== "name" || unit.scopes.references.get(name)?.variable.owner !== binding
    )
    .map((name) => compileType(name, unit));
  return (frame) => {
    const hasDefaults = hasOwnDefaults || named.some((type) => type(frame).hasDefaults);
    const kinds = options.reduce((all, kindsIn) => all | kindsIn(frame), 0);
    return new Type(
      { kind: "recursive", name: alias?.name ?? "…", target: undefined },
      kinds,
      alias,
      hasDefaults,
    );
  };
}

function namesIn(type: TypeExpression, names: TypeName[]): TypeName[] {
  if (type.kind === "name" || type.kind === "postfix") names.push(type);
  for (const part of typesIn(type)) namesIn(part, names);
  return names;
}
