import assert from "node:assert/strict";
import * as fc from "fast-check";
import { load } from "js-yaml";
import { parse as parseToml } from "smol-toml";
import { parseAllDocuments } from "yaml";
import { memoryLoader, native, render } from "../../mod.ts";
import { dictsOf, documentsOf, SCALARS, sourceOf, TEXTS } from "../support/documents.ts";
import { assertGoldenCases, errorOf, sectionsOf } from "../support/harness.ts";
import { property } from "../support/properties.ts";

const yaml = (source, options) => render(source, { format: "yaml", comments: true, ...options });

// `-- options --` has further options as JSON.
Deno.test("golden/comments.txt", () =>
  assertGoldenCases("comments.txt", (input) => {
    const { options = "{}", ...files } = sectionsOf(input);
    return yaml(files["main.ryan"], { loader: memoryLoader(files), ...JSON.parse(options) });
  }));

Deno.test("comments are written only on request, and only where the format has them", () => {
  assert.equal(yaml("{a: 1} /// c", { comments: false }), "a: 1\n");
  assert.equal(yaml("{a: 1} /// c", { format: "json", compact: true }), '{"a":1}\n');
});

Deno.test("every kind of line break ends a comment in the source", () => {
  for (const end of ["\n", "\r\n", "\r"]) {
    const source = ["\ufeff/// a", "/// b", "{x: 1,", "y: 2} /// c"].join(end);
    assert.equal(yaml(source), '# a\n# b\nx: 1\n# c\n"y": 2\n');
  }
});

Deno.test("what would end a comment or harm a terminal does neither", () => {
  assert.equal(
    yaml("{a: 1} /// x\x85b: 2\u2028c: 3\x1b\0\ufffe"),
    "# x\n# b: 2\n# c: 3\\u{1b}\\u{0}\\u{fffe}\na: 1\n",
  );
});

Deno.test("the host is not asked again for the sake of comments", () => {
  let calls = 0;
  assert.equal(
    yaml("{a: next 0} /// c", { builtins: { next: native("_", () => ++calls) } }),
    "# c\na: 1\n",
  );
  assert.equal(calls, 1);
});

Deno.test("an item keeps its comment when a built-in edits within it", () => {
  for (const edit of ['set [[0, "a"], 2]', 'unset [0, "b"]', "prune", "walk (\\x -> x)"]) {
    assert.match(yaml(`[\n{a: 1, b: null}, /// c\n] |> ${edit}`), /^# c\n- a: /, edit);
  }
});

const COMMENTS = fc.array(fc.option(TEXTS, { freq: 3 }), { minLength: 1, maxLength: 7 });

/** The document with the comments in turn on its keys and items. Each has a numbered mark. */
function commented(document, comments) {
  let taken = 0;
  const marks = [];
  function line(code) {
    const text = comments[taken++ % comments.length]?.replace(/[\n\r]/g, "\x85");
    if (text === undefined) return `\n${code()}`;
    marks.push(`mark${taken}!`);
    return `\n/// ${marks.at(-1)}${text}\n${code()}`;
  }
  function write(part) {
    if (Array.isArray(part)) return `[${part.map((item) => line(() => write(item)))}]`;
    if (!(part instanceof Map)) return sourceOf(part);
    return `{${[...part].map(([key, value]) => line(() => `${sourceOf(key)}: ${write(value)}`))}}`;
  }
  return { source: write(document), marks };
}

function assertSameValue(document, comments, options, readers) {
  const { source, marks } = commented(document, comments);
  const [plain, output] = [false, true].map((comments) => render(source, { ...options, comments }));
  for (const read of readers) assert.deepEqual(read(output), read(plain));
  assert.deepEqual((output.match(/mark\d+!/g) ?? []).sort(), marks.sort());
}

const readYaml = (text) =>
  parseAllDocuments(text, { logLevel: "silent" }).map((document) => {
    assert.deepEqual(document.errors, []);
    return document.toJS({ mapAsMap: true });
  });
const PARTS = documentsOf(fc.oneof(SCALARS, TEXTS));
const TAGGED = fc.oneof(PARTS, PARTS.map((part) => new Map([["!Tag", part]])));

property(
  "YAML readers get the same value with comments, and none is lost",
  [PARTS, COMMENTS, fc.boolean()],
  (document, comments, sortKeys) =>
    assertSameValue(document, comments, { format: "yaml", sortKeys }, [readYaml, load]),
  300,
);

property(
  "a stream with tags reads the same with comments",
  [fc.array(fc.oneof(TAGGED, dictsOf(TAGGED), fc.array(TAGGED, { maxLength: 2 }))), COMMENTS],
  (documents, comments) =>
    assertSameValue(documents, comments, { format: "yaml-stream", yamlTags: true }, [readYaml]),
  100,
);

property(
  "a TOML reader gets the same value with comments, and none is lost",
  [dictsOf(fc.oneof(PARTS, fc.array(dictsOf(PARTS), { maxLength: 2 }))), COMMENTS, fc.boolean()],
  (document, comments, sortKeys) =>
    assertSameValue(document, comments, { format: "toml", sortKeys }, [
      (text) => structuredClone(parseToml(text, { integersAsBigInt: true })),
    ]),
  300,
);

Deno.test("a traced run that passes a limit is an error, and not an output without comments", () => {
  const source = "{a: len [n + 1 for n in range [0, 5000]]} /// c";
  const limits = { memory: 500_000 };
  assert.equal(yaml(source, { limits, comments: false }), "a: 5000\n");
  assert.equal(errorOf(() => yaml(source, { limits })).kind, "limit");
  assert.equal(yaml(source, { limits, format: "json", compact: true }), '{"a":5000}\n');
});

Deno.test("runaways with comments are stopped", () => {
  const shared = (step) => `let x = {a: 1}; /// c\n${`let x = ${step};`.repeat(60)}`;
  const runaways = [
    `${shared("{a: x, b: x}")} {x, last: 1}`,
    `${shared("[x, x]")} {x: [{x}, 1]}`,
    `{a: [\n/// ${"\x01".repeat(10_000)}\nn for n in range [0, 1000]]}`,
  ];
  for (const source of runaways) {
    for (const format of ["yaml", "toml"]) {
      for (const limits of [{ steps: 200_000 }, { output: 200_000 }]) {
        const { message } = errorOf(() => yaml(source, { format, limits }));
        assert.match(message, new RegExp(`^${Object.keys(limits)} limit exceeded`));
      }
    }
  }
  const many = `${"///\n".repeat(20_000)}[1]`;
  assert.equal(errorOf(() => yaml(many, { limits: { steps: 100_000 } })).kind, "limit");
});
