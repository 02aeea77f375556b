import assert from "node:assert/strict";
import { format } from "../../lib/tools/syntax.ts";
import { basename, dirname, join } from "node:path";
import { namesSameFile } from "../../lib/cli/writing/case_folding.ts";
import { thisMachine } from "../../lib/machine/this_machine.ts";
import {
  folderWith,
  follow,
  installedLine,
  isInstalled,
  ON_NODE,
  projectFile,
  run,
  ryan,
  ryanCommand,
  shellLine,
  spawn,
} from "../support/harness.ts";

const READ_WRITE = ["--allow-read", "--allow-write"];

function ryanIn(folder, args, allow = READ_WRITE) {
  return ryan(args, { cwd: folder.root, allow });
}

Deno.test("-o takes its format from the extension, unless --format is given", async () => {
  using folder = folderWith();
  const runs = [["a.yml"], ["new/a.toml"], ["a.out"], ["b.yaml", "-f", "toml"]];
  await Promise.all(runs.map((args) => ryanIn(folder, ["-c", "{a: 1}", "-o", ...args])));
  assert.deepEqual(folder.list().map((path) => [path, folder.read(path)]), [
    ["a.out", '{\n  "a": 1\n}\n'],
    ["a.yml", "a: 1\n"],
    ["b.yaml", "a = 1\n"],
    ["new/a.toml", "a = 1\n"],
  ]);
});

Deno.test("a changed file is replaced and keeps its mode; an unchanged one is left", async () => {
  using folder = folderWith({ "a.json": "old" });
  const stat = () => Deno.statSync(folder.path("a.json"));
  Deno.chmodSync(folder.path("a.json"), 0o640);
  const { ino } = stat();
  await ryanIn(folder, ["-c", "1", "-o", "a.json"]);
  assert.deepEqual([folder.read("a.json"), stat().mode & 0o777], ["1\n", 0o640]);
  assert.notEqual(stat().ino, ino);
  Deno.utimeSync(folder.path("a.json"), 1000, 1000);
  await ryanIn(folder, ["-c", "1", "-o", "a.json"]);
  assert.deepEqual([stat().mtime.getTime(), folder.list()], [1_000_000, ["a.json"]]);
});

Deno.test("a link, a device and a file granted alone are written in place", async () => {
  using folder = folderWith({ "real": "old", "link": { link: "real" }, "alone": "much longer" });
  await ryanIn(folder, ["-c", "1", "-o", "link"]);
  assert(Deno.lstatSync(folder.path("link")).isSymlink);
  await ryanIn(folder, ["-c", "2", "-o", "alone"], ["--allow-write=alone"]);
  await ryanIn(folder, ["-c", "3", "-o", "new"], ["--allow-read", "--allow-write=new"]);
  assert.deepEqual(["real", "alone", "new"].map(folder.read), ["1\n", "2\n", "3\n"]);
  assert.equal((await ryanIn(folder, ["-c", "4", "-o", "/dev/null"])).code, 0);
  assert(Deno.statSync("/dev/null").isCharDevice);
});

Deno.test("-o names a missing permission, and spares the program's own files", async () => {
  using folder = folderWith({ "main.ryan": 'import "a.json"', "a.json": "[ 1 ]" });
  if (!ON_NODE) {
    const refused = await ryanIn(folder, ["main.ryan", "-o", "b.json"], ["--allow-read"]);
    assert.match(refused.stderr, /needs --allow-write=b\.json\n/);
  }
  assert.match((await ryanIn(folder, ["main.ryan", "-o", "a.json"])).stderr, /will not overwrite/);
  assert.deepEqual([folder.list(), folder.read("a.json")], [["a.json", "main.ryan"], "[ 1 ]"]);
});

Deno.test("--multi writes each file in the format of its extension", async () => {
  using folder = folderWith();
  const source = '{"a.json": [], "x/y/b.yaml": [1], "c.toml": {n: 1}, "Dockerfile": "FROM a\\n"}';
  const allow = ["--allow-read=out", "--allow-write=out"];
  assert.equal((await ryanIn(folder, ["--multi", "out", "-c", source], allow)).stderr, "");
  assert.deepEqual(folder.list("out").map((path) => [path, folder.read(`out/${path}`)]), [
    ["Dockerfile", "FROM a\n"],
    ["a.json", "[]\n"],
    ["c.toml", "n = 1\n"],
    ["x/y/b.yaml", "- 1\n"],
  ]);
});

Deno.test("--multi writes data under a .jsonc name as JSON, and a text verbatim", async () => {
  const source = '{"a.jsonc": {n: 1}, "b.JSONC": [null], "c.jsonc": "// note\\n{}\\n"}';
  for (const flags of [[], ["-f", "text"], ["-f", "yaml-stream"]]) {
    using folder = folderWith();
    const args = ["--multi", ".", "--compact", "--header", "x", ...flags, "-c", source];
    assert.equal((await ryanIn(folder, args)).stderr, "");
    assert.deepEqual(folder.list().map(folder.read), ['{"n":1}\n', "[null]\n", "// note\n{}\n"]);
  }
});

Deno.test("--multi takes -f yaml-stream for lists and -f text for texts", async () => {
  const source = '{"a.yml": [1, 2], "b.yaml": "x: 1\\ny: 2\\n", "c.json": [], "d.yaml": "one\\n"}';
  const expected = {
    "": ["- 1\n- 2\n", "|\n  x: 1\n  y: 2\n", "[]\n", "|\n  one\n"],
    "yaml-stream": ["1\n---\n2\n", "|\n  x: 1\n  y: 2\n", "[]\n", "|\n  one\n"],
    "text": ["- 1\n- 2\n", "x: 1\ny: 2\n", "[]\n", "one\n"],
  };
  for (const [format, texts] of Object.entries(expected)) {
    using folder = folderWith();
    const flags = format ? ["-f", format] : [];
    const { stderr } = await ryanIn(folder, ["--strict", "--multi", ".", ...flags, "-c", source]);
    assert.deepEqual(folder.list().map(folder.read), texts);
    assert.deepEqual(
      stderr.match(/^notice: .*|-f text/gm),
      format === "text"
        ? null
        : ['notice: this text of several lines becomes one YAML string in "b.yaml"', "-f text"],
    );
  }
  assert.equal((await ryan(["--multi", "out", "-f", "yaml", "-c", "{}"])).code, 2);
});

Deno.test("-o gives the same notice, unless the format was asked for", async () => {
  using folder = folderWith();
  const write = (...args) => ryanIn(folder, ["-c", '"a\\nb"', "-o", ...args]);
  assert.match((await write("a.json")).stderr, /^notice: [^]*-f text/);
  assert.match((await write("app.conf")).stderr, /^notice: .*one JSON string in "app.conf"/);
  assert.match((await write("a.toml")).stderr, /^notice: [^]*-f text[^]*error: /);
  assert.equal((await write("a.json", "-f", "json")).stderr, "");
});

Deno.test("--header reaches every YAML and TOML file, and no other", async () => {
  using folder = folderWith();
  const source = '{"a.json": 1, "b.toml": {n: 1}, "c.yaml": [1, 2], "d": "x"}';
  const flags = ["--header", "Generated.\n\nDo not edit.\n", "-f", "yaml-stream"];
  await ryanIn(folder, ["--multi", ".", ...flags, "-c", source]);
  const header = "# Generated.\n#\n# Do not edit.\n";
  assert.deepEqual(folder.list().map(folder.read), [
    "1\n",
    `${header}n = 1\n`,
    `${header}1\n---\n2\n`,
    "x",
  ]);
});

Deno.test("--multi writes nothing when any entry is wrong", async () => {
  using folder = folderWith({
    "out/a.json": "old",
    "out/sub/keep": "",
    "out/up": { link: ".." },
    "out/gone.json": { link: "../gone.json" },
  });
  const before = folder.list();
  const entries = {
    '"../x.json": 1': /leads out of the folder/,
    '"sub/../../x.json": 1': /leads out of the folder/,
    [`"${folder.path("x.json")}": 1`]: /must be relative/,
    '"up/x.json": 1': /the link up leads out/,
    '"gone.json": 1': /leads to nothing/,
    '"./a.json": 2': /the same file/,
    '"a.json/b.json": 1': /cannot be a folder too/,
    '"sub": ""': /it is a folder/,
    '"sub/keep/x.json": 1': /cannot write/,
    '"b.toml": {a: null}': /in "b.toml": TOML output cannot hold null at \.a/,
    '"b.conf": 1': /takes a text/,
  };
  await Promise.all(
    Object.entries(entries).map(async ([entry, message]) => {
      const args = ["--multi", "out", "-c", `{"a.json": 1, "new/a.json": 1, ${entry}}`];
      const { code, stderr } = await ryanIn(folder, args);
      assert.match(stderr, message);
      assert.equal(code, 1);
    }),
  );
  assert.deepEqual([folder.list(), folder.read("out/a.json")], [before, "old"]);
});

Deno.test("--check lists what is stale and writes nothing", async () => {
  using folder = folderWith({ "out/a.json": "1\n", "out/b.json": "1\n" });
  const check = (...args) => ryanIn(folder, ["--check", "-c", ...args], ["--allow-read"]);
  const stale = await check('{"a.json": 1, "b.json": 2, "c.json": 3}', "--multi", "out");
  assert.deepEqual([stale.code, stale.stderr], [1, "stale: out/b.json\nstale: out/c.json\n"]);
  assert.deepEqual(await check("1", "-o", "out/a.json"), { code: 0, stdout: "", stderr: "" });
});

const BUILD_FILES = {
  make: (command) => ({ Makefile: `out.json:\n\t${command}\n-include out.d\n` }),
  ninja: (command) => ({
    "build.ninja": `rule r\n  command = ${command}\n  depfile = out.d\nbuild out.json: r\n`,
  }),
};

for (const [tool, filesFor] of Object.entries(BUILD_FILES)) {
  Deno.test(`${tool} rebuilds by the depfile`, { ignore: !isInstalled(tool) }, async () => {
    const odd = "a b#$(x):é[1].ryan";
    const command = shellLine(["main.ryan", "-o", "out.json", "--depfile", "out.d"], READ_WRITE);
    const main = `import "${odd}" + import "0%.ryan"`;
    using folder = folderWith({
      "main.ryan": main,
      [odd]: "1",
      "0%.ryan": "0",
      ...filesFor(command),
    });
    const build = async () => {
      const { code, stdout, stderr } = await run(tool, [], { cwd: folder.root });
      assert.equal(code, 0, stdout + stderr);
      return /up to date|no work to do/.test(stdout) ? "idle" : folder.read("out.json");
    };
    const edit = (name, text) => {
      folder.write(name, text);
      Deno.utimeSync(folder.path("out.json"), 1000, 1000);
    };
    for (const name of folder.list()) Deno.utimeSync(folder.path(name), 1, 1);
    assert.deepEqual([await build(), await build()], ["1\n", "idle"]);
    edit(odd, "2");
    assert.equal(await build(), "2\n");
    edit("main.ryan", "3");
    Deno.removeSync(folder.path(odd));
    assert.equal(await build(), "3\n");
  });
}

Deno.test("a depfile refuses a name that Make would take for a recipe", async () => {
  using folder = folderWith({ "a;echo hi": "1" });
  const { stderr } = await ryanIn(folder, ["a;echo hi", "-o", "a.json", "--depfile", "a.d"]);
  assert.match(stderr, /a depfile cannot name/);
  assert.deepEqual(folder.list(), ["a;echo hi"]);
});

Deno.test("--watch follows edits, renames, errors and files that appear", async () => {
  using folder = folderWith({ "main.ryan": '[import "a.ryan", import "new/b.ryan" or 0]' });
  folder.write("a.ryan", "1");
  const command = ryanCommand(["--watch", "--compact", "main.ryan"], ["--allow-read=."]);
  const child = spawn(...command, { cwd: folder.root });
  const [stdout, stderr] = [follow(child.stdout), follow(child.stderr)];
  try {
    assert.equal(await stdout.until("\n"), "[1,0]\n");
    folder.write("saved", "2");
    Deno.renameSync(folder.path("saved"), folder.path("a.ryan"));
    assert.equal(await stdout.until("\n"), "[2,0]\n");
    folder.write("a.ryan", "[");
    await stderr.until("never closed");
    folder.write("a.ryan", "3");
    assert.equal(await stdout.until("\n"), "[3,0]\n");
    folder.write("new/b.ryan", "4");
    assert.equal(await stdout.until("\n"), "[3,4]\n");
  } finally {
    child.kill();
    await Promise.all([child.status, child.stdin.close(), stdout.close(), stderr.close()]);
  }
});

Deno.test("no link leads an output onto the program, whatever may be read", async () => {
  using folder = folderWith({
    "cfg/src.ryan": "1+1",
    "out/o.json": { link: "../cfg/src.ryan" },
    "out/same_size.json": "2+2",
  });
  Deno.linkSync(folder.path("cfg/src.ryan"), folder.path("out/hard.json"));
  const blind = ["--allow-read=cfg", "--allow-write=out"];
  const attempts = [
    [["-o", "out/o.json"], blind],
    [["-o", "out/new.json", "--depfile", "out/o.json"], blind],
    // On Node, a hard link is always replaced, which leaves the program as it is.
    ...ON_NODE ? [] : [
      [["-o", "out/hard.json"], blind],
      [["-o", "out/hard.json"], ["--allow-read", "--allow-write=out/hard.json"]],
    ],
  ];
  for (const [args, allow] of attempts) {
    const { code, stderr } = await ryanIn(folder, ["cfg/src.ryan", ...args], allow);
    assert.deepEqual([code, folder.read("cfg/src.ryan")], [1, "1+1"]);
    assert.match(stderr, /will not overwrite .*: the program reads it/);
  }
  await ryanIn(folder, ["cfg/src.ryan", "-o", "out/same_size.json"], blind);
  assert.equal(folder.read("out/same_size.json"), "2\n");

  await run("mkfifo", [folder.path("out/pipe")]);
  const reader = run("cat", [folder.path("out/pipe")]);
  await ryanIn(folder, ["cfg/src.ryan", "-o", "out/pipe"], blind);
  assert.equal((await reader).stdout, "2\n");
});

Deno.test("--multi gives a notice for paths that differ only in case", async () => {
  using folder = folderWith();
  const source = '{"a/App.json": 1, "A/app.json": 2, "b/x.json": 3, "B/y.json": 4}';
  const allow = ["--allow-read=out", "--allow-write=out"];
  for (let run = 0; run < 2; run++) {
    const { code, stderr } = await ryanIn(
      folder,
      ["--strict", "--multi", "out", "-c", source],
      allow,
    );
    assert.deepEqual([code, stderr.match(/^notice.*/gm)], [0, [
      'notice: "A/app.json" and "a/App.json" differ only in case',
    ]]);
    assert.deepEqual(folder.list("out"), ["A/app.json", "B/y.json", "a/App.json", "b/x.json"]);
  }
});

Deno.test("a depfile keeps a relative path relative, and an absolute one absolute", async () => {
  using folder = folderWith({ "lib/a.ryan": 'import "b.ryan"', "lib/b.ryan": "1", "c.ryan": "2" });
  folder.write("app/main.ryan", `import "../lib/a.ryan" + import "${folder.path("c.ryan")}"`);
  const args = ["main.ryan", "-o", "o.json", "--depfile", "o.d"];
  await ryan(args, { cwd: folder.path("app"), allow: READ_WRITE });
  assert.equal(
    folder.read("app/o.d").split("\n")[0],
    `o.json: main.ryan ../lib/a.ryan ../lib/b.ryan ${folder.path("c.ryan")}`,
  );
});

Deno.test("a depfile refuses what Ninja would cut, or Make would expand", async () => {
  const cut = [...`'&"?*^<>\``].map((char) => `a${char}b`);
  const expanded = ["[id].ryan", "[a-j].ryan", "[!x].ryan", "[cd]/x.ryan"];
  const names = [...cut, ...expanded, "[xy].ryan", "[cd]/y.ryan"];
  using folder = folderWith(
    Object.fromEntries([...names, "i.ryan", "d/x.ryan"].map((name) => [name, "1"])),
  );
  await Promise.all(names.map(async (name, at) => {
    const { stderr } = await ryanIn(folder, [name, "-o", `out/${at}`, "--depfile", `out/${at}.d`]);
    assert.match(
      stderr,
      cut.includes(name)
        ? /would misread/
        : expanded.includes(name)
        ? /a pattern that matches/
        : /^$/,
      name,
    );
  }));
});

for (const [tool, file] of [["make", "Makefile"], ["ninja", "build.ninja"]]) {
  Deno.test(`${tool} is idle after a change that changes nothing, as the manual sets it up`, {
    ignore: !isInstalled(tool),
  }, async () => {
    const [, recipe] = new RegExp(`\`\`\`${tool}\\n(.*?)\`\`\``, "s").exec(
      projectFile("docs/writing-files.md"),
    );
    using folder = folderWith({
      [file]: recipe.replace(/ryan(?= --)/, () => installedLine()),
      "app.ryan": 'import "one.ryan"',
      "one.ryan": "1",
    });
    const build = async () => (await run(tool, [], { cwd: folder.root })).stdout;
    await build();
    await new Promise((done) => setTimeout(done, 50));
    folder.write("one.ryan", "1 // the same");
    assert.match(await build(), /--depfile/);
    assert.match(await build(), /up to date|no work to do/);
  });
}

Deno.test("--multi refuses two spellings that the file system takes for one", () => {
  using folder = folderWith();
  const machine = thisMachine();
  const { info } = machine;
  const takes = () => namesSameFile(machine, folder.root, "app.json", "App.json", true);
  assert.equal(takes(), false);
  machine.info = (path, ofWhat) => info(join(dirname(path), basename(path).toLowerCase()), ofWhat);
  try {
    assert.equal(takes(), true);
    assert.deepEqual([...Deno.readDirSync(folder.root)], []);
    folder.write("app.json", "");
    assert.equal(takes(), true);
  } finally {
    machine.info = info;
  }
});

Deno.test("a file that is written in place keeps its content if the write fails", async () => {
  // The limit is in blocks of 512 or 1,024 bytes. One file would grow, and the other shrink.
  for (const source of [`[${"1,".repeat(3000)}]`, `[${"1,       ".repeat(3000)}]`]) {
    using folder = folderWith({ "real.ryan": source, "link.ryan": { link: "real.ryan" } });
    for (const allow of [["--allow-write"], ["--allow-write=link.ryan,real.ryan"]]) {
      const command = shellLine(["fmt", "link.ryan"], ["--allow-read", ...allow]);
      const limited = await run("sh", ["-c", `ulimit -f 4; trap "" XFSZ; ${command}`], {
        cwd: folder.root,
      });
      assert.match(limited.stderr, /cannot write link.ryan: file too large/i);
      assert.equal(folder.read("real.ryan"), source);
    }
    await ryanIn(folder, ["fmt", "link.ryan"]);
    assert.equal(folder.read("real.ryan"), format(source));
  }
});
