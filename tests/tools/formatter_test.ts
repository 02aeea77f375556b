import assert from "node:assert/strict";
import { join } from "node:path";
import { Source } from "../../lib/diagnostics/source.ts";
import { scan } from "../../lib/syntax/tokens.ts";
import { formatSource } from "../../lib/tools/formatter/program.ts";
import { format, parse } from "../../lib/tools/syntax.ts";
import { DEFAULT_LIMITS, Meter } from "../../lib/values/meter.ts";
import { RyanError } from "../../mod.ts";
import { VALID_PROGRAMS } from "../support/cases.ts";
import { assertGoldenCases, filesIn, projectFile, ROOT } from "../support/harness.ts";
import { randomProgram, randomSource } from "../support/programs.ts";

/** The tree without positions, or `undefined` if the text does not parse. */
function meaningOf(source) {
  const replacer = (key, part) => {
    if (key === "start" || key === "end") return undefined;
    return typeof part === "bigint" || Object.is(part, -0) ? `#${part}` : part;
  };
  try {
    return JSON.stringify(parse(source), replacer);
  } catch (error) {
    if (!(error instanceof RyanError)) throw error;
  }
}

/** Code and comments in order, but for the separators, which a comment may pass. */
function tokensOf(source) {
  return [...scan(source.replace(/\r\n?/g, "\n"))]
    .map(({ kind, text, within }) => {
      const isBlock = kind === "characters" ? within.text !== "`" : text.startsWith('"""');
      return kind === "comment"
        ? `${text.trimEnd()}\n`
        : isBlock
        ? text.replace(/[ \t]/g, "")
        : text;
    })
    .filter((text) => text !== "," && text !== ";").join("");
}

function assertFaithful(source) {
  const formatted = format(source);
  const story = `${source}\n---- became\n${formatted}`;
  assert.equal(meaningOf(formatted), meaningOf(source), story);
  assert.equal(tokensOf(formatted), tokensOf(source), story);
  assert.equal(format(formatted), formatted, `${story}\n---- and then\n${format(formatted)}`);
}

/** Puts comments and line breaks between tokens: between all, or one in `rarity`. */
function sprinkle(source, { below, pick }, rarity) {
  const cuts = [...scan(source)].filter(({ within, start, text }) => {
    const joined = source[start - 1] + text[0];
    return !within?.text.startsWith("`") && !/[-+.]\d|\d[.e]|\.e|e[-+]/.test(joined) &&
      below(rarity) === 0;
  });
  return cuts.reduceRight((text, { start }, n) => {
    const gap = pick([
      ` // ${n}\n`,
      `\n// ${n} "\n`,
      ` //${n} \n\n\n  // ${n} [\n\n`,
      "\n",
      "\n\n",
    ]);
    return text.slice(0, start) + gap + text.slice(start);
  }, source) + pick(["", " // end", "\n\n// end\n"]);
}

Deno.test("golden/format.txt", () => assertGoldenCases("format.txt", format));

Deno.test("formatting keeps the meaning, the tokens and the comments, and is idempotent", () => {
  const random = randomSource(5);
  const made = Array.from({ length: 1000 }, () => randomProgram(random));
  const sources = [...VALID_PROGRAMS, ...made]
    .flatMap((source) => [source, sprinkle(source, random, random.pick([1, 4, 20]))])
    .filter(meaningOf);
  assert(sources.length > 2500, `${sources.length} parsed`);
  sources.forEach(assertFaithful);
});

Deno.test("line ends become LF, and a byte-order mark goes", () => {
  assert.equal(format('\ufeff// a\r\n["b \r\nc",\r1]'), '// a\n[\n    "b \nc",\n    1,\n]\n');
  assert.equal(format(" \n"), "");
});

Deno.test("deep and long programs are formatted", () => {
  assertFaithful("[".repeat(500) + "]".repeat(500));
  assertFaithful("1" + " + 1".repeat(20_000));
});

Deno.test("the examples are formatted", () => {
  for (const path of filesIn(join(ROOT, "examples")).filter((path) => path.endsWith(".ryan"))) {
    const text = projectFile(`examples/${path}`);
    assert.equal(format(text), text, path);
  }
});

Deno.test("an item is laid out alike in a short list and a long one, wherever that stands", () => {
  const item = `// é\n{a: [1, 2]}, // b\n\n"""\n c \n\n """, "d\n e", f [${
    '"long", '.repeat(11)
  }],\n`;
  const places = [
    "@",
    "{a: [@]}",
    "1 + 2 + @",
    "if a then f @ else b",
    "[1 if @]",
    "let a = let b = @; b; a",
  ]
    .concat("let a: int | text where {a: @} = 1; a", "(let a = @; a)");
  for (const place of places) {
    const listOf = (count) => format(place.replace("@", `[\n${item.repeat(count)}]`));
    const [one, two] = [listOf(1), listOf(2)];
    const start = one.lastIndexOf("\n", one.indexOf("// é")) + 1;
    const lines = one.slice(start, start + two.length - one.length);
    assert.equal(listOf(100), one.slice(0, start) + lines.repeat(99) + one.slice(start), place);
  }
});

const formatWithin = (limits, text) =>
  formatSource(new Source("", text), new Meter({ ...DEFAULT_LIMITS, ...limits }));

Deno.test("the output limit counts the formatter's bytes exactly", () => {
  const text = `[${`[${'"é",'.repeat(600)}],`.repeat(3)}]`;
  const output = new TextEncoder().encode(format(text)).length;
  assert.equal(formatWithin({ output }, text), format(text));
  assert.throws(() => formatWithin({ output: output - 1 }, text), { message: /output limit/ });
});

Deno.test("the formatter pays for what the parser does not", () => {
  const nested = (inside) => "[".repeat(200) + inside + "]".repeat(200);
  const makers = [
    (count) => "//\n".repeat(100 * count),
    (count) => `"${"\n".repeat(100 * count)}"`,
    (count) => nested(`${"1,".repeat(count)}1`),
    (count) => nested(`"""\n${"a\n".repeat(count)}"""`),
  ];
  for (const make of makers) {
    assert(formatWithin({ memory: 1 << 20 }, make(2)));
    assert.throws(() => formatWithin({ memory: 1 << 20 }, make(1000)), { message: /memory limit/ });
  }
  const spaced = (count) => `if a then [${" ".repeat(count)}1] else 2`;
  assert(formatWithin({ steps: 5000 }, spaced(1)));
  assert.throws(() => formatWithin({ steps: 5000 }, spaced(100_000)), { message: /steps limit/ });
});
