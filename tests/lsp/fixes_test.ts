import assert from "node:assert/strict";
import { TextDocument } from "vscode-languageserver-textdocument";
import { startEditor } from "../support/editor.ts";

const TYPES = 'type C = {port: int, "max-age"?: int, level?: "debug" | "info"};\n';

/** A program, and what each fix of its first diagnostic makes of it. */
const FIXES = [
  ["let port = 1; [port, prot]", "let port = 1; [port, port]"],
  ["[None]", "[null]"],
  ["type T = string; 1 # T", "type T = text; 1 # T"],
  ["{port: 1}.prot", "{port: 1}.port"],
  ['{port: 1}["prot"]', '{port: 1}["port"]'],
  ['{"max-age": 1}.max_age', '{"max-age": 1}["max-age"]'],
  ['{runs-on: "x"}', '{"runs-on": "x"}'],
  ['{app.kubernetes.io/name: "x"}', '{"app.kubernetes.io/name": "x"}'],
  ['["😀", 0644]', '["😀", 0o644]'],
  ["ceil 1.5 as int", "(ceil 1.5) as int"],
  ['import "env:A" or "x"', 'import "env:A" as text or "x"'],
  ['import "a" as yaml {strem: true}', 'import "a" as yaml {stream: true}'],
  ["let n: int where {minimum: 1} = 1; n", "let n: int where {min: 1} = 1; n"],
  ["{a: 'b c'}", '{a: "b c"}'],
  ["true&&false", "true and false"],
  ["!true", "not true"],
  ["1 !== 2", "1 != 2"],
  ["[.5]", "[0.5]"],
  ["# note\n1", "// note\n1"],
  ["let a = 1\nlet b = a; b", "let a = 1;\nlet b = a; b"],
  ["{a: 1\nb: 2}", "{a: 1,\nb: 2}"],
  ["{a=1}", "{a:1}"],
  [`${TYPES}let c: C = {prot: 1}; c`, `${TYPES}let c: C = {port: 1}; c`],
  [
    `${TYPES}let prot = 1; let c: C = {prot}; c`,
    `${TYPES}let prot = 1; let c: C = {port: prot}; c`,
  ],
  [
    `${TYPES}let c: [C] = [{port: 1, max_age: 1}, {port: 1, level: "debg"}]; c`,
    `${TYPES}let c: [C] = [{port: 1, "max-age": 1}, {port: 1, level: "debg"}]; c`,
  ],
  [
    `${TYPES}let level = "debg"; let c: C = {port: 1, level}; [c, "debg"]`,
    `${TYPES}let level = "debug"; let c: C = {port: 1, level}; [c, "debg"]`,
  ],
  [`${TYPES}let c: C = {port: 1, level: "de" + "bg"}; [c, "debg"]`],
  ['let k = "prot"; {port: 1}[k]', 'let k = "port"; {port: 1}[k]'],
  [
    "let o = {prot: 1}; let f {port, ..} = port; [o, f {prot: 2}]",
    "let o = {prot: 1}; let f {port, ..} = port; [o, f {port: 2}]",
  ],
  ['(import "lib.ryan") {prot: 2}', '(import "lib.ryan") {port: 2}'],
  ['import "typo.ryan"'],
  ["[nothing_like_it]"],
  ["let unused = 1; true || false"],
];

Deno.test("a help with one right answer is a quick fix", async () => {
  await using editor = await startEditor({
    "lib.ryan": "let f given = let {port} = given; port; f",
    "typo.ryan": "{port: 1}.prot",
  });
  assert.deepEqual(editor.offered.codeActionProvider, { codeActionKinds: ["quickfix"] });
  for (const [text, ...expected] of FIXES) {
    editor.type(text);
    const diagnostics = await editor.diagnostics();
    const { range } = diagnostics[0];
    const actions = await editor.ask("codeAction", text, { range, context: { diagnostics } });
    const fixed = actions.map(({ edit }) => editor.edited(edit.changes[editor.uriOf("main.ryan")]));
    assert.deepEqual(fixed, expected, text);
    for (const action of actions) assert.deepEqual(action.diagnostics, [diagnostics[0]]);
  }
});

Deno.test("a fix is offered at its diagnostic and at its edit, and nowhere else", async () => {
  await using editor = await startEditor();
  const titlesAt = async (line, only) => {
    const range = { start: { line, character: 1 }, end: { line, character: 1 } };
    const text = "let\n{port} =\n\n{prot: 1};\nport";
    const actions = await editor.ask("codeAction", text, {
      range,
      context: { diagnostics: [], only },
    });
    return actions.map(({ title }) => title).join();
  };
  const titles = [
    await titlesAt(1),
    await titlesAt(2),
    await titlesAt(3),
    await titlesAt(1, ["source"]),
  ];
  assert.deepEqual(titles, ["Change to `port`", "", "Change to `port`", ""]);
});

/** A file with a misspelling, and what the fix makes of it. */
const IMPORTED = [
  ["a.ryan", "{x: {prot: 0}}.x + {prot: 1}", "{x: {prot: 0}}.x + {port: 1}"],
  ["b.ryan", '{port: 1, level: "debg"}', '{port: 1, level: "debug"}'],
  ["c.yaml", "# prot\nprot: 1", "# prot\nport: 1"],
  ["d.yaml", "port: 1\nlevel: 'debg'", 'port: 1\nlevel: "debug"'],
  ["e.yaml", "port: 1\nlevel: offf", 'port: 1\nlevel: "off"'],
  ["f.jsonc", '/* 😀 */ {"prot": 1}', '/* 😀 */ {"port": 1}'],
  ["g.toml", "prot = 1", "port = 1"],
];

Deno.test("a misspelling is mended in the file where it is written", async () => {
  await using editor = await startEditor(Object.fromEntries(IMPORTED));
  for (const [name, text, expected] of IMPORTED) {
    // An open type reports only the missing key, whose origin is the dict.
    for (const rest of ["", ", .."]) {
      const uri = editor.uriOf(name);
      editor.type(
        `let c: {port: int, level?: "debug" | "off"${rest}} =
          import "${name}"${name.endsWith("ryan") ? "" : ` as ${name.slice(2)}`}; c`,
      );
      const files = await editor.allDiagnostics();
      for (const asked of [name, "main.ryan"]) {
        const [action, ...others] = await editor.connection.sendRequest("textDocument/codeAction", {
          textDocument: { uri: editor.uriOf(asked) },
          range: files[asked][0].range,
          context: { diagnostics: [] },
        });
        const document = TextDocument.create(uri, "", 0, text);
        assert.equal(TextDocument.applyEdits(document, action.edit.changes[uri]), expected);
        assert.equal(action.title.endsWith(` in ${name}`), asked !== name);
        assert.deepEqual([action.diagnostics, others], [[files[asked][0]], []]);
      }
    }
  }
});

Deno.test("a quick fix adds all the missing keys, with blanks of their types", async () => {
  await using editor = await startEditor({
    "s.json": '{"required": ["on"], "properties": {"on": {"type": "array"}}}',
  });
  const types = 'type C = {name: text, "max-age": ?int, level: "a" | "b", more?: int};\n';
  const added = '"max-age": 0, level: "a"';
  const fixes = [
    ["let c: C = {}; c", `let c: C = {name: "", ${added}}; c`],
    ["\\name -> (let c: C = {name,}; c)", `\\name -> (let c: C = {name, ${added}}; c)`],
    [
      'let c: C = {\r\n  name: "a" // a, b\r\n}; c',
      'let c: C = {\r\n  name: "a", // a, b\r\n  "max-age": 0,\r\n  level: "a",\r\n}; c',
    ],
    ['let S = import "s.json" as schema; let s: S = {\n}; [s, C]', "{\n    on: [],\n}; [s, C]"],
    ['let c: C = from_json "{}"; c', undefined],
  ];
  for (const [text, expected] of fixes) {
    editor.type(types + text);
    const [{ range }] = await editor.diagnostics();
    const actions = await editor.ask("codeAction", types + text, { range, context: {} });
    assert.equal(actions.length, expected ? 1 : 0, text);
    if (!expected) continue;
    assert.match(actions[0].title, /^Add the missing keys? `/);
    const fixed = editor.edited(Object.values(actions[0].edit.changes)[0]);
    assert.equal(fixed.slice(-expected.length), expected);
  }
});
