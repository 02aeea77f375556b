import assert from "node:assert/strict";
import * as fc from "fast-check";
import { Source } from "../../lib/diagnostics/source.ts";
import { readDocuments } from "../../lib/formats/yaml/reader.ts";
import { readIfSimple } from "../../lib/formats/yaml/simple_reader.ts";
import { DEFAULT_LIMITS, Meter } from "../../lib/values/meter.ts";
import { exactly } from "../support/documents.ts";
import { outcome } from "../support/harness.ts";

const WORDS = `a b c 1 -1 1.5 010 yes null ~ a:b a#b a,b é 😀 -a --a "a" 'a' "" '\\' "#" <<`.split(
  " ",
);
const SCALARS = fc.constantFrom(...WORDS, "a b", "a  b", '"a: b"');
const FLOWS = fc.letrec((tie) => ({
  flow: fc.oneof(
    { maxDepth: 2 },
    SCALARS,
    fc.array(tie("flow"), { maxLength: 3 }).map((items) => `[${items.join(", ")}]`),
    fc.array(fc.tuple(SCALARS, tie("flow")), { maxLength: 2 })
      .map((entries) => `{${entries.map((entry) => entry.join(": "))}}`),
  ),
})).flow;
const LITERALS = fc.tuple(
  fc.constantFrom("|", "|-"),
  fc.array(fc.constantFrom("a", "# a", " a", "", " ", "- a: b", "---"), { maxLength: 4 }),
).map(([header, lines]) => [header, ...lines]);

/** A block is its lines. The first may follow a key or a dash. */
const BLOCKS = fc.letrec((tie) => ({
  block: fc.oneof({ maxDepth: 3 }, FLOWS.map((line) => [line]), LITERALS, tie("list"), tie("dict")),
  member: fc.tuple(
    tie("block"),
    fc.constantFrom("", " ", "  ", "  "),
    fc.constantFrom(" ", " # c"),
  ),
  list: fc.array(tie("member"), { minLength: 1, maxLength: 3 }).map((members) =>
    members.flatMap(([[first, ...rest]]) => [`- ${first}`, ...rest.map((line) => `  ${line}`)])
  ),
  dict: fc.uniqueArray(fc.tuple(SCALARS, tie("member")), {
    minLength: 1,
    maxLength: 3,
    selector: ([key]) => key,
  }).map((entries) =>
    entries.flatMap(([key, [lines, indent, end]]) => {
      const isBelow = /^- |^[^[{]*:( |$)/.test(lines[0]);
      const below = lines.slice(isBelow ? 0 : 1).map((line) => indent + line);
      return [`${key}:${isBelow ? end : ` ${lines[0]}`}`, ...below];
    })
  ),
})).block;

const DAMAGE = [
  ..."\n\n  -:#,[]{}'\"|>?&*!%.\\\xa0",
  "",
  "",
  "",
  "- ",
  ": ",
  " #",
  "\n---\n",
  "\n...\n",
  "''",
];
const FILES = fc.tuple(
  fc.array(BLOCKS, { minLength: 1, maxLength: 2 }),
  fc.constantFrom("\n", "\n", ""),
  fc.array(fc.tuple(fc.noBias(fc.nat()), fc.nat(1), fc.constantFrom(...DAMAGE)), { maxLength: 2 }),
).map(([blocks, end, edits]) =>
  edits.reduce(
    (text, [at, cut, piece]) => text.toSpliced(at % (text.length + 1), cut, piece),
    [...blocks.map((lines) => lines.join("\n")).join("\n---\n") + end],
  ).join("")
);

Deno.test("a mapping with no merge key is read as one that merges nothing", async () => {
  const keys = fc.array(fc.constantFrom(..."abcdefghijkl"), { maxLength: 5 });
  await fc.assert(
    fc.property(fc.array(keys, { maxLength: 4 }), (mappings) => {
      const [plain, merging] = [[], ["<<: []"]].map((more) => {
        const items = mappings.map((keys) =>
          `{${[...keys.map((key, at) => `${key}: ${at}`), ...more]}}`
        );
        return outcome(`from_yaml "&all [${items}]"`);
      });
      assert.equal(plain, merging);
    }),
    { seed: 16, numRuns: 300 },
  );
});

Deno.test("what the simple YAML reader takes, the library reads alike and with no notice", async () => {
  let taken = 0;
  const numRuns = 3000;
  const settings = [fc.constantFrom(undefined, "1.1", "1.2"), fc.constantFrom(2, 512, 512)];
  await fc.assert(
    fc.property(FILES, ...settings, (text, version, depth) => {
      const options = { version, stream: true, onNotice: ({ message }) => assert.fail(message) };
      const meter = new Meter({ ...DEFAULT_LIMITS, depth });
      const simple = readIfSimple(text, meter, options);
      if (!simple) return;
      taken++;
      // A tab sends a text to the library.
      const general = readDocuments(new Source("", `#\t\n${text}`), meter, options)
        .map(({ value, isEmpty }) => isEmpty ? undefined : value);
      assert.equal(readIfSimple(`#\t\n${text}`, meter, options), undefined);
      assert.deepEqual(exactly(simple), exactly(general));
    }),
    { seed: 16, numRuns },
  );
  assert(taken > numRuns / 10, `${taken}`);
});
