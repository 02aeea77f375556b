// Packs two Ryan libraries, installs them with each package manager, and imports from them.
import assert from "node:assert/strict";
import { createHash } from "node:crypto";
import { folderWith, run, ryan } from "../support/harness.ts";

const MANIFESTS = {
  "base": { name: "base", version: "1.0.0" },
  "platform": { name: "@acme/platform", version: "1.0.0", dependencies: { base: "1.0.0" } },
};
const DEPENDENCIES = { "@acme/platform": "1.0.0", "base": "1.0.0" };
const PNPM = ["npm", "exec", "--yes", "--", "pnpm@9", "install"];

async function succeed([program, ...args], options) {
  const { code, stdout, stderr } = await run(program, args, options);
  assert.equal(code, 0, `${program} ${args.join(" ")}\n${stdout}${stderr}`);
  return stdout;
}

function repositoryWith(files) {
  return folderWith({
    "libs/base/package.json": JSON.stringify(MANIFESTS.base),
    "libs/base/port.ryan": '80 |> trace "base"',
    "libs/platform/package.json": JSON.stringify(MANIFESTS.platform),
    "libs/platform/apps/web.ryan": '{port: import "npm:base/port.ryan"}',
    "app/package.json": JSON.stringify({
      name: "app",
      version: "1.0.0",
      dependencies: DEPENDENCIES,
    }),
    "app/src/main.ryan": '[import all "npm:@acme/platform/apps/*", import "npm:base/port.ryan"]',
    ...files,
  });
}

/** Serves the libraries' tarballs on this machine, since Deno installs only from a registry. */
async function startRegistry(folder) {
  const answers = new Map();
  const server = Deno.serve({ hostname: "127.0.0.1", port: 0, onListen() {} }, ({ url }) => {
    const body = answers.get(decodeURIComponent(new URL(url).pathname));
    return new Response(body ?? "{}", { status: body ? 200 : 404 });
  });
  const url = `http://127.0.0.1:${server.addr.port}/`;
  for (const [library, manifest] of Object.entries(MANIFESTS)) {
    const cwd = folder.path(`libs/${library}`);
    const file = (await succeed(["npm", "pack", "--silent"], { cwd })).trim();
    const bytes = Deno.readFileSync(`${cwd}/${file}`);
    const integrity = `sha512-${createHash("sha512").update(bytes).digest("base64")}`;
    const versions = { "1.0.0": { ...manifest, dist: { tarball: url + file, integrity } } };
    answers.set(`/${file}`, bytes);
    answers.set(
      `/${manifest.name}`,
      JSON.stringify({ "name": manifest.name, "dist-tags": { latest: "1.0.0" }, versions }),
    );
  }
  return { url, [Symbol.asyncDispose]: () => server.shutdown() };
}

/** The project must fail before `install`, and then load each module once. */
async function assertInstalls(folder, install) {
  const options = { cwd: folder.path("app"), allow: [`--allow-read=${folder.root}`] };
  const before = await ryan(["check", "src"], options);
  assert.match(before.stdout + before.stderr, /`npm install @acme\/platform`/);
  await install();
  assert.equal((await ryan(["check", "src"], options)).code, 0);
  for (const allow of [options.allow, ["-A"]]) {
    const { stdout, stderr } = await ryan(["--compact", "src/main.ryan"], { ...options, allow });
    assert.equal(stdout, '[{"web.ryan":{"port":80}},80]\n', stderr);
    assert.equal(stderr.match(/base/g).length, 1);
  }
}

const INSTALLERS = {
  npm: (url, cache) => [["npm", "install", "--no-audit", "--registry", url, "--cache", cache]],
  pnpm: (url, cache) => [[...PNPM, "--registry", url, "--store-dir", cache, "--cache-dir", cache]],
  Deno: (
    url,
    cache,
  ) => [[Deno.execPath(), "install"], { NPM_CONFIG_REGISTRY: url, DENO_DIR: cache }],
};

for (const [name, installer] of Object.entries(INSTALLERS)) {
  Deno.test(`packages that ${name} has installed from tarballs`, async () => {
    using folder = repositoryWith({ "app/deno.json": '{"nodeModulesDir": "auto"}' });
    await using registry = await startRegistry(folder);
    const [command, env] = installer(registry.url, folder.path("cache"));
    await assertInstalls(folder, () => succeed(command, { cwd: folder.path("app"), env }));
  });
}

const WORKSPACES = {
  npm: [["npm", "install", "--offline"], { "package.json": '{"workspaces": ["app", "libs/*"]}' }],
  pnpm: [[...PNPM, "--offline", "--link-workspace-packages"], {
    "package.json": "{}",
    "pnpm-workspace.yaml": 'packages: ["app", "libs/*"]',
  }],
};

for (const [name, [command, files]] of Object.entries(WORKSPACES)) {
  Deno.test(`packages in a workspace of ${name}`, async () => {
    using folder = repositoryWith(files);
    await assertInstalls(folder, () => succeed(command, { cwd: folder.root }));
  });
}
