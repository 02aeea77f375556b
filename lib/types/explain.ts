// Finds out why a value, or what the analysis knows of one, is not of a Ryan type or a pattern.

import { inPart, type Path, type Place, toFault } from "../diagnostics/fault.ts";
import { plural } from "../diagnostics/wording.ts";
import { KINDS } from "../values/kinds.ts";
import type { Meter } from "../values/meter.ts";
import { preview } from "../values/preview.ts";
import { STEPS } from "../values/prices.ts";
import type { Value } from "../values/value.ts";
import { conforms } from "./conformance.ts";
import { constraintMismatches } from "./constraint_mismatches.ts";
import { declarationsOfType, wrongForType } from "./expectations.ts";
import { intendedOption } from "./mismatches/intended_option.ts";
import {
  type Explanation,
  type Found,
  isAtTop,
  MAX_MISMATCHES,
  type Mismatch,
  type WrongValue,
} from "./mismatches/mismatch.ts";
import { withMisplacedKeys } from "./mismatches/misplaced_keys.ts";
import { type Subject, ValueSubject } from "./mismatches/subject.ts";
import { keyMismatches } from "./record_keys.ts";
import { optionsIn, type ShapeOf, targetOf, type Type, unfolded } from "./type.ts";

/** Whether a subject may be of a type. `depth` is that of the subject. */
export type Fits = (subject: Subject, type: Type, depth: number) => boolean;

/** The mismatches of one list or dict, as they are gathered. */
class Gathered {
  mismatches: Mismatch[] = [];
  isPartial = false;

  constructor(private readonly most: number, private readonly meter: Meter) {}

  /**
   * Adds the mismatches that `find` gives for the part at `step`, and tells whether to go on. A fault
   * in a later constraint, or a spent budget, must not hide the mismatches that have been found.
   */
  addPart(step: string | number, demand: Place | undefined, find: () => Found): boolean {
    const { meter, meter: { callDepth } } = this;
    try {
      meter.spend(STEPS.explainPattern);
      const { mismatches, isPartial = false } = find();
      this.isPartial ||= isPartial;
      for (const one of mismatches) {
        this.mismatches.push({ ...one, demand: one.demand ?? demand, path: [step, ...one.path] });
      }
      if (meter.canAfford(mismatches.length)) meter.spend(mismatches.length);
      if (this.mismatches.length <= this.most) return true;
      this.mismatches.length = this.most;
    } catch (error) {
      if (this.mismatches.length === 0) throw inPart(error, step);
      toFault(error);
      meter.callDepth = callDepth;
    }
    this.isPartial = true;
    return false;
  }
}

const NOTHING: Found = { mismatches: [] };

export class TypeExplainer {
  /** Nested unions look at the same part many times. */
  readonly #inUnions = new Map<Type, Map<unknown, Found>>();

  /** The search of a list or a dict stops once it has found `most` mismatches. */
  constructor(
    private readonly meter: Meter,
    private readonly fits: Fits,
    private readonly most: number = MAX_MISMATCHES,
  ) {}

  /** `name` is what messages call the type: its own name, or that of a constrained type around it. */
  find(subject: Subject, type: Type, depth: number = 1, name = type.alias?.name): Found {
    if (this.fits(subject, type, depth)) return NOTHING;
    const found = this.#search(subject, type, depth, name);
    const demand = type.shape.pattern ?? (depth === 1 ? type.alias?.place : undefined);
    const mismatches = found.mismatches.map((one) => one.demand ? one : { ...one, demand });
    return { ...found, mismatches };
  }

  #wrong(subject: Subject, type: Type): Found {
    return { mismatches: [wrongForType(subject, type, this.meter)] };
  }

  #search(subject: Subject, type: Type, depth: number, name: string | undefined): Found {
    const { shape } = type;
    const { value, options } = subject;
    if (options) {
      return { mismatches: options.flatMap((one) => this.find(one, type, depth, name).mismatches) };
    }
    if (!(type.kinds & subject.kinds)) return this.#wrong(subject, type);
    switch (shape.kind) {
      case "list":
      case "dict":
        return this.#inParts(subject, subject.steps(), () => shape.item, depth);
      case "tuple":
        return this.#inTuple(subject, type, shape, depth);
      case "record":
        return this.#inRecord(subject, type, shape, depth);
      case "constrained": {
        const base = this.find(subject, shape.base, depth + 1, shape.base.alias?.name ?? name);
        const isScalar = !(subject.kinds & (KINDS.list | KINDS.dict));
        if (value === undefined || base.isPartial || (isScalar && base !== NOTHING)) return base;
        const own = constraintMismatches(value, shape, name, depth, this.meter)
          .slice(0, isScalar ? 1 : undefined).map((one) => ({ ...one, subject }));
        return { mismatches: [...base.mismatches, ...own] };
      }
      case "imported":
        if (value === undefined) return this.find(subject, unfolded(type), depth + 1);
        return withSubjects(shape.schema.explain(value, depth), subject);
      case "recursive":
        return this.find(subject, targetOf(shape), depth, name);
      case "union": {
        const known = this.#inUnions.get(type) ?? new Map<unknown, Found>();
        if (typeof subject.identity !== "object") return this.#inUnion(subject, type, depth);
        if (!known.has(subject.identity)) {
          known.set(subject.identity, this.#inUnion(subject, type, depth));
        }
        this.#inUnions.set(type, known);
        return known.get(subject.identity)!;
      }
      default:
        return this.#wrong(subject, type);
    }
  }

  #inParts(
    whole: Subject,
    steps: Iterable<string | number>,
    typeAt: (step: string | number) => Type,
    depth: number,
  ): Found {
    const found = new Gathered(this.most, this.meter);
    for (const step of steps) {
      const find = (): Found => {
        const part = whole.part(step)!;
        return part.isOptional ? NOTHING : this.find(part, typeAt(step), depth + 1);
      };
      if (!found.addPart(step, undefined, find)) break;
    }
    return found;
  }

  #inTuple(
    list: Subject,
    type: Type,
    { items, rest, pattern }: ShapeOf<"tuple">,
    depth: number,
  ): Found {
    const [least, most] = list.size;
    // The parentheses of `(T)` may have been meant to group.
    if (!pattern && items.length === 1 && this.fits(list, items[0], depth + 1)) {
      return this.#wrong(list, type);
    }
    if (most < items.length || (!rest && least > items.length)) {
      const expected = (rest ? "at least " : "") + plural(items.length, "item");
      const bound = least === most
        ? least
        : most < items.length
        ? `at most ${most}`
        : `at least ${least}`;
      const message = (): string =>
        `expected ${expected}, got ${bound}${list.value ? `: ${preview(list.value)}` : ""}`;
      return { mismatches: [{ cause: "other", path: [], subject: list, message }] };
    }
    const first = rest === "start" ? least - items.length : 0;
    const steps = items.map((_, at) => first + at).filter((at) => at < (list.fixed ?? least));
    return this.#inParts(list, steps, (at) => items[at as number - first], depth);
  }

  #inRecord(dict: Subject, type: Type, record: ShapeOf<"record">, depth: number): Found {
    const { meter } = this;
    const { layout: { keys }, fields } = record;
    const found = new Gathered(this.most, meter);
    const { mismatches, misspelt } = keyMismatches(dict, record, this.most, meter);
    found.mismatches = mismatches;
    keys.every((key, at) => {
      const { type, isOptional, place } = fields[at];
      const written = misspelt.get(key);
      return found.addPart(written ?? key, place, () => {
        const part = dict.part(written ?? key);
        if (!part || (part.isOptional && isOptional)) return NOTHING;
        const inner = this.find(part, type, depth + 1);
        if (written === undefined) return inner;
        // If the value does not suit the corrected key at all, that only casts doubt on the guess.
        return { mismatches: inner.mismatches.filter((one) => !isAtTop(one)) };
      });
    });
    if (found.isPartial) return found;
    const declarations = declarationsOfType(type, meter);
    return { mismatches: withMisplacedKeys(found.mismatches, declarations, dict, meter) };
  }

  /** Explains a failed union by the option that was meant, if that can be told. */
  #inUnion(subject: Subject, union: Type, depth: number): Found {
    const { meter } = this;
    const { value } = subject;
    const options = optionsIn([union], meter);
    const alike = options.filter(({ kinds, shape }) =>
      kinds & subject.kinds && shape.kind !== "literal"
    );
    if (alike.length === 0) return this.#wrong(subject, union);
    const [schema, ...others] = alike.flatMap(({ shape }) =>
      "schema" in shape ? [shape.schema] : []
    );
    if (value !== undefined && others.length > 0 && others.length + 1 === alike.length) {
      return withSubjects(schema.explain(value, depth, others), subject);
    }
    const explanations = alike.map((option): Explanation => ({
      ...this.find(subject, option, depth + 1),
      declarations: declarationsOfType(option, meter),
      asWhole: () => wrongForType(subject, option, meter),
    }));
    // One explanation stands for all the other options, which may be thousands of literals.
    if (alike.length < options.length) {
      const whole: WrongValue = {
        cause: "value",
        path: [],
        got: subject,
        choices: [],
        isWrongKind: true,
      };
      explanations.push({ ...explanations[0], mismatches: [whole] });
    }
    const intended = intendedOption(explanations, subject, undefined, meter);
    if (typeof intended === "number") return explanations[intended];
    const isWhole = intended.cause === "value" && isAtTop(intended);
    return isWhole ? this.#wrong(subject, union) : { mismatches: [intended] };
  }
}

/** Tells each mismatch with a schema which part of `whole` it is about. */
function withSubjects({ mismatches, isPartial }: Found, whole: Subject): Found {
  const subjectAt = (path: Path): Subject =>
    path.reduce((subject: Subject, step) => subject.part(step) ?? subject, whole);
  return {
    mismatches: mismatches.map((one) => ({ ...one, subject: subjectAt(one.path) })),
    isPartial,
  };
}

/** The reasons why a value is not of a type. */
export function explainValue(value: Value, type: Type, meter: Meter, most?: number): Found {
  const fits: Fits = (subject, type, depth) => conforms(subject.value!, type, meter, depth);
  return new TypeExplainer(meter, fits, most).find(new ValueSubject(value, meter), type);
}
