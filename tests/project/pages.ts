// Reads the code blocks of the manual's pages, and runs the commands that they show.
import assert from "node:assert/strict";
import { join } from "node:path";
import { installedLine, projectFile, ROOT, run } from "../support/harness.ts";

const CODE_BLOCK = /^(```+)(\w*)([^\n]*)\n(.*?)^\1/dgms;

/** The code blocks of a page. `file` is set if the opening line has `file=NAME`. */
export function blocksOf(page) {
  return [...projectFile(page).matchAll(CODE_BLOCK)].map((match, index) => {
    const [, , language, attributes, text] = match;
    const file = /file=(\S+)/.exec(attributes)?.[1];
    return { page, index, language, file, text, range: match.indices[4] };
  });
}

/** Compares a block with what it should show, or rewrites it under `deno task test -- --update`. */
export function assertShown({ page, index, text }, actual) {
  if (actual === text || !Deno.args.includes("--update")) return assert.equal(actual, text);
  // The block is found again, because rewriting an earlier one may have moved it.
  const [start, end] = blocksOf(page)[index].range;
  const source = projectFile(page);
  Deno.writeTextFileSync(join(ROOT, page), source.slice(0, start) + actual + source.slice(end));
}

/** Runs shell code in which `ryan` is the command as it is installed by default. */
export function runShell(script, cwd) {
  return run("sh", ["-c", `ryan() { ${installedLine()} "$@"; }\n${script}`], { cwd });
}

/** Runs the `$` lines of a `console` block, and gives each of them followed by what it printed. */
export async function transcriptOf({ text }, cwd) {
  const steps = text.match(/^\$ .*/gm)
    .map((line) => `printf '%s\\n' '${line.replaceAll("'", "'\\''")}'\n${line.slice(2)}`);
  return (await runShell(["exec 2>&1", ...steps].join("\n"), cwd)).stdout;
}
