// A call of a compiled program gives what it would give as the first, and costs no more.
import assert from "node:assert/strict";
import * as fc from "fast-check";
import { compile, memoryLoader } from "../../mod.ts";
import { run } from "../support/harness.ts";
import { property } from "../support/properties.ts";

const loader = memoryLoader({
  "lib.ryan": "let merged d = {...d, z: 0}; {merged, first: merged {a: 1}}",
  "bad.ryan": "1 +",
  "a.ryan": 'import "b.ryan" or "a"',
  "b.ryan": 'import "a.ryan" or "b"',
  "s.json": '{"properties": {"a": {"pattern": "^x"}, "b": {"$ref": "none.json"}}}',
  "secret.ryan": 'import "env:S" as text',
  "env:S": "hidden",
});

// The bindings at the top warm each cache before the first call.
const PROGRAM = `
  let pick {a = 0, b = 0, ..} = [a, b];
  let field d = d.a;
  let copy d = {...d, c: 1};
  let warm = [pick {a: 1}, field {a: 1}, copy {a: 1}, "x" |> matches "^x+$"];
  let f ["pick", d] = [pick d, pick {a: 1}, pick d];
  let f ["field", d] = [field d, field (copy d)];
  let f ["copy", d] = [copy d, copy d];
  let f ["match", d] = [key |> matches "^x+$" for key in keys d for _ in range [0, 50]];
  let f ["pattern", d] = ["a" |> matches \`^\${key}{900}\` for key in keys d];
  let f ["library", d] = (let lib = import "lib.ryan"; [field x for x in [lib.first, lib.merged d]]);
  let f ["broken", d] = import "bad.ryan" or 010;
  let f ["cycle", d] = if "a" in d then import "a.ryan" else import "b.ryan";
  let f ["schema", d] = (let S = import "s.json" as schema; let x: S = d; x);
  let f ["secret", d] = parse_int (import "secret.ryan");
  let f ["hidden", d] = [import "bad.ryan" or 0, d |> get ["q"] ? 1, 1 + d];
  let f ["runaway", d] = range [0, 1_000_000_000];
  f`;

const ACTIONS = [...PROGRAM.matchAll(/let f \["(\w+)"/g)].map(([, name]) => name);
const keys = fc.constantFrom("a", "b", "c", "x", "k".repeat(100));
const dicts = fc.dictionary(keys, fc.constantFrom(1, "x", "y", null), { noNullPrototype: true });
const inputs = fc.tuple(fc.constantFrom(...ACTIONS), dicts);

/** Makes the calls in turn, and gives all that the host learns from the last. */
function lastOutcome(calls, limits) {
  let heard = [];
  const hear = (diagnostic) => heard.push(String(diagnostic));
  const call = compile(PROGRAM, { loader, limits, onWarning: hear, onNotice: hear });
  return calls.map((input) => {
    heard = [];
    try {
      return { value: call(input), heard };
    } catch (error) {
      return error.kind === "limit" ? "limit" : { error: String(error), heard };
    }
  }).at(-1);
}

property(
  "a call gives the same whatever came before",
  [fc.array(inputs, { maxLength: 8 }), inputs],
  (earlier, input) => assert.deepEqual(lastOutcome([...earlier, input]), lastOutcome([input])),
  150,
);

/** Evaluating the program costs more than most calls, so each call is padded to cost more still. */
const PADDED = `let call = (${PROGRAM}); \\x -> (let _ = range [0, 100_000]; call x)`;

Deno.test("a call costs no more than it would as the first", async () => {
  const histories = await fc.sample(fc.array(inputs, { minLength: 10 }), { seed: 3, numRuns: 2 });
  for (const input of ACTIONS.slice(0, -1).map((action) => [action, { a: "x", x: 1 }])) {
    for (const limit of ["steps", "memory"]) {
      const fitsAfter = (earlier, amount) => {
        const call = compile(PADDED, { loader, limits: { [limit]: amount } });
        return [...earlier, input].map((one) => {
          try {
            return call(one), true;
          } catch (error) {
            return error.kind !== "limit";
          }
        }).at(-1);
      };
      let [low, high] = limit === "steps" ? [100_000, 2 ** 19] : [2_400_000, 2 ** 23];
      while (high - low > 1) {
        const middle = low + high >> 1;
        if (fitsAfter([], middle)) high = middle;
        else low = middle;
      }
      for (const earlier of [...histories, Array(3).fill(input)]) {
        assert(fitsAfter(earlier, high), `${input[0]}, ${limit}`);
      }
    }
  }
});

Deno.test("memory stays flat over calls whose keys and patterns all differ", async () => {
  const script = `
    import { compile } from ${JSON.stringify(import.meta.resolve("../../mod.ts"))};
    const call = compile('\\\\{d, p} -> [{...d, a: 1}, "a" |> matches p, 1 / len p]');
    const heapAfter = (from, to) => {
      for (let n = from; n < to; n++) {
        try { call({ d: { ["k" + n]: n }, p: n % 20 ? "a" + (n >> 3) : "" }); } catch {}
      }
      gc();
      return Deno.memoryUsage().heapUsed;
    };
    const before = heapAfter(0, 5000);
    console.log(String((heapAfter(5000, 45000) - before) / 2 ** 20));`;
  const args = ["eval", "--v8-flags=--expose-gc", script];
  const { stdout, stderr } = await run(Deno.execPath(), args);
  assert(stdout !== "" && Number(stdout) < 3, `it grew by ${stdout} MB ${stderr}`);
});
