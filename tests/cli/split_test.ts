import assert from "node:assert/strict";
import { parseArgs } from "node:util";
import * as fc from "fast-check";
import { FLAGS } from "../../lib/cli/command_line/flags.ts";
import { splitArguments } from "../../lib/cli/command_line/split.ts";

const ARGUMENTS = fc.oneof(
  fc.constantFrom("--", "-", "", "--format", "--compact", "--allow-read", "--no-color", "--x"),
  fc.stringMatching(/^--(format|compact|allow-read|x)=[-=a\n]{0,3}$/),
  fc.stringMatching(/^-[cfeohx=1]{1,4}$/),
  fc.stringMatching(/^[a=][-=a]{0,2}$/),
);

Deno.test("a command line is split as node:util splits it", async () => {
  const specs = new Map(Object.entries(FLAGS));
  const options = Object.fromEntries([...specs].map(([name, { short, value, optional }]) => [
    name,
    { type: value && !optional ? "string" : "boolean", ...short && { short } },
  ]));
  await fc.assert(
    fc.property(fc.array(ARGUMENTS, { maxLength: 5 }), (args) => {
      const { tokens, positionals } = parseArgs({ args, options, strict: false, tokens: true });
      assert.deepEqual(splitArguments(args, specs), {
        operands: positionals,
        options: tokens.filter(({ kind }) => kind === "option")
          .map(({ index, name, rawName, value, inlineValue = false }) => (
            { index, name, rawName, value, inlineValue }
          )),
      });
    }),
    { seed: 16, numRuns: 2000 },
  );
});
