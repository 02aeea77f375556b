// Compiles type expressions into code that builds a `Type`.
import { Fault } from "../../diagnostics/fault.ts";
import { code } from "../../diagnostics/wording.ts";
import type { Regex } from "../../regex/regex.ts";
import type {
  Literal,
  NodeOf,
  Pattern,
  TypeExpression,
  TypeName,
  TypeSpread,
} from "../../syntax/ast.ts";
import { Bounds } from "../../types/bounds.ts";
import {
  type Default,
  type Field,
  PRIMITIVE_TYPES,
  type Shape,
  type ShapeOf,
  Type,
} from "../../types/type.ts";
import { Dict, DictBuilder } from "../../values/dict.ts";
import { KINDS } from "../../values/kinds.ts";
import { describe, preview } from "../../values/preview.ts";
import { BYTES, ITEMS, STEPS } from "../../values/prices.ts";
import { Callable } from "../../values/value.ts";
import { leadingZero } from "../mistakes/likely_mistakes.ts";
import { regexUseInBounds } from "../mistakes/regex_mistakes.ts";
import { valueOfLiteral } from "./literals.ts";
import { compileName, compileSlot, renameHelp } from "./names.ts";
import { compileTypeDefault, type WrittenDefault } from "./type_defaults.ts";
import { type Frame, toCode, type Unit } from "./unit.ts";

/** Only the type of a `type` binding has defaults. It adds each to `written`, to be tested later. */
export type TypeCode = (frame: Frame, written?: WrittenDefault[]) => Type;

export function compileType(node: TypeExpression, unit: Unit): TypeCode {
  return toCode(foldType(node, unit)) as TypeCode;
}

/** A type that holds no names is built once. */
function foldType(node: TypeExpression, unit: Unit): Type | TypeCode {
  unit.nodes++;
  switch (node.kind) {
    case "primitive":
      return PRIMITIVE_TYPES[node.name];
    case "text":
    case "int":
    case "float":
    case "constant":
      return literalType(node, unit);
    case "name":
    case "postfix":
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
    case "whereType": {
      const hoisted = unit.scopes.hoisted.get(node);
      return hoisted
        ? compileSlot(hoisted.slot, hoisted.hops, unit) as TypeCode
        : constrainedType(node, unit);
    }
    case "recordType":
      return recordType(node, unit);
  }
}

function recordType(node: NodeOf<"recordType">, unit: Unit): Type | TypeCode {
  const parts = node.fields.map(({ type }) => type);
  if (!node.fields.some((field) => "fallback" in field)) {
    return compose(node, parts, unit, (types) => recordOf(node, types, [], unit));
  }
  const codes = node.fields.map((field) => ({
    type: toCode(unit.nest(foldType, field.type)) as TypeCode,
    fallback: "fallback" in field ? compileTypeDefault(field, unit) : undefined,
  }));
  return (frame, written) => {
    try {
      unit.meter.chargeList(codes.length + ITEMS.spare);
      const defaults: (Default | undefined)[] = [];
      const types = codes.map((code) => {
        const type = code.type(frame, written);
        defaults.push(code.fallback?.(frame, type, written!));
        return type;
      });
      return new Type(recordOf(node, types, defaults, unit));
    } catch (error) {
      throw unit.locate(error, node);
    }
  };
}

function constrainedType(node: NodeOf<"whereType">, unit: Unit): TypeCode {
  const { meter, runtime, source } = unit;
  const baseOf = toCode(unit.nest(foldType, node.type)) as TypeCode;
  unit.tracer?.constraint(node.limit, unit);
  const use = regexUseInBounds(node.limit, source, unit.scopes);
  const constraintOf = toCode(unit.withNotice(use.pattern, unit.fold(node.limit)));
  const place = unit.placeOf(node.limit);
  function compileRegex(pattern: string): Regex {
    const regex = runtime.regex(pattern);
    if (regex.notice && !use.isSettled) runtime.notices.report(regex.notice, place);
    return regex;
  }
  return (frame, written) => {
    const [base, constraint] = [baseOf(frame, written), constraintOf(frame)];
    try {
      meter.allocate(BYTES.constrainedType);
      if (constraint instanceof Callable) {
        return new Type({ kind: "constrained", base, constraint, place });
      }
      if (!(constraint instanceof Dict)) {
        const help = "write `int where {min: 1}`, or `int where (\\n -> n > 0)`";
        const message = `\`where\` takes a dict of bounds or a function, got ${
          describe(constraint)
        }`;
        throw new Fault("eval", message, { help, culprit: constraint });
      }
      meter.spend(STEPS.bounds);
      return new Type({
        kind: "constrained",
        base,
        constraint: new Bounds(constraint, base, compileRegex),
        place,
      });
    } catch (error) {
      throw unit.locate(error, node.limit);
    }
  };
}

/** Evaluates each `T where CONSTRAINT` of a pattern, which must come before any match. */
export function compileConstraints(
  pattern: Pattern,
  unit: Unit,
): ((frame: Frame) => void) | undefined {
  const constraints = unit.scopes.constraints.get(pattern)?.map((node) =>
    [unit.scopes.hoisted.get(node)!.slot, constrainedType(node, unit)] as const
  );
  return constraints && ((frame) => {
    for (const [slot, type] of constraints) frame[slot] = type(frame);
  });
}

function literalType(node: Literal, unit: Unit): Type {
  const notice = node.kind === "int" && leadingZero(node, unit.source);
  if (notice) unit.report(notice);
  return new Type({ kind: "literal", value: valueOfLiteral(node) as ShapeOf<"literal">["value"] });
}

/**
 * The shape of a record type. A repeated key takes its last type and keeps its first position.
 * `types` has the type of each of the node's fields, and `defaults` its default.
 */
function recordOf(
  node: NodeOf<"recordType">,
  types: Type[],
  defaults: (Default | undefined)[],
  unit: Unit,
): Shape {
  const { meter, source } = unit;
  const written: Field[] = [];
  const positions = new DictBuilder(meter);
  const add = (key: string, field: Field): void => void positions.set(key, written.push(field) - 1);
  node.fields.forEach((field, at) => {
    if (field.kind === "typeSpread") {
      const { layout, fields } = spreadRecord(types[at], field, unit);
      return fields.forEach((inherited, at) => add(layout.keys[at], inherited));
    }
    const place = { source, start: field.start, end: field.key.end };
    const isOptional = field.optional ?? defaults[at] !== undefined;
    add(field.key.name, { type: types[at], isOptional, default: defaults[at], place });
  });
  const { layout, values } = positions.finish();
  return {
    kind: "record",
    layout,
    fields: values.map((at) => written[at as number]),
    open: node.open,
    place: unit.placeOf(node),
  };
}

function spreadRecord(type: Type, { type: name }: TypeSpread, unit: Unit): ShapeOf<"record"> {
  if (type.shape.kind === "record") return type.shape;
  const help = type.shape.kind === "constrained" && type.kinds === KINDS.dict
    ? "a `where` would be lost; name the record without it, and spread that"
    : type.shape.kind === "imported"
    ? "an imported type is no record, even if it lists keys; to demand more, add a `where`"
    : undefined;
  const message = `only a record type can be spread, and ${code(unit.textOf(name))} is ${
    preview(type)
  }`;
  throw new Fault("eval", message, { help, culprit: type }).at(unit.source, name);
}

/**
 * Lists the options of a union, flattening the unions that are written inside it. A named union
 * stays whole, so that messages can use its name.
 */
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
  const build: TypeCode = (frame, written) => {
    try {
      unit.meter.chargeList(folded.length + ITEMS.spare);
      return new Type(
        shapeOf(folded.map((part) => part instanceof Type ? part : part(frame, written))),
      );
    } catch (error) {
      throw unit.locate(error, node);
    }
  };
  return folded.every((part) => part instanceof Type) ? build([]) : build;
}

function namedType(name: TypeName, unit: Unit): TypeCode {
  const compute = toCode(
    name.kind === "name" && !unit.tracer ? compileName(name, unit) : unit.fold(name),
  );
  return (frame) => {
    const value = compute(frame);
    if (value instanceof Type) return value;
    const help = (name.kind === "name" && renameHelp(name, unit.scopes)) ||
      "name a type with `type T = …;`";
    throw new Fault("eval", `${code(unit.textOf(name))} is not a type: it is ${describe(value)}`, {
      help,
      culprit: value,
    })
      .at(unit.source, name);
  };
}
