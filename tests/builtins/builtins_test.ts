import assert from "node:assert/strict";
import { BUILTINS } from "../../lib/builtins/catalog.ts";
import { render } from "../../mod.ts";

Deno.test("each built-in's example gives its result, and uses it", () => {
  for (const [name, { example: [call, result], signature, summary }] of BUILTINS) {
    assert.equal(render(call), render(result), name);
    assert.match(call, new RegExp(`\\b${name}\\b`));
    assert.match(signature, new RegExp(`^\\(?${name} .* -> `));
    assert.match(summary, /\.$/);
  }
});
