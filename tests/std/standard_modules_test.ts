import assert from "node:assert/strict";
import { check } from "../../lib/tools/syntax.ts";
import { compile, fromStr, memoryLoader, preload } from "../../mod.ts";

const HALF = '(import "std:kubernetes").quantity "500m"';

Deno.test("a standard module needs no loader, and one of that name wins", async () => {
  assert.equal(fromStr(HALF), 0.5);
  const refusing = { resolve: (path) => path, load: () => assert.fail("refused") };
  assert.equal(fromStr(HALF, { loader: refusing }), 0.5);
  const later = { resolve: (path) => path, load: () => Promise.resolve(undefined) };
  assert.equal(fromStr(HALF, { loader: await preload(HALF, later) }), 0.5);
  let loads = 0;
  const own = { resolve: (path) => path, load: () => `${++loads}` };
  assert.equal(fromStr('import "std:kubernetes"', { loader: own }), 1);
  assert.equal(loads, 1);
  assert.equal(fromStr('import "std:other" or 7', { loader: memoryLoader({}) }), 7);
});

Deno.test("the checker knows a standard module", () => {
  const findings = check('(import "std:kubernetes").quantiy', { loader: memoryLoader({}) });
  assert.deepEqual(findings.map(({ help }) => help), ['did you mean "quantity"?']);
});

Deno.test("the rules of std:kubernetes are linear, also when names and labels repeat", () => {
  const program = `let rules = values (import "std:kubernetes").rules;
    let app [n, namespace, label] = [
      {apiVersion: "v1", kind, metadata: {name: "a", namespace}, ...rest}
      for [kind, rest] in {
        Service: {spec: {selector: {app: "a", (label): "b", tier: n}, ports: [{port: 1, targetPort: "p"}]}},
        ConfigMap: {data: {(label): ""}},
        Pod: {
          metadata: {name: "a", namespace, labels: {app: "a", (label): "b", tier: "c"}},
          spec: {containers: [{name: "a", env: [{name: "A", valueFrom: {configMapKeyRef: {name: "a", key: "k"}}}]}]},
        },
      }
    ];
    \\count -> (
      let documents = flatten [
        app [\`\${n}\`, if n % 3 == 0 then "" else \`n\${n}\`, \`l\${n}\`] for n in range [0, count]
      ];
      sum [len rule documents for rule in rules]
    )`;
  // The budget grows only as fast as the input, so a quadratic rule would not fit the larger one.
  const stepsFor = (count) => 200_000 + 30_000 * count;
  for (const count of [100, 800]) {
    assert(compile(program, { limits: { steps: stepsFor(count) } })(count) > count);
  }
});
