// Rewrites every generated file: `deno task generate`.
import { generatedFiles } from "./generated_files.ts";

for (const [path, text] of Object.entries(generatedFiles())) {
  Deno.writeTextFileSync(new URL(`../${path}`, import.meta.url), text);
}
