// The types that a part of a program is written against.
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
import type { Module } from "./module.ts";
import { type Nest, nestingOf } from "./nesting.ts";
import { valueOfPart } from "./trial.ts";

/** A type that takes at least what the pattern does. */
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

/** What gives the function or the type that tests the value of `root`. */
function testerOf(root: AnyNode, module: Module): Expression | undefined {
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

/** The options of some types, without their constraints. */
function plainOptions(types: Type[], meter: Meter): Type[] {
  return optionsIn(types, meter).flatMap((type) =>
    type.shape.kind === "constrained" ? plainOptions([type.shape.base], meter) : [type]
  );
}

/** The options that agree with the literals written in a dict, such as its `kind`; all, if none does. */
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

/** An expected type, with the places whose descriptions may tell of it, the closest first. */
export interface Expected {
  type: Type;
  places: (Place | undefined)[];
}

type Part = { type: Type; place?: Place };

function partsAt({ collection, step }: Nest, { shape }: Type, meter: Meter): Part[] {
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

/** Each type, other than a union, that `node` may have to be of. It can throw a fault. */
export function expectedOf(node: AnyNode, module: Module, trial: Evaluation): Expected[] {
  const { meter } = trial;
  const { root, nests } = nestingOf(node, module);
  const tester = testerOf(root, module);
  const test = tester && valueOfPart(tester, module, trial);
  const types = test instanceof UserFunction
    ? test.parameters().map(({ pattern, unit, frame }) => typeOfPattern(pattern, unit, frame))
    : test instanceof Type
    ? [test]
    : [];
  let expected: Part[] = types.map((type) => ({ type }));
  for (const nest of nests) {
    const options = plainOptions(expected.map(({ type }) => type), meter);
    expected = agreeingWith(nest.collection, options, meter).flatMap((type) =>
      partsAt(nest, type, meter)
    );
  }
  return expected.flatMap(({ type, place }) =>
    agreeingWith(node, plainOptions([type], meter), meter)
      .map((option) => ({ type: option, places: [option.alias?.place, place, type.alias?.place] }))
  );
}
