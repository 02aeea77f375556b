// Runs the typed-config guide's plugin in the real Vite, on Node and on Deno.
import assert from "node:assert/strict";
import { bundle } from "../../scripts/bundle.ts";
import { folderWith, projectFile, run } from "../support/harness.ts";

const PACKAGE = "node_modules/@ryan-lang/ryan";

const PROJECT = {
  "package.json": '{"type": "module"}',
  "vite.config.ts": projectFile("examples/typed_config/vite.config.ts"),
  "main.ryan": '{port: import "env:PORT", name: import "name.ryan", more: import "absent" or 0}',
  "app.js": 'import config from "./main.ryan"; console.log(JSON.stringify(config));',
  "typed.ts": `import type { UserConfig } from "vite";
    import config from "./vite.config.ts";
    export const checked: UserConfig = config;`,
  "use.js": `
    import assert from "node:assert/strict";
    import { writeFileSync } from "node:fs";
    import { build, createServer } from "vite";

    writeFileSync("name.ryan", '"first"');
    const options = { logLevel: "silent", build: { write: false, rolldownOptions: { input: "app.js" } } };
    const { output: [{ code }] } = await build(options);
    await import("data:text/javascript," + encodeURIComponent(code));

    const server = await createServer({ logLevel: "silent", server: { middlewareMode: true, ws: false } });
    const served = async () => (await server.transformRequest("/main.ryan")).code;
    assert.match(await served(), /first/);
    for (let tries = 0; !/second/.test(await served()); tries++) {
      assert(tries < 50, "the change was not noticed");
      writeFileSync("name.ryan", '"second"');
      await new Promise((resolve) => setTimeout(resolve, 200));
    }
    await server.close();

    writeFileSync("name.ryan", "{a: 1}.b");
    await assert.rejects(build(options), /no key "b"/);`,
};

Deno.test("Vite builds and serves a Ryan file through the guide's plugin", async () => {
  using folder = folderWith(PROJECT);
  async function succeed(program, ...args) {
    const options = { cwd: folder.root, env: { PORT: "80" } };
    const { code, stdout, stderr } = await run(program, args, options);
    assert.equal(code, 0, stdout + stderr);
    return stdout;
  }
  await succeed("npm", "install", "vite@8", "typescript@5", "@types/node@20");
  // installs.ts tests the real package, which takes much longer to make.
  folder.write(`${PACKAGE}/package.json`, '{"type": "module", "exports": "./mod.js"}');
  bundle(["--platform", "browser", "--output", folder.path(`${PACKAGE}/mod.js`), "mod.ts"]);
  for (const command of [["node"], [Deno.execPath(), "run", "-A"]]) {
    const config = JSON.parse(await succeed(...command, "use.js"));
    assert.deepEqual(config, { port: 80, name: "first", more: 0 });
  }
  const flags = "--noEmit --module nodenext --skipLibCheck --allowImportingTsExtensions";
  await succeed("npx", "tsc", ...flags.split(" "), "--strictFunctionTypes", "typed.ts");
});
