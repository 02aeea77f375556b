import assert from "node:assert/strict";
import { BUILTINS } from "../../lib/builtins/catalog.ts";
import { render } from "../../mod.ts";

Deno.test("each built-in's example gives its result, and uses it", () => {
  for (const [name, { example: [call, result], parameters, takes, summary }] of BUILTINS) {
    assert.equal(render(call), render(result), name);
    assert.match(call, new RegExp(`\\b${name}\\b`));
    assert.equal(parameters.length, takes.length, name);
    assert.match(summary, /\.$/);
  }
});
