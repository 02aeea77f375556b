import assert from "node:assert/strict";
import { startEditor } from "../support/editor.ts";

const LIBRARY = `
/// How much to log.
type Level = "debug" | "info";
type Base = {
    /// Where to listen.
    port: int where {min: 1},
};
type Config = {level?: Level, ...Base, "max-age"?: int, tls?: ?{on: bool}};
type Step = {kind: "run", script: text} | {kind: "use", action: text};
let service {
    /// A DNS label.
    name: text,
    level: Level = "info",
} = name;
{Config, Step, service}`;

const PRELUDE = 'let lib = import "lib.ryan"; let {Config, Step, ..} = lib; let _ = fail "no";\n';

Deno.test("a dict that is written against a type has its keys and literals completed", async () => {
  await using editor = await startEditor({ "lib.ryan": LIBRARY });
  const offers = {
    "let c: Config = {‸": 'port level "max-age" tls',
    "let c: lib.Config = {port: 1, l‸}; c": 'level "max-age" tls',
    "let c: Config = {\n  ‸\n  port: 1,\n}; c": 'level "max-age" tls',
    "let c: Config = {level: ‸}; c": '"debug" "info"',
    'let c: Config = {level: "d‸"}; c': '"debug" "info"',
    'let c: Config = {level: "‸\n}; c': '"debug" "info"',
    "let c: Config = {level: if true then ‸": '"debug" "info"',
    "let c: Config = {tls: {‸}}; c": "on",
    "let c: Config = {tls: {on: ‸}}; c": "true false",
    "let c: Config = merge [{}, {tls: {‸}}]; c": "on",
    "let c: {Config} = {(n): {tls: {‸}} for n in []}; c": "on",
    "let s: [Step] = [{‸}]; s": "kind script action",
    "let s: [Step] = [{kind: ‸}]; s": '"run" "use"',
    'let s: [Step] = [{}, {kind: "use", ‸}]; s': "action",
    "lib.service {‸}": "name level",
    "[lib.service {level: ‸} for n in []]": '"debug" "info"',
    "{‸} |> lib.service": "name level",
    "let f [_, {a, b}] = a; f [1, {‸}]": "a b",
    'let f "x" = 1; let f "y" = 2; f ‸': '"x" "y"',
    "let g n = type T = {deep: int}; let t: T = {‸}; t; g": "deep",
    "let g T = let t: T = {‸}; t; g": "",
    "let untyped = {‸}; untyped": "",
  };
  for (const [text, expected] of Object.entries(offers)) {
    const items = (await editor.ask("completion", PRELUDE + text)).filter((item) => item.textEdit);
    assert.equal(items.map(({ label }) => label).join(" "), expected, text);
  }
});

Deno.test("such a completion has its description, and replaces what is typed", async () => {
  await using editor = await startEditor({ "lib.ryan": LIBRARY });
  const accepted = [
    ["let c: Config = {po‸}", "port", "{port: }", "Where to listen."],
    ["let c: Config = {l‸x: 1}", "level", "{level: 1}", "How much to log."],
    ['let c: Config = {"m‸"}', '"max-age"', '{"max-age": }', undefined],
    ['let c: Config = {level: "d‸x"}', '"debug"', '{level: "debug"}', "How much to log."],
    ["lib.service {‸}", "name", "{name: }", "A DNS label."],
  ];
  for (const [text, label, result, description] of accepted) {
    const item = (await editor.ask("completion", PRELUDE + text)).find((item) =>
      item.label === label
    );
    assert.equal(editor.edited([item.textEdit]), PRELUDE + text.replace(/\{.*/, result));
    assert.equal(item.documentation?.value, description, text);
  }
});
