import assert from "node:assert/strict";
import { folderWith, ROOT, run } from "../support/harness.ts";

Deno.test("the installer refuses a stray operand, and installs nothing", async () => {
  using folder = folderWith();
  const mistakes = {
    "--allow-read app": /"app"; .* as in --allow-read=app\n/,
    "--name narrow -W out": /"out"; .* as in -W=out\n/,
    "--deny-env HOME --force": /as in --deny-env=HOME\n/,
    "--allow-read=a, b": /"b"; only flags/,
    "-R=/etc app": /"app"; only flags/,
    "-- --allow-read=app": /"--"; only flags/,
    "app": /"app"; only flags/,
  };
  for (const [line, message] of Object.entries(mistakes)) {
    const args = ["run", "-A", "scripts/install.ts", "--root", folder.root, ...line.split(" ")];
    const { code, stderr } = await run(Deno.execPath(), args, { cwd: ROOT });
    assert.match(stderr, message);
    assert.deepEqual([code, [...Deno.readDirSync(folder.root)]], [2, []]);
  }
});
