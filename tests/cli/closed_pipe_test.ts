import assert from "node:assert/strict";
import { folderWith, ryanCommand, spawn } from "../support/harness.ts";

const FILES = {
  "messy.ryan": "let unused=1;[1,2]",
  "type.ryan": "type T = int;\n",
  "sums_test.ryan": "{right: \\_ -> 1 + 1 == 2, wrong: \\_ -> 1 + 1 == 3}\n",
  "bad.json": "true",
  "good.json": "1\n",
};

/** The exit code of a command whose output has no reader, and whose input never ends. */
async function exitCodeUnread(line, stdin = "") {
  using folder = folderWith(FILES);
  const child = spawn(...ryanCommand(line.split(" "), ["--allow-read"]), { cwd: folder.root });
  await Promise.all([child.stdout.cancel(), child.stderr.cancel()]);
  const keyboard = child.stdin.getWriter();
  if (stdin) await keyboard.write(new TextEncoder().encode(stdin));
  const timer = setTimeout(() => child.kill(), 20_000);
  const { code } = await child.status;
  clearTimeout(timer);
  await keyboard.close();
  return code;
}

Deno.test("a verdict survives a closed pipe", async () => {
  const verdicts = {
    "-c 2 -o good.json --check --diff": 1,
    '-c {"a.json":1,"b.json":2} --multi out --check --diff': 1,
    "-c 2 -o good.json --check --diff --watch": 1,
    "fmt --check --diff .": 1,
    "check --json --strict messy.ryan": 1,
    "check --json messy.ryan": 0,
    "test": 1,
    "validate --json type.ryan bad.json": 1,
    "validate --json type.ryan good.json": 0,
  };
  const codes = await Promise.all(Object.keys(verdicts).map((line) => exitCodeUnread(line)));
  assert.deepEqual(codes, Object.values(verdicts));
});

Deno.test("a command with no end of its own stops at a closed pipe", async () => {
  const body = '{"jsonrpc":"2.0","id":0,"method":"initialize","params":{"capabilities":{}}}';
  const codes = await Promise.all([
    exitCodeUnread("--watch good.json"),
    exitCodeUnread("repl", "1\n"),
    exitCodeUnread("lsp", `Content-Length: ${body.length}\r\n\r\n${body}`),
  ]);
  assert.deepEqual(codes, [0, 0, 0]);
});
