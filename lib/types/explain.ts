// Explains why a value is not of a type.
import type { Place } from "../diagnostics/fault.ts";
import { typeQuote, valueQuote } from "../diagnostics/quotes.ts";
import { clip, code, plural } from "../diagnostics/wording.ts";
import { Dict } from "../values/dict.ts";
import { equal } from "../values/equality.ts";
import { kindBitOf, KINDS } from "../values/kinds.ts";
import type { Meter } from "../values/meter.ts";
import { describe, preview, previewByNames } from "../values/preview.ts";
import { uniqueItems } from "../values/unique.ts";
import { Callable, isInt, isList, type List, type Value } from "../values/value.ts";
import { type BoundName, type Bounds, lengthOf } from "./bounds.ts";
import { conforms, seenByConstraint } from "./conformance.ts";
import { verdictOf } from "./constraints.ts";
import { discriminantOf, optionsSelectedBy } from "./intended_option.ts";
import { didYouMean, type Problems } from "./problems.ts";
import { optionsIn, resolved, type ShapeOf, targetOf, Type } from "./type.ts";

/**
 * Adds the reasons why a value is not of a type to `problems`. `name` is what messages call the
 * type: its own name, or that of a constrained type around it.
 */
export function findTypeProblems(
  value: Value,
  type: Type,
  problems: Problems,
  depth: number = 1,
  name: string | undefined = type.alias?.name,
): void {
  const { meter } = problems;
  if (conforms(value, type, meter, depth)) return;
  const { shape } = type;
  const inPart = (step: string | number, part: Value, type: Type, demand?: Place): void =>
    problems.within(step, () => {
      problems.demand = demand ?? problems.demand;
      findTypeProblems(part, type, problems, depth + 1);
    });
  if (depth === 1 && type.alias) problems.demand = type.alias.place;

  if (!(type.kinds & kindBitOf(value))) return wrongValue(value, type, problems);
  switch (shape.kind) {
    case "list":
      return (value as List).forEach((item, at) => inPart(at, item, shape.item));
    case "dict": {
      const { keys, values } = value as Dict;
      return values.forEach((part, at) => inPart(keys[at], part, shape.item));
    }
    case "tuple": {
      const { items } = shape;
      if (items.length === 1 && conforms(value, items[0], meter, depth + 1)) {
        return wrongValue(value, type, problems);
      }
      if ((value as List).length !== items.length) {
        return problems.wrongLength(plural(items.length, "item"), value as List);
      }
      return (value as List).forEach((item, at) => inPart(at, item, items[at]));
    }
    case "record": {
      const { layout: { keys }, fields, open, place } = shape;
      problems.demand = place ?? problems.demand;
      problems.wrongKeys(
        value as Dict,
        keys,
        open,
        (at) => !fields[at].isOptional,
        (at) => ({
          demand: fields[at].place,
          advice: fields[at].type.kinds & KINDS.null
            ? "its type allows `null`, but the key must still be there"
            : undefined,
        }),
      );
      return keys.forEach((key, at) => {
        const part = (value as Dict).get(key, meter);
        if (part !== undefined) inPart(key, part, fields[at].type, fields[at].place);
      });
    }
    case "constrained":
      return explainConstraint(value, shape, name, problems, depth);
    case "imported":
      return shape.schema.explain(value, problems, depth);
    case "recursive":
      return findTypeProblems(value, targetOf(shape), problems, depth, name);
    case "union":
      return inUnion(value, type, problems, depth);
    default:
      return wrongValue(value, type, problems);
  }
}

function wrongValue(value: Value, type: Type, problems: Problems): void {
  problems.add(() => {
    const options = optionsIn([type], problems.meter);
    const texts = options.flatMap(({ shape }) =>
      shape.kind === "literal" && typeof shape.value === "string" ? [shape.value] : []
    );
    const named = type.alias
      ? type
      : (type.shape.kind === "union" ? type.shape.items : []).find(({ alias }) => alias);
    return {
      message: `expected ${previewByNames(type)}, got ${describe(value)}`,
      ...typeof value === "string" && didYouMean("text", value, texts, problems.meter),
      advice: adviceOnParentheses(options) ?? adviceOnFloat(value, options) ??
        (named && `${code(named.alias!.name)} is ${outlineOf(named)}`),
    };
  });
}

function adviceOnParentheses(options: readonly Type[]): string | undefined {
  const single = options.find(({ shape }) => shape.kind === "tuple" && shape.items.length === 1);
  return single &&
    `parentheses do not group a type: \`${outlineOf(single)}\` is a tuple, a list of one item; ` +
      "if that is not meant, leave them out";
}

function adviceOnFloat(value: Value, options: readonly Type[]): string | undefined {
  const takesFloats = options.some(({ kinds, shape }) =>
    kinds === KINDS.float && shape.kind !== "literal"
  );
  return takesFloats && isInt(value)
    ? "an int is not a `float`; write the value with `.0`, or the type as `number`, which takes both"
    : undefined;
}

/** A brief description of what a named type stands for. */
function outlineOf(type: Type): string {
  const { shape, kinds } = resolved(type);
  if (shape.kind === "constrained") return outlineOf(shape.base);
  return shape.kind === "record" ? "a dict" : previewByNames(new Type(shape, kinds));
}

/**
 * Explains a failed union by the option that was meant, if that can be told, and otherwise as a
 * whole.
 */
function inUnion(value: Value, union: Type, problems: Problems, depth: number): void {
  const { meter } = problems;
  const kind = kindBitOf(value);
  const alike = optionsIn([union], meter).filter(({ kinds, shape }) =>
    kinds & kind && shape.kind !== "literal"
  );
  const meant = value instanceof Dict ? optionsSelectedBy(value, alike, meter) : alike;
  if (meant.length === 1) return findTypeProblems(value, meant[0], problems, depth + 1);
  const [schema, ...others] = meant.flatMap(({ shape }) => "schema" in shape ? [shape.schema] : []);
  if (others.length + 1 === meant.length && schema) {
    return schema.explain(value, problems, depth, others);
  }
  const selector = value instanceof Dict && discriminantOf(value, meant, meter);
  if (!selector) return wrongValue(value, union, problems);
  const { key, literals } = selector;
  const part = value.get(key, meter);
  if (part !== undefined) return problems.within(key, () => wrongValue(part, literals, problems));
  problems.wrongKeys(
    value,
    [key],
    true,
    () => true,
    () => ({ advice: `it must be ${previewByNames(literals)}` }),
  );
}

/** What a message shows of the reason that a constraint's function gives. */
export function abbreviateReason(reason: string): string {
  return clip(reason, 500);
}

function explainConstraint(
  value: Value,
  { base, constraint, place }: ShapeOf<"constrained">,
  name: string | undefined,
  problems: Problems,
  depth: number,
): void {
  const { meter } = problems;
  const fail = (reason: () => string, isVerdict?: boolean): void =>
    problems.add(() => ({
      message: name ? `${reason()} (type ${clip(name)})` : reason(),
      demand: place,
      isVerdict,
    }));
  const filled = seenByConstraint(value, base, meter, depth + 1);
  const fitsBase = filled !== undefined;
  if (!fitsBase) findTypeProblems(value, base, problems, depth + 1, base.alias?.name ?? name);
  // Bounds cannot be judged without the defaults that they would see.
  if (!fitsBase && base.hasDefaults) return;
  const seen = fitsBase ? filled : value;
  // A default may be a secret, so a message quotes only what was written.
  const subject = (): string => describe(value) + (seen === value ? "" : ", with its defaults,");
  if (!(constraint instanceof Callable)) {
    for (const bound of constraint.written.keys as BoundName[]) {
      if (!constraint.holds(bound, seen, meter)) {
        fail(() => `${subject()} ${describeBoundFailure(seen, value, bound, constraint, meter)}`);
      }
    }
  } else if (fitsBase) {
    const verdict = verdictOf(constraint, seen, value, place, meter, depth);
    const predicate = constraint.name || place.source.secret
      ? constraint.label
      : code(place.source.text.slice(place.start, place.end));
    // A native function may give another answer this time, but the value did fail.
    if (typeof verdict === "string" && verdict) {
      fail(() => typeQuote(abbreviateReason(verdict)), true);
    } else fail(() => `${subject()} does not pass ${predicate}`);
  }
}

/** `value` is `written` with its defaults added. */
function describeBoundFailure(
  value: Value,
  written: Value,
  name: BoundName,
  bounds: Bounds,
  meter: Meter,
): string {
  const bound = bounds.show(name);
  if (name === "pattern") return `does not match ${bound}`;
  if (name === "unique") {
    const kept = uniqueItems(value as List, meter);
    const at = (value as List).findIndex((item, at) =>
      at === kept.length || (item !== kept[at] && !equal(item, kept[at], meter))
    );
    return `repeats ${preview((written as List)[at])} at index ${at}, against ${bound}`;
  }
  const side = `${name.startsWith("min") ? "below" : "above"} ${bound}`;
  if (!name.endsWith("_length")) {
    return equal(value, value, meter) ? `is ${side}` : `is not within ${bound}`;
  }
  const unit = typeof value === "string" ? "character" : isList(value) ? "item" : "key";
  const length = lengthOf(value, meter)!;
  return `has ${valueQuote(length)} ${unit}${length === 1 ? "" : "s"}, ${side}`;
}
