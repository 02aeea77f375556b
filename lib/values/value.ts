// How the values of the language are represented in JavaScript.
import { code } from "../diagnostics/wording.ts";
import type { Dict } from "./dict.ts";
import type { Meter } from "./meter.ts";
import type { Display } from "./show.ts";

/** A number while it is a safe integer (never `-0`), and a `bigint` only beyond that. */
export type Int = number | bigint;
export type Numeric = Int | Float;
export type List = readonly Value[];

/** A value of the language. Nothing changes a value once it is built, so parts are shared freely. */
export type Value = null | boolean | Numeric | string | List | Dict | Callable | AbstractType;

/** Boxed, so that `2.0` stays apart from `2`. */
export class Float {
  // `declare` keeps the field from starting as `undefined`, which would make V8 box it again.
  declare readonly value: number;

  constructor(value: number) {
    this.value = value;
  }
}

/** A function: the user's, a built-in or the host's. */
export abstract class Callable {
  abstract readonly name: string;

  /** What diagnostics call it. */
  get label(): string {
    return code(this.name);
  }

  /**
   * Calls the function. A fault about the argument itself has no place, and the caller gives it
   * that of the call.
   */
  abstract call(argument: Value): Value;
}

/** A type, as far as code that handles any value must know it. `Type` in lib/types is the only one. */
export abstract class AbstractType {
  abstract equals(other: AbstractType, meter: Meter, depth: number): boolean;
  abstract show(out: Display, depth: number): void;
}

export function isList(value: Value): value is List {
  return Array.isArray(value);
}

/**
 * Copies a short array to free the spare capacity that it got as it grew. Over many short lists,
 * that adds up.
 */
export function shrinkToFit(items: Value[]): List {
  return items.length < 16 ? items.slice() : items;
}

export function isInt(value: Value): value is Int {
  return typeof value === "number" || typeof value === "bigint";
}

export function isNumeric(value: Value): value is Numeric {
  return isInt(value) || value instanceof Float;
}

export function toDouble(number: Numeric): number {
  return number instanceof Float ? number.value : Number(number);
}
