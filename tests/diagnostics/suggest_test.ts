import assert from "node:assert/strict";
import * as fc from "fast-check";
import { editDistance } from "../../lib/diagnostics/suggest.ts";
import { Meter } from "../../lib/values/meter.ts";

/** The definition, with no short cut. */
function slowDistance(a, b) {
  if (!a || !b) return a.length + b.length;
  const without = (i, j) => slowDistance(a.slice(i), b.slice(j));
  const isSwap = a.length > 1 && a[0] === b[1] && a[1] === b[0];
  return Math.min(
    without(1, 1) + Number(a[0] !== b[0]),
    without(1, 0) + 1,
    without(0, 1) + 1,
    isSwap ? without(2, 2) + 1 : Infinity,
  );
}

Deno.test("the distance of two words is exact below its bound", () => {
  const word = fc.string({ unit: fc.constantFrom(..."abc"), maxLength: 6 });
  fc.assert(
    fc.property(word, word, fc.nat(5), (a, b, bound) => {
      assert.equal(editDistance(a, b, bound), Math.min(slowDistance(a, b), bound));
    }),
    { seed: 1, numRuns: 2000 },
  );
});

Deno.test("searches for a close word stop, and take nothing from the program's budget", () => {
  const meter = new Meter({ steps: 10, memory: 10, depth: 10, input: 10, output: 10 });
  const words = Array.from({ length: 2000 }, (_, at) => `word${at}x`);
  const found = Array.from({ length: 1000 }, () => meter.closest("wrod7x", words));
  assert.deepEqual([found[0], found.at(-1)], ["word7x", undefined]);
  assert.equal(meter.closest("prot", ["port"]), "port");
  meter.spend(10);
});
