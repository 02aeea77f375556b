// Builds the installed command as two bundles. It starts from the quick bundle, which is small, is
// compiled ahead of time and can only evaluate. The quick bundle loads a library when a program
// needs one, and hands subcommands over to the whole bundle.
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { bundle, ROOT, run, thirdPartyNotices, urlOf } from "../bundle.ts";
import { importingFile, patchFiles, requireLazily } from "../patches.ts";

/** The import specifiers of each library, keyed by the name of the file that it is bundled into. */
const LIBRARIES: Record<string, string[]> = {
  yaml: ["js-yaml"],
  toml: ["toml-eslint-parser"],
  regex: ["re2js"],
  hashing: ["@noble/hashes/sha2.js", "@noble/hashes/utils.js"],
  standard: [urlOf("lib/std/sources.generated.ts")],
};

const LEFT_TO_WHOLE = [
  ...readdirSync(join(ROOT, "lib/cli/subcommands")).map((name) => `lib/cli/subcommands/${name}`),
  "lib/cli/writing/unified_diff.ts",
];

const WHOLE = "scripts/quick_start/whole.ts";

/**
 * The source of the `launcher` object that the quick bundle receives. The script that embeds it
 * defines `whole` and `read`.
 */
const LAUNCHER = `{
  runWhole: () => import(whole),
  library(name) {
    const module = { exports: {} };
    new Function("module", "exports", read(\`quick/\${name}.cjs\`))(module, module.exports);
    return module.exports;
  },
}`;

/**
 * The path is kept in a variable, because Deno reads the target of an `import()` with a literal
 * path at every start, even if it is never imported.
 */
const PREAMBLE = `const whole = "./${WHOLE.replace(/ts$/, "js")}";`;

function denoScript(quick: string): string {
  return `${PREAMBLE}
const read = (name) => Deno.readTextFileSync(new URL(name, import.meta.url));
${quick}(${LAUNCHER});
`;
}

/**
 * The start script for Node, which has no code cache by default, so the script loads one itself.
 * The cache is named for the version of V8, because no other version can use it.
 */
const NODE_SCRIPT = `#!/usr/bin/env node
const { existsSync, readFileSync } = require("node:fs");
const { Script } = require("node:vm");
${PREAMBLE}
const read = (name) => readFileSync(\`\${__dirname}/\${name}\`, "utf8");
const cache = \`\${__dirname}/quick/\${process.versions.v8}.cache\`;
const cachedData = existsSync(cache) ? readFileSync(cache) : undefined;
const script = new Script(read("quick/main.js"), { filename: __filename, cachedData });
module.exports = { cache, script };
script.runInThisContext()(${LAUNCHER});
`;

/**
 * Writes a bundle for each library, and returns the quick bundle as the source of a function that
 * takes the launcher.
 */
function bundleQuick(folder: string, scratch: string): string {
  const standIn = (name: string, code: string): string => {
    Deno.writeTextFileSync(join(scratch, name), code);
    return join(scratch, name);
  };
  const swaps = {
    [urlOf("lib/cli/evaluating/deferred_libraries.ts")]: urlOf("scripts/quick_start/libraries.ts"),
  };
  for (const path of LEFT_TO_WHOLE) swaps[urlOf(path)] = pathToFileURL(standIn("none.js", "")).href;
  const flags = ["--minify", "--platform=browser", "--output"];
  for (const [name, specifiers] of Object.entries(LIBRARIES)) {
    const entry = standIn(
      `${name}.js`,
      specifiers.map((one) => `export * from "${one}";`).join(""),
    );
    bundle([entry, "--format=cjs", ...flags, join(folder, "quick", `${name}.cjs`)]);
    const loader = standIn(`${name}.cjs`, `module.exports = launcher.library("${name}");`);
    for (const specifier of specifiers) swaps[specifier] = pathToFileURL(loader).href;
  }
  const output = join(scratch, "main.js");
  bundle(["scripts/quick_start/quick.ts", "--format=esm", ...flags, output], undefined, swaps);
  return `(function (launcher) {"use strict";${Deno.readTextFileSync(output)}})`;
}

/**
 * Writes `cli.js`, the whole command for either runtime, and `ryan.js` or `ryan.cjs`, which start
 * sooner.
 * `shared` are the packages that are in the folder already, each in a file of its name.
 */
export function bundleCommand(
  folder: string,
  runtime: "deno" | "node",
  shared: string[] = [],
): void {
  const write = (name: string, text: string): void =>
    Deno.writeTextFileSync(join(folder, name), text, {
      mode: text.startsWith("#!") ? 0o755 : 0o644,
    });
  const external = shared.map((name) => `--external=${name}`);
  bundle(["--minify", "--code-splitting", "--outdir", folder, ...external, "cli.ts", WHOLE]);
  const chunks = readdirSync(folder).filter((name) => name.startsWith("chunk-"));
  const paths = chunks.map((name) => join(folder, name));
  patchFiles(paths, (texts) => shared.reduce(importingFile, requireLazily(texts)));
  write("cli.js", `#!/usr/bin/env node\n${Deno.readTextFileSync(join(folder, "cli.js"))}`);
  write("THIRD-PARTY-NOTICES.txt", thirdPartyNotices(["cli.ts"]));
  const scratch = Deno.makeTempDirSync();
  try {
    const quick = bundleQuick(folder, scratch);
    if (runtime === "deno") return write("ryan.js", denoScript(quick));
    write("quick/main.js", quick);
    write("ryan.cjs", NODE_SCRIPT);
    saveCodeCache(join(folder, "ryan.cjs"));
  } finally {
    Deno.removeSync(scratch, { recursive: true });
  }
}

/**
 * Writes Node's code cache. V8 caches only the functions that have run, so this runs a program that
 * uses most of the language.
 */
function saveCodeCache(command: string): void {
  const program = 'to_yaml [import "examples/tour.ryan", import "examples/services/main.ryan"]';
  const code = `const { cache, script } = require(process.argv[1]);
    process.on("exit", () => require("node:fs").writeFileSync(cache, script.createCachedData()));`;
  run("node", ["-e", code, command, "--allow-read", "-c", `{a: [1, ${program}]}`]);
}
