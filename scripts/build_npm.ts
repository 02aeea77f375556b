// Builds dist/, which is what npm installs. npm runs this when it packs or installs from git. The
// dependencies are bundled, because we use only a tiny part of some of them.
import { readdirSync } from "node:fs";
import { basename, join } from "node:path";
// npm runs this script without the import map.
// deno-lint-ignore no-import-prefix
import { minify } from "npm:terser@5.51.4";
import { bundle, emptyFolder, ROOT, run } from "./bundle.ts";
import { importingFile, patchFiles, withoutCachePaths } from "./patches.ts";
import { bundleCommand } from "./quick_start/build.ts";

const DIST = join(ROOT, "dist");

function filesOfDist(): string[] {
  return readdirSync(DIST, { recursive: true, encoding: "utf8" }).map((path) => join(DIST, path))
    .filter((path) => Deno.statSync(path).isFile);
}

function writeDeclarations(): void {
  const packing = ["pack", "--allow-dirty", "--no-source-maps", "--output", "dist/packed.tgz"];
  run(Deno.execPath(), packing);
  run("tar", ["-xzf", "packed.tgz", "--strip-components=1"], DIST);
  for (const path of filesOfDist()) if (!path.endsWith(".d.ts")) Deno.removeSync(path);
}

/** The bundler keeps the doc comments of class members, and those of the dependencies are long. */
function withoutMemberComments(code: string): string {
  return code.replace(/^ +\/\*\*[^]*?\*\/\n/gm, "");
}

/** The largest dependencies. They are minified, while the library's own code keeps its names. */
const MINIFIED = ["js-yaml", "re2js", "toml-eslint-parser"];

function writeMinified(name: string): void {
  const entry = join(DIST, "entry.js");
  Deno.writeTextFileSync(entry, `export * from "${name}";`);
  bundle([entry, "--minify", "--platform", "browser", "--output", join(DIST, `${name}.js`)]);
  Deno.removeSync(entry);
}

/**
 * Bundles the library. The entry points share their chunks, so that there is only one `RyanError`
 * class.
 */
function writeLibrary(): void {
  const entries = ["mod.ts", "lib/api/core.ts", "lib/tools/syntax.ts"];
  const external = MINIFIED.map((name) => `--external=${name}`);
  bundle(["--platform", "browser", "--code-splitting", "--outdir", DIST, ...external, ...entries]);
  const scripts = filesOfDist().filter((path) => path.endsWith(".js"));
  patchFiles(scripts, (texts) => withoutCachePaths(texts).map(withoutMemberComments));
  // Only the shared chunks use these dependencies, and they lie beside the minified files.
  const chunks = scripts.filter((path) => basename(path).startsWith("chunk-"));
  for (const name of MINIFIED) {
    patchFiles(chunks, (texts) => importingFile(texts, name));
    writeMinified(name);
  }
}

/**
 * White space is a quarter of the library's size. Every name stays, so that a stack trace can still
 * be read, and lines stay short, because Node prints the line of an uncaught error.
 */
async function removeWhiteSpace(): Promise<void> {
  const format = { semicolons: false, max_line_len: 200, preserve_annotations: true };
  const isOwn = (path: string): boolean =>
    path.endsWith(".js") && !MINIFIED.includes(basename(path, ".js"));
  for (const path of filesOfDist().filter(isOwn)) {
    const options = { module: true, compress: false, mangle: false, format };
    Deno.writeTextFileSync(path, (await minify(Deno.readTextFileSync(path), options)).code!);
  }
}

emptyFolder(DIST);
writeDeclarations();
writeLibrary();
await removeWhiteSpace();
bundleCommand(DIST, "node", MINIFIED);
