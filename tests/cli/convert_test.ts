import assert from "node:assert/strict";
import { assertGoldenCases, folderWith, ryan, sectionsOf } from "../support/harness.ts";

const ALLOW = ["--allow-read", "--allow-write"];

// The first section is the arguments, and `-- stdin --` standard input.
Deno.test("golden/convert/command.txt", () =>
  assertGoldenCases("convert/command.txt", async (input) => {
    const { "main.ryan": line, stdin, ...files } = sectionsOf(input);
    using folder = folderWith(files);
    const options = { cwd: folder.root, allow: ALLOW, stdin };
    const { code, stdout, stderr } = await ryan(["convert", ...line.split(" ")], options);
    assert.deepEqual(folder.list().map(folder.read), Object.values(files));
    return `${stderr.replace(folder.root, "")}${stdout}exit ${code}`;
  }));

Deno.test("convert -o writes a file, from one that was saved on Windows", async () => {
  const text = "\ufeff# é\r\na: |\r\n  x\r\n\r\nb: 1 # one\r\n";
  const utf16 = new Uint8Array(Uint16Array.from(text, (char) => char.charCodeAt(0)).buffer);
  using folder = folderWith({ "8.YML": text, "16.yaml": utf16 });
  for (const name of folder.list()) {
    const args = ["convert", name, "-o", `out/${name}.ryan`];
    const outcome = await ryan(args, { cwd: folder.root, allow: ALLOW });
    assert.deepEqual(outcome, { code: 0, stdout: "", stderr: "" });
    assert.equal(
      folder.read(`out/${name}.ryan`),
      '{\n    // é\n    a: """\n        x\n        """,\n\n    b: 1, // one\n}\n',
    );
  }
});
