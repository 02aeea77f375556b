// Runs the manual's examples. `deno test --doc` runs those in TypeScript.
import assert from "node:assert/strict";
import { dirname, join } from "node:path";
import { RULES } from "../../lib/tools/checker.ts";
import { render } from "../../mod.ts";
import {
  errorOf,
  filesIn,
  folderWith,
  outcome,
  projectFile,
  ROOT,
  run,
  shellLine,
} from "../support/harness.ts";

const PAGES = ["README.md", ...filesIn(join(ROOT, "docs")).map((name) => `docs/${name}`)];

function blocksOf(page) {
  return [...projectFile(page).matchAll(/^(```+)(\w*)\n(.*?)^\1/gms)]
    .map(([, , language, text]) => ({ language, text }));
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
    for (const [at, { language, text }] of blocks.entries()) {
      if (language !== "ryan") continue;
      const { language: format, text: output } = blocks[at + 1] ?? {};
      if (/^(json|yaml)$/.test(format)) assert.equal(render(text, { format }), output);
      else text.trimEnd().split("\n").forEach(assertLine);
    }

    using folder = folderWith();
    const script = [
      `cp -R "${ROOT}/examples" .`,
      `ryan() { ${shellLine([], ["--allow-read", "--allow-write", "--allow-env"])} "$@"; }`,
      ...blocks.filter(({ language }) => language === "sh").map(({ text }) => text),
    ];
    const { code, stderr } = await run("sh", ["-ec", script.join("\n")], { cwd: folder.root });
    assert.deepEqual([code, stderr], [0, ""]);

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
