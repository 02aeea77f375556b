// The language cases and the runaways, in a fresh process of each runtime. MORE_CASES may name a
// JSON file of further cases.
import assert from "node:assert/strict";
import { CASE_GROUPS } from "../support/cases.ts";
import { folderWith, isInstalled, ROOT, run } from "../support/harness.ts";
import { RUNAWAYS } from "../support/runaways.ts";

const more = Deno.env.get("MORE_CASES");
const cases = [
  ...Object.values(CASE_GROUPS).flat(),
  ...more ? JSON.parse(Deno.readTextFileSync(more)) : [],
];

for (const [program, ...args] of [["node"], [Deno.execPath(), "run", "-A"]]) {
  const title = `${program.split("/").at(-1)} gives every result, and survives every runaway`;
  Deno.test(title, { ignore: !isInstalled(program) }, async () => {
    using folder = folderWith();
    const script = folder.path("run.mjs");
    const bundling = ["bundle", "-q", "-o", script, "tests/support/sandbox_run.ts"];
    assert.equal((await run(Deno.execPath(), bundling, { cwd: ROOT })).stderr, "");
    const stdin = JSON.stringify({ cases, runaways: RUNAWAYS });
    const { code, stdout, stderr } = await run(program, [...args, script], { stdin });
    assert.equal(code, 0, stderr);
    assert.deepEqual(JSON.parse(stdout), {
      overflows: ["!limit", "!limit", "!limit"],
      keepsRoomOnTheStack: true,
      notStopped: [],
      wrongCases: [],
    });
  });
}
