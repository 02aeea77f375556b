import { Fault } from "../diagnostics/fault.ts";
import { valueQuote } from "../diagnostics/quotes.ts";
import { readInt } from "../syntax/literals.ts";
import { compareNumbers, negate, newFloat, newInt, overflow } from "../values/arithmetic.ts";
import type { Meter } from "../values/meter.ts";
import { preview } from "../values/preview.ts";
import { CHARACTERS, STEPS } from "../values/prices.ts";
import { Float, type Int, type Numeric, toDouble } from "../values/value.ts";
import {
  type Builtin,
  builtin,
  curried,
  type Description,
  float,
  int,
  listOf,
  number,
  pair,
  text,
} from "./declare.ts";

/** Ints add exactly, so only the total has to fit. From the first float on, all are floats. */
function sum(numbers: readonly Numeric[], meter: Meter): Numeric {
  let small = 0;
  let large = 0n;
  let at = 0;
  for (; at < numbers.length; at++) {
    const next = numbers[at];
    if (next instanceof Float) break;
    if (typeof next === "number" && Number.isSafeInteger(small + next)) small += next;
    else large += BigInt(next);
  }
  if (at === numbers.length) {
    return large === 0n ? small : newInt(large + BigInt(small), meter, () => "the sum");
  }
  let total = Number(large + BigInt(small));
  for (; at < numbers.length; at++) total += toDouble(numbers[at]);
  return newFloat(total, meter);
}

function extreme(description: Description, direction: 1 | -1): Builtin {
  return builtin(description, listOf(number), (numbers, { meter }) => {
    if (numbers.length === 0) {
      throw new Fault(
        "eval",
        `an empty list has no ${direction > 0 ? "largest" : "smallest"} item`,
      );
    }
    const best = numbers.reduce((best, next) =>
      direction * compareNumbers(next, best) > 0 || Number.isNaN(toDouble(best)) ? next : best
    );
    return numbers.some((item) => item instanceof Float) ? newFloat(toDouble(best), meter) : best;
  });
}

function rounding(description: Description, round: (float: number) => number): Builtin {
  return builtin(
    description,
    number,
    (n, { meter }) => n instanceof Float ? newFloat(round(n.value), meter) : n,
  );
}

function intPower(base: Int, exponent: Int, meter: Meter): Int {
  const what = (): string => `${valueQuote(base)} to the power of ${valueQuote(exponent)}`;
  if (exponent <= 64) return newInt(BigInt(base) ** BigInt(exponent), meter, what);
  if (base < -1 || base > 1) throw overflow(what());
  return base === -1 && BigInt(exponent) % 2n === 0n ? 1 : base;
}

const MAX_DECIMALS = 100;

function fixed(decimals: Int, n: Numeric, meter: Meter): string {
  if (decimals < 0 || decimals > MAX_DECIMALS) {
    throw new Fault(
      "eval",
      `\`fixed\` writes 0 to ${MAX_DECIMALS} decimals, not ${valueQuote(decimals)}`,
    );
  }
  const value = n instanceof Float ? n.value : n;
  if (!Number.isFinite(Number(value))) throw new Fault("eval", `${preview(n)} has no digits`);
  const count = Number(decimals);
  const isWhole = typeof value === "bigint" || Number.isInteger(value);
  meter.spend(STEPS.writeFloat + count + (Math.abs(Number(value)) > 2 ** 63 ? STEPS.hugeFloat : 0));
  meter.chargeText(count + CHARACTERS.line);
  // `toFixed` rounds the exact value, with halves away from zero, but takes an exponent from 1e21.
  if (isWhole) return `${BigInt(value)}${count > 0 ? "." : ""}${"0".repeat(count)}`;
  return value.toFixed(count).replace(/^-(?=[0.]*$)/, "");
}

const DECIMAL = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;

function unparsable(spelling: string, expected: string): Fault {
  const help = spelling === spelling.trim()
    ? undefined
    : "remove the white space first, with `trim`";
  return new Fault("eval", `${preview(spelling)} is not ${expected}`, { help });
}

export const NUMBERS: Record<string, Builtin> = {
  sum: builtin(
    {
      parameters: ["numbers"],
      gives: number,
      flow: "computes",
      summary: "The total; a float if any item is one.",
      example: ["sum [1, 2, 3]", "6"],
    },
    listOf(number),
    (numbers, { meter }) => sum(numbers, meter),
  ),

  max: extreme({
    parameters: ["numbers"],
    gives: number,
    flow: "computes",
    summary:
      "The largest item, skipping NaN; a float if any item is one. An empty list is an error.",
    example: ["max [-1, -2]", "-1"],
  }, 1),

  min: extreme({
    parameters: ["numbers"],
    gives: number,
    flow: "computes",
    summary:
      "The smallest item, skipping NaN; a float if any item is one. An empty list is an error.",
    example: ["min [3, 4.5]", "3.0"],
  }, -1),

  floor: rounding({
    parameters: ["n"],
    gives: number,
    flow: "computes",
    summary: "Rounds a float down, to a float. An int is unchanged.",
    example: ["floor 1.7", "1.0"],
  }, Math.floor),

  ceil: rounding({
    parameters: ["n"],
    gives: number,
    flow: "computes",
    summary: "Rounds a float up, to a float. An int is unchanged.",
    example: ["ceil 1.2", "2.0"],
  }, Math.ceil),

  round: rounding({
    parameters: ["n"],
    gives: number,
    flow: "computes",
    summary:
      "Rounds a float to the nearest whole float, halves away from zero. An int is unchanged.",
    example: ["round (-2.5)", "-3.0"],
  }, (float) => Math.sign(float) * Math.round(Math.abs(float))),

  abs: builtin(
    {
      parameters: ["n"],
      gives: number,
      flow: "computes",
      summary: "The number without its sign.",
      example: ["abs (-2)", "2"],
      added: true,
    },
    number,
    (n, { meter }) => {
      if (n instanceof Float) return newFloat(Math.abs(n.value), meter);
      return n < 0 ? negate(n, meter) : n;
    },
  ),

  pow: builtin(
    {
      parameters: [["base", "exponent"]],
      gives: number,
      flow: "computes",
      summary: "An exact int for two ints with an exponent of 0 or more, otherwise a float.",
      example: ["pow [2, 10]", "1024"],
      added: true,
    },
    pair(number, number),
    ([base, exponent], { meter }) => {
      meter.spend(STEPS.power);
      if (base instanceof Float || exponent instanceof Float || exponent < 0) {
        return newFloat(toDouble(base) ** toDouble(exponent), meter);
      }
      return intPower(base, exponent, meter);
    },
  ),

  parse_int: builtin(
    {
      parameters: ["s"],
      gives: int,
      flow: "computes",
      summary: "Reads an optional sign and ASCII digits that fit 64 bits, and nothing else.",
      example: ['parse_int "8080"', "8080"],
    },
    text,
    (spelling, { meter }) => {
      meter.chargeSlowScan(spelling.length);
      meter.chargeList(1);
      if (!/^[+-]?\d+$/.test(spelling)) throw unparsable(spelling, "an int");
      const int = readInt(spelling);
      if (int === undefined) throw overflow(preview(spelling));
      return int;
    },
  ),

  parse_float: builtin(
    {
      parameters: ["s"],
      gives: float,
      flow: "computes",
      summary:
        "Reads a decimal with an optional sign, point and exponent, or `inf`, `infinity` or `nan` in any case.",
      example: ['parse_float "1e3"', "1000.0"],
    },
    text,
    (spelling, { meter }) => {
      meter.chargeSlowScan(spelling.length + 8);
      if (/^[+-]?inf(inity)?$/i.test(spelling)) {
        return newFloat(
          spelling[0] === "-" ? -Infinity : Infinity,
          meter,
        );
      }
      if (!DECIMAL.test(spelling) && !/^[+-]?nan$/i.test(spelling)) {
        throw unparsable(
          spelling,
          "a float",
        );
      }
      return newFloat(Number(spelling), meter);
    },
  ),

  fixed: curried(
    {
      parameters: ["digits", "n"],
      gives: text,
      flow: "computes",
      summary:
        "The number with 0 to 100 decimals, rounded from its exact value with halves away from zero.",
      example: ["2 / 3.0 |> fixed 2", '"0.67"'],
      added: true,
    },
    [int, number],
    (decimals, n, { meter }) => fixed(decimals, n, meter),
  ),
};
