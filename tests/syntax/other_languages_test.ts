import { assertGoldenCases, failure } from "../support/harness.ts";

// One program to a line, with `⏎` for a line break.
Deno.test("golden/other_languages.txt", () =>
  assertGoldenCases("other_languages.txt", (input) =>
    input.split("\n").map((line) => {
      const { message, notes, help } = failure(line.replaceAll("⏎", "\n"));
      return [line, message, ...notes, help ?? "(no help)"].join("\n    ");
    }).join("\n")));
