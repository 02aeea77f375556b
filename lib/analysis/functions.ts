// The facts for functions that a program defines, and for what they give.
import type { Span } from "../diagnostics/source.ts";
import { clip, code } from "../diagnostics/wording.ts";
import type { Clause } from "../eval/scopes/scopes.ts";
import { PRIMITIVE_TYPES } from "../types/type.ts";
import { KINDS } from "../values/kinds.ts";
import type { Meter } from "../values/meter.ts";
import { covers } from "./covers.ts";
import { describeFact } from "./describe.ts";
import {
  type Closure,
  type Fact,
  Frame,
  isUnknown,
  join,
  originOf,
  type PlacedFact,
  UNKNOWN,
} from "./facts.ts";
import { mayFit } from "./may_fit.ts";
import { kindsOf, soleOption } from "./options.ts";
import { PatternType, testedBy } from "./pattern_type.ts";
import { bind, isVague, patternTypeOf } from "./patterns.ts";
import { certainMismatches, expectType } from "./reporting.ts";
import { type Context, payForReplay, Walker } from "./walker.ts";

function earlierOf(clause: Clause, walker: Walker): Closure["earlier"] {
  const previous = walker.module.scopes.clauses.get(clause)!.previous;
  if (!previous) return undefined;
  const fact = walker.cellOf(previous.variable)?.fact ?? UNKNOWN;
  return walker.attempt<Closure["earlier"]>(() => {
    const option = soleOption(fact, walker.meter);
    if (option?.kind === "closure") return option;
    const mayBeFunction = option?.kind !== "builtin" &&
      kindsOf(fact, walker.meter) & KINDS.function;
    return mayBeFunction ? "unknown" : undefined;
  }, "unknown");
}

function bodyFact(closure: Closure, argument: Fact, walker: Walker): Fact {
  bind(parameterOf(closure, walker.context), argument, walker);
  return walker.factOf(closure.clause.body);
}

/**
 * The first walk visits a function's body where it is defined, and any other walk leaves that until
 * it is called. `argument` is set for a lambda that is known to get no other.
 */
export function closureOf(clause: Clause, walker: Walker, argument: Fact = UNKNOWN): Closure {
  const { module, frame } = walker;
  const earlier = earlierOf(clause, walker);
  const place = walker.placeOf(clause);
  const closure: Closure = { kind: "closure", clause, module, frame, earlier, place };
  if (walker.isFirst) {
    closure.parameter = patternTypeOf(clause.parameter, walker);
    const { hypothetically } = walker.context.observer;
    const walk = (): Fact => bodyFact(closure, argument, walker.inBody());
    const isHypothetical = hypothetically && argument === UNKNOWN &&
      dependsOnArgument(closure.parameter);
    closure.result = isHypothetical ? hypothetically(walk) : walk();
    walker.record(clause, closure);
  }
  return closure;
}

export function parameterOf(closure: Closure, context: Context): PatternType {
  const { clause, module, frame } = closure;
  return closure.parameter ??= patternTypeOf(clause.parameter, new Walker(context, module, frame));
}

/**
 * The result of a clause for any argument. It is unknown while it is being worked out, which ends
 * the recursion when a function is passed to itself.
 */
function resultOf(closure: Closure, context: Context): Fact {
  if (closure.result) return closure.result;
  const { clause, module, frame } = closure;
  closure.result = UNKNOWN;
  // A function that a replay has made is new each time, so its body is paid for each time too.
  if (frame.isReplayed && !payForReplay(clause.end - clause.start, context)) return UNKNOWN;
  return closure.result = bodyFact(closure, UNKNOWN, new Walker(context, module, new Frame(frame)));
}

/** Walks the body of a clause for any argument, so that an observer is told of it again. */
export function revisit(closure: Closure, context: Context): void {
  bodyFact(closure, UNKNOWN, new Walker(context, closure.module, new Frame(closure.frame, true)));
}

/** The clauses of a function that are known, first to last. */
export function clausesOf(last: Closure, meter: Meter): Closure[] {
  const clauses: Closure[] = [];
  for (let next: Closure["earlier"] = last; typeof next === "object"; next = next.earlier) {
    meter.spend(1);
    clauses.push(next);
  }
  return clauses.reverse();
}

function labelOf({ clause, module: { source } }: Closure): string {
  if (clause.kind === "clause") return code(clause.name.name);
  const { start, end } = clause.parameter;
  return code(`\\${clip(source.text.slice(start, Math.min(end, start + 40)), 30)} -> …`);
}

/** Whether a body could be known better for one argument than it is from the parameter's types. */
function dependsOnArgument({ pattern, parts }: PatternType): boolean {
  if (pattern.kind === "bind") return isVague(parts[0]);
  return parts.some((part) => part instanceof PatternType && dependsOnArgument(part));
}

function warnOfRefusal(clauses: Closure[], argument: PlacedFact, site: Span, walker: Walker): void {
  const { meter, context } = walker;
  const label = labelOf(clauses.at(-1)!);
  const kinds = kindsOf(argument.fact, meter);
  const types = clauses.map((clause) => parameterOf(clause, context));
  const alike = types.filter((type) => type.kinds & kinds);
  const isAboutParts = alike.length === 1 && kinds & (KINDS.list | KINDS.dict);
  if (types.length === 1 || isAboutParts) {
    const type = alike[0] ?? types[0];
    return expectType(argument, type, `wrong argument for ${label}: `, site, walker);
  }
  if (!types.every((type) => certainMismatches(argument, type, walker).length > 0)) return;
  const message = `no clause of ${label} matches ${describeFact(argument.fact, meter)}`;
  const mismatch = { path: [], message, culprit: argument.fact, origin: originOf(argument) };
  context.warnings.wrongValue(mismatch, "", site, walker);
}

export function callClosure(last: Closure, argument: PlacedFact, site: Span, walker: Walker): Fact {
  const { meter, context } = walker;
  const { fact } = argument;
  const clauses = clausesOf(last, meter);
  const isOpen = clauses[0].earlier === "unknown";
  const candidates: Closure[] = [];
  for (const clause of clauses) {
    const type = testedBy(parameterOf(clause, context));
    if (!mayFit(fact, type, meter)) continue;
    candidates.push(clause);
    context.observer.tested?.(fact, type);
    if (clause !== last && covers(type, fact, meter)) break;
  }
  if (candidates.length === 0 && !isOpen) warnOfRefusal(clauses, argument, site, walker);
  const [only] = candidates;
  if (candidates.length === 1 && !isOpen && !isUnknown(fact)) {
    const replay = dependsOnArgument(only.parameter!) && walker.replaying(only.clause, site, only);
    if (replay) return bodyFact(only, fact, replay);
  }
  for (const clause of candidates) {
    context.observer.escaped?.(fact, testedBy(clause.parameter!));
    if (dependsOnArgument(clause.parameter!)) context.observer.calledUnfollowed?.(clause);
  }
  if (isOpen) context.observer.escaped?.(fact, PRIMITIVE_TYPES.any);
  const results = (only ? candidates : clauses).map((clause) => resultOf(clause, context));
  return join(isOpen ? [...results, UNKNOWN] : results);
}
