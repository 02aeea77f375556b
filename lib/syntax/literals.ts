// Converts the spelling of numbers and of escapes to their values.
import type { Literal } from "./ast.ts";

const MAX_INT = 2n ** 63n - 1n;
const MIN_INT = -(2n ** 63n);
const FLOAT_MARK = /[.eE]/;

/**
 * Normalises an int: it is a `number` whenever that is exact. Beyond 64 bits, the result is
 * `undefined`.
 */
export function fitInt(exact: bigint): number | bigint | undefined {
  if (exact > MAX_INT || exact < MIN_INT) return undefined;
  const rounded = Number(exact);
  return Number.isSafeInteger(rounded) ? rounded : exact;
}

/** The int that an optional sign and ASCII digits spell, if it fits 64 bits. */
export function readInt(digits: string): number | bigint | undefined {
  const rounded = Number(digits);
  if (Number.isSafeInteger(rounded)) return rounded === 0 ? 0 : rounded;
  // `BigInt` takes more than linear time on a long input.
  if (Math.abs(rounded) > 1e19) return undefined;
  return fitInt(BigInt(digits.replace(/^([+-]?)0+/, "$1")));
}

export function numberLiteral(spelling: string, start: number): Literal {
  const end = start + spelling.length;
  const plain = spelling.includes("_") ? spelling.replaceAll("_", "") : spelling;
  const value = FLOAT_MARK.test(plain) ? undefined : readInt(plain);
  if (value !== undefined) return { kind: "int", start, end, value };
  return { kind: "float", start, end, value: Number(plain) };
}

export function withLineFeeds(text: string): string {
  return text.includes("\r") ? text.replace(/\r\n?/g, "\n") : text;
}

/** What the character after a backslash stands for in a string, `u` aside. */
export const ESCAPES: Readonly<Record<string, string | undefined>> = {
  '"': '"',
  "\\": "\\",
  "/": "/",
  b: "\b",
  f: "\f",
  n: "\n",
  r: "\r",
  t: "\t",
};

/** The character of one `\uXXXX` or of a pair of them; `undefined` for half a surrogate pair. */
export function decodeUnicodeEscape(spelling: string): string | undefined {
  const units = spelling.split("\\u").slice(1).map((hex) => parseInt(hex, 16));
  const char = String.fromCharCode(...units);
  return char.isWellFormed() ? char : undefined;
}
