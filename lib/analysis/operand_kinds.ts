// The kinds of value that each operator takes.
import type { StrictOperator } from "../eval/compiler/operators.ts";
import { KINDS } from "../values/kinds.ts";

const { text, list, dict, type, any } = KINDS;

type Pairs = readonly (readonly [left: number, right: number])[];

const ARITHMETIC: Pairs = [[KINDS.number, KINDS.number]];
const ORDERING: Pairs = [...ARITHMETIC, [text, text]];
const SEARCH: Pairs = [[any, list], [text, text | dict]];

/** The kinds of operands that each operator takes. */
const OPERANDS: Readonly<Record<StrictOperator, Pairs>> = {
  "+": [...ORDERING, [list, list], [dict, dict]],
  "-": ARITHMETIC,
  "*": ARITHMETIC,
  "/": ARITHMETIC,
  "%": ARITHMETIC,
  "<": ORDERING,
  "<=": ORDERING,
  ">": ORDERING,
  ">=": ORDERING,
  "==": [[any, any]],
  "!=": [[any, any]],
  "in": SEARCH,
  "not in": SEARCH,
  "#": [[any, type]],
};

/** Whether an operator takes some left operand of the kinds `left` with some right one of `right`. */
export function takesKinds(operator: StrictOperator, left: number, right: number): boolean {
  return OPERANDS[operator].some((pair) => pair[0] & left && pair[1] & right);
}

/** Whether an operator gives a new number, text, list or dict, and not the outcome of a test. */
export function calculates(operator: StrictOperator): boolean {
  return OPERANDS[operator] === ARITHMETIC || operator === "+";
}

export function isSearch(operator: StrictOperator): boolean {
  return OPERANDS[operator] === SEARCH;
}
