import assert from "node:assert/strict";
import * as fc from "fast-check";
import { RE2JS } from "re2js";
import { estimateProgramSize } from "../../lib/regex/cost.ts";
import { outcome, ROOT, run } from "../support/harness.ts";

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

Deno.test("the estimate of a pattern's size is never far below its program's", async () => {
  const pieces = String
    .raw`( ( ) ) (?: (?i) (?) \Q\E \Q \E [ [^ ] - [:alpha:] \x41 \pL \d \101 \] ! | * ?
    {9} {9} {0,9} {09} 😀 abcdefghij (abcdefghijabcdefghij) [!-[:alpha:] [0-\x41-[:alpha:]`
    .split(/\s+/);
  const patterns = fc.array(fc.constantFrom(...pieces), { maxLength: 7 }).map((p) => p.join(""));
  let valid = 0;
  for (const pattern of await fc.sample(patterns, { seed: 19, numRuns: 10_000 })) {
    let size;
    try {
      size = RE2JS.compile(pattern).programSize();
    } catch {
      continue;
    }
    valid++;
    assert(size <= 2 * estimateProgramSize(pattern) + 3, pattern);
  }
  assert(valid > 1000);
});

Deno.test("a repeat is paid for wherever it stands", () => {
  const group = `(${"[ab]".repeat(100)})`;
  for (
    const pattern of [
      `${group}(?i){900}`,
      `${group}\\Q\\E{900}`,
      `${group}?(?s-i)\\Q\\E{900}`,
      `${group}{30}(?i){30}`,
      `[!-[:alpha:](${"a".repeat(100)}){900}]`,
    ]
  ) {
    const options = { builtins: { pattern }, limits: { memory: 8 << 20 } };
    assert.equal(outcome('"a" |> matches pattern', options), "!limit", pattern);
  }
});

Deno.test("large classes are not copied beyond the memory limit", async () => {
  const script = String.raw`
    import { fromStr } from "./mod.ts";
    const large = String.fromCodePoint(...Array.from({ length: 30000 }, (_, n) => 0x10000 + 2 * n));
    for (const pattern of ["^\\pL{900}", "^[" + large + "]{900}"]) {
      const source = '["b" |> matches (pattern + fmt i + "$") for i in range [0, 100]]';
      try {
        fromStr(source, { builtins: { pattern }, limits: { memory: 32 << 20 } });
      } catch (error) {
        console.log(error.kind, String(Deno.memoryUsage().rss < 250e6));
      }
    }`;
  const { stdout } = await run(Deno.execPath(), ["eval", script], { cwd: ROOT });
  assert.equal(stdout, "limit true\nlimit true\n");
});
