// To JSON Schema, `1` and `1.0` are the same number. Where a list may hold both, `uniqueItems` would
// refuse a list that Ryan's `unique` allows.
import { componentTypesOf, type Type } from "../../types/type.ts";
import { KINDS } from "../../values/kinds.ts";
import type { Meter } from "../../values/meter.ts";

/** The parts behind such a type may lead in a circle, so it is taken to hold any number. */
function isReference({ shape }: Type): boolean {
  return shape.kind === "recursive" || shape.kind === "imported";
}

export class Uniqueness {
  readonly #numbers = new Map<Type, number>();
  readonly #mixes = new Map<Type, boolean>();

  constructor(private readonly meter: Meter) {}

  /** Whether two items of a list of this type may differ only as an int does from a float. */
  mayMixIntAndFloat(type: Type, depth: number = 1): boolean {
    const { shape } = type;
    this.meter.spend(1);
    this.meter.checkDepth(depth);
    if (!(type.kinds & KINDS.list)) return false;
    if (shape.kind === "list") return this.#mayMix(shape.item, depth);
    if (shape.kind === "tuple" || shape.kind === "primitive") {
      return this.#numbersIn(type, depth) === KINDS.number;
    }
    return componentTypesOf(type).some((part) => this.mayMixIntAndFloat(part, depth + 1));
  }

  /** Whether two values of this type may hold an int and a float at the same position. */
  #mayMix(type: Type, depth: number): boolean {
    if (this.#numbersIn(type, depth) !== KINDS.number) return false;
    if (!this.#mixes.has(type)) {
      const { shape } = type;
      const isChoice = shape.kind === "union" &&
        shape.items.filter((item) => this.#numbersIn(item, depth)).length > 1;
      const isLoose = shape.kind === "primitive" || isReference(type) ||
        (shape.kind === "record" && shape.open);
      this.#mixes.set(
        type,
        isChoice || isLoose || componentTypesOf(type).some((part) => this.#mayMix(part, depth + 1)),
      );
    }
    return this.#mixes.get(type)!;
  }

  /** The kinds of numbers that a value may have, at any depth. */
  #numbersIn(type: Type, depth: number): number {
    this.meter.spend(1);
    this.meter.checkDepth(depth);
    if (isReference(type)) return KINDS.number;
    if (!this.#numbers.has(type)) {
      const own = type.shape.kind === "record" && type.shape.open
        ? KINDS.number
        : type.kinds & KINDS.number;
      this.#numbers.set(
        type,
        componentTypesOf(type).reduce((all, part) => all | this.#numbersIn(part, depth + 1), own),
      );
    }
    return this.#numbers.get(type)!;
  }
}
