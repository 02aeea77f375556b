import assert from "node:assert/strict";
import { startEditor } from "../support/editor.ts";

Deno.test("hover shows the value of a top-level binding", async () => {
  await using editor = await startEditor({ "db.yaml": "host: h\nports: [1, 2.0]" });
  const valueAt = async (text) =>
    /Value:\n\n`+ryan\n(.*)\n`+$/s.exec((await editor.ask("hover", text)).contents.value)?.[1];
  const values = {
    "let a = 20; let a = a + 1; let ‸b = a * 2; let a = 0; a": "42",
    'let _ = fail "first"; let b = 1 + 1; fail `${‸b}`': "2",
    'let {ports, ..} = import "db.yaml" as yaml; ‸ports': "[1, 2.0]",
    'let ‸db = import "db.yaml" as yaml; db': '{\n    host: "h",\n    ports: [1, 2.0],\n}',
    'let f 0 = "a"; let f _ = "b"; let ‸x = {"```": f 0 + "\\n"}; x': '{"```": "a\\n"}',
    'let ‸stage = import "env:STAGE" as text or "dev"; stage': '"dev"',
    "let ‸port = 80; port": undefined,
    "let ‸broken = 1 + null; 1": undefined,
    "let f n = let ‸inner = n + 1; inner; f 1": undefined,
    "let r = range [0, 99999]; let ‸slow = [r for _ in r for _ in r]; 1": undefined,
  };
  for (const [text, value] of Object.entries(values)) {
    assert.equal(await valueAt(text), value, text);
  }

  const doubling = "let a = [1, 1];" + "let a = [a, a];".repeat(60);
  const lines = (await valueAt(`${doubling} ‸a`)).split("\n");
  assert.deepEqual([lines.length, lines.at(-1)], [31, "…"]);
});

Deno.test("a description is shown as text, never as Markdown", async () => {
  await using editor = await startEditor();
  const text = "/// The port. ![](https://example.invalid/a) <b>\ntype Port = int;\n1 # ‸Port";
  assert.equal(
    (await editor.ask("hover", text)).contents.value,
    "```ryan\ntype Port = int\n```\n\nThe port. \\!\\[\\](https\\://example.invalid/a) \\<b\\>",
  );
});
