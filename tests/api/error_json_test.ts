import assert from "node:assert/strict";
import { memoryLoader, RyanError } from "../../mod.ts";
import { failure } from "../support/harness.ts";

const MISMATCH = 'let app: {port: int} = import "app.yaml" as yaml; app';
const loader = memoryLoader({ "app.yaml": "port: eighty\n", "env:KEY": "hunter2" });

Deno.test("an error's JSON has its fields, its message and its problems", () => {
  const error = failure("{port: 80}.prot");
  assert.deepEqual(JSON.parse(JSON.stringify(error)), {
    kind: "eval",
    file: "<input>",
    line: 1,
    column: 12,
    excerpt: "{port: 80}.prot\n           ^^^^",
    notes: error.notes,
    help: 'did you mean "port"?',
    frames: [],
    name: "RyanError",
    message: error.message,
    problems: [],
  });
  assert.deepEqual(JSON.parse(JSON.stringify(failure(MISMATCH, { loader }))).problems, [{
    path: ["port"],
    message: 'expected int, got text "eighty"',
    file: "app.yaml",
    line: 1,
    column: 7,
  }]);
  assert.equal(JSON.parse(JSON.stringify(Object.assign(error, { status: 400 }))).status, 400);
});

Deno.test("an error's JSON has no cause, no stack and no secret", () => {
  const cause = Object.assign(new Error("down"), { retry() {} });
  const load = () => {
    throw cause;
  };
  const error = failure('import "a"', { loader: { resolve: String, load } });
  assert.equal(error.cause, cause);
  const json = structuredClone(error.toJSON());
  assert(!("cause" in json || "stack" in json));
  const secret = failure('let n: int = import "env:KEY" as text; n', { loader });
  assert.doesNotMatch(JSON.stringify(secret), /hunter2/);
});

Deno.test("the constructor rebuilds an error from its JSON", () => {
  for (const source of ["[", "let f x = x.a; f 1", 'import "none"', "[\\x -> x]", MISMATCH]) {
    const error = failure(source, { loader });
    for (const json of [structuredClone(error.toJSON()), JSON.parse(JSON.stringify(error))]) {
      const rebuilt = new RyanError(json.kind, json);
      assert.equal(JSON.stringify(rebuilt), JSON.stringify(error));
      if (error.problems.length === 0) assert.equal(String(rebuilt), String(error));
      else if (source === MISMATCH) assert.match(String(rebuilt), /note: app\.yaml:1:7: \.port/);
    }
  }
});

Deno.test("an error crosses from a worker", async () => {
  const code = `import { fromStr } from "${import.meta.resolve("../../lib/api/core.ts")}";
    try { fromStr("{port: 80}.prot"); } catch (error) { postMessage(error.toJSON()); close(); }`;
  const worker = new Worker(URL.createObjectURL(new Blob([code])), { type: "module" });
  const { data } = await new Promise((resolve) => worker.onmessage = resolve);
  assert.equal(String(new RyanError(data.kind, data)), String(failure("{port: 80}.prot")));
});
