// Floods each reader with one token, or a pair of them, under the limits of the recipe in
// docs/sandbox.md. Work that is neither linear nor metered shows as a slow case.
import { fromStr, memoryLoader, RyanError } from "../../mod.ts";

const RECIPE = { steps: 1_000_000, memory: 32 << 20, depth: 64, input: 1 << 20, output: 1 << 20 };

const words = (text) => text.trim().split(/\s+/);
const COMMON = [" ", "\t", "\n", "\r", ...words(`" \\ [ ] { } , : - . 0 1 a é`)];
const JSON_TOKENS = [...COMMON, ...words(`// /* */ \\u0041 e null "a":`)];

const TOKENS = {
  ryan: [
    ...COMMON,
    ...words("` ${ $ ( ) ; = == < + * / % ? # | |> -> .. ... // /// _ 0x ' ! &"),
    ...['"""\n', "```\n"],
    ...words("let type if then else for in not and or as import where int null")
      .map((word) => `${word} `),
  ],
  json: JSON_TOKENS,
  jsonc: JSON_TOKENS,
  yaml: [...COMMON, ...words("' # & * ! | > ? % --- ... <<"), "- ", ": ", "? ", "&a ", "*a "],
  toml: [...COMMON, ...words(`' # = """ ''' _ 0x 1979-05-27`)],
};

/** Each flood is read alone, and also after this start of a value and before a stray word. */
const OPENINGS = { ryan: "[", json: "[", jsonc: "[", yaml: "a: ", toml: "a = " };

/** Times the reading of `unit`, repeated up to `size` bytes. Only a `RyanError` may end it. */
function secondsToRead(format, [before, unit, after], size) {
  const count = Math.floor((size - 100) / new TextEncoder().encode(unit).length);
  const loader = memoryLoader({ flood: before + unit.repeat(count) + after });
  const source = format === "ryan" ? 'import "flood"' : `import "flood" as ${format}`;
  const start = performance.now();
  try {
    fromStr(source, { loader, limits: RECIPE });
  } catch (error) {
    if (!(error instanceof RyanError)) throw error;
  }
  return (performance.now() - start) / 1000;
}

/** Gives the name and the time of each case. One that is slow at 32 KiB counts as endless. */
export function* sweep(formats = Object.keys(TOKENS)) {
  for (const format of formats) {
    const tokens = TOKENS[format];
    const pairs = tokens.flatMap((a) => tokens.flatMap((b) => a === b ? [] : [a + b]));
    for (const unit of [...tokens, ...pairs]) {
      for (const parts of [["", unit, ""], [OPENINGS[format], unit, " x"]]) {
        const seconds = secondsToRead(format, parts, 1 << 15) > 0.5
          ? Infinity
          : secondsToRead(format, parts, 1 << 20);
        yield { name: `${format} ${JSON.stringify(parts)}`, seconds };
      }
    }
  }
}
