import assert from "node:assert/strict";
import { fromStr, memoryLoader } from "../../mod.ts";
import { errorOf, folderWith, ryan } from "../support/harness.ts";

const allow = ["--allow-read", "--allow-write"];

Deno.test("--pedantic makes an error of any notice or warning, and nothing is written", async () => {
  using folder = folderWith({ "dates.toml": "a = 1979-05-27" });
  const commands = [
    ["-c", "0644"],
    ["-c", "1", "-e", "UNUSED=1"],
    ["-f", "toml", "-c", 'import "dates.toml" as toml'],
    ["-o", "a.json", "-c", '"a\\nb"'],
    ["--multi", "out", "-c", '{"a.json": 1, "A.json": 2}'],
  ];
  await Promise.all(commands.map(async (args) => {
    const { code, stdout, stderr } = await ryan(["--pedantic", ...args], {
      allow,
      cwd: folder.root,
    });
    assert.deepEqual([code, stdout], [1, ""], args.join(" "));
    assert.match(stderr, /^error: /);
  }));
  assert.deepEqual(folder.list(), ["dates.toml"]);
  assert.deepEqual(await ryan(["--pedantic", "-c", "1"]), { code: 0, stdout: "1\n", stderr: "" });
});

Deno.test("validate and test take --pedantic", async () => {
  using folder = folderWith({
    "t.ryan": "type T = any;",
    "d.json": '{"a": 1, "a": 2}',
    "a_test.ryan": "{a: \\_ -> 010 == 10}",
  });
  for (const args of [["validate", "t.ryan", "d.json"], ["test"]]) {
    const runs = [[], ["--pedantic"]].map((flags) =>
      ryan([...args, ...flags], { allow, cwd: folder.root })
    );
    assert.deepEqual((await Promise.all(runs)).map(({ code }) => code), [0, 1]);
  }
});

Deno.test("a strict run does not claim to use the default", async () => {
  const source = 'import "broken.ryan" or 1';
  using folder = folderWith({ "broken.ryan": "{" });
  const { stderr } = await ryan(["--strict", "-c", source], { allow, cwd: folder.root });
  assert.match(stderr, /^error: this `{` is never closed.*in a strict run/s);
  const loader = memoryLoader({ "broken.ryan": "{" });
  assert.match(errorOf(() => fromStr(source, { loader, strict: true })).message, /^this `{`/);
});
