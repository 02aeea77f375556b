// How a built-in is declared: its documentation, the types of its arguments, and its code.
import { Fault } from "../diagnostics/fault.ts";
import type { Notice } from "../diagnostics/notices.ts";
import { atPath } from "../diagnostics/wording.ts";
import type { Libraries } from "../eval/runtime/libraries.ts";
import type { TomlDates } from "../formats/toml/dates.ts";
import type { Regex } from "../regex/regex.ts";
import { conforms } from "../types/conformance.ts";
import { firstProblem } from "../types/faults.ts";
import { PRIMITIVE_TYPES, Type } from "../types/type.ts";
import type { Dict } from "../values/dict.ts";
import type { Meter } from "../values/meter.ts";
import { ITEMS } from "../values/prices.ts";
import {
  Callable,
  type Float,
  type Int,
  type List,
  type Numeric,
  type Value,
} from "../values/value.ts";
import { signatureHelpOf } from "./signature.ts";

/** What a built-in may use. */
export interface Context {
  meter: Meter;
  libraries: Libraries;
  dates: TomlDates;
  regex(pattern: string): Regex;
  trace(label: string, value: string): void;
  /** Only for a built-in that `givesNotices`. */
  report(notice: Notice): void;
}

/** What errors, the reference page and the editor say about a built-in. */
export interface Description {
  /** A name for each argument. A list of names is for an argument that is a list of that many items. */
  parameters: readonly (string | readonly string[])[];
  /** The type of the result, once it has all its arguments. */
  gives: Type;
  summary: string;
  /** A program, and one that gives the same value without the built-in. Tests run both. */
  example: [call: string, result: string];
  /**
   * Whether it only moves the parts of its arguments, which then keep their origins, or computes
   * new values. Each that moves has a rule in lib/origins/movers.ts.
   */
  flow: "moves" | "computes";
  /** Upstream Ryan does not have it. */
  added?: true;
  givesNotices?: true;
}

export interface Builtin extends Description {
  /** The type of each argument. A curried built-in has two. */
  takes: readonly Type[];
  create(name: string, context: Context): Callable;
}

/** A Ryan type, together with the TypeScript type of its values. */
export type TypeOf<T> = Type & { readonly values?: T };

export const anything: TypeOf<Value> = PRIMITIVE_TYPES.any;
export const nothing: TypeOf<null> = PRIMITIVE_TYPES.null;
export const bool: TypeOf<boolean> = PRIMITIVE_TYPES.bool;
export const int: TypeOf<Int> = PRIMITIVE_TYPES.int;
export const float: TypeOf<Float> = PRIMITIVE_TYPES.float;
export const number: TypeOf<Numeric> = PRIMITIVE_TYPES.number;
export const text: TypeOf<string> = PRIMITIVE_TYPES.text;
export const callable: TypeOf<Callable> = PRIMITIVE_TYPES.function;
export const anyType: TypeOf<Type> = PRIMITIVE_TYPES.type;
export const list: TypeOf<List> = listOf(anything);
export const dict: TypeOf<Dict> = dictOf(anything);
export const never: Type = new Type({ kind: "union", items: [] });

export function dictOf(item: Type): TypeOf<Dict> {
  return new Type({ kind: "dict", item });
}

export function listOf<T>(item: TypeOf<T>): TypeOf<readonly T[]> {
  return new Type({ kind: "list", item });
}

export function pair<A, B>(first: TypeOf<A>, second: TypeOf<B>): TypeOf<readonly [A, B]> {
  return new Type({ kind: "tuple", items: [first, second] });
}

export function either<A, B>(first: TypeOf<A>, second: TypeOf<B>): TypeOf<A | B> {
  return new Type({ kind: "union", items: [first, second] });
}

/**
 * A built-in function, or one that has been given its first argument. It checks the type of its
 * argument before it runs.
 */
class BuiltinFunction<T> extends Callable {
  constructor(
    readonly name: string,
    private readonly declared: Builtin,
    /** Which of the built-in's arguments this takes, from 0. */
    private readonly position: number,
    private readonly meter: Meter,
    private readonly run: (argument: T) => Value,
  ) {
    super();
  }

  call(argument: Value): Value {
    const { meter } = this;
    const takes = this.declared.takes[this.position];
    if (!conforms(argument, takes, meter)) {
      const { path, message } = firstProblem(argument, takes, meter)!;
      throw new Fault("eval", `wrong argument for ${this.label}: ${atPath(path, message)}`, {
        operand: { argument: this.position, path },
        help: signatureHelpOf(this.name, this.declared),
      });
    }
    meter.spend(1);
    return this.run(argument as T);
  }
}

/** Declares `f a`. Before it works or allocates, `run` must pay the meter by size. */
export function builtin<A>(
  description: Description,
  takes: TypeOf<A>,
  run: (argument: A, context: Context) => Value,
): Builtin {
  const declared: Builtin = {
    ...description,
    takes: [takes],
    create: (name, context) =>
      new BuiltinFunction<A>(
        name,
        declared,
        0,
        context.meter,
        (argument) => run(argument, context),
      ),
  };
  return declared;
}

/** Declares `(f a) b`. */
export function curried<A, B>(
  description: Description,
  takes: [TypeOf<A>, TypeOf<B>],
  run: (first: A, second: B, context: Context) => Value,
): Builtin {
  const declared: Builtin = {
    ...description,
    takes,
    create: (name, context) =>
      new BuiltinFunction<A>(name, declared, 0, context.meter, (first) => {
        context.meter.chargeList(ITEMS.partialCall);
        return new BuiltinFunction<B>(name, declared, 1, context.meter, (second) =>
          run(first, second, context));
      }),
  };
  return declared;
}
