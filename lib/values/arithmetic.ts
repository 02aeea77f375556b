import { Fault } from "../diagnostics/fault.ts";
import { valueQuote } from "../diagnostics/quotes.ts";
import { fitInt } from "../syntax/literals.ts";
import type { Meter } from "./meter.ts";
import { BYTES, STEPS } from "./prices.ts";
import { Float, type Int, type Numeric, toDouble } from "./value.ts";

export type ArithmeticOperator = "+" | "-" | "*" | "/" | "%";

export function newFloat(value: number, meter: Meter): Float {
  meter.allocate(BYTES.box);
  return new Float(value);
}

export function overflow(what: string): Fault {
  return new Fault("eval", `${what} does not fit in a 64-bit int`, {
    help: "for an approximate result, use floats: `x as float`",
  });
}

/** `what` describes the computation, for the error. */
export function newInt(exact: bigint, meter: Meter, what: () => string): Int {
  meter.allocate(BYTES.box);
  meter.spend(STEPS.largeInt);
  const int = fitInt(exact);
  if (int === undefined) throw overflow(what());
  return int;
}

/**
 * TypeScript cannot see that both operands have the same type, so they are cast to `number`. The
 * code works for `bigint` too.
 */
function compute<T extends number | bigint>(operator: ArithmeticOperator, left: T, right: T): T {
  const a = left as number;
  const b = right as number;
  switch (operator) {
    case "+":
      return a + b as T;
    case "-":
      return a - b as T;
    case "*":
      return a * b as T;
    case "/":
      return a / b as T;
    case "%":
      return a % b as T;
  }
}

export function calculate(
  operator: ArithmeticOperator,
  a: Numeric,
  b: Numeric,
  meter: Meter,
): Numeric {
  if (a instanceof Float || b instanceof Float) {
    if (operator === "%") meter.spend(STEPS.floatRemainder);
    return newFloat(compute(operator, toDouble(a), toDouble(b)), meter);
  }
  if (b === 0 && (operator === "/" || operator === "%")) return newFloat(NaN, meter);
  if (typeof a === "number" && typeof b === "number") {
    // Between safe integers, a quotient never rounds up to the next integer.
    const result = Math.trunc(compute(operator, a, b)) + 0;
    if (Number.isSafeInteger(result)) return result;
  }
  return newInt(
    compute(operator, BigInt(a), BigInt(b)),
    meter,
    () => `${valueQuote(a)} ${operator} ${valueQuote(b)}`,
  );
}

export function negate(number: Numeric, meter: Meter): Numeric {
  return number instanceof Float
    ? newFloat(-number.value, meter)
    : calculate("-", 0, number, meter);
}

/** Negative, zero, positive, or NaN when either is NaN. An int beside a float counts as a float. */
export function compareNumbers(a: Numeric, b: Numeric): number {
  const mixed = a instanceof Float || b instanceof Float;
  const left = mixed ? toDouble(a) : a;
  const right = mixed ? toDouble(b) : b;
  return left < right ? -1 : left > right ? 1 : left === right ? 0 : NaN;
}
