import assert from "node:assert/strict";
import { BUILTINS } from "../../lib/builtins/catalog.ts";
import { builtinSignature } from "../../lib/lsp/hover/signatures.ts";
import { startEditor } from "../support/editor.ts";

const LIBRARY = `
/// Makes a service.
let service {
    /// A DNS label.
    name: text,
    port: int = 80, // Plain HTTP.
    ..
} = name;
let area [r] = r * r;
let area [w, h] = w * h;
{service, area, twice: \\n: int -> n * 2}`;

const PRELUDE = 'let lib = import "lib.ryan"; let {service, area, ..} = lib;\n';

Deno.test("signature help marks the parameter at the cursor", async () => {
  await using editor = await startEditor({ "lib.ryan": LIBRARY });
  const helps = {
    "service {‸": "service {«name: text», port: int = 80, ..}",
    'lib.service {name: "a", ‸}': "service {name: text, «port: int = 80», ..}",
    "service {po‸}": "service {name: text, «port: int = 80», ..}",
    '{port: [1, 2‸], name: "a"} |> service': "service {name: text, «port: int = 80», ..}",
    "area [‸": "area [«r»]",
    "area[1, ‸]": "area [w, «h»]",
    "lib.twice ‸": "\\«n: int»",
    "area [range [0, ‸": "range [start: int, «end: int»] -> [int]",
    '"a" |> split ‸': "(split «separator: text») s: text -> [text]",
    '(replace ["a", "b"]) "‸': "(replace [find: text, with: text]) «s: text» -> text",
    "[1, ‸]": undefined,
    "ar‸ea [1]": undefined,
    "area [ // ‸": undefined,
  };
  for (const [text, expected] of Object.entries(helps)) {
    const help = await editor.ask("signatureHelp", PRELUDE + text);
    const { label, parameters } = help?.signatures[help.activeSignature] ?? {};
    const [start, end] = parameters?.[help.activeParameter].label ?? [];
    const marked = label &&
      `${label.slice(0, start)}«${label.slice(start, end)}»${label.slice(end)}`;
    assert.equal(marked, expected, text);
  }
  const { signatures: [service] } = await editor.ask("signatureHelp", `${PRELUDE}service ‸`);
  assert.equal(service.documentation.value, "Makes a service.");
  assert.equal(service.parameters[0].documentation.value, "A DNS label.");
});

Deno.test("every built-in's signature has its parameters marked", () => {
  for (const [name, { takes }] of BUILTINS) {
    for (const first of takes.length > 1 ? [undefined, {}] : [undefined]) {
      const { label, parameters } = builtinSignature({ name, first });
      for (const { start, end } of parameters) {
        assert.match(label.slice(start, end), /^\w+: [^:]+$/);
      }
    }
  }
});
