import assert from "node:assert/strict";
import { Ajv2020 } from "ajv/dist/2020.js";
import { startEvaluation } from "../../lib/api/session.ts";
import { Source } from "../../lib/diagnostics/source.ts";
import { LIBRARIES } from "../../lib/eval/runtime/loaded_libraries.ts";
import { toData } from "../../lib/formats/javascript/to_data.ts";
import { Aliases } from "../../lib/tools/aliases/aliases.ts";
import { jsonSchemaOf } from "../../lib/tools/json_schema/json_schema.ts";
import { schemaPatternOf } from "../../lib/tools/json_schema/patterns.ts";
import { fromStr } from "../../mod.ts";
import { outcome } from "../support/harness.ts";
import { randomSource } from "../support/programs.ts";

function schemaOf(text, limits) {
  const notices = [];
  const runtime = startEvaluation(
    { limits, onNotice: (notice) => notices.push(notice) },
    LIBRARIES,
  );
  const type = new Aliases(new Source("t.ryan", text), runtime).evaluate(["T"]).get("T");
  const schema = toData(
    jsonSchemaOf(type, runtime.meter, runtime.notices),
    runtime.meter,
    "result",
  );
  return { schema, notices };
}

const SCALARS = [
  "null",
  "true",
  "0",
  "1",
  "2",
  "-3",
  "1.5",
  "1.0",
  '""',
  '"a"',
  '"ab"',
  '"😀"',
  '"B\\n"',
];
const KEYS = ["a", "b", '"c d"'];
const LIMITS = [
  ...["{min: 1}", "{max: 1.5}", "{min: 0, max_length: 1}", "{min_length: 1}", "{max_length: 1}"],
  ...[
    '{pattern: "^a"}',
    '{pattern: "^.$"}',
    '{pattern: "(?i)b"}',
    "{unique: true}",
    "{unique: true}",
  ],
  "(\\x -> x != 1)",
];

/** A type's source, and a maker of values that often fit it. */
function randomType({ below, pick }, depth, named) {
  const part = () => randomType({ below, pick }, depth - 1, named);
  const some = (make) => Array.from({ length: below(3) }, make);
  const scalar = () => pick(SCALARS);
  const name = ([text, make]) => [`N${named.push(`type N${named.length} = ${text};`) - 1}`, make];
  const leaves = [
    () => [pick(["any", "null", "bool", "int", "float", "number", "text"]), scalar],
    () => ((literal) => [literal, () => literal])(scalar()),
  ];
  const branches = [
    () => (([text, make]) => [`[${text}]`, () => `[${some(make)}]`])(part()),
    () =>
      (([text, make]) => [`{${text}}`, () => `{${some(() => `${pick(KEYS)}: ${make()}`)}}`])(
        part(),
      ),
    () =>
      ((
        items,
      ) => [`(${items.map(([text]) => text)})`, () => `[${items.map(([, make]) => make())}]`])(
        some(part),
      ),
    () => ((a, b) => [`${a[0]} | ${b[0]}`, () => pick([a, b])[1]()])(part(), part()),
    () => {
      const fields = some(() => [pick(KEYS), ...part()]);
      const written = fields.map(([key, text, makePart]) =>
        below(4) ? `${key}${pick(["", "?"])}: ${text}` : `${key}: ${text} = ${makePart()}`
      );
      const make = () =>
        `{${
          [...fields, ["z", "", scalar]].filter(([key]) => below(6) > (key === "z" ? 4 : 0)).map((
            [key, , make],
          ) => `${key}: ${make()}`)
        }}`;
      const record = [`{${[...written, ...below(3) ? [] : [".."]]}}`, make];
      return below(3) ? record : [`{...${name(record)[0]}}`, make];
    },
    () => name(part()),
    () => {
      const [text, make] = part();
      const own = `N${named.length}`;
      const [definition, wrap] = pick([
        [`${text} | [${own}]`, (inner) => `[${inner}]`],
        [`{a?: ${own}} | ${text}`, (inner) => `{a: ${inner}}`],
      ]);
      const nest = () => below(2) ? wrap(nest()) : make();
      return name([definition, nest]);
    },
    ...Array(3).fill(() =>
      (([text, make]) => [`${text} where ${pick(LIMITS)}`, make])(below(2) ? name(part()) : part())
    ),
  ];
  const [text, make] = pick(depth <= 0 ? leaves : branches)();
  return [text, () => below(8) ? make() : scalar()];
}

Deno.test("Ajv, in strict mode, agrees with # wherever JSON Schema can", () => {
  const random = randomSource(13);
  const ajv = new Ajv2020({ strict: true });
  const counts = { true: 0, false: 0 };
  for (let round = 0; round < 1500; round++) {
    const named = [];
    const [text, make] = randomType(random, 1 + random.below(3), named);
    const source = `${named.join(" ")} type T = ${text};`;
    if (outcome(source) !== "null") continue;
    const { schema, notices } = schemaOf(source);
    const accepts = ajv.compile(schema);
    for (const value of Array.from({ length: 8 }, make)) {
      const [data, fits] = fromStr(`${source} let v = ${value}; [v, v # T]`);
      const blursNumbers = /1\.0/.test(source + value) || /float/.test(source);
      if (!fits && (notices.length > 0 || blursNumbers)) continue;
      assert.equal(accepts(data), fits, `${source} ${value}\n${JSON.stringify(schema)}`);
      counts[fits]++;
    }
  }
  assert(counts.true > 1000 && counts.false > 1000, JSON.stringify(counts));
});

Deno.test("a translated pattern matches just what RE2 does", () => {
  const { below, pick } = randomSource(7);
  const pieces = String
    .raw`a b - ] [ [ [^ ] ] ^ $ . * + ? | ( ) (?: (?P<n> { } {2} {1,} {,2} {01} / \d \W \s \S \b \A \z \- \. \_ \n \x2d \x{1F600} \pL \P{Lu} [:alpha:] \Q \E é 😀 a-z`
    .split(" ");
  const letters = [..."aab-]{}.,/_1 A\n\r\v\u00a0\u2028é😀"];
  const joined = (parts, most) => Array.from({ length: below(most) }, () => pick(parts)).join("");
  let translated = 0;
  for (let round = 0; round < 3000; round++) {
    const builtins = {
      pattern: joined(pieces, 7),
      texts: Array.from({ length: 20 }, () => joined(letters, 4)),
    };
    const expected = outcome("[(matches pattern) s for s in texts]", { builtins });
    const pattern = expected[0] === "!" ? undefined : schemaPatternOf(builtins.pattern);
    if (pattern === undefined) continue;
    translated++;
    const actual = builtins.texts.map((text) => new RegExp(pattern, "u").test(text));
    assert.equal(
      JSON.stringify(actual),
      expected,
      JSON.stringify({ ...builtins, translated: pattern }),
    );
  }
  assert(translated > 1000, `${translated}`);
  const label = "^[a-z0-9]([-a-z0-9]*[a-z0-9])?$";
  assert.equal(schemaPatternOf(label), label);
});

Deno.test("a repeat after an empty quote or a flag group applies to all before it", () => {
  assert.equal(schemaPatternOf(String.raw`^a+\Q\E?$`), "^(?:a+)?$");
  const texts = ["", "a", "aa", "aaaa", "b", "ab", "abb", "abab", "A"];
  const repeats = ["", "+", "?", "*?", "{2}", "{1,2}?"];
  let translated = 0;
  for (const operand of ["a", "(a|b)", "(?:a(b))", "[ab]", "\\Qab\\E"]) {
    for (const gap of ["\\Q\\E", "\\Q\\E\\Q\\E", "\\Q\\E?\\Q\\E", "(?i)", "(?s)", "(?:)"]) {
      for (const pair of repeats.flatMap((first) => repeats.map((last) => first + gap + last))) {
        const builtins = { pattern: `^${operand}${pair}$`, texts };
        const pattern = schemaPatternOf(builtins.pattern);
        assert.equal(pattern === undefined, /[is]/.test(gap), builtins.pattern);
        if (pattern === undefined) continue;
        translated++;
        assert.equal(
          JSON.stringify(texts.map((text) => new RegExp(pattern, "u").test(text))),
          outcome("[(matches pattern) s for s in texts]", { builtins }),
          `${builtins.pattern} became ${pattern}`,
        );
      }
    }
  }
  assert.equal(translated, 720);
});

Deno.test("types that share their parts give a small schema", () => {
  for (
    const step of [
      "(T, T)",
      "T | T",
      "{a: {...T}, b: {...T}}",
      "{a: [T] where {unique: true}, b: T}",
    ]
  ) {
    const { schema } = schemaOf(`type T = {a: int}; ${`type T = ${step};`.repeat(40)}`);
    assert(JSON.stringify(schema).length < 40_000, step);
  }
});

Deno.test("a part that spreads repeat is paid for each time", () => {
  const options = Array.from({ length: 2000 }, (_, at) => at).join(" | ");
  const spreadOf = (count) => `type R = {a: ${options}}; type T = (${"{...R}, ".repeat(count)});`;
  for (const [name, limit] of [["memory", 4 << 20], ["steps", 200_000]]) {
    assert.equal(schemaOf(spreadOf(2), { [name]: limit }).schema.prefixItems.length, 2);
    assert.throws(() => schemaOf(spreadOf(200), { [name]: limit }), {
      message: new RegExp(`^${name} limit`),
    });
  }
});

Deno.test('a schema allows "$schema" at the top of a document, and nowhere else', () => {
  const $schema = "./schema.json";
  const A = "type A = {a: int};";
  const cases = [
    ["type T = {a: int};", [{ $schema, a: 1 }, { a: 1 }], [{ $schema: 1, a: 1 }, { $schema }]],
    ["type T = {};", [{ $schema }], [{ $schema, a: 1 }]],
    ["type T = {int};", [{ $schema, a: 1 }], [{ $schema, a: "" }]],
    ["type T = {{int}};", [{ $schema, a: {} }], [{ a: { $schema } }]],
    [`${A} type T = ?A;`, [{ $schema, a: 1 }, null], [{ $schema }]],
    [`${A} type T = [A];`, [[{ a: 1 }]], [[{ $schema, a: 1 }]]],
    [`${A} type T = A | {b: A};`, [{ $schema, a: 1 }, { $schema, b: { a: 1 } }], [{
      b: { $schema, a: 1 },
    }]],
    [`${A} type U = A | int; type T = U | [U];`, [{ $schema, a: 1 }], [[{ $schema, a: 1 }]]],
    [`${A} type T = A where (\\x -> true);`, [{ $schema, a: 1 }], [{ $schema }]],
    ["type T = {text} where {max_length: 1};", [{ $schema, a: "" }, { a: "" }], [{ a: "", b: "" }, {
      $schema,
      a: "",
      b: "",
    }]],
    ["type T = any where {max_length: 0};", [{ $schema }], [{ a: 1 }]],
    ['type T = {"$schema": "v1"};', [{ $schema: "v1" }], [{ $schema }, {}]],
    ['type T = {"$schema": "v1"} | {a: int};', [{ $schema, a: 1 }], [{ $schema }]],
    ['type T = {"$schema": text, ..} where {max_length: 1};', [{ $schema }], [{ $schema, a: 1 }]],
  ];
  for (const [source, good, bad] of cases) {
    const accepts = new Ajv2020({ strict: true }).compile(schemaOf(source).schema);
    for (const data of [...good, ...bad]) {
      assert.equal(accepts(data), good.includes(data), `${source} ${JSON.stringify(data)}`);
    }
  }
});
