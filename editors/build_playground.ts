import { existsSync, readdirSync } from "node:fs";
import { join, posix } from "node:path";
import { minify } from "terser";
import type { OutputFormat } from "../lib/formats/table.ts";
import { importsIn } from "../lib/lsp/documents/imports.ts";
import { SOURCES } from "../lib/std/sources.generated.ts";
import { bundle, emptyFolder, ROOT, thirdPartyNotices, urlOf } from "../scripts/bundle.ts";
import type { Project } from "./playground/project.ts";

const LOCK = "editors/deno.lock";
const [PAGE, WORKER] = ["editors/playground/main.ts", "editors/worker.ts"];

/**
 * The page's content security policy. It allows inline styles because CodeMirror injects its own.
 */
export const POLICY: string = "default-src 'none'; script-src 'self'; worker-src 'self'; " +
  "connect-src 'self'; style-src 'self' 'unsafe-inline'; img-src 'self' data:; base-uri 'none'; " +
  "form-action 'none'";

const FIRST_EXAMPLE = "hello.ryan";

/**
 * Loads an example, which is a file or a folder's `main.ryan`, with its imports. The output format
 * is taken from the `-f` or `--format` in a comment that says how to run it. The first example has
 * no such comment, since it is read by people who have no command line yet, and is shown as YAML.
 */
function exampleAt(entry: string): Project {
  const isFile = entry.endsWith(".ryan");
  const folder = join(ROOT, "examples", isFile ? "" : entry);
  const names = new Set([isFile ? entry : "main.ryan"]);
  const files: Project["files"] = [];
  for (const name of names) {
    const text = Deno.readTextFileSync(join(folder, name));
    files.push({ name, text });
    for (const { path, isGlob } of name.endsWith(".ryan") ? importsIn(text) : []) {
      const imported = posix.join(posix.dirname(name), path);
      // The examples' globs have a wildcard only in their last name, and match all that is there.
      const within = posix.dirname(imported);
      if (isGlob) {
        for (const file of readdirSync(join(folder, within)).sort()) names.add(`${within}/${file}`);
      } else if (existsSync(join(folder, imported))) names.add(imported);
    }
  }
  const format = /^\/\/.* (?:-f|--format) ([\w-]+)/m.exec(files[0].text)?.[1] ??
    (entry === FIRST_EXAMPLE ? "yaml" : "json");
  return { files, format: format as OutputFormat };
}

/** Terser makes the bundler's minified output about 5% smaller again, once it is gzipped. */
async function compress(path: string): Promise<void> {
  const options = { ecma: 2020, module: true, compress: { passes: 2 } } as const;
  Deno.writeTextFileSync(path, (await minify(Deno.readTextFileSync(path), options)).code!);
}

/** Writes the static site. */
export async function buildPlayground(folder: string): Promise<void> {
  emptyFolder(folder);
  const flags = ["--platform=browser", "--minify"];
  bundle([PAGE, ...flags, "--output", join(folder, "main.js")], LOCK);
  // Splitting puts the formatter and the converter in files that are fetched when first used.
  bundle([WORKER, ...flags, "--code-splitting", "--outdir", folder], LOCK, {
    [urlOf("lib/std/modules.ts")]: urlOf("editors/playground/standard_modules.ts"),
  });
  await Promise.all(readdirSync(folder).map((name) => compress(join(folder, name))));
  const write = (name: string, text: string): void =>
    Deno.writeTextFileSync(join(folder, name), text);
  for (const name of ["index.html", "style.css", "editor.css", "icon.svg"]) {
    write(
      name,
      Deno.readTextFileSync(join(ROOT, "editors/playground", name)).replace("POLICY", POLICY),
    );
  }
  const entries = new Set([FIRST_EXAMPLE, ...readdirSync(join(ROOT, "examples")).sort()]);
  const examples = [...entries].map((entry) => [entry.replace(/\.ryan$/, ""), exampleAt(entry)]);
  write("examples.json", JSON.stringify(Object.fromEntries(examples)));
  write("std.json", JSON.stringify([...SOURCES]));
  write("THIRD-PARTY-NOTICES.txt", thirdPartyNotices([PAGE, WORKER], LOCK));
}
