// Corners in which a schema's owner, such as an API server or a later draft, has the last word.
import assert from "node:assert/strict";
import { fromStr, memoryLoader } from "../../../mod.ts";
import { errorOf } from "../../support/harness.ts";

function run(files, program) {
  const texts = Object.entries(files).map(([name, value]) => [name, JSON.stringify(value)]);
  return fromStr(program, { loader: memoryLoader(Object.fromEntries(texts)) });
}

function assertVerdicts(schema, good, bad, { files = {}, as = "as schema", pointer = "" } = {}) {
  const verdicts = run(
    { "s.json": schema, "values.json": [...good, ...bad], ...files },
    `let T = import "s.json${pointer}" ${as}; [v # T for v in import "values.json"]`,
  );
  assert.deepEqual(
    verdicts,
    [...good.map(() => true), ...bad.map(() => false)],
    JSON.stringify(schema),
  );
}

const $schema = "https://json-schema.org/draft/2020-12/schema";

Deno.test("a dynamic reference leads to the outermost anchor on the way to it", () => {
  const list = {
    $schema,
    items: { $dynamicRef: "#item" },
    $defs: { any: { $dynamicAnchor: "item" } },
  };
  const listOf = (type) => ({
    $id: `${type}.json`,
    $ref: "list.json",
    $defs: { item: { $dynamicAnchor: "item", type } },
  });
  const schema = {
    $schema,
    properties: { a: listOf("string"), b: listOf("integer"), c: { $ref: "list.json" } },
  };
  const files = { "list.json": list };
  assertVerdicts(schema, [{ a: ["x"], b: [1], c: [null] }], [{ a: [1] }, { b: ["x"] }], { files });
  const { message } = errorOf(() =>
    run(
      { ...files, "s.json": schema },
      'let T = import "s.json" as schema; let x: T = {b: ["x"]}; x',
    )
  );
  assert.match(message, /\.b\[0\]: expected int/);
  const tree = { $recursiveAnchor: true, properties: { next: { $recursiveRef: "#" } } };
  const strict = { $schema, $recursiveAnchor: true, $ref: "tree.json", required: ["id"] };
  assertVerdicts(strict, [{ id: 1, next: { id: 2 } }], [{ id: 1, next: {} }], {
    files: { "tree.json": tree },
  });
});

Deno.test("the copies for dynamic scopes are paid for", () => {
  const names = Array.from({ length: 30 }, (_, at) => `n${at}`);
  const anyOf = names.map((name) => ({ $ref: `${name}.json` }));
  const $defs = Object.fromEntries(
    names.map((
      name,
    ) => [name, { $id: `${name}.json`, $dynamicAnchor: name, items: { anyOf }, type: "array" }]),
  );
  const loader = memoryLoader({ "s.json": JSON.stringify({ $schema, $defs, anyOf }) });
  const program = `${"[".repeat(20)}1${"]".repeat(20)} # import "s.json" as schema`;
  assert.equal(errorOf(() => fromStr(program, { loader, limits: { steps: 1e6 } })).kind, "limit");
});

Deno.test("a part of a meta-schema holds anything, unless there is a copy", () => {
  const schema = { $ref: "http://json-schema.org/draft-04/schema#/properties/maximum" };
  assertVerdicts(schema, [1, "a"], []);
  assertVerdicts(schema, [1], ["a"], {
    as: 'as schema {refs: {"http://json-schema.org/": "meta/"}}',
    files: { "meta/draft-04/schema.json": { properties: { maximum: { type: "number" } } } },
  });
});

Deno.test("long repeats, nested repeats and the codes of scripts run", () => {
  assertVerdicts({ pattern: "^[\\s\\S]{1,2048}$" }, ["\n".repeat(2048)], ["", "a".repeat(2049)]);
  assertVerdicts({ pattern: "^([a-z]{1,63}\\.){1,127}$" }, ["a.", "ab.".repeat(127)], [
    "",
    "a.".repeat(128),
  ]);
  assertVerdicts({ pattern: "^\\p{sc=Latn}[\\P{sc=Grek}]$" }, ["éa"], ["λa", "aλ"]);
});

Deno.test("an OpenAPI document's dialect counts, and its usual traps are named", () => {
  const components = { schemas: { A: { format: "ipv4" } } };
  const pointer = "#/components/schemas/A";
  assertVerdicts({ openapi: "3.1.0", components }, ["a"], [], { pointer });
  const jsonSchemaDialect = "http://json-schema.org/draft-07/schema#";
  assertVerdicts({ openapi: "3.1.0", jsonSchemaDialect, components }, [], ["a"], { pointer });
  const helpFor = (A, value) =>
    errorOf(() =>
      run(
        { "s.json": { openapi: "3.0.3", components: { schemas: { A } } } },
        `let T = import "s.json${pointer}" as schema; let x: T = ${value}; x`,
      )
    ).help;
  assert.match(
    helpFor({ nullable: true, allOf: [{ type: "object" }] }, "null"),
    /`nullable: true` only/,
  );
  assert.match(
    helpFor({ oneOf: [{}, {}], discriminator: { propertyName: "a" } }, "{}"),
    /`discriminator`/,
  );
});

Deno.test("a custom resource is tested as the server tests it", () => {
  const text = (more) => ({ type: "string", ...more });
  const properties = {
    status: { type: "object", required: ["phase"], properties: { phase: text() } },
    time: text({ format: "time" }),
    wait: text({ format: "duration" }),
    choice: text({ nullable: true, enum: ["a"] }),
    address: {
      type: "object",
      properties: { type: text({ default: "IP" }), value: text() },
      oneOf: [
        { properties: { type: { enum: ["IP"] }, value: { format: "ipv4" } } },
        { properties: { type: { not: { enum: ["IP"] } } } },
      ],
    },
    ports: {
      type: "array",
      "x-kubernetes-list-type": "map",
      "x-kubernetes-list-map-keys": ["port", "protocol"],
      items: { type: "object", properties: { port: {}, protocol: text({ default: "TCP" }) } },
    },
  };
  const versions = [{
    name: "v1",
    subresources: { status: {} },
    schema: { openAPIV3Schema: { type: "object", properties } },
  }];
  const crd = {
    kind: "CustomResourceDefinition",
    spec: { group: "a.io", names: { kind: "Pet" }, versions },
  };
  const verdict = (more) =>
    run(
      { "c.json": crd, "v.json": { apiVersion: "a.io/v1", kind: "Pet", ...more } },
      '(import "v.json") # (import "c.json" as kubernetes).Pet',
    );
  const good = [
    { status: {} },
    { time: "10:00", wait: "1h30m" },
    { address: { value: "1.2.3.4" } },
    { ports: [{ port: 1 }, { port: 1, protocol: "UDP" }] },
  ];
  const bad = [
    { status: { other: 1 } },
    { wait: "soon" },
    { choice: null },
    { address: { value: "a" } },
    { ports: [{ port: 1 }, { port: 1, protocol: "TCP" }] },
  ];
  for (const more of good) assert(verdict(more), JSON.stringify(more));
  for (const more of bad) assert(!verdict(more), JSON.stringify(more));
});

Deno.test("in a built-in kind, an empty text passes an enumeration", () => {
  const definitions = { A: { type: "string", enum: ["a"] } };
  const program = 'let k = import "k.json" as kubernetes; [x # k.A for x in ["a", "", "b"]]';
  assert.deepEqual(run({ "k.json": { swagger: "2.0", definitions } }, program), [
    true,
    true,
    false,
  ]);
});
