// `deno task bench:rules`: a compiled rule beside two rule engines, and then the longest that a
// tenant can hold up the service of the guide "Rules from your users".
import assert from "node:assert/strict";
import { parse } from "@marcbachmann/cel-js";
import jsonLogic from "json-logic-js";
import { compileRule } from "../../examples/rules/rules.ts";
import { compile, memoryLoader, RyanError } from "../../mod.ts";
import { RUNAWAYS } from "../support/runaways.ts";

const ROUNDS = 7;

/** The least that Ryan's rate may be, as a multiple of each engine's. */
const TARGETS = { "json-logic-js": 1.5, "cel-js": 0.5 };

const INPUTS = Array.from({ length: 200_000 }, (_, n) => ({
  user: {
    country: ["US", "DE", "BR", "FR"][n % 4],
    tier: n % 3 ? "free" : "gold",
    age: 10 + n % 60,
  },
  order: { total: n % 500 + 0.5 },
}));

const RULE = `\\{user, order} -> if user.age >= 18 and user.country in ["US", "DE"]
  and (user.tier == "gold" or order.total > 100) then "discount" else "none"`;
const LIBRARY = Array.from({ length: 50 }, (_, n) => `let f${n} {a, b = ${n}} = a + b;\n`).join("");
const LOGIC = {
  if: [
    {
      and: [
        { ">=": [{ var: "user.age" }, 18] },
        { in: [{ var: "user.country" }, ["US", "DE"]] },
        { or: [{ "==": [{ var: "user.tier" }, "gold"] }, { ">": [{ var: "order.total" }, 100] }] },
      ],
    },
    "discount",
    "none",
  ],
};
const CEL = `user.age >= 18.0 && user.country in ["US", "DE"] &&
  (user.tier == "gold" || order.total > 100.0) ? "discount" : "none"`;

const ENGINES = {
  "Ryan": compile(RULE),
  "Ryan, with a library": compile(`let lib = import "lib.ryan"; ${RULE}`, {
    loader: memoryLoader({ "lib.ryan": `${LIBRARY}{f0}` }),
  }),
  "json-logic-js": (input) => jsonLogic.apply(LOGIC, input),
  "cel-js": parse(CEL),
};

function compareEngines() {
  const expected = INPUTS.map(ENGINES["json-logic-js"]);
  const rates = Object.fromEntries(Object.keys(ENGINES).map((name) => [name, []]));
  for (let round = 0; round < ROUNDS; round++) {
    for (const [name, call] of Object.entries(ENGINES)) {
      const start = performance.now();
      const results = INPUTS.map((input) => call(input));
      rates[name].push(INPUTS.length / (performance.now() - start) / 1000);
      if (round === 0) assert.deepEqual(results, expected, name);
    }
  }
  const median = (name) => rates[name].toSorted((a, b) => a - b)[ROUNDS >> 1];
  for (const name in ENGINES) console.log(`${median(name).toFixed(2)} million calls/s  ${name}`);
  const ours = Math.min(median("Ryan"), median("Ryan, with a library"));
  for (const [name, target] of Object.entries(TARGETS)) {
    const ratio = ours / median(name);
    console.log(`${ratio.toFixed(2)}x ${name}, against a target of ${target}x`);
    if (ratio < target) Deno.exitCode = 1;
  }
}

/** Times a tenant's first request, which preloads, compiles and calls. */
async function firstRequest(source) {
  const start = performance.now();
  try {
    const get = (_, name) => Promise.resolve(name === "rule.ryan" ? source : undefined);
    (await compileRule({ get }, "tenant"))({ total: 1, tier: "free" });
  } catch (error) {
    if (!(error instanceof RyanError)) throw error;
  }
  return performance.now() - start;
}

async function findWorstRule() {
  const times = [];
  for (const [name, program] of Object.entries(RUNAWAYS)) {
    times.push([await firstRequest(program), `${name}, while compiling`]);
    times.push([await firstRequest(`\\_ -> (${program})`), `${name}, in a call`]);
  }
  const [[worst, name]] = times.toSorted(([a], [b]) => b - a);
  console.log(`${worst.toFixed(0)} ms  the slowest of ${times.length} runaway rules: ${name}`);
}

compareEngines();
await findWorstRule();
