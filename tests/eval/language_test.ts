import assert from "node:assert/strict";
import * as fc from "fast-check";
import { fromStr, memoryLoader } from "../../mod.ts";
import { CASE_GROUPS } from "../support/cases.ts";
import { failure, outcome } from "../support/harness.ts";

for (const [name, cases] of Object.entries(CASE_GROUPS)) {
  Deno.test(`cases/${name}`, () => {
    assert(cases.length > 0);
    const wrong = cases.flatMap(({ ryan, files, env = {}, json, error }) => {
      const variables = Object.entries(env).map(([name, value]) => [`env:${name}`, value]);
      const loader = memoryLoader({ ...files, ...Object.fromEntries(variables) });
      const actual = outcome(ryan, { filename: "main.ryan", loader });
      const expected = json ?? `!${error}`;
      return actual === expected ? [] : [{ ryan, expected, actual }];
    });
    assert.deepEqual(wrong, []);
  });
}

Deno.test("any JSON document evaluates to itself", async () => {
  const documents = fc.jsonValue({ stringUnit: "binary" });
  await fc.assert(
    fc.property(documents, fc.constantFrom(0, 2, "\t"), (document, indent) => {
      const text = JSON.stringify(document, null, indent);
      // An integer past 2^53 stays exact here, where JSON.parse rounds it.
      const rounded = (data) =>
        JSON.stringify(data, (_, part) => typeof part === "bigint" ? Number(part) : part);
      assert.equal(rounded(fromStr(text)), JSON.stringify(document));
      assert.equal(rounded(fromStr(`// read by the grammar\n${text}`)), JSON.stringify(document));
    }),
    { seed: 1, numRuns: 500 },
  );
});

Deno.test("within a type binding, the name of a host's global keeps its meaning", () => {
  const source = "type Tree = [Tree]; [[]] # Tree";
  assert.equal(outcome(source), "true");
  assert.match(failure(source, { builtins: { Tree: 1 } }).message, /`Tree` is not a type/);
});
