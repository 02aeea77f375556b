// Helpers for bundling, shared by the builds that must run without a checkout of this project.
import { dirname, join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";

export const ROOT: string = dirname(dirname(fileURLToPath(import.meta.url)));

export function run(program: string, args: string[], cwd: string = ROOT): string {
  const { success, stdout, stderr } = new Deno.Command(program, { args, cwd }).outputSync();
  if (!success) throw new Error(`${program} failed: ${new TextDecoder().decode(stderr)}`);
  return new TextDecoder().decode(stdout);
}

export function emptyFolder(path: string): void {
  try {
    Deno.removeSync(path, { recursive: true });
  } catch (error) {
    if (!(error instanceof Deno.errors.NotFound)) throw error;
  }
  Deno.mkdirSync(path, { recursive: true });
}

export function urlOf(path: string): string {
  return pathToFileURL(join(ROOT, path)).href;
}

/**
 * Runs `deno bundle`. The bundler cannot read `import defer`, so the one module that uses it is
 * replaced by an equivalent. `swaps` replaces further modules, as an import map does.
 */
export function bundle(
  args: string[],
  lockFile: string = "tests/deno.lock",
  swaps: Record<string, string> = {},
): void {
  const imports: Record<string, string> = {
    [urlOf("lib/cli/evaluating/deferred_libraries.ts")]: urlOf(
      "lib/eval/runtime/loaded_libraries.ts",
    ),
  };
  const config = JSON.parse(Deno.readTextFileSync(join(ROOT, "deno.json")));
  for (
    const [name, specifier] of Object.entries<string>({
      ...config.imports,
      ...config.scopes["./editors/"],
    })
  ) {
    // VS Code provides this module at run time, and the import map has only its types.
    if (name === "vscode") continue;
    imports[name] = specifier;
    imports[`${name}/`] = `${specifier.replace("npm:", "npm:/")}/`;
  }
  const scratch = Deno.makeTempDirSync();
  const [map, lock] = [join(scratch, "imports.json"), join(scratch, "deno.lock")];
  try {
    Deno.writeTextFileSync(map, JSON.stringify({ imports: { ...imports, ...swaps } }));
    // The lock file fixes the versions. A copy is used, so that Deno does not record this temporary
    // import map in the real one.
    Deno.copyFileSync(join(ROOT, lockFile), lock);
    run(Deno.execPath(), ["bundle", "--import-map", map, "--lock", lock, ...args]);
  } finally {
    Deno.removeSync(scratch, { recursive: true });
  }
}

interface Graph {
  modules: { npmPackage?: string }[];
  npmPackages: Record<string, { dependencies: string[]; localPath: string }>;
}

/**
 * Returns the text of a licence file. We bundle only one module of Prettier, so its third-party
 * notices are cut down to the packages that this module contains.
 */
function licenceTextOf(folder: string, file: string): string {
  const text = Deno.readTextFileSync(join(folder, file)).trim();
  if (!/prettier.[\d.]+$/.test(folder) || !file.startsWith("THIRD-PARTY")) return text;
  const module = Deno.readTextFileSync(join(folder, "doc.mjs"));
  const sections = text.split(/^(?=## )/m)
    .filter((section) => module.includes(`// node_modules/${/^## (.+)@/.exec(section)?.[1]}/`));
  return sections.join("") || text;
}

/** The licences and notices of every package that some entry points draw on. */
export function thirdPartyNotices(entries: string[], lockFile: string = "tests/deno.lock"): string {
  const graphs = entries.map((entry): Graph =>
    JSON.parse(run(Deno.execPath(), ["info", "--json", "--lock", lockFile, entry]))
  );
  const npmPackages: Graph["npmPackages"] = Object.assign(
    {},
    ...graphs.map((graph) => graph.npmPackages),
  );
  const names = new Set(
    graphs.flatMap(({ modules }) => modules).flatMap(({ npmPackage }) => npmPackage ?? []),
  );
  for (const name of names) npmPackages[name].dependencies.forEach((other) => names.add(other));
  return [...names].sort().map((name) => {
    const folder = npmPackages[name].localPath;
    const texts = Array.from(Deno.readDirSync(folder), ({ name }) => name).sort()
      .filter((file) => /licen[cs]e|notice/i.test(file))
      .map((file) => licenceTextOf(folder, file));
    if (texts.length === 0) throw new Error(`${name} has no licence file`);
    return [`======== ${name} ========`, ...texts].join("\n\n") + "\n";
  }).join("\n\n");
}
