// `deno task install`: builds the command, and installs it with the flags that follow.
import { homedir } from "node:os";
import { basename, join, resolve } from "node:path";
import { parseArgs } from "node:util";
import { emptyFolder } from "./bundle.ts";
import { bundleCommand } from "./quick_start/build.ts";

// A task runs in the project's folder, but the user's paths start from their own.
const cwd = Deno.env.get("INIT_CWD") ?? Deno.cwd();
const args = Deno.args[0] === "--" ? Deno.args.slice(1) : Deno.args;
const { values } = parseArgs({
  args,
  strict: false,
  options: {
    "root": { type: "string" },
    "name": { type: "string", short: "n" },
    "force": { type: "boolean", short: "f" },
    "global": { type: "boolean", short: "g" },
    "allow-all": { type: "boolean", short: "A" },
    "allow-read": { type: "boolean", short: "R" },
    "allow-write": { type: "boolean", short: "W" },
  },
});

// The quick script reads its own parts as it needs them, which a narrow grant would refuse.
const readsEverything = !args.some((flag) =>
  /^(--allow-read=|-[A-Z]*R=|--(deny|ignore)-read|--permission-set|-[A-Z]*P)/.test(flag)
);

/** Each gives way to the user's own flag of that name. */
const DEFAULTS = [
  "global",
  "force",
  "name=ryan",
  // Deno keeps only the code that V8 has compiled before the script runs.
  ...readsEverything ? ["v8-flags=--no-lazy"] : [],
  ...values["allow-all"] ? [] : ["allow-read", "allow-write"],
];
const defaults = DEFAULTS.filter((flag) => !(flag.split("=")[0] in values)).map((flag) =>
  `--${flag}`
);

// Deno's own order. It takes a root that is named `bin` for the folder of commands itself.
const root = resolve(
  cwd,
  `${values.root || Deno.env.get("DENO_INSTALL_ROOT") || join(homedir(), ".deno")}`,
);
const home = join(basename(root) === "bin" ? root : join(root, "lib"), ".ryan-builds");
const folder = join(home, basename(`${values.name ?? "ryan"}`));

// Built aside, so that a failure leaves the installed command working.
const fresh = `${folder}.new`;
emptyFolder(fresh);
bundleCommand(fresh, "deno");
emptyFolder(folder);
Deno.removeSync(folder);
Deno.renameSync(fresh, folder);

const script = join(folder, readsEverything ? "ryan.js" : "cli.js");
const installing = ["install", "--no-config", ...defaults, ...args, script];
Deno.exit((await new Deno.Command(Deno.execPath(), { args: installing, cwd }).spawn().status).code);
