// deno bench -A tests/bench: a warm evaluation, work that would show a quadratic cost, and a glob.
import { strictEqual } from "node:assert";
import { fromStr, systemLoader } from "../../mod.ts";
import { folderWith } from "../support/harness.ts";
import { writeWorkloads } from "./workloads.ts";

const files = {};
writeWorkloads((path, text) => files[path] = text, 0);
const small = files["small.ryan"];
const output = JSON.stringify(fromStr(small), null, 2);

Deno.bench("JSON.parse of its output", { group: "small", baseline: true }, () => {
  JSON.parse(output);
});
Deno.bench("fromStr", { group: "small" }, () => {
  fromStr(small);
});

/** Each program at a size `n`. Ten times the size should take about ten times as long. */
const GROWING = {
  "n calls beside n / 100 bindings": (n) =>
    "let a = 1;".repeat(n / 100) + `let f x = x + a; sum [f i for i in range [0, ${n}]]`,
  "n lookups in a dict of n / 10 keys": (n) =>
    `let d = {fmt i: i for i in range [0, ${n / 10}]};
    sum [d[fmt (i % ${n / 10})] for i in range [0, ${n}]]`,
  "n dicts with different keys": (n) => `len [{fmt i: 1 for _ in [0]} for i in range [0, ${n}]]`,
  "n failed imports": (n) => `sum [import "absent.ryan" or 1 for _ in range [0, ${n}]]`,
};

for (const [group, programOf] of Object.entries(GROWING)) {
  for (const n of [100_000, 1_000_000]) {
    const source = programOf(n);
    Deno.bench(`n = ${n}`, { group, baseline: n === 100_000, n: 3, warmup: 1 }, () => {
      fromStr(source);
    });
  }
}

const COUNT = 10_000;
const apps = Array.from({ length: COUNT }, (_, n) => `app-${n}.ryan`);
const folder = folderWith(
  Object.fromEntries(apps.map((name, n) => [`apps/${name}`, `{name: "${name}", port: ${n}}`])),
);
addEventListener("unload", () => folder[Symbol.dispose]());

const IMPORTS = {
  "by name": `len {${apps.map((name) => `"${name}": import "apps/${name}"`)}}`,
  "by a glob": 'len (import all "apps/*.ryan")',
};
for (const [name, source] of Object.entries(IMPORTS)) {
  const group = `importing ${COUNT} files`;
  Deno.bench(`files ${name}`, { group, baseline: name === "by name", n: 5, warmup: 1 }, () => {
    const options = { filename: folder.path("main.ryan"), loader: systemLoader() };
    strictEqual(fromStr(source, options), COUNT);
  });
}
