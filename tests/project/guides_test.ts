// Runs the TypeScript of the guides, and tests/cli/node.ts runs it again on Node. The plugin for
// Vite is run by tests/installs/vite.ts.
import assert from "node:assert/strict";
import { join } from "node:path";
import { serviceOf } from "../../examples/rules/service.ts";
import { bundle, urlOf } from "../../scripts/bundle.ts";
import {
  filesIn,
  folderWith,
  follow,
  ON_NODE,
  projectFile,
  ROOT,
  run,
  spawn,
} from "../support/harness.ts";

function copyOf(example) {
  const names = filesIn(join(ROOT, "examples", example));
  return folderWith(
    Object.fromEntries(names.map((name) => [name, projectFile(`examples/${example}/${name}`)])),
  );
}

/** The program and the arguments that run a script of `folder`. For Node, it is bundled first. */
function commandFor(folder, script, flags = []) {
  if (!ON_NODE) {
    const config = ["--no-lock", "--config", join(ROOT, "deno.json")];
    const allow = ["--allow-read", "--allow-env=STAGE,PORT"];
    return [Deno.execPath(), ["run", "-q", ...config, ...allow, ...flags, folder.path(script)]];
  }
  const args = ["--output", folder.path("bundled.mjs"), folder.path(script)];
  bundle(args, undefined, { "@ryan-lang/ryan": urlOf("mod.ts") });
  return ["node", [...flags, folder.path("bundled.mjs")]];
}

Deno.test("typed config: variables come from the environment, and then from --env-file", async () => {
  using folder = copyOf("typed_config");
  const command = commandFor(folder, "server.ts", [`--env-file=${folder.path("production.env")}`]);
  for (const [env, port] of [[{}, 80], [{ PORT: "81" }, 81]]) {
    const { stdout, stderr } = await run(...command, { env });
    assert.equal(stderr + stdout, `port ${port}, logging at info\n`);
  }
});

Deno.test("typed config: a change is loaded, and a broken file keeps the last config", async () => {
  using folder = copyOf("typed_config");
  folder.write("main.ryan", '{port: 1, log: "debug"} + (import "local.ryan" or {})');
  const child = spawn(...commandFor(folder, "reloading.ts"));
  const output = follow(child.stdout);
  // The watcher takes its first look at a file in the background, and sees no change before that.
  async function write(name, text, marker) {
    const save = () => {
      folder.write("saving", text);
      Deno.renameSync(folder.path("saving"), folder.path(name));
    };
    save();
    const timer = setInterval(save, 1000);
    return await output.until(marker).finally(() => clearInterval(timer));
  }
  try {
    await output.until("port 1, logging at debug\n");
    await write("local.ryan", '{log: "info"}', "reloaded, logging at info\n");
    assert.doesNotMatch(await write("local.ryan", "{log: ", "keeping the last good"), /debug/);
    await write("main.ryan", '{port: 1, log: "quiet"}', "reloaded, logging at quiet\n");
  } finally {
    child.kill();
    await Promise.all([child.status, output.close(), child.stdin.close(), child.stderr.cancel()]);
  }
});

Deno.test("rules: the service answers as the guide shows", async () => {
  using folder = copyOf("rules");
  const { stdout, stderr } = await run(...commandFor(folder, "demo.ts"));
  assert.equal(stderr + stdout, projectFile("examples/rules/demo.txt"));
});

Deno.test("rules: an outage of the store is neither the tenant's error nor remembered", async () => {
  const outage = new Error("the store is down");
  let isDown = true;
  const get = () => isDown ? Promise.reject(outage) : Promise.resolve("\\_ -> 1");
  const service = serviceOf({ get });
  const post = (body) => service(new Request("http://localhost/a", { method: "POST", body }));
  const order = '{"total": 1, "tier": "free"}';
  await assert.rejects(post(order), (error) => error === outage);
  isDown = false;
  assert.deepEqual(await (await post(order)).json(), { discount: 1 });
  assert.equal((await post("{")).status, 400);
});
