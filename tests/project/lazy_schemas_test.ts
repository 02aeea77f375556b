import assert from "node:assert/strict";
import { bundleCommand } from "../../scripts/quick_start/build.ts";
import { CLI, filesIn, folderWith, projectFile, ROOT, run } from "../support/harness.ts";

/** Reports that the table of formats is built, which happens as the code for schemas is loaded. */
const PROBE = `const { set } = Map.prototype;
Map.prototype.set = function (key, value) {
  if (key === "uri-reference") console.error("loaded");
  return set.call(this, key, value);
};`;

Deno.test("the command loads the code for schemas only for a program that imports one", async () => {
  using folder = folderWith({ "probe.js": PROBE, "s.json": "{}", "t.ryan": "type T = {};" });
  bundleCommand(folder.root, "deno");
  const cases = [
    [["-c", 'type T = {}; let a: T = import "s.json" as json; a'], ""],
    [["validate", "t.ryan", "s.json"], ""],
    [["-c", 'let T = import "s.json" as schema; let a: T = 1; a'], "loaded\n"],
  ];
  const commands = [[CLI, cases], [folder.path("ryan.js"), [cases[0], cases[2]]]];
  for (const [script, chosen] of commands) {
    for (const [args, expected] of chosen) {
      const line = ["run", "-q", "--allow-read", "--preload", "./probe.js", script, ...args];
      const { code, stderr } = await run(Deno.execPath(), line, { cwd: folder.root });
      assert.deepEqual([code, stderr], [0, expected], `${script} ${args}`);
    }
  }
});

Deno.test("outside the language server, only the tables of libraries import the code for schemas", () => {
  const importers = filesIn(`${ROOT}/lib`).filter((path) =>
    !path.startsWith("types/schemas/") &&
    /^(import|export) (?!type )[^;]*from "[^"]*\/schemas\//m.test(projectFile(`lib/${path}`))
  );
  assert.deepEqual(importers.filter((path) => !path.startsWith("lsp/")), [
    "cli/evaluating/deferred_libraries.ts",
    "eval/runtime/loaded_libraries.ts",
  ]);
});
