import assert from "node:assert/strict";
import { fromPath } from "../../mod.ts";
import {
  assertGoldenCases,
  folderWith,
  follow,
  NO_TERMINAL,
  ON_NODE,
  run,
  ryan,
  sectionsOf,
  shellLine,
  spawn,
} from "../support/harness.ts";

const MESSY = {
  "a.ryan": "[1,2]",
  "deep/b.ryan": "{b:1}",
  "deep/broken.ryan": "{b:",
  "deep/fine.ryan": "1\n",
  "notes.txt": "[1,2]",
  ".git/c.ryan": "[1,2]",
  "deep/up": { link: ".." },
};

Deno.test("fmt rewrites a folder, and leaves what does not parse", async () => {
  using folder = folderWith(MESSY);
  const fmt = (args, allow) => ryan(["fmt", ...args], { cwd: folder.root, allow });
  const checked = await fmt(["--check", "."], ["--allow-read"]);
  assert.deepEqual(checked.stderr.match(/^not formatted: .*/gm), [
    "not formatted: a.ryan",
    "not formatted: deep/b.ryan",
  ]);
  if (!ON_NODE) {
    assert.match((await fmt(["a.ryan"], ["--allow-read"])).stderr, /needs --allow-write=a\.ryan/);
    assert.match((await fmt(["deep"], [])).stderr, /needs --allow-read=/);
  }
  assert.deepEqual([checked.code, folder.read("a.ryan")], [1, "[1,2]"]);

  const { code, stderr } = await fmt(["."], ["--allow-read=.", "--allow-write=."]);
  assert.equal(code, 1);
  assert.match(stderr, /--> deep\/broken\.ryan:1:1/);
  assert.deepEqual(
    Object.keys(MESSY).slice(0, -1).map(folder.read),
    ["[1, 2]\n", "{b: 1}\n", "{b:", "1\n", "[1,2]", "[1,2]"],
  );
  assert.equal((await fmt(["--check", "a.ryan", "deep/b.ryan"], ["--allow-read"])).code, 0);
});

Deno.test("fmt - needs no permission, and ./fmt is a file", async () => {
  using folder = folderWith({ fmt: "7" });
  assert.equal((await ryan(["fmt", "-"], { stdin: "[1,2]" })).stdout, "[1, 2]\n");
  assert.equal((await ryan(["fmt", "--check", "-"], { stdin: "[1,2]" })).code, 1);
  assert.equal(
    (await ryan(["./fmt"], { cwd: folder.root, allow: ["--allow-read"] })).stdout,
    "7\n",
  );
});

Deno.test("check fails on errors, and under --strict on warnings", async () => {
  using folder = folderWith({ "warn.ryan": "let a = 1; 2", "bad/a.ryan": '[import "b.ryan", x]' });
  const check = (...args) =>
    ryan(["check", ...args], { cwd: folder.root, allow: ["--allow-read"] });
  const warned = await check("warn.ryan");
  assert.deepEqual([warned.code, warned.stdout], [0, ""]);
  assert.match(warned.stderr, /^warning: unused binding `a`\n --> warn\.ryan:1:5/);
  assert.equal((await check("--strict", "warn.ryan")).code, 1);

  const { code, stdout, stderr } = await check("--json", ".", "absent.ryan");
  assert.deepEqual([code, stderr], [1, ""]);
  assert.deepEqual(JSON.parse(stdout).map((found) => Object.values(found).slice(0, 5)), [
    ["bad/a.ryan", 1, 9, "error", "missing-import"],
    ["bad/a.ryan", 1, 19, "error", "unknown-name"],
    ["warn.ryan", 1, 5, "warning", "unused-binding"],
    ["absent.ryan", 1, 1, "error", "unreadable"],
  ]);
});

Deno.test("golden/repl.txt", () =>
  assertGoldenCases("repl.txt", async (input) => {
    const line = `${shellLine(["repl", "--max-steps", "20000"])} 2>&1`;
    const { code, stdout } = await run("sh", ["-c", line], { stdin: input });
    assert.equal(code, 0);
    return stdout;
  }));

Deno.test("the REPL decodes a pipe as it would a file", async () => {
  const stdin = new Blob(['\ufeff[\r\n"é\u2028"][0]\r\n"', Uint8Array.of(0xff), '"\n2']);
  const { stdout, stderr } = await ryan(["repl"], { stdin });
  assert.equal(stdout, '"é\u2028"\n2\n');
  assert.match(stderr, /^error: .*not valid UTF-8/);
});

Deno.test("the REPL has completion, history and Ctrl-C", { ignore: NO_TERMINAL }, async () => {
  const args = ["-qec", shellLine(["repl", "--no-color"]), "/dev/null"];
  const child = spawn("script", args, { env: { TERM: "xterm" } });
  const [screen, keyboard] = [follow(child.stdout), child.stdin.getWriter()];
  const type = async (keys, awaited) => {
    await keyboard.write(new TextEncoder().encode(keys));
    return screen.until(awaited);
  };
  await screen.until("ryan> ");
  await type("let replicas = 21\r", "ryan> ");
  await type("2 * repli", "repli");
  await type("\t", "cas");
  await type("\r", "42\r");
  await type("\x1b[A", "2 * replicas");
  await type(" + 1\r", "43\r");
  await type("[1,\r", "... ");
  await type("\x03", "ryan> ");
  await type("replicas * 3\r", "63\r");
  await screen.until("ryan> ");
  await type("let c = {db: {port: 5432}}\r", "ryan> ");
  await type("c.db.p", "c.db.p");
  await type("\t", "ort");
  await type("\r", "5432\r");
  await screen.until("ryan> ");
  await type("len [1, // one\r", "... ");
  await type("2]\r", "2\r");
  await screen.until("ryan> ");
  await type("\x1b[A", "// one");
  await type(" + 70\r", "72\r");
  await type("\x04", "\n");
  assert.equal((await child.status).code, 0);
  await Promise.all([keyboard.close(), screen.close(), child.stderr.cancel()]);
});

Deno.test("golden/types.txt", () =>
  assertGoldenCases("types.txt", async (input) => {
    using folder = folderWith(sectionsOf(input));
    const options = { cwd: folder.root, allow: ["--allow-read"] };
    const { stdout, stderr } = await ryan(["types", "main.ryan"], options);
    return stderr + stdout;
  }));

Deno.test("golden/schema.txt", () =>
  assertGoldenCases("schema.txt", async (stdin) => {
    const { stdout, stderr } = await ryan(["schema", "-"], { stdin });
    return stderr + stdout;
  }));

Deno.test("declarations compile against a real result, and refuse wrong ones", async () => {
  using folder = folderWith({
    "main.ryan": `type string = {name: text, "a b": ?int, ..};
      /// @ts-expect-error */ not code
      type Level = "*/" | -1 | 9007199254740993 | 0.5 | true;
      type Base = {
        /// Two
        /// @ts-expect-error lines.
        level?: Level,
        port?: int where {min: 1},
      };
      type Config = {...Base, all: [string | bool], pair: (int, float), env: {text}, none: {}, id: int};
      let config: Config = {
        all: [{name: "a", "a b": null, more: 1}, true], pair: [1, 2.0], env: {}, none: {},
        id: 9007199254740993, level: 9007199254740993,
      };
      config`,
  });
  const options = { cwd: folder.root, allow: ["--allow-read"] };
  folder.write("config.ts", (await ryan(["types", "--bigint", "main.ryan"], options)).stdout);
  const wrong = [
    "all: [1]",
    'all: [{name: "a"}]',
    "pair: [1]",
    "env: {a: 1}",
    "none: {a: 1}",
    "level: 1",
    "port: null",
  ];
  folder.write(
    "use.ts",
    `import type { Config } from "./config.ts";
    const real: Config = ${Deno.inspect(fromPath(folder.path("main.ryan")))};\n` +
      wrong.map((part) => `// @ts-expect-error\n({ ...real, ${part} }) satisfies Config;\n`).join(
        "",
      ),
  );
  const { code, stderr } = await run(Deno.execPath(), ["check", "use.ts"], { cwd: folder.root });
  assert.equal(code, 0, stderr);
});

Deno.test("--with-defaults declares what with_defaults gives", async () => {
  using folder = folderWith({
    "main.ryan": `type Node = {n: int = 1, kids: [Node] = [], next: Node = {}, note?: text};
      {kids: [{}]} |> with_defaults Node`,
  });
  const options = { cwd: folder.root, allow: ["--allow-read"] };
  folder.write("input.ts", (await ryan(["types", "main.ryan"], options)).stdout);
  folder.write("full.ts", (await ryan(["types", "--with-defaults", "main.ryan"], options)).stdout);
  folder.write(
    "use.ts",
    `import type { Node as Input } from "./input.ts";
    import type { Node } from "./full.ts";
    ({ kids: [{}] }) satisfies Input;
    const real: Node = ${JSON.stringify(fromPath(folder.path("main.ryan")))};
    real.kids[0].n satisfies number;
    // @ts-expect-error
    ({ n: 1, kids: [{}] }) satisfies Node;`,
  );
  const { code, stderr } = await run(Deno.execPath(), ["check", "use.ts"], { cwd: folder.root });
  assert.equal(code, 0, stderr);
});

Deno.test("schema leaves out a default that is from a variable", async () => {
  const stdin = 'let key = import "env:KEY" as text; type T = {a: text = `x${key}`, b: int = 1};';
  const { stdout, stderr } = await ryan(["schema", "-e", "KEY=hunter2", "-"], { stdin });
  assert.deepEqual(JSON.parse(stdout).properties, {
    $schema: { type: "string" },
    a: { type: "string" },
    b: { type: "integer", default: 1 },
  });
  assert.match(stderr, /this default is from a variable/);
  assert.doesNotMatch(stderr, /hunter2/);
});

Deno.test("types, schema and validate take -e", async () => {
  using folder = folderWith({
    "s.ryan": `let most = import "env:MOST";
      type T = int where {max: most};
      import "env:STAGE" as text`,
    "a.json": "5",
  });
  const results = { "types": /= number;/, "schema": /"maximum": 7/, "validate a.json": /^$/ };
  await Promise.all(
    Object.entries(results).map(async ([line, result]) => {
      const [name, ...paths] = line.split(" ");
      const given = (...values) =>
        ryan([name, "s.ryan", ...paths, ...values.flatMap((value) => ["-e", value])], {
          cwd: folder.root,
          allow: ["--allow-read"],
        });
      const { code, stdout, stderr } = await given("MOST=7", "STAGE=x", "SPARE=1");
      assert.match(stdout, result);
      assert.deepEqual([code, stderr.match(/^warning.*/gm)], [0, [
        "warning: -e gives `SPARE`, but nothing that the types need imported it",
      ]]);
      assert.match((await given("MOTS=7")).stderr, /^warning: .*\n.*did you mean `MOST`/);
    }),
  );
});

Deno.test("a later subcommand's name, alone, still means a file that has it", async () => {
  const source = '{n: import "env:N" or 1}';
  using folder = folderWith({
    "schema": source,
    "validate": source,
    "convert": { link: "schema" },
    "fmt": source,
    "t.ryan": "type T = int;",
    "other/schema/a": "",
  });
  const inFolder = (line, cwd = folder.root) =>
    ryan(line.split(" "), { cwd, allow: ["--allow-read", "--allow-env=N"] });
  const outputs = {
    "schema": /^\{\n {2}"n": 1\n\}\n$/,
    "validate -f yaml -e N=2": /^"?n"?: 2\n$/,
    "convert --compact -o -": /^\{"n":1\}\n$/,
    "schema t.ryan": /"type": "integer"/,
    "schema --help": /Usage/,
  };
  const mistakes = [
    ["fmt", /expected files/],
    ["schema --type=T", /expected one file; got 0/],
    ["schema", /expected one file; got 0/, folder.path("other")],
    ["convert", /expected one file; got 0/, folder.path("other")],
    ["-e N=1 schema t.ryan", /a subcommand comes before its flags/],
  ];
  await Promise.all([
    ...Object.entries(outputs).map(async ([line, output]) =>
      assert.match((await inFolder(line)).stdout, output)
    ),
    ...mistakes.map(async ([line, message, cwd]) => {
      const { code, stderr } = await inFolder(line, cwd);
      assert.deepEqual([code, message.test(stderr)], [2, true], stderr);
    }),
  ]);
});

Deno.test("fmt takes the limits, and each file has a whole budget", async () => {
  const large = `[${"1,".repeat(5000)}]`;
  const limits = { input: "100", output: "100", steps: "3000", memory: "100K" };
  await Promise.all(
    Object.entries(limits).map(async ([name, amount]) => {
      using folder = folderWith({ "a.ryan": "[1,2]", "b.ryan": large, "c.ryan": "[1,2]" });
      const { code, stderr } = await ryan(["fmt", `--max-${name}=${amount}`, "."], {
        cwd: folder.root,
        allow: ["--allow-read", "--allow-write"],
      });
      assert.match(stderr, new RegExp(`^error: ${name} limit exceeded.*\\n --> b\\.ryan`));
      assert.deepEqual([code, ...folder.list().map(folder.read)], [
        1,
        "[1, 2]\n",
        large,
        "[1, 2]\n",
      ]);
    }),
  );
});

Deno.test("types takes the limits", async () => {
  const stdin = "type T = {a: int where {max: len range [0, 5000]}};";
  await Promise.all(["input", "output", "steps", "memory", "depth"].map(async (name) => {
    const { code, stderr } = await ryan(["types", `--max-${name}=1`, "-"], { stdin });
    assert.deepEqual([code, stderr.startsWith(`error: ${name} limit exceeded`)], [1, true], stderr);
  }));
});

Deno.test("fmt --check says when only the line ends differ", async () => {
  using folder = folderWith({ "a.ryan": "let a = 1;\r\na\r\n", "b.ryan": "[1,2]\r\n" });
  const options = { allow: ["--allow-read"], cwd: folder.root };
  const { code, stderr } = await ryan(["fmt", "--check", "."], options);
  assert.equal(code, 1);
  assert.match(stderr, /only the line ends differ in a.ryan\n.*\.gitattributes/);
});

Deno.test("--help parts each flag from its description", async () => {
  const { stdout } = await ryan(["--help"]);
  assert.match(stdout, /--refs PREFIX=FOLDER {2}read/);
  assert.doesNotMatch(stdout, /^ +(-\w, )?--[\w-]+ [A-Z=]+[a-z]/m);
});

Deno.test("a folder with no file to look at is a warning, which can be made an error", async () => {
  using folder = folderWith({ "config/.hidden/a.ryan": "1" });
  const lines = {
    fmt: 0,
    "fmt --check --pedantic": 1,
    check: 0,
    "check --json": 0,
    "check --strict": 1,
  };
  await Promise.all(
    Object.entries(lines).map(async ([line, expected]) => {
      const options = { allow: ["--allow-read"], cwd: folder.root };
      const { code, stderr } = await ryan([...line.split(" "), "config"], options);
      assert.equal(code, expected, line);
      assert.match(stderr, /^(warning|error): there is no .ryan file in config\n.*hidden folders/);
    }),
  );
});
