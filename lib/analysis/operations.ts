// The facts for the operators that evaluate both of their sides, for `?`, and for templates.
import { OPERATIONS, type StrictOperator } from "../eval/compiler/operators.ts";
import type { NodeOf, Operand } from "../syntax/ast.ts";
import { PRIMITIVE_TYPES } from "../types/type.ts";
import { negate } from "../values/arithmetic.ts";
import { KINDS } from "../values/kinds.ts";
import type { Meter } from "../values/meter.ts";
import { isNumeric } from "../values/value.ts";
import { scalarOf } from "./constants.ts";
import { describeFact } from "./describe.ts";
import { DictDraft, oneDictFor } from "./dict_draft.ts";
import {
  type Fact,
  INT,
  type Item,
  join,
  listFact,
  listOf,
  type PlacedFact,
  type Scalar,
  TEXT,
  typed,
  UNKNOWN,
} from "./facts.ts";
import { comparison, pathOf } from "./narrowing.ts";
import { calculates, isSearch, takesKinds } from "./operand_kinds.ts";
import { filtered, kindsOf, listsIn, soleOption } from "./options.ts";
import { anyItemOf } from "./parts.ts";
import { expectKinds, warnOfOperand } from "./reporting.ts";
import type { Walker } from "./walker.ts";

const { int, float, text, list, dict, any } = KINDS;
const FLOAT = typed(PRIMITIVE_TYPES.float);

/** A longer text is not worked out, and is known only as a text. */
const MAX_FOLDED_LENGTH = 1000;

function helpFor(operator: StrictOperator, left: number, right: number): string | undefined {
  if (left === KINDS.null || right === KINDS.null) {
    return "to replace a null, write `value ? default`";
  }
  if (operator !== "+") return undefined;
  if (left === list) return "to add an item, put it in a list: `items + [item]`";
  return left === text || right === text
    ? "to put a value in a text, use a template: `n${1}`; to read a number from one, `parse_int`"
    : undefined;
}

/** Whether an operator may take its operands. If not, it warns of the one that is out of place. */
function accepts(operand: Operand, left: PlacedFact, right: PlacedFact, walker: Walker): boolean {
  const { meter } = walker;
  const operator = operand.operator as StrictOperator;
  const [leftKinds, rightKinds] = [kindsOf(left.fact, meter), kindsOf(right.fact, meter)];
  if (takesKinds(operator, leftKinds, rightKinds)) return true;
  if (leftKinds === 0 || rightKinds === 0 || !walker.isCertain) return false;
  const [a, b] = [describeFact(left.fact, meter), describeFact(right.fact, meter)];
  const message = operator === "#"
    ? `the right side of \`#\` must be a type, got ${b}`
    : `cannot apply \`${operator}\` to ${a} and ${b}`;
  const isLeftOfUse = takesKinds(operator, leftKinds, any);
  // A replay reports the operand that has come from outside its code, which may be either.
  const culprits = !isLeftOfUse ? [left] : walker.isFirst ? [right] : [left, right];
  const test = { start: operand.start, end: operand.start + operator.length };
  for (const culprit of culprits) {
    const help = helpFor(operator, leftKinds, rightKinds);
    warnOfOperand(culprit, message, test, walker, help, culprit === left ? right : left);
  }
  return false;
}

function concatenatedItemsOf(fact: Fact, meter: Meter): readonly Item[] {
  const [only, other] = listsIn(fact, meter);
  if (other) return [{ fact: anyItemOf(fact, meter), count: "many" }];
  meter.chargeList(only.items.length);
  return only.items;
}

/** An int divided by 0 is a float. */
function numberFrom(operator: StrictOperator, left: Fact, right: Fact, meter: Meter): Fact[] {
  const [a, b] = [kindsOf(left, meter) & KINDS.number, kindsOf(right, meter) & KINDS.number];
  if (!a || !b) return [];
  const mayBeNaN = (operator === "/" || operator === "%") && !scalarOf(right, meter);
  return [...a & b & int ? [INT] : [], ...(a | b) & float || mayBeNaN ? [FLOAT] : []];
}

function calculated(
  operator: StrictOperator,
  left: PlacedFact,
  right: PlacedFact,
  walker: Walker,
): Fact {
  const { meter } = walker;
  const place = walker.placeOf({ start: left.place!.start, end: right.place!.end });
  const [a, b] = [scalarOf(left.fact, meter), scalarOf(right.fact, meter)];
  const isLong = typeof a === "string" && a.length > MAX_FOLDED_LENGTH;
  if (a !== undefined && b !== undefined && !isLong) {
    return { kind: "constant", value: OPERATIONS[operator](a, b, meter) as Scalar, place };
  }
  const results = numberFrom(operator, left.fact, right.fact, meter);
  const shared = operator === "+" ? kindsOf(left.fact, meter) & kindsOf(right.fact, meter) : 0;
  if (shared === any) {
    // Nothing is known, but the editor can still use the keys that either side is known to have.
    return join([UNKNOWN, left.fact, right.fact]);
  }
  if (shared & text) results.push(TEXT);
  if (shared & list) {
    results.push(
      listFact([
        ...concatenatedItemsOf(left.fact, meter),
        ...concatenatedItemsOf(right.fact, meter),
      ], place),
    );
  }
  if (shared & dict) {
    const draft = new DictDraft(meter);
    for (const { fact } of [left, right]) draft.setAll(oneDictFor(fact, meter));
    results.push(draft.finish(place));
    walker.context.observer.built?.(results.at(-1)!);
  }
  return join(results);
}

function observeTest(operator: StrictOperator, left: Fact, right: Fact, walker: Walker): void {
  const { meter, context: { observer } } = walker;
  const option = operator === "#" && observer.tested && soleOption(right, meter);
  if (option && option.kind === "type") observer.tested!(left, option.type);
  if (operator === "==" || operator === "!=") observer.compared?.(left, right);
  if (isSearch(operator)) observer.compared?.(listOf(left), right);
  const key = isSearch(operator) && observer.keyUsed && scalarOf(left, meter);
  if (typeof key === "string") observer.keyUsed!(right, key, left.place);
}

export function operationFact({ first, rest }: NodeOf<"operation">, walker: Walker): Fact {
  let left = walker.partOf(first);
  for (const operand of rest) {
    const operator = operand.operator as StrictOperator;
    const right = walker.partOf(operand.value);
    const fact = walker.attempt(() => {
      const isAccepted = accepts(operand, left, right, walker);
      if (calculates(operator)) {
        return isAccepted ? calculated(operator, left, right, walker) : UNKNOWN;
      }
      observeTest(operator, left.fact, right.fact, walker);
      return comparison(
        operator,
        { fact: left.fact, path: operand === rest[0] ? pathOf(first, walker) : undefined },
        { fact: right.fact, path: pathOf(operand.value, walker) },
        walker.meter,
      );
    }, UNKNOWN);
    left = { fact, place: walker.placeOf({ start: first.start, end: operand.end }) };
  }
  return left.fact;
}

/**
 * Every side counts, even after one that is not `null` today. Only a replay, which is for one
 * particular argument or item, stops at such a side.
 */
export function firstNonNullFact({ first, rest }: NodeOf<"operation">, walker: Walker): Fact {
  const { meter } = walker;
  const sides = [
    walker.factOf(first),
    ...walker.branch(() => rest.map(({ value }) => walker.factOf(value))),
  ];
  const withoutNull = (side: Fact): Fact =>
    filtered(side, (option) => kindsOf(option, meter) !== KINDS.null, meter);
  const last = sides.findIndex((side) => walker.replay && !(kindsOf(side, meter) & KINDS.null));
  if (last >= 0) sides.length = last + 1;
  return join([...sides.slice(0, -1).map(withoutNull), sides.at(-1)!]);
}

export function negationFact(node: NodeOf<"negate">, walker: Walker): Fact {
  const { meter } = walker;
  const operand = walker.partOf(node.operand);
  expectKinds(operand, KINDS.number, walker, (got) => `cannot negate ${got}`, node);
  const value = scalarOf(operand.fact, meter) ?? null;
  return isNumeric(value)
    ? { kind: "constant", value: negate(value, meter), place: walker.placeOf(node) }
    : join(numberFrom("-", INT, operand.fact, meter));
}

export function templateFact(node: NodeOf<"template">, walker: Walker): Fact {
  const facts = node.parts.map((part): Fact => {
    if (typeof part === "string") return { kind: "constant", value: part };
    if (part.kind !== "insertion") return walker.factOf(part);
    walker.factOf(part.value);
    return TEXT;
  });
  let value = "";
  for (const fact of facts) {
    const piece = fact.kind === "constant" ? fact.value : undefined;
    if (typeof piece !== "string" && typeof piece !== "number") return TEXT;
    if ((value += piece).length > MAX_FOLDED_LENGTH) return TEXT;
  }
  return { kind: "constant", value, place: walker.placeOf(node) };
}
