import { Fault } from "../diagnostics/fault.ts";
import { code } from "../diagnostics/wording.ts";
import type { Name, TypeExpression } from "../syntax/ast.ts";
import { DictBuilder } from "../values/dict.ts";
import { describe } from "../values/preview.ts";
import { ITEMS } from "../values/prices.ts";
import { PRIMITIVES, type Shape, Type } from "../values/type.ts";
import { compileName, renameHelp } from "./names.ts";
import { type Frame, toCode, type Unit } from "./unit.ts";

export type TypeCode = (frame: Frame) => Type;

export function compileType(node: TypeExpression, unit: Unit): TypeCode {
  return toCode(foldType(node, unit)) as TypeCode;
}

/** A type that holds no names is built once. */
function foldType(node: TypeExpression, unit: Unit): Type | TypeCode {
  unit.nodes++;
  switch (node.kind) {
    case "primitive":
      return PRIMITIVES[node.name];
    case "name":
      return namedType(node, unit);
    case "listType":
      return compose(node, [node.item], unit, ([item]) => ({ kind: "list", item }));
    case "dictType":
      return compose(node, [node.item], unit, ([item]) => ({ kind: "dict", item }));
    case "tupleType":
      return compose(node, node.items, unit, (items) => ({ kind: "tuple", items }));
    case "unionType":
    case "optionalType":
      return compose(node, optionsOf(node, []), unit, (items) => ({ kind: "union", items }));
    case "recordType":
      return compose(node, node.fields.map(({ type }) => type), unit, (types) => {
        const fields = new DictBuilder(unit.meter);
        node.fields.forEach(({ key }, at) => fields.set(key.name, types[at]));
        const { layout, values } = fields.finish();
        return { kind: "record", layout, items: values as Type[], open: node.open };
      });
  }
}

/** Unions flatten as they are written, but not through names. */
function optionsOf(node: TypeExpression, options: TypeExpression[]): TypeExpression[] {
  if (node.kind === "unionType") {
    for (const option of node.options) optionsOf(option, options);
  } else if (node.kind === "optionalType") {
    optionsOf(node.type, options).push({
      kind: "primitive",
      name: "null",
      start: node.start,
      end: node.end,
    });
  } else if (node.kind === "primitive" && node.name === "number") {
    options.push({ ...node, name: "int" }, { ...node, name: "float" });
  } else options.push(node);
  return options;
}

function compose(
  node: TypeExpression,
  parts: TypeExpression[],
  unit: Unit,
  shapeOf: (types: Type[]) => Shape,
): Type | TypeCode {
  const folded = parts.map((part) => unit.nest(foldType, part) as Type | TypeCode);
  const build: TypeCode = (frame) => {
    try {
      unit.meter.chargeList(folded.length + ITEMS.spare);
      return new Type(shapeOf(folded.map((part) => part instanceof Type ? part : part(frame))));
    } catch (error) {
      throw unit.locate(error, node);
    }
  };
  return folded.every((part) => part instanceof Type) ? build([]) : build;
}

function namedType(name: Name, unit: Unit): TypeCode {
  const variable = toCode(compileName(name, unit));
  return (frame) => {
    const value = variable(frame);
    if (value instanceof Type) return value;
    const help = renameHelp(name, unit.scopes) ?? "name a type with `type T = …;`";
    throw new Fault("eval", `${code(name.name)} is not a type: it is ${describe(value)}`, { help })
      .at(unit.source, name);
  };
}
