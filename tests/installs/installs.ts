// `deno task test:installs`: installs the last commit each way, outside the checkout, and uses it.
// It needs git, npm, Node, Chromium and the network, so the quick tests leave it out.
import assert from "node:assert/strict";
import { gzipSync } from "node:zlib";
import { folderWith, isInstalled, ROOT, run } from "../support/harness.ts";

const DENO = Deno.execPath();

async function succeed(program, args, options) {
  const { code, stdout, stderr } = await run(program, args, options);
  assert.equal(code, 0, `${program} ${args.join(" ")}\n${stdout}${stderr}`);
  return stdout;
}

/** A folder that holds a fresh clone, and a user's project beside it. */
async function withClone(files = {}) {
  const folder = folderWith({
    "user/app/main.ryan": '{db: import "db.yaml" as yaml, port: import "env:PORT"}',
    "user/app/db.yaml": "host: h",
    "user/secret.ryan": "1",
    ...files,
  });
  await succeed("git", ["clone", "-q", ROOT, folder.path("clone")]);
  return folder;
}

const RESULT = { db: { host: "h" }, port: 80 };

Deno.test("JSR would take the package, with nothing but what users need", async () => {
  using folder = await withClone();
  const { code, stderr } = await run(DENO, ["publish", "--dry-run"], { cwd: folder.path("clone") });
  assert.equal(code, 0, stderr);
  assert.doesNotMatch(stderr, /warning|clone\/(tests|scripts|examples)\//i);
});

Deno.test("deno install -g gives a ryan command", async () => {
  using folder = await withClone();
  const flags = [
    "-g",
    "--allow-read",
    "--allow-env=PORT",
    "--config",
    "deno.json",
    "--name",
    "ryan",
  ];
  const env = { DENO_INSTALL_ROOT: folder.path("root") };
  await succeed(DENO, ["install", ...flags, "cli.ts"], { cwd: folder.path("clone"), env });
  const PATH = `${DENO.replace(/\/[^/]*$/, "")}:${Deno.env.get("PATH")}`;
  const options = { cwd: folder.path("user"), env: { PORT: "80", PATH } };
  const ryan = (args, stdin) => succeed(folder.path("root/bin/ryan"), args, { ...options, stdin });
  assert.deepEqual(JSON.parse(await ryan(["app/main.ryan"])), RESULT);
  assert.equal(await ryan(["fmt", "-"], "[1,2]"), "[1, 2]\n");
  await ryan(["check", "app"]);
});

const NODE_PROJECT = {
  "user/package.json": '{"type": "module"}',
  "user/use.js": `
    import assert from "node:assert/strict";
    import { fromPath, fromStr, systemLoader } from "@ryan-lang/ryan";
    import { render } from "@ryan-lang/ryan/core";
    import { format } from "@ryan-lang/ryan/syntax";
    assert.equal(format("[1,2]") + render("[1]", { format: "yaml" }), "[1, 2]\\n- 1\\n");
    const loader = systemLoader({ read: ["app"], env: ["PORT"] });
    assert.throws(() => fromStr('import "app/../secret.ryan"', { loader }), /not in the .read. list/);
    assert.deepEqual(fromPath("app/main.ryan", { loader }), fromPath("app/main.ryan"));
    console.log(JSON.stringify(fromPath("app/main.ryan")));`,
  "user/typed.ts": `
    import { z } from "zod";
    import { fromStr } from "@ryan-lang/ryan";
    import { type Block, parse } from "@ryan-lang/ryan/syntax";
    export const tree: Block = parse("1");
    const config = fromStr("{port: 80}", { schema: z.object({ port: z.number() }) });
    export const port: number = config.port;
    // @ts-expect-error
    export const wrong: string = config.port;`,
};

const NPM_SOURCES = {
  "a tarball": async (folder) => {
    await succeed("npm", ["pack", "--pack-destination", folder.root], {
      cwd: folder.path("clone"),
    });
    return folder.path([...Deno.readDirSync(folder.root)].find(({ isFile }) => isFile).name);
  },
  "git": (folder) => `git+file://${folder.path("clone")}`,
};

for (const [name, prepare] of Object.entries(NPM_SOURCES)) {
  Deno.test(`npm installs it from ${name}, with types, for Node`, async () => {
    using folder = await withClone(NODE_PROJECT);
    const options = { cwd: folder.path("user"), env: { PORT: "80" } };
    await succeed("npm", ["install", await prepare(folder), "typescript@5", "zod@4"], options);
    assert.deepEqual(JSON.parse(await succeed("node", ["use.js"], options)), RESULT);
    await succeed(
      "npx",
      ["tsc", "--strict", "--noEmit", "--module", "nodenext", "typed.ts"],
      options,
    );
    const command = await run("node", ["node_modules/@ryan-lang/ryan/dist/cli.js"], options);
    assert.equal(command.code, 2);
    assert.match(command.stderr, /^[^\n]*needs Deno[^\n]*\n$/);
  });
}

const PAGE = {
  "/": '<!doctype html><body><script type="module" src="page.js"></script>',
  "/page.js": `
    import { fromStr, memoryLoader, render } from "./core.js";
    const attempt = (work) => { try { return work(); } catch (error) { return error.kind ?? error.name; } };
    const loader = memoryLoader({ "a.yaml": "n: 2" });
    document.body.textContent = JSON.stringify([
      attempt(() => eval("1")),
      render('import "a.yaml" as yaml', { loader, format: "toml" }),
      fromStr('sha256 "" |> slice [0, 4]'),
      attempt(() => fromStr("let f g = g g; f f")),
    ]);`,
};

Deno.test("./core runs in Chromium where eval is forbidden", async () => {
  using folder = await withClone();
  const bundling = ["bundle", "--platform", "browser", "--minify", "lib/api/core.ts"];
  const bundle = await succeed(DENO, bundling, { cwd: folder.path("clone") });
  assert.doesNotMatch(bundle, /["']node:|\bDeno\./);
  console.log(`./core is ${Math.round(gzipSync(bundle).length / 1000)} kB, minified and gzipped`);

  await using server = Deno.serve({ hostname: "127.0.0.1", port: 0, onListen() {} }, ({ url }) => {
    const { pathname } = new URL(url);
    const headers = {
      "content-type": pathname === "/" ? "text/html" : "text/javascript; charset=utf-8",
      "content-security-policy": "default-src 'self'",
    };
    return new Response({ ...PAGE, "/core.js": bundle }[pathname], { headers });
  });
  const flags = "--headless --disable-gpu --disable-quic --no-first-run --disable-sync " +
    "--disable-background-networking --disable-component-update --dump-dom";
  const page = await succeed(["chromium", "google-chrome"].find(isInstalled) ?? "chromium", [
    ...flags.split(" "),
    ...Deno.uid() === 0 ? ["--no-sandbox"] : [],
    `--user-data-dir=${folder.path("profile")}`,
    `http://127.0.0.1:${server.addr.port}/`,
  ]);
  const outcomes = JSON.parse(/<body>(.*)<\/body>/s.exec(page)[1]);
  assert.deepEqual(outcomes, ["EvalError", "n = 2\n", "e3b0", "limit"]);
});
