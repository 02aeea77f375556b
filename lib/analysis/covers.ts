// Decides whether every value of a fact is of a type. When it cannot tell, it answers no.
import { conforms } from "../types/conformance.ts";
import { resolved, type ShapeOf, type Type } from "../types/type.ts";
import type { Meter } from "../values/meter.ts";
import { Callable } from "../values/value.ts";
import { constantOf } from "./constants.ts";
import { type DictFact, type Fact, isExact, type ListFact, type Option, typed } from "./facts.ts";
import { kindsOf, optionsOf } from "./options.ts";
import { PatternType, testedBy } from "./pattern_type.ts";

/** Two types that contain themselves could be compared without end. */
const MAX_DEPTH = 32;

function coversTuple(
  { items: types, rest }: ShapeOf<"tuple">,
  list: ListFact,
  of: Covers,
): boolean {
  const { items, fixed } = list;
  if (!rest && !(isExact(list) && fixed === types.length)) return false;
  const first = rest === "start" ? items.length - types.length : 0;
  return types.every((part, at) => {
    const item = items[first + at];
    return item?.count === "one" && of(part, item.fact);
  });
}

function coversRecord(record: ShapeOf<"record">, dict: DictFact, of: Covers): boolean {
  const { layout, fields, open } = record;
  const { entries, rest } = dict;
  let shared = 0;
  const hasFields = fields.every(({ type, isOptional }, at) => {
    const entry = entries.get(layout.keys[at]);
    if (!entry) return isOptional && (!rest || of(type, rest));
    shared++;
    return (isOptional || !entry.isOptional) && of(type, entry.fact);
  });
  return hasFields && (open || (!rest && shared === entries.size));
}

type Covers = (type: Type, fact: Fact) => boolean;

function coversOption(type: Type, option: Option, meter: Meter, of: Covers): boolean {
  const { shape } = type;
  if (type.isDecidedByKind) return (kindsOf(option, meter) & ~type.kinds) === 0;
  switch (shape.kind) {
    case "union":
      return shape.items.some((item) => of(item, option));
    case "list":
      return option.kind === "list" && option.items.every(({ fact }) => of(shape.item, fact));
    case "dict":
      return option.kind === "dict" && (!option.rest || of(shape.item, option.rest)) &&
        [...option.entries.values()].every(({ fact }) => of(shape.item, fact));
    case "tuple":
      return option.kind === "list" && coversTuple(shape, option, of);
    case "record":
      meter.spend(shape.fields.length);
      if (type instanceof PatternType && type.repeatsKey) return false;
      return option.kind === "dict" && coversRecord(shape, option, of);
    case "constrained":
      if (shape.constraint instanceof Callable || !of(shape.base, option)) return false;
  }
  const value = constantOf(option, meter);
  return value !== undefined && conforms(value, type, meter);
}

export function covers(wide: Type, fact: Fact, meter: Meter, depth: number = 1): boolean {
  meter.spend(1);
  const type = resolved(testedBy(wide));
  if (depth > MAX_DEPTH) return false;
  const of: Covers = (type, fact) => covers(type, fact, meter, depth + 1);
  if (fact.kind === "typed") {
    // A type covers itself, even if its constraint is unknown. This comes first, because splitting
    // the fact into its options would hide that the two types are the same.
    const narrow = resolved(fact.type);
    if (narrow.shape === type.shape) return true;
    if (narrow.shape.kind === "union") {
      return narrow.shape.items.every((item) => of(type, typed(item)));
    }
    if (type.shape.kind === "union" && type.shape.items.some((item) => of(item, fact))) return true;
  }
  return optionsOf(fact, meter).every((option) => coversOption(type, option, meter, of));
}
