// Every kind of message, whole. `deno task test -- --update` rewrites what follows each `----`.
import assert from "node:assert/strict";
import { renderGolden } from "../support/golden_programs.ts";
import { assertGoldenCases, errorOf, failure } from "../support/harness.ts";

for (const kind of ["syntax", "eval", "import", "limit", "output"]) {
  Deno.test(`golden/${kind}.txt`, () =>
    assertGoldenCases(`${kind}.txt`, (input) => {
      const error = errorOf(() => renderGolden(input));
      assert.equal(error.kind, kind, input);
      return String(error);
    }));
}

Deno.test("golden/data.txt", () =>
  assertGoldenCases("data.txt", (input) => {
    const error = errorOf(() => renderGolden(input));
    assert.equal(error.kind, "syntax", input);
    return String(error).replace(/\n.*in the import of.*/, "");
  }));

Deno.test("golden/warning.txt", () =>
  assertGoldenCases("warning.txt", (input) => {
    const warnings = [];
    const output = renderGolden(input, { onWarning: (warning) => warnings.push(warning) });
    return [...warnings, output].join("\n");
  }));

Deno.test("golden/notice.txt", () =>
  assertGoldenCases("notice.txt", (input) => {
    const notices = [];
    const output = renderGolden(input, {
      compact: true,
      onNotice: (notice) => notices.push(notice),
    });
    return [...notices, output].join("\n");
  }));

Deno.test("a very long line is clipped around the span", () => {
  const error = failure(`[${"1, ".repeat(5000)}nope${", 2".repeat(5000)}]`);
  const [line, carets] = error.excerpt.split("\n");
  assert.equal(error.column, 15002);
  assert.match(line, /^….{60}nope.{76}…$/);
  assert.equal(carets, " ".repeat(61) + "^^^^");
});
