// Random data that keeps what Ryan keeps: an int is a bigint, a float a number, a dict a Map.
import * as fc from "fast-check";
import { Dict } from "../../lib/values/dict.ts";

const LOOKALIKES = [
  ..."on No y N yes OFF null Null ~ true False 2222:22 1:30.5 2012-10-12 088579281390".split(" "),
  ..."1e309 1e3 0x1F 0o17 0b1 1_000 +1 .5 1. .inf -.INF .NaN << = --- ... __proto__".split(" "),
  ...["2001-12-14 21:59:43.10 -5", "2001-12-14t21:59:43Z", "", " a", "a ", "a\n\n", "\n", " a\nb"],
];
const PIECES = [
  ..."-?:,[]{}#&*!|>'\"%@`\\ \t\n\r01._+eé\0\x7f\x85\xa0\u2028\ufeff😀",
  "\n",
  "a",
  " ",
];

export const TEXTS = fc.oneof(
  fc.constantFrom(...LOOKALIKES),
  fc.string({ unit: fc.constantFrom(...PIECES), maxLength: 6 }),
  fc.string({ unit: fc.constantFrom("\n", " ", "\t", "a", "#", "---"), maxLength: 6 }),
  fc.string({ unit: fc.constantFrom(..."0019._:-+exob"), maxLength: 6 }),
  fc.string({ unit: "binary", maxLength: 4 }),
);

export const SCALARS = fc.oneof(
  fc.boolean(),
  fc.bigInt({ min: -(2n ** 63n), max: 2n ** 63n - 1n }),
  fc.bigInt({ min: -999n, max: 999n }),
  fc.double({ noNaN: true, noDefaultInfinity: true }),
  fc.constantFrom(1, -0, 0.5, 1e21, 1e16, 1e-7),
);

export function dictsOf(values) {
  return fc.array(fc.tuple(TEXTS, values), { maxLength: 4 }).map((entries) => new Map(entries));
}

export function documentsOf(leaves) {
  return fc.letrec((tie) => ({
    part: fc.oneof(
      { maxDepth: 3 },
      leaves,
      fc.array(tie("part"), { maxLength: 3 }),
      dictsOf(tie("part")),
    ),
  })).part;
}

/** The document as JSON that Ryan reads exactly. Anything else shows, so that a test fails. */
export function sourceOf(part) {
  if (Array.isArray(part)) return `[${part.map(sourceOf).join(",")}]`;
  if (part instanceof Map) {
    return `{${[...part].map((entry) => entry.map(sourceOf).join(":")).join(",")}}`;
  }
  if (typeof part === "number") return Object.is(part, -0) ? "-0.0" : part.toExponential();
  return typeof part === "string" ? JSON.stringify(part) : String(part);
}

/** Deep equality of these sees the order of keys, ints against floats, NaN and -0. */
export function exactly(value) {
  if (value instanceof Dict) return { keys: value.keys, values: value.values.map(exactly) };
  return Array.isArray(value) ? value.map(exactly) : value;
}
