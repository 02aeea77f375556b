import assert from "node:assert/strict";
import { memoryLoader } from "../../mod.ts";
import { failure, outcome } from "../support/harness.ts";

const IMPORT = 'import "a" as toml';

Deno.test("a lone CR is an error anywhere in TOML, and is pointed at", () => {
  const texts = ["# a\rb = 1", "a = 1\rb = 2", "a = 1\r", "\r\r\n", "a = [\r1]", "[a]\rb = 1"]
    .concat('a = "\r"', 'a = """x\ry"""', "a = '''x\ry'''", 'a = """\\\r"""');
  for (const a of texts) {
    const { kind, message, line, column } = failure(IMPORT, { loader: memoryLoader({ a }) });
    assert.match(message, /invalid TOML: a carriage return/, JSON.stringify(a));
    assert.deepEqual([kind, line, column], ["syntax", 1, a.indexOf("\r") + 1]);
  }
});

Deno.test("CRLF ends a line of TOML, and an escape gives a CR", () => {
  const loader = memoryLoader({ a: '# a\r\nb = "\\r"\r\n' });
  assert.equal(outcome(IMPORT, { loader }), '{"b":"\\r"}');
});
