// The permission flags as arguments of `ryan`.
import assert from "node:assert/strict";
import { folderWith, ON_NODE, ryan } from "../support/harness.ts";

const PROJECT = {
  "main.ryan": `[import "app/a.ryan" or 0, import "secret.ryan" or 0, import "app/out.ryan" or 0,
    import "env:APP_A" or 0, import "env:OTHER" or 0]`,
  "app/a.ryan": "1",
  "app/out.ryan": { link: "../secret.ryan" },
  "secret.ryan": "2",
  "messy.ryan": "[1,2]",
};
const EVERYTHING = "--allow-read --allow-write --allow-env";
const ONLY_DENO = { ignore: ON_NODE };

/** `granted` is what Deno is given. Node has no such thing. */
function ryanIn(folder, granted, line) {
  const allow = ON_NODE ? [] : granted.split(" ").filter(Boolean);
  return ryan(line.split(" "), { cwd: folder.root, env: { APP_A: "3", OTHER: "4" }, allow });
}

async function assertImports(cases) {
  using folder = folderWith(PROJECT);
  await Promise.all(cases.map(async ([granted, flags, values]) => {
    const { stdout, stderr } = await ryanIn(folder, granted, `${flags} main.ryan`);
    assert.deepEqual(JSON.parse(stdout || "null"), values, `${granted}; ${flags}; ${stderr}`);
  }));
}

Deno.test("the same flags give the same imports on both runtimes", () =>
  assertImports([
    [EVERYTHING, "--allow-read --allow-env", [1, 2, 2, 3, 4]],
    [EVERYTHING, "--allow-read=app --allow-env=APP_*", [1, 0, 0, 3, 0]],
    ["-A", "--allow-read=secret.ryan --allow-env=OTHER", [0, 2, 0, 0, 4]],
  ]));

Deno.test(
  "on Deno, each flag narrows its own right, and widens none",
  ONLY_DENO,
  () =>
    assertImports([
      [EVERYTHING, "--allow-env=OTHER", [1, 2, 2, 0, 4]],
      [EVERYTHING, "--allow-read=app", [1, 0, 0, 3, 4]],
      ["--allow-read=main.ryan,app --allow-env=OTHER", EVERYTHING, [1, 0, 0, 0, 4]],
      ["--allow-read --deny-read=app", "--allow-read=. --allow-env=APP_A", [0, 2, 0, 0, 0]],
    ]),
);

Deno.test("on Deno, --allow-write narrows what is written", ONLY_DENO, async () => {
  using folder = folderWith(PROJECT);
  const before = folder.list();
  const narrowed = (line) => ryanIn(folder, EVERYTHING, `--allow-write=out ${line}`);
  const refused = [
    "-c 1 -o a.json",
    "-c 1 -o out/../a.json",
    "-c 1 -o out/a.json --depfile a.d",
    '-c {"a.json":1} --multi app',
    "fmt messy.ryan",
    "convert --from json app/a.ryan -o b.ryan",
  ];
  for (const { code, stderr } of await Promise.all(refused.map(narrowed))) {
    assert.deepEqual([code, /needs --allow-write=\S+\n/.test(stderr)], [1, true], stderr);
  }
  assert.deepEqual([folder.list(), folder.read("messy.ryan")], [before, "[1,2]"]);
  await narrowed('-c {"a/b.json":1} --multi out');
  assert.equal(folder.read("out/a/b.json"), "1\n");
});

Deno.test(
  "on Deno, a flag that asks for too much is told where it belongs",
  ONLY_DENO,
  async () => {
    using folder = folderWith(PROJECT);
    const lines = [
      "--allow-read main.ryan",
      '--allow-env=OTHER -c import\t"env:OTHER"',
      "--allow-write -c 1 -o a.json",
    ];
    for (const line of lines) {
      const { code, stderr } = await ryanIn(folder, "", line);
      assert.match(stderr, /needs --allow-\w+=\S+ after "deno task install" or before cli\.ts/);
      assert.equal(code, 1);
    }
  },
);
