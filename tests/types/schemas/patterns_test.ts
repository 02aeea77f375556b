import assert from "node:assert/strict";
import * as fc from "fast-check";
import { errorOf } from "../../support/harness.ts";
import { runWith } from "../../support/schemas.ts";

function assertAgreesWithJavaScript(pattern, texts, flags = "u") {
  const source =
    'let T = import "s.json" as schema; [x # T for x in (import "texts.json" as json)]';
  const regex = new RegExp(pattern, flags);
  assert.deepEqual(
    runWith(source, { "s.json": { pattern }, "texts.json": texts }),
    texts.map((text) => regex.test(text)),
    pattern,
  );
}

const CHARACTERS = [..."ab-_1 \n\r\t\v\b\0[]:^\u00a0\u2028\ufeff\u0085éΩ😀"];
const ATOMS = String
  .raw`a b - . \s \S \d \D \w \W \n \v \0 \cJ \x61 \u00e9 \u{1F600} \uD83D\uDE00 😀
  \. \[ \/ [ab] [^a] [] [^] [\s\S] [^\s] [\S] [^\Sa] [\b] [a-] [\--a] [[:a] [\d-] [\u0000-\u001f]
  [\^\]] \p{Letter} \P{L} [\p{Lu}1] \p{Script=Greek} \p{ASCII} \p{gc=Nd} (a|b) (?:ab)`.split(/\s+/);

Deno.test("a pattern means what it does in JavaScript", async () => {
  const repeated = fc.tuple(fc.constantFrom(...ATOMS), fc.constantFrom("", "", "*", "+?", "{1,2}"));
  const piece = fc.oneof(
    { weight: 6, arbitrary: repeated.map((parts) => parts.join("")) },
    { weight: 1, arbitrary: fc.constantFrom("$", "^", "\\b", "|") },
  );
  const plain = fc.array(piece, { maxLength: 3 }).map((pieces) => pieces.join(""));
  const ahead = fc.tuple(fc.constantFrom("=", "!"), plain).map(([sign, x]) => `(?${sign}${x})`);
  const pattern = fc.tuple(fc.constantFrom("", "^"), fc.array(ahead, { maxLength: 2 }), plain)
    .map((parts) => parts.flat().join(""));
  const text = fc.string({ unit: fc.constantFrom(...CHARACTERS), maxLength: 3 });
  const texts = [...CHARACTERS, ...await fc.sample(text, { seed: 1, numRuns: 30 })];
  for (const one of await fc.sample(pattern, { seed: 2, numRuns: 300 })) {
    // V8 also tries a pattern that matches nothing between the halves of a surrogate pair.
    const safe = one.includes("(?") ? texts.filter((text) => !text.includes("😀")) : texts;
    assertAgreesWithJavaScript(one, safe);
  }
});

Deno.test("the look-aheads that real schemas have", () => {
  const texts = ["", "x", "x-a", "ax-", "ab", "a1", "a.b", "b.a", "a\nb", "on"];
  for (
    const pattern of String.raw`^(?!x$).*$ ^(?!^a\.|b\.).* ^(?=.*\d)(?=.*a).{2,}$ ^(?:(?!x)\w+|x-a)$
      (^(?!on).+$) ^((?!x-).)*$ ^(?:(?!a)\w)+$ (?!^x)^.+$ ^(?<name>a)b$`.split(/\s+/)
  ) {
    assertAgreesWithJavaScript(pattern, texts);
  }
});

Deno.test("a needless backslash and a long repeat are allowed", () => {
  assertAgreesWithJavaScript(String.raw`^[\w-.\_]+\-\'{$`, ["a-.-'{", "a+-'{"], "");
  const texts = [0, 1, 1199, 1200, 1201, 2048, 2049].map((length) => "a".repeat(length));
  for (const repeat of ["{1,2048}", "{1200}", "{1200,}", "{1200,2048}"]) {
    assertAgreesWithJavaScript(`^[a-z]${repeat}$`, texts);
  }
});

Deno.test("a pattern that cannot run is an error when a text reaches it", () => {
  for (
    const pattern of String.raw`(a)\1 (?<=a)b a(?!b) [a \Aa a** \p{Nothing} \u{110000} (?!a ) a\ `
      .trim().split(" ")
  ) {
    const test = (value) =>
      runWith(`let T = import "s.json" as schema; ${value} # T`, { "s.json": { pattern } });
    assert.equal(test("1"), true);
    assert.equal(errorOf(() => test('"a"')).kind, "syntax", pattern);
  }
});
