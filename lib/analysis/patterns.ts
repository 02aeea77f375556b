// The type that a pattern tests, and the facts for the names that it binds.
import { quoted } from "../diagnostics/wording.ts";
import type { NodeOf, Pattern } from "../syntax/ast.ts";
import { baseShapeOf, type Field, PRIMITIVE_TYPES, resolved, type Type } from "../types/type.ts";
import { KINDS } from "../values/kinds.ts";
import type { Meter } from "../values/meter.ts";
import {
  type Fact,
  isExact,
  isUnknown,
  join,
  NEVER,
  type PlacedFact,
  typed,
  UNKNOWN,
} from "./facts.ts";
import { mayFit } from "./may_fit.ts";
import { dictsIn, filtered, kindsOf, listsIn, optionsOf, soleOption } from "./options.ts";
import { anyItemOf, itemAtIndex, valueAtKey } from "./parts.ts";
import { PatternType, testedBy } from "./pattern_type.ts";
import { expectType } from "./reporting.ts";
import { literalType, recordShape, visitType } from "./type_expressions.ts";
import type { Walker } from "./walker.ts";

export function patternTypeOf(pattern: Pattern, walker: Walker): PatternType {
  walker.earn();
  if (pattern.kind === "listPattern") {
    const parts = pattern.items.map((item) => patternTypeOf(item, walker));
    return new PatternType(pattern, parts, {
      kind: "tuple",
      items: parts.map(testedBy),
      rest: pattern.rest === "none" ? undefined : pattern.rest,
      pattern: walker.placeOf(pattern),
    });
  }
  if (pattern.kind === "dictPattern") {
    const parts = pattern.fields.map((field) => patternTypeOf(field.pattern, walker));
    const fields = pattern.fields.map(({ key, fallback }, at): [string, Field] => [
      key.name,
      { type: testedBy(parts[at]), isOptional: !!fallback, place: walker.placeOf(key) },
    ]);
    return new PatternType(pattern, parts, {
      ...recordShape(fields, pattern, walker),
      pattern: walker.placeOf(pattern),
    });
  }
  const type = pattern.kind === "wildcard"
    ? PRIMITIVE_TYPES.any
    : pattern.kind !== "bind"
    ? literalType(pattern)
    : pattern.type
    ? visitType(pattern.type, walker)
    : PRIMITIVE_TYPES.any;
  return new PatternType(pattern, [type]);
}

/** Whether a type says nothing of the parts of its values, as `any`, `[any]` and `{..}` do. */
export function isVague(type: Type): boolean {
  const shape = baseShapeOf(resolved(type));
  if (shape.kind === "record") return shape.open && shape.fields.length === 0;
  return ("item" in shape ? shape.item.shape : shape) === PRIMITIVE_TYPES.any.shape;
}

/** A name with a type is known by that type, since its value may change within what the type allows. */
function annotated(fact: Fact, type: Type, meter: Meter): Fact {
  if (!isVague(type)) return typed(type);
  if (type.kinds === KINDS.any) return fact;
  const kept = filtered(fact, (option) => !!(kindsOf(option, meter) & type.kinds), meter);
  return kept === NEVER || optionsOf(kept, meter).some(isUnknown) ? typed(type) : kept;
}

function bindItems({ items, rest }: NodeOf<"listPattern">, whole: Fact, meter: Meter): Fact[] {
  return items.map((_, at) => {
    if (rest !== "start") return itemAtIndex(whole, at, meter) ?? NEVER;
    return join(
      listsIn(whole, meter).map((list) =>
        isExact(list)
          ? list.items[list.fixed - items.length + at]?.fact ?? NEVER
          : anyItemOf(list, meter)
      ),
    );
  });
}

function bindFields(type: PatternType, whole: Fact, walker: Walker): void {
  const { meter } = walker;
  (type.pattern as NodeOf<"dictPattern">).fields.forEach((field, at) => {
    const { key, fallback } = field;
    const inner = type.parts[at] as PatternType;
    const given = walker.attempt(() => valueAtKey(whole, key.name, meter) ?? NEVER, UNKNOWN);
    if (!fallback) return bind(inner, given, walker);
    walker.record(field, { kind: "type", type: inner });
    const part = walker.branch(() => {
      const part = walker.partOf(fallback);
      const lead = `the default for ${quoted(key.name)} does not fit: `;
      expectType(part, inner, lead, fallback, walker);
      return part;
    });
    const mayBeAbsent = walker.attempt(
      () => dictsIn(whole, meter).some(({ entries }) => entries.get(key.name)?.isOptional ?? true),
      true,
    );
    bind(inner, mayBeAbsent ? join([given, part.fact]) : given, walker);
  });
}

/** Declares the names of a pattern that has matched a value. */
export function bind(type: PatternType, fact: Fact, walker: Walker, reads?: Fact[]): void {
  const { pattern, parts } = type;
  const { meter, context: { observer } } = walker;
  walker.record(pattern, fact);
  if (pattern.kind === "bind") {
    if (!pattern.type) return walker.declare(pattern.name, fact, reads);
    const known = walker.attempt(() => annotated(fact, parts[0], meter), typed(parts[0]));
    if (known.kind === "typed" && fact !== UNKNOWN) observer.escaped?.(fact, parts[0]);
    return walker.declare(pattern.name, known, reads);
  }
  if (pattern.kind !== "listPattern" && pattern.kind !== "dictPattern") return;
  const matching = walker.attempt(() => {
    if (soleOption(fact, meter)) return fact;
    const kept = filtered(fact, (option) => mayFit(option, type, meter), meter);
    // After a mismatch, which has its own warning, the parts that are there are still of use.
    return kept === NEVER ? fact : kept;
  }, UNKNOWN);
  if (pattern.kind === "dictPattern") return bindFields(type, matching, walker);
  const items = walker.attempt(() => bindItems(pattern, matching, meter), []);
  parts.forEach((part, at) => bind(part as PatternType, items[at] ?? UNKNOWN, walker));
}

/** Matches a value with the pattern of a `let` or a `for`, where a mismatch is an error. */
export function match(type: PatternType, part: PlacedFact, walker: Walker, reads?: Fact[]): void {
  expectType(part, type, "", type.pattern, walker);
  bind(type, part.fact, walker, reads);
}
