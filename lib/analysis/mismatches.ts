// Finds the reasons why no value of a fact can be of a type. A constant is left to the evaluator's
// own test and explanation, and this follows the parts of whatever is not one.
import type { Place, Problem } from "../diagnostics/fault.ts";
import { typeQuote } from "../diagnostics/quotes.ts";
import { plural, quoted, quotedKey } from "../diagnostics/wording.ts";
import { conforms } from "../types/conformance.ts";
import { findTypeProblems } from "../types/explain.ts";
import { literalField } from "../types/intended_option.ts";
import { didYouMean, Problems, PROBLEMS_SHOWN } from "../types/problems.ts";
import { baseShapeOf, optionsIn, resolved, type ShapeOf, Type, unfolded } from "../types/type.ts";
import { KINDS } from "../values/kinds.ts";
import type { Meter } from "../values/meter.ts";
import { previewByNames } from "../values/preview.ts";
import { STEPS } from "../values/prices.ts";
import type { Value } from "../values/value.ts";
import { constantOf, scalarOf } from "./constants.ts";
import { blankOf, describeFact } from "./describe.ts";
import {
  type DictFact,
  type Fact,
  isExact,
  isUnknown,
  type ListFact,
  type Option,
  originOf,
  type Part,
  typed,
} from "./facts.ts";
import { kindsOf, optionsOf, soleOption } from "./options.ts";
import { partAt, valueAtKey } from "./parts.ts";
import { PatternType, restOf, testedBy } from "./pattern_type.ts";

export interface Mismatch extends Problem {
  /** The part that is wrong, or for a problem with keys, their dict. */
  culprit: Fact;
  /** The dict that has the culprit as a value. */
  holder?: DictFact;
}

const NONE: Mismatch[] = [];

/** Two types that contain themselves could be compared without end. */
const MAX_DECLARED_DEPTH = 8;

/** A misspelt key is both unexpected and missing, and only the first of those is kept. */
function withoutRepeats(found: Mismatch[]): Mismatch[] {
  return found.filter(({ missing, culprit }) =>
    !missing ||
    !found.some((other) =>
      other.culprit === culprit && other.misspelling?.meant === missing.key &&
      other.key !== undefined
    )
  );
}

class MismatchFinder {
  #depth = 0;
  #declaredDepth = 0;

  /** Unless it `explains`, it stops at the first mismatch, and does not put that into words. */
  constructor(private readonly meter: Meter, private readonly explains: boolean) {}

  #mismatch(part: Part, word: () => Omit<Problem, "path">): Mismatch[] {
    const culprit = part.fact;
    if (!this.explains) return [{ path: [], message: "", culprit }];
    this.meter.spend(STEPS.factProblem);
    return [{ path: [], culprit, origin: originOf(part), ...word() }];
  }

  #expected(type: Type, part: Part): Mismatch[] {
    return this.#mismatch(part, () => {
      const kind = type.kinds === KINDS.list ? "a list" : "a dict";
      const what = type instanceof PatternType ? kind : previewByNames(type);
      return { message: `expected ${what}, got ${describeFact(part.fact, this.meter)}` };
    });
  }

  #isFull(found: Mismatch[]): boolean {
    return found.length >= (this.explains ? PROBLEMS_SHOWN : 1);
  }

  /** It finds none if some value of the fact may be of the type. */
  find(part: Part, demanded: Type): Mismatch[] {
    const { meter } = this;
    const { fact } = part;
    const type = resolved(testedBy(demanded));
    meter.spend(STEPS.fact);
    if (type.kinds === KINDS.any && type.isDecidedByKind) return NONE;
    if (fact.kind === "typed" && fact.type.shape === type.shape) return NONE;
    meter.checkDepth(++this.#depth);
    const options = optionsOf(fact, meter);
    const place = originOf(part);
    let found: Mismatch[] = [];
    for (const option of options) {
      const own = this.#inOption(option, place, type);
      if (own.length === 0) {
        found = NONE;
        break;
      }
      if (!this.#isFull(found)) found.push(...own);
    }
    this.#depth--;
    const isDeclared = fact.kind === "typed" || options.some(({ place }) => !place);
    const isWrongAsWhole = found.length > 0 &&
      found.every(({ path, isAboutKeys }) => path.length === 0 && !isAboutKeys);
    return isWrongAsWhole && isDeclared && options.length > 1 ? this.#expected(type, part) : found;
  }

  #inOption(option: Option, place: Place | undefined, type: Type): Mismatch[] {
    const { meter } = this;
    const { shape } = type;
    const part = { fact: option, place };
    if (isUnknown(option)) return NONE;
    const value = type instanceof PatternType ? undefined : constantOf(option, meter);
    if (value !== undefined) return this.#inConstant(value, part, type);
    if (!(kindsOf(option, meter) & kindsOf(typed(type), meter))) return this.#expected(type, part);
    if (type.isDecidedByKind || (option.kind !== "list" && option.kind !== "dict")) return NONE;
    if (option.type && this.#declaredDepth >= MAX_DECLARED_DEPTH) return NONE;
    if (option.type) this.#declaredDepth++;
    const found = shape.kind === "constrained"
      ? this.find(part, shape.base)
      : shape.kind === "union" || shape.kind === "imported"
      ? this.#inUnion(option, originOf(part), type)
      : option.kind === "list"
      ? this.#inList(option, originOf(part), type)
      : this.#inDict(option, originOf(part), type);
    if (option.type) this.#declaredDepth--;
    return found;
  }

  #inConstant(value: Value, part: Part, type: Type): Mismatch[] {
    const { meter } = this;
    if (conforms(value, type, meter)) return NONE;
    if (!this.explains) return this.#expected(type, part);
    const { shown } = new Problems(meter, (found) => findTypeProblems(value, type, found));
    meter.spend(STEPS.factProblem * shown.length);
    return shown.map((problem) => this.#located(problem, part, type));
  }

  /** Follows the path of a constant's problem, to where the wrong part is written. */
  #located(problem: Problem, whole: Part, type: Type): Mismatch {
    const { meter } = this;
    const { path, key, missing } = problem;
    let [part, origin] = [whole, originOf(whole)];
    let holder: DictFact | undefined;
    let expected: Fact | undefined = typed(type);
    for (const step of path) {
      const option = soleOption(part.fact, meter);
      holder = option?.kind === "dict" ? option : undefined;
      part = holder?.entries.get(step as string) ??
        (option?.kind === "list" && option.items[step as number] || part);
      origin = originOf(part) ?? origin;
      expected &&= partAt(expected, step, meter);
    }
    const culprit = soleOption(part.fact, meter)!;
    const entry = culprit.kind === "dict" && key !== undefined && culprit.entries.get(key);
    const wanted = missing && expected && valueAtKey(expected, missing.key, meter);
    return {
      ...problem,
      culprit,
      holder,
      origin: entry && entry.key || (culprit.place ?? origin),
      missing: wanted ? { ...missing, blank: blankOf(wanted, meter) } : missing,
    };
  }

  /** The mismatches of a part, as those of the collection around it. */
  #within(step: string | number, part: Part, around: Place | undefined, type: Type): Mismatch[] {
    const found = this.find({ fact: part.fact, place: part.place ?? around }, type);
    for (const { path } of found) path.unshift(step);
    return found;
  }

  #inList(list: ListFact, place: Place | undefined, type: Type): Mismatch[] {
    const { shape } = type;
    const { items, fixed } = list;
    const found: Mismatch[] = [];
    this.meter.spend(items.length);
    if (shape.kind === "list") {
      for (let at = 0; at < items.length && !this.#isFull(found); at++) {
        if (items[at].count === "one") {
          found.push(...this.#within(at, items[at], place, shape.item));
        }
      }
    }
    if (shape.kind !== "tuple") return found;
    const rest = restOf(type);
    const wanted = shape.items.length;
    const least = items.filter(({ count }) => count === "one").length;
    const most = items.some(({ count }) => count === "many") ? Infinity : items.length;
    if (most < wanted || (rest === "none" && least > wanted)) {
      const got = isExact(list) ? least : most < wanted ? `at most ${most}` : `at least ${least}`;
      const expected = (rest === "none" ? "" : "at least ") + plural(wanted, "item");
      return this.#mismatch({ fact: list, place }, () => (
        { message: `expected ${expected}, got ${got}` }
      ));
    }
    if (rest === "start" && !isExact(list)) return NONE;
    const first = rest === "start" ? fixed - wanted : 0;
    for (let at = first; at < Math.min(fixed, first + wanted) && !this.#isFull(found); at++) {
      found.push(...this.#within(at, items[at], place, shape.items[at - first]));
    }
    return found;
  }

  #inDict(dict: DictFact, place: Place | undefined, { shape }: Type): Mismatch[] {
    const { meter } = this;
    const record = shape.kind === "record" ? shape : undefined;
    const found = record ? this.#missingKeys(dict, place, record) : [];
    for (const [key, entry] of dict.entries) {
      if (this.#isFull(found)) break;
      meter.spend(1);
      const field = record?.fields[record.layout.find(key, meter)];
      // Where a key is required, the dict fails whether the wrong value is there or not.
      if (entry.isOptional && (!field || field.isOptional)) continue;
      const type = shape.kind === "dict" ? shape.item : field?.type;
      for (const inner of type ? this.#within(key, entry, place, type) : []) {
        inner.demand ??= field?.place;
        if (inner.path.length === 1 && !inner.isAboutKeys) inner.holder = dict;
        found.push(inner);
      }
      if (type || !record || record.open) continue;
      const absent = (): string[] => record.layout.keys.filter((one) => !dict.entries.has(one));
      found.push(...this.#mismatch({ fact: dict, place }, () => ({
        key,
        isAboutKeys: true,
        message: `unexpected key ${quotedKey(key)}`,
        origin: !dict.type && entry.key || place,
        demand: record.place,
        ...didYouMean("key", key, [...absent(), ...record.layout.keys], this.meter),
      })));
    }
    return found;
  }

  #missingKeys(dict: DictFact, place: Place | undefined, record: ShapeOf<"record">): Mismatch[] {
    const found: Mismatch[] = [];
    if (dict.rest) return found;
    this.meter.spend(record.fields.length);
    record.fields.forEach((field, at) => {
      const key = record.layout.keys[at];
      if (field.isOptional || dict.entries.has(key) || this.#isFull(found)) return;
      found.push(...this.#mismatch({ fact: dict, place }, () => ({
        isAboutKeys: true,
        missing: { key, blank: blankOf(typed(field.type), this.meter) },
        message: `missing key ${typeQuote(quoted(key))}`,
        demand: field.place,
      })));
    });
    return found;
  }

  /** The options of a type that may hold a value of some kinds, with imported ones unfolded. */
  #alternativesOf(type: Type, kinds: number): Type[] {
    const { meter } = this;
    return optionsIn([unfolded(type)], meter).flatMap((option) =>
      option.shape.kind === "imported"
        ? this.#alternativesOf(option, kinds)
        : option.kinds & kinds
        ? [option]
        : []
    );
  }

  /** The keys, such as `kind`, for which a record type wants another literal than a dict has. */
  #conflictsOf({ entries }: DictFact, type: Type): string[] {
    const { meter } = this;
    if (baseShapeOf(type).kind !== "record") return [];
    return [...entries].flatMap(([key, { fact, isOptional }]) => {
      const field = isOptional ? undefined : literalField(type, key, meter);
      const value = field && scalarOf(fact, meter);
      return value === undefined || conforms(value, field!.type, meter) ? [] : [key];
    });
  }

  /** Explains a failed union by the option that was meant, if that can be told. */
  #inUnion(option: ListFact | DictFact, place: Place | undefined, union: Type): Mismatch[] {
    const part = { fact: option, place };
    const alike = this.#alternativesOf(union, KINDS[option.kind]);
    const conflicts = alike.map((type) =>
      option.kind === "dict" && alike.length > 1 ? this.#conflictsOf(option, type) : []
    );
    const results: Mismatch[][] = [];
    for (const type of alike.filter((_, at) => conflicts[at].length === 0)) {
      const found = this.find(part, type);
      if (found.length === 0) return NONE;
      results.push(withoutRepeats(found));
    }
    if (results.length === 0 && alike.length > 0 && this.explains) {
      const found = this.#wrongLiteral(option as DictFact, place, alike, conflicts);
      if (found.length > 0) return found;
    }
    const [best, next] = results.sort((a, b) => a.length - b.length);
    const isClear = best && (!next || next.length > best.length || best[0].suggestion);
    return isClear ? best : this.#expected(union, part);
  }

  /** For a dict that conflicts with every option: the key by which it is closest to one. */
  #wrongLiteral(
    dict: DictFact,
    place: Place | undefined,
    options: Type[],
    conflicts: string[][],
  ): Mismatch[] {
    const costOf = (keys: string[]): number => keys.length + Number(keys.includes("kind")) / 2;
    const [key] = conflicts.reduce((best, keys) => costOf(keys) < costOf(best) ? keys : best);
    const least = conflicts.reduce((least, keys) => Math.min(least, costOf(keys)), Infinity);
    const allowed = options.flatMap((option, at) => {
      const isClosest = costOf(conflicts[at]) === least && conflicts[at][0] === key;
      const fact = isClosest && valueAtKey(typed(option), key, this.meter);
      return fact && fact.kind === "typed" ? [fact.type] : [];
    });
    const literals = new Type({ kind: "union", items: allowed });
    return this.#within(key, dict.entries.get(key)!, place, literals);
  }
}

/** Whether some value of a fact may be of a type. */
export function mayFit(fact: Fact, type: Type, meter: Meter): boolean {
  return new MismatchFinder(meter, false).find({ fact }, type).length === 0;
}

/** The reasons why no value of a fact is of a type. There are none if some value may be. */
export function mismatchesOf(part: Part, type: Type, meter: Meter): Mismatch[] {
  if (mayFit(part.fact, type, meter)) return NONE;
  return withoutRepeats(new MismatchFinder(meter, true).find(part, type)).slice(0, PROBLEMS_SHOWN);
}
