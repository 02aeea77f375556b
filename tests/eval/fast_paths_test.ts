// Each fast path of the compiler must agree with the general way.
import assert from "node:assert/strict";
import * as fc from "fast-check";
import { sourceOf } from "../support/documents.ts";
import { outcome } from "../support/harness.ts";
import { DOCUMENTS, property } from "../support/properties.ts";

const OPERANDS = fc.constantFrom("0", "-3", "7", "2.5", '"a"', "null", "[1]", "9007199254740991");

property(
  "a variable as an operand is any other expression",
  [OPERANDS, fc.constantFrom(..."+ - * / % == != < <= > >= in".split(" ")), OPERANDS],
  (a, operator, b) => {
    const program = (body) => `let a = ${a}; let f b = [${body}]; let b = ${b}; [f b, ${body}]`;
    assert.equal(outcome(program(`a ${operator} b`)), outcome(program(`(a) ${operator} (b)`)));
  },
  300,
);

const ITEM_PATTERNS = fc.constantFrom("_", "x", "y", "0", "1", "null", "true", "1.0", "x: int");

property(
  "a list pattern matches as its items do, one by one",
  [fc.array(fc.tuple(ITEM_PATTERNS, fc.constantFrom("0", "1", "null", "true", "1.0")), {
    maxLength: 3,
  })],
  (pairs) => {
    const matched = (pattern, value) =>
      outcome(`let x = 8; let y = 9; let f ${pattern} = [x, y]; let f _ = null; f ${value}`);
    const [patterns, values] = [0, 1].map((side) => pairs.map((pair) => pair[side]));
    const keyed = (items) => `{${items.map((item, at) => `"${at}": ${item}`)}}`;
    const expected = matched(keyed(patterns), keyed(values));
    assert.equal(matched(`[${patterns}]`, `[${values}]`), expected);
    assert.equal(matched(`[${["..", ...patterns]}]`, `[${[5, ...values]}]`), expected);
    assert.equal(matched(`[${[...patterns, ".."]}]`, `[${[...values, 5]}]`), expected);
  },
  300,
);

const TERMS = fc.constantFrom(
  ["1", "2.5", "9223372036854775807"],
  ['"a"', '""', '"é"'],
  ["[1]", "[]", "[2, 3]"],
  ["{a: 1}", "{b: 2, a: 3}", "{}"],
  ['"a"', '"b"', '"c"', "1"],
).chain((terms) => fc.array(fc.constantFrom(...terms), { minLength: 6, maxLength: 9 }));

property("a long sum is its steps, one by one", [TERMS], (terms) => {
  assert.equal(
    outcome(terms.join(" + ")),
    outcome(terms.reduce((sum, term) => `(${sum} + ${term})`)),
  );
});

property(
  "a single index is a path of one step",
  [DOCUMENTS, fc.constantFrom(0, 1, '""')],
  (x, key) => {
    assert.equal(outcome(`(${sourceOf(x)})[${key}]`), outcome(`(${sourceOf(x)}) [...[${key}]]`));
  },
);
