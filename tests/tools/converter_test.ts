import assert from "node:assert/strict";
import * as fc from "fast-check";
import { startEvaluation } from "../../lib/api/session.ts";
import { Source } from "../../lib/diagnostics/source.ts";
import { CODECS } from "../../lib/formats/loaded_codecs.ts";
import { FORMATS } from "../../lib/formats/table.ts";
import { convertSource } from "../../lib/tools/converter/convert.ts";
import { check, format as formatted } from "../../lib/tools/syntax.ts";
import { Meter } from "../../lib/values/meter.ts";
import { JSONC_FILES, TOML_FILES, YAML_FILES } from "../support/data_files.ts";
import { exactly } from "../support/documents.ts";
import { assertGoldenCases } from "../support/harness.ts";

const reading = (options) => ({ meter: new Meter(), codecs: CODECS, ...options });

function imported(source, format, options) {
  const value = FORMATS[format].read(source, reading({ ...options, stream: true }));
  return format !== "yaml" || value.length > 1 ? value : value[0] ?? null;
}

function faithfulConversion(text, format, options) {
  const source = new Source("data", text);
  const code = convertSource(source, format, reading(options));
  const value = startEvaluation({}, CODECS).run(new Source("code", code));
  assert.deepEqual(exactly(value), exactly(imported(source, format, options)), code);
  assert.equal(formatted(code), code);
  assert.deepEqual(check(code), [], code);
  return code;
}

for (
  const [format, files] of [["yaml", YAML_FILES], ["jsonc", JSONC_FILES], ["toml", TOML_FILES]]
) {
  Deno.test(`converted ${format} has the file's value and comments, and passes the checks`, () => {
    const versions = fc.constantFrom(undefined, "1.1");
    const comments = (text) => (text.match(/c\d+\b(?=\s|\*)|c\d+$/g) ?? []).sort();
    fc.assert(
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
