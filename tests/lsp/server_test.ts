import assert from "node:assert/strict";
import { startEditor } from "../support/editor.ts";

const placeOf = ({ range: { start, end } }) => `${start.line}:${start.character}-${end.character}`;

Deno.test("diagnostics follow the typing, with positions in UTF-16", async () => {
  await using editor = await startEditor({ "é #.ryan": "{port: 1}" });
  const diagnose = async (text) => {
    editor.type(text);
    return (await editor.diagnostics()).map((one) =>
      `${placeOf(one)} ${one.severity} ${one.message}`
    );
  };
  assert.deepEqual(await diagnose('\r\n["😀é", nope]'), ["1:8-12 1 unknown name `nope`"]);
  assert.match((await diagnose("[1,"))[0], /^0:0-1 1 this `\[` is never closed/);
  assert.match((await diagnose("let a = 1; 2"))[0], /^0:4-5 2 unused binding/);
  assert.match((await diagnose('(import "é #.ryan").prot'))[0], /^0:20-24 1 no key.*\nhelp: did/);
  assert.match(
    (await diagnose("let r = range [0, 99999]; [r for _ in r for _ in r]"))[0],
    / 3 too/,
  );

  assert.deepEqual(await diagnose('(import "é #.ryan").port'), []);
  editor.type("{port: 1 + null}", "é #.ryan");
  const [unsaved] = await editor.diagnostics();
  assert.match(`${placeOf(unsaved)} ${unsaved.message}`, /^0:1-18 cannot apply .*é #\.ryan:1:10\)/);
});

Deno.test("an unset variable is nobody's mistake, but hides none", async () => {
  await using editor = await startEditor({ "db.ryan": 'import "env:DB" as text' });
  const sources = {
    'import "env:DB" as text': "0:0-23 4",
    '[1, import "db.ryan"]': "0:4-20 4",
    'let db = import "env:DB" or null;\ndb ? fail "set DB"': "0:9-32 4",
    '[import "env:DB", uppercase 3]': "0:28-29 2,0:1-16 4",
    '(import "env:DB" or 1) + null': "0:23-24 1",
    'fail "always"': "0:0-13 1",
  };
  for (const [source, expected] of Object.entries(sources)) {
    editor.type(source);
    const diagnostics = await editor.diagnostics();
    assert.equal(
      diagnostics.map((one) => `${placeOf(one)} ${one.severity}`).join(),
      expected,
      source,
    );
    for (const { message } of diagnostics.filter(({ severity }) => severity === 4)) {
      assert.match(message, /^evaluation stops here, because `DB` is not set\n.*`ryan.env`/);
    }
  }
});

Deno.test("a setting supplies variables, whether it is sent or asked for", async () => {
  const capabilities = { workspace: { configuration: true } };
  await using editor = await startEditor({}, [], [], capabilities);
  editor.type('let n = parse_int (import "env:N" as text); assert [n > 1, "too few"]');
  const first = async () => (await editor.diagnostics())[0]?.message.split("\n")[0];
  const change = (settings) =>
    editor.connection.sendNotification("workspace/didChangeConfiguration", { settings });
  assert.match(await first(), /`N` is not set/);
  change({ ryan: { env: { N: "1" } } });
  assert.equal(await first(), "too few");
  editor.connection.onRequest("workspace/configuration", () => [{ env: { N: 2, bad: [] } }]);
  change(null);
  assert.equal(await first(), undefined);
  change({ ryan: {} });
  assert.match(await first(), /`N` is not set/);
});

Deno.test("a warning of the analysis gives way to the error that it predicts", async () => {
  await using editor = await startEditor();
  editor.type('let f {n: int} = n;\n[3 |> uppercase, f {n: "3"}, {a: 1}.b]');
  const found = (await editor.diagnostics()).map((one) => `${placeOf(one)} ${one.code}`);
  assert.deepEqual(found, ["1:23-26 type-mismatch", "1:36-37 unknown-key", "1:6-15 evaluation"]);
});

Deno.test("the server needs no permission, and reads nothing without one", async () => {
  await using editor = await startEditor({ "a.ryan": "1" }, []);
  editor.type('import "a.ryan"');
  assert.match((await editor.diagnostics())[0].message, /needs --allow-read=/);
});

Deno.test("hover, definition, references and symbols", async () => {
  await using editor = await startEditor({
    "lib/a.ryan": '// é\nlet twice n = n * 2;\n{twice, db: {host: "h"}, ...import "b.ryan"}',
    "lib/b.ryan": "{\n\n\n  far: 1}",
    "loop.ryan": 'import "loop.ryan"',
  });
  const hover = async (text) => (await editor.ask("hover", text))?.contents.value;
  assert.match(await hover("ra‸nge [0, 1]"), /^`range \[start: int, end: int\].*```ryan/s);
  assert.equal(await hover("let range = `a`; ra‸nge"), "```ryan\nlet range = `a`\n```");
  assert.match(await hover("let f 0 = 1; let f n = n; ‸f"), /let f 0 = …\nlet f n = …/);
  assert.equal(await hover("1‸"), undefined);

  const definitions = {
    'let a = 1; let a = "😀"; let b = 2; ‸a + ‸b': ["main.ryan", "0:15-16"],
    '["😀", [‸x for x in []]]': ["main.ryan", "0:14-15"],
    'import "lib/‸a.ryan"': ["lib/a.ryan", "0:0-0"],
    'let {twice, ..} = import "lib/a.ryan"; twi‸ce 1': ["lib/a.ryan", "1:4-9"],
    'let lib = import "lib/a.ryan"; lib.db.ho‸st': ["lib/a.ryan", "2:13-17"],
    '(import "lib/a.ryan").far‸': ["lib/b.ryan", "3:2-5"],
  };
  for (const [text, [file, place]] of Object.entries(definitions)) {
    const found = await editor.ask("definition", text.replace(/(‸.*)‸/, "$1"));
    assert.deepEqual([found.uri, placeOf(found)], [editor.uriOf(file), place], text);
  }
  assert.equal(await editor.ask("definition", '(import "loop.ryan").‸a'), null);

  const references = async (includeDeclaration) => {
    const text = "let f 0 = 1; let f n = f 0; let g f = f; ‸f 1";
    return (await editor.ask("references", text, { context: { includeDeclaration } })).map(placeOf);
  };
  assert.deepEqual(await references(true), ["0:4-5", "0:17-18", "0:23-24", "0:41-42"]);
  assert.deepEqual(await references(false), ["0:23-24", "0:41-42"]);

  const names = (symbols) => symbols.map(({ name, children }) => [name, ...names(children)]);
  assert.deepEqual(
    names(
      await editor.ask("documentSymbol", 'type T = int; let [a, b] = 1; let f x = {k: 1}; {"": 1}'),
    ),
    [["T"], ["a"], ["b"], ["f", ["k"]], ['""']],
  );
});

Deno.test("rename keeps keys, and refuses to change a meaning", async () => {
  await using editor = await startEditor();
  const rename = async (text, newName) => {
    const { changes } = await editor.ask("rename", text, { newName });
    return editor.edited(changes[editor.uriOf("main.ryan")]);
  };
  assert.equal(
    await rename('let {a: int} = x; ["😀", {a}, {"a"}, {a: ‸a}, `${a}`, [a for a in a]]', "z"),
    'let {"a": z: int} = x; ["😀", {a: z}, {"a": z}, {a: z}, `${z}`, [a for a in z]]',
  );
  assert.equal(await rename("let f 0 = 1; let ‸f _ = 2; f", "g"), "let g 0 = 1; let g _ = 2; g");
  await assert.rejects(rename("let ‸a = 1; let b = 2; a + b", "b"), /is taken/);
  await assert.rejects(rename("let ‸a = []; len a", "len"), /is taken/);
  await assert.rejects(rename("let f 0 = 1; let ‸g 1 = 2; g", "f"), /is taken/);
  await assert.rejects(rename("let ‸a = 1; a", "type"), /cannot be a name/);
  await assert.rejects(rename("‸len []", "size"), /only a name that this file binds/);
});

Deno.test("completion works while the line is unfinished", async () => {
  await using editor = await startEditor({ "a.ryan": "{host: 1, port: 2}" });
  const labels = async (text) => (await editor.ask("completion", text)).map(({ label }) => label);
  const variables = {
    "let a = let hidden = 1; 2; let f p = {k: [if ‸": ["p", "a"],
    "let a = 1; [it‸ for item in []]": ["item", "a"],
    "let a = 1;\nlet b = a + ‸\nlet c = 3;\nc": ["a"],
    "let a = 1; {x: `${‸\n y: 2}": ["a"],
    "let a = {k: 1,,}; let b = ‸": ["a", "b"],
  };
  for (const [text, expected] of Object.entries(variables)) {
    const all = await labels(text);
    assert.deepEqual(all.slice(0, all.indexOf("range")).filter((name) => name !== "len"), expected);
    assert(all.includes("sort_by") && all.includes("then"));
  }
  assert.deepEqual(await labels('let db = import "a.ryan"; [db.‸'), ["host", "port"]);
  assert.deepEqual([await labels('"a ‸'), await labels("// a‸"), await labels("`‸`")], [
    [],
    [],
    [],
  ]);
});

Deno.test("formatting edits the buffer, unless it does not parse", async () => {
  await using editor = await startEditor();
  assert.equal(editor.edited(await editor.ask("formatting", '["😀",\r\n2]')), '["😀", 2]\n');
  assert.equal(await editor.ask("formatting", "[1,"), null);
});

Deno.test("an import never takes from the server's own input", async () => {
  await using editor = await startEditor({ link: { link: "/dev/stdin" } }, ["-A"]);
  for (const path of ["/dev/stdin", "/dev/fd/0", "link"]) {
    editor.type(`import "${path}" as text`);
    assert.match((await editor.diagnostics())[0].message, /cannot be read while you type/);
  }
});

Deno.test("a syntax error elsewhere stops neither completion, hover nor definition", async () => {
  await using editor = await startEditor();
  for (const broken of ["let b = [1,, 2];", 'let b = "open;', "let b = {k:", "let b = db."]) {
    const around = (line) =>
      `let db = {host: 1};\n${broken}\nlet c = {\n${line}\n  y: 2,\n};\n["a", `;
    const items = await editor.ask("completion", around("  x: db.‸"));
    assert.deepEqual(items.map(({ label }) => label), ["host"], broken);
    assert.equal(placeOf(await editor.ask("definition", around("  x: db.h‸ost"))), "0:10-14");
    assert.match((await editor.ask("hover", around("  x: d‸b,"))).contents.value, /let db = /);
    await assert.rejects(editor.ask("rename", around("x: d‸b,"), { newName: "z" }), /syntax error/);
  }
});
