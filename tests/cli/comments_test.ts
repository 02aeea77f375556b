import assert from "node:assert/strict";
import { folderWith, ryan } from "../support/harness.ts";

const FILES = `let app = {
    port: 80, /// The port.
};
{
    "a.yaml": app, /// The file.
    "b.toml": app,
    "c.json": app,
    "d.yaml": [
        app, /// The document.
    ],
}`;

Deno.test("--comments goes to standard output, and to a file that --check compares", async () => {
  using folder = folderWith({ "main.ryan": "{a: 1} /// c" });
  const run = (...args) => ryan(["main.ryan", ...args], { cwd: folder.root, allow: ["-A"] });
  assert.equal((await run("--comments", "-f", "yaml")).stdout, "# c\na: 1\n");
  await run("--comments", "--header", "h", "-o", "out.toml");
  assert.equal(folder.read("out.toml"), "# h\n# c\na = 1\n");
  const check = ["--header", "h", "-o", "out.toml", "--check"];
  const results = await Promise.all([run("--comments", ...check), run(...check)]);
  assert.deepEqual(results.map(({ code }) => code), [0, 1]);
});

Deno.test("--comments with --multi gives each file its own", async () => {
  using folder = folderWith();
  const args = ["--comments", "--multi", ".", "-f", "yaml-stream", "-c", FILES];
  assert.equal((await ryan(args, { cwd: folder.root, allow: ["-A"] })).stderr, "");
  assert.deepEqual(folder.list().map(folder.read), [
    "# The file.\n# The port.\nport: 80\n",
    "# The port.\nport = 80\n",
    '{\n  "port": 80\n}\n',
    "# The document.\n# The port.\nport: 80\n",
  ]);
});

Deno.test("--comments writes nothing if the second run passes a limit", async () => {
  using folder = folderWith();
  const source = '{"a.yaml": len [n + 1 for n in range [0, 5000]]}';
  const args = ["--comments", "--max-memory", "500K", "--multi", ".", "-c", source];
  const { code, stderr } = await ryan(args, { cwd: folder.root, allow: ["-A"] });
  assert.match(stderr, /^error: memory limit exceeded/);
  assert.deepEqual([code, folder.list()], [1, []]);
});
