// Each representation of a value must behave as a plain model of it does.
import assert from "node:assert/strict";
import * as fc from "fast-check";
import { fromStr } from "../../mod.ts";
import { sourceOf, TEXTS } from "../support/documents.ts";
import { outcome } from "../support/harness.ts";
import { randomSource } from "../support/programs.ts";
import { DOCUMENTS, property } from "../support/properties.ts";

const INTS = fc.tuple(
  fc.constantFrom(0n, 2n ** 26n, 94906265n, 2n ** 31n, 2n ** 52n, 2n ** 53n, 2n ** 63n - 4n),
  fc.bigInt({ min: -3n, max: 3n }),
  fc.constantFrom(1n, -1n),
).map(([base, offset, sign]) => sign * (base + offset));

const EXACTLY = {
  "+": (a, b) => a + b,
  "-": (a, b) => a - b,
  "*": (a, b) => a * b,
  "/": (a, b) => b && a / b,
  "%": (a, b) => b && a % b,
  "==": (a, b) => a === b,
  "!=": (a, b) => a !== b,
  "<": (a, b) => a < b,
};

property("int arithmetic is that of big integers", [INTS, INTS], (a, b) => {
  for (const [operator, compute] of Object.entries(EXACTLY)) {
    if (b === 0n && "/%".includes(operator)) continue;
    const exact = compute(a, b);
    const fits = typeof exact === "boolean" || BigInt.asIntN(64, exact) === exact;
    // Comparing with the literal also shows that the result has an int's one representation.
    const program = `let n = (${a}) ${operator} (${b}); [n, n == ${exact}, fmt (n as float)]`;
    const asFloat = outcome(`fmt (${exact} as float)`);
    assert.equal(outcome(program), fits ? `[${exact},true,${asFloat}]` : "!eval");
  }
});

const KEYS = fc.constantFrom(..."abcdefghijkl");
const PAIRS = fc.tuple(fc.nat(12), fc.array(KEYS, { maxLength: 3 })).map(([shared, others]) =>
  [..."abcdefghijkl".slice(0, shared), ...others].map((key, at) => [key, at])
);

property(
  "dicts that share layouts behave as maps",
  [fc.array(PAIRS, { maxLength: 6 })],
  (lists) => {
    const literals = lists.map((pairs) => `{${pairs.map(([key, n]) => `"${key}": ${n}`)}}`);
    const expected = lists.map((pairs) => Object.fromEntries(pairs))
      .map((dict) => [dict, dict.c ?? null, "b" in dict && "d" in dict ? dict.d : null]);
    const uses = `let d {b, "d": n, ..} = n; let d _ = null;
    [[x, if "c" in x then x.c else null, d x] for x in dicts]`;
    const ways = [
      `[${literals}]`,
      `from_json ${JSON.stringify(`[${literals}]`)}`,
      `[{k: v for [k, v] in pairs} for pairs in ${JSON.stringify(lists)}]`,
      `[{...pairs} for pairs in ${JSON.stringify(lists)}]`,
    ];
    for (const way of ways) {
      assert.equal(
        outcome(`let dicts = ${way}; ${uses}`),
        JSON.stringify(expected),
      );
    }
  },
  300,
);

property(
  "dicts with one layout become the data, at the cost, that dicts with their own do",
  [
    fc.uniqueArray(fc.oneof(TEXTS, fc.constantFrom("a", "é", "2", "toString")), { maxLength: 3 }),
    fc.nat(150),
  ],
  (keys, output) => {
    const pairs = JSON.stringify(keys.map((key, at) => [key, at]));
    const [shared, apart] = [`d, d, d`, `{...${pairs}}, {...${pairs}}, {...${pairs}}`].map(
      (items) => {
        try {
          return fromStr(`let d = {...${pairs}}; [${items}]`, { limits: { output } });
        } catch ({ kind }) {
          return kind;
        }
      },
    );
    assert.deepEqual(shared, apart);
  },
  300,
);

property(
  "the search for a long needle finds what split does",
  [fc.array(fc.constantFrom("a".repeat(130), "a", "b"), { maxLength: 24 }), fc.nat(9)],
  (pieces, from) => {
    const whole = pieces.join("").repeat(2);
    const needle = "a".repeat(260) + pieces.slice(from, from + 2).join("");
    const found = fromStr("(split needle) whole", { builtins: { needle, whole } });
    assert.deepEqual(found, whole.split(needle));
  },
);

property("unique keeps what a search would", [fc.array(DOCUMENTS), fc.nat()], (items, seed) => {
  const { pick } = randomSource(seed);
  const alike = ["0.0", "-0.0", "0", "{a: 1, b: 2}", "{b: 2, a: 1}", ...items.map(sourceOf)];
  const xs = `let xs = [${Array.from({ length: 12 }, () => pick(alike))}];`;
  const searched = "[x for [n, x] in enumerate xs if x not in (slice [0, n]) xs]";
  assert.equal(outcome(`${xs} unique xs`), outcome(`${xs} ${searched}`));
}, 200);
