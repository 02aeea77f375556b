import assert from "node:assert/strict";
import { folderWith, isInstalled, run, ryan, shellLine } from "../support/harness.ts";

const NO_PATCH = { ignore: !isInstalled("patch") };

/** Applies what a check prints, and expects the check to pass after that. */
async function assertPatches(files, args) {
  using folder = folderWith(files);
  const check = shellLine([...args, "--check", "--diff"], ["--allow-read"]);
  const script = `${check} > .patch; test $? = 1 && patch -s -p0 --binary < .patch && ${check}`;
  const { code, stdout, stderr } = await run("sh", ["-c", script], { cwd: folder.root });
  assert.deepEqual([code, stdout], [0, ""], stderr + folder.read(".patch"));
}

Deno.test("--check --diff prints a unified diff, and writes nothing", async () => {
  using folder = folderWith({ "a.yaml": "a: 1\nb: 1\n" });
  const args = ["-c", "{a: 1, b: 2}", "-o", "./a.yaml", "--diff"];
  const options = { cwd: folder.root, allow: ["--allow-read"] };
  assert.deepEqual(await ryan([...args, "--check"], options), {
    code: 1,
    stdout: "--- a.yaml\t(found)\n+++ a.yaml\t(expected)\n@@ -1,2 +1,2 @@\n a: 1\n-b: 1\n+b: 2\n",
    stderr: "stale: ./a.yaml\n",
  });
  assert.equal((await ryan(args, options)).code, 2);
  assert.equal(folder.read("a.yaml"), "a: 1\nb: 1\n");
});

Deno.test("patch brings any stale files up to date", NO_PATCH, async () => {
  const files = {
    "out/no end": "a\nb",
    "out/crlf": "a\r\nb\r\n",
    "out/latin": Uint8Array.of(0xe9, 10, 97, 10),
    "out/emptied": "a\n",
    'out/é "q"': "--- a\n",
    "out/long.json": "x\n".repeat(5000) + "x",
  };
  const source = `{
    "no end": "a\\nc", crlf: "a\\nb\\n", latin: "é\\na\\n", emptied: "", "é \\"q\\"": "+++ b\\n",
    "long.json": range [0, 5000], "new/empty": "", "new/blank": "", "new/a.json": 1,
  }`;
  await assertPatches(files, ["--multi", "out", "-c", source]);
});

Deno.test("patch finds a name wherever its spaces are", NO_PATCH, async () => {
  const names = [" a", "a ", "a  b", " d/ e /f ", 'é "q\\', " "];
  const each = (value) => Object.fromEntries(names.map((name) => [name, value]));
  await Promise.all(
    [[{}, ""], [{}, "new\n"], [each("old\n"), "new\n"], [each("old\n"), ""]].map(([files, text]) =>
      assertPatches(files, ["--multi", ".", "-c", JSON.stringify(each(text))])
    ),
  );
  await assertPatches({ " a.ryan": "[1,2]", "b\t\x01.ryan": "[1,2]" }, ["fmt", "."]);
});

Deno.test("fmt --check --diff does the same", NO_PATCH, async () => {
  await assertPatches({ "a.ryan": "[1,2]", "b/c d.ryan": "\ufeff{a:1}\r\n" }, ["fmt", "."]);
  const { stdout } = await ryan(["fmt", "--check", "--diff", "-"], { stdin: "[1,2]\n" });
  assert.match(stdout, /\n-\[1,2\]\n\+\[1, 2\]\n$/);
});
