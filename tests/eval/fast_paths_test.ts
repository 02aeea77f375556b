// Each fast path is held equal to the general way, or to a plain model of it.
import assert from "node:assert/strict";
import { posix } from "node:path";
import { pathToFileURL } from "node:url";
import * as fc from "fast-check";
import { startEvaluation } from "../../lib/api/session.ts";
import { toFault } from "../../lib/diagnostics/fault.ts";
import { Source } from "../../lib/diagnostics/source.ts";
import { runProgram } from "../../lib/eval/compile.ts";
import { LIBRARIES } from "../../lib/eval/loaded_libraries.ts";
import { MIN_DATA_LENGTH } from "../../lib/formats/json/plain_data.ts";
import { posixPaths } from "../../lib/loaders/paths.ts";
import { Builder } from "../../lib/syntax/builder.ts";
import { parseProgram } from "../../lib/syntax/parse.ts";
import * as tuned from "../../lib/syntax/parser.generated.js";
import { Meter } from "../../lib/values/meter.ts";
import { textOf } from "../../lib/values/show.ts";
import { fromStr, render } from "../../mod.ts";
import { parserSource } from "../../scripts/generated_files.ts";
import { documentsOf, SCALARS, sourceOf, TEXTS } from "../support/documents.ts";
import { folderWith, outcome, ROOT } from "../support/harness.ts";
import { mutate, randomProgram, randomSource } from "../support/programs.ts";

function property(title, arbitraries, check, numRuns = 1000) {
  Deno.test(title, () => fc.assert(fc.property(...arbitraries, check), { seed: 6, numRuns }));
}

Deno.test("the tuned parser reads what Peggy's plain one does", async () => {
  const code = parserSource([]).replaceAll('from "./', `from "${pathToFileURL(ROOT)}lib/syntax/`);
  using folder = folderWith({ "plain.js": code });
  const plain = await import(pathToFileURL(folder.path("plain.js")));
  const [readPlainly, readTuned] = [plain, tuned].map(({ parse }) => {
    let parser;
    parse("", { onReady: (ready) => parser = ready });
    return (text) => {
      try {
        return parser("Program", text, new Builder(new Source("", text), new Meter()), false);
      } catch (thrown) {
        if (thrown instanceof Error) throw thrown;
        return thrown.message ?? "no parse";
      }
    };
  });
  const random = randomSource(7);
  for (let n = 0; n < 3000; n++) {
    const text = n % 3 ? mutate(random, randomProgram(random)) : randomProgram(random);
    assert.deepEqual(readTuned(text), readPlainly(text), text);
  }
});

const DOCUMENTS = documentsOf(fc.oneof(SCALARS, TEXTS, fc.constant(null)));

property(
  "the JSON reader gives what the grammar does, on damaged JSON too",
  [DOCUMENTS, fc.nat()],
  (document, seed) => {
    const whole = sourceOf([document, document]);
    for (const text of [whole, whole.replaceAll(",", " ,\n"), mutate(randomSource(seed), whole)]) {
      assert.equal(outcome(text), outcome(text.replace(/^\ufeff?/, "$&// not JSON\n")));
    }
  },
);

/** The value or the fault, and what is left of the budget. */
function evaluated(text, depth, run) {
  const evaluation = startEvaluation({ limits: { depth, steps: 1e6, memory: 1e8 } }, LIBRARIES);
  try {
    const value = run(new Source("", text.padEnd(MIN_DATA_LENGTH)), evaluation);
    return { result: textOf(value, new Meter()), left: evaluation.meter };
  } catch (error) {
    const { kind, message, place } = toFault(error);
    return { result: kind === "limit" ? kind : [message, place?.start] };
  }
}

property(
  "data within a program reads as the grammar has it, and costs no more",
  [DOCUMENTS, fc.nat(), fc.constantFrom(3, 4, 512, 512)],
  (document, seed, depth) => {
    const random = randomSource(seed);
    const data = sourceOf(document).replace(
      /"(?:[^"\\]|\\.)*":?|[\]},]|[-+.\w]+/g,
      (token) =>
        random.pick([
          ...Array(12).fill(token),
          ...[` ${token}\n`, `${token}// ] "\r`, `,${token}`, `${token} + 1`],
          ...token.endsWith(":") ? ["a:", "if:", "_b2:", "true:", "a :"] : [],
          ...token.endsWith(":")
            ? ["a:", "a:", "a:", '"\\ud83d\\ude00":']
            : ["x", "010", "1_0", "-1"],
        ]),
    );
    const whole = `let x = 1; {a: [${data}], b: [[${data}, x], {c: ${data}}]}`;
    const plain = `let x = 1; [[${sourceOf(document)}], x]`;
    for (const text of [whole, plain, mutate(random, plain), randomProgram(random)]) {
      const short = evaluated(text, depth, (source, evaluation) => evaluation.run(source));
      const long = evaluated(
        text,
        depth,
        (source, evaluation) =>
          runProgram(parseProgram(source, evaluation.meter), source, evaluation),
      );
      if (long.result === "limit" && !short.left) continue;
      assert.deepEqual(short.result, long.result, text);
      if (text[0] !== "l" || !long.left) continue;
      assert(short.left.steps >= long.left.steps && short.left.memory >= long.left.memory, text);
    }
  },
);

const LONG_TEXTS = fc.tuple(fc.nat(4200), TEXTS).map(([n, end]) => "a".repeat(n) + end.repeat(9));

property(
  "the JSON writer writes what JSON.stringify does",
  [fc.array(fc.oneof(TEXTS, LONG_TEXTS, fc.integer(), fc.record({ a: fc.array(TEXTS) })))],
  (list) => {
    assert.equal(render(JSON.stringify(list)), JSON.stringify(list, null, 2) + "\n");
    assert.equal(outcome(JSON.stringify(list)), JSON.stringify(list));
  },
  300,
);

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

const OPERANDS = fc.constantFrom("0", "-3", "7", "2.5", '"a"', "null", "[1]", "9007199254740991");

property(
  "a variable as an operand is any other expression",
  [OPERANDS, fc.constantFrom(...Object.keys(EXACTLY), "in"), OPERANDS],
  (a, operator, b) => {
    const program = (body) => `let a = ${a}; let f b = [${body}]; let b = ${b}; [f b, ${body}]`;
    assert.equal(outcome(program(`a ${operator} b`)), outcome(program(`(a) ${operator} (b)`)));
  },
  300,
);

const ITEM_PATTERNS = fc.constantFrom("_", "x", "y", "0", "1", "null", "true", "1.0", "x: int");

property(
  "a list pattern matches as its items do, one by one",
  [fc.array(fc.tuple(ITEM_PATTERNS, fc.constantFrom("0", "1", "null", "true", "1.0")), {
    maxLength: 3,
  })],
  (pairs) => {
    const matched = (pattern, value) =>
      outcome(`let x = 8; let y = 9; let f ${pattern} = [x, y]; let f _ = null; f ${value}`);
    const [patterns, values] = [0, 1].map((side) => pairs.map((pair) => pair[side]));
    const keyed = (items) => `{${items.map((item, at) => `"${at}": ${item}`)}}`;
    const expected = matched(keyed(patterns), keyed(values));
    assert.equal(matched(`[${patterns}]`, `[${values}]`), expected);
    assert.equal(matched(`[${["..", ...patterns]}]`, `[${[5, ...values]}]`), expected);
    assert.equal(matched(`[${[...patterns, ".."]}]`, `[${[...values, 5]}]`), expected);
  },
  300,
);

const TERMS = fc.constantFrom(
  ["1", "2.5", "9223372036854775807"],
  ['"a"', '""', '"é"'],
  ["[1]", "[]", "[2, 3]"],
  ["{a: 1}", "{b: 2, a: 3}", "{}"],
  ['"a"', '"b"', '"c"', "1"],
).chain((terms) => fc.array(fc.constantFrom(...terms), { minLength: 6, maxLength: 9 }));

property("a long sum is its steps, one by one", [TERMS], (terms) => {
  assert.equal(
    outcome(terms.join(" + ")),
    outcome(terms.reduce((sum, term) => `(${sum} + ${term})`)),
  );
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
  "a single index is a path of one step",
  [DOCUMENTS, fc.constantFrom(0, 1, '""')],
  (x, key) => {
    assert.equal(outcome(`(${sourceOf(x)})[${key}]`), outcome(`(${sourceOf(x)}) [...[${key}]]`));
  },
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

const PATHS = fc.array(fc.constantFrom("/", "/", ".", "..", "a", "b."), { maxLength: 8 })
  .map((parts) => parts.join(""));

property("our POSIX paths are those of node:path", [PATHS, PATHS], (folder, path) => {
  for (const name of ["resolve", "join", "relative"]) {
    assert.equal(posixPaths[name](folder, path), posix[name](folder, path), name);
  }
  for (const name of ["dirname", "normalize", "isAbsolute"]) {
    assert.equal(posixPaths[name](path), posix[name](path), name);
  }
});
