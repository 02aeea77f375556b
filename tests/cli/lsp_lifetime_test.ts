import assert from "node:assert/strict";
import { follow, ON_NODE, ryanCommand, shellLine, spawn } from "../support/harness.ts";

const pause = (milliseconds) => new Promise((done) => setTimeout(done, milliseconds));

/** Initializes the server that shares a child's pipes, and keeps its input open. */
async function initialize(child, processId) {
  const [output, input] = [follow(child.stdout), child.stdin.getWriter()];
  let id = 0;
  async function ask(method, params) {
    const body = JSON.stringify({ jsonrpc: "2.0", id: ++id, method, params });
    await input.write(new TextEncoder().encode(`Content-Length: ${body.length}\r\n\r\n${body}`));
    await output.until(`"id":${id},`);
  }
  await ask("initialize", { processId, capabilities: {} });
  // The stream closes only when the server has ended.
  const ended = new Response(child.stderr).text();
  return {
    ask,
    async assertEnds() {
      let timer;
      const late = new Promise((done) => timer = setTimeout(done, 10_000, "still running"));
      assert.equal(await Promise.race([ended, late]).finally(() => clearTimeout(timer)), "");
    },
    [Symbol.asyncDispose]: () =>
      Promise.allSettled([input.close(), output.close(), ended, child.status]),
  };
}

Deno.test("the language server ends with the editor that started it", async () => {
  const editor = spawn("sh", ["-c", `exec 3<&0; ${shellLine(["lsp"])} <&3 & wait`]);
  await using server = await initialize(editor, editor.pid);
  editor.kill("SIGKILL");
  await server.assertEnds();
});

Deno.test("it watches any process that it may, and ignores one that it cannot see", async () => {
  const mayWatch = ON_NODE ? [] : ["--allow-run"];
  const editor = new Deno.Command("sleep", { args: ["60"] }).spawn();
  const start = (allow, ...flags) => spawn(...ryanCommand(["lsp", ...flags], allow));
  const children = [start(mayWatch), start(mayWatch, `--clientProcessId=${editor.pid}`)];
  await using byMessage = await initialize(children[0], editor.pid);
  await using byFlag = await initialize(children[1], null);
  await using unseen = await initialize(start(mayWatch), 2 ** 30);
  await using unpermitted = await initialize(start([]), ON_NODE ? "no number" : editor.pid);
  await pause(600);
  await byFlag.ask("unknown");
  await byMessage.ask("shutdown");
  editor.kill();
  await Promise.all([editor.status, byMessage.assertEnds(), byFlag.assertEnds()]);
  assert.deepEqual([(await children[0].status).code, (await children[1].status).code], [0, 1]);
  await Promise.all([unseen.ask("shutdown"), unpermitted.ask("shutdown")]);
});
