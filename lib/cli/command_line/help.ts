import { thisMachine } from "../../machine/this_machine.ts";
import { VERSION } from "../version.ts";
import { EVALUATE, SUBCOMMANDS } from "./commands.ts";
import { type Flag, FLAG_GROUPS } from "./flags.ts";

function usage(): string {
  const lines = Object.entries({ "": EVALUATE, ...SUBCOMMANDS })
    .map(([name, { usage, summary }]) => [`ryan ${name} ${usage}`.replace("  ", " "), summary]);
  const width = Math.max(...lines.map(([command]) => command.length)) + 2;
  return lines.map(([command, summary]) => `  ${command.padEnd(width)}${summary}`).join("\n");
}

function flagLine([name, { short, value = "", help }]: [string, Flag]): string[] {
  const spelling = `${short ? `-${short},` : "   "} --${name} ${value}`;
  return help ? [`  ${spelling.padEnd(24)}${help}`] : [];
}

const DENO_PERMISSIONS = `Permissions:
  A program reaches only what you grant to Deno, and there is never a prompt. These flags go
  before cli.ts, or after "deno task install". With -c or -, none is needed.
      --allow-read=DIR    FILE, and the files that it imports
      --allow-env=NAME    import "env:NAME"
      --allow-write=DIR   --output, --multi, --depfile and fmt

Examples:
  deno run cli.ts -c '[n * n for n in range [1, 4]]'
  deno run --allow-read=config cli.ts config/main.ryan
  deno run --allow-read --allow-env=STAGE cli.ts --format yaml app.ryan
  deno run --allow-read --allow-write=out cli.ts --multi out cluster.ryan`;

const OWN_PERMISSIONS = `Permissions:
  What the command line names is allowed. A program imports only what these flags allow.
      --allow-read[=PATHS]    import files: all, or those in the list
      --allow-env[=NAMES]     import "env:NAME"
      --allow-write[=PATHS]   accepted as on Deno, and never needed

Examples:
  ryan -c '[n * n for n in range [1, 4]]'
  ryan --allow-read=config config/main.ryan
  ryan --allow-read --allow-env=STAGE --format yaml app.ryan
  ryan --allow-read --multi out cluster.ryan`;

export function helpText(): string {
  return [
    `Ryan ${VERSION}: JSON plus variables, functions, patterns, types and imports.`,
    `Usage:\n${usage()}\n  For a file named fmt, write ./fmt.`,
    ...Object.entries(FLAG_GROUPS).map(([heading, flags]) =>
      [`${heading}:`, ...Object.entries(flags).flatMap(flagLine)].join("\n")
    ),
    thisMachine().enforcesPermissions ? DENO_PERMISSIONS : OWN_PERMISSIONS,
    "Exit status: 0 on success, 1 for a fault in the program or its files, 2 for wrong usage.\n",
  ].join("\n\n");
}
