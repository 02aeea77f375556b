import assert from "node:assert/strict";
import { TextDocument } from "vscode-languageserver-textdocument";
import { nodesIn } from "../../lib/syntax/walk.ts";
import { parse } from "../../lib/tools/syntax.ts";
import { memoryLoader, render } from "../../mod.ts";
import { startEditor } from "../support/editor.ts";
import { randomSource } from "../support/programs.ts";
import { TYPED_MODULES, typedProgram } from "../support/typed_programs.ts";

/**
 * Renames at `‸`. In the files, `«old|new»` marks each text that must change. Without a `newName`,
 * it only prepares to.
 */
async function renamed(marked, newName, folders = ["."]) {
  const version = (pick) =>
    Object.fromEntries(
      Object.entries(marked).map(([name, text]) => [name, text.replace(/«(.*?)\|(.*?)»/g, pick)]),
    );
  const withCursor = version("$1");
  const [open, text] = Object.entries(withCursor).find(([, text]) => text.includes("‸"));
  const files = { ...withCursor, [open]: text.replace("‸", "") };
  await using editor = await startEditor(files, undefined, folders);
  const buffer = editor.type(files[open], open);
  const at = { textDocument: { uri: buffer.uri }, position: buffer.positionAt(text.indexOf("‸")) };
  const ask = (method, more) =>
    editor.connection.sendRequest(`textDocument/${method}`, { ...at, ...more });
  await ask("prepareRename");
  if (newName === undefined) return;
  const { changes } = await ask("rename", { newName });
  const references = await ask("references", { context: { includeDeclaration: true } });
  assert.equal(references.length, Object.values(changes).flat().length);
  for (const [name, expected] of Object.entries(version("$2"))) {
    // An editor drops the byte-order mark of a file that it opens.
    const opened = (text) => name === open ? text : text.replace("\ufeff", "");
    const document = TextDocument.create("", "", 0, opened(files[name]));
    const actual = TextDocument.applyEdits(document, changes[editor.uriOf(name)] ?? []);
    assert.equal(actual, opened(expected.replace("‸", "")), name);
  }
}

/** The files with the cursor in each marked word in turn. */
function* withEachCursor(files) {
  for (const [name, text] of Object.entries(files)) {
    for (const { index } of text.matchAll(/«(?=\w+\|\w+»)/g)) {
      yield { ...files, [name]: `${text.slice(0, index + 2)}‸${text.slice(index + 2)}` };
    }
  }
}

Deno.test("an export is renamed in every file, from any of its places", async () => {
  const files = {
    "lib/a.ryan":
      "\ufefflet «twice|double» n = n * 2;\r\n{«twice|double», x: [{«twice|twice: double»}]}",
    "again.ryan": 'let {«twice|double», ..} = import "lib/a.ryan"; {«twice|double»}',
    "main.ryan": '["😀", (import "again.ryan").«twice|double» 1, {twice: 1}.twice]',
    "deep/b.ryan": 'let {"«twice|double»": f, ..} = import "../lib/a.ryan"; let twice = f; twice',
    "node_modules/p/x.ryan": '(import "../../lib/a.ryan").twice',
  };
  for (const marked of withEachCursor(files)) await renamed(marked, "double");
});

Deno.test("a type's key is renamed wherever a value of that type has it", async () => {
  const files = {
    "lib.ryan": `type Base = {«port|listen»: int = 1};
      type Service = {...Base, name: text};
      let url s: Service = \`\${s.«port|listen»}\`;
      let full own = {...own, name: "a"} |> with_defaults Service;
      let f {«port|"listen": port»: int, ..} = port;
      {Service, url, full, f}`,
    "apps/a.ryan": "let port = 1; {«port|listen: port», tls: {port: 2}}",
    "main.ryan": `let lib = import "lib.ryan";
      let all = [lib.full app for app in values (import all "apps/*.ryan")];
      let s: lib.Service = merge [{«port|listen»: 2}, {"«port|listen»": 3, name: "port"}];
      [all[0]["«port|listen»"], "«port|listen»" in s, lib.f s, s == {«port|listen»: 1}, {port: 1}.port,
        prune {port: 2}]`,
    "a_test.ryan": `let {full, ..} = import "lib.ryan";
      {t: {run: \\_ -> full {}, equals: {name: "a", «port|listen»: 1}}}`,
  };
  const [first, , , fourth] = withEachCursor(files);
  await renamed(first, "listen");
  await renamed(fourth, "listen", []);
});

Deno.test("a variable that no other file uses is renamed alone, and its key stays", async () => {
  await renamed({ "main.ryan": "let «p‸ort|z» = 1; {«port|port: z»}" }, "z");
  await renamed({
    "v.yaml": "port: 1",
    "main.ryan": 'let {«port|"port": z»} = import "v.yaml" as yaml; «p‸ort|z»',
  }, "z");
});

Deno.test("a rename that cannot be complete is refused before the new name is known", async () => {
  const LIB = "type S = {p‸ort: int}; let f s: S = s.port; {S, f}";
  const refusals = {
    'f (import "v.yaml" as yaml)': /also at v.yaml:1, which is not a Ryan file/,
    'f (import "npm:p/x.ryan")': /also at x.ryan:1, which is not a Ryan file of the workspace/,
    'f (import "env:S" as json).inner': /may come from a variable/,
    'f (from_json "{}")': /a text that is parsed/,
    'let k = "port"; f {(k): 1}': /it is computed at main.ryan:2/,
    "\\k -> f {(k): 1}": /the computed key at main.ryan:2/,
    "\\[s: S, k] -> s[k]": /the computed key at main.ryan:2/,
    '\\s: S -> (set [["port"], 1]) s': /the `port` at main.ryan:2 may be the same key/,
    'f {a: 1, ...[["a", {port: 1}]]}.a': /may be the same key/,
    'f {port: 1, ...[["port", 2]]}': /may be the same key/,
    "f (prune {port: 1})": /the `port` at main.ryan:2 may be the same key/,
    "\\s: S -> (fold [\\[n, x] -> x.port, 0]) [s]": /may be the same key/,
    '\\s: S -> [v for [k, v] in s if k == "port"]': /may be the same key/,
    "let g x = x.port; \\s: S -> g (prune s)": /may be the same key/,
    "f {port: 1,,}": /`main.ryan` has a syntax error/,
  };
  for (const [text, message] of Object.entries(refusals)) {
    const files = {
      "lib.ryan": LIB,
      "v.yaml": "port: 1",
      "node_modules/p/x.ryan": "{port: 1}",
      "main.ryan": `let {S, f} = import "lib.ryan";\n${text}`,
    };
    await assert.rejects(renamed(files), message, text);
  }
  const fixed = [
    "type T = int where {m‸in: 1}; T",
    'import "v.yaml" as yaml {st‸ream: true}',
    "{t: {run: \\_ -> 1, eq‸uals: 1}}",
    '(import all "*.ryan")["li‸b.ryan"]',
  ];
  for (const text of fixed) {
    await assert.rejects(renamed({ "lib.ryan": "1", "main.ryan": text }), /given by Ryan/, text);
  }
  await assert.rejects(
    renamed({ "main.ryan": "let f s: {a: int, ..} = {p‸ort: 1, ...s}; f {a: 1, port: 2}" }),
    /may be the same key/,
  );
  await assert.rejects(
    renamed({ "lib.ryan": "let ‸a = 1; {a}", "main.ryan": '\\k -> (import "lib.ryan")[k]' }),
    /may stand for it; to rename only the variable, export it as `a: a`/,
  );
});

Deno.test("a new name that is taken, or cannot be written, is refused", async () => {
  const refusals = [
    ["type A = {‸a: int}; type B = {...A, b: int}; B", "b", /has both keys/],
    ["type A = {‸a: int, ..}; let x: A = {a: 1, b: 2}; x", "b", /has both keys/],
    ["let f {a, b = 1} = a; f {‸a: 1}", "b", /is taken/],
    ["{‸a: 1}.a", "b-c", /cannot follow a dot/],
    ['let b = 1; let {a} = import "lib.ryan"; ‸a + b', "b", /would change its meaning/],
  ];
  for (const [text, newName, message] of refusals) {
    const files = { "lib.ryan": "let a = 1; {a}", "main.ryan": text };
    await assert.rejects(renamed(files, newName), message, text);
  }
  await renamed({ "main.ryan": '{«‸a|"b-c"»: 1}["«a|b-c»"]' }, "b-c");
});

Deno.test("a search through a workspace ends, however much its files import", async () => {
  const doubling = "let a = {port: 1};" + "let a = {l: a, r: a};".repeat(200);
  const large = `${doubling} {a, b: "${"b".repeat(500_000)}", port: 1}`;
  const importers = Array.from(
    { length: 60 },
    (_, at) => [`${at}.ryan`, '(import "lib.ryan").port'],
  );
  await renamed({ "lib.ryan": `${doubling} {a, «p‸ort|z»: 1}` }, "z");
  const tree = "type T = {«p‸ort|z»: int, l?: T, r?: T};";
  await renamed(
    { "lib.ryan": `${tree} \\[a: T, b: T, c] -> [merge [a, b], merge [c, c, c]]` },
    "z",
  );
  await assert.rejects(
    renamed({ "lib.ryan": `${tree} \\[a: T, b: T] -> merge [a, b, a, b]` }),
    /too much work to analyse/,
  );
  await assert.rejects(
    renamed({
      ...Object.fromEntries(importers),
      "lib.ryan": large.replace("port: 1}", "p‸ort: 1}"),
    }),
    /too large to search/,
  );
});

Deno.test("a rename that is not refused changes nothing in a result but that key", async () => {
  await using editor = await startEditor(TYPED_MODULES);
  const random = randomSource(1);
  const resultOf = (text, modules) => {
    try {
      const limits = { steps: 100_000 };
      return render(text, { filename: "main.ryan", loader: memoryLoader(modules), limits });
    } catch (error) {
      return error;
    }
  };
  let renames = 0;
  for (let count = 0; count < 600; count++) {
    const text = typedProgram(random, 0);
    const before = resultOf(text, TYPED_MODULES);
    const keys = [...nodesIn(parse(text))].filter(({ kind }) => kind === "key");
    if (before instanceof Error || keys.length === 0) continue;
    const { start, name } = random.pick(keys);
    // The new name has the same length, in case the program computes with it.
    const newName = name.slice(0, -1) + "Z";
    const marked = `${text.slice(0, start)}‸${text.slice(start)}`;
    const { changes } = await editor.ask("rename", marked, { newName }).catch(() => ({}));
    if (!changes) continue;
    const edited = ([file, text]) => [
      file,
      TextDocument.applyEdits(
        TextDocument.create("", "", 0, text),
        changes[editor.uriOf(file)] ?? [],
      ),
    ];
    const files = Object.fromEntries(
      Object.entries({ ...TYPED_MODULES, "main.ryan": text }).map(edited),
    );
    const after = String(resultOf(files["main.ryan"], files)).replaceAll(newName, name);
    assert.equal(after, before, files["main.ryan"]);
    renames++;
  }
  assert(renames > 400, `only ${renames} were not refused`);
});
