// Takes a fact apart into its options. A type becomes the lists, dicts and scalars that it holds, so
// the rest of the analysis treats declared and written values alike.
import { type ShapeOf, type Type, unfolded } from "../types/type.ts";
import { kindBitOf, KINDS } from "../values/kinds.ts";
import type { Meter } from "../values/meter.ts";
import { STEPS } from "../values/prices.ts";
import {
  ANY_DICT,
  ANY_LIST,
  type DictFact,
  dictFact,
  dictOf,
  type Entry,
  type Fact,
  isUnknown,
  type Item,
  join,
  type ListFact,
  listFact,
  listOf,
  NULL,
  type Option,
  typed,
  type Union,
  UNKNOWN,
  UNREAD,
} from "./facts.ts";

function recordOf({ layout, fields, open }: ShapeOf<"record">, type: Type): DictFact {
  const entries = fields.map((field, at): [string, Entry] => [
    layout.keys[at],
    { fact: typed(field.type), isOptional: field.isOptional, key: field.place, field },
  ]);
  return dictFact(new Map(entries), open ? UNKNOWN : undefined, undefined, type);
}

function tupleOfTypes({ items: types, rest }: ShapeOf<"tuple">, type: Type): ListFact {
  const items = types.map((item): Item => ({ fact: typed(item), count: "one" }));
  if (rest) items.splice(rest === "start" ? 0 : items.length, 0, ANY_LIST.items[0]);
  return listFact(items, undefined, type);
}

/** One level of a type. `named` is the type by which the program knows it. */
function expand(type: Type, meter: Meter, named: Type = type): Fact {
  const { shape } = type;
  meter.spend(STEPS.fact * (shape.kind === "record" ? shape.fields.length : 1));
  switch (shape.kind) {
    case "primitive":
      return shape.name === "null" ? NULL : typed(type);
    case "literal":
      return { kind: "constant", value: shape.value };
    case "list":
      return listOf(typed(shape.item), undefined, named);
    case "dict":
      return dictOf(typed(shape.item), undefined, named);
    case "tuple":
      meter.spend(shape.items.length);
      return tupleOfTypes(shape, named);
    case "record":
      return recordOf(shape, named);
    case "union":
      return join(shape.items.map(typed));
    case "constrained":
      return typed(shape.base);
    case "recursive":
      return shape.target ? typed(shape.target) : UNKNOWN;
    case "imported":
      return expand(unfolded(type), meter, named);
  }
}

const EXPANDED = new WeakMap<Type, Fact>();

function isOption(fact: Fact): boolean {
  if (fact.kind !== "typed") return fact.kind !== "union";
  const { shape } = fact.type;
  return shape.kind === "primitive" && shape.name !== "null";
}

/** Finding a lazy fact may lead back to it, through a cycle of imports. It is unknown there. */
function membersOfUnion(union: Union, meter: Meter): readonly Fact[] {
  const { parts } = union;
  if (typeof parts !== "function") return parts;
  const { callDepth } = meter;
  union.parts = [UNKNOWN];
  try {
    meter.enterCall();
    return union.parts = [parts()];
  } finally {
    meter.callDepth = callDepth;
    union.options = undefined;
  }
}

function expanded(type: Type, meter: Meter): Fact {
  let fact = EXPANDED.get(type);
  if (!fact) EXPANDED.set(type, fact = expand(type, meter));
  return fact;
}

/** The options of a fact, each once. An option that is `typed` has a primitive type. */
export function optionsOf(fact: Fact, meter: Meter): readonly Option[] {
  if (isOption(fact)) return [fact as Option];
  if (fact.kind === "typed") return optionsOf(expanded(fact.type, meter), meter);
  const union = fact as Union;
  if (union.options) {
    meter.spend(union.options.length);
    return union.options;
  }
  const options: Option[] = [];
  const seen = new Set<Fact>();
  for (const pending: Fact[] = [fact]; pending.length > 0;) {
    const next = pending.pop()!;
    if (seen.has(next)) continue;
    seen.add(next);
    if (isOption(next)) options.push(next as Option);
    else if (next.kind === "typed") pending.push(expanded(next.type, meter));
    else {
      const parts = (next as Union).options ?? membersOfUnion(next as Union, meter);
      meter.spend(STEPS.fact * parts.length);
      for (let at = parts.length - 1; at >= 0; at--) pending.push(parts[at]);
    }
  }
  return union.options = options;
}

/** The one option of a fact, if it has no other. */
export function soleOption(fact: Fact, meter: Meter): Option | undefined {
  if (isOption(fact)) return fact as Option;
  const options = optionsOf(fact, meter);
  return options.length === 1 ? options[0] : undefined;
}

function kindsOfOption(option: Option): number {
  switch (option.kind) {
    case "constant":
      return kindBitOf(option.value);
    case "typed":
      return option.type.kinds;
    case "closure":
    case "builtin":
      return KINDS.function;
    default:
      return KINDS[option.kind];
  }
}

/** The kinds of value that a fact stands for, as a set of bits. */
export function kindsOf(fact: Fact, meter: Meter): number {
  if (isOption(fact)) return kindsOfOption(fact as Option);
  return optionsOf(fact, meter).reduce((kinds, option) => kinds | kindsOfOption(option), 0);
}

const [UNREAD_DICT, UNREAD_LIST] = [dictOf(UNREAD), listOf(UNREAD)];

/** The dicts that a value may be. An unknown value may be any dict. */
export function dictsIn(fact: Fact, meter: Meter): DictFact[] {
  return optionsOf(fact, meter).flatMap((option) =>
    option.kind === "dict"
      ? [option]
      : option === UNREAD
      ? [UNREAD_DICT]
      : isUnknown(option)
      ? [ANY_DICT]
      : []
  );
}

/** The lists that a value may be. An unknown value may be any list. */
export function listsIn(fact: Fact, meter: Meter): ListFact[] {
  return optionsOf(fact, meter).flatMap((option) =>
    option.kind === "list"
      ? [option]
      : option === UNREAD
      ? [UNREAD_LIST]
      : isUnknown(option)
      ? [ANY_LIST]
      : []
  );
}

/** The options of a fact that pass a test. If all of them do, it is the fact itself. */
export function filtered(fact: Fact, keeps: (option: Option) => boolean, meter: Meter): Fact {
  const options = optionsOf(fact, meter);
  const kept = options.filter(keeps);
  return kept.length === options.length ? fact : join(kept);
}
