import assert from "node:assert/strict";
import { join, posix } from "node:path";
import { generatedFiles } from "../../scripts/generated_files.ts";
import { filesIn, projectFile, ROOT } from "../support/harness.ts";

/** A layer imports only from itself and those before it. */
const LAYERS =
  `diagnostics syntax values types regex hashing std formats machine loaders eval builtins
  origins api analysis tools lsp cli`.split(/\s+/);

const MODULES = new Map(
  filesIn(join(ROOT, "lib")).map((path) => {
    const code = projectFile(`lib/${path}`).replace(/^\s*(\/\*[^]*?\*\/|\/\/.*)/gm, "");
    const importsIn = (text) =>
      [...text.matchAll(/(?:from |import\()"(\.[^"]+)"/g)]
        .map(([, target]) => posix.join(posix.dirname(path), target));
    const loads = importsIn(code.replace(/^import type [^;]*;/gm, ""));
    return [path, { code, imports: importsIn(code), loads }];
  }),
);

Deno.test("imports point one way through the layers", () => {
  const layerOf = (path) => LAYERS.indexOf(path.split("/")[0]);
  for (const [path, { imports }] of MODULES) {
    for (const target of imports) {
      assert(layerOf(target) >= 0 && layerOf(target) <= layerOf(path), `${path} imports ${target}`);
    }
  }
  assert(MODULES.get("cli/main.ts").imports.includes("cli/command_line/parse.ts"));
});

/** Fails if following `next` from any of `nodes` leads back to where it has been. */
function assertNoCycle(nodes, next) {
  const clean = new Set();
  function visit(node, chain) {
    assert(!chain.includes(node), [...chain, node].join(" -> "));
    if (clean.has(node)) return;
    for (const target of next(node)) visit(target, [...chain, node]);
    clean.add(node);
  }
  for (const node of nodes) visit(node, []);
}

Deno.test("no module loads itself, however indirectly", () => {
  assertNoCycle(MODULES.keys(), (path) => MODULES.get(path).loads);
});

Deno.test("the files of the analysis import each other in no circle, even for types", () => {
  const inAnalysis = (paths) => [...paths].filter((path) => path.startsWith("analysis/"));
  assertNoCycle(inAnalysis(MODULES.keys()), (path) => inAnalysis(MODULES.get(path).imports));
});

Deno.test("no two folders import each other, at any depth and even for types", () => {
  const folders = Map.groupBy(MODULES.keys(), posix.dirname);
  const importedBy = (folder) =>
    folders.get(folder).flatMap((path) => MODULES.get(path).imports).map(posix.dirname)
      .filter((target) => target !== folder);
  assertNoCycle(folders.keys(), importedBy);
  assert.throws(() => assertNoCycle(["a"], (node) => node === "a" ? ["a/b"] : ["a"]), /a -> a\/b/);
});

Deno.test("tests/ has a folder for each layer", () => {
  const folders = new Set(filesIn(join(ROOT, "tests")).map(posix.dirname));
  assert.deepEqual(LAYERS.filter((layer) => !folders.has(layer)), []);
});

Deno.test("the machine is reached through one door, and nothing makes code", () => {
  const doors = ["machine/deno.ts", "machine/deno_stream.ts", "machine/node.ts"];
  for (const [path, { code, loads }] of MODULES) {
    assert.doesNotMatch(code, /\beval\(|\bFunction\(/, path);
    if (doors.includes(path)) continue;
    assert.doesNotMatch(code, /\b(Deno|process|globalThis)\??[.[]|"node:(fs|process|tty|os)/, path);
    if (/^(machine|loaders|cli)\//.test(path)) continue;
    assert.doesNotMatch(code, /"node:/, path);
    assert(!loads.some((target) => target.startsWith("machine/")), path);
  }
});

Deno.test("every price is in the table of prices", () => {
  const bare = /\.(spend|allocate|charge(List|Items|Text))\((?:[^()\n]* \+ )?([2-9]|\d\d+)( \+|\))/;
  assert.match("meter.spend(size + 40);", bare);
  for (const [path, { code }] of MODULES) assert.doesNotMatch(code, bare, path);
});

Deno.test("generated files are fresh: run `deno task generate`", () => {
  for (const [path, text] of Object.entries(generatedFiles())) {
    assert(projectFile(path) === text, `${path} is stale`);
  }
});

Deno.test("deno.json and package.json describe the same package", () => {
  const [deno, npm] = ["deno.json", "package.json"].map((name) => JSON.parse(projectFile(name)));
  assert.deepEqual([npm.name, npm.version, npm.license], [deno.name, deno.version, deno.license]);
  assert.equal(JSON.parse(projectFile("editors/vscode/package.json")).version, deno.version);
  const built = Object.entries(deno.exports)
    .map(([name, path]) => [name, path.replace(/^\.(.*)\.ts$/, "./dist$1.js")]);
  assert.deepEqual(npm.exports, {
    ...Object.fromEntries(built),
    "./package.json": "./package.json",
  });
});

// Deno downloads all that a lock file lists, so the tools have their own, in tests/.
Deno.test("deno.lock has what the product runs on, and nothing else", () => {
  const code = [...MODULES.values()].map(({ code }) => code).join();
  const needed = Object.entries(JSON.parse(projectFile("deno.json")).imports)
    .filter(([name]) => new RegExp(`(from |import\\()"${name}["/]`).test(code))
    .map(([, specifier]) => specifier);
  const [product, ...others] = ["deno.lock", "tests/deno.lock", "editors/deno.lock"]
    .map((path) => JSON.parse(projectFile(path)).specifiers);
  for (const tools of others) {
    assert.deepEqual(product, Object.fromEntries(needed.map((name) => [name, tools[name]])));
  }
});
