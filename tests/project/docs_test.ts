// Runs the manual's examples, and tests/cli/node.ts runs them again on Node. The examples in
// TypeScript are run by `deno test --doc`. With `-- --update`, the output that the pages show in
// `console` blocks, and the README's error, are rewritten from what the product prints.
import assert from "node:assert/strict";
import { dirname, join } from "node:path";
import { RULES } from "../../lib/tools/checker/checker.ts";
import { memoryLoader, render } from "../../mod.ts";
import {
  errorOf,
  filesIn,
  folderWith,
  outcome,
  projectFile,
  ROOT,
  run,
} from "../support/harness.ts";
import { assertShown, blocksOf, runShell, transcriptOf } from "./pages.ts";

const TUTORIAL = "docs/tutorial.md";
const PAGES = ["README.md", ...filesIn(join(ROOT, "docs")).map((name) => `docs/${name}`)]
  .filter((name) => name.endsWith(".md"));

const unindented = (text) => text.replace(/^ +/gm, "");

/** A guide's code is quoted from the folder of examples that it names. */
function assertQuoted(text, page) {
  const [folder] = /examples\/\w+/.exec(projectFile(page));
  const files = filesIn(join(ROOT, folder)).map((name) => projectFile(`${folder}/${name}`));
  assert(files.some((file) => unindented(file).includes(unindented(text))), text);
}

/** `sh` must succeed in silence. `console` has commands after `$`, and all that they print. */
async function assertCommands(block, cwd) {
  if (block.language === "console") return assertShown(block, await transcriptOf(block, cwd));
  const { code, stderr } = await runShell(`set -e\n${block.text}`, cwd);
  assert.deepEqual([code, stderr], [0, ""]);
}

/** `PROGRAM // RESULT`, or `PROGRAM // error: PART OF THE MESSAGE`. */
function assertLine(line) {
  const [, program, result] = /^(.*) \/\/ (.*)$/.exec(line);
  if (!result.startsWith("error: ")) return assert.equal(render(program), render(result), line);
  assert(errorOf(() => render(program)).message.includes(result.slice("error: ".length)), line);
}

for (const page of PAGES.filter((page) => page !== TUTORIAL)) {
  Deno.test(`${page}: the examples run`, async () => {
    const blocks = blocksOf(page);
    using folder = folderWith(page === "README.md" ? { "main.ryan": blocks[0].text } : {});
    await run("cp", ["-R", join(ROOT, "examples"), folder.root]);
    for (const [at, { language, text }] of blocks.entries()) {
      if (language === "sh" || language === "console") {
        await assertCommands(blocks[at], folder.root);
      } else if (page.includes("guides/")) {
        // A `bash` block needs a cluster or the network.
        if (language !== "bash") assertQuoted(text, page);
      } else if (language === "ryan") {
        const { language: format, text: output } = blocks[at + 1] ?? {};
        if (/^(json|yaml)$/.test(format)) assert.equal(render(text, { format }), output);
        // The README's program is run by the commands that follow it.
        else if (page !== "README.md") text.trimEnd().split("\n").forEach(assertLine);
      }
    }
  });
}

// Each block of commands runs in a folder of its own, with the files that the reader has saved by
// then, so that all the blocks can run at once.
Deno.test("the tutorial's commands print what it shows", async () => {
  const files = {};
  const runs = [];
  for (const block of blocksOf(TUTORIAL)) {
    if (block.file) files[block.file] = block.text;
    else runs.push(runIn({ ...files }, block));
  }
  assert(runs.length > 0);
  for (const [block, transcript] of await Promise.all(runs)) assertShown(block, transcript);

  async function runIn(files, block) {
    assert.equal(block.language, "console", `neither a file nor commands:\n${block.text}`);
    using folder = folderWith(files);
    return [block, await transcriptOf(block, folder.root)];
  }
});

for (const page of PAGES) {
  Deno.test(`${page}: the links lead somewhere`, () => {
    for (const [, path, anchor] of projectFile(page).matchAll(/\]\((?!https:)([^#)]*)#?(.*?)\)/g)) {
      const target = path ? join(dirname(page), path) : page;
      Deno.statSync(join(ROOT, target));
      if (!anchor) continue;
      const anchors = projectFile(target).match(/^#+ .*/gm)
        .map((line) => line.replace(/^#+ |[^\w -]/g, "").replaceAll(" ", "-").toLowerCase());
      assert(anchors.includes(anchor), `${target}#${anchor}`);
    }
  });
}

Deno.test("the corrections to upstream are as the table says", () => {
  const rows = [
    ...projectFile("docs/upstream.md").split("## Corrections")[1]
      .matchAll(/^\| `(.*?)` +\|.*\| (?:`(.*)`|an error) +\|$/gm),
  ];
  assert(rows.length > 15);
  for (const [, programs, result] of rows) {
    for (const program of programs.split("`, `")) {
      if (result) assert.equal(outcome(program), result, program);
      else assert.match(outcome(program), /^!/, program);
    }
  }
});

Deno.test("every check is in the manual", () => {
  for (const { name, severity } of RULES) {
    assert.match(projectFile("docs/tools.md"), new RegExp(`\\| \`${name}\` +\\| ${severity}`));
  }
});

Deno.test("the README's error is the real one", () => {
  const [program, , , , report] = blocksOf("README.md");
  const misspelt = program.text.replace('"debug"}', '"debgu"}');
  assertShown(report, `${errorOf(() => render(misspelt, { filename: "main.ryan" }))}\n`);
});

Deno.test("the Ryan beside Jsonnet and Helm runs", () => {
  const builtins = { host: "h", on: true, n: 1, d: { a: { b: 1 } }, xs: [{ name: "web" }] };
  const loader = memoryLoader({
    "env:TAG": "1",
    "a.yaml": "a: 1",
    "apps/a.ryan": "1",
    "npm:@acme/platform/app.ryan": "1",
  });
  const cells = [
    ...projectFile("docs/guides/from-jsonnet-or-helm.md")
      .matchAll(/^(?:\|(?:[^|\\\n]|\\.)*){3}\| (`+) ?(.*?) ?\1/gm),
  ];
  assert(cells.length > 12);
  for (const [, , program] of cells) {
    assert.doesNotMatch(
      outcome(program.replaceAll("\\|", "|"), { builtins, loader }),
      /^!/,
      program,
    );
  }
});
