import assert from "node:assert/strict";
import { errorOf } from "../../support/harness.ts";
import { runWith, verdicts } from "../../support/schemas.ts";

const DRAFT_4 = "http://json-schema.org/draft-04/schema#";
const DRAFT_2020 = "https://json-schema.org/draft/2020-12/schema";

/** Each row has a schema, values that it holds, and values that it does not. */
function assertRows(rows) {
  for (const [schema, good, bad] of rows) {
    const name = JSON.stringify(schema);
    assert.deepEqual(new Set(verdicts(schema, good)), new Set([true]), `${name} on ${good}`);
    assert.deepEqual(new Set(verdicts(schema, bad)), new Set([false]), `${name} on ${bad}`);
  }
}

Deno.test("numbers compare as JSON's do, and ints keep 64 bits", () =>
  assertRows([
    [{ type: "integer" }, "1, 1.0, 1e30", '1.5, "1"'],
    [{ $schema: DRAFT_4, type: "integer" }, "1", "1.0"],
    ['{"maximum": 9007199254740992}', "9007199254740992", "9007199254740993"],
    ['{"const": 9007199254740993}', "9007199254740993", "9007199254740992, 9007199254740992.0"],
    ['{"multipleOf": 2}', "9007199254740994, 4.0", "9007199254740993, 4.5"],
    [{ multipleOf: 0.1 }, "0.3, 7, 1e308", "0.35, 1e-300"],
    [{ minimum: 1, exclusiveMinimum: true }, "1.5", "1"],
    [{ exclusiveMaximum: 1 }, "0.5", "1.0"],
    [{ enum: [1, 1.5, "2", null, [{ a: 0 }]] }, "1.0, 1.5, null, [{a: -0.0}]", '2, "1", true, []'],
    [{ uniqueItems: true }, "[1, true, 1.5]", "[1, 1.0], [{a: 1, b: 2}, {b: 2.0, a: 1}]"],
  ]));

Deno.test("every assertion counts in every draft", () =>
  assertRows([
    [{ $schema: DRAFT_4, const: 1 }, "1", "2"],
    [{ minLength: 2, maxLength: 2 }, '"😀😀", 1', '"😀", "abc"'],
    [{ prefixItems: [{ const: 1 }], items: false }, "[], [1]", "[2], [1, 1]"],
    [{ items: [{ const: 1 }], additionalItems: { const: 2 } }, "[1, 2]", "[1, 1]"],
    [{ contains: { const: 1 }, minContains: 2, maxContains: 2 }, "[1, 0, 1]", "[1], [1, 1, 1]"],
    [
      { dependentRequired: { a: ["b"] }, dependencies: { c: { maxProperties: 1 } } },
      "{b: 1}, {c: 1}",
      "{a: 1}, {b: 1, c: 1}",
    ],
    [{ propertyNames: { maxLength: 1 }, minProperties: 1 }, "{a: 1}", "{ab: 1}, {}"],
    [
      { patternProperties: { "^x": { const: 1 } }, additionalProperties: false },
      "{xa: 1}",
      "{xa: 2}, {a: 1}",
    ],
    [{ if: { minimum: 5 }, then: { multipleOf: 2 }, else: { not: { const: 1 } } }, "6, 3", "7, 1"],
    [{ oneOf: [{ minimum: 2 }, { maximum: 3 }] }, "1, 4", "2"],
    [
      {
        anyOf: [{ properties: { a: { const: 1 } } }, { properties: { b: true }, required: ["b"] }],
        unevaluatedProperties: false,
      },
      "{a: 1}, {a: 1, b: 2}",
      "{a: 2, b: 2}, {c: 1}",
    ],
    [{ allOf: [{ prefixItems: [true] }], unevaluatedItems: { const: 0 } }, "[1, 0]", "[1, 1]"],
    [
      { properties: { a: true }, "x-unknown": 1, title: 1, format: 2 },
      "{b: \\x -> x}",
      "{a: \\x -> x}, len",
    ],
  ]));

Deno.test("the dialect decides what stands beside a reference, and whether formats count", () => {
  const beside = { $ref: "#/definitions/a", maximum: 5, definitions: { a: { minimum: 1 } } };
  assertRows([
    [beside, "9", "0"],
    [{ $schema: DRAFT_2020, ...beside }, "5", "0, 9"],
    [{ $schema: DRAFT_2020, type: "string", format: "date" }, '"soon"', "1"],
    [{ openapi: "3.0.3", type: "integer", nullable: true }, "1, null", "1.0"],
    [{ openapi: "3.1.0", type: "integer", nullable: true }, "1.0", "null"],
  ]);
  const files = { "n.json": { type: "integer" } };
  assert.deepEqual(verdicts({ $schema: DRAFT_4, $ref: "n.json" }, "1.0", files), [false]);
  assert.deepEqual(verdicts({ $ref: "n.json" }, "1.0", files), [true]);
});

Deno.test("formats", () => {
  const rows = {
    "date": ["2000-02-29", "1900-02-29 2024-13-01 2024-1-01 2024-04-31"],
    "time": ["23:59:60Z 15:59:60-08:00 01:02:03.5+01:00", "12:00:00 24:00:00Z 12:00:60Z"],
    "date-time": ["2024-12-31T23:59:00Z 2024-12-31t01:00:00z", "2024-12-31 2024-12-31T23:59:00"],
    "email": ["a.b+c@example.com", "a a@b .a@b.c a..b@c.d a@-b.c"],
    "ipv4": ["127.0.0.1", "256.0.0.1 01.2.3.4 1.2.3 1.2.3.4."],
    "ipv6": [":: ::1 1:2:3:4:5:6:7:8 ::ffff:1.2.3.4", ": 1::2::3 1:2:3:4:5:6:7 12345:: 1.2.3.4"],
    "uri": [
      "https://u@[::1]:80/a?b#c urn:a:b mailto:a@b.c",
      "/a a http://a:b/ http://a/%zz a:é a:#b#c",
    ],
    "uri-reference": ["../a?b #c //host a:b", "1a:b \\a {a}"],
    "uuid": ["123e4567-e89b-12d3-A456-426614174000", "123e4567e89b12d3a456426614174000"],
  };
  const items = (words) => words.split(" ").map((word) => JSON.stringify(word)).join();
  assertRows(Object.entries(rows).map(([format, sides]) => [{ format }, ...sides.map(items)]));
});

Deno.test("a reference is looked for by id, by prefix, and beside the file", () => {
  const one = { const: 1 };
  const two = { const: 2 };
  const holdsOne = (schema, files, options) =>
    assert.deepEqual(
      verdicts(schema, "1, 2", files, options),
      [true, false],
      JSON.stringify(schema),
    );
  const $id = "https://example.com/v1/s.json";
  const refs = '{refs: {"https://example.com/": "short/", "https://example.com/v1/": "long"}}';
  const to = ($ref, more) => ({ $id, allOf: [{ $ref }], ...more });
  holdsOne(to("n.json", { $defs: { n: { $id: "n.json", ...one } } }), { "long/n.json": two }, refs);
  holdsOne(to("n.json"), { "long/n.json": one, "short/v1/n.json": two, "n.json": two }, refs);
  holdsOne(to("https://example.com/v1/a/n"), { "a/n.json": one });
  holdsOne(to("a/n.yaml#/k"), { "a/n.yaml": "k: {$ref: ../m.json}", "m.json": one });
  holdsOne(to("a b.json#/a~1b/%25/0"), { "a b.json": { "a/b": { "%": [one] } } });
  holdsOne(to("n.json", { $defs: { n: { $anchor: "n", ...one } } }), {
    "n.json": { $ref: `${$id}#n` },
  });
  assertRows([[{ $ref: DRAFT_4 }, "{a: 1}, true", "1"]]);
  // A long source takes the parser's fast path for plain data, which must leave options alone.
  holdsOne(to("n.json"), { "long/n.json": one }, refs + " ".repeat(100_000));
});

Deno.test("a schema cannot read a variable", () => {
  for (const $ref of ["env:A", "./env:A", "env%3AA", "https://a/env:A"]) {
    const files = { "env:A": "true" };
    const { kind } = errorOf(() => verdicts({ $ref }, "1", files, '{refs: {"https://a/": ""}}'));
    assert.equal(kind, "import", $ref);
  }
});

Deno.test("a mistake in a schema waits until a value reaches it", () => {
  const properties = {
    a: { $ref: "none.json" },
    b: { required: true },
    c: { $ref: "#/properties/c" },
  };
  assert.deepEqual(verdicts({ properties }, "{d: 1}"), [true]);
  const kinds = ["a", "b", "c"].map((key) =>
    errorOf(() => verdicts({ properties }, `{${key}: 1}`)).kind
  );
  assert.deepEqual(kinds, ["import", "syntax", "syntax"]);
});

Deno.test("an imported type goes wherever a type does, and equals only itself", () => {
  const files = { "a.json": { type: "integer" }, "b.json": { type: "integer" } };
  const source = `let A = import "a.json" as schema; let B = import "b.json" as schema;
    type Same = A; type Small = {n: A where {max: 5}}; let f n: A = n; let f _ = 0;
    [A == (import "a.json#" as schema), A == Same, A == B, {n: 6} # Small, f 2, f "2", fmt A,
      import "none.json" as schema or 7]`;
  assert.deepEqual(runWith(source, files), [true, true, false, false, 2, 0, "a", 7]);
});
