import assert from "node:assert/strict";
import { folderWith, follow, run, ryanCommand, spawn } from "../support/harness.ts";

const READ_WRITE = ["--allow-read", "--allow-write"];
const COUNT = 3000;

const pause = (milliseconds) => new Promise((done) => setTimeout(done, milliseconds));
const isTemporary = (name) => name.startsWith(".ryan-");

async function until(isReady) {
  for (const start = Date.now(); !isReady(); await pause(1)) assert(Date.now() - start < 20_000);
}

/** The signal that has ended a child, which is killed if it does not heed `signal`. */
async function stop(child, signal) {
  child.kill(signal);
  const timer = setTimeout(() => child.kill("SIGKILL"), 20_000);
  const status = await child.status;
  clearTimeout(timer);
  await child.stdin.close();
  for (const stream of [child.stdout, child.stderr]) if (!stream.locked) await stream.cancel();
  return status.signal;
}

for (const signal of ["SIGTERM", "SIGINT", "SIGHUP"]) {
  Deno.test(`${signal} during --multi leaves no temporary file, and all files or none`, async () => {
    using folder = folderWith({ "0.json": "old" });
    const source = `{\`\${n}.json\`: n for n in range [0, ${COUNT}]}`;
    const command = ryanCommand(["--multi", ".", "-c", source], READ_WRITE);
    const child = spawn(...command, { cwd: folder.root });
    await until(() => folder.list().some(isTemporary));
    assert.equal(await stop(child, signal), signal);
    const names = folder.list();
    assert.deepEqual(names.filter(isTemporary), []);
    assert.equal(names.length, folder.read("0.json") === "old" ? 1 : COUNT);
  });
}

Deno.test("a signal ends a command that waits for a pipe's reader", async () => {
  using folder = folderWith();
  await run("mkfifo", [folder.path("a.json")]);
  const args = ["--multi", ".", "-c", '{"a.json": 1, "b.json": 2}'];
  const child = spawn(...ryanCommand(args, READ_WRITE), { cwd: folder.root });
  await until(() => folder.list().includes("b.json"));
  await pause(100);
  assert.deepEqual([await stop(child, "SIGTERM"), folder.list()], ["SIGTERM", [
    "a.json",
    "b.json",
  ]]);
});

Deno.test("a signal ends --watch after it has written", async () => {
  using folder = folderWith({ "a.ryan": "1" });
  const args = ["--watch", "a.ryan", "-o", "a.json"];
  const child = spawn(...ryanCommand(args, READ_WRITE), { cwd: folder.root });
  const stderr = follow(child.stderr);
  await stderr.until("watching");
  assert.deepEqual([await stop(child, "SIGINT"), folder.read("a.json")], ["SIGINT", "1\n"]);
  await stderr.close();
});
