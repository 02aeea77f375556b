// Has the evaluator's explainer say why no value of a fact can be of a type, and finds where each
// wrong part is written.
import type { Place, Problem } from "../diagnostics/fault.ts";
import { layersOf } from "../origins/layers.ts";
import { type Fits, TypeExplainer } from "../types/explain.ts";
import type { Mismatch } from "../types/mismatches/mismatch.ts";
import { problemOf, PROBLEMS_SHOWN } from "../types/mismatches/problems.ts";
import type { Subject } from "../types/mismatches/subject.ts";
import type { Type } from "../types/type.ts";
import { KINDS } from "../values/kinds.ts";
import type { Meter } from "../values/meter.ts";
import { describe } from "../values/preview.ts";
import { STEPS } from "../values/prices.ts";
import type { Value } from "../values/value.ts";
import { constantOf } from "./constants.ts";
import { blankOf, describeFact } from "./describe.ts";
import {
  type DictFact,
  type Fact,
  lengthRangeOf,
  type ListFact,
  type Option,
  originOf,
  type PlacedFact,
  typed,
} from "./facts.ts";
import { mayFit } from "./may_fit.ts";
import { kindsOf, optionsOf, soleOption } from "./options.ts";
import { partAt } from "./parts.ts";
import { testedBy } from "./pattern_type.ts";

export interface FactProblem extends Problem {
  /** The part that is wrong, or for a problem with keys, their dict. */
  culprit: Fact;
  /** The dict that has the culprit as a value. */
  holder?: DictFact;
}

class FactSubject implements Subject {
  readonly identity: Fact;
  /** The fact's one option, unless it has several. */
  readonly #sole: Option | undefined;

  constructor(
    readonly fact: Fact,
    readonly place: Place | undefined,
    private readonly meter: Meter,
    readonly holder?: DictFact,
    readonly isOptional: boolean = false,
  ) {
    this.identity = fact;
    this.#sole = soleOption(fact, meter);
  }

  get kinds(): number {
    return kindsOf(this.fact, this.meter);
  }

  get value(): Value | undefined {
    return this.#sole && constantOf(this.#sole, this.meter);
  }

  /** Values that are written each get their own problem. The scalars of a declared type get one. */
  get options(): Subject[] | undefined {
    const { fact, meter } = this;
    const options = optionsOf(fact, meter);
    const isDeclared = fact.kind === "typed" || options.some(({ place }) => !place);
    if (this.#sole || (isDeclared && !(this.kinds & (KINDS.list | KINDS.dict)))) return undefined;
    return options.slice(0, PROBLEMS_SHOWN)
      .map((option) => new FactSubject(option, option.place ?? this.place, meter, this.holder));
  }

  get size(): [number, number] {
    const sole = this.#sole as ListFact | DictFact;
    return sole.kind === "list"
      ? lengthRangeOf(sole)
      : [0, sole.rest ? Infinity : sole.entries.size];
  }

  get fixed(): number {
    return (this.#sole as ListFact).fixed;
  }

  steps(): Iterable<string | number> {
    const sole = this.#sole as ListFact | DictFact;
    return sole.kind === "list" ? sole.items.keys() : sole.entries.keys();
  }

  part(step: string | number): Subject | undefined {
    const sole = this.#sole;
    const holder = sole?.kind === "dict" ? sole : undefined;
    const part = holder?.entries.get(step as string) ??
      (sole?.kind === "list" ? sole.items[step as number] : undefined);
    if (!part) return undefined;
    const isOptional = "count" in part ? part.count !== "one" : part.isOptional;
    return new FactSubject(part.fact, originOf(part) ?? this.place, this.meter, holder, isOptional);
  }

  describe(): string {
    return this.value === undefined ? describeFact(this.fact, this.meter) : describe(this.value);
  }
}

function located(mismatch: Mismatch, type: Type, meter: Meter): FactProblem {
  const { fact, place, holder } = mismatch.subject as FactSubject;
  const problem = problemOf(mismatch);
  const { path, key, missing } = problem;
  const culprit = soleOption(fact, meter) ?? fact;
  const entry = culprit.kind === "dict" && !culprit.type && key !== undefined &&
    culprit.entries.get(key);
  const wanted = missing && [...path, missing.key]
    .reduce((whole: Fact | undefined, step) => whole && partAt(whole, step, meter), typed(type));
  meter.spend(STEPS.factProblem);
  return {
    ...problem,
    culprit,
    holder: problem.isAboutKeys ? undefined : holder,
    origin: entry && entry.key || (culprit.place ?? place),
    layers: mismatch.cause === "missing" && culprit.kind === "dict" ? layersOf(culprit) : undefined,
    missing: wanted ? { ...missing, blank: blankOf(wanted, meter) } : missing,
  };
}

/** The reasons why no value of a fact is of a type. There are none if some value may be. */
export function problemsOfFact(part: PlacedFact, demanded: Type, meter: Meter): FactProblem[] {
  const type = testedBy(demanded);
  if (mayFit(part.fact, type, meter)) return [];
  const fits: Fits = (subject, type) => mayFit((subject as FactSubject).fact, type, meter);
  const subject = new FactSubject(part.fact, originOf(part), meter);
  const { mismatches } = new TypeExplainer(meter, fits, PROBLEMS_SHOWN).find(subject, type);
  return mismatches.slice(0, PROBLEMS_SHOWN).map((mismatch) => located(mismatch, type, meter));
}
