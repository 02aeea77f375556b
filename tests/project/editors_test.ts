import assert from "node:assert/strict";
import oniguruma from "vscode-oniguruma";
import textmate from "vscode-textmate";
import { RESERVED_WORDS } from "../../lib/syntax/words.ts";
import { folderWith, isInstalled, projectFile, ROOT, run, shellLine } from "../support/harness.ts";

await oniguruma.loadWASM(
  Deno.readFileSync(new URL("onig.wasm", import.meta.resolve("vscode-oniguruma"))),
);
const grammar = await new textmate.Registry({
  onigLib: Promise.resolve(oniguruma),
  loadGrammar: () =>
    Promise.resolve(JSON.parse(projectFile("editors/vscode/ryan.tmLanguage.json"))),
}).loadGrammar("source.ryan");

/** `text=scope` for each token that has a scope of its own, cut to the scope's first two parts. */
function highlight(source) {
  let state = textmate.INITIAL;
  return source.split("\n").flatMap((line) => {
    const { tokens, ruleStack } = grammar.tokenizeLine(line, state);
    state = ruleStack;
    return tokens.flatMap(({ startIndex, endIndex, scopes }) => {
      const scope = scopes.at(-1).split(".").slice(0, 2).join(".");
      return /^(source|meta)/.test(scope) ? [] : [`${line.slice(startIndex, endIndex)}=${scope}`];
    });
  });
}

Deno.test("the TextMate grammar tells names, keys and keywords apart", () => {
  assert.deepEqual(highlight("let f x = {type: notes.if, ...x} |> 1_0.5e3 // if"), [
    "let=storage.type",
    "f=entity.name",
    "x=variable.other",
    "==keyword.operator",
    "type=support.type",
    "notes=variable.other",
    "if=variable.other",
    "...=keyword.operator",
    "x=variable.other",
    "|>=keyword.operator",
    "1_0.5e3=constant.numeric",
    "// if=comment.line",
  ]);
  assert.deepEqual(highlight("{a?: int where where}").map((token) => token.split("=")[1]), [
    "support.type",
    "keyword.operator",
    "support.type",
    "keyword.control",
    "variable.other",
  ]);
  assert.deepEqual(
    highlight("as schema as kubernetes schema").map((token) => token.split("=")[1]),
    [
      ...["keyword.control", "keyword.other", "keyword.control", "keyword.other", "variable.other"],
    ],
  );
  for (const word of RESERVED_WORDS) assert.doesNotMatch(highlight(word)[0], /variable/);
});

Deno.test("the TextMate grammar follows strings and templates across lines", () => {
  assert.deepEqual(
    highlight('"//\n\\n\\U" `\\`\\n${{}.a}` 1').map((token) => token.split("=")[1]),
    [
      ...[
        "string.quoted",
        "string.quoted",
        "constant.character",
        "invalid.illegal",
        "string.quoted",
      ],
      ...["string.template", "constant.character", "string.template", "punctuation.definition"],
      ...["variable.other", "punctuation.definition", "string.template", "constant.numeric"],
    ],
  );
});

Deno.test("the TextMate grammar ends a text block only at its own quotes", () => {
  const scopes = (source) => [...new Set(highlight(source).map((token) => token.split("=")[1]))];
  assert.deepEqual(scopes('""""\n" ${a} \\q\n"""\n  """" 1'), [
    "string.quoted",
    "constant.numeric",
  ]);
  assert.deepEqual(scopes("```\n`b` ${a}\n``` 1"), [
    "string.template",
    "punctuation.definition",
    "variable.other",
    "constant.numeric",
  ]);
});

const NEOVIM_SESSION = `
  vim.cmd("edit main.ryan")
  assert(vim.wait(20000, function() return #vim.diagnostic.get(0) > 0 end), "no diagnostics")
  local found = vim.diagnostic.get(0)[1]
  io.stdout:write(found.col .. " " .. found.message .. "\\n")
  local format = vim.lsp.buf.format or vim.lsp.buf.formatting_sync
  format()
  vim.cmd("write | quit")`;

Deno.test(
  "Neovim works with the set-up in the docs",
  { ignore: !isInstalled("nvim") },
  async () => {
    using folder = folderWith({
      "init.lua": /```lua\n(.*?)```/s.exec(projectFile("docs/editors.md"))[1]
        .replace("/path/to/ryan/", ROOT),
      "session.lua": NEOVIM_SESSION,
      "main.ryan": '["é",nope]\n',
      "bin/ryan": `#!/bin/sh\nexec ${shellLine([], ["--allow-read"])} "$@"\n`,
    });
    Deno.chmodSync(folder.path("bin/ryan"), 0o755);
    const args = [
      "--headless",
      "-n",
      "-i",
      "NONE",
      "-u",
      "init.lua",
      "+luafile session.lua",
      "+cquit",
    ];
    const env = { PATH: `${folder.path("bin")}:${Deno.env.get("PATH")}` };
    const { code, stdout, stderr } = await run("nvim", args, { cwd: folder.root, env });
    assert.deepEqual([code, stdout], [0, "6 unknown name `nope`\n"], stderr);
    assert.equal(folder.read("main.ryan"), '["é", nope]\n');
  },
);

/** Writes the settings, and then `text=group` for each run of highlighted characters. */
const VIM_SESSION = String.raw`
  let found = [&filetype, &commentstring]
  for row in range(1, line("$"))
    let last = ""
    for column in range(1, len(getline(row)))
      let group = synIDattr(synID(row, column, 1), "name")[4:]
      if group =~ "Insertion\\|Braces" | let group = "" | endif
      if group != "" && group != last | call add(found, group . "=") | endif
      if group != "" | let found[-1] .= getline(row)[column - 1] | endif
      let last = group
    endfor
  endfor
  call writefile(found, "found")
  quit`;

for (const editor of ["nvim", "vim"]) {
  Deno.test(`Enter indents in ${editor}`, { ignore: !isInstalled(editor) }, async () => {
    const typed = ["let a = [ // (", "{", "b: 1,", "},", "];", "a"];
    using folder = folderWith({
      "vimrc": `let &rtp .= ",${ROOT}editors/vim"\nfiletype plugin indent on\nsyntax on`,
      "session.vim": `execute "normal i${typed.join("\\<CR>")}"\nwq`,
      "main.ryan": "",
    });
    const args = ["-Nes", "-i", "NONE", "-u", "vimrc", "-S", "session.vim", "main.ryan"];
    await run(editor, args, { cwd: folder.root });
    assert.equal(folder.read("main.ryan"), "let a = [ // (\n    {\n        b: 1,\n    },\n];\na\n");
  });

  Deno.test(`the plugin highlights in ${editor}`, { ignore: !isInstalled(editor) }, async () => {
    async function highlighted(source) {
      using folder = folderWith({
        "vimrc": `let &rtp .= ",${ROOT}editors/vim"\nfiletype plugin on\nsyntax on`,
        "session.vim": VIM_SESSION,
        "main.ryan": source,
      });
      const args = ["-Nes", "-i", "NONE", "-u", "vimrc", "-S", "session.vim", "main.ryan"];
      await run(editor, args, { cwd: folder.root });
      return folder.read("found").trimEnd().split("\n");
    }
    const source = 'let x1 = {type: a.if, n?: int} |> 0o17 // if\n"//\\n\\q" `${{}.a 1.5}\\``\n' +
      '""""\n" ${a}\n"""\n  """" null';
    assert.deepEqual(await highlighted(source), [
      ...["ryan", "// %s", "Keyword=let", "Operator==", "Key=type", "Field=.if", "Key=n"],
      ...["Operator=?", "Type=int", "Operator=|>", "Number=0o17", "Comment=// if", 'Text="//'],
      ...["Escape=\\n", "BadEscape=\\q", 'Text="', "Template=`", "Delimiter=${", "Field=.a"],
      ...["Number=1.5", "Delimiter=}", "TemplateEscape=\\`", "Template=`", 'Text=""""'],
      ...['Text=" ${a}', 'Text="""', 'Text=  """"', "Constant=null"],
    ]);
    assert.deepEqual((await highlighted("as schema\nas kubernetes\nschema")).slice(2), [
      "Keyword=as schema",
      "Keyword=as kubernetes",
    ]);
    const words = (await highlighted([...RESERVED_WORDS].join("\n"))).slice(2);
    assert.deepEqual(words.map((token) => token.split("=")[1]), [...RESERVED_WORDS]);
  });
}
