import assert from "node:assert/strict";
import { join } from "node:path";
import { ROOT, run } from "../support/harness.ts";

Deno.test("an uncaught error shows its file, its line and its help", async () => {
  const stdin = `import { fromStr } from ${JSON.stringify(import.meta.resolve("../../mod.ts"))};
    fromStr("{port: 80}.prot", { filename: "app.ryan" });`;
  const args = ["run", "--quiet", "--config", join(ROOT, "deno.json"), "-"];
  const { stderr } = await run(Deno.execPath(), args, { stdin });
  assert.match(stderr, /RyanError: no key .*--> app.ryan:1:12.*did you mean "port".*\n +at /s);
});
