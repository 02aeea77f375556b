// The server in a workspace, where the file that is open is seldom the program itself.
import assert from "node:assert/strict";
import { join } from "node:path";
import { startEditor } from "../support/editor.ts";
import { filesIn, projectFile, ROOT } from "../support/harness.ts";

function example(name) {
  const names = filesIn(join(ROOT, "examples", name));
  return Object.fromEntries(names.map((file) => [file, projectFile(`examples/${name}/${file}`)]));
}

const ENVIRONMENTS = example("environments");
const BLOG = "apps/blog.ryan";
const openFolder = (files) => startEditor(files, ["--allow-read"], ["."]);
const spanOf = ({ range: { start, end } }) => `${start.line}:${start.character}-${end.character}`;
const namesOf = (files) => Object.keys(files).sort().join(" ");

/** The fixes that are offered anywhere in a file, as `title (file that it changes)`. */
async function fixesIn(editor, name) {
  const actions = await editor.connection.sendRequest("textDocument/codeAction", {
    textDocument: { uri: editor.uriOf(name) },
    range: { start: { line: 0, character: 0 }, end: { line: 999, character: 0 } },
    context: { diagnostics: [] },
  });
  return actions.map(({ title, edit }) =>
    `${title} (${Object.keys(edit.changes)[0].split("/").at(-1)})`
  );
}

async function labelsAt(editor, name, marked) {
  return (await editor.ask("completion", marked, {}, name)).map(({ label }) => label);
}

Deno.test("a typo is underlined when only the imported file is open", async () => {
  await using editor = await openFolder(ENVIRONMENTS);
  editor.type(ENVIRONMENTS[BLOG].replace("image", "imgae"), BLOG);
  const files = await editor.allDiagnostics(BLOG);
  assert.equal(namesOf(files), "blog.ryan main.ryan");
  assert.deepEqual(files["blog.ryan"].map(spanOf), ["0:15-20"]);
  assert.deepEqual(await fixesIn(editor, BLOG), ["Change to `image` (blog.ryan)"]);
  editor.type(ENVIRONMENTS[BLOG], BLOG);
  assert.deepEqual(await editor.allDiagnostics(BLOG), {});
});

Deno.test("an error stays when its file takes the place of the program's tab", async () => {
  await using editor = await openFolder({ ...ENVIRONMENTS, [BLOG]: '{name: "b", imgae: "b"}' });
  editor.type(ENVIRONMENTS["main.ryan"]);
  assert.equal(namesOf(await editor.allDiagnostics()), "blog.ryan main.ryan");
  editor.close("main.ryan");
  editor.type('{name: "b", imgae: "b"}', BLOG);
  assert.equal(namesOf(await editor.allDiagnostics(BLOG)), "blog.ryan main.ryan");
});

Deno.test("a new app, a new program and a changed import are all found", async () => {
  await using editor = await openFolder({ ...ENVIRONMENTS, "other.ryan": "1", "x.ryan": "1" });
  editor.type('{name: "new", image: 1}', "apps/new.ryan");
  assert.equal(namesOf(await editor.allDiagnostics("apps/new.ryan")), "main.ryan new.ryan");
  editor.close("apps/new.ryan");
  editor.type("1", "x.ryan");
  assert.deepEqual(await editor.allDiagnostics("x.ryan"), {});
  const program = 'let x: text = import "../x.ryan"; x';
  editor.folder.write(".github/ci.ryan", program);
  editor.notice(".github/ci.ryan", 1);
  assert.equal(namesOf(await editor.allDiagnostics("x.ryan")), "ci.ryan x.ryan");
  editor.folder.write("other.ryan", program.replace("../", ""));
  editor.notice("other.ryan", 2);
  assert.equal(namesOf(await editor.allDiagnostics("x.ryan")), "ci.ryan other.ryan x.ryan");
});

Deno.test("the programs of a setting are diagnosed whatever is open, and no others", async () => {
  const program = 'let x: text = import "x.ryan"; x';
  await using editor = await openFolder({ "a.ryan": program, "b.ryan": program, "x.ryan": "1" });
  const settings = { ryan: { programs: ["a*.ryan"] } };
  editor.connection.sendNotification("workspace/didChangeConfiguration", { settings });
  editor.type("1", "unrelated.ryan");
  assert.equal(namesOf(await editor.allDiagnostics("unrelated.ryan")), "a.ryan x.ryan");
  editor.type("1", "x.ryan");
  assert.equal(namesOf(await editor.allDiagnostics("x.ryan")), "a.ryan x.ryan");
});

Deno.test("an edit diagnoses only the programs that import the file", async () => {
  const program = (name) => `let x: int = import "${name}.ryan"; x`;
  const files = { "a.ryan": "1", "b.ryan": "1", "A.ryan": program("a"), "B.ryan": program("b") };
  await using editor = await openFolder(files);
  editor.type("1", "a.ryan");
  editor.type("1", "b.ryan");
  await editor.allDiagnostics("b.ryan");
  // The server is not told of this, so it shows only if B is diagnosed again.
  editor.folder.write("B.ryan", `${program("b")}.nope`);
  editor.type("2", "a.ryan");
  assert.deepEqual(await editor.allDiagnostics("a.ryan"), {});
  editor.type("2", "b.ryan");
  assert.equal(namesOf(await editor.allDiagnostics("b.ryan")), "B.ryan");
});

Deno.test("types flow back into the files that a program imports", async () => {
  await using editor = await openFolder(ENVIRONMENTS);
  const app = '{name: "blog", image: "b", ‸}';
  assert.deepEqual(await labelsAt(editor, BLOG, app), ["namespace", "replicas", "log"]);
  assert((await labelsAt(editor, BLOG, "{‸}")).includes("image"));
  assert.deepEqual(await labelsAt(editor, BLOG, app.replace("‸", 'log: "‸"')), [
    '"debug"',
    '"info"',
  ]);
  const hover = await editor.ask("hover", '{name: "blog", im‸age: "b"}', {}, BLOG);
  assert.match(hover.contents.value, /image: text/);

  const lib = "platform/app.ryan";
  const container = ENVIRONMENTS[lib].replace("command:", "‸\ncommand:");
  assert((await labelsAt(editor, lib, container.replace("‸", "‸,"))).includes("resources"));
  assert((await labelsAt(editor, lib, container)).includes("resources"));
  const ports = await editor.ask(
    "hover",
    ENVIRONMENTS[lib].replace("containerP", "cont‸ainerP"),
    {},
    lib,
  );
  assert.match(ports.contents.value, /containerPort: int/);
  const dot = ENVIRONMENTS[lib].replace("{app: name}", "{app: settings.‸}");
  const passed = await labelsAt(editor, lib, dot);
  assert.deepEqual(passed.sort(), ["image", "log", "name", "namespace", "replicas"]);
  const own = "let f c = c.db.‸; [f {db: {host: 1}}, f {db: {port: 2}}]";
  assert.deepEqual(await labelsAt(editor, "own.ryan", own), ["host", "port"]);
});

Deno.test("the kind of a resource may come from another layer", async () => {
  await using editor = await openFolder(ENVIRONMENTS);
  const prelude = 'let k8s = import "cluster.json" as kubernetes;' +
    'let base = {apiVersion: "v1", kind: "Service"};';
  const whole = '{apiVersion: "v1", kind: "Service", spec: {‸}}';
  const typed = (value) => `${prelude} let s: k8s.Resource = ${value}; s`;
  const expected = await labelsAt(editor, "s.ryan", typed(whole));
  assert(expected.includes("ports") && !expected.includes("replicas"));
  const hoverIn = (text) =>
    editor.ask("hover", text.replace("spec: {‸}", "spec: {sele‸ctor: {}}"), {}, "s.ryan");
  const described = await hoverIn(typed(whole));
  assert.match(described.contents.value, /selector\?/);
  for (
    const text of [
      typed("base + {spec: {‸}}"),
      typed("{spec: {‸}} + base"),
      typed("{...base, spec: {‸}}"),
      typed("merge [base, {spec: {‸}}]"),
      `${prelude} let more = {spec: {‸}}; let s: k8s.Resource = base + more; s`,
    ]
  ) {
    assert.deepEqual(await labelsAt(editor, "s.ryan", text), expected, text);
    const hover = await hoverIn(text);
    assert.deepEqual(hover, described, text);
  }
});

Deno.test("a missing key is marked and added only in the layer that lacks it", async () => {
  await using editor = await openFolder(ENVIRONMENTS);
  editor.type('{name: "blog"}', BLOG);
  assert.equal(namesOf(await editor.allDiagnostics(BLOG)), "blog.ryan main.ryan");
  assert.deepEqual(await fixesIn(editor, BLOG), ["Add the missing key `image` (blog.ryan)"]);
  assert.deepEqual(await fixesIn(editor, "main.ryan"), []);
  assert.deepEqual(await fixesIn(editor, "environments/production.ryan"), []);

  editor.type(ENVIRONMENTS[BLOG], BLOG);
  editor.type("{settings: {}, patches: {}}", "environments/staging.ryan");
  assert.equal(namesOf(await editor.allDiagnostics(BLOG)), "main.ryan staging.ryan");
});

Deno.test("if either layer may lack the key, neither is marked, and each offers the fix", async () => {
  await using editor = await openFolder({ "a.ryan": "{a: 1}", "b.ryan": "{b: 1}" });
  editor.type('let x: {a: int, b: int, c: int} = import "a.ryan" + import "b.ryan"; x');
  assert.equal(namesOf(await editor.allDiagnostics()), "main.ryan");
  assert.deepEqual(await fixesIn(editor, "main.ryan"), []);
  for (const name of ["a.ryan", "b.ryan"]) {
    assert.deepEqual(await fixesIn(editor, name), [`Add the missing key \`c\` (${name})`]);
  }
});

Deno.test("no fix repeats a key", async () => {
  const files = { "a.yaml": "image: a\nimgae: b", "a.ryan": '{image: "a", imgae: "b"}' };
  await using editor = await openFolder(files);
  for (const [name, format] of [["a.yaml", " as yaml"], ["a.ryan", ""]]) {
    editor.type(`let x: {image: text} = import "${name}"${format}; x`);
    assert.equal(namesOf(await editor.allDiagnostics()), `${name} main.ryan`);
    assert.deepEqual(await fixesIn(editor, name), []);
  }
});

Deno.test("an error in an imported file is underlined there, with its fix", async () => {
  const services = example("services");
  await using editor = await openFolder(services);
  const typo = services["service.ryan"].replace("full.name", "full.nmae");
  editor.type(typo, "service.ryan");
  const [found, ...others] = (await editor.allDiagnostics("service.ryan"))["service.ryan"];
  assert.deepEqual([found.range.start.line, others], [12, []]);
  assert.deepEqual(await fixesIn(editor, "service.ryan"), ["Change to `name` (service.ryan)"]);

  editor.type('let f x = x + 1; let g x = fail "no"; {f, g}', "lib.ryan");
  for (const call of ['f "a"', "g 1"]) {
    editor.type(`(import "lib.ryan").${call}`);
    assert.equal(namesOf(await editor.allDiagnostics()), "main.ryan", "the library is correct");
  }
});

Deno.test("a mistake in a data file is underlined there", async () => {
  const files = {
    "a.yaml": "a: 1\nb: [",
    "a.json": '{\n"a": }',
    "a.toml": "a = 1\nb = = 2",
    "b.toml": "# Settings\nprot = 80",
  };
  await using editor = await openFolder(files);
  for (const format of ["yaml", "json", "toml"]) {
    editor.type(`import "a.${format}" as ${format}`);
    const [{ range }] = (await editor.allDiagnostics())[`a.${format}`];
    assert.equal(range.start.line, 1, format);
  }
  for (const type of ["{port: int}", "{port: int, ..}"]) {
    editor.type(`let c: ${type} = import "b.toml" as toml; c`);
    assert.deepEqual((await editor.allDiagnostics())["b.toml"].map(spanOf), ["1:0-4"], type);
    assert.deepEqual(await fixesIn(editor, "b.toml"), ["Change to `port` (b.toml)"]);
  }
});

Deno.test("a tab whose file is deleted counts only if it has been edited", async () => {
  await using editor = await openFolder({ "apps/a.ryan": "1", "apps/b.ryan": "nope" });
  editor.type('import all "apps/*.ryan" or {}');
  editor.type("nope", "apps/b.ryan");
  assert.equal(namesOf(await editor.allDiagnostics()), "b.ryan main.ryan");
  Deno.renameSync(editor.folder.path("apps"), editor.folder.path("old"));
  editor.notice("apps", 3);
  assert.deepEqual(await editor.allDiagnostics(), {});
  editor.type("nope + 1", "apps/b.ryan");
  editor.notice("apps/b.ryan", 3);
  assert.equal(namesOf(await editor.allDiagnostics()), "b.ryan main.ryan");
});

Deno.test("a rename reaches into hidden folders", async () => {
  await using editor = await openFolder({ ".github/x.ryan": '(import "../main.ryan").port' });
  const { changes } = await editor.ask("rename", "{po‸rt: 1}", { newName: "http" });
  assert.deepEqual(Object.keys(changes).sort(), [".github/x.ryan", "main.ryan"].map(editor.uriOf));
});

Deno.test("a preview goes on without its source's tab", async () => {
  await using editor = await openFolder({ "main.ryan": 'import "a.json"', "a.json": "1" });
  const request = { textDocument: { uri: editor.uriOf("main.ryan") }, format: "json" };
  const preview = () => editor.connection.sendRequest("ryan/preview", request);
  assert.equal((await preview()).output, "1\n");
  const changed = new Promise((done) =>
    editor.connection.onNotification("ryan/previewsChanged", done)
  );
  editor.folder.write("a.json", "2");
  editor.notice("a.json", 2);
  await changed;
  assert.equal((await preview()).output, "2\n");
});

Deno.test("renaming a file or a folder corrects the imports to it and from it", async () => {
  await using editor = await openFolder({
    "main.ryan": '[import "lib/a.ryan", import all "lib/*.ryan", import "lib/s.json#/a" as schema]',
    "lib/a.ryan": '[import "b.ryan", import "../main.ryan", import "env:A", import "npm:p/a.ryan"]',
  });
  async function pathsAfter(from, to) {
    const files = [{ oldUri: editor.uriOf(from), newUri: editor.uriOf(to) }];
    const { changes } = await editor.connection.sendRequest("workspace/willRenameFiles", { files });
    return Object.values(changes).flat().map(({ newText }) => JSON.parse(newText));
  }
  assert.deepEqual(await pathsAfter("lib/a.ryan", "é.ryan"), ["é.ryan", "lib/b.ryan", "main.ryan"]);
  assert.deepEqual(
    await pathsAfter("lib", "x/y"),
    ["x/y/a.ryan", "x/y/*.ryan", "x/y/s.json#/a", "../../main.ryan"],
  );
});

Deno.test("the editor completes, describes and finds what a standard module has", async () => {
  await using editor = await openFolder({});
  const prelude = 'let k8s = import "std:kubernetes"; ';
  assert.deepEqual(await labelsAt(editor, "p.ryan", `${prelude}k8s.‸`), [
    "pod",
    "containers",
    "quantity",
    "rules",
  ]);
  assert.match((await editor.ask("hover", `${prelude}k8s.po‸d`)).contents.value, /pod template/);
  assert.match(
    (await editor.ask("definition", `${prelude}k8s.po‸d`)).uri,
    /^ryan-std:\/kubernetes\//,
  );
  editor.type(`${prelude}k8s.quantity "1GB"`);
  assert.deepEqual((await editor.allDiagnostics())["main.ryan"].map(({ severity }) => severity), [
    1,
  ]);
});
