import assert from "node:assert/strict";
import { Source } from "../../lib/diagnostics/source.ts";
import { LIBRARIES } from "../../lib/eval/runtime/loaded_libraries.ts";
import { startEvaluation } from "../../lib/api/session.ts";
import { memoryLoader } from "../../mod.ts";
import { COSTLY_MESSAGES, runCostly } from "../support/costly_messages.ts";

Deno.test("what a small input makes Ryan say stays small", () => {
  for (const name of Object.keys(COSTLY_MESSAGES)) assert(runCostly(name).length < 3_000_000, name);
});

Deno.test("a long host in a schema's reference is paid for before it is parsed", () => {
  assert.equal(JSON.parse(runCostly("a long host in a reference")).kind, "limit");
});

Deno.test("a schema's file is outlined once, however often it is imported", () => {
  let count = 0;
  const outlineYaml = (...args) => (count++, LIBRARIES.yaml.outlineYaml(...args));
  const libraries = { ...LIBRARIES, yaml: { ...LIBRARIES.yaml, outlineYaml } };
  const loader = memoryLoader({ "s.yaml": "properties: {b: {default: 1}}" });
  const imports = [1, 2, 3].map((n) => `import "s.yaml" as schema {refs: {"${n}": "a"}}`);
  const evaluation = startEvaluation({ loader }, libraries);
  for (const { shape } of evaluation.run(new Source("main.ryan", `[${imports}]`))) {
    shape.schema.withDefaults(evaluation.run(new Source("", "{}")), 1, (_, __, { start }) => {
      assert(start > 0);
    });
  }
  assert.equal(count, 1);
});
