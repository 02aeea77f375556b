import assert from "node:assert/strict";
import { SUBCOMMANDS } from "../../lib/cli/command_line/commands.ts";
import { FLAGS } from "../../lib/cli/command_line/flags.ts";
import {
  folderWith,
  NO_TERMINAL,
  ON_NODE,
  projectFile,
  run,
  ryan,
  ryanOnTerminal,
  shellLine,
} from "../support/harness.ts";

Deno.test("code and standard input need no permission", async () => {
  const expected = { code: 0, stdout: '{\n  "b": 1.0,\n  "a": []\n}\n', stderr: "" };
  assert.deepEqual(await ryan(["-c", "{b: 1.0, a: []}"]), expected);
  assert.deepEqual(await ryan(["-"], { stdin: "{b: 1.0, a: []}" }), expected);
  assert.equal((await ryan(["-c", "--", "-1"])).stdout, "-1\n");
  const sorted = await ryan(["--command", "--compact", "--sort-keys", "{b: 1, a: 2}"]);
  assert.equal(sorted.stdout, '{"a":2,"b":1}\n');
});

Deno.test("a fault goes to standard error, with a path from the working directory", async () => {
  using folder = folderWith({ "app/main.ryan": 'import "b.ryan"', "app/b.ryan": "\n nope" });
  const options = { cwd: folder.root, allow: ["--allow-read"] };
  const { code, stdout, stderr } = await ryan(["app/main.ryan"], options);
  assert.deepEqual([code, stdout], [1, ""]);
  assert.match(stderr, /^error: unknown name `nope`\n --> app\/b\.ryan:2:2\n/);
  assert.match(stderr, /in the import of "b.ryan" at app\/main\.ryan:1:1\n$/);
  assert.match((await ryan(["--hermetic", "app/main.ryan"], options)).stderr, /imports are off/);
  assert.match((await ryan(["absent.ryan"], options)).stderr, /there is no such file/);
});

Deno.test("wrong usage exits 2 and says what is wrong", async () => {
  const mistakes = [
    [["-c"], /expected one piece of code/],
    [["a", "b"], /got 2/],
    [["--compat", "a"], /did you mean --compact/],
    [
      ["--deny-read", "a"],
      ON_NODE ? /unknown/ : /goes before the script/,
    ],
    [["-f", "xml", "a"], /--format takes json, /],
    [["--max-memory", "lots", "a"], /such as 64M/],
    [["a", "-o"], /-o needs a value/],
    [["--check", "a"], /--check needs --output or --multi/],
  ];
  await Promise.all(mistakes.map(async ([args, message]) => {
    const { code, stdout, stderr } = await ryan(args);
    assert.deepEqual([code, stdout], [2, ""]);
    assert.match(stderr, message);
  }));
});

Deno.test("--help has every flag, and --version is the package's", async () => {
  const { stdout: help } = await ryan(["--help"]);
  const shown = Object.keys(FLAGS).filter((name) => FLAGS[name].help);
  for (const flag of [...shown, "allow-read"]) assert(help.includes(`--${flag}`));
  const { version } = JSON.parse(projectFile("deno.json"));
  assert.equal((await ryan(["-V"])).stdout, `ryan ${version}\n`);
});

Deno.test("each subcommand has its own page, and no page speaks of `deno run`", async () => {
  await Promise.all(
    Object.entries(SUBCOMMANDS).map(async ([name, { flags }]) => {
      const { code, stdout } = await ryan([name, "--help"]);
      assert.deepEqual([code, stdout.startsWith(`ryan ${name}: `)], [0, true]);
      assert.deepEqual(
        stdout.match(/(?<=^ {2}(?:-\w,| {3}) --)(?!allow-)[\w-]+/gm).sort(),
        [...flags.filter((flag) => FLAGS[flag].help), "help", "no-color"].sort(),
      );
      assert.doesNotMatch(stdout, /deno run/);
    }),
  );
  assert.doesNotMatch((await ryan(["--help"])).stdout, /deno run/);
});

Deno.test("a limit's flag takes a size", async () => {
  const source = "range [0, 500]";
  assert.match((await ryan(["--max-output", "1K", "-c", source])).stderr, /1024 bytes/);
  assert.equal((await ryan(["--max-output=1M", "-c", source])).code, 0);
});

Deno.test("large output arrives whole, and `head` ends it quietly", async () => {
  const args = ["-c", "range [0, 500_000]"];
  assert.equal(JSON.parse((await ryan(args)).stdout).length, 500_000);
  const piped = await run("bash", ["-o", "pipefail", "-c", `${shellLine(args)} | head -1`]);
  assert.deepEqual(piped, { code: 0, stdout: "[\n", stderr: "" });
});

Deno.test("trace goes to standard error once, even when YAML is loaded after it", async () => {
  const { stdout, stderr } = await ryan(["-c", '"a: 1" |> trace "in\\u001b" |> from_yaml |> len']);
  assert.deepEqual([stdout, stderr], ["1\n", 'trace: in\\u{1b}: "a: 1"\n']);
});

Deno.test("colour is for terminals that want it", { ignore: NO_TERMINAL }, async () => {
  const [value, fault, ...plain] = await Promise.all([
    ryanOnTerminal(["-c", "{a: 1}"]),
    ryanOnTerminal(["-c", "nope"]),
    ryanOnTerminal(["--no-color", "-c", "{a: 1}"]),
    ryanOnTerminal(["-c", "nope"], { env: { NO_COLOR: "1" } }),
    ryanOnTerminal(["-f", "text", "-c", '"\\u001b[2J"']),
  ]);
  assert(value.stdout.includes('\x1b[1;34m"a"\x1b[0m: \x1b[33m1\x1b[0m'));
  assert(fault.stdout.includes("\x1b[1;31merror"));
  for (const { stdout } of plain) assert(stdout.length > 0 && !stdout.includes("\x1b"), stdout);
});

Deno.test("a notice goes to standard error, and --strict does not count it", async () => {
  const { code, stdout, stderr } = await ryan(["--strict", "-c", "0644"]);
  assert.deepEqual([code, stdout], [0, "644\n"]);
  assert.match(stderr, /^notice: `0644` is 644/);
});

Deno.test("with no operand, standard input is read", async () => {
  assert.equal((await ryan(["--compact"], { stdin: "[1 + 1]" })).stdout, "[2]\n");
});

Deno.test("with no operand, a terminal is not waited for", { ignore: NO_TERMINAL }, async () => {
  const { code, stdout } = await ryanOnTerminal([]);
  assert.equal(code, 2);
  assert.match(stdout, /expected one file/);
});

Deno.test("data is piped through /dev/stdin and /dev/stdout", async () => {
  const source = '[import "/dev/stdin" as yaml, import "/dev/stdin" as text]';
  const args = ["--compact", "-o", "/dev/stdout", "-c", source];
  for (const grant of ["--allow-read", "--allow-read=/dev/stdin", "--allow-read=/dev"]) {
    const piped = await ryan(args, { stdin: "a: 1", allow: [grant] });
    assert.deepEqual(piped, { code: 0, stdout: '[{"a":1},"a: 1"]\n', stderr: "" });
  }
  assert.match((await ryan(args, { stdin: "a: 1" })).stderr, /needs --allow-read=\/dev\/stdin/);
  const options = { stdin: 'import "/dev/stdin" as text\n1', allow: ["-A"] };
  assert.match((await ryan(["-"], options)).stderr, /the program itself came from standard input/);
  const { stdout, stderr } = await ryan(["repl"], options);
  assert.equal(stdout, "1\n");
  assert.match(stderr, /cannot be read while you type/);
});

Deno.test("-e needs no permission, wins over the variable, and works under --hermetic", async () => {
  const source = '[import "env:STAGE" as text, import "env:N" + 1, import "env:E" as text or "?"]';
  const args = ["-e", "STAGE=x", "--env", "STAGE=a=b", "--env=N=2", "-eE=", "--compact", "-c"];
  const expected = { code: 0, stdout: '["a=b",3,""]\n', stderr: "" };
  const env = { STAGE: "real" };
  assert.deepEqual(await ryan([...args, source], { env }), expected);
  assert.deepEqual(await ryan([...args, source], { env, allow: ["--allow-env"] }), expected);
  assert.deepEqual(await ryan(["--hermetic", ...args, source]), expected);
  const typed = await ryan(["repl", "-e", "N=2", "-e", "M=3"], { stdin: 'import "env:N"' });
  assert.equal(typed.stdout, "2\n");
  assert.match(typed.stderr, /^warning: -e gives `M`/);
  for (const wrong of ["hunter2", "=hunter2"]) {
    const { code, stderr } = await ryan(["-e", wrong, "-c", "1"]);
    assert.deepEqual([code, /NAME=VALUE/.test(stderr), /hunter2/.test(stderr)], [2, true, false]);
  }
});

Deno.test("a parameter that is never imported gets a warning", async () => {
  const given = ["--hermetic", "-e", "STAEG=hunter2", "-c"];
  const warning = "warning: -e gives `STAEG`, but the program never imported it\n  = help: ";
  const source = 'import "env:STAGE" as text or "dev"';
  assert.deepEqual(await ryan([...given, source]), {
    code: 0,
    stdout: '"dev"\n',
    stderr: `${warning}did you mean \`STAGE\`?\n`,
  });
  const strict = await ryan(["--strict", ...given, source]);
  assert.deepEqual([strict.code, strict.stdout], [1, ""]);
  assert.match((await ryan([...given, 'import "env:STAGE"'])).stderr, /^warning: .*\n.*`STAGE`/);
  assert.match((await ryan([...given, 'import "env:X" or 1'])).stderr, /it asked for `X`\n$/);
  assert.match((await ryan([...given, 'fail "early"'])).stderr, /^error: /);
});
