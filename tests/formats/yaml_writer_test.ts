import assert from "node:assert/strict";
import * as fc from "fast-check";
import { parseAllDocuments } from "yaml";
import { memoryLoader, render } from "../../mod.ts";
import { documentsOf, SCALARS, sourceOf, TEXTS } from "../support/documents.ts";
import { isInstalled, run } from "../support/harness.ts";
import { releasedYaml } from "../support/released_yaml.ts";

const stream = (source) => render(source, { format: "yaml-stream" });

Deno.test("documents have `---` alone on a line between them, and no `...`", () => {
  assert.equal(stream('[{a: "x\\n\\n"}, {b: 1}]'), "a: |+\n  x\n\n---\nb: 1\n");
  assert.equal(
    stream('[1, null, {}, [], "a\\nb"]'),
    "1\n---\nnull\n---\n{}\n---\n[]\n---\n|-\n  a\n  b\n",
  );
  assert.equal(stream("[]"), "");
});

const CORRECTED = [
  ...[":99", ":a b", "80,443", "-1,000.5", "0x1,F", "1,2,3", "nULL", "oN", "tRUE", ".iNf"],
  "-2001-12-14 21:59:43",
];

Deno.test("what Ruby would misread is quoted, and its neighbours are not", () => {
  for (const text of CORRECTED) assert.equal(stream(`["${text}"]`), `"${text}"\n`);
  for (const text of ["a,1", "1.5,2.5", "80:80,443:443", "a:b", "1,a"]) {
    assert.equal(stream(`["${text}"]`), `${text}\n`);
  }
});

// Each of these was read by kubectl 1.34.
Deno.test("what kubectl would take for a number is quoted, and its neighbours are not", () => {
  for (
    const text of ["0X1F", "0B101", "-0O7", "-_1", "1e_0", "0_x0", "+0.E_-00", ".5e1_0", "0b-1"]
  ) {
    assert.equal(stream(`["${text}"]`), `"${text}"\n`);
  }
  for (const text of ["0XG", "0B2", "0O8", "_1", "-_", "1e_", ".5e_1", "0B-1"]) {
    assert.equal(stream(`["${text}"]`), `${text}\n`);
  }
});

const isNumberInGo = (text) =>
  /^[-+\d]/.test(text)
    ? /^[-+]?(\.\d+|\d+\.?\d*)(e[-+]?\d+)?$/i.test(text.replaceAll("_", ""))
    : /^\.\d+(_\d+)*e[-+]?\d+(_\d+)*$/.test(text);

const isCorrected = (text) =>
  isNumberInGo(text) ||
  /^:[^\n]*$|^[-+]?(\d[\d_]*,[\d_,]*(\.[\d_]*)?([eE][-+]?\d+)?|0[box][\da-fA-F_,]*)$/.test(text) ||
  /^(null|true|false|yes|no|on|off|[-+]?\.inf|\.nan)$/i.test(text);

const AWKWARD = fc.oneof(
  TEXTS,
  fc.string({ unit: fc.constantFrom(..."019,._:-e"), maxLength: 5 }),
  fc.string({ unit: fc.constantFrom(..."-.? :#an\n\u3000\uffff", "---", "..."), maxLength: 4 }),
);
const LONG_KEYS = fc.tuple(
  fc.constantFrom("a", "😀", "\x01"),
  fc.constantFrom(255, 1021),
  fc.nat(4),
  TEXTS,
)
  .map(([unit, count, more, end]) => new Map([[unit.repeat(count + more) + end, [[1n]]]]));

Deno.test("YAML is byte for byte what was released, apart from the corrections", async () => {
  const leaves = fc.oneof(SCALARS, AWKWARD, AWKWARD, fc.constant(null));
  const keyed = AWKWARD.map((text) => new Map([[text, new Map([[text, text]])]]));
  await fc.assert(
    fc.property(fc.oneof(documentsOf(fc.oneof(leaves, LONG_KEYS)), AWKWARD, keyed), (document) => {
      assert.equal(
        render(sourceOf(document), { format: "yaml" }),
        releasedYaml(document, isCorrected).replace(/^\.\.\.\n/m, ""),
      );
    }),
    { seed: 10, numRuns: Number(Deno.env.get("RUNS") ?? 5000) },
  );
});

/** Each takes a JSON list of streams, and gives a JSON list of their documents. */
const READERS = {
  "PyYAML": [
    "/usr/bin/python3",
    "-c",
    `
import json, sys, yaml
def plain(x):
    if isinstance(x, dict): return {k if isinstance(k, str) else "not text": plain(v) for k, v in x.items()}
    return [plain(y) for y in x] if isinstance(x, list) else x
print(json.dumps([plain(list(yaml.safe_load_all(text))) for text in json.load(sys.stdin)], default=repr))`,
  ],
  "Psych": [
    "ruby",
    "-Eutf-8",
    "-ryaml",
    "-rjson",
    "-e",
    `
def plain(x)
  return x.to_h { |k, v| [plain(k), plain(v)] } if x.is_a?(Hash)
  x.is_a?(Array) ? x.map { |y| plain(y) } : x.is_a?(String) ? x : "not text"
end
puts JSON.generate(JSON.parse(STDIN.read).map { |text| plain(YAML.load_stream(text)) })`,
  ],
};

const texts = [...CORRECTED, ...await fc.sample(AWKWARD, { seed: 11, numRuns: 1500 })];
const STREAMS = texts.flatMap((text, at) => [
  [text],
  [{ [text]: text }],
  [[text], text, { a: { [text]: [texts.at(at - 1)] } }, texts.at(at - 2)],
]);
const written = STREAMS.map((documents) => stream(JSON.stringify(documents)));

Deno.test("npm:yaml reads awkward texts back, as keys and values, alone and in streams", () => {
  const read = (text) => parseAllDocuments(text).map((document) => document.toJS());
  written.forEach((text, at) => assert.deepEqual(read(text), STREAMS[at], text));
});

for (const [name, [program, ...args]] of Object.entries(READERS)) {
  Deno.test(`${name} reads them back too`, { ignore: !isInstalled(program) }, async (test) => {
    const { stdout, stderr } = await run(program, args, { stdin: JSON.stringify(written) });
    await test.step({
      name: "its library is installed",
      ignore: stderr.includes("No module named 'yaml'"),
      fn() {
        assert.equal(stderr, "");
        const read = JSON.parse(stdout);
        written.forEach((text, at) => assert.deepEqual(read[at], STREAMS[at], text));
      },
    });
  });
}

Deno.test("with yamlTags, a file that was read with tags is written as it was", () => {
  const a = `Name: !Ref Name
Zones: !GetAZs ""
Script: !Sub |
  echo \${A}
Choice:
  - !If
    - c
    - !Join []
  - !Transform
    k: !!binary aGk=
Twice: !Base64
  "!Sub": a
"!a b": 1
Keys:
  - "!!str": 1
  - "!a\\tb": 1
  - "!": 1
`;
  const options = { loader: memoryLoader({ a }), format: "yaml", yamlTags: true };
  assert.equal(render('import "a" as yaml {tags: true}', options), a);
  assert.equal(render('{"!A": [1]}', options), "!A\n- 1\n");
  assert.equal(render('{"!A": 1}', { format: "yaml" }), '"!A": 1\n');
});

Deno.test("any tagged document reads back the same", async () => {
  const tagged = documentsOf(TEXTS).map((part) => new Map([["!T", part]]));
  await fc.assert(
    fc.property(documentsOf(fc.oneof(tagged, TEXTS)), (document) => {
      const a = render(sourceOf(document), { format: "yaml", yamlTags: true });
      const again = render('import "a" as yaml {tags: true}', { loader: memoryLoader({ a }) });
      assert.equal(again, render(sourceOf(document)), a);
    }),
    { seed: 13, numRuns: 1000 },
  );
});
