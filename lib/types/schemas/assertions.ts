// The keywords that judge a value by themselves, with no subschema: bounds, patterns and formats.
import type { Fault } from "../../diagnostics/fault.ts";
import { typeQuote, valueQuote } from "../../diagnostics/quotes.ts";
import { code } from "../../diagnostics/wording.ts";
import { compareNumbers } from "../../values/arithmetic.ts";
import { KINDS } from "../../values/kinds.ts";
import type { Meter } from "../../values/meter.ts";
import { abbreviate, describe, kindOf } from "../../values/preview.ts";
import { STEPS } from "../../values/prices.ts";
import { areDistinct, uniqueItems } from "../../values/unique.ts";
import {
  Float,
  isNumeric,
  type List,
  type Numeric,
  toDouble,
  type Value,
} from "../../values/value.ts";
import { lengthOf } from "../bounds.ts";
import { textsMatching } from "../mismatches/choices.ts";
import { CUSTOM_FORMATS } from "./custom_formats.ts";
import { type Format, FORMATS } from "./formats.ts";
import { withWholeFloatsAsInts } from "./literals.ts";
import { Pattern } from "./patterns.ts";
import type { Schema } from "./schema.ts";

export interface Assertion {
  keyword: string;
  /** The kinds of value that it judges. All others pass. */
  kinds: number;
  holds(value: Value): boolean;
  /** What is wrong with a value that fails, as the rest of a sentence that starts with the value. */
  failure(value: Value): string;
  /** For a pattern or a format, the texts that pass. */
  texts?: string;
}

/** The fault for a keyword that has the wrong sort of value. */
export function malformed(part: Schema, takes: string): Fault {
  const keyword = typeof part.step === "number" ? part.parent!.step : part.step;
  const subject = keyword === undefined ? "a schema" : code(String(keyword));
  return part.fault(
    "syntax",
    `invalid schema: ${subject} takes ${takes}, got ${sortOf(part.value)}`,
  );
}

function sortOf(value: Value): string {
  return value === null || typeof value !== "object" ? describe(value) : `a ${kindOf(value)}`;
}

function numberIn(part: Schema): Numeric {
  if (isNumeric(part.value) && !Number.isNaN(toDouble(part.value))) return part.value;
  throw malformed(part, "a number");
}

export function countIn(part: Schema): number {
  const count = isNumeric(part.value) ? toDouble(part.value) : -1;
  if (Number.isInteger(count) && count >= 0) return count;
  throw malformed(part, "an int, 0 or more");
}

function shown(keyword: string, bound: Value): string {
  return `\`${keyword}: ${typeQuote(abbreviate(bound))}\``;
}

function numberBound(keyword: string, bound: Numeric, isExclusive: boolean): Assertion {
  const sign = /^min|Min/.test(keyword) ? 1 : -1;
  const [wrongSide, rightSide] = sign > 0 ? ["below", "above"] : ["above", "below"];
  return {
    keyword,
    kinds: KINDS.number,
    holds(value): boolean {
      const order = sign * compareNumbers(value as Numeric, bound);
      return isExclusive ? order > 0 : order >= 0;
    },
    failure: () => `is ${isExclusive ? `not ${rightSide}` : wrongSide} ${shown(keyword, bound)}`,
  };
}

/** A finite number as it is written in decimal: its digits, times a power of ten. */
function decimalOf(number: Numeric): [digits: bigint, exponent: number] {
  if (!(number instanceof Float)) return [BigInt(number), 0];
  const [mantissa, exponent] = number.value.toExponential().split("e");
  const [whole, fraction = ""] = mantissa.split(".");
  return [BigInt(whole + fraction), Number(exponent) - fraction.length];
}

/** It works in decimal, so that `0.3` is a multiple of `0.1`. */
function isMultiple(number: Numeric, divisor: Numeric, meter: Meter): boolean {
  if (typeof number === "number" && typeof divisor === "number") return number % divisor === 0;
  if (!Number.isFinite(toDouble(number))) return false;
  const [[a, aExponent], [b, bExponent]] = [decimalOf(number), decimalOf(divisor)];
  const shift = aExponent - bExponent;
  meter.spend(STEPS.hugeFloat + (Math.abs(shift) >> 2));
  const scale = 10n ** BigInt(Math.abs(shift));
  return (shift < 0 ? a % (b * scale) : a * scale % b) === 0n;
}

function multipleOf(part: Schema): Assertion {
  const divisor = numberIn(part);
  if (!(toDouble(divisor) > 0 && toDouble(divisor) < Infinity)) {
    throw malformed(part, "a number above 0");
  }
  return {
    keyword: "multipleOf",
    kinds: KINDS.number,
    holds: (value) => isMultiple(value as Numeric, divisor, part.meter),
    failure: () => `is not a multiple of ${typeQuote(abbreviate(divisor))}`,
  };
}

function lengthBound(kinds: number, unit: string): (part: Schema) => Assertion {
  return (part) => {
    const [keyword, bound, { meter }] = [part.step as string, countIn(part), part];
    const isLeast = keyword.startsWith("min");
    return {
      keyword,
      kinds,
      holds: (value) =>
        isLeast ? lengthOf(value, meter)! >= bound : lengthOf(value, meter)! <= bound,
      failure(value): string {
        const length = lengthOf(value, meter)!;
        return `has ${valueQuote(length)} ${unit}${length === 1 ? "" : "s"}, ${
          isLeast ? "below" : "above"
        } ${shown(keyword, part.value)}`;
      },
    };
  };
}

function pattern(part: Schema): Assertion {
  if (typeof part.value !== "string") throw malformed(part, "a text");
  const compiled = new Pattern(part.value, part);
  const spelling = typeQuote(code(part.value));
  return {
    keyword: "pattern",
    kinds: KINDS.text,
    holds: (value) => compiled.test(value as string),
    failure: () => `does not match ${spelling}`,
    texts: textsMatching(part.value, "declared"),
  };
}

export function formatAssertion({ title, test }: Format, meter: Meter): Assertion {
  return {
    keyword: "format",
    kinds: KINDS.text,
    holds(value): boolean {
      meter.spend(STEPS.schemaFormat + ((value as string).length >>> 1));
      return test(value as string);
    },
    failure: () => `is not ${title}`,
    texts: title,
  };
}

function format({ value, dialect, meter }: Schema): Assertion | undefined {
  const known = dialect!.draft <= 7 && typeof value === "string" &&
    (dialect!.kubernetes === "custom"
      ? CUSTOM_FORMATS.get(value.replaceAll("-", ""))
      : FORMATS.get(value));
  return known ? formatAssertion(known, meter) : undefined;
}

function unique(part: Schema): Assertion | undefined {
  if (typeof part.value !== "boolean") throw malformed(part, "a bool");
  const { meter } = part;
  const comparableItemsOf = (value: Value): List => withWholeFloatsAsInts(value, meter) as List;
  return !part.value ? undefined : {
    keyword: "uniqueItems",
    kinds: KINDS.list,
    holds: (value) => areDistinct(comparableItemsOf(value), meter),
    failure(value): string {
      const items = comparableItemsOf(value);
      const kept = uniqueItems(items, meter);
      const at = items.findIndex((item, at) => item !== kept[at]);
      return `repeats an item at index ${at}, against \`uniqueItems\``;
    },
  };
}

/** In draft 4, `exclusiveMinimum: true` makes `minimum` exclusive. */
function inclusiveBound(modifier: string): (part: Schema) => Assertion {
  return (part) =>
    numberBound(part.step as string, numberIn(part), part.parent!.get(modifier) === true);
}

function exclusiveBound(part: Schema): Assertion | undefined {
  if (typeof part.value === "boolean") return undefined;
  return numberBound(part.step as string, numberIn(part), true);
}

/** For each keyword, the function that compiles its value. */
export const ASSERTIONS: ReadonlyMap<string, (part: Schema) => Assertion | undefined> = new Map([
  ["exclusiveMinimum", exclusiveBound],
  ["exclusiveMaximum", exclusiveBound],
  ["minimum", inclusiveBound("exclusiveMinimum")],
  ["maximum", inclusiveBound("exclusiveMaximum")],
  ["multipleOf", multipleOf],
  ["minLength", lengthBound(KINDS.text, "character")],
  ["maxLength", lengthBound(KINDS.text, "character")],
  ["minItems", lengthBound(KINDS.list, "item")],
  ["maxItems", lengthBound(KINDS.list, "item")],
  ["minProperties", lengthBound(KINDS.dict, "key")],
  ["maxProperties", lengthBound(KINDS.dict, "key")],
  ["pattern", pattern],
  ["format", format],
  ["uniqueItems", unique],
]);
