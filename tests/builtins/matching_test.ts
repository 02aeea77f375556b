import assert from "node:assert/strict";
import * as fc from "fast-check";
import { fromStr } from "../../mod.ts";
import { outcome } from "../support/harness.ts";

const PATTERNS = ["", "a", "a*", "(a)|(b)", "b*?", "(a|😀)+", "^", "$", "\\b", "(.)(b)?", "[^a]*"];

Deno.test("matching and replacing give what JavaScript's do", () => {
  const texts = fc.string({ unit: fc.constantFrom("a", "b", " ", "😀") });
  const property = fc.property(fc.constantFrom(...PATTERNS), texts, (re, s) => {
    // JavaScript's Unicode mode is the one that never splits a character.
    const host = (flags) => new RegExp(re, `u${flags}`);
    const source = '[(matches re) s, (captures re) s, (replace_matches [re, "<$0$$>"]) s]';
    assert.deepEqual(fromStr(source, { builtins: { re, s } }), [
      host("").test(s),
      host("").exec(s)?.map((group) => group ?? null).slice() ?? null,
      s.replace(host("g"), "<$&$$>"),
    ]);
  });
  fc.assert(property, { seed: 12, numRuns: 1000 });
});

Deno.test("a search pays for what it reads, so many short ones are cheap", () => {
  const options = { builtins: { s: "a".repeat(20_000) }, limits: { steps: 3e6 } };
  assert.equal(outcome('s |> replace_matches ["[ab]", ""]', options), '""');
  assert.equal(outcome('s |> replace_matches ["a*[bc]|a", ""]', options), "!limit");
});

Deno.test("compiling is paid for before it is done", () => {
  const limits = { steps: 100_000 };
  assert.equal(outcome('"a" |> matches "(?:[ab]{9}){9}"', { limits }), "false");
  assert.equal(outcome('"a" |> matches "(?:[ab][cd][ef][gh]{9}){99}"', { limits }), "!limit");
});

Deno.test("a pattern gives the same verdicts once it has been used many times", () => {
  for (const pattern of ["^a+$", "(?i)^A|b$", "", "(?m)^b$", "\\Qa|", "^\\B"]) {
    const source =
      '[[(matches pattern) s for s in ["", "aa", "ab", "a\\nb", "a|", "-"]] for _ in range [0, 50]]';
    const rounds = fromStr(source, { builtins: { pattern } });
    assert.deepEqual(rounds.at(-1), rounds[0], pattern);
  }
});
