import assert from "node:assert/strict";
import { check } from "../../lib/tools/syntax.ts";
import { memoryLoader } from "../../mod.ts";
import { checkRunaways } from "../support/check_runaways.ts";

const messagesOf = (source, loader) =>
  check(source, { filename: "main.ryan", loader }).map(({ message }) => message);

const TOO_COSTLY = "this is too costly to follow, so a mistake here or further on may be missed";

Deno.test("a typo after thousands of calls or items is found, or else the check says so", () => {
  const library = `type Spec = {name: text, replicas: int};
    let app over = let s: Spec = merge [{replicas: 1}, over]; {s, notes: "${"x".repeat(2000)}"};`;
  const specs = Array.from({ length: 4000 }, (_, n) => `{name: "a${n}", replicas: 2}`);
  specs.push('{name: "z", replcas: 2}');
  const uses = [
    `[${specs.map((spec) => `app ${spec}`)}]`,
    `[app spec for spec in [${specs}]]`,
    `let all specs = specs |> map app; all [${specs}]`,
  ];
  for (const use of uses) {
    assert.deepEqual(messagesOf(library + use), ['unexpected key "replcas"']);
    const [{ rule, message }] = check(library + use, { limits: { steps: 1e6 } });
    assert.deepEqual([rule, message], ["incomplete", TOO_COSTLY]);
  }
});

Deno.test("check obeys its limits, and says when it stops listing findings", () => {
  const source = `{${"a:1,".repeat(12_000)}}`;
  assert.deepEqual(check(source, { limits: { steps: 1000 } }).map(({ rule }) => rule), ["limit"]);
  for (const [limits, most] of [[{}, 10_000], [{ steps: 1e6 }, 3000]]) {
    const findings = check(source, { limits });
    assert(findings.length <= most);
    assert.match(findings.at(-1).message, /more findings of `duplicate-key`/);
  }
  assert.throws(() => check("1", { limits: { step: 1 } }), TypeError);
});

Deno.test("what is too costly is unknown, and the code after it is still checked", () => {
  for (const [name, bindings] of Object.entries(checkRunaways(300))) {
    assert.match(messagesOf(`${bindings} uppercase 3`).at(-1), /`uppercase`/, name);
  }
});

Deno.test("a cycle or a long chain of imports ends as unknown", () => {
  const chain = Array.from(
    { length: 2000 },
    (_, n) => [`${n}.ryan`, `{...import "${n + 1}.ryan"}`],
  );
  const loader = memoryLoader({
    ...Object.fromEntries(chain),
    "2000.ryan": "{port: 1}",
    "a.ryan": '{b: (import "b.ryan").a.b}',
    "b.ryan": '{a: import "a.ryan"}',
  });
  assert.deepEqual(messagesOf('(import "1990.ryan").prot', loader), ['no key "prot" in this dict']);
  assert.deepEqual(messagesOf('(import "0.ryan").prot', loader), [TOO_COSTLY]);
  assert.deepEqual(messagesOf('(import "a.ryan").b.prot', loader), []);
});

Deno.test("a variable is never read, and a file only through the loader", () => {
  const asked = [];
  const loader = {
    resolve: (path) => path === "alias" ? "env:B" : path,
    load(name) {
      asked.push(name);
      if (name === "secret.json") throw new Error("refused");
      return "{}";
    },
  };
  const reads = ['"env:A"', '"env:A" as json', '"alias" or {}', '"secret.json" as json or {}'];
  for (const read of reads) assert.deepEqual(messagesOf(`(import ${read}).a`, loader), [], read);
  assert.deepEqual(asked, ["secret.json"]);
  assert.deepEqual(messagesOf('(import "a.json").a'), []);
  assert.deepEqual(messagesOf('(import "a.json").a', loader), ['no key "a" in this dict']);
});
