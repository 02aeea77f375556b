import assert from "node:assert/strict";
import { folderWith, ryan } from "../support/harness.ts";

const FILES = {
  "app/main.ryan": 'import "base.json" as json + {a: 2}',
  "app/base.json": '{"a": 1,\n"b": 3}',
};

async function run(args, { files = FILES, stdin } = {}) {
  using folder = folderWith(files);
  return await ryan(args, { cwd: folder.root, allow: ["--allow-read"], stdin });
}

Deno.test("explain names files as errors do, in each of its forms", async () => {
  const [text, yaml, json] = await Promise.all(
    [[".a"], [], [".b", "--json"]].map((rest) => run(["explain", "app/main.ryan", ...rest])),
  );
  assert.match(text.stdout, /^\.a = 2\n --> app\/main.ryan:1:34\n/);
  assert.match(
    text.stdout,
    /= overrides 1 at app\/base.json:1:7, by `\+` at app\/main.ryan:1:1\n$/,
  );
  const stdout = "a: 2 # app/main.ryan:1\nb: 3 # app/base.json:2\n";
  assert.deepEqual(yaml, { code: 0, stdout, stderr: "" });
  assert.deepEqual(JSON.parse(json.stdout), [
    { path: ["b"], value: 3, file: "app/base.json", line: 2, column: 6, overrides: [], from: [] },
  ]);
});

Deno.test("explain takes a program and its input as evaluating does", async () => {
  const source = '[import "env:A", import "app/base.json" or 0]';
  const flags = ["explain", "--hermetic", "-e", "A=1234"];
  const results = await Promise.all([
    run([...flags, "-c", source]),
    run([...flags, "-"], { stdin: source }),
  ]);
  for (const { stdout } of results) assert.equal(stdout, "- <env:A> # env:A\n- 0 # <input>:1\n");
});

Deno.test("explain prints nothing but an error for what it cannot explain", async () => {
  const cases = [
    [["-c", "{port: 1}", ".prot"], 1, /has no key "prot"\n.*did you mean \.port\?/],
    [["-c", 'let a: int = "x"; a'], 1, /expected int/],
    [["-c", "range [0, 99]", "--max-output", "99"], 1, /output limit exceeded.*--max-output/],
    [["missing.ryan"], 1, /no such file/],
    [["-c", "1", ".a["], 2, /is not a path/],
    [[], 2, /expected one file, and at most one path; got 0/],
  ];
  await Promise.all(cases.map(async ([args, exitCode, message]) => {
    const { code, stdout, stderr } = await run(["explain", ...args]);
    assert.match(stderr, message);
    assert.deepEqual([code, stdout], [exitCode, ""]);
  }));
});

Deno.test("a file named like a subcommand is evaluated, with a help if it fails", async () => {
  const [good, bad, other, plain] = await Promise.all([
    run(["explain"], { files: { explain: "1" } }),
    run(["explain"], { files: { explain: "{" } }),
    run(["validate"], { files: { validate: "len" } }),
    run(["./explain"], { files: { explain: "{" } }),
  ]);
  assert.deepEqual(good, { code: 0, stdout: "1\n", stderr: "" });
  assert.match(bad.stderr, /\nhelp: .* write `ryan explain FILE`\n$/);
  assert.match(other.stderr, /\nhelp: .* write `ryan validate SCHEMA PATH`\n$/);
  assert.doesNotMatch(plain.stderr, /subcommand/);
});
