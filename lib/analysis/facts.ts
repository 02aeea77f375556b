// What the analysis knows of a value. A fact stands for a set of values: if its expression succeeds,
// the value is in that set.
import type { Place } from "../diagnostics/fault.ts";
import type { Source } from "../diagnostics/source.ts";
import type { Clause, Scopes, Variable } from "../eval/scopes/scopes.ts";
import type { Layered } from "../origins/layers.ts";
import type { Block } from "../syntax/ast.ts";
import { type Field, PRIMITIVE_TYPES, type Type } from "../types/type.ts";
import type { Float, Int, Value } from "../values/value.ts";
import type { PatternType } from "./pattern_type.ts";

export type Fact = Option | Union;

/** A fact that is not a union. */
export type Option = Constant | Typed | ListFact | DictFact | TypeFact | Closure | BuiltinFact;

interface MayHavePlace {
  /** Where the value is written, if that is known. */
  readonly place?: Place;
}

export type Scalar = null | boolean | Int | Float | string;

export interface Constant extends MayHavePlace {
  readonly kind: "constant";
  readonly value: Scalar;
}

/** Any value of a type. */
export interface Typed extends MayHavePlace {
  readonly kind: "typed";
  readonly type: Type;
}

/** A fact, with the place of the expression that has given it. */
export interface PlacedFact {
  readonly fact: Fact;
  readonly place?: Place;
}

/** A section of a list: one item, an item that may be left out, or any number of items. */
export interface Item extends PlacedFact {
  readonly count: "one" | "optional" | "many";
}

export interface Entry extends PlacedFact {
  readonly isOptional: boolean;
  /** Where the key is written, in a dict, a type or a pattern. */
  readonly key?: Place;
  /** Set if a type declares the key. */
  readonly field?: Field;
  /** For an entry that is made of others with the same key, those others, the newest first. */
  readonly sources?: readonly Entry[];
}

interface Collection extends MayHavePlace {
  /** The type that it comes from. Without one, it describes data. */
  readonly type?: Type;
  /** The value itself once that has been looked for, or `null` if it is not a constant. */
  value?: Value;
}

export interface ListFact extends Collection {
  readonly kind: "list";
  readonly items: readonly Item[];
  /** How many of the first items have a known index. */
  readonly fixed: number;
}

export interface DictFact extends Collection {
  readonly kind: "dict";
  readonly entries: ReadonlyMap<string, Entry>;
  /** The value of any other key. Without it, there is no other key. */
  readonly rest?: Fact;
  /** Set if the value has just these entries, in this order. */
  readonly isOrdered?: boolean;
  /** The dicts that were merged or spread into it, the oldest first. */
  layers?: readonly Layered[];
}

/** A type as a value. `type` holds at least the values that the program's own type does. */
export interface TypeFact extends MayHavePlace {
  readonly kind: "type";
  readonly type: Type;
}

export interface ParsedModule {
  readonly source: Source;
  readonly program: Block;
  readonly scopes: Scopes;
}

/** What one variable holds in one walk. */
export interface Cell {
  readonly fact: Fact;
  /** For a bool, the facts that its expression has read. A guard that uses it reads them too. */
  readonly reads?: readonly Fact[];
  /** The stand-in that is used when the variable is written as a type, and its value is unknown. */
  unknownType?: Type;
}

/** The variables of a module, of a function's body or of one turn of a loop. */
export class Frame {
  readonly cells: Map<Variable, Cell> = new Map();

  /** `isReplayed` is set if the frame belongs to a replay, or lies within a frame that does. */
  constructor(readonly outer?: Frame, readonly isReplayed: boolean = outer?.isReplayed ?? false) {}
}

/** A function that the program defines. */
export interface Closure extends MayHavePlace {
  readonly kind: "closure";
  readonly clause: Clause;
  readonly module: ParsedModule;
  readonly frame: Frame;
  /** The function with the earlier clauses. It is `"unknown"` if there may be some. */
  readonly earlier: Closure | "unknown" | undefined;
  /** `parameter` and `result` are worked out when they are first needed. */
  parameter?: PatternType;
  result?: Fact;
}

export interface BuiltinFact extends MayHavePlace {
  readonly kind: "builtin";
  readonly name: string;
  /** The first argument, if a built-in that takes two has been given that. */
  readonly first?: PlacedFact;
}

/** The values of several facts. With none, the expression never succeeds. */
export interface Union extends MayHavePlace {
  readonly kind: "union";
  /** If this is a function, the union is lazy: it is called when the options are first needed. */
  parts: readonly Fact[] | (() => Fact);
  options?: readonly Option[];
}

const TYPED = new WeakMap<Type, Typed>();

export function typed(type: Type): Typed {
  let fact = TYPED.get(type);
  if (!fact) TYPED.set(type, fact = { kind: "typed", type });
  return fact;
}

export const UNKNOWN: Typed = typed(PRIMITIVE_TYPES.any);
/** An unknown value that no Ryan source spells out: a variable, an unread import or a parsed text. */
export const UNREAD: Typed = { ...UNKNOWN };
export const NEVER: Fact = { kind: "union", parts: [], options: [] };
export const BOOL: Typed = typed(PRIMITIVE_TYPES.bool);
export const INT: Typed = typed(PRIMITIVE_TYPES.int);
export const TEXT: Typed = typed(PRIMITIVE_TYPES.text);
export const NULL: Constant = { kind: "constant", value: null };
export const ANY_LIST: ListFact = listOf(UNKNOWN);
export const ANY_DICT: DictFact = dictOf(UNKNOWN);

export function isUnknown(fact: Fact): boolean {
  return fact.kind === "typed" && fact.type.shape === UNKNOWN.type.shape;
}

export function join(facts: readonly Fact[]): Fact {
  if (facts.length < 2) return facts[0] ?? NEVER;
  return { kind: "union", parts: facts, options: undefined };
}

export function lazy(find: () => Fact): Fact {
  return { kind: "union", parts: find, options: undefined };
}

export function listFact(items: readonly Item[], place?: Place, type?: Type): ListFact {
  let fixed = 0;
  while (fixed < items.length && items[fixed].count === "one") fixed++;
  return { kind: "list", items, fixed, place, type, value: undefined };
}

/** A list of any length. */
export function listOf(item: Fact, place?: Place, type?: Type): ListFact {
  return listFact([{ fact: item, count: "many" }], place, type);
}

export function tupleOf(facts: readonly Fact[], type?: Type): ListFact {
  return listFact(facts.map((fact) => ({ fact, count: "one" })), undefined, type);
}

export function dictFact(
  entries: ReadonlyMap<string, Entry>,
  rest?: Fact,
  place?: Place,
  type?: Type,
  isOrdered: boolean = false,
): DictFact {
  return {
    kind: "dict",
    entries,
    rest,
    place,
    type,
    value: undefined,
    isOrdered,
    layers: undefined,
  };
}

/** A dict with any keys. */
export function dictOf(value: Fact, place?: Place, type?: Type): DictFact {
  return dictFact(new Map(), value, place, type);
}

export function isExact({ items, fixed }: ListFact): boolean {
  return fixed === items.length;
}

/** Where a value is written, or else the expression through which it has come. */
export function originOf({ fact, place }: PlacedFact): Place | undefined {
  return fact.place ?? place;
}

/** The least and the most items that a list may have. */
export function lengthRangeOf({ items }: ListFact): [least: number, most: number] {
  const least = items.filter(({ count }) => count === "one").length;
  return [least, items.some(({ count }) => count === "many") ? Infinity : items.length];
}
