import assert from "node:assert/strict";
import { check } from "../../../lib/tools/syntax.ts";
import { fromStr, memoryLoader } from "../../../mod.ts";
import { errorOf } from "../../support/harness.ts";

const keyed = (...keys) => ({ type: "array", "x-kubernetes-list-map-keys": keys, items: {} });
const SPEC = {
  type: "object",
  properties: {
    env: {
      type: "array",
      "x-kubernetes-patch-merge-key": "name",
      items: { $ref: "#/definitions/Spec" },
    },
    ports: keyed("port", "protocol"),
    tags: { type: "array", "x-kubernetes-patch-strategy": "merge" },
    selector: { $ref: "#/definitions/Spec", "x-kubernetes-patch-strategy": "replace" },
    name: { type: "string" },
  },
};
const loader = memoryLoader({
  "k.json": JSON.stringify({
    swagger: "2.0",
    definitions: {
      Spec: SPEC,
      Pet: {
        properties: { spec: { $ref: "#/definitions/Spec" } },
        "x-kubernetes-group-version-kind": [{ version: "v1", kind: "Pet" }],
      },
    },
  }),
});
const PRELUDE = 'let k = import "k.json" as kubernetes;';
const valueOf = (text, limits) => fromStr(PRELUDE + text, { loader, limits });
const merge = (dicts) => `[${dicts}] |> strategic_merge k.Spec`;
const env = (names) => `{env: [${[...names].map((name) => `{name: "${name}"}`)}]}`;

Deno.test("strategic_merge follows the schema and the directives", () => {
  const results = {
    "{a: {b: 1, c: 2}, d: [1]}, {a: {b: null, e: {f: null}}, d: [2, null]}":
      "{a: {c: 2, e: {}}, d: [2]}",
    "{selector: {a: 1}}, {selector: {b: 2}}": "{selector: {b: 2}}",
    "{tags: [1, 2]}, {tags: [2, 3, 3]}": "{tags: [1, 2, 3]}",
    [`${env("abc")}, ${env("xbyaz")}`]: env("yaxbcz"),
    [`${env("ab")}, {env: []}`]: env("ab"),
    [`${env("ab")}, {env: [{name: "a", "$patch": "delete"}, {name: "z", "$patch": "delete"}]}`]:
      env("b"),
    [`${env("ab")}, {env: [{"$patch": "replace"}, {name: "c"}]}`]: env("c"),
    '{a: {b: 1}, c: {d: 1}}, {a: {"$patch": "replace", e: 1}, c: {"$patch": "delete"}}':
      "{a: {e: 1}}",
    '{env: [{name: "a", tags: [1]}]}, {env: [{name: "a", tags: [2]}]}':
      '{env: [{name: "a", tags: [1, 2]}]}',
    '{ports: [{port: 1}]}, {ports: [{port: 1, protocol: "UDP"}]}':
      '{ports: [{port: 1}, {port: 1, protocol: "UDP"}]}',
    '{ports: [{port: 1, protocol: "UDP"}, {port: 1, protocol: "TCP"}]}, {ports: [{port: 1, a: 1}]}':
      '{ports: [{port: 1, protocol: "UDP"}, {port: 1, protocol: "TCP", a: 1}]}',
    '{ports: [{port: 1, protocol: "UDP"}]}, {ports: [{port: 1, protocol: "UDP"}, {port: 1}]}':
      '{ports: [{port: 1, protocol: "UDP"}, {port: 1}]}',
    '{a: null}, {"$schema": 1}': '{a: null, "$schema": 1}',
  };
  for (const [dicts, expected] of Object.entries(results)) {
    assert.equal(valueOf(`to_json (${merge(dicts)})`), valueOf(`to_json ${expected}`), dicts);
    // A failure runs the merge again on origins, which must give the same value.
    const { problems: [{ message }] } = errorOf(() =>
      valueOf(`let x: [int] = [${merge(dicts)}]; x`)
    );
    assert.match(message, /expected int/);
  }
});

Deno.test("strategic_merge refuses what it cannot follow", () => {
  const refusals = {
    [merge(`${env("a")}, {env: [{value: 1}]}`)]: /\.env: item 0 of the patch has no key `name`/,
    [merge('{}, {a: {"$patch": "merge"}}')]: /takes "delete" or "replace"/,
    [merge('{}, {"$retainKeys": []}')]: /not supported/,
    '[{kind: "Cat", apiVersion: "v1"}] |> strategic_merge k.Resource': /select no schema/,
    "type T = {a: int}; [{}] |> strategic_merge T": /`as kubernetes`/,
  };
  for (const [text, message] of Object.entries(refusals)) {
    assert.match(errorOf(() => valueOf(text)).message, message);
  }
});

Deno.test("a value that strategic_merge has moved keeps its origin", () => {
  const text = `let s: k.Pet = [\n{apiVersion: "v1", kind: "Pet", spec: ${env("ab")}},\n` +
    '{spec: {env: [{name: "b", tags: 5}]}}] |> strategic_merge k.Resource; s';
  const [{ line, column }] = errorOf(() => valueOf(text)).problems.filter(({ path }) =>
    path.length > 2
  );
  assert.deepEqual([line, column], [3, 33]);
});

Deno.test("strategic_merge is linear, and pays for a value that shares its parts", () => {
  const long = "{ports: [{port: n % 2, protocol: `${n}`} for n in range [0, 20000]]}";
  assert.equal(valueOf(`len (${merge(`${long}, ${long}`)}).ports`, { steps: 5e6 }), 20000);
  const shared = "let x = {};" + "let x = {a: x, b: x};".repeat(60);
  assert.equal(errorOf(() => valueOf(shared + merge("x, x"), { steps: 1e6 })).kind, "limit");
});

Deno.test("the checker follows strategic_merge, unless a patch removes something", () => {
  const rulesFor = (patch) =>
    check(`${PRELUDE} let s: {name: text} = ${merge(`{name: "a", old: 1}, ${patch}`)}; s`, {
      loader,
    })
      .map(({ rule }) => rule);
  assert.deepEqual(rulesFor("{}"), ["type-mismatch"]);
  assert.deepEqual(rulesFor("{old: null}"), []);
  assert.deepEqual(rulesFor('{old: {"$patch": "delete"}}'), []);
});
