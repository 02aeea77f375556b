import assert from "node:assert/strict";
import * as fc from "fast-check";
import { startEvaluation } from "../../lib/api/session.ts";
import { Source } from "../../lib/diagnostics/source.ts";
import { LIBRARIES } from "../../lib/eval/runtime/loaded_libraries.ts";
import { FORMATS } from "../../lib/formats/table.ts";
import { convertSource } from "../../lib/tools/converter/convert.ts";
import { verify } from "../../lib/tools/converter/verify.ts";
import { check, format as formatted } from "../../lib/tools/syntax.ts";
import { DEFAULT_LIMITS, Meter } from "../../lib/values/meter.ts";
import { JSONC_FILES, TOML_FILES, YAML_FILES } from "../support/data_files.ts";
import { exactly } from "../support/documents.ts";
import { assertGoldenCases } from "../support/harness.ts";

const reading = (options) => ({ meter: new Meter(), codecs: LIBRARIES, ...options });

function imported(source, format, options) {
  const value = FORMATS[format].read(source, reading({ ...options, stream: true }));
  return format !== "yaml" || value.length > 1 ? value : value[0] ?? null;
}

function faithfulConversion(text, format, options) {
  const source = new Source("data", text);
  const code = convertSource(source, format, reading(options));
  const value = startEvaluation({}, LIBRARIES).run(new Source("code", code));
  assert.deepEqual(exactly(value), exactly(imported(source, format, options)), code);
  assert.equal(formatted(code), code);
  assert.deepEqual(check(code), [], code);
  return code;
}

for (
  const [format, files] of [["yaml", YAML_FILES], ["jsonc", JSONC_FILES], ["toml", TOML_FILES]]
) {
  Deno.test(`converted ${format} has the file's value and comments, and passes the checks`, async () => {
    const versions = fc.constantFrom(undefined, "1.1");
    const comments = (text) => (text.match(/c\d+\b(?=\s|\*)|c\d+$/g) ?? []).sort();
    await fc.assert(
      fc.property(files, versions, (text, version) => {
        const options = { version, tags: true };
        try {
          imported(new Source("data", text), format, options);
        } catch {
          fc.pre(false);
        }
        const code = faithfulConversion(text, format, options);
        assert.deepEqual(comments(code), comments(text), code);
      }),
      { seed: 15, numRuns: 300, maxSkipsPerRun: 1, endOnFailure: true },
    );
  });
}

for (const format of ["yaml", "jsonc", "toml"]) {
  Deno.test(`how ${format} is laid out in Ryan`, () =>
    assertGoldenCases(
      `convert/${format}.txt`,
      (text) => faithfulConversion(text, format, { version: "1.1", tags: true }),
    ));
}

const convertWithin = (limits, text, format) =>
  convertSource(
    new Source("data", text),
    format,
    reading({ meter: new Meter({ ...DEFAULT_LIMITS, ...limits }) }),
  );

Deno.test("a conversion pays for what reading does not", () => {
  const long = "k".repeat(900);
  const nested = (inside) => "[".repeat(100) + inside + "]".repeat(100);
  const makers = [
    ["json", (count) => `[${"1,".repeat(5 * count)}1]`],
    ["jsonc", (count) => `{${'"a":1,'.repeat(50 * count)}}`],
    ["jsonc", (count) => `${"//\n".repeat(50 * count)}1`],
    ["jsonc", (count) => `/*${"\n".repeat(50 * count)}*/1`],
    ["json", (count) => `${"\n".repeat(2000 * count)}1`],
    ["json", (count) => nested(`"${"a\\n".repeat(4 * count)}"`)],
    ["yaml", (count) => `- &a ${long.repeat(1)}: 1\n- [${"*a,".repeat(count)}]`],
    [
      "yaml",
      (count) =>
        `- &${long} [{}${", {}".repeat(count / 20)}]\n${`- <<: *${long}\n`.repeat(count / 20)}`,
    ],
  ];
  for (const [format, make] of makers) {
    for (const [name, limit] of [["memory", 1 << 21], ["steps", 60_000]]) {
      const limits = { [name]: limit };
      assert(convertWithin(limits, make(20), format), make(1));
      const message = new RegExp(`^${name} limit exceeded: more than ${limit} `);
      assert.throws(() => convertWithin(limits, make(1200), format), { message }, make(1));
    }
  }
});

Deno.test("a conversion keeps to the output and depth limits, exactly", () => {
  assert.equal(convertWithin({ output: 7 }, '["é"]', "json"), '["é"]\n');
  assert.throws(() => convertWithin({ output: 6 }, '["é"]', "json"), { message: /output limit/ });
  assert(convertWithin({ depth: 1 }, "a: 1\n---\nb: 2", "yaml"));
  const deep = "[".repeat(520) + "]".repeat(520);
  assert(convertWithin({ depth: 520 }, deep, "json"));
  assert.throws(() => convertWithin({ depth: 519 }, deep, "json"), { message: /depth limit/ });
});

Deno.test("code that does not read back the same is refused", () => {
  const valueOf = (code) => startEvaluation({}, LIBRARIES).run(new Source("", code));
  const readBack = (code, expected) =>
    verify(new Source("", code), valueOf(expected), DEFAULT_LIMITS, LIBRARIES);
  const codes = ["1", "1.0", "0.0", "-0.0", "0.0 / 0.0", '"1"', "null", "[]", "{}", "[1]", "[1, 1]"]
    .concat("{a: 1, b: 1}", "{b: 1, a: 1}", "{a: 1, b: [2]}", "{a: 1, b: [3]}");
  for (const code of codes) {
    for (const expected of codes) {
      if (code === expected) readBack(code, expected);
      else assert.throws(() => readBack(code, expected), { message: /not have the same value/ });
    }
  }
  assert.throws(() => readBack("{a: undefined}", "{a: 1}"), { message: /does not run/ });
});

Deno.test("a folded text keeps its value, on lines that fit", async () => {
  const words = fc.array(fc.constantFrom("a", "😀😀", "word,", "${x}", "x".repeat(25)), {
    minLength: 1,
    maxLength: 2,
  });
  const lines = fc.array(
    fc.tuple(words, fc.constantFrom("\n", "\n", "\n", "\n", "\n", "\n", "\n\n")),
    { minLength: 2, maxLength: 40, size: "max" },
  );
  await fc.assert(
    fc.property(lines, fc.constantFrom(">", ">-", ">+", "", '"'), (lines, style) => {
      const body = lines.map(([words, end]) => `  ${words.join(" ")}${end}`).join("");
      const text = style === '"'
        ? `a: "${body.replace(/\n+/g, "\\\n")}  "`
        : `a: ${style}\n${body}`;
      const code = faithfulConversion(text, "yaml");
      assert(code.split("\n").every((line) => [...line].length <= 110), code);
    }),
    { seed: 19, numRuns: 100 },
  );
});
