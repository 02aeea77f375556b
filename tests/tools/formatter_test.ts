import assert from "node:assert/strict";
import { join } from "node:path";
import { scan } from "../../lib/syntax/tokens.ts";
import { format, parse } from "../../lib/tools/syntax.ts";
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
