import assert from "node:assert/strict";
import { assertGoldenCases, errorOf, sectionsOf } from "../../support/harness.ts";
import { runWith } from "../../support/schemas.ts";

/** Each case has one mistake, in the data file that `program` tests. */
function oneMistake(program) {
  return (input) => {
    const error = errorOf(() => runWith(program, { "data.yaml": input }));
    assert.equal(error.problems.length, 1, String(error));
    // The rest says where the value is tested, which is the same for all.
    return String(error).split("\nnote: the value is tested here")[0];
  };
}

Deno.test("golden/schema_workflow.txt", () =>
  assertGoldenCases(
    "schema_workflow.txt",
    oneMistake(`let Workflow = import "workflow.yaml" as schema;
      let workflow: Workflow = import "data.yaml" as yaml {version: "1.2"}; workflow`),
  ));

Deno.test("golden/schema_kubernetes.txt", () =>
  assertGoldenCases(
    "schema_kubernetes.txt",
    oneMistake(`let core = import "cluster.yaml" as kubernetes;
      let custom = import "crds.yaml" as kubernetes;
      let resource: core.Resource | custom.Resource = import "data.yaml" as yaml; resource`),
  ));

Deno.test("golden/schema_imports.txt", () =>
  assertGoldenCases("schema_imports.txt", (input) => {
    const { "main.ryan": source, ...files } = sectionsOf(input);
    return String(errorOf(() => runWith(source, files)));
  }));

Deno.test("separate mistakes are all reported", () => {
  const { problems } = errorOf(() =>
    runWith(`let W = import "workflow.yaml" as schema;
      let w: W = {on: "pussh", jobs: {a: {runs_on: "x", steps: [{rnu: "a"}, {run: 1}]}}}; w`)
  );
  assert.deepEqual(problems.map(({ path }) => path.join(".")), [
    "on",
    "jobs.a",
    "jobs.a.steps.0",
    "jobs.a.steps.1.run",
  ]);
});

Deno.test("a schema's errors quote nothing from a variable", () => {
  const secret = "pussh";
  const programs = [
    'let W = import "workflow.yaml" as schema; let w: W = {on: import "env:S" as text, jobs: {}}; w',
    'let W = import "workflow.yaml" as schema; let w: W = {on: {`${import "env:S" as text}`: null for _ in [0]}, jobs: {}}; w',
    'let T = import "env:SCHEMA" as schema; let x: T = {a: "push"}; x',
    'let T = import "env:SCHEMA" as schema; {b: 1} # T',
    'import "env:SCHEMA#/pusssh" as schema',
  ];
  const schema = {
    title: secret,
    [secret]: 1,
    properties: { a: { enum: [secret] }, b: { $ref: `#/${secret}/x` } },
  };
  for (const program of programs) {
    const error = errorOf(() => runWith(program, { "env:S": secret, "env:SCHEMA": schema }));
    assert.doesNotMatch(String(error) + JSON.stringify(error.problems), /pussh|did you mean/);
  }
});

Deno.test("an error keeps its origin when a reference is found by adding .json", () => {
  const source = 'let T = import "s.json" as schema; let x: T = import "x.json" as json; x';
  const files = { "s.json": { $ref: "n" }, "n.json": { type: "string" }, "x.json": 1 };
  assert.equal(errorOf(() => runWith(source, files)).problems[0].file, "x.json");
});
