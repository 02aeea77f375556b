import assert from "node:assert/strict";
import { isInstalled, run, ryanCommand } from "../support/harness.ts";

/** Runs a command on non-blocking pipes, feeds it late, and reads it slowly. */
const SLOW_PARENT = `
import os, subprocess, sys, threading, time
pipes = [os.pipe() for _ in range(3)]
ends = [pipes[0][0], pipes[1][1], pipes[2][1]]
for end in ends: os.set_blocking(end, False)
child = subprocess.Popen(sys.argv[1:], stdin=ends[0], stdout=ends[1], stderr=ends[2])
for end in ends: os.close(end)
def relay(source, target):
    time.sleep(0.5)
    while piece := os.read(source, 3000):
        os.write(target, piece)
        time.sleep(0.001)
    if target > 2: time.sleep(1); os.close(target)
for pair in [(0, pipes[0][1]), (pipes[1][0], 1), (pipes[2][0], 2)]:
    threading.Thread(target=relay, args=pair).start()
sys.exit(child.wait())`;

const ignore = !isInstalled("python3");
const slowly = (args, stdin) =>
  run("python3", ["-c", SLOW_PARENT, ...ryanCommand(args).flat()], { stdin });

Deno.test(
  "non-blocking pipes get each byte once, whatever the lines' lengths",
  { ignore },
  async () => {
    const lengths = Array.from(
      { length: 300 },
      (_, n) => [0, 5, 1022, 1023, 1024, 4095, 4096, 9000][n * n % 11 % 8],
    );
    const lines = lengths.map((length, n) => `${n}`.padEnd(length, "x"));
    const source = `(join "\\n") [line |> trace "" for line in ${JSON.stringify(lines)}]`;
    const [text, ints] = await Promise.all([
      slowly(["-f", "text", "-"], source),
      slowly(["-c", "range [0, 20000]"]),
    ]);
    assert(text.stdout === lines.join("\n"), "standard output differs");
    assert(
      text.stderr === lines.map((line) => `trace: : "${line}"\n`).join(""),
      text.stderr.slice(-300),
    );
    assert.deepEqual(JSON.parse(ints.stdout), Array.from({ length: 20000 }, (_, n) => n));
    assert.deepEqual([text.code, ints.code], [0, 0]);
  },
);

Deno.test("the language server's frames survive non-blocking pipes", { ignore }, async () => {
  const textDocument = { uri: "untitled:a", languageId: "ryan", version: 1, text: "" };
  const completion = { textDocument, position: { line: 0, character: 0 } };
  const messages = [
    { id: 0, method: "initialize", params: { capabilities: {} } },
    { method: "textDocument/didOpen", params: { textDocument } },
    ...Array.from(
      { length: 9 },
      (_, n) => ({ id: n + 1, method: "textDocument/completion", params: completion }),
    ),
  ].map((message) => JSON.stringify({ jsonrpc: "2.0", ...message }));
  const stdin = messages.map((body) => `Content-Length: ${body.length}\r\n\r\n${body}`).join("");
  const { stdout, stderr } = await slowly(["lsp"], stdin);
  const answers = stdout.split(/Content-Length: \d+\r\n\r\n/).slice(1).map((body) =>
    JSON.parse(body)
  );
  assert.deepEqual(answers.flatMap(({ id }) => id ?? []), [0, 1, 2, 3, 4, 5, 6, 7, 8, 9], stderr);
});
