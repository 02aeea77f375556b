import assert from "node:assert/strict";
import { check } from "../../lib/tools/syntax.ts";
import { z } from "zod";
import { Repl } from "../../lib/tools/repl/repl.ts";
import { fromStr, memoryLoader, native } from "../../mod.ts";
import { renderGolden } from "../support/golden_programs.ts";
import { assertGoldenCases, errorOf, failure } from "../support/harness.ts";

Deno.test("golden/origins.txt", () =>
  assertGoldenCases("origins.txt", (input) => String(errorOf(() => renderGolden(input)))));

const placeOf = ({ file, line, column }) => `${file}:${line}:${column}`;

Deno.test("an error keeps its place, and lists each problem at its origin", () => {
  const loader = memoryLoader({ "org.ryan": '{\n  port: "80",\n  hots: 1,\n}' });
  const error = failure('let c: {port: int, host?: text} = import "org.ryan"; c', { loader });
  assert.equal(placeOf(error), "<input>:1:5");
  assert.deepEqual(error.problems, [
    {
      path: [],
      message: 'unexpected key "hots"',
      help: 'did you mean "host"?',
      file: "org.ryan",
      line: 3,
      column: 3,
    },
    {
      path: ["port"],
      message: 'expected int, got text "80"',
      help: "write 80, without quotes",
      file: "org.ryan",
      line: 2,
      column: 9,
    },
  ]);
  for (const other of ["1 + []", "uppercase 1", "{}.a", "{", 'fail "no"', 'import "none"']) {
    assert.deepEqual(failure(other).problems, [], other);
  }
});

Deno.test("an output error moves to the origin, and so do a schema's problems", () => {
  const loader = memoryLoader({ "a.yaml": "ports:\n  - 80\n  - x\nextra: 1\n" });
  assert.equal(placeOf(failure("let bad = 1 / 0;\n{a: [bad]}")), "<input>:1:11");
  const schema = z.strictObject({ name: z.string(), ports: z.array(z.number()) });
  const error = failure('import "a.yaml" as yaml', { loader, schema });
  assert.equal(placeOf(error), "a.yaml:1:1");
  assert.deepEqual(error.problems.map((problem) => [problem.path, placeOf(problem)]), [
    [["name"], "a.yaml:1:1"],
    [["ports", 1], "a.yaml:3:5"],
    [[], "a.yaml:4:1"],
  ]);
});

Deno.test("the host hears nothing of the second run", () => {
  const heard = [];
  const files = memoryLoader({ "a.ryan": "{n: 010}", "broken.ryan": "{", "d.json": "[1]" });
  const hear = (what, answer) => (heard.push(what), answer);
  let calls = 0;
  const options = {
    loader: {
      resolve: (path, from) => hear(`resolve ${path}`, files.resolve(path, from)),
      load: (name) => hear(`load ${name}`, files.load(name)),
    },
    builtins: {
      next: native("n: any where (\\_ -> true)", () => hear("next", ++calls)),
      adder: native("a", (a) => hear("adder", native("b", (b) => hear("add", a + b)))),
    },
    onWarning: () => hear("warning"),
    onNotice: () => hear("notice"),
    onTrace: () => hear("trace"),
  };
  const setup = `let a = import "a.ryan"; let b = import "broken.ryan" or 0;
    let d = import "d.json" as json |> map next |> trace "d";
    let sum = (adder next 0) 5;\n`;
  const validate = () => hear("validate", { issues: [{ message: "no", path: ["sum"] }] });
  const schema = { "~standard": { version: 1, vendor: "", validate } };
  for (const [end, more] of [["let x: text = sum; x", {}], ["{sum}", { schema }]]) {
    fromStr(setup, options);
    const expected = [...heard.splice(0), ...more.schema ? ["validate"] : []];
    const { problems } = failure(setup + end, { ...options, ...more });
    assert.deepEqual(heard.splice(0), expected);
    assert.equal(placeOf(problems[0]), "<input>:3:15");
  }
});

Deno.test("a native function that failed is not called again", () => {
  let calls = 0;
  const boom = native("_", () => {
    throw new Error(`call ${++calls}`);
  });
  const error = failure("let a = 1;\nboom a", { builtins: { boom } });
  assert.deepEqual([calls, error.cause.message], [1, "call 1"]);
  assert.deepEqual(error.notes, ["the int 1 is written at <input>:1:9"]);
});

Deno.test("if the second run is out of budget, the report goes without origins", () => {
  const source =
    'let bad = "x"; let xs = [n + 1 for n in range [0, 3000]];\nlet y: [int] = [bad]; y';
  assert.equal(placeOf(failure(source).problems[0]), "<input>:1:11");
  const error = failure(source, { limits: { memory: 300_000 } });
  assert.deepEqual([error.kind, error.message], ["eval", '[0]: expected int, got text "x"']);
  assert.equal(placeOf(error.problems[0]), "<input>:2:5");
  assert.match(String(error), /^.*\n --> <input>:2:5\n/);
});

Deno.test("a failure after much work or deep calls is still the same failure", () => {
  const shared = "let x = {a: 1};" + "let x = {a: x, b: x};".repeat(60);
  const deep = `let f [g, n] = if n == 0 then [] + 1 else ${"[".repeat(14)}g [g, n - 1]${
    "]".repeat(14)
  };`;
  for (
    const source of [
      `${shared} let y: {a: int, b: any where (\\_ -> true)} = x; y`,
      `${shared} len x + ""`,
      `${deep} f [f, 150]`,
      'range [0, 5000] |> fold [\\[d, n] -> d + {a: n + d.a}, {a: 0}] |> (\\d -> d.a + "")',
    ]
  ) assert.equal(failure(source, { limits: { steps: 1e6 } }).kind, "eval", source);
});

Deno.test("the REPL finds an origin in an earlier input", () => {
  const traces = [];
  const loader = memoryLoader({ "a.yaml": "a: 1\nport: x" });
  const repl = new Repl({ loader, onTrace: (label) => traces.push(label) });
  repl.evaluate('let data = import "a.yaml" as yaml |> trace "once";');
  repl.evaluate("let f {port: int, ..} = port;");
  assert.equal(placeOf(errorOf(() => repl.evaluate("f data")).problems[0]), "a.yaml:2:7");
  assert.deepEqual(traces, ["once"]);
});

Deno.test("a missing key names every layer of a merged dict, in a run and in a check", () => {
  const loader = memoryLoader({
    "blog.ryan": '{name: "blog"}',
    "team.yaml": "team: web",
    "production.ryan": "{replicas: 3}",
  });
  const merges = [
    "own + team + settings",
    "merge [own, team + settings]",
    '[own, team, settings] |> merge_by "name"',
    "{...own, ...team, ...settings}",
    "(merge [{a: own}, {a: team}, {a: settings}]).a",
  ];
  for (const merged of merges) {
    const source = `let own = import "blog.ryan"; let team = import "team.yaml" as yaml;
      let settings = import "production.ryan"; let app: {image: text, ..} = ${merged}; app`;
    const error = failure(source, { loader });
    for (
      const report of [String(error), JSON.stringify(error), String(check(source, { loader }))]
    ) {
      for (const file of ["blog.ryan", "team.yaml", "production.ryan"]) {
        assert(report.includes(`${file}:1:1`), `${merged}\n${report}`);
      }
    }
  }
});
