import assert from "node:assert/strict";
import * as fc from "fast-check";
import { fromStr } from "../../mod.ts";
import { failure } from "../support/harness.ts";

const PATTERNS = [
  "",
  "a",
  "a*",
  "(a)|(b)",
  "b*?",
  "(a|😀)+",
  "^",
  "$",
  "\\b",
  "(.)(b)?",
  "[^a]*",
  "\\pL",
  "^(\\p{Ll})(b)?",
  "(\\PL)|b$",
  "\\pL*",
];

Deno.test("matching and replacing give what JavaScript's do", async () => {
  const texts = fc.string({ unit: fc.constantFrom("a", "b", " ", "😀") });
  const property = fc.property(fc.constantFrom(...PATTERNS), texts, (re, s) => {
    // JavaScript's Unicode mode is the one that never splits a character.
    const host = (flags) => new RegExp(re.replace(/(\\p)L/i, "$1{L}"), `u${flags}`);
    const source = '[(matches re) s, (captures re) s, (replace_matches [re, "<$0$$>"]) s]';
    assert.deepEqual(fromStr(source, { builtins: { re, s } }), [
      host("").test(s),
      host("").exec(s)?.map((group) => group ?? null).slice() ?? null,
      s.replace(host("g"), "<$&$$>"),
    ]);
  });
  await fc.assert(property, { seed: 12, numRuns: 1000 });
});

Deno.test("a pattern gives the same verdicts once it has been used many times", () => {
  for (const pattern of ["^a+$", "(?i)^A|b$", "", "(?m)^b$", "\\Qa|", "^\\B"]) {
    const source =
      '[[(matches pattern) s for s in ["", "aa", "ab", "a\\nb", "a|", "-"]] for _ in range [0, 50]]';
    const rounds = fromStr(source, { builtins: { pattern } });
    assert.deepEqual(rounds.at(-1), rounds[0], pattern);
  }
});

Deno.test("a pattern with many ranges is refused for the same reasons as any other", () => {
  const reason = (pattern) => failure('"" |> matches pattern', { builtins: { pattern } }).message;
  assert.match(reason("(?i)*^\\pL"), /missing argument to repetition operator/);
  assert.match(reason("^(\\pL"), /missing closing \): `\^\(\\pL`$/);
});
