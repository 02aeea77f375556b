import * as fc from "fast-check";
import { documentsOf, SCALARS, TEXTS } from "./documents.ts";

/** Declares a seeded property test. */
export function property(title, arbitraries, check, numRuns = 1000) {
  Deno.test(title, () => fc.assert(fc.property(...arbitraries, check), { seed: 6, numRuns }));
}

export const DOCUMENTS = documentsOf(fc.oneof(SCALARS, TEXTS, fc.constant(null)));
