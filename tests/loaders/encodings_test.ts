import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import { fromPath, fromReader } from "../../mod.ts";
import { errorOf, failure, folderWith, ryan } from "../support/harness.ts";

const ENCODINGS = {
  "UTF-8": (text) => Buffer.from(text),
  "UTF-8 with a mark": (text) => Buffer.from("\ufeff" + text),
  "UTF-16LE": (text) => Buffer.from("\ufeff" + text, "utf16le"),
  "UTF-16BE": (text) => Buffer.from("\ufeff" + text, "utf16le").swap16(),
};
const PROGRAM = '// é\nlet a = "😀\nb";\n[a, `c\nd`]\n';
const LINE_ENDS = [["\n"], ["\r\n"], ["\r"], ["\r\n", "\r", "\n"]];

function withLineEnds(text, ends) {
  let count = 0;
  return text.replaceAll("\n", () => ends[count++ % ends.length]);
}

for (const [name, encode] of Object.entries(ENCODINGS)) {
  Deno.test(`${name} reads alike with any line ends`, async () => {
    const expected = ["😀\nb", "c\nd"];
    for (const ends of LINE_ENDS) {
      const text = withLineEnds(PROGRAM, ends);
      using folder = folderWith({
        "é #%41/a b.ryan": encode(text),
        "d.json": encode(withLineEnds('{\n"a": "é"\n}', ends)),
        "d.yaml": encode(withLineEnds("a: |\n  é\n  b\n", ends)),
        "bad.ryan": encode(withLineEnds('[\n\n"😀", oops]', ends)),
        "main.ryan":
          '[import "é #%41/a b.ryan", import "é #%41/a b.ryan" as text, import "d.json" as json, import "d.yaml" as yaml]',
      });
      assert.deepEqual(fromPath(folder.path("é #%41/a b.ryan")), expected);
      assert.deepEqual(fromPath(folder.path("main.ryan")), [expected, text, { a: "é" }, {
        a: "é\nb\n",
      }]);
      assert.deepEqual(await fromReader(new Blob([encode(text)]).stream()), expected);
      assert.match(String(errorOf(() => fromPath(folder.path("bad.ryan")))), /bad\.ryan:3:6\n/);
    }
    const { stdout } = await ryan(["-"], { stdin: encode(withLineEnds(PROGRAM, ["\r\n"])) });
    assert.deepEqual(JSON.parse(stdout), expected);
  });
}

Deno.test("bytes that are not UTF-8 get the file, the line and advice", () => {
  const latin1 = Buffer.from(`${"// filler\n".repeat(10_000)}"caf\xe9"`, "latin1");
  using folder = folderWith({
    "old.ryan": latin1,
    "main.ryan": 'import "old.ryan" as text',
    "cut.ryan": Buffer.from('"é').subarray(0, 2),
  });
  for (const entry of ["old.ryan", "main.ryan"]) {
    const error = errorOf(() => fromPath(folder.path(entry)));
    assert.deepEqual([error.kind, error.file, error.line, error.column], [
      "import",
      folder.path("old.ryan"),
      10_001,
      5,
    ]);
    assert.equal(error.help, "save the file as UTF-8");
    assert.doesNotMatch(String(error), /\ufffd/);
  }
  assert.match(errorOf(() => fromPath(folder.path("cut.ryan"))).message, /not valid UTF-8/);
  assert.match(failure('"\ud800"').message, /half of a surrogate pair/);
});

Deno.test("UTF-16 with no mark is recognised, and a folder says that it is one", () => {
  using folder = folderWith({ "a.ryan": Buffer.from("[1]", "utf16le"), "d/x": "" });
  assert.match(errorOf(() => fromPath(folder.path("a.ryan"))).help, /UTF-16.*UTF-8/);
  assert.match(errorOf(() => fromPath(folder.path("d"))).message, /it is a folder/);
});
