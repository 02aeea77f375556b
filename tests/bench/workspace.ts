// Times the language server's diagnostics after an edit, in workspaces of many programs.
import assert from "node:assert/strict";
import { startEditor } from "../support/editor.ts";

/** Each app has a program of its own. It gives the times of opening an app and of each edit. */
export async function timeEdits(apps, rounds) {
  const files = { "lib.ryan": "let app s: {name: text, port: int} = s; {app}" };
  for (let at = 0; at < apps; at++) {
    files[`apps/${at}/values.ryan`] = `{name: "app${at}", port: 80}`;
    files[`apps/${at}/main.ryan`] = '(import "../../lib.ryan").app import "values.ryan"';
  }
  await using editor = await startEditor(files, ["--allow-read"], ["."]);
  const times = [];
  for (let round = 0; round <= rounds; round++) {
    const start = performance.now();
    editor.type(`{name: "a", prot: ${round}}`, "apps/0/values.ryan");
    const [{ message }] = await editor.diagnostics("apps/0/values.ryan");
    times.push(performance.now() - start);
    assert.match(message, /prot/);
  }
  return times;
}
