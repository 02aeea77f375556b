// Finds the types that an expression is expected to have, for completion.
import type { Place } from "../diagnostics/fault.ts";
import type { Evaluation } from "../eval/evaluation.ts";
import { UserFunction } from "../eval/functions.ts";
import { valueOf } from "../eval/literals.ts";
import { compileType } from "../eval/types.ts";
import type { Frame, Unit } from "../eval/unit.ts";
import type { AnyNode, Expression, Pattern } from "../syntax/ast.ts";
import { conforms } from "../types/conformance.ts";
import { optionsIn, PRIMITIVE_TYPES, Type } from "../types/type.ts";
import { DictBuilder } from "../values/dict.ts";
import type { Meter } from "../values/meter.ts";
import { evaluateExpression } from "./evaluation.ts";
import type { Module } from "./module.ts";
import { type PathSegment, valuePathOf } from "./value_path.ts";

/** A type that accepts every value that the pattern matches, and possibly more. */
function typeOfPattern(pattern: Pattern, unit: Unit, frame: Frame): Type {
  const of = (part: Pattern): Type => typeOfPattern(part, unit, frame);
  switch (pattern.kind) {
    case "wildcard":
      return PRIMITIVE_TYPES.any;
    case "bind":
      return pattern.type ? compileType(pattern.type, unit)(frame) : PRIMITIVE_TYPES.any;
    case "listPattern":
      return pattern.rest === "start"
        ? PRIMITIVE_TYPES.any
        : new Type({ kind: "tuple", items: pattern.items.map(of) });
    case "dictPattern": {
      const keys = new DictBuilder(unit.meter);
      const distinct = new Map(pattern.fields.map((field) => [field.key.name, field]));
      const fields = [...distinct].map(([key, { pattern, fallback, start, end }]) => {
        keys.set(key, null);
        return {
          type: of(pattern),
          isOptional: !!fallback,
          place: { source: unit.source, start, end },
        };
      });
      return new Type({ kind: "record", layout: keys.finish().layout, fields, open: pattern.open });
    }
    default:
      return compileType(pattern, unit)(frame);
  }
}

/**
 * An expression for the function or the type that the value of `root` is checked against. A pattern
 * that `root` is bound to is returned as a lambda with that parameter.
 */
function checkedAgainst(root: AnyNode, module: Module): Expression | undefined {
  const parent = module.parentOf(root);
  if (parent?.kind === "apply" && parent.argument === root) return parent.callee;
  if (parent?.kind === "operation" && parent.first === root) {
    return /^(\|>|#)$/.test(parent.rest[0].operator) ? parent.rest[0].value : undefined;
  }
  if (parent?.kind !== "let" && parent?.kind !== "patternField") return undefined;
  const { start, end } = parent.pattern;
  const body: Expression = { kind: "constant", start: end, end, value: null };
  return { kind: "lambda", start, end, parameter: parent.pattern, body };
}

/** Expands the unions among `types` into their options, and strips the constraints from each. */
function unconstrainedOptions(types: Type[], meter: Meter): Type[] {
  return optionsIn(types, meter).flatMap((type) =>
    type.shape.kind === "constrained" ? unconstrainedOptions([type.shape.base], meter) : [type]
  );
}

/**
 * The options that agree with the literals written in a dict, such as its `kind`. If no option
 * agrees, all are returned.
 */
function agreeingWith(collection: AnyNode, options: Type[], meter: Meter): Type[] {
  const agrees = ({ shape }: Type): boolean =>
    collection.kind !== "dict" || shape.kind !== "record" || collection.entries.every((entry) => {
      if (entry.kind !== "entry") return true;
      const { key, value } = entry;
      const field = shape.fields[shape.layout.find(key.name, meter)];
      const isLiteral = value.kind === "text" || value.kind === "int" || value.kind === "constant";
      return !field || !isLiteral || conforms(valueOf(value), field.type, meter);
    });
  const agreeing = options.length > 1 ? options.filter(agrees) : [];
  return agreeing.length > 0 ? agreeing : options;
}

/**
 * An expected type, with the places where a `///` description of it may be, most specific first.
 */
export interface Expected {
  type: Type;
  places: (Place | undefined)[];
}

type Part = { type: Type; place?: Place };

function partsAt({ collection, step }: PathSegment, { shape }: Type, meter: Meter): Part[] {
  if (collection.kind.startsWith("list")) {
    if (shape.kind === "list") return [{ type: shape.item }];
    const type = shape.kind === "tuple" && typeof step === "number" && shape.items[step];
    return type ? [{ type }] : [];
  }
  if (shape.kind === "dict") return [{ type: shape.item }];
  const field = shape.kind === "record" && typeof step === "string" &&
    shape.fields[shape.layout.find(step, meter)];
  return field ? [field] : [];
}

/** The types that `node` may be expected to have, with unions expanded. It can throw a fault. */
export function expectedOf(node: AnyNode, module: Module, evaluation: Evaluation): Expected[] {
  const { meter } = evaluation;
  const { root, segments } = valuePathOf(node, module);
  const checker = checkedAgainst(root, module);
  const test = checker && evaluateExpression(checker, module, evaluation);
  const types = test instanceof UserFunction
    ? test.parameters().map(({ pattern, unit, frame }) => typeOfPattern(pattern, unit, frame))
    : test instanceof Type
    ? [test]
    : [];
  let expected: Part[] = types.map((type) => ({ type }));
  for (const segment of segments) {
    const options = unconstrainedOptions(expected.map(({ type }) => type), meter);
    expected = agreeingWith(segment.collection, options, meter).flatMap((type) =>
      partsAt(segment, type, meter)
    );
  }
  return expected.flatMap(({ type, place }) =>
    agreeingWith(node, unconstrainedOptions([type], meter), meter)
      .map((option) => ({ type: option, places: [option.alias?.place, place, type.alias?.place] }))
  );
}
