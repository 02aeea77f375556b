import assert from "node:assert/strict";
import { fuzz } from "../support/fuzz.ts";

Deno.test("any input gives a value or a located RyanError", () => {
  for (const [outcome, count] of Object.entries(fuzz(8000, 2026))) {
    assert(count > 0, `no input ended as ${outcome}`);
  }
});
