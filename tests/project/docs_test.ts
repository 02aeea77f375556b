// Runs the manual's examples; tests/cli/node.ts does so again on Node. `deno test --doc` runs those in TypeScript.
import assert from "node:assert/strict";
import { dirname, join } from "node:path";
import { RULES } from "../../lib/tools/checker/checker.ts";
import { memoryLoader, render } from "../../mod.ts";
import {
  errorOf,
  filesIn,
  folderWith,
  installedLine,
  outcome,
  projectFile,
  ROOT,
  run,
} from "../support/harness.ts";

const PAGES = ["README.md", ...filesIn(join(ROOT, "docs")).map((name) => `docs/${name}`)]
  .filter((name) => name.endsWith(".md"));

function blocksOf(page) {
  return [...projectFile(page).matchAll(/^(```+)(\w*)[^\n]*\n(.*?)^\1/gms)]
    .map(([, , language, text]) => ({ language, text }));
}

const unindented = (text) => text.replace(/^ +/gm, "");

/** A guide's code is quoted from the folder of examples that it names. */
function assertQuoted(text, page) {
  const [folder] = /examples\/\w+/.exec(projectFile(page));
  const files = filesIn(join(ROOT, folder)).map((name) => projectFile(`${folder}/${name}`));
  assert(files.some((file) => unindented(file).includes(unindented(text))), text);
}

/** `sh` must succeed in silence. `console` has commands after `$`, and all that they print. */
async function assertCommands({ language, text }, cwd) {
  const shell = (flags, lines) =>
    run("sh", [flags, `ryan() { ${installedLine()} "$@"; }\n${lines}`], { cwd });
  if (language === "sh") {
    const { code, stderr } = await shell("-ec", text);
    return assert.deepEqual([code, stderr], [0, ""]);
  }
  const lines = text.match(/(?<=^\$ ).*/gm);
  const { stdout } = await shell("-c", ["exec 2>&1", ...lines].join("\n"));
  assert.equal(stdout, text.replace(/^\$ .*\n/gm, ""));
}

/** `PROGRAM // RESULT`, or `PROGRAM // error: PART OF THE MESSAGE`. */
function assertLine(line) {
  const [, program, result] = /^(.*) \/\/ (.*)$/.exec(line);
  if (!result.startsWith("error: ")) return assert.equal(render(program), render(result), line);
  assert(errorOf(() => render(program)).message.includes(result.slice("error: ".length)), line);
}

for (const page of PAGES) {
  Deno.test(`${page}: the examples run, and the links lead somewhere`, async () => {
    const blocks = blocksOf(page);
    using folder = folderWith();
    await run("cp", ["-R", join(ROOT, "examples"), folder.root]);
    for (const [at, { language, text }] of blocks.entries()) {
      if (language === "sh" || language === "console") {
        await assertCommands(blocks[at], folder.root);
      } else if (page.includes("guides/")) assertQuoted(text, page);
      else if (language === "ryan") {
        const { language: format, text: output } = blocks[at + 1] ?? {};
        if (/^(json|yaml)$/.test(format)) assert.equal(render(text, { format }), output);
        else text.trimEnd().split("\n").forEach(assertLine);
      }
    }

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
    assert.match(projectFile("docs/cli.md"), new RegExp(`\\| \`${name}\` +\\| ${severity}`));
  }
});

Deno.test("the README's error is the real one", () => {
  const [program, , report] = blocksOf("README.md");
  const misspelt = program.text.replace('"debug"}', '"debgu"}');
  assert.equal(`${errorOf(() => render(misspelt, { filename: "main.ryan" }))}\n`, report.text);
});

Deno.test("the Ryan beside Jsonnet and Helm runs", () => {
  const builtins = { host: "h", on: true, n: 1, d: { a: { b: 1 } }, xs: [{ name: "web" }] };
  const loader = memoryLoader({ "env:TAG": "1", "a.yaml": "a: 1" });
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
