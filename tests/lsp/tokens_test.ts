import assert from "node:assert/strict";
import { startEditor } from "../support/editor.ts";

/** `text=type.modifiers` for each token. */
async function tokensOf(editor, text) {
  const { tokenTypes, tokenModifiers } = editor.offered.semanticTokensProvider.legend;
  const { data } = await editor.ask("semanticTokens/full", text);
  const tokens = [];
  for (let at = 0, line = 0, column = 0; at < data.length; at += 5) {
    const [down, right, length, type, bits] = data.slice(at, at + 5);
    [line, column] = [line + down, down ? right : column + right];
    const names = [tokenTypes[type], ...tokenModifiers.filter((_, bit) => bits & 1 << bit)];
    tokens.push(`${text.split(/\r?\n/)[line].slice(column, column + length)}=${names.join(".")}`);
  }
  return tokens.join(" ");
}

Deno.test("semantic tokens tell what each name is", async () => {
  const capabilities = { textDocument: { semanticTokens: { augmentsSyntaxTokens: true } } };
  await using editor = await startEditor({}, [], [], capabilities);
  assert.equal(
    await tokensOf(
      editor,
      'let {T} = x; let f {n: T} = ["😀", len n];\r\nlet len = f; {len, k: `${len.if}`}',
    ),
    "T=type.declaration f=function.declaration n=parameter.declaration T=type " +
      "len=function.defaultLibrary n=parameter len=variable.declaration f=function " +
      "len=variable k=property len=variable if=property",
  );
});

Deno.test("an editor with no grammar gets every token, line by line, in any text", async () => {
  await using editor = await startEditor();
  assert.equal(
    await tokensOf(editor, 'type T = {type?: int where b}; // c\n["""\n  a\n  """ + 1.5e-3, `t${x'),
    "type=keyword T=type ==operator type=property ?=operator int=type where=keyword b=variable " +
      '// c=comment """=string   a=string   """=string +=operator 1.5e-3=number `=string t=string x=variable',
  );
});

Deno.test("imported and recursive types are types, and a name in a default is not", async () => {
  const capabilities = { textDocument: { semanticTokens: { augmentsSyntaxTokens: true } } };
  await using editor = await startEditor({}, [], [], capabilities);
  assert.equal(
    await tokensOf(
      editor,
      'let S = import "s" as schema; let k = import "k" as kubernetes; type R = {a: [R] = k}; 1',
    ),
    "S=type.declaration k=variable.declaration R=type.declaration a=property R=type k=variable",
  );
});
