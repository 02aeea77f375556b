import assert from "node:assert/strict";
import { pathToFileURL } from "node:url";
import { Source } from "../../lib/diagnostics/source.ts";
import { Builder } from "../../lib/syntax/builder.ts";
import * as tuned from "../../lib/syntax/parser.generated.js";
import { Meter } from "../../lib/values/meter.ts";
import { parserSource } from "../../scripts/generated_files.ts";
import { folderWith, ROOT } from "../support/harness.ts";
import { mutate, randomProgram, randomSource } from "../support/programs.ts";

Deno.test("the tuned parser reads what Peggy's plain one does", async () => {
  const code = parserSource([]).replaceAll('from "./', `from "${pathToFileURL(ROOT)}lib/syntax/`);
  using folder = folderWith({ "plain.js": code });
  const plain = await import(pathToFileURL(folder.path("plain.js")));
  const [readPlainly, readTuned] = [plain, tuned].map(({ parse }) => {
    let parser;
    parse("", { onReady: (ready) => parser = ready });
    return (text) => {
      try {
        return parser("Program", text, new Builder(new Source("", text), new Meter()), false);
      } catch (thrown) {
        if (thrown instanceof Error) throw thrown;
        return thrown.message ?? "no parse";
      }
    };
  });
  const random = randomSource(7);
  for (let n = 0; n < 3000; n++) {
    const text = n % 3 ? mutate(random, randomProgram(random)) : randomProgram(random);
    assert.deepEqual(readTuned(text), readPlainly(text), text);
  }
});
