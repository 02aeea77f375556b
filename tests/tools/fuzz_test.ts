import assert from "node:assert/strict";
import { TextDocument } from "vscode-languageserver-textdocument";
import { ResponseError } from "vscode-languageserver";
import { OUTPUT_FORMATS } from "../../lib/formats/table.ts";
import { diskOf } from "../../lib/loaders/disk.ts";
import { complete } from "../../lib/lsp/completion/completion.ts";
import { diagnose } from "../../lib/lsp/findings/diagnose.ts";
import { diagnosticOf } from "../../lib/lsp/findings/diagnostics.ts";
import { quickFixes } from "../../lib/lsp/findings/fixes.ts";
import { hover } from "../../lib/lsp/hover/hover.ts";
import { Module } from "../../lib/lsp/documents/module.ts";
import { definition, references } from "../../lib/lsp/navigation/navigation.ts";
import { outline } from "../../lib/lsp/navigation/outline.ts";
import { preview } from "../../lib/lsp/preview/preview.ts";
import { PreviewOrigins } from "../../lib/lsp/preview/preview_origins.ts";
import { rename } from "../../lib/lsp/navigation/rename.ts";
import { semanticTokens } from "../../lib/lsp/navigation/semantic_tokens.ts";
import { signatureHelp } from "../../lib/lsp/hover/signature_help.ts";
import { Workspace } from "../../lib/lsp/documents/workspace.ts";
import { thisMachine } from "../../lib/machine/this_machine.ts";
import { memoryLoader } from "../../mod.ts";
import { VALID_PROGRAMS } from "../support/cases.ts";
import { outcome } from "../support/harness.ts";
import { mutate, randomProgram, randomSource } from "../support/programs.ts";

const workspace = new Workspace(
  {
    all: () => [],
    get() {},
    onDidChangeContent() {},
    onDidOpen() {},
    onDidSave() {},
    onDidClose() {},
  },
  () => diskOf(thisMachine(), memoryLoader({ "/m.ryan": "{a: {b: 1}}" })),
);

function documentOf(text) {
  return TextDocument.create("file:///main.ryan", "ryan", 1, text);
}

Deno.test("the language server's answers never throw, whatever the text and the place", () => {
  const random = randomSource(8);
  for (let n = 0; n < 600; n++) {
    const document = documentOf(
      n % 2 ? randomProgram(random) : mutate(random, randomProgram(random)),
    );
    const source = workspace.sourceOf(document);
    const offset = random.below(source.text.length + 1);
    const findings = diagnose(source, workspace);
    const client = { publishDiagnostics: { relatedInformation: n % 3 > 0 } };
    for (const { range, message } of findings.map((one) => diagnosticOf(one, workspace, client))) {
      quickFixes(findings, { uri: document.uri, range }, workspace, client);
      assert(message && document.offsetAt(range.start) <= document.offsetAt(range.end));
    }
    complete(source, offset, workspace);
    signatureHelp(source, offset, workspace);
    const parsed = Module.of(document.uri, source);
    assert(semanticTokens(document, parsed, false).data.every((number) => number >= 0));
    if (parsed) outline(parsed);
    const module = Module.recovered(document.uri, source);
    if (!module) continue;
    references(module, offset, workspace, true);
    rename(module, offset, workspace, "z");
    for (const { start } of module.nodes.slice(-20)) {
      hover(module, start, workspace);
      definition(module, start, workspace);
    }
  }
});

Deno.test("each line of a preview that shows a value has an origin", () => {
  const { pick } = randomSource(10);
  const origins = new PreviewOrigins(workspace);
  let asked = 0;
  for (const text of VALID_PROGRAMS) {
    const [document, format] = [documentOf(text), pick(OUTPUT_FORMATS)];
    const { output = "" } = preview(document, format, workspace);
    origins.forget(document);
    output.split(/\r\n?|\n/).slice(0, 10).forEach((shown, line) => {
      const found = origins.at(document, format, { line, character: 0 });
      if (!/\w/.test(shown)) return;
      assert(found?.location, `line ${line} of ${text} as ${format}`);
      asked++;
    });
  }
  assert(asked > 300, `${asked} lines`);
});

Deno.test("a rename that is accepted keeps the result", () => {
  const { pick } = randomSource(9);
  let accepted = 0;
  // The text of a function holds its name.
  for (
    const text of VALID_PROGRAMS.filter((text) => !(text + outcome(text)).includes("![pattern"))
  ) {
    const document = documentOf(text);
    const module = Module.of(document.uri, workspace.sourceOf(document));
    const names = [...module?.scopes.declarations.keys() ?? []];
    if (names.length === 0) continue;
    const [{ start }, newName] = [pick(names), pick(["fresh", "len", pick(names).name])];
    const edit = rename(module, start, workspace, newName);
    if (edit instanceof ResponseError) continue;
    const renamed = TextDocument.applyEdits(document, edit.changes[document.uri] ?? []);
    assert.equal(outcome(renamed), outcome(text), text);
    accepted++;
  }
  assert(accepted > 100, `${accepted} accepted`);
});

Deno.test("a rename is refused if a constraint would then use its own pattern's name", () => {
  const document = documentOf('let [n: int where (\\m -> m < len "abc"), k] = [1, 2]; n');
  const module = Module.of(document.uri, workspace.sourceOf(document));
  const refusal = rename(module, document.getText().indexOf("k]"), workspace, "len");
  assert.match(refusal.message, /is taken/);
});
