// Tests whether some value of a fact is of a type. A constant is left to the evaluator's own test.
import { conforms } from "../types/conformance.ts";
import { fieldOf } from "../types/expectations.ts";
import { optionsIn, resolved, type Shape, type Type, unfolded } from "../types/type.ts";
import { KINDS } from "../values/kinds.ts";
import type { Meter } from "../values/meter.ts";
import { STEPS } from "../values/prices.ts";
import { constantOf } from "./constants.ts";
import {
  type DictFact,
  type Fact,
  isExact,
  isUnknown,
  lengthRangeOf,
  type ListFact,
  type Option,
  typed,
} from "./facts.ts";
import { kindsOf, optionsOf } from "./options.ts";
import { testedBy } from "./pattern_type.ts";

/** Two types that contain themselves could be compared without end. */
const MAX_DECLARED_DEPTH = 8;

class Fitter {
  #depth = 0;
  #declaredDepth = 0;

  constructor(private readonly meter: Meter) {}

  fits(fact: Fact, demanded: Type): boolean {
    const { meter } = this;
    const type = resolved(testedBy(demanded));
    meter.spend(STEPS.fact);
    if (type.kinds === KINDS.any && type.isDecidedByKind) return true;
    if (fact.kind === "typed" && fact.type.shape === type.shape) return true;
    meter.checkDepth(++this.#depth);
    const options = optionsOf(fact, meter);
    const fits = options.length === 0 || options.some((option) => this.#optionFits(option, type));
    this.#depth--;
    return fits;
  }

  #optionFits(option: Option, type: Type): boolean {
    const { meter } = this;
    const { shape } = type;
    if (isUnknown(option)) return true;
    const value = shape.pattern ? undefined : constantOf(option, meter);
    if (value !== undefined) return conforms(value, type, meter);
    if (!(kindsOf(option, meter) & kindsOf(typed(type), meter))) return false;
    if (type.isDecidedByKind || (option.kind !== "list" && option.kind !== "dict")) return true;
    if (option.type && this.#declaredDepth >= MAX_DECLARED_DEPTH) return true;
    if (option.type) this.#declaredDepth++;
    const fits = shape.kind === "constrained"
      ? this.fits(option, shape.base)
      : shape.kind === "union" || shape.kind === "imported"
      ? optionsIn([unfolded(type)], meter).some((one) =>
        this.#isCandidate(option, one) && this.fits(option, one)
      )
      : option.kind === "list"
      ? this.#listFits(option, shape)
      : this.#dictFits(option, shape);
    if (option.type) this.#declaredDepth--;
    return fits;
  }

  /** A quick test that rules out most options of a large union, by a key such as `kind`. */
  #isCandidate(option: ListFact | DictFact, { kinds, shape }: Type): boolean {
    if (!(kinds & KINDS[option.kind])) return false;
    return option.kind === "list" || [...option.entries].every(([key, { fact, isOptional }]) => {
      const type = isOptional ? undefined : fieldOf(shape, key, this.meter)?.type;
      return type?.shape.kind !== "literal" || this.fits(fact, type);
    });
  }

  #listFits(list: ListFact, shape: Shape): boolean {
    const { items, fixed } = list;
    this.meter.spend(items.length);
    if (shape.kind === "list") {
      return items.every(({ fact, count }) => count !== "one" || this.fits(fact, shape.item));
    }
    if (shape.kind !== "tuple") return true;
    const [least, most] = lengthRangeOf(list);
    const wanted = shape.items.length;
    if (most < wanted || (!shape.rest && least > wanted)) return false;
    if (shape.rest === "start" && !isExact(list)) return true;
    const first = shape.rest === "start" ? fixed - wanted : 0;
    return shape.items.every((type, at) =>
      first + at >= fixed || this.fits(items[first + at].fact, type)
    );
  }

  #dictFits({ entries, rest }: DictFact, shape: Shape): boolean {
    if (shape.kind === "record" && !rest) {
      this.meter.spend(shape.fields.length);
      const { fields, layout: { keys } } = shape;
      if (fields.some(({ isOptional }, at) => !isOptional && !entries.has(keys[at]))) return false;
    }
    for (const [key, entry] of entries) {
      this.meter.spend(1);
      const field = fieldOf(shape, key, this.meter);
      // If a required key is either wrong or absent, the dict fails in both cases.
      if (entry.isOptional && (!field || field.isOptional)) continue;
      const type = shape.kind === "dict" ? shape.item : field?.type;
      if (type ? !this.fits(entry.fact, type) : shape.kind === "record" && !shape.open) {
        return false;
      }
    }
    return true;
  }
}

/** Whether some value of a fact may be of a type. */
export function mayFit(fact: Fact, type: Type, meter: Meter): boolean {
  return new Fitter(meter).fits(fact, type);
}
