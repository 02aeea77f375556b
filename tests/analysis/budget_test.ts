import assert from "node:assert/strict";
import { check } from "../../lib/tools/syntax.ts";
import { memoryLoader } from "../../mod.ts";
import { checkRunaways } from "../support/check_runaways.ts";

const messagesOf = (source, loader) =>
  check(source, { filename: "main.ryan", loader }).map(({ message }) => message);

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
  assert.deepEqual(messagesOf('(import "0.ryan").prot', loader), []);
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
