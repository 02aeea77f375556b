// Compiles runs of binary operators. What each operator means is in operators.ts.
import { Fault } from "../../diagnostics/fault.ts";
import type { Expression, NodeOf, Operand } from "../../syntax/ast.ts";
import { concat, joinable } from "../../values/concat.ts";
import { describe } from "../../values/preview.ts";
import { Callable, Float, type Value } from "../../values/value.ts";
import { unusedDefault } from "../mistakes/likely_mistakes.ts";
import { callFault } from "./access.ts";
import { compileCondition } from "./conditions.ts";
import { type Operation, OPERATIONS, type StrictOperator } from "./operators.ts";
import { type Code, type Compiled, run, type Unit } from "./unit.ts";

/**
 * A longer run of operators is evaluated by a loop rather than by nested closures, so that it
 * cannot fill the stack.
 */
const NESTED_RUN = 4;
const MAX = Number.MAX_SAFE_INTEGER;

export function compileOperation({ first, rest }: NodeOf<"operation">, unit: Unit): Code {
  const { operator } = rest[0];
  unit.nodes += rest.length;
  if (operator === "|>") return pipeline(first, rest, unit);
  if (operator === "and" || operator === "or" || operator === "?") {
    const sides = [first, ...rest.map(({ value }) => value)];
    return operator === "?" ? firstNonNull(sides, unit) : logic(operator, sides, unit);
  }
  if (rest.length > NESTED_RUN) return longRun(first, rest, unit);
  const slot = localSlotOf(first, unit);
  let code = binary(slot, slot ? null : unit.fold(first), rest[0], unit);
  for (let at = 1; at < rest.length; at++) code = binary(0, code, rest[at], unit);
  return code;
}

/**
 * If `node` is a variable of the current frame, its slot, so that a fast path can read it without a
 * call. Otherwise 0.
 */
function localSlotOf(node: Expression, unit: Unit): number {
  const reference = node.kind === "name" ? unit.scopes.references.get(node) : undefined;
  if (reference?.hops !== 0 || unit.tracer) return 0;
  unit.nodes++;
  return reference.variable.slot;
}

/** Applies an operator to any operands, and gives a fault the place of the operator. */
function operate(
  operand: Operand,
  operation: Operation,
  left: Value,
  right: Value,
  unit: Unit,
): Value {
  try {
    return operation(left, right, unit.meter);
  } catch (error) {
    throw unit.locate(error, {
      start: operand.start,
      end: operand.start + operand.operator.length,
    });
  }
}

/**
 * Compiles a binary operation. The common operators each have a closure of their own, so that V8
 * can inline their fast path for small ints.
 */
function binary(leftSlot: number, left: Compiled, operand: Operand, unit: Unit): Code {
  const rightSlot = localSlotOf(operand.value, unit);
  const right = rightSlot ? null : unit.fold(operand.value);
  const operation = OPERATIONS[operand.operator as StrictOperator];
  switch (operand.operator) {
    case "+":
      return (frame) => {
        const a = leftSlot ? frame[leftSlot] as Value : run(left, frame);
        const b = rightSlot ? frame[rightSlot] as Value : run(right, frame);
        if (typeof a === "number" && typeof b === "number" && Math.abs(a + b) <= MAX) return a + b;
        return operate(operand, operation, a, b, unit);
      };
    case "-":
      return (frame) => {
        const a = leftSlot ? frame[leftSlot] as Value : run(left, frame);
        const b = rightSlot ? frame[rightSlot] as Value : run(right, frame);
        if (typeof a === "number" && typeof b === "number" && Math.abs(a - b) <= MAX) return a - b;
        return operate(operand, operation, a, b, unit);
      };
    case "*":
      return (frame) => {
        const a = leftSlot ? frame[leftSlot] as Value : run(left, frame);
        const b = rightSlot ? frame[rightSlot] as Value : run(right, frame);
        if (typeof a === "number" && typeof b === "number" && a >= 0 && b >= 0 && a * b <= MAX) {
          return a * b;
        }
        return operate(operand, operation, a, b, unit);
      };
    case "%":
      return (frame) => {
        const a = leftSlot ? frame[leftSlot] as Value : run(left, frame);
        const b = rightSlot ? frame[rightSlot] as Value : run(right, frame);
        if (typeof a === "number" && typeof b === "number" && a >= 0 && b > 0) return a % b;
        return operate(operand, operation, a, b, unit);
      };
    case "==":
      return (frame) => {
        const a = leftSlot ? frame[leftSlot] as Value : run(left, frame);
        const b = rightSlot ? frame[rightSlot] as Value : run(right, frame);
        return typeof a === "number" ? a === b : operate(operand, operation, a, b, unit);
      };
    case "!=":
      return (frame) => {
        const a = leftSlot ? frame[leftSlot] as Value : run(left, frame);
        const b = rightSlot ? frame[rightSlot] as Value : run(right, frame);
        return typeof a === "number" ? a !== b : operate(operand, operation, a, b, unit);
      };
    case "<":
    case "<=":
    case ">":
    case ">=": {
      const [ifBelow, ifEqual] = [operand.operator[0] === "<", operand.operator[1] === "="];
      return (frame) => {
        const a = leftSlot ? frame[leftSlot] as Value : run(left, frame);
        const b = rightSlot ? frame[rightSlot] as Value : run(right, frame);
        const x = a instanceof Float ? a.value : a;
        const y = b instanceof Float ? b.value : b;
        if (typeof x !== "number" || typeof y !== "number") {
          return operate(operand, operation, a, b, unit);
        }
        return x < y ? ifBelow : x > y ? !ifBelow : x === y && ifEqual;
      };
    }
    default:
      return (frame) => {
        const a = leftSlot ? frame[leftSlot] as Value : run(left, frame);
        const b = rightSlot ? frame[rightSlot] as Value : run(right, frame);
        return operate(operand, operation, a, b, unit);
      };
  }
}

/**
 * Compiles a long run of operators. The texts, lists or dicts that `+` joins are gathered and
 * joined at once, so that a long sum takes linear time.
 */
function longRun(first: Expression, rest: Operand[], unit: Unit): Code {
  const start = unit.compile(first);
  const sides = rest.map(({ value }) => unit.compile(value));
  const join = (parts: Value[], last: Operand): Value => {
    try {
      return concat(parts, unit.meter);
    } catch (error) {
      throw unit.locate(error, { start: first.start, end: last.end });
    }
  };
  return (frame) => {
    let total = start(frame);
    let parts: Value[] | undefined;
    for (let at = 0; at < sides.length; at++) {
      const next = sides[at](frame);
      if (rest[at].operator === "+" && joinable(total, next)) (parts ??= [total]).push(next);
      else {
        const operation = OPERATIONS[rest[at].operator as StrictOperator];
        total = operate(rest[at], operation, parts ? join(parts, rest[at - 1]) : total, next, unit);
        parts = undefined;
      }
    }
    return parts ? join(parts, rest.at(-1)!) : total;
  };
}

function logic(operator: "and" | "or", sides: Expression[], unit: Unit): Code {
  const decisive = operator === "or";
  const tests = sides.map((side) => compileCondition(side, `each side of \`${operator}\``, unit));
  return (frame) => {
    for (let at = 0; at < tests.length; at++) if (tests[at](frame) === decisive) return decisive;
    return !decisive;
  };
}

function firstNonNull(sides: Expression[], unit: Unit): Code {
  const choices = sides.map((side) => unit.compile(side));
  return (frame) => {
    let value: Value = null;
    for (let at = 0; value === null && at < choices.length; at++) value = choices[at](frame);
    return value;
  };
}

function pipeline(first: Expression, rest: Operand[], unit: Unit): Code {
  const start = unit.compile(first);
  const stages = rest.map(({ value }) => unit.compile(value));
  const defaults = rest.map(unusedDefault).map((notice) =>
    notice && { ...notice, source: unit.source }
  );
  return (frame) => {
    let value = start(frame);
    for (let at = 0; at < stages.length; at++) {
      const stage = stages[at](frame);
      if (!(stage instanceof Callable)) {
        throw new Fault(
          "eval",
          `the right side of \`|>\` must be a function, got ${describe(stage)}`,
          { culprit: stage },
        )
          .at(unit.source, rest[at].value);
      }
      try {
        value = stage.call(value);
      } catch (error) {
        throw callFault(error, stage, rest[at].value, unit);
      }
      if (value === null && defaults[at]) unit.runtime.missedDefault = defaults[at];
    }
    return value;
  };
}
