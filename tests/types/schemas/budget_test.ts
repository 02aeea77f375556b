import assert from "node:assert/strict";
import { errorOf } from "../../support/harness.ts";
import { schemaRunawayFiles, schemaRunaways } from "../../support/schema_runaways.ts";
import { runWith } from "../../support/schemas.ts";

Deno.test("a hostile schema ends in a limit error, or in the explanation of a mismatch", () => {
  const limits = { steps: 2e6, memory: 6e7 };
  for (const [name, runaway] of Object.entries(schemaRunaways(20_000))) {
    const { source, text } = schemaRunawayFiles(runaway);
    const { kind } = errorOf(() => runWith(source, { "schema.json": text }, { limits }));
    assert.match(kind, name.endsWith("explained") ? /^(limit|eval)$/ : /^limit$/, name);
  }
});

Deno.test("the parts of a schema that no value reaches cost only their reading", () => {
  const definitions = Object.fromEntries(
    Array.from({ length: 1000 }, (_, n) => [`d${n}`, { pattern: `^\\p{L}{900}${n}` }]),
  );
  const files = { "s.json": { definitions, items: { $ref: "#/definitions/d7" } } };
  const source = 'let T = import "s.json" as schema; [1] # T';
  assert.equal(runWith(source, files, { limits: { steps: 30_000 } }), true);
});
