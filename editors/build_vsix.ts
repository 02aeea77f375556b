// `deno task vsix [FILE]`: builds the extension, for the desktop and for the web.
import { dirname, join, resolve } from "node:path";
import { createVSIX } from "@vscode/vsce";
import { VERSION } from "../lib/cli/command_line/version.ts";
import { bundle, emptyFolder, ROOT, thirdPartyNotices } from "../scripts/bundle.ts";

const LOCK = "editors/deno.lock";
const cwd = join(ROOT, "editors/vscode");
const dist = join(cwd, "dist");

const PARTS = {
  desktop: ["editors/vscode/src/desktop.ts", "--format=cjs"],
  desktop_server: ["editors/vscode/src/desktop_server.ts", "--format=cjs"],
  web: ["editors/vscode/src/web.ts", "--format=cjs", "--platform=browser"],
  worker: ["editors/worker.ts", "--format=iife", "--platform=browser"],
};

emptyFolder(dist);
for (const [name, args] of Object.entries(PARTS)) {
  bundle([...args, "--minify", "--output", join(dist, `${name}.js`), "--external", "vscode"], LOCK);
}
Deno.copyFileSync(join(ROOT, "LICENSE"), join(dist, "LICENSE.txt"));
Deno.writeTextFileSync(
  join(dist, "THIRD-PARTY-NOTICES.txt"),
  thirdPartyNotices([PARTS.desktop[0], PARTS.desktop_server[0]], LOCK),
);

// A task runs in the project's folder, but the user's paths start from their own.
const packagePath = Deno.args[0]
  ? resolve(Deno.env.get("INIT_CWD") ?? ".", Deno.args[0])
  : join(ROOT, `out/ryan-${VERSION}.vsix`);
Deno.mkdirSync(dirname(packagePath), { recursive: true });
await createVSIX({
  cwd,
  packagePath,
  dependencies: false,
  allowMissingRepository: true,
  skipLicense: true,
});
