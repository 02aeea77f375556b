import assert from "node:assert/strict";
import * as fc from "fast-check";
import { parse as parseToml } from "smol-toml";
import { parseAllDocuments } from "yaml";
import { fromStr, memoryLoader, render } from "../../mod.ts";
import { dictsOf, documentsOf, SCALARS, sourceOf, TEXTS } from "../support/documents.ts";
import { outcome } from "../support/harness.ts";

function readYaml(text, version) {
  return parseAllDocuments(text, { version, intAsBigInt: true, merge: true }).map((document) => {
    assert.deepEqual([...document.errors, ...document.warnings], [], text);
    return document.toJS({ mapAsMap: true });
  });
}

const DOCUMENTS = documentsOf(fc.oneof(SCALARS, TEXTS, fc.constant(null)));

Deno.test("YAML reads back the same in 1.1 and 1.2, by another parser and by ours", async () => {
  await fc.assert(
    fc.property(DOCUMENTS, (document) => {
      const source = sourceOf(document);
      const text = render(source, { format: "yaml" });
      for (const version of ["1.1", "1.2"]) {
        assert.equal(sourceOf(readYaml(text, version)), `[${source}]`, text);
      }
      assert.equal(render(`from_yaml to_yaml (${source})`), render(source));
    }),
    { seed: 2, numRuns: 3000 },
  );
});

Deno.test("a YAML stream reads back as its documents", async () => {
  await fc.assert(
    fc.property(fc.array(DOCUMENTS, { maxLength: 3 }), (documents) => {
      const source = sourceOf(documents);
      const text = render(source, { format: "yaml-stream" });
      assert.equal(sourceOf(readYaml(text, "1.1")), source, text);
      assert.equal(render("from_yaml_stream text_", { builtins: { text_: text } }), render(source));
    }),
    { seed: 3, numRuns: 400 },
  );
});

Deno.test("YAML is block style, with no anchors, no folding and few quotes", () => {
  const long = "word ".repeat(40).trim();
  const source = `let shared = [1, {}];
    {"2": shared, a: shared, long: "${long}", run: "a\\nb\\n", image: "nginx:1.2", ip: "10.0.0.1",
     on: "No", "<<": 1e21, ports: ["2222:22"], big: 9223372036854775807, one: 1.0}`;
  assert.equal(
    render(source, { format: "yaml" }),
    `"2":\n  - 1\n  - {}\na:\n  - 1\n  - {}\nlong: ${long}\nrun: |\n  a\n  b\nimage: nginx:1.2\n` +
      `ip: 10.0.0.1\n"on": "No"\n"<<": 1.0e+21\nports:\n  - "2222:22"\n` +
      `big: 9223372036854775807\none: 1.0\n`,
  );
});

Deno.test("TOML reads back the same, by another parser and by ours", async () => {
  const asMaps = (part) =>
    Array.isArray(part)
      ? part.map(asMaps)
      : typeof part === "object"
      ? new Map(Object.entries(part).map(([key, value]) => [key, asMaps(value)]))
      : part;
  await fc.assert(
    fc.property(dictsOf(documentsOf(fc.oneof(SCALARS, TEXTS))), (document) => {
      const text = render(sourceOf(document), { format: "toml" });
      assert.deepEqual(asMaps(parseToml(text, { integersAsBigInt: true })), document, text);
      const loader = memoryLoader({ a: text });
      assert.equal(render('import "a" as toml', { loader }), render(sourceOf(document)));
    }),
    { seed: 4, numRuns: 500 },
  );
});

Deno.test("TOML keeps the order of keys, with sections where that allows", () => {
  const source =
    '{z: {a: 1}, "2": 1.0, db: {hosts: ["a"], tls: {on: true}}, job: [{n: 1}, {n: 2}]}';
  assert.equal(
    render(source, { format: "toml" }),
    'z = { a = 1 }\n2 = 1.0\n\n[db]\nhosts = ["a"]\n\n[db.tls]\non = true\n\n' +
      "[[job]]\nn = 1\n\n[[job]]\nn = 2\n",
  );
});

Deno.test("text is written verbatim", () => {
  assert.equal(render('"a\\r\\n\\u001b"', { format: "text" }), "a\r\n\x1b");
});

Deno.test("YAML input has the core schema, anchors and merge keys", () => {
  const read = (yaml) => outcome("from_yaml yaml", { builtins: { yaml } });
  assert.equal(
    read("b: &b {x: 1, y: 1}\nc: {y: 2, <<: *b}\n80: [no, 0x1f, 010, 1.0, ~, 2012-10-12]"),
    '{"b":{"x":1,"y":1},"c":{"y":2,"x":1},"80":["no",31,10,1.0,null,"2012-10-12"]}',
  );
  assert.equal(read("- 9223372036854775807\n- !!str 1"), '[9223372036854775807,"1"]');
  assert.equal(read("# nothing"), "null");
  for (const bad of ["&a [*a]", "[1]: 2", "!!js/function a", "a: 1\n---\nb: 2"]) {
    assert.match(read(bad), /^!/);
  }
  assert.deepEqual(Object.keys(fromStr('from_yaml "__proto__: 1"')), ["__proto__"]);
});

Deno.test("TOML input has dotted keys, lists of tables, and what 1.1 adds", () => {
  const read = (a) => outcome('import "a" as toml', { loader: memoryLoader({ a }) });
  assert.equal(
    read("b.x = 1\n[[j]]\n[j.k]\nn = -0\n[[j]]\n[[j.l]]\n[t.u]\n[t]\nv = {\n w.y = 1e3,\n}"),
    '{"b":{"x":1},"j":[{"k":{"n":0}},{"l":[{}]}],"t":{"u":{},"v":{"w":{"y":1000.0}}}}',
  );
  assert.equal(
    read('a = [07:32, 1979-05-27 07:32:00z, "\\e\\x41", 0xdead_beef]\r\nb = """\r\nx\r\n"""'),
    '{"a":["07:32","1979-05-27 07:32:00z","\\u001bA",3735928559],"b":"x\\n"}',
  );
  assert.equal(read("# nothing"), "{}");
  for (const bad of ["a = 1\n[a.b]", "a = {}\n[a]", "a = []\n[[a]]", 'a = "\\ud800"', "a = ["]) {
    assert.equal(read(bad), "!syntax", bad);
  }
  for (const deep of [`a = ${"[".repeat(600)}${"]".repeat(600)}`, `${"a.".repeat(600)}a = 1`]) {
    assert.equal(read(deep), "!limit");
  }
});

Deno.test("JSONC is JSON, wherever its comments and trailing commas stand", async () => {
  const read = (a) => outcome('import "a" as jsonc', { loader: memoryLoader({ a }) });
  await fc.assert(
    fc.property(
      DOCUMENTS,
      fc.constantFrom("/**/", '/* " */ /***/', "// ]\r", "//\n"),
      (document, gap) => {
        const json = render(sourceOf(document));
        const jsonc = json.replace(/([^,[{])\n(?=[^])/g, `$1${gap},\n`).replaceAll(
          "\n",
          `${gap}\n`,
        );
        assert.equal(read(gap + jsonc), outcome(json), jsonc);
      },
    ),
    { seed: 5, numRuns: 300 },
  );
  for (const bad of ["[,]", "{,}", "[1,,]", "[1 / 2]", "// nothing"]) {
    assert.equal(read(bad), "!syntax");
  }
});

Deno.test("a header's line that starts with # is kept as it is", () => {
  const header = "#cloud-config\n# a\n#\n #b\n#\0\rc: 1";
  const comments = "#cloud-config\n# a\n#\n#  #b\n#\\u{0}\n# c: 1\n";
  assert.equal(render("{a: 1}", { format: "yaml", header }), `${comments}a: 1\n`);
  assert.equal(render("{a: 1}", { format: "toml", header }), `${comments}a = 1\n`);
});

Deno.test("a header stays a comment, whatever it holds", async () => {
  const pieces = [
    "#",
    "\n#",
    "\n",
    "\r",
    "\x85",
    "\u2028",
    "\0",
    "\x7f",
    "\uffff",
    "\ud800",
    "---",
    "b: 2",
    "\t",
  ];
  const headers = fc.string({ unit: fc.oneof(fc.constantFrom(...pieces), TEXTS) });
  await fc.assert(
    fc.property(headers, (header) => {
      const [yaml, toml] = ["yaml", "toml"].map((format) => render("{a: 1}", { format, header }));
      assert.match(yaml, /^(#[\t -~\xa0-\u2027\u202a-\ufffd]*\n)*a: 1\n$/);
      assert.deepEqual(readYaml(yaml, "1.1"), [new Map([["a", 1n]])]);
      assert.deepEqual({ ...parseToml(toml) }, { a: 1 });
    }),
    { seed: 1, numRuns: 300 },
  );
});
