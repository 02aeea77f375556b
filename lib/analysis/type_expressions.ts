// Builds the types that a program writes. Where a part of one is not known, the result holds more
// values than the program's type does, and never fewer.
import { typeQuote } from "../diagnostics/quotes.ts";
import { clip, code, quoted } from "../diagnostics/wording.ts";
import { valueOfLiteral } from "../eval/compiler/literals.ts";
import type { Literal, NodeOf, TypeExpression, TypeName } from "../syntax/ast.ts";
import { outermostOptionsOf } from "../syntax/parts.ts";
import { Bounds } from "../types/bounds.ts";
import { type Field, PRIMITIVE_TYPES, type ShapeOf, Type } from "../types/type.ts";
import { Dict, DictBuilder } from "../values/dict.ts";
import { KINDS } from "../values/kinds.ts";
import { constantOf } from "./constants.ts";
import type { PlacedFact } from "./facts.ts";
import { soleOption } from "./options.ts";
import { partlyKnown, unknownType } from "./pattern_type.ts";
import { expectKinds, expectType } from "./reporting.ts";
import type { Walker } from "./walker.ts";

/** A default, which is tested once the type that it stands in is complete. */
interface WrittenDefault {
  key: string;
  part: PlacedFact;
  type: Type;
}

export function literalType(node: Literal): Type {
  const value = valueOfLiteral(node) as ShapeOf<"literal">["value"];
  return value === null ? PRIMITIVE_TYPES.null : new Type({ kind: "literal", value });
}

function nameFor(node: TypeExpression, walker: Walker): string {
  return clip(walker.textOf({ start: node.start, end: Math.min(node.end, node.start + 100) }));
}

function namedType(node: TypeName, walker: Walker): Type {
  const part = walker.partOf(node);
  const name = nameFor(node, walker);
  expectKinds(part, KINDS.type, walker, (got) => `${code(name)} is not a type: it is ${got}`);
  const option = walker.attempt(() => soleOption(part.fact, walker.meter), undefined);
  if (option?.kind === "type") return option.type;
  const cell = node.kind === "name" && walker.cellNamed(node);
  return cell
    ? cell.unknownType ??= unknownType(name, part.place!)
    : unknownType(name, part.place!);
}

/**
 * The type `base where …`. Bounds are tested after a value's defaults are filled in, and those may
 * be unknown. So the constraint counts as unknown if `base` has defaults.
 */
function constrainedType(node: NodeOf<"whereType">, base: Type, walker: Walker): Type {
  const { meter, context: { imports } } = walker;
  const { fact, place } = walker.partOf(node.limit);
  const bounds = walker.attempt(() => {
    const written = base.hasDefaults ? undefined : constantOf(fact, meter);
    return written instanceof Dict && new Bounds(written, base, (text) => imports.regex(text));
  }, false);
  return bounds
    ? new Type({ kind: "constrained", base, constraint: bounds, place: place! })
    : partlyKnown(base, node.limit.kind === "name" ? node.limit.name : "", place!);
}

/** The shape of a record type. A repeated key takes its last field and keeps its first position. */
export function recordShape(
  written: readonly [string, Field][],
  node: NodeOf<"recordType" | "dictPattern">,
  walker: Walker,
): ShapeOf<"record"> {
  const positions = new DictBuilder(walker.meter);
  written.forEach(([key], at) => positions.set(key, at));
  const { layout, values } = positions.finish();
  const fields = values.map((at) => written[at as number][1]);
  return { kind: "record", layout, fields, open: node.open, place: walker.placeOf(node) };
}

function recordType(node: NodeOf<"recordType">, walker: Walker, defaults: WrittenDefault[]): Type {
  const fields: [string, Field][] = [];
  let [isKnown, hasDefaults] = [true, false];
  for (const field of node.fields) {
    const type = visitType(field.type, walker, defaults);
    const { shape } = type;
    hasDefaults ||= type.hasDefaults;
    if (field.kind === "typeSpread") {
      if (shape.kind !== "record") isKnown = false;
      else {
        walker.meter.chargeList(shape.fields.length);
        shape.fields.forEach((inherited, at) => fields.push([shape.layout.keys[at], inherited]));
      }
      continue;
    }
    const part = field.fallback && walker.partOf(field.fallback);
    const value = part && walker.attempt(() => constantOf(part.fact, walker.meter), undefined);
    if (part) {
      defaults.push({ key: field.key.name, part, type });
      walker.record(field, { kind: "type", type });
    }
    hasDefaults ||= part !== undefined;
    fields.push([field.key.name, {
      type,
      isOptional: field.optional ?? part !== undefined,
      default: value === undefined ? undefined : { value, place: part!.place! },
      place: walker.placeOf(field.key),
    }]);
  }
  if (!isKnown) return unknownType(nameFor(node, walker), walker.placeOf(node));
  return new Type(recordShape(fields, node, walker), undefined, undefined, hasDefaults);
}

function build(node: TypeExpression, walker: Walker, defaults: WrittenDefault[]): Type {
  const of = (part: TypeExpression): Type => visitType(part, walker, defaults);
  switch (node.kind) {
    case "primitive":
      return PRIMITIVE_TYPES[node.name];
    case "name":
    case "postfix":
      return namedType(node, walker);
    case "listType":
    case "dictType":
      return new Type({ kind: node.kind === "listType" ? "list" : "dict", item: of(node.item) });
    case "tupleType":
      return new Type({ kind: "tuple", items: node.items.map(of) });
    case "unionType":
      return new Type({ kind: "union", items: node.options.map(of) });
    case "optionalType":
      return new Type({ kind: "union", items: [of(node.type), PRIMITIVE_TYPES.null] });
    case "whereType":
      return constrainedType(node, of(node.type), walker);
    case "recordType":
      return recordType(node, walker, defaults);
    default:
      return literalType(node);
  }
}

export function visitType(
  node: TypeExpression,
  walker: Walker,
  defaults: WrittenDefault[] = [],
): Type {
  walker.earn();
  const type = walker.attempt(() => {
    walker.meter.checkStack(++walker.context.depth);
    const type = build(node, walker, defaults);
    walker.context.depth--;
    return type;
  }, undefined);
  return type ?? unknownType(nameFor(node, walker), walker.placeOf(node));
}

/** The kinds that a type holds, as far as its definition shows them before it is complete. */
function kindsWrittenIn(node: TypeExpression): number {
  return outermostOptionsOf(node, []).reduce((kinds, option) => {
    if (option.kind === "listType" || option.kind === "tupleType") return kinds | KINDS.list;
    if (option.kind === "dictType" || option.kind === "recordType") return kinds | KINDS.dict;
    return kinds | (option.kind === "primitive" ? PRIMITIVE_TYPES[option.name].kinds : KINDS.any);
  }, 0);
}

export function bindAlias(binding: NodeOf<"alias">, walker: Walker): void {
  const { name } = binding.name;
  const alias = { name, place: walker.placeOf(binding) };
  const reference: ShapeOf<"recursive"> = { kind: "recursive", name, target: undefined };
  if (walker.module.scopes.recursive.has(binding)) {
    const type = new Type(reference, kindsWrittenIn(binding.type), alias, true);
    walker.declare(binding.name, { kind: "type", type });
  }
  const defaults: WrittenDefault[] = [];
  const { shape, kinds, hasDefaults } = visitType(binding.type, walker, defaults);
  if (shape.kind === "union") walker.meter.chargeScan(shape.items.length);
  const type = reference.target = new Type(shape, kinds, alias, hasDefaults);
  walker.declare(binding.name, { kind: "type", type });
  for (const { key, part, type } of defaults) {
    const lead = `the default for ${typeQuote(quoted(key))} does not fit: `;
    expectType(part, type, lead, part.place!, walker);
  }
}
