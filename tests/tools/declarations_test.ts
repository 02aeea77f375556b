import assert from "node:assert/strict";
import { startEvaluation } from "../../lib/api/session.ts";
import { Source } from "../../lib/diagnostics/source.ts";
import { LIBRARIES } from "../../lib/eval/runtime/loaded_libraries.ts";
import { Aliases } from "../../lib/tools/aliases/aliases.ts";
import { declarationsOf } from "../../lib/tools/typescript/declarations.ts";

function declarationsWithin(limits, text) {
  const runtime = startEvaluation({ limits }, LIBRARIES);
  const aliases = new Aliases(new Source("t.ryan", text), runtime);
  return declarationsOf(aliases.evaluate(aliases.names), {}, runtime.meter);
}

Deno.test("the output limit counts the bytes of declarations exactly", () => {
  for (const text of ["1", '/// é\ntype A = "é"; type B = {a: A};']) {
    const output = new TextEncoder().encode(declarationsWithin({}, text)).length;
    assert(declarationsWithin({ output }, text));
    assert.throws(() => declarationsWithin({ output: output - 1 }, text), {
      message: /output limit/,
    });
  }
});

Deno.test("a key or a literal that many aliases repeat is paid for each time", () => {
  const long = "k".repeat(10_000);
  for (const type of [`{${long}: int}`, `"${long}"`]) {
    const aliasesOf = (count) =>
      `type T = ${type};${Array.from({ length: count }, (_, at) => `type T${at} = T;`).join("")}`;
    assert(declarationsWithin({ memory: 1 << 20 }, aliasesOf(2)));
    assert.throws(() => declarationsWithin({ memory: 1 << 20 }, aliasesOf(100)), {
      message: /memory limit/,
    });
  }
});
