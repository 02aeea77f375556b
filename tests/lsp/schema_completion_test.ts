import assert from "node:assert/strict";
import { assertCompletions, startEditor } from "../support/editor.ts";

const APP = `
description: An app.
required: [name]
properties:
  level: {$ref: "#/definitions/level"}
  name: {type: string, description: "![](https://example.invalid/a)"}
  port: {enum: [80, 443], default: 80, description: Where to listen.}
  jobs: {patternProperties: {"^[a-z]+$": {$ref: "#/definitions/job"}}}
  pair: {items: [{const: a}, {type: boolean}]}
  store:
    properties: {kind: {enum: [disk, s3]}}
    if: {properties: {kind: {const: s3}}}
    then: {properties: {bucket: {}}}
    else: {properties: {path: {}}}
  more: {items: {$ref: "#"}}
  lost: {$ref: none.json}
  loop: {$ref: "#/properties/loop"}
  bad: {type: 1}
definitions:
  level: {enum: [debug, info], description: How much to log.}
  job:
    oneOf:
      - {properties: {kind: {const: run}, script: {}, env: {}}, additionalProperties: false}
      - {properties: {kind: {const: use}, action: {}}, additionalProperties: false}
      - $ref: none.json#/nothing
`;

const resource = (group, kind, key) => ({
  "description": `A ${kind}.`,
  "x-kubernetes-group-version-kind": [{ group, version: "v1", kind }],
  "properties": { apiVersion: {}, kind: {}, spec: { properties: { [key]: { type: "integer" } } } },
});

const definitions = {
  "a.Pod": resource("", "Pod", "grace"),
  "a.Job": resource("b", "Job", "tries"),
};

const doubling = Array.from({ length: 60 }, (_, at) => {
  const next = { $ref: `#/definitions/${at + 1}` };
  return { allOf: [next, next], anyOf: [next, next] };
});

const FILES = {
  "app.yaml": APP,
  "cluster.json": JSON.stringify({ swagger: "2.0", definitions }, null, 1),
  "lib.ryan": '{k8s: import "cluster.json" as kubernetes}',
  "doubling.json": JSON.stringify({ definitions: [...doubling, { properties: { end: {} } }] }),
};

const PRELUDE =
  `let App = import "app.yaml" as schema; let k8s = import "cluster.json" as kubernetes;
type Route = {to: "a" | "b", more?: [Route], tries: int = 3};\n`;

function assertOffers(offers, isWanted = (item) => item.textEdit) {
  return assertCompletions(FILES, PRELUDE, offers, isWanted);
}

Deno.test("keys and literals are completed from an imported type", () =>
  assertOffers({
    "let a: App = {‸": "name level port jobs pair store more lost loop bad",
    "let a: App = {more: [{more: [{level: ‸": '"debug" "info"',
    "let a: App = {port: ‸": "80 443",
    "let a: App = {pair: [1, ‸": "true false",
    "let a: App = {jobs: {x: {‸": "kind script env action",
    'let a: App = {jobs: {x: {kind: "use", ‸': "action",
    "let a: App = {jobs: {x: {script: 1, ‸": "kind env",
    'let a: App = {store: {kind: "s3", ‸': "bucket",
    'let a: App = {store: {kind: "disk", ‸': "path",
    "let a: App = {store: {‸": "kind bucket path",
    "let a: App = {lost: {‸": "",
    "let a: App = {loop: {a: 1, ‸": "",
    "let a: App = {lost: 1, loop: 1, bad: 1, level: ‸": '"debug" "info"',
    "let f {apps: ?[App]} = 1; f {apps: [{level: ‸": '"debug" "info"',
    "{level: ‸} |> with_defaults App": '"debug" "info"',
    "let r: k8s.Resource = {kind: ‸": '"Pod" "Job"',
    'let r: k8s.Resource = {kind: "Job", apiVersion: ‸': '"b/v1"',
    'let r: k8s.Resource = {apiVersion: "v1", spec: {‸': "grace",
    'let r: [k8s.Pod | k8s.Job] = [{kind: "Job", spec: {‸': "tries",
    'let D = import "doubling.json#/definitions/0" as schema; let d: D = {a: 1, ‸': "end",
  }));

Deno.test("the names of imported types, and of formats, are completed", () =>
  assertOffers({
    "k8s.‸": "Resource Pod Job",
    "let p: k8s.P‸": "Resource Pod Job",
    '(import "lib.ryan").k8s.‸': "Resource Pod Job",
    '(import "cluster.json" as schema).‸': "",
    'import "a" as s‸': "text json jsonc yaml toml schema kubernetes",
  }, () => true));

Deno.test("completion follows a type that contains itself, and works in a default", () =>
  assertOffers({
    "let r: Route = {more: [{more: [{‸": "to more tries",
    "(with_defaults Route) {more: [{to: ‸": '"a" "b"',
    "type T = {tls: {on: bool = true} = {‸}}; T": "on",
    [`type T = {a?: T} | {a?: T, b?: 1}; let t: T = ${"{a: ".repeat(40)}{‸`]: "a b",
  }));

Deno.test("hover and completion show the type, default and description of a key", async () => {
  await using editor = await startEditor(FILES);
  const hovers = {
    "let a: App = {p‸ort: 1}; a": "port: 80 | 443 = 80\n```\n\nWhere to listen.",
    "let a: App = {l‸evel: 1}; a": 'level?: "debug" | "info"\n```\n\nHow much to log.',
    "let a: App = {n‸ame: 1}; a": "name: text\n```\n\n\\!\\[\\](https\\://example.invalid/a)",
    "let r: Route = {more: [{t‸ries: 1}]}; r": "tries: int = 3\n```",
    "A‸pp": 'let App = import "app.yaml" as schema\n```\n\nAn app.',
    "k8s.P‸od": "Pod\n```\n\nA Pod.",
  };
  for (const [text, shown] of Object.entries(hovers)) {
    assert.equal((await editor.ask("hover", PRELUDE + text)).contents.value, "```ryan\n" + shown);
  }
  const [, level, port] = await editor.ask("completion", `${PRELUDE}let a: App = {‸`);
  assert.equal(level.documentation.value, "How much to log.");
  assert.equal(port.detail, "80 | 443 = 80 (optional)");
});

Deno.test("go to definition leads into a schema", async () => {
  await using editor = await startEditor(FILES);
  const targets = {
    "let a: App = {p‸ort: 1}; a": ["app.yaml", /^ {2}port:/],
    'import "app‸.yaml#/definitions/level" as schema': ["app.yaml", /^ {2}level: \{enum/],
    'import "app‸.yaml#/nothing" as schema': ["app.yaml", /^$/],
    "k8s.J‸ob": ["cluster.json", /"a\.Job"/],
    "let {Pod, ..} = k8s; P‸od": ["cluster.json", /"a\.Pod"/],
  };
  for (const [text, [name, line]] of Object.entries(targets)) {
    const { uri, range } = await editor.ask("definition", PRELUDE + text);
    assert.equal(uri, editor.uriOf(name), text);
    assert.match(FILES[name].split("\n")[range.start.line], line, text);
  }
});

Deno.test("renaming reaches a type's own name within it, and a name in a default", async () => {
  await using editor = await startEditor();
  const text = "let n = 1; type R = {a?: [R], n: int = n}; R";
  for (
    const [marked, renamed] of [
      [text.replace("[R", "[‸R"), text.replaceAll("R", "X")],
      [text.replace("= n}", "= ‸n}"), "let X = 1; type R = {a?: [R], n: int = X}; R"],
    ]
  ) {
    const { changes } = await editor.ask("rename", marked, { newName: "X" });
    assert.equal(editor.edited(Object.values(changes)[0]), renamed);
  }
});
