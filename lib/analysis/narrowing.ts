// What a test tells about the values in it, once its outcome is known.
import { OPERATIONS, type StrictOperator } from "../eval/compiler/operators.ts";
import type { Expression } from "../syntax/ast.ts";
import type { Type } from "../types/type.ts";
import { KINDS } from "../values/kinds.ts";
import type { Meter } from "../values/meter.ts";
import { constantOf, scalarOf } from "./constants.ts";
import { covers } from "./covers.ts";
import {
  BOOL,
  type Fact,
  isUnknown,
  join,
  NEVER,
  type Option,
  type Typed,
  typed,
  UNKNOWN,
} from "./facts.ts";
import { type Guards, MAX_KEY_LENGTH, MAX_STEPS, type ValuePath } from "./guards.ts";
import { mayFit } from "./may_fit.ts";
import { isSearch, takesKinds } from "./operand_kinds.ts";
import { filtered, kindsOf, optionsOf, soleOption } from "./options.ts";
import { anyItemOf, partAt } from "./parts.ts";
import type { Walker } from "./walker.ts";

/** A test that is made of more tests than this tells nothing, so that applying one stays cheap. */
const MAX_IMPLICATION_SIZE = 256;

/** The key or the index that a fact stands for, if a guard can narrow the part that it leads to. */
export function stepOf(fact: Fact, meter: Meter): string | number | undefined {
  const value = scalarOf(fact, meter);
  const isKey = typeof value === "string" && value.length <= MAX_KEY_LENGTH;
  return isKey || typeof value === "number" ? value : undefined;
}

function writtenStepOf(node: Expression, walker: Walker): string | number | undefined {
  const fact = node.kind === "text" || node.kind === "int"
    ? { kind: "constant", value: node.value } as const
    : node.kind === "name" && walker.cellNamed(node)?.fact;
  return fact ? stepOf(fact, walker.meter) : undefined;
}

/** The path that an expression such as `a.b[0]` reads. */
export function pathOf(node: Expression, walker: Walker): ValuePath | undefined {
  if (node.kind === "group") return pathOf(node.inner, walker);
  const cell = node.kind === "name" && walker.cellNamed(node);
  if (cell) return { cell, steps: [] };
  if (node.kind !== "postfix" || node.steps.length > MAX_STEPS) return undefined;
  const start = pathOf(node.subject, walker);
  const steps = node.steps.flatMap((step) => {
    if (step.kind === "field") {
      return stepOf({ kind: "constant", value: step.key.name }, walker.meter);
    }
    if (step.kind === "cast" || step.argument.kind !== "list") return undefined;
    return step.argument.items.map((item) => writtenStepOf(item as Expression, walker));
  });
  if (!start || steps.includes(undefined) || steps.length > MAX_STEPS) return undefined;
  return { cell: start.cell, steps: [...start.steps, ...steps as (string | number)[]] };
}

function factAt(path: ValuePath, guards: Guards, meter: Meter): Fact {
  const { cell, steps } = path;
  const narrowed = guards.narrowedAt(path);
  if (narrowed || steps.length === 0) return narrowed ?? cell.fact;
  const whole = factAt({ cell, steps: steps.slice(0, -1) }, guards, meter);
  // Brackets after a function are a call.
  if (kindsOf(whole, meter) & KINDS.function) return UNKNOWN;
  return partAt(whole, steps.at(-1)!, meter) ?? UNKNOWN;
}

/** Keeps the options of a value that `keeps` accepts, unless that would leave none. */
function keepOptions(
  path: ValuePath,
  keeps: (option: Option) => boolean,
  guards: Guards,
  meter: Meter,
): boolean {
  const before = factAt(path, guards, meter);
  const after = filtered(before, keeps, meter);
  if (after !== before && after !== NEVER) guards.narrow(path, after);
  return after !== NEVER;
}

/** Narrows a value, and the value around it, as `s.kind == "web"` selects an option of `s`. */
function narrow(path: ValuePath, to: (fact: Fact) => Fact, guards: Guards, meter: Meter): void {
  const before = factAt(path, guards, meter);
  const after = to(before);
  if (after === before) return;
  guards.narrow(path, after);
  const step = path.steps.at(-1);
  if (step === undefined) return;
  keepOptions(
    { cell: path.cell, steps: path.steps.slice(0, -1) },
    (option) => {
      if (option.kind !== "dict" && option.kind !== "list") return true;
      return to(partAt(option, step, meter) ?? NEVER) !== NEVER;
    },
    guards,
    meter,
  );
}

/** What is left of a fact once `# type` has given `outcome`. Nothing is known of an absent type. */
function afterTypeTest(fact: Fact, type: Type | undefined, outcome: boolean, meter: Meter): Fact {
  if (!type) {
    return filtered(fact, ({ kind }) => kind !== "constant", meter) === fact ? fact : UNKNOWN;
  }
  if (!outcome) return filtered(fact, (option) => !covers(type, option, meter), meter);
  const kept = filtered(fact, (option) => mayFit(option, type, meter), meter);
  const hasUnknownShape = (option: Option): boolean =>
    isUnknown(option) || (option.kind === "dict" && option.entries.size === 0 && !!option.rest);
  const options = optionsOf(kept, meter);
  return options.some(hasUnknownShape)
    ? join([typed(type), ...options.filter((option) => !hasUnknownShape(option))])
    : kept;
}

/** Whether `left OPERATOR right` may give `outcome`. */
function mayGive(
  operator: StrictOperator,
  left: Fact,
  right: Fact,
  outcome: boolean,
  meter: Meter,
): boolean {
  const [leftKinds, rightKinds] = [kindsOf(left, meter), kindsOf(right, meter)];
  const shared = leftKinds & rightKinds;
  const isEquality = operator === "==" || operator === "!=";
  if (!isEquality && !takesKinds(operator, leftKinds, rightKinds)) return false;
  const a = constantOf(left, meter);
  const b = a === undefined ? undefined : constantOf(right, meter);
  if (b !== undefined) return OPERATIONS[operator](a!, b, meter) === outcome;
  if (isEquality) return shared !== 0 || outcome !== (operator === "==");
  const isFound = isSearch(operator) && rightKinds === KINDS.list &&
    outcome === (operator === "in");
  return !isFound || (leftKinds & kindsOf(anyItemOf(right, meter), meter)) !== 0;
}

/** Narrows a dict by whether it has a key. */
function narrowByKey(
  path: ValuePath,
  key: string,
  has: boolean,
  guards: Guards,
  meter: Meter,
): void {
  const isPossible = keepOptions(
    path,
    (option) => {
      if (option.kind !== "dict") return kindsOf(option, meter) !== KINDS.null;
      const entry = option.entries.get(key);
      return has ? !!(entry ?? option.rest) : entry?.isOptional ?? true;
    },
    guards,
    meter,
  );
  const part = { cell: path.cell, steps: [...path.steps, key] };
  if (has && !isPossible) guards.narrow(part, NEVER);
}

/** One side of a test: its fact, and its path if it has one. */
export interface Side {
  fact: Fact;
  path: ValuePath | undefined;
}

/** What the outcome of a test tells about the values that it has tested. */
interface Implication {
  /** How many tests it is made of. */
  readonly size: number;
  apply(outcome: boolean, guards: Guards): void;
}

/** Each test gives a new fact for its result, so that fact can be the key to what the test implies. */
const IMPLICATIONS = new WeakMap<Fact, Implication>();

function implying(result: Typed, implication: Implication): Fact {
  const fact = { ...result };
  IMPLICATIONS.set(fact, implication);
  return fact;
}

function testFact(size: number, apply: Implication["apply"]): Fact {
  return size > MAX_IMPLICATION_SIZE ? BOOL : implying(BOOL, { size, apply });
}

/** The fact for the result of a comparison, of `in` or of `#`. */
export function comparison(operator: StrictOperator, left: Side, right: Side, meter: Meter): Fact {
  if (!left.path && !right.path) return BOOL;
  return testFact(1, (outcome, guards) => {
    const narrowSide = ({ path }: Side, to: (fact: Fact) => Fact): void =>
      path && narrow(path, to, guards, meter);
    if (operator === "#") {
      const option = soleOption(right.fact, meter);
      const type = option?.kind === "type" ? option.type : undefined;
      return narrowSide(left, (fact) => afterTypeTest(fact, type, outcome, meter));
    }
    const key = isSearch(operator) ? stepOf(left.fact, meter) : undefined;
    if (typeof key === "string" && right.path) {
      narrowByKey(right.path, key, outcome === (operator === "in"), guards, meter);
    }
    const keeping = (keeps: (option: Option) => boolean) => (fact: Fact): Fact =>
      filtered(fact, keeps, meter);
    narrowSide(left, keeping((option) => mayGive(operator, option, right.fact, outcome, meter)));
    if (isSearch(operator)) return;
    narrowSide(right, keeping((option) => mayGive(operator, left.fact, option, outcome, meter)));
  });
}

/** A test that has been visited, with what is needed to assume its outcome. */
export interface Condition extends Side {
  reads: readonly Fact[];
}

function sizeOf({ fact }: Side): number {
  return IMPLICATIONS.get(fact)?.size ?? 1;
}

function applyOutcome({ fact, path }: Side, outcome: boolean, guards: Guards, meter: Meter): void {
  meter.spend(1);
  IMPLICATIONS.get(fact)?.apply(outcome, guards);
  if (!path) return;
  const mayBeOutcome = (option: Option): boolean =>
    option.kind === "constant" ? option.value === outcome : !!(kindsOf(option, meter) & KINDS.bool);
  narrow(path, (fact) => filtered(fact, mayBeOutcome, meter), guards, meter);
}

export function negation(operand: Side, meter: Meter): Fact {
  return testFact(
    1 + sizeOf(operand),
    (outcome, guards) => applyOutcome(operand, !outcome, guards, meter),
  );
}

/**
 * The fact for a run of `and` or of `or`. `unanimous` is the outcome that tells about every side:
 * `true` for `and`, and `false` for `or`. The other outcome tells nothing.
 */
export function junction(sides: readonly Side[], unanimous: boolean, meter: Meter): Fact {
  return testFact(sides.reduce((size, side) => size + sizeOf(side), 1), (outcome, guards) => {
    if (outcome === unanimous) sides.forEach((side) => applyOutcome(side, outcome, guards, meter));
  });
}

/** Takes the outcome of a condition as known, until the end of the branch that is being visited. */
export function assume(condition: Condition, outcome: boolean, walker: Walker): void {
  const { guards, meter } = walker;
  walker.attempt(() => {
    for (const fact of condition.reads) guards.noteRead(fact);
    applyOutcome(condition, outcome, guards, meter);
  }, undefined);
}

/**
 * The fact for what a function gives, when it may be a test of the value at `path`. What such a test
 * tells is not known, so a constant that it has tested becomes unknown.
 */
export function opaqueTest(result: Fact, path: ValuePath | undefined, meter: Meter): Fact {
  if (!path || result.kind !== "typed" || !(result.type.kinds & KINDS.bool)) return result;
  const apply: Implication["apply"] = (outcome, guards) =>
    narrow(path, (fact) => afterTypeTest(fact, undefined, outcome, meter), guards, meter);
  return implying(result, { size: 1, apply });
}
