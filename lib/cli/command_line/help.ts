import { thisMachine } from "../../machine/this_machine.ts";
import { EVALUATE, type SubcommandName, SUBCOMMANDS } from "./commands.ts";
import { type Flag, FLAG_GROUPS, type FlagName } from "./flags.ts";
import { VERSION } from "./version.ts";

function usage(): string {
  const lines = Object.entries({ "": EVALUATE, ...SUBCOMMANDS })
    .map(([name, { usage, summary }]) => [`ryan ${name} ${usage}`.replace("  ", " "), summary]);
  const width = Math.max(...lines.map(([command]) => command.length)) + 2;
  return lines.map(([command, summary]) => `  ${command.padEnd(width)}${summary}`).join("\n");
}

function flagLine([name, { short, value = "", help }]: [string, Flag]): string[] {
  const spelling = `${short ? `-${short},` : "   "} --${name} ${value}`;
  return help ? [`  ${spelling.padEnd(25)} ${help}`] : [];
}

/**
 * One section of help for each group of flags. `keep` returns the flag to show, or `undefined` to
 * leave it out.
 */
function flagGroups(keep: (name: FlagName, flag: Flag) => Flag | undefined): string[] {
  return Object.entries(FLAG_GROUPS).flatMap(([heading, flags]) => {
    const lines = Object.entries(flags)
      .flatMap(([name, flag]) => flagLine([name, keep(name as FlagName, flag) ?? {}]));
    return lines.length > 0 ? [[`${heading}:`, ...lines].join("\n")] : [];
  });
}

const DENO_PERMISSIONS = `Permissions:
  ryan has what Deno grants it, by flags after "deno task install" or before cli.ts, and there is
  never a prompt. As arguments, these flags can only narrow that.
      --allow-read[=PATHS]    import only the files in the list
      --allow-env[=NAMES]     import "env:NAME" only for the names in the list
      --allow-write[=PATHS]   write only the files in the list`;

const OWN_PERMISSIONS = `Permissions:
  What the command line names is allowed. A program imports only what these flags allow.
      --allow-read[=PATHS]    import files: all, or those in the list
      --allow-env[=NAMES]     import "env:NAME"
      --allow-write[=PATHS]   accepted as on Deno, and never needed`;

const EXAMPLES = [
  "ryan -c '[n * n for n in range [1, 4]]'",
  "ryan --allow-read=config config/main.ryan",
  "ryan --allow-read -e STAGE=prod --format yaml app.ryan",
  "ryan --allow-read --multi out cluster.ryan",
];

/** What a subcommand's page has beyond its entry in the table of commands. */
interface Page {
  /** A section that follows the usage. */
  details?: string;
  examples: string[];
  /** Descriptions for the flags that mean something else here than they do in an evaluation. */
  meanings?: { [Name in FlagName]?: string };
}

const READS_TAGS = 'read the YAML tag !Ref Name as {"!Ref": "Name"}';

const TEST_FORMS = `Tests:
  A file's value is a dict from name to test. Each test has the whole of the limits.
      \\_ -> CONDITION                 passes if it gives true
      {run: \\_ -> X, equals: Y}       passes if X equals Y
      {run: \\_ -> X, fails: "TEXT"}   passes if X ends in an error whose message contains TEXT
  PATH is . by default. The exit status is 1 if any test fails, or if there is none.`;

const PAGES: Record<string, Page | undefined> = {
  explain: {
    examples: [
      "ryan --allow-read explain main.ryan .prod.replicas",
      `ryan --allow-read explain --json main.ryan '["app.yaml"].ports[0]'`,
      "ryan --allow-read explain main.ryan",
    ],
    meanings: { json: "print a JSON list, with a record for each leaf under PATH" },
  },
  fmt: {
    examples: ["ryan fmt .", "ryan fmt --check --diff config"],
    meanings: { check: "write nothing; list the files that would change, and exit 1 if any would" },
  },
  check: { examples: ["ryan check --strict ."] },
  test: {
    details: TEST_FORMS,
    examples: ["ryan test", "ryan test --filter replicas -e STAGE=prod lib"],
  },
  types: { examples: ["ryan --allow-read types config.ryan > config.d.ts"] },
  validate: {
    examples: [
      "ryan validate schema.ryan services",
      "ryan validate --from toml schema.ryan Pipfile",
      "ryan validate 'openapi.yaml#/components/schemas/Pet' pets",
      "ryan validate --ignore-unknown-kinds cluster.json manifests",
    ],
    meanings: { "yaml-tags": READS_TAGS },
  },
  schema: { examples: ["ryan schema --type Config config.ryan > config.schema.json"] },
  convert: {
    examples: ["ryan convert values.yaml -o values.ryan"],
    meanings: { "yaml-tags": READS_TAGS, output: "write to FILE" },
  },
  repl: { examples: ["ryan --allow-read repl"] },
};

function pageOf(start: string[], examples: string[] = []): string {
  return [
    ...start,
    thisMachine().enforcesPermissions ? DENO_PERMISSIONS : OWN_PERMISSIONS,
    ...examples.length > 0 ? [["Examples:", ...examples].join("\n  ")] : [],
    "Exit status: 0 on success, 1 for an error in the program or its files, 2 for wrong usage.\n",
  ].join("\n\n");
}

function subcommandPage(name: SubcommandName): string {
  const { usage, summary, flags } = SUBCOMMANDS[name];
  const { details, examples, meanings } = PAGES[name] ?? {};
  const own = new Set<FlagName>([...flags, "no-color", "help"]);
  return pageOf([
    `ryan ${name}: ${summary}.`,
    `Usage:\n  ryan ${name} ${usage}`.trimEnd(),
    ...details ? [details] : [],
    ...flagGroups((name, flag) =>
      own.has(name) ? { ...flag, help: meanings?.[name] ?? flag.help } : undefined
    ),
  ], examples);
}

/** The help page of a subcommand, or the general page if no subcommand is given. */
export function helpText(subcommand?: SubcommandName): string {
  return subcommand ? subcommandPage(subcommand) : pageOf([
    `Ryan ${VERSION}: JSON plus variables, functions, patterns, types and imports.`,
    `Usage:\n${usage()}\n  Each subcommand has its own --help. For a file named fmt, write ./fmt.`,
    ...flagGroups((_, flag) => flag),
  ], EXAMPLES);
}
