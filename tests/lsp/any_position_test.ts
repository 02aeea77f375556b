import assert from "node:assert/strict";
import * as fc from "fast-check";
import { startEditor } from "../support/editor.ts";
import { projectFile } from "../support/harness.ts";

const REQUESTS = ["completion", "hover", "definition", "signatureHelp", "references", "rename"];

const REFUSED = -32803;

Deno.test("no request fails, at any position of a program with a piece cut out", async () => {
  const programs = ["tour.ryan", "environments/platform/app.ryan", "environments/main.ryan"]
    .map((name) => projectFile(`examples/${name}`));
  await using editor = await startEditor({
    "cluster.json": projectFile("examples/environments/cluster.json"),
    "platform/app.ryan": programs[1],
  });
  const cases = fc.constantFrom(...programs).chain((text) => {
    const offset = fc.noBias(fc.nat(text.length));
    return fc.tuple(fc.constant(text), offset, fc.constantFrom(0, 0, 1, 3, 20), offset);
  });
  const numRuns = 60;
  for (const [whole, cut, length, cursor] of await fc.sample(cases, { seed: 1, numRuns })) {
    const text = whole.slice(0, cut) + whole.slice(cut + length);
    for (const request of REQUESTS) {
      const marked = `${text.slice(0, cursor)}‸${text.slice(cursor)}`;
      await editor.ask(request, marked, { newName: "z" }).catch(({ code, message }) => {
        assert.deepEqual([request, code], ["rename", REFUSED], `${message}\n${marked}`);
      });
    }
  }
});
