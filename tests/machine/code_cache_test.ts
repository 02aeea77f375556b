import assert from "node:assert/strict";
import { pathToFileURL } from "node:url";
import { folderWith, ROOT, run } from "../support/harness.ts";

Deno.test("a plain run leaves its compiled code for the next", async () => {
  const script = `import { main } from "${pathToFileURL(ROOT)}lib/cli/main.ts"; await main();`;
  using folder = folderWith({ "fresh.js": script, "a.ryan": "1" });
  const args = ["run", "-R", "-L", "debug", "--config", `${ROOT}deno.json`, "fresh.js", "a.ryan"];
  const isCached = async () =>
    /code cache hit.*fresh\.js/.test(
      (await run(Deno.execPath(), args, { cwd: folder.root })).stderr,
    );
  assert.equal(await isCached(), false);
  // Deno stores it in the background, so a run may be too quick, most of all on a busy machine.
  let isHit = false;
  for (let runs = 0; runs < 10 && !isHit; runs++) isHit = await isCached();
  assert(isHit);
});
