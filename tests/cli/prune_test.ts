// `--prune`, run in this process on a machine that the tests can watch and interrupt.
import assert from "node:assert/strict";
import { createHash } from "node:crypto";
import { EVALUATE } from "../../lib/cli/command_line/commands.ts";
import { PERMISSION_FLAGS } from "../../lib/cli/command_line/flags.ts";
import { parseArguments } from "../../lib/cli/command_line/parse.ts";
import { applyPermissions } from "../../lib/cli/command_line/permissions.ts";
import { requestOf } from "../../lib/cli/command_line/request.ts";
import { runRequest } from "../../lib/cli/evaluating/run_request.ts";
import { CommandError } from "../../lib/cli/terminal/exit.ts";
import { MACHINE } from "../../lib/machine/this_machine.ts";
import { folderWith, isInstalled, run } from "../support/harness.ts";

const LIST = "out/.ryan-files";
const HEADER = "# ryan-files 1\n\n";
const line = (path, text = "x") => `${createHash("sha256").update(text).digest("hex")}  ${path}\n`;
const listOf = (...paths) => HEADER + paths.map((path) => `# ./${path}\n${line(path)}\n`).join("");

/** Runs `--multi out` in the folder. The result is a program's text, or data. */
async function multi(folder, result, flags = ["--prune"], overrides = {}) {
  const output = { stdout: "", stderr: "" };
  const stream = (name) => ({
    write: (bytes) => output[name] += new TextDecoder().decode(bytes),
    isTerminal: () => false,
  });
  const terminal = { stdout: MACHINE.stdout, stderr: MACHINE.stderr };
  Object.assign(MACHINE, { stdout: stream("stdout"), stderr: stream("stderr") });
  const machine = {
    ...MACHINE,
    catchSignal: () => () => {},
    deliverSignals: () => Promise.resolve(),
    ...overrides,
  };
  try {
    const code = typeof result === "string" ? result : JSON.stringify(result);
    const parsed = parseArguments(
      ["--multi", folder.path("out"), ...flags, "-c", code],
      [...PERMISSION_FLAGS, ...EVALUATE.flags],
    );
    const machines = applyPermissions(parsed.flags, machine);
    const exitCode = await runRequest(requestOf({ ...parsed, color: false, ...machines }))
      .catch((error) => {
        if (!(error instanceof CommandError)) throw error;
        output.stderr += `error: ${error.message}\n`;
        return error.exitCode;
      });
    const stderr = output.stderr.replaceAll(`${folder.root}/`, "");
    return { code: exitCode, stdout: output.stdout, stderr };
  } finally {
    Object.assign(MACHINE, terminal);
  }
}

const QUIET = { code: 0, stdout: "", stderr: "" };
const names = (folder, path = "out") =>
  [...Deno.readDirSync(folder.path(path))].map(({ name }) => name).sort();

Deno.test("leftovers and the folders that they empty are removed, and nothing else", async () => {
  using folder = folderWith({ "out/b/mine": "x", "out/empty/gone": "" });
  Deno.removeSync(folder.path("out/empty/gone"));
  const paths = [" s p ", "a/b/c", "b/x", "l\u2028s", "\uff5e", "😀"];
  const result = Object.fromEntries(paths.toReversed().map((path) => [`./${path}`, "x"]));
  assert.deepEqual(await multi(folder, result), QUIET);
  assert.equal(folder.read(LIST), listOf(...paths));
  assert.deepEqual(await multi(folder, result, ["--check"]), QUIET);
  assert.match((await multi(folder, { "a\nb": "x" })).stderr, /control character/);
  folder.write(LIST, folder.read(LIST) + line("empty/gone"));
  assert.deepEqual(await multi(folder, { z: "x" }), QUIET);
  assert.deepEqual(names(folder), [".ryan-files", "b", "empty", "z"]);
  assert.deepEqual(names(folder, "out/b"), ["mine"]);
  assert.equal(folder.read(LIST), listOf("z"));
});

Deno.test("without --prune, a list is kept up to date but never started", async () => {
  using folder = folderWith();
  assert.deepEqual(await multi(folder, { a: "x" }, []), QUIET);
  assert.deepEqual(names(folder), ["a"]);
  assert.equal(
    (await multi(folder, { a: "x" }, ["--prune", "--check"])).stderr,
    `stale: ${LIST}\n`,
  );
  await multi(folder, { a: "x" });
  const { code, stderr } = await multi(folder, { b: "x" }, ["--strict"]);
  assert.equal(code, 0);
  assert.match(stderr, /^notice: .*1 leftover: out\/a\n.*--prune/);
  assert.equal(folder.read(LIST), listOf("a", "b"));
  const checked = await multi(folder, { b: "x" }, ["--check"]);
  assert.deepEqual([checked.code, checked.stderr], [1, `stale: out/a\nstale: ${LIST}\n`]);
  assert.deepEqual(names(folder), [".ryan-files", "a", "b"]);
});

Deno.test("no result may name the list", async () => {
  using folder = folderWith({ "out/self": { link: "." } });
  for (const key of [".ryan-files", "a/../.RYAN-files", ".ryan-files/a", "self/.ryan-files"]) {
    assert.match((await multi(folder, { [key]: "x" })).stderr, /is the list of the files/, key);
  }
  const asDepfile = await multi(folder, {}, ["--prune", "--depfile", folder.path(LIST)]);
  assert.match(asDepfile.stderr, /another output goes to the same file/);
  assert.deepEqual(names(folder), ["self"]);
  // A program that has never pruned may go on writing a file of that name.
  for (const text of ["1", "2"]) {
    assert.deepEqual(await multi(folder, { ".ryan-files": text }, []), QUIET);
    assert.equal(folder.read(LIST), text);
  }
  Deno.removeSync(folder.path(LIST));
  for (const text of ["1", "2"]) {
    assert.deepEqual(await multi(folder, { ".ryan-files/a": text }, []), QUIET);
  }
});

Deno.test("an edited list cannot remove what is outside, linked or under .git", async () => {
  const files = ["secret", "far/x", "out/.git/x", "out/a/.GiT/x", "out/b/.git", "out/real/x"];
  using folder = folderWith({
    ...Object.fromEntries(files.map((path) => [path, "x"])),
    "out/away": { link: "../far" },
    "out/near": { link: "real" },
    "out/link": { link: "../secret" },
  });
  const reasons = {
    "../secret": "out of the folder",
    "real/../../secret": "out of the folder",
    [folder.path("secret")]: "out of the folder",
    "./real/x": "in that form",
    "real/x\x1b": "in that form",
    ".git/x": "under .git",
    "a/.GiT/x": "under .git",
    "b/.git": "under .git",
    ".ryan-files": "the list itself",
    "away/x": "through a link",
    "near/x": "through a link",
    "link": "is a link",
  };
  for (const [path, reason] of Object.entries(reasons)) {
    folder.write(LIST, listOf(path));
    const { code, stderr } = await multi(folder, {});
    assert.equal(code, 0);
    assert.match(stderr, new RegExp(`^notice: .*${reason}`), path);
    assert.equal(folder.read(LIST), reason.includes("link") ? listOf(path) : HEADER);
  }
  for (const path of [...files, "out/link"]) assert.equal(folder.read(path), "x");
});

Deno.test("a list that is a link, a folder or of a later version changes nothing", async () => {
  const lists = [
    [{ [LIST]: { link: "../list" } }, /it is a link/],
    [{ [LIST]: { link: "nowhere" } }, /it is a link/],
    [{ [`${LIST}/x`]: "" }, /it is a folder/],
    [{ [LIST]: `\ufeff# ryan-files 2\r\n${line("a")}` }, /version 2.*upgrade/],
    [{ [LIST]: `<<<<<<<\n${listOf("a")}=======\n# ryan-files 10\n>>>>>>>\n` }, /version 10/],
  ];
  for (const [files, error] of lists) {
    using folder = folderWith({ ...files, "list": listOf("a"), "out/a": "x" });
    for (const flags of [["--prune"], [], ["--check"]]) {
      const { code, stderr } = await multi(folder, { b: "x" }, flags);
      assert.equal(code, 1);
      assert.match(stderr, error);
    }
    assert.deepEqual([names(folder), folder.read("list")], [[".ryan-files", "a"], listOf("a")]);
  }
});

Deno.test("merge conflicts, CRLF and byte-order marks are mended", async () => {
  const lists = [
    `${HEADER}<<<<<<< ours\n${line("a")}=======\n${line("a", "y")}>>>>>>> theirs\n`,
    `<<<<<<< ours\n${HEADER}${line("a", "y")}=======\n${listOf("a")}>>>>>>> theirs\n`,
    `\ufeff${listOf("a").replaceAll("\n", "\r\n")}`,
    new Uint8Array(Uint16Array.from(`\ufeff${listOf("a")}`, (char) => char.charCodeAt(0)).buffer),
    listOf("a").trimEnd(),
  ];
  for (const list of lists) {
    using folder = folderWith({ [LIST]: list, "out/a": "x" });
    assert.deepEqual(await multi(folder, { b: "x" }), QUIET);
    assert.deepEqual([names(folder), folder.read(LIST)], [[".ryan-files", "b"], listOf("b")]);
  }
});

Deno.test("a list whose entries are not parted is not stale, and stays until it changes", async () => {
  const unparted = `# ryan-files 1\n${line("a")}${line("b")}`;
  using folder = folderWith({ [LIST]: unparted, "out/a": "x", "out/b": "x" });
  for (const flags of [["--check"], ["--prune"]]) {
    assert.deepEqual(await multi(folder, { a: "x", b: "x" }, flags), QUIET);
    assert.equal(folder.read(LIST), unparted);
  }
  assert.deepEqual(await multi(folder, { a: "x" }), QUIET);
  assert.deepEqual([names(folder), folder.read(LIST)], [[".ryan-files", "a"], listOf("a")]);
  folder.write(LIST, `${listOf("a")}=======\n`);
  assert.equal((await multi(folder, { a: "x" }, ["--check"])).stderr, `stale: ${LIST}\n`);
});

Deno.test("Git merges the lists of two changes to neighbouring files", {
  ignore: !isInstalled("git"),
}, async () => {
  const base = { a: "1", c: "1", e: "1" };
  const listAfter = async (...changes) => {
    using folder = folderWith();
    await multi(folder, Object.assign({}, base, ...changes));
    return folder.read(LIST);
  };
  const edits = [{ a: "2" }, { c: "2" }, { e: "2" }];
  const others = [...edits, { a: undefined }, { c: undefined }, { e: undefined }];
  for (const ours of edits) {
    for (const theirs of [...others, { 0: "1" }, { b: "1" }, { d: "1" }, { f: "1" }]) {
      if (Object.keys(theirs)[0] in ours) continue;
      const lists = { ours: await listAfter(ours), theirs: await listAfter(theirs) };
      using folder = folderWith({ ...lists, base: await listAfter() });
      const args = ["merge-file", "-p", "ours", "base", "theirs"];
      const { stdout } = await run("git", args, { cwd: folder.root });
      assert.equal(stdout, await listAfter(ours, theirs));
    }
  }
});

Deno.test("line ends that Git has changed are no edit, and --check says so", async () => {
  using folder = folderWith();
  const result = { lf: "a\nb\n", crlf: "a\r\nb\r\n", edited: "a\n" };
  await multi(folder, result);
  const checkout = { lf: result.crlf, crlf: result.lf, edited: "a\r" };
  for (const [name, text] of Object.entries(checkout)) folder.write(`out/${name}`, text);
  const { code, stderr } = await multi(folder, result, ["--check"]);
  assert.equal(code, 1);
  assert.match(
    stderr,
    /only the line ends differ in out\/lf and 1 more file\n.*eol=lf. in .gitattr/,
  );
  assert.match((await multi(folder, { a: "x" })).stderr, /edited is not removed: it has changed/);
  assert.deepEqual(names(folder), [".ryan-files", "a", "edited"]);
});

Deno.test("a leftover in doubt stays listed, and a notice says why", async () => {
  const cases = [
    [{ "out/a": "edited" }, "{}", /has changed/],
    [{}, 'let _ = import "ROOT/out/a" as text; {}', /program reads it/],
    [{ b: { link: "out/a" } }, 'let _ = import "ROOT/b" as text; {}', /program reads it/],
    [{}, "{}", /gave a warning/, ["-e", "UNUSED=1"]],
    [{ [LIST]: line("a") }, "{}", /lost its first line/],
  ];
  for (const [files, source, reason, flags = []] of cases) {
    using folder = folderWith({ [LIST]: listOf("a"), "out/a": "x", ...files });
    const program = source.replace("ROOT", folder.root);
    const checked = await multi(folder, program, ["--check", "--diff", ...flags]);
    assert.match(checked.stderr, /^stale: out\/a$/m);
    assert.doesNotMatch(checked.stdout, /dev\/null/);
    const { code, stderr } = await multi(folder, program, ["--prune", ...flags]);
    assert.equal(code, 0);
    assert.match(stderr, reason);
    assert.deepEqual([names(folder), folder.read(LIST)], [[".ryan-files", "a"], listOf("a")]);
  }
});

Deno.test("nothing is pruned by a result that may have lost files", async () => {
  const loss = /is not removed: the notice at <input>:1 says that files may be missing/;
  const cases = [
    ['{b: "x", ...{"c": n for n in ["x", "y"]}}', loss],
    ['{b: "x", c: fmt ([{l: [{k: 1}]}, {l: [{k: 2}, {k: 2}]}] |> merge_by "k")}', loss],
    ['{b: "x", ...import all "ROOT/out/?" as text}', loss],
    ['let _ = [010, 011, 012, 013, 014]; {b: "x", ("b"): "y"}', loss],
    ["{}", /is not removed: the result is empty/],
    ['{b: "x", ...import "more.ryan" or {}}', /--hermetic gave an import/, ["--hermetic"]],
    ['{b: "x", ...import all "apps/*" or {}}', /--hermetic gave an import/, ["--hermetic"]],
  ];
  for (const [source, reason, flags = []] of cases) {
    using folder = folderWith({ [LIST]: listOf("a"), "out/a": "x" });
    const program = source.replace("ROOT", folder.root);
    const { code, stderr } = await multi(folder, program, ["--prune", "--strict", ...flags]);
    assert.equal(code, 0, source);
    assert.match(stderr, reason, source);
    assert.equal(folder.read("out/a"), "x");
    assert(folder.read(LIST).includes(line("a")));
  }
});

Deno.test("another notice, or --hermetic with no default, does not stop pruning", async () => {
  using folder = folderWith({ [LIST]: listOf("a"), "out/a": "x" });
  const source = '{"b.json": [010, import "env:N" as text or ""]}';
  assert.equal((await multi(folder, source, ["--prune", "--hermetic", "-e", "N=1"])).code, 0);
  assert.deepEqual(names(folder), [".ryan-files", "b.json"]);
});

Deno.test("under --pedantic, a leftover that would stay stops the run before it writes", async () => {
  using folder = folderWith({ [LIST]: listOf("a"), "out/a": "edited" });
  const { code, stderr } = await multi(folder, { b: "x" }, ["--prune", "--pedantic"]);
  assert.deepEqual([code, names(folder)], [1, [".ryan-files", "a"]]);
  assert.match(stderr, /^error: the leftover out\/a is not removed/);
});

Deno.test("a file becomes a folder and the reverse, unless something must stay", async () => {
  using folder = folderWith();
  const [flat, deep] = [{ a: "x" }, { "a/b/c": "x", "a/d": "x" }];
  for (const [from, to] of [[flat, deep], [deep, flat]]) {
    await multi(folder, from);
    const before = [folder.list(), folder.read(LIST)];
    assert.match((await multi(folder, to, [])).stderr, /in the way.*--prune removes it/);
    assert.match((await multi(folder, to, ["--prune", "-e", "A=1"])).stderr, /way.*a warning/);
    assert.equal((await multi(folder, to, ["--check", "--diff"])).code, 1);
    assert.deepEqual([folder.list(), folder.read(LIST)], before);
    assert.deepEqual(await multi(folder, to), QUIET);
    assert.equal(folder.read(LIST), listOf(...Object.keys(to)));
  }
  await multi(folder, deep);
  folder.write("out/a/mine", "x");
  assert.match((await multi(folder, flat)).stderr, /out\/a\/mine is in the way, and is not a left/);
  assert.deepEqual(folder.list("out"), [".ryan-files", "a/b/c", "a/d", "a/mine"]);
});

Deno.test("a path that changes only in case ends as one file", async () => {
  using folder = folderWith();
  await multi(folder, { App: "x" });
  assert.deepEqual(await multi(folder, { app: "x" }), QUIET);
  assert.deepEqual(names(folder), [".ryan-files", "app"]);

  const lower = (path) => path.replace(/APP$/, "app");
  const ignoringCase = Object.fromEntries(
    ["info", "realPath", "open", "remove", "rename"].map((name) => [
      name,
      (...args) => MACHINE[name](...args.map(lower)),
    ]),
  );
  assert.deepEqual(await multi(folder, { APP: "x" }, ["--prune"], ignoringCase), QUIET);
  assert.deepEqual([folder.read("out/app"), folder.read(LIST)], ["x", listOf("APP")]);
});

Deno.test("a leftover that is an output under another name stays", async () => {
  using folder = folderWith({ "out/link": { link: "real" }, "out/real/a": "x" });
  await multi(folder, { "real/a": "x", "d": "x" });
  const flags = ["--prune", "--depfile", folder.path("out/d")];
  assert.deepEqual(await multi(folder, { "link/a": "x" }, flags), QUIET);
  assert.equal(folder.read("out/real/a"), "x");
  assert.equal(folder.read("out/d"), `${folder.path("out/link/a")}:\n`);
  assert.equal(folder.read(LIST), listOf("link/a"));
});

Deno.test("a missing permission is found before anything changes", async () => {
  using folder = folderWith({ [LIST]: listOf("a"), "out/a": "x" });
  const allowing = (...paths) => ["--prune", `--allow-write=${paths.map(folder.path)}`];
  for (const paths of [["out/b"], ["out/b", LIST], ["out/a", LIST]]) {
    assert.match((await multi(folder, { b: "x" }, allowing(...paths))).stderr, /--allow-write/);
    assert.deepEqual([names(folder), folder.read(LIST)], [[".ryan-files", "a"], listOf("a")]);
  }
  assert.deepEqual(await multi(folder, { b: "x" }, allowing("out")), QUIET);
  assert.deepEqual(names(folder), [".ryan-files", "b"]);
});

Deno.test("a leftover that cannot be removed is an error, and stays listed", async () => {
  using folder = folderWith({ [LIST]: listOf("a", "b"), "out/a": "x", "out/b": "x" });
  const remove = (path) => path.endsWith("/a") ? assert.fail("busy") : MACHINE.remove(path);
  const { code, stderr } = await multi(folder, { c: "x" }, ["--prune"], { remove });
  assert.equal(code, 1);
  assert.match(stderr, /cannot remove out\/a: busy/);
  assert.deepEqual(names(folder), [".ryan-files", "a", "c"]);
  assert.equal(folder.read(LIST), listOf("a", "c"));
});

Deno.test("a leftover that is edited while the run writes is not removed", async () => {
  using folder = folderWith({ [LIST]: listOf("a"), "out/a": "x" });
  const rename = (from, to) => {
    folder.write("out/a", "edited");
    MACHINE.rename(from, to);
  };
  const { stderr } = await multi(folder, { b: "x" }, ["--prune"], { rename });
  assert.match(stderr, /out\/a is not removed: it has changed/);
  assert.deepEqual([folder.read("out/a"), folder.read(LIST)], ["edited", listOf("a", "b")]);
});

Deno.test("a leftover stays if it is a source, not a plain file, huge, or under any .git", async () => {
  const withInfo = (change) => ({
    info: (path, of) => ({ ...MACHINE.info(path, of), ...path.endsWith("out/a") && change }),
  });
  const cases = [
    ['{b: import "ROOT/hard" as text}', {}, /the program reads it/],
    ['{b: "x"}', withInfo({ kind: "other" }), /not a regular file/],
    ['{b: "x"}', withInfo({ size: 2 ** 40 }), /larger than the output limit/],
    ['{b: "x"}', { realPath: (path) => path.replace(/out$/, ".g\u200cit/out") }, /under .git/],
  ];
  for (const [source, machine, reason] of cases) {
    using folder = folderWith({ [LIST]: listOf("a"), "out/a": "x" });
    Deno.linkSync(folder.path("out/a"), folder.path("hard"));
    const program = source.replace("ROOT", folder.root);
    assert.match((await multi(folder, program, ["--prune"], machine)).stderr, reason);
    assert.equal(folder.read("out/a"), "x");
  }
});

Deno.test("a list that is too large is an error", async () => {
  using folder = folderWith({ [LIST]: listOf("a"), "out/a": "x" });
  Deno.truncateSync(folder.path(LIST), 2 ** 28 + 1);
  assert.match((await multi(folder, { b: "x" })).stderr, /it has over \d+ bytes/);
});

Deno.test("only --prune changes the case of a file's name", async () => {
  using folder = folderWith({ [LIST]: listOf("app"), "out/app": "x" });
  const renamed = [];
  const info = (path, of) => MACHINE.info(path.replace(/APP$/, "app"), of);
  const rename = (from, to) => to.endsWith("APP") ? renamed.push(from) : MACHINE.rename(from, to);
  await multi(folder, { APP: "x" }, [], { info, rename });
  assert(!renamed.includes(folder.path("out/app")));
});

Deno.test("an old claim is void, and a run whose own claim is gone makes another", async () => {
  const old = `out/.ryan-1-${Date.now() - 60_000}-abc.claim`;
  using folder = folderWith({ [old]: "" });
  assert.deepEqual([await multi(folder, { a: "x" }), names(folder)], [QUIET, [".ryan-files", "a"]]);
  let listings = 0;
  const list = (path) => listings++ === 0 ? [] : MACHINE.list(path);
  assert.match((await multi(folder, { a: "x" }, ["--prune"], { list })).stderr, /^waiting/);
});

Deno.test("a temporary file is as private as the one that it replaces, from the start", async () => {
  using folder = folderWith({ "out/a": "old" });
  Deno.chmodSync(folder.path("out/a"), 0o600);
  const modes = [];
  const setMode = (path) => modes.push(Deno.statSync(path).mode & 0o777);
  await multi(folder, { a: "x" }, [], { setMode });
  assert.deepEqual(modes, [0o600]);
});

Deno.test("a full disk leaves a file that is written in place as it was", async () => {
  using folder = folderWith({ "out/real": "old", "out/link": { link: "real" } });
  function openToWrite(...args) {
    const file = MACHINE.openToWrite(...args);
    const write = (bytes, at) => bytes.length > 1 ? assert.fail("no space") : file.write(bytes, at);
    return { ...file, write };
  }
  assert.match(
    (await multi(folder, { link: "much longer" }, [], { openToWrite })).stderr,
    /no space/,
  );
  assert.equal(folder.read("out/real"), "old");
});

Deno.test("a run that dies at any step forgets no file", async () => {
  const before = { "same": "x", "edit": "x", "old/a": "x", "up": "x", "down/a": "x" };
  const after = { "same": "x", "edit": "y", "new/a": "y", "up/a": "y", "down": "y" };
  for (let steps = 0, hasDied = true; hasDied; steps++) {
    for (const next of [{ other: "x" }, after]) {
      using folder = folderWith({ [LIST]: listOf(...Object.keys(before)) });
      for (const path of Object.keys(before)) folder.write(`out/${path}`, "x");
      let left = steps;
      const dying = ["openToWrite", "rename", "remove", "makeFolder"].map((name) => [
        name,
        (...args) => left-- > 0 ? MACHINE[name](...args) : assert.fail("killed"),
      ]);
      await multi(folder, after, ["--prune"], Object.fromEntries(dying));
      hasDied = left < 0;
      assert.deepEqual(await multi(folder, next), QUIET, `after ${steps} steps`);
      const files = folder.list("out").filter((path) => !/\.ryan-/.test(path));
      assert.deepEqual(files, Object.keys(next).sort(), `after ${steps} steps`);
    }
  }
});

Deno.test("a huge list gives few notices", async () => {
  const paths = Array.from({ length: 500 }, (_, at) => [`../${at}`, `${"d/".repeat(400)}${at}`]);
  const junk = `${"<".repeat(1e6)}\n${line("\r".repeat(1e5))}${line("n".repeat(300))}`;
  using folder = folderWith({ [LIST]: listOf(...paths.flat()) + junk });
  const { code, stderr } = await multi(folder, {});
  assert.equal(code, 0);
  assert.match(stderr, /495 more paths/);
  assert.equal(stderr.match(/^notice/gm).length, 7);
  assert.equal(folder.read(LIST), HEADER);
});
