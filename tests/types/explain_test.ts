import { renderGolden } from "../support/golden_programs.ts";
import { assertGoldenCases, errorOf } from "../support/harness.ts";

Deno.test("golden/type_errors.txt", () =>
  assertGoldenCases("type_errors.txt", (input) => String(errorOf(() => renderGolden(input)))));
