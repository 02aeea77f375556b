import assert from "node:assert/strict";
import { Source } from "../../lib/diagnostics/source.ts";
import { outlineYaml } from "../../lib/formats/yaml/reader.ts";
import { Meter } from "../../lib/values/meter.ts";
import { memoryLoader } from "../../mod.ts";
import { failure, outcome } from "../support/harness.ts";
import { randomSource } from "../support/programs.ts";

const read = (a, options = "", more = {}) =>
  outcome(`import "a" as yaml ${options}`, { loader: memoryLoader({ a }), ...more });

Deno.test("version 1.1 changes bools and ints, and nothing else", () => {
  assert.equal(
    read(
      "yes: [NO, On, oN, y, -0644, +0b11, -1_000, 0_17, 08, 0o17, 0x1F, 1_0.5, 1:30, !!int 010, 0777777777777777777777]",
      '{version: "1.1"}',
    ),
    '{"yes":[false,true,"oN","y",-420,3,-1000,15,8,15,31,"1_0.5","1:30",8,9223372036854775807]}',
  );
});

Deno.test("tags are kept as written, on any node, and through aliases", () => {
  assert.equal(
    read(
      "%TAG !e! tag:example.org,2000:\n---\na: &x !Sub\n  k: !GetAZs\nb: *x\nc: [!e!n 1, !!binary aGk=, !<x:y> ~, ! 1]",
      "{tags: true}",
    ),
    '{"a":{"!Sub":{"k":{"!GetAZs":""}}},"b":{"!Sub":{"k":{"!GetAZs":""}}},' +
      '"c":[{"!e!n":"1"},{"!!binary":"aGk="},{"!<x:y>":"~"},"1"]}',
  );
  assert.equal(read("%TAG !! tag:example.org,2000:\n---\n!!int 1"), "!syntax");
  assert.equal(
    read("%TAG !c! tag:yaml.org,2002:\n--- !c!int '1'\n--- !c!int 1", "{stream: true}"),
    "!syntax",
  );
  assert.equal(read("!!map a", "{tags: true}"), "!syntax");
});

Deno.test("only a document with no node is empty", () => {
  const stream = "---\n--- ~\n--- ''\n--- &a\n--- !!null\n---\n# no\n...\n";
  assert.equal(read(stream, "{stream: true}"), '[null,"",null,null]');
  assert.deepEqual([read("", "{stream: true}"), read("---\n---\n"), read("---\n---\n1\n---")], [
    "[]",
    "null",
    "1",
  ]);
  assert.equal(outcome('from_yaml_stream "---\\n--- 1"'), "[null,1]");
});

/** Each has `⏎` where a line may have any indentation. The rest must not be taken for such lines. */
const ENTRIES = [
  'k: [⏎"a", # it\'s ]⏎b⏎c,⏎{x: [1,⏎2], "y":⏎3}⏎]',
  'k: "one⏎two \\" \\⏎three\n⏎# four"',
  "k: 'it''s⏎[ here'",
  "k: &a !!seq [!!str⏎1, a#b, http://x,⏎]",
  "k:\n  - - {⏎a: b⏎}\n  - x: '⏎'",
  "k:\t[1,\t2, 'a\tb']",
  '"k": {? a⏎, b: it\'s⏎}',
  "k: |\n  [ \"\n\n   'x",
  "k: >- # [\n  {\n  a",
  "k: plain [ it's\n  \"more",
  "k:\n  plain\n  'more",
  "k:\n- a: |\n    [\n  b: [⏎1]",
  "k: 1 # it's [",
];

Deno.test("lines in brackets and quotes read the same at any indentation", () => {
  const { below, pick } = randomSource(12);
  for (let n = 0; n < 1500; n++) {
    const lineEnd = pick(["\n", "\r\n", "\r"]);
    const entries = Array.from({ length: 4 }, (_, at) => pick(ENTRIES).replace("k", `k${at}`));
    const text = `top:\n${entries.join("\n").replace(/^/gm, "  ")}\n`;
    const strict = text.replaceAll("⏎", `\n${" ".repeat(12)}`).replace(":\t[1,\t", ": [1, ");
    const lenient = text.replaceAll("⏎", () => `\n${pick(["", " ", "  ", "\t"]).repeat(below(3))}`);
    assert.notEqual(read(strict)[0], "!", strict);
    assert.equal(read(lenient.replaceAll("\n", lineEnd)), read(strict), lenient);
  }
});

Deno.test("leniency mends no other fault", () => {
  const faulty = [
    "a: [1\nb: 2]",
    "a: [x # c\ny]",
    'a: "x\n---\n"',
    'a:\n  "x\ny": 1',
    "a: [\n1,\n",
    "a: [\n}",
  ];
  for (const text of faulty) assert.equal(read(text), "!syntax", text);
});

Deno.test("lenient reading costs steps in proportion to the text", () => {
  const pad = " ".repeat(20_000);
  const text = `a:\n${pad}b: [\n${"1,\n".repeat(20_000)}]\n${
    Array.from({ length: 5000 }, (_, n) => `k${n}: [\n]\n`).join("")
  }`;
  assert.notEqual(read(text, "|> len", { limits: { steps: 40 * text.length } }), "!limit");
  assert.equal(read(text, "|> len"), "5001");
});

Deno.test("text after a closing quote is named as that", () => {
  const errorIn = (a) => failure('import "a" as yaml', { loader: memoryLoader({ a }) });
  const single = ["m: 'it's'", "- 'it's'", "'it's'", "a: 1\n'it's': 1", "m: ['it's', b]"]
    .concat("m: {a: 'it's'}", "m:\n  'a''b' c", "m: !!str 'a' 'b'", "m: 'a\\'b'");
  const double = ['m: "say "hi""', '- b: "$X"/bin', 'm: "a\\"b" c', 'm: "a":80', 'm: ["a"b]'];
  for (const [texts, quote, escape] of [[single, "'", "''"], [double, '"', '\\"']]) {
    for (const text of texts) {
      const { message, help } = errorIn(`${text}\n`);
      assert(message.includes(`text follows the closing \`${quote}\``), `${text}: ${message}`);
      assert(help.endsWith(`as \`${escape}\``), help);
    }
  }
  assert.match(errorIn('m: "a"#c').help, /space before a comment/);
  assert.match(errorIn('m: "a",\nn: 1').help, /no comma/);
  for (const text of ['m: ["a" "b"]', '"a":b', 'a: "x"\n  b: 1', "m: it's: x", "m: 'a\nb: 'c'"]) {
    assert.doesNotMatch(errorIn(text).message, /text follows/, text);
  }
});

Deno.test("under version 1.1, a bare y or n stays text, with a notice", () => {
  const noticed = (text, options = '{version: "1.1"}') => {
    const notices = [];
    const onNotice = ({ line, column, message }) => notices.push(`${line}:${column} ${message}`);
    return [read(text, options, { onNotice }), notices];
  };
  // A tab sends a text to the library.
  for (const end of ["", "#\t\n"]) {
    assert.deepEqual(noticed(`a: y # c\nb: [N, {c: n}]\nd:\n- Y\n${end}`), [
      '{"a":"y","b":["N",{"c":"n"}],"d":["Y"]}',
      [
        "1:4 `y` is read as text, but Helm and Kubernetes read it as `true`",
        "2:5 `N` is read as text, but Helm and Kubernetes read it as `false`",
        "2:12 `n` is read as text, but Helm and Kubernetes read it as `false`",
        "4:3 `Y` is read as text, but Helm and Kubernetes read it as `true`",
      ],
    ]);
    for (
      const text of ["y: 1", "{x: 1, n: 2}", "['y', \"n\", yn, x, yes]", "- !!str y", "- |-\n y"]
    ) {
      const [value, notices] = noticed(`${text}\n${end}`);
      assert.deepEqual([value[0] === "!", notices], [false, []], text);
    }
    for (const options of ["", '{version: "1.2"}']) {
      assert.deepEqual(noticed(`a: y\n${end}`, options), ['{"a":"y"}', []]);
    }
  }
});

Deno.test("the outline has the documents that the reader has, each at its line", () => {
  const source = new Source("", ":\n---\na: 1\n---\n---\n?\n---\n''\n---\n[b]\n");
  const { documents } = outlineYaml(source, new Meter());
  assert.equal(read(source.text, "{stream: true}"), '[{"":null},{"a":1},{"":null},"",["b"]]');
  assert.deepEqual(documents.map(({ start }) => source.position(start).line), [1, 3, 6, 8, 10]);
});

Deno.test("a byte-order mark before a document's content is skipped, and joins no key", () => {
  const read = (text) =>
    outcome('import "a" as yaml {stream: true}', {
      loader: memoryLoader({ a: text.replaceAll("@", "\ufeff") }),
    });
  for (const prefix of ["# c\n@", "\r\n@", "# c\r@# d\r@", "%YAML 1.2\n--- # c\n@", "@@"]) {
    assert.equal(read(`${prefix}a: 1\nb: 2`), '[{"a":1,"b":2}]', prefix);
    assert.equal(read(`${prefix}- "x"`), '[["x"]]', prefix);
  }
  assert.equal(read("a: 1\n---\n@a: 2\n@---\n# c\n@a: 3"), '[{"a":1},{"a":2},{"a":3}]');
  assert.equal(read("a: 1\n@b: 2"), "!syntax");
  assert.equal(read('a: "@"\nb: |\n  @x'), '[{"a":"\ufeff","b":"\ufeffx\\n"}]');
});
