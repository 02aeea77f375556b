// Every kind of message, whole. An input is main.ryan, then any `-- NAME --` modules, and perhaps
// `-- options --` as JSON. `deno task test -- --update` rewrites what follows each `----`.
import assert from "node:assert/strict";
import { memoryLoader, render } from "../../mod.ts";
import { assertGoldenCases, errorOf, failure, sectionsOf } from "../support/harness.ts";

function evaluate(input, more) {
  const { "main.ryan": source, options = "{}", ...modules } = sectionsOf(input);
  const loader = memoryLoader({ "main.ryan": source, ...modules });
  return render(source, { filename: "main.ryan", loader, ...JSON.parse(options), ...more });
}

for (const kind of ["syntax", "eval", "import", "limit", "output"]) {
  Deno.test(`golden/${kind}.txt`, () =>
    assertGoldenCases(`${kind}.txt`, (input) => {
      const error = errorOf(() => evaluate(input));
      assert.equal(error.kind, kind, input);
      return String(error);
    }));
}

// One program to a line, with `⏎` for a line break.
Deno.test("golden/other_languages.txt", () =>
  assertGoldenCases("other_languages.txt", (input) =>
    input.split("\n").map((line) => {
      const { message, notes, help } = failure(line.replaceAll("⏎", "\n"));
      return [line, message, ...notes, help ?? "(no help)"].join("\n    ");
    }).join("\n")));

Deno.test("golden/type_errors.txt", () =>
  assertGoldenCases("type_errors.txt", (input) => String(errorOf(() => evaluate(input)))));

Deno.test("golden/data.txt", () =>
  assertGoldenCases("data.txt", (input) => {
    const error = errorOf(() => evaluate(input));
    assert.equal(error.kind, "syntax", input);
    return String(error).replace(/\n.*in the import of.*/, "");
  }));

Deno.test("golden/warning.txt", () =>
  assertGoldenCases("warning.txt", (input) => {
    const warnings = [];
    const output = evaluate(input, { onWarning: (warning) => warnings.push(warning) });
    return [...warnings, output].join("\n");
  }));

Deno.test("golden/notice.txt", () =>
  assertGoldenCases("notice.txt", (input) => {
    const notices = [];
    const output = evaluate(input, { compact: true, onNotice: (notice) => notices.push(notice) });
    return [...notices, output].join("\n");
  }));

Deno.test("a very long line is clipped around the span", () => {
  const error = failure(`[${"1, ".repeat(5000)}nope${", 2".repeat(5000)}]`);
  const [line, carets] = error.excerpt.split("\n");
  assert.equal(error.column, 15002);
  assert.match(line, /^….{60}nope.{76}…$/);
  assert.equal(carets, " ".repeat(61) + "^^^^");
});
