import assert from "node:assert/strict";
import { renderGolden } from "../support/golden_programs.ts";
import { assertGoldenCases, errorOf, folderWith, ryan } from "../support/harness.ts";

Deno.test("golden/type_errors.txt", () =>
  assertGoldenCases("type_errors.txt", (input) => String(errorOf(() => renderGolden(input)))));

Deno.test("a test against a schema goes 300 levels deep before the stack is full", async () => {
  const part = { type: "object", properties: { a: { $ref: "#" } } };
  const files = { "s.json": JSON.stringify({ anyOf: [{ type: "null" }, { allOf: [part] }] }) };
  using folder = folderWith(files);
  const program =
    'let T = import "s.json" as schema; (range [0, 300] |> fold [\\[a, _] -> {a}, null]) # T';
  const { stdout } = await ryan(["-c", program], { cwd: folder.root, allow: ["--allow-read"] });
  assert.equal(stdout, "true\n");
});
