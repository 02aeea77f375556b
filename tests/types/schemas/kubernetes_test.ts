import assert from "node:assert/strict";
import { runWith, SCHEMA_FILES } from "../../support/schemas.ts";

const IMPORTS = `let core = import "cluster.yaml" as kubernetes;
  let custom = import "crds.yaml" as kubernetes;
  let backup spec = {apiVersion: "example.com/v1", kind: "Backup", spec: {schedule: "Daily", ...spec}};`;

function assertVerdicts(type, good, bad) {
  for (const [values, expected] of [[good, true], [bad, false]]) {
    for (const value of values) {
      assert.equal(runWith(`${IMPORTS} (${value}) # ${type}`), expected, value);
    }
  }
}

Deno.test("the dict has kinds, last names and full names", () => {
  assert.deepEqual(runWith(`${IMPORTS} keys custom`), [
    "Resource",
    "Backup",
    "com.example.v1.Backup",
  ]);
  assert.equal(runWith(`${IMPORTS} core.Probe == core["io.k8s.api.core.v1.Probe"]`), true);
  const definitions = { "a.v1.Twice": {}, "b.v1.Twice": {}, "a.v1.Once": {} };
  assert.deepEqual(
    runWith('keys (import "v3.json" as kubernetes)', {
      "v3.json": { openapi: "3.0.0", components: { schemas: definitions } },
    }),
    ["Resource", "Once", ...Object.keys(definitions)],
  );
});

Deno.test("CRDs may come in a List", () => {
  const items = runWith('import "crds.yaml" as yaml {stream: true}', SCHEMA_FILES);
  const source = '"Backup" in (import "list.json" as kubernetes)';
  assert.equal(runWith(source, { "list.json": { kind: "List", items } }), true);
});

Deno.test("a kind requires its own apiVersion and kind", () =>
  assertVerdicts("core.Secret", ['{apiVersion: "v1", kind: "Secret"}'], [
    '{kind: "Secret"}',
    '{apiVersion: "v2", kind: "Secret"}',
    '{apiVersion: "apps/v1", kind: "Deployment"}',
    "[]",
  ]));

Deno.test("the rules for built-in kinds", () => {
  assertVerdicts("core.Container", [
    '{name: "a", image: null, limits: {a: null, b: 1, c: 0.5, d: "100m", e: "1e3", f: "1.5Gi"}}',
    '{name: "a", readinessProbe: {port: 80.0, periodSeconds: 2147483647}}',
    '{name: "a", readinessProbe: {port: "http"}}',
  ], [
    "{name: null}",
    '{name: "a", other: null}',
    '{name: "a", limits: {a: "1GB"}}',
    '{name: "a", readinessProbe: {port: 2147483648}}',
    '{name: "a", readinessProbe: {port: 1.5}}',
  ]);
  const secret = (text) => `{apiVersion: "v1", kind: "Secret", data: {a: "${text}"}}`;
  assertVerdicts("core.Resource", ["", "YW\\r\\nI="].map(secret), ["YWI", "Y W="].map(secret));
});

Deno.test("the rules for custom resources", () =>
  assertVerdicts("custom.Resource", [
    "backup {}",
    'backup {keep: 3000000000, until: null, label: "É", port: "a", empty: {}, extra: {a: null}}',
    'backup {job: {apiVersion: "v1", kind: "Job", metadata: {name: "a"}, spec: ""}}',
    'backup {target: {disk: "a", bucket: null}}',
    'backup {} + {metadata: {name: "short", labels: {a: "b"}, creationTimestamp: null}}',
  ], [
    "backup {schedule: null}",
    "backup {empty: {a: 1}}",
    "backup {port: true}",
    'backup {label: "1"}',
    "backup {job: {other: 1}}",
    'backup {target: {disk: "a", bucket: "b"}}',
    'backup {} + {metadata: {name: "far too long"}}',
    "backup {} + {metadata: {labels: {a: 1}}}",
    'backup {} + {apiVersion: "example.com/v1alpha1"}',
  ]));
