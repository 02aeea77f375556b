// `deno task test:installs`: installs the last commit each way, outside the checkout, and uses it.
// It needs git, npm, Node, Chromium and the network, so the quick tests leave it out.
import assert from "node:assert/strict";
import { dirname } from "node:path";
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

/** The options under which an installed command finds Deno. */
function withDeno(folder, env) {
  const PATH = `${dirname(DENO)}:${Deno.env.get("PATH")}`;
  return { cwd: folder.path("user"), env: { PORT: "80", PATH, ...env } };
}

/** Tries every subcommand of an installed `ryan`. */
async function useCommand(program, flags, options) {
  const ryan = (args, stdin) => succeed(program, [...flags, ...args], { ...options, stdin });
  assert.deepEqual(JSON.parse(await ryan(["app/main.ryan"])), RESULT);
  const codecs = '[len sha256 "", from_toml "a = 1", from_yaml "&a 1", "a" |> matches "a"]';
  assert.equal(await ryan(["--compact", "-c", codecs]), '[64,{"a":1},1,true]\n');
  assert.equal(await ryan(["fmt", "-"], "[1,2]"), "[1, 2]\n");
  assert.equal(await ryan(["repl"], 'sha256 "" |> slice [0, 4]'), '"e3b0"\n');
  assert.match(await ryan(["types", "-"], "type A = int;"), /export type A = number;/);
  await ryan(["check", "app"]);
  assert.equal(await ryan(["--allow-read", "-c", 'import "secret.ryan"']), "1\n");
  assert.match(await ryan(["fmt", "--help"]), /^ryan fmt: /);
  await ryan(["app/main.ryan", "-o", "out/a.toml"]);
  const requests = ["initialize", "shutdown"].map((method, id) =>
    JSON.stringify({ jsonrpc: "2.0", id, method, params: id ? undefined : { capabilities: {} } })
  ).map((body) => `Content-Length: ${body.length}\r\n\r\n${body}`);
  assert.match(await ryan(["lsp"], requests.join("")), /"hoverProvider":true/);
}

Deno.test("deno install -g gives a ryan command", async () => {
  using folder = await withClone();
  const flags = "-g --allow-read --allow-write --allow-env=PORT --config deno.json --name ryan";
  const env = { DENO_INSTALL_ROOT: folder.path("root") };
  await succeed(DENO, ["install", ...flags.split(" "), "cli.ts"], {
    cwd: folder.path("clone"),
    env,
  });
  await useCommand(folder.path("root/bin/ryan"), [], withDeno(folder));
});

Deno.test("deno task install gives one that needs neither the clone nor a cache", async () => {
  using folder = await withClone();
  const install = (...flags) =>
    succeed(DENO, ["task", "install", "--root", "../root", ...flags], {
      cwd: folder.path("clone"),
      // A task within a task would keep the outer one's.
      env: { INIT_CWD: folder.path("clone") },
    });
  await install("--name", "narrow", "--allow-read=app");
  await install();
  await install("--allow-env=PORT");
  Deno.removeSync(folder.path("clone"), { recursive: true });
  const options = withDeno(folder, { DENO_DIR: folder.path("cache") });
  await useCommand(folder.path("root/bin/ryan"), [], options);
  assert(!folder.list("cache").some((path) => path.startsWith("npm/")));
  const narrow = (...args) => run(folder.path("root/bin/narrow"), args, options);
  assert.match((await narrow("secret.ryan")).stderr, /needs --allow-read=/);
  assert.equal((await narrow("check", "app")).code, 0);
  assert.equal((await narrow("-c", 'from_toml "a = 1"')).code, 0);
});

Deno.test("the README's first command downloads none of the tools", async () => {
  using folder = await withClone();
  const options = { cwd: folder.path("clone"), env: { DENO_DIR: folder.path("cache") } };
  await succeed(DENO, ["run", "--allow-read", "cli.ts", "examples/services/main.ryan"], options);
  const fetched = folder.list("cache/npm").join("\n");
  assert.match(fetched, /\/js-yaml\//);
  assert.doesNotMatch(fetched, /^[^/]+\/(zod|peggy|fast-check|yaml|smol-toml|ajv)\//m);
  assert.equal(await succeed("git", ["status", "--porcelain"], options), "");
});

Deno.test('a Deno project uses a clone through "links"', async () => {
  using folder = await withClone({
    "user/deno.json": '{"links": ["../clone"]}',
    "user/use.ts": `import { fromPath } from "@ryan-lang/ryan";
      import { format } from "@ryan-lang/ryan/syntax";
      console.log(JSON.stringify([fromPath("app/main.ryan"), format("[1,2]")]));`,
  });
  const printed = await succeed(DENO, ["run", "--check", "-RE", "use.ts"], withDeno(folder));
  assert.deepEqual(JSON.parse(printed), [RESULT, "[1, 2]\n"]);
});

const NODE_PROJECT = {
  "user/package.json": '{"type": "module"}',
  "user/use.js": `
    import assert from "node:assert/strict";
    import { createRequire } from "node:module";
    import { fromPath, fromStr, RyanError, systemLoader } from "@ryan-lang/ryan";
    import { render } from "@ryan-lang/ryan/core";
    import { format } from "@ryan-lang/ryan/syntax";
    assert.equal(format("[1,2]") + render("[1]", { format: "yaml" }), "[1, 2]\\n- 1\\n");
    assert.throws(() => format("["), RyanError);
    assert.equal(createRequire(import.meta.url)("@ryan-lang/ryan/package.json").license, "MIT");
    const loader = systemLoader({ read: ["app"], env: ["PORT"] });
    assert.throws(() => fromStr('import "app/../secret.ryan"', { loader }), /not in the .read. list/);
    assert.deepEqual(fromPath("app/main.ryan", { loader }), fromPath("app/main.ryan"));
    console.log(JSON.stringify(fromPath("app/main.ryan")));`,
  "user/typed.ts": `
    import { z } from "zod";
    import { fromStr, RyanError } from "@ryan-lang/ryan";
    import { type Block, parse } from "@ryan-lang/ryan/syntax";
    export const causeOf = (error: RyanError): unknown => error.cause;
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
    await succeed("npm", ["install", await prepare(folder)], options);
    const installed = folder.list("user/node_modules").map((path) => `user/node_modules/${path}`);
    const bytes = installed.reduce((sum, path) => sum + Deno.statSync(folder.path(path)).size, 0);
    assert(bytes < 4e6, `${bytes} bytes`);
    const notices = folder.read("user/node_modules/@ryan-lang/ryan/dist/THIRD-PARTY-NOTICES.txt");
    assert.match(notices, /js-yaml@.*prettier@.*vscode-jsonrpc@/s);
    assert.deepEqual(JSON.parse(await succeed("node", ["use.js"], options)), RESULT);

    const PATH = dirname((await succeed("node", ["-p", "process.execPath"])).trim());
    const withNodeAlone = { ...options, env: { PORT: "80", PATH } };
    const flags = ["--allow-read", "--allow-env=PORT"];
    await useCommand(folder.path("user/node_modules/.bin/ryan"), flags, withNodeAlone);

    await succeed("npm", ["install", "typescript@5", "zod@4"], options);
    const compiling = "tsc --strict --noEmit --module nodenext --target es2020 typed.ts";
    await succeed("npx", compiling.split(" "), options);
  });
}

const EDGE_PROJECT = {
  "user/package.json": '{"type": "module"}',
  "user/use.js": `
    import { render } from "@ryan-lang/ryan/core";
    const attempt = (source) => { try { return render(source); } catch ({ kind }) { return kind; } };
    export default {
      test() {
        console.log(JSON.stringify([attempt('from_yaml "1.0"'), attempt("let f g = g g; f f")]));
      },
    };`,
  "user/config.capnp": `
    using Workerd = import "/workerd/workerd.capnp";
    const config :Workerd.Config = (services = [(name = "main", worker = (
      modules = [(name = "worker.js", esModule = embed "worker.js")],
      compatibilityDate = "2025-01-01",
    ))]);`,
};

Deno.test("./core evaluates on Bun and in workerd", async () => {
  using folder = await withClone(EDGE_PROJECT);
  const options = { cwd: folder.path("user") };
  const tarball = await NPM_SOURCES["a tarball"](folder);
  await succeed("npm", ["install", tarball, "bun@1", "workerd@1"], options);
  const expected = JSON.stringify(["1.0\n", "limit"]);
  const onBun = await succeed(
    "npx",
    ["bun", "-e", 'import use from "./use.js"; use.test()'],
    options,
  );
  assert.equal(onBun.trim(), expected);
  await succeed("npx", ["bun", "build", "use.js", "--outfile", "worker.js"], options);
  const { code, stdout, stderr } = await run("npx", ["workerd", "test", "config.capnp"], options);
  assert(code === 0 && (stdout + stderr).includes(expected), stdout + stderr);
});

const PAGE = {
  "/": '<!doctype html><body><script type="module" src="page.js"></script>',
  "/page.js": `
    import { fromStr, memoryLoader, render } from "./core.js";
    import { fromPath, fromStr as fromMain } from "./mod.js";
    const attempt = (work) => { try { return work(); } catch (error) { return error.kind ?? error.name; } };
    const loader = memoryLoader({ "a.yaml": "n: 2" });
    document.body.textContent = JSON.stringify([
      attempt(() => eval("1")),
      render('import "a.yaml" as yaml', { loader, format: "toml" }),
      fromStr('sha256 "" |> slice [0, 4]'),
      attempt(() => fromStr("let f g = g g; f f")),
      fromMain("1 + 1"),
      attempt(() => fromPath("a.ryan")),
    ]);`,
};

Deno.test("both entry points run in Chromium where eval is forbidden", async () => {
  using folder = await withClone();
  const [bundle, main] = await Promise.all(
    ["lib/api/core.ts", "mod.ts"].map((entry) =>
      succeed(DENO, ["bundle", "--platform", "browser", "--minify", entry], {
        cwd: folder.path("clone"),
      })
    ),
  );
  assert.doesNotMatch(bundle, /["']node:|\bDeno\./);
  console.log(`./core is ${Math.round(gzipSync(bundle).length / 1000)} kB, minified and gzipped`);

  await using server = Deno.serve({ hostname: "127.0.0.1", port: 0, onListen() {} }, ({ url }) => {
    const { pathname } = new URL(url);
    const headers = {
      "content-type": pathname === "/" ? "text/html" : "text/javascript; charset=utf-8",
      "content-security-policy": "default-src 'self'",
    };
    return new Response({ ...PAGE, "/core.js": bundle, "/mod.js": main }[pathname], { headers });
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
  assert.deepEqual(outcomes, ["EvalError", "n = 2\n", "e3b0", "limit", 2, "TypeError"]);
});
