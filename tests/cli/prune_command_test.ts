// `--prune` through the real command. prune_test.ts has the cases that need no process.
import assert from "node:assert/strict";
import {
  folderWith,
  follow,
  isInstalled,
  run,
  ryan,
  ryanCommand,
  spawn,
} from "../support/harness.ts";

const allow = ["--allow-read", "--allow-write"];

Deno.test("--prune needs --multi", async () => {
  const { code, stderr } = await ryan(["--prune", "-c", "{}"]);
  assert.equal(code, 2);
  assert.match(stderr, /--prune needs --multi/);
});

Deno.test("patch removes what --prune would", { ignore: !isInstalled("patch") }, async () => {
  using folder = folderWith();
  const multi = (...args) => ryan(["--multi", "out", ...args], { allow, cwd: folder.root });
  await multi("--prune", "-c", '{"d/a b": "x", "no bytes": "", kept: "1\\n", z: "z\\n"}');
  const next = '{kept: "", new: ""}';
  const { stdout } = await multi("--check", "--diff", "-c", next);
  const patched = await run("patch", ["-p0", "--force"], { cwd: folder.root, stdin: stdout });
  assert.equal(patched.code, 0, patched.stdout);
  assert.deepEqual(folder.list("out"), [".ryan-files", "kept", "new"]);
  assert.deepEqual(await multi("--check", "-c", next), { code: 0, stdout: "", stderr: "" });
});

Deno.test("--watch prunes after each change, but not after an error", async () => {
  using folder = folderWith({ "main.ryan": '{"a/b": "x"}' });
  const args = ["main.ryan", "--multi", "out", "--prune", "--watch", "--depfile", "d"];
  const child = spawn(...ryanCommand(args, allow), { cwd: folder.root });
  const errors = follow(child.stderr);
  try {
    await errors.until("watching for changes");
    for (const [source, file] of [["{", "a/b"], ['{a: "x"}', "a"]]) {
      folder.write("main.ryan", source);
      await errors.until("watching for changes");
      assert.deepEqual(folder.list("out"), [".ryan-files", file]);
    }
    assert.equal(folder.read("d"), "out/a: main.ryan\nmain.ryan:\n");
  } finally {
    child.kill();
    await Promise.all([child.status, errors.close(), child.stdout.cancel(), child.stdin.close()]);
  }
});

const manyFiles = (name) => `{\`${name}\${n}.json\`: n for n in range [0, 600]}`;
const pruning = (name) => ["--multi", "out", "--prune", "-c", manyFiles(name)];

Deno.test("runs that prune one folder at once take turns, and forget no file", async () => {
  using folder = folderWith();
  const runs = ["a", "b", "c", "d"].map((name) => ryan(pruning(name), { allow, cwd: folder.root }));
  assert.deepEqual((await Promise.all(runs)).map(({ code }) => code), [0, 0, 0, 0]);
  const listed = folder.read("out/.ryan-files").match(/(?<=^\w{64} {2}).*/gm);
  assert.deepEqual([listed.length, folder.list("out")], [600, [".ryan-files", ...listed]]);
});

for (const signal of ["SIGKILL", "SIGTERM"]) {
  Deno.test(`a run that has got ${signal} does not hold up the next`, async () => {
    using folder = folderWith({ "out/mine": "" });
    const isClaimed = () => folder.list("out").some((name) => /\.(lock|claim)$/.test(name));
    const child = spawn(...ryanCommand(pruning("a"), allow), { cwd: folder.root });
    for (let tries = 0; !isClaimed(); tries++) {
      assert(tries < 20_000);
      await new Promise((done) => setTimeout(done, 1));
    }
    child.kill(signal);
    await child.stdin.close();
    assert.equal((await child.output()).signal, signal);
    assert.equal(isClaimed(), signal === "SIGKILL");
    const next = await ryan(pruning("b"), { allow, cwd: folder.root });
    assert.deepEqual([next.code, next.stderr, isClaimed()], [0, "", false]);
  });
}
