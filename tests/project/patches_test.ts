import assert from "node:assert/strict";
import {
  compiledEagerly,
  importingFile,
  requireLazily,
  withoutCachePaths,
} from "../../scripts/patches.ts";

Deno.test("compiledEagerly fails if it misses the parser, or any one rule", () => {
  const rules = "  function peg$f0() { return 1; }\n  function peg$parseList() {\n  }\n";
  const parser = `function peg$parse() {\n${rules}  function peg$parseProgram() {\n  }\n}\n`;
  assert.deepEqual(compiledEagerly(parser).match(/(?<=\(function )[\w$]+/g), [
    "peg$parse",
    "peg$f0",
    "peg$parseList",
  ]);
  const changes = [["peg$parse(", "parse("], [rules, ""], ["  function peg$f0", "function peg$f0"]];
  for (const [before, after] of changes) {
    assert.throws(() => compiledEagerly(parser.replace(before, after)), /compiledEagerly missed/);
  }
});

Deno.test("requireLazily fails if it finds no import, or leaves one", () => {
  const chunk = 'import{createRequire as $a}from"node:module";';
  assert.deepEqual(requireLazily(["1", chunk]), [
    "1",
    "const $a=()=>(name)=>process.getBuiltinModule(name);",
  ]);
  assert.throws(() => requireLazily(["1"]), /missed every/);
  assert.throws(() => requireLazily([chunk, 'import*as m from"node:module";']), /missed "from/);
});

Deno.test("withoutCachePaths fails if it finds no path, or leaves one", () => {
  const path = "../cache/npm/example.com/diff/9.0.0/a.js";
  const module = `// ${path}\n  "${path}"() {}`;
  assert.deepEqual(withoutCachePaths([module]), ['// diff/9.0.0/a.js\n  "diff/9.0.0/a.js"() {}']);
  assert.throws(() => withoutCachePaths(["// lib/a.ts"]), /missed every/);
  assert.throws(() => withoutCachePaths([module, `/* ${path} */`]), /missed "\/npm/);
});

Deno.test("importingFile fails if it finds no import, or leaves one", () => {
  const module = 'import { a } from "diff";';
  assert.deepEqual(importingFile([module], "diff"), ['import { a } from "./diff.js";']);
  assert.throws(() => importingFile(["1"], "diff"), /missed every/);
  assert.throws(() => importingFile([module, 'import("diff")'], "diff"), /missed "import/);
});
