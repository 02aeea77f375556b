import assert from "node:assert/strict";
import * as fc from "fast-check";
import { load } from "js-yaml";
import { parse } from "yaml";
import { startEvaluation } from "../../lib/api/session.ts";
import { Source } from "../../lib/diagnostics/source.ts";
import { LIBRARIES } from "../../lib/eval/runtime/loaded_libraries.ts";
import { textOfChunks } from "../../lib/formats/common/byte_buffer.ts";
import { explainResult } from "../../lib/tools/explain/explain.ts";
import { parsePath, printablePath } from "../../lib/tools/explain/path.ts";
import { memoryLoader, render } from "../../mod.ts";
import { sourceOf, TEXTS } from "../support/documents.ts";
import { assertGoldenCases, sectionsOf } from "../support/harness.ts";
import { DOCUMENTS, property } from "../support/properties.ts";

function explain(text, path = ".", { json = false, name = "main.ryan", files = {}, ...rest } = {}) {
  const { limits, libraries = LIBRARIES } = rest;
  const evaluation = startEvaluation({ loader: memoryLoader(files), limits }, libraries);
  const source = new Source(name, text);
  evaluation.run(source);
  const options = { json, color: false, nameOf: String };
  const { chunks, message, help } = explainResult({ source, evaluation }, parsePath(path), options);
  return chunks ? textOfChunks(chunks) : `error: ${message}\nhelp: ${help}\n`;
}

// Each line of `-- paths --` is explained in turn.
Deno.test("golden/explain.txt", () =>
  assertGoldenCases("explain.txt", (input) => {
    const { paths, ...files } = sectionsOf(input);
    const output = paths.split("\n").map((line) => {
      const [path, flag] = line.split(" --");
      return `$ ${line}\n${explain(files["main.ryan"], path, { files, json: flag === "json" })}`;
    }).join("");
    assert.doesNotMatch(output.replace(/^\$ .*/gm, ""), /hunter/);
    return output;
  }));

Deno.test("a path is read leniently, and a malformed one is refused", () => {
  assert.deepEqual(parsePath('a.my-key[10].["b.c"][""]'), ["a", "my-key", 10, "b.c", ""]);
  for (const text of ["..a", ".a.", ".a[", ".a[b]", '["a]', '["\\q"]', "[0]a", ".a b", "[1.5]"]) {
    assert.equal(parsePath(text), undefined, text);
  }
});

property(
  "a path is read as errors write it",
  [fc.array(fc.oneof(TEXTS, fc.nat()), { maxLength: 4 })],
  (path) => assert.deepEqual(parsePath(printablePath(path)), path),
  300,
);

property(
  "the YAML holds the value, whatever the file's name, with a comment for each leaf",
  [DOCUMENTS, TEXTS],
  (document, name) => {
    const source = sourceOf(document);
    const output = explain(source, ".", { name: `${name}FILE` });
    const plain = render(source, { format: "yaml" });
    for (const read of [load, parse]) assert.deepEqual(read(output), read(plain));
    const records = JSON.parse(explain(source, ".", { json: true }));
    assert.equal(output.match(/FILE:1$/gm).length, records.length);
  },
  300,
);

Deno.test("a record has at most 20 overrides and sources, with the newest override first", () => {
  const numbers = Array.from({ length: 30 }, (_, n) => n);
  const source = `merge [${numbers.map((n) => `{a: ${n}}`)}, {a: ${numbers.join(" + ")}}]`;
  const [{ overrides, from }] = JSON.parse(explain(source, ".a", { json: true }));
  assert.deepEqual(overrides.map(({ value }) => value), numbers.slice(10).reverse());
  assert.equal(from.length, 20);
});

Deno.test("explaining one value outlines only the file that it is from", () => {
  const outlined = [];
  function outlineYaml(source, meter) {
    outlined.push(source.name);
    return LIBRARIES.yaml.outlineYaml(source, meter);
  }
  const libraries = { ...LIBRARIES, yaml: { ...LIBRARIES.yaml, outlineYaml } };
  const files = { "a.yaml": "a: 1", "b.yaml": "b: 2" };
  explain('import "a.yaml" as yaml + import "b.yaml" as yaml', ".a", { files, libraries });
  assert.deepEqual(outlined, ["a.yaml"]);
});

Deno.test("a value that shares its parts stops at a limit, but one leaf of it can be explained", () => {
  for (const [step, path] of [["[x, x]", "[1]"], ["{a: x, b: x}", ".b"]]) {
    const source = `let x = 7;${`let x = ${step};`.repeat(60)} x`;
    for (const json of [false, true]) {
      for (const limits of [{ steps: 100_000 }, { output: 100_000 }, { memory: 1_000_000 }]) {
        const message = new RegExp(`^${Object.keys(limits)} limit exceeded`);
        assert.throws(() => explain(source, ".", { json, limits }), { kind: "limit", message });
      }
    }
    assert.match(explain(source, path.repeat(60), { limits: { steps: 100_000 } }), / = 7\n/);
  }
});

Deno.test("a deep value and a long text stop at their limits", () => {
  const deep = "let wrap [x, _] = [x]; range [0, 5000] |> fold [wrap, 0]";
  for (const json of [false, true]) {
    assert.throws(() => explain(deep, ".", { json }), { message: /^depth limit/ });
    const limits = { output: 1000 };
    assert.throws(() => explain(`["${"a".repeat(2000)}"]`, "[0]", { json, limits }), {
      message: /^output limit/,
    });
  }
});
