// `deno task install`: builds the command, and installs it with the flags that follow.
import { homedir } from "node:os";
import { basename, join, resolve } from "node:path";
import { parseArgs } from "node:util";
import { emptyFolder } from "./bundle.ts";
import { bundleCommand } from "./quick_start/build.ts";

// A task runs in the project's folder, but the user's paths are relative to where they ran it.
const cwd = Deno.env.get("INIT_CWD") ?? Deno.cwd();
const args = Deno.args[0] === "--" ? Deno.args.slice(1) : Deno.args;

/** The flags of `deno install` whose value may follow a space, beside `--name` and `--config`. */
const TAKE_A_VALUE =
  ("root import-map lock cert location seed preload require conditions os arch " +
    "min-dep-age node-modules-linker inspect-publish-uid").split(" ");

const { values, tokens } = parseArgs({
  // The parser would take each letter of the list in `-R=LIST` for a flag.
  args: args.map((argument) => argument.replace(/^(-[a-zA-Z]*[A-Z])=.*/s, "$1")),
  strict: false,
  tokens: true,
  options: {
    ...Object.fromEntries(TAKE_A_VALUE.map((name) => [name, { type: "string" } as const])),
    "name": { type: "string", short: "n" },
    "config": { type: "string", short: "c" },
    "force": { type: "boolean", short: "f" },
    "global": { type: "boolean", short: "g" },
    "allow-all": { type: "boolean", short: "A" },
    "allow-read": { type: "boolean", short: "R" },
    "allow-write": { type: "boolean", short: "W" },
  },
});

// In `--allow-read DIR`, Deno would see a flag with no list, which allows everything.
const stray = tokens.find(({ kind }) => kind !== "option");
if (stray) {
  const [before = "", operand] = [args[stray.index - 1], args[stray.index]];
  const takesList = /^(--(allow|deny|ignore)-(?!all$)[a-z]+|-[a-zA-Z]*[RWENSI])$/.test(before);
  const advice = takesList
    ? `a permission takes its list after "=", as in ${before}=${operand}`
    : "only flags may follow, and a list has commas and no spaces";
  console.error(`error: unexpected operand ${JSON.stringify(operand)}; ${advice}`);
  Deno.exit(2);
}

// The quick-start script reads its libraries from disk on demand, so it can be used only if reading
// is not restricted.
const readsEverything = !args.some((flag) =>
  /^(--allow-read=|-[A-Z]*R=|--(deny|ignore)-read|--permission-set|-[A-Z]*P)/.test(flag)
);

/** Each default is dropped if the user passes a flag of the same name. */
const DEFAULTS = [
  "global",
  "force",
  "name=ryan",
  // Deno caches only the code that V8 has compiled before the script runs, so compile it all.
  ...readsEverything ? ["v8-flags=--no-lazy"] : [],
  ...values["allow-all"] ? [] : ["allow-read", "allow-write"],
];
const defaults = DEFAULTS.filter((flag) => !(flag.split("=")[0] in values)).map((flag) =>
  `--${flag}`
);

// The root is chosen as Deno chooses it. If it is named `bin`, Deno puts commands directly in it.
const root = resolve(
  cwd,
  `${values.root || Deno.env.get("DENO_INSTALL_ROOT") || join(homedir(), ".deno")}`,
);
const home = join(basename(root) === "bin" ? root : join(root, "lib"), ".ryan-builds");
const folder = join(home, basename(`${values.name ?? "ryan"}`));

// The build goes to a separate folder first, so that a failure leaves the installed command
// working.
const fresh = `${folder}.new`;
emptyFolder(fresh);
bundleCommand(fresh, "deno");
emptyFolder(folder);
Deno.removeSync(folder);
Deno.renameSync(fresh, folder);

const script = join(folder, readsEverything ? "ryan.js" : "cli.js");
const installing = ["install", "--no-config", ...defaults, ...args, script];
Deno.exit((await new Deno.Command(Deno.execPath(), { args: installing, cwd }).spawn().status).code);
