// `import all` and packages in the command.
import assert from "node:assert/strict";
import { folderWith, follow, ryan, ryanCommand, spawn } from "../support/harness.ts";

Deno.test("listing needs a grant, and tells nothing of what lies outside it", async () => {
  using folder = folderWith({
    "in/a.ryan": "1",
    "in/b.ryan": { link: "a.ryan" },
    "in/loop": { link: "." },
    "in/links/there": { link: "ROOT/out" },
    "in/links/absent": { link: "ROOT/none" },
    "out/secret.ryan": "2",
  });
  const globs = [
    "out/*",
    "in/../out/*",
    "in/links/there/*",
    "in/links/there/../*",
    "in/links/the*",
  ];
  const twins = globs.map((glob) => glob.replace("out", "none").replace(/the(re)?/, "absent"));
  [...globs, ...twins].forEach((glob, at) =>
    folder.write(`in/.${at}`, `import all "../${glob}" or 0`)
  );
  const attempts = [...globs, ...twins].map((_, at) => `import "in/.${at}" or null`);
  const { stdout, stderr } = await ryan(
    ["--compact", "-c", `[import all "in/**/*.ryan", ${attempts}]`],
    { cwd: folder.root, allow: ["--allow-read=in"] },
  );
  assert.deepEqual(JSON.parse(stdout), [{ "a.ryan": 1, "b.ryan": 1 }, ...attempts.map(() => null)]);
  assert.equal(stderr.match(/^warning: .*needs --allow-read=/gm).length, attempts.length);
  assert.doesNotMatch(stderr, /secret|no such/);
});

Deno.test("a depfile names the folders that were listed", async () => {
  using folder = folderWith({ "main.ryan": 'import all "**/a.ryan"', "my apps/a.ryan": "1" });
  const args = ["main.ryan", "-o", ".out/a.json", "--depfile", ".out/a.d"];
  assert.equal((await ryan(args, { cwd: folder.root, allow: ["-A"] })).stderr, "");
  assert.equal(
    folder.read(".out/a.d").split("\n")[0],
    ".out/a.json: main.ryan my\\ apps/a.ryan . my\\ apps",
  );
});

Deno.test("--watch notices a file that is added or removed, and a package that is installed", async () => {
  using folder = folderWith({ "main.ryan": '[import all "apps/*" or 0, import "npm:p/x" or 0]' });
  const command = ryanCommand(["--watch", "--compact", "main.ryan"], ["--allow-read"]);
  const child = spawn(...command, { cwd: folder.root });
  const output = follow(child.stdout);
  try {
    await output.until("[0,0]");
    folder.write("apps/a", "1");
    await output.until('[{"a":1},0]');
    folder.write("apps/b", "2");
    await output.until('[{"a":1,"b":2},0]');
    Deno.removeSync(folder.path("apps/a"));
    await output.until('[{"b":2},0]');
    folder.write("node_modules/p/x", "3");
    await output.until('[{"b":2},3]');
  } finally {
    child.kill();
    await Promise.all([child.status, output.close(), child.stdin.close(), child.stderr.cancel()]);
  }
});
