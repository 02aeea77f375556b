import assert from "node:assert/strict";
import { check } from "../../lib/tools/syntax.ts";
import { memoryLoader } from "../../mod.ts";
import { assertGoldenCases, outcome, sectionsOf } from "../support/harness.ts";

Deno.test("golden/check.txt", () =>
  assertGoldenCases("check.txt", (input) => {
    const { "main.ryan": source, ...modules } = sectionsOf(input);
    return check(source, { filename: "main.ryan", loader: memoryLoader(modules) }).join("\n");
  }));

Deno.test("checking evaluates nothing", () => {
  const findings = check('let f g = g g; [f f, fail "no", 1 + ""]');
  assert.deepEqual(findings.map(({ rule }) => rule), ["type-mismatch"]);
});

const PRELUDE = "type P = int; type R = {a: P}; let q = P;";
const PATTERNS =
  `_; x; x: any; 0; 1; 1.0; "a"; null; true; x: null; x: int; x: number; x: ?int; x: P;
  x: q; x: text | int; x: bool; []; [..]; [x]; [0]; [0, ..]; [.., 0]; [x, y]; [0, y]; [x, ..];
  x: [int]; x: [any]; x: (int, int); {}; {a}; {a: 0}; {a, ..}; {a: int}; {a, b}; x: R; x: {..};
  x: {int}; x: {any}`.split(/;\s+/);
const VALUES = `[0, 1, 2, 1.0, "a", "b", null, true, false, [], [0], [1], ["a"], [0, 1], [1, 0],
  [0, "a"], ["a", 0], [0, 0, 0], {}, {a: 0}, {a: 1}, {a: "a"}, {b: 0}, {b: "b"}, {a: 0, b: 0},
  {a: 0, b: "b"}, {a: 0, c: 0}]`;

function isFlagged(first, second) {
  return check(`${PRELUDE} let f ${first} = 1; let f ${second} = 2; f`)
    .some(({ rule }) => rule === "unreachable-clause");
}

Deno.test("a clause that some argument reaches is never called unreachable", () => {
  for (const first of PATTERNS) {
    for (const second of PATTERNS.filter((second) => isFlagged(first, second))) {
      const clauses = `let f ${first} = 1; let f ${second} = 2; let f _ = 3;`;
      const program = `${PRELUDE} ${clauses} 2 in [f v for v in ${VALUES}]`;
      assert.equal(outcome(program), "false", clauses);
    }
  }
});

Deno.test("a clause is unreachable after itself, or after a wider one", () => {
  const wider = [
    ["x: number", "1"],
    ["x: ?int", "x: P"],
    ["[x, ..]", "[0, y]"],
    ["{a, ..}", "{a, b}"],
    ["x: R", "{a: 0}"],
    ["x: [int]", "[0]"],
  ];
  for (const [first, second] of [...PATTERNS.map((same) => [same, same]), ...wider]) {
    assert(isFlagged(first, second), `${first} before ${second}`);
  }
});
