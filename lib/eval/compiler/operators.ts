// What the binary operators and the casts do to values.
import { Fault } from "../../diagnostics/fault.ts";
import type { NodeOf, Operator } from "../../syntax/ast.ts";
import { COMMENT_HELP } from "../../syntax/hints.ts";
import { NAMED_TYPE_HELP, TEMPLATE_HELP } from "../../syntax/other_languages.ts";
import { conforms } from "../../types/conformance.ts";
import { Type } from "../../types/type.ts";
import {
  type ArithmeticOperator,
  calculate,
  compareNumbers,
  newFloat,
  newInt,
  overflow,
} from "../../values/arithmetic.ts";
import { concat, joinable } from "../../values/concat.ts";
import { Dict } from "../../values/dict.ts";
import { equal } from "../../values/equality.ts";
import type { Meter } from "../../values/meter.ts";
import { describe } from "../../values/preview.ts";
import { textOf } from "../../values/show.ts";
import { compareTexts, searcher } from "../../values/text.ts";
import { Callable, Float, isList, isNumeric, toDouble, type Value } from "../../values/value.ts";

/** The operators that evaluate both sides and call nothing. */
export type StrictOperator = Exclude<Operator, "and" | "or" | "?" | "|>">;

export type Operation = (left: Value, right: Value, meter: Meter) => Value;

function wrongOperands(operator: Operator, left: Value, right: Value, help?: string): Fault {
  if (left instanceof Callable && (operator === "-" || operator === "+")) {
    help =
      `after a function, \`${operator}\` is an operator; to pass a signed number, write \`f (${operator}1)\``;
  } else if (left === null || right === null) help = "to replace a null, write `value ? default`";
  else if (operator === "%" && typeof left === "string") help = TEMPLATE_HELP;
  return new Fault(
    "eval",
    `cannot apply \`${operator}\` to ${describe(left)} and ${describe(right)}`,
    { help },
  );
}

function arithmetic(operator: ArithmeticOperator): Operation {
  return (left, right, meter) => {
    if (isNumeric(left) && isNumeric(right)) return calculate(operator, left, right, meter);
    throw wrongOperands(operator, left, right);
  };
}

function add(left: Value, right: Value, meter: Meter): Value {
  if (typeof left === "string" && typeof right === "string") {
    meter.chargeText(left.length + right.length);
    return left + right;
  }
  if (isNumeric(left) && isNumeric(right)) return calculate("+", left, right, meter);
  if (joinable(left, right)) return concat([left, right], meter);
  let help: string | undefined;
  if (isList(left)) help = "to add an item, put it in a list: `items + [item]`";
  else if (typeof left === "string" || typeof right === "string") {
    help =
      "to put a value in a text, use a template: `n${1}`; to read a number from one, `parse_int`";
  }
  throw wrongOperands("+", left, right, help);
}

function ordering(operator: Operator, holds: (order: number) => boolean): Operation {
  return (left, right, meter) => {
    if (isNumeric(left) && isNumeric(right)) return holds(compareNumbers(left, right));
    if (typeof left === "string" && typeof right === "string") {
      return holds(compareTexts(left, right, meter));
    }
    const help = typeof left === "boolean"
      ? "comparisons do not chain; write `a < b and b < c`"
      : undefined;
    throw wrongOperands(operator, left, right, help);
  };
}

function contains(part: Value, whole: Value, meter: Meter): boolean {
  if (isList(whole)) {
    for (let at = 0; at < whole.length; at++) {
      meter.spend(1);
      if (equal(part, whole[at], meter)) return true;
    }
    return false;
  }
  if (typeof part === "string") {
    if (whole instanceof Dict) return whole.layout.find(part, meter) >= 0;
    if (typeof whole === "string") return part === "" || searcher(whole, part, meter)(0) >= 0;
  }
  throw wrongOperands(
    "in",
    part,
    whole,
    "`in` finds an item in a list, a text key in a dict, or a text in a text",
  );
}

function hasType(value: Value, type: Value, meter: Meter): boolean {
  if (type instanceof Type) return conforms(value, type, meter);
  const help = type instanceof Callable ? COMMENT_HELP : NAMED_TYPE_HELP;
  throw new Fault("eval", `the right side of \`#\` must be a type, got ${describe(type)}`, {
    help,
  });
}

/**
 * What each operator means. Compiled code has fast paths for small ints, and calls these for all
 * other operands.
 */
export const OPERATIONS: Readonly<Record<StrictOperator, Operation>> = {
  "+": add,
  "-": arithmetic("-"),
  "*": arithmetic("*"),
  "/": arithmetic("/"),
  "%": arithmetic("%"),
  "<": ordering("<", (order) => order < 0),
  "<=": ordering("<=", (order) => order <= 0),
  ">": ordering(">", (order) => order > 0),
  ">=": ordering(">=", (order) => order >= 0),
  "==": (left, right, meter) => equal(left, right, meter),
  "!=": (left, right, meter) => !equal(left, right, meter),
  "in": contains,
  "not in": (part, whole, meter) => !contains(part, whole, meter),
  "#": hasType,
};

export function cast(value: Value, target: NodeOf<"cast">["target"], meter: Meter): Value {
  if (target === "text") return textOf(value, meter);
  const number = typeof value === "boolean" ? Number(value) : value;
  if (!isNumeric(number)) {
    const help = typeof value === "string"
      ? `to read a number from a text, write \`parse_${target} s\``
      : undefined;
    throw new Fault("eval", `\`as ${target}\` takes a bool or a number, got ${describe(value)}`, {
      help,
    });
  }
  if (target === "float") return newFloat(toDouble(number), meter);
  if (!(number instanceof Float)) return number;
  if (!Number.isFinite(number.value)) throw overflow(describe(number));
  return newInt(BigInt(Math.trunc(number.value)), meter, () => describe(number));
}
