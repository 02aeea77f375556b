import assert from "node:assert/strict";
import { assertGoldenCases, folderWith, ryan, sectionsOf } from "../support/harness.ts";

const SCHEMA = `type Port = int where {min: 1};
  type Config = {port: Port, debug?: bool};
  import "env:NEVER_READ"`;

async function validate(files, args, stdin) {
  using folder = folderWith({ "schema.ryan": SCHEMA, ...files });
  return await ryan(["validate", ...args], { cwd: folder.root, allow: ["--allow-read"], stdin });
}

// The first section is the schema, and `-- arguments --` what follows it.
Deno.test("golden/validate.txt", () =>
  assertGoldenCases("validate.txt", async (input) => {
    const { arguments: line, ...files } = sectionsOf(input);
    const { code, stdout, stderr } = await validate(files, ["main.ryan", ...line.split(" ")]);
    return `${stderr}${stdout}exit ${code}`;
  }));

Deno.test("validate is silent about good files of every format", async () => {
  const files = {
    "a.json": '{"port": 1, /* c */}',
    "d/b.YML": "port: 1\n---\n---\nport: 2\n",
    "d/e/c.toml": "port = 1",
    "d/other.ryan": "not data",
    "d/.git/x.json": "1",
    "r.ryan": '{port: import "env:P"}',
  };
  const args = ["schema.ryan", "a.json", "d", "r.ryan", "-", "-e", "P=1"];
  assert.deepEqual(await validate(files, args, '{"port": 3}'), { code: 0, stdout: "", stderr: "" });
});

Deno.test("validate goes on past bad files, and --json gives each problem's path", async () => {
  const files = { "a.yaml": "a: [", "b.ini": "", "c.json": '{\n"port": 0}', "e.yaml": "" };
  const names = ["a.yaml", "none.toml", "b.ini", "c.json", "e.yaml"];
  const { code, stdout } = await validate(files, ["--json", "schema.ryan", ...names]);
  assert.equal(code, 1);
  assert.deepEqual(
    JSON.parse(stdout).map(({ file, line, rule, path }) => [file, line, rule, path]),
    [
      ["a.yaml", 1, "syntax", []],
      ["none.toml", 1, "unreadable", []],
      ["b.ini", 1, "unreadable", []],
      ["c.json", 2, "type", ["port"]],
      ["e.yaml", 1, "type", []],
    ],
  );
});

Deno.test("validate shows twenty problems of a document, and counts the rest", async () => {
  const files = { "schema.ryan": "type T = [text];" };
  const { stdout } = await validate(files, ["--json", "schema.ryan", "-"], "- 1\n".repeat(23));
  const [last, count, ...more] = JSON.parse(stdout).slice(19);
  assert.deepEqual([last.line, count.message, more], [20, "and 3 more problems", []]);
});

Deno.test("each file has a whole budget", async () => {
  const files = {
    "schema.ryan": "type T = int where (\\n -> len range [0, n] > 0);",
    "a.json": "30000",
    "b.json": "9000000",
    "c.json": "30000",
  };
  const { stdout } = await validate(files, ["--json", "--max-steps=50000", "schema.ryan", "."]);
  assert.deepEqual(JSON.parse(stdout).map(({ file, rule }) => [file, rule]), [["b.json", "limit"]]);
});

Deno.test("YAML is read as its flags say", async () => {
  const stdin = "port: 1\ndebug: yes";
  assert.match((await validate({}, ["schema.ryan", "-"], stdin)).stderr, /--yaml-version 1\.1/);
  assert.equal((await validate({}, ["schema.ryan", "-", "--yaml-version=1.1"], stdin)).code, 0);
  assert.equal((await validate({}, ["schema.ryan", "-", "--yaml-version=2"], stdin)).code, 2);
  const tagged = { "schema.ryan": 'type T = {"!Ref": text};' };
  assert.match((await validate(tagged, ["schema.ryan", "-"], "!Ref A")).stderr, /use --yaml-tags/);
  assert.equal((await validate(tagged, ["schema.ryan", "-", "--yaml-tags"], "!Ref A")).code, 0);
});

Deno.test("a folder with nothing to validate fails", async () => {
  const files = { "none/a.txt": "", "none/.git/a.json": "1", "some/a.json": '{"port": 1}' };
  const { code, stderr } = await validate(files, ["schema.ryan", "none"]);
  assert.match(stderr, /^error: there is no JSON, YAML or TOML file in none\n/);
  const listed = await validate(files, ["--json", "schema.ryan", "some", "none"]);
  const records = JSON.parse(listed.stdout).map(({ file, rule }) => [file, rule]);
  assert.deepEqual([code, listed.code, records], [1, 1, [["none", "unreadable"]]]);
});

Deno.test("a key that JSON repeats gets a notice", async () => {
  const files = {
    "schema.ryan": "type T = any;",
    "a.json": '{"name": 1, "name": "a"}',
    "b.jsonc": '[{"a": 1, "b": 2},\n{"a": {"b": 1}, "b": 2, /* c */ "\\u0061": 3}]',
    "fine.json": '{"a": {"a": {}, "b": [{"a": 1}, {"a": 1}]}, "b": 1}',
    "many.json": `{${'"a": 1, '.repeat(50_000)}}`,
  };
  const { code, stdout, stderr } = await validate(files, ["--json", "schema.ryan", "."]);
  assert.deepEqual([code, stdout], [0, "[]\n"]);
  assert.match(stderr, /^notice: the key "name" is repeated/);
  assert.deepEqual(stderr.match(/(?<=--> ).*/g), [
    "a.json:1:13",
    "b.jsonc:2:33",
    ...[10, 18, 26, 34, 42].map((column) => `many.json:1:${column}`),
  ]);
});

Deno.test('a top-level "$schema" is allowed, unless the type has a say', async () => {
  const cases = [
    ["{a: int}", { a: 1 }, []],
    ["{int} where {max_length: 1}", { a: 1 }, []],
    ["?{a: int}", { a: "x" }, [["a"]]],
    ["{a: {}}", { a: { $schema: "s" } }, [["a"]]],
    ["{a: int}", { $schema: 1, a: 1 }, [[]]],
    ['{"$schema": text}', {}, []],
    ['{"$schema"?: "other"} where {max_length: 1}', {}, [["$schema"]]],
    ['{kind: 1, "$schema"?: "other"} | {kind: 2}', { kind: 2 }, []],
    ['{kind: 1, "$schema"?: "other"} | {kind: 2}', { kind: 1 }, [["$schema"]]],
  ];
  await Promise.all(cases.map(async ([type, rest, paths]) => {
    const data = JSON.stringify({ $schema: "s.json", ...rest });
    const files = { "schema.ryan": `type T = ${type};`, "a.json": data };
    const { stdout } = await validate(files, ["--json", "schema.ryan", "a.json"]);
    assert.deepEqual(JSON.parse(stdout).map(({ path }) => path), paths, type);
  }));
});

Deno.test("--from gives the format of what is named, but not of a folder's files", async () => {
  const files = { "Pipfile": "port = 1", "a.json": "port = 2", "d/b.yaml": "port: 3" };
  const from = (format, ...paths) =>
    validate(files, ["--from", format, "schema.ryan", ...paths], "\nport = 0");
  assert.deepEqual(await from("toml", "Pipfile", "a.json", "d"), {
    code: 0,
    stdout: "",
    stderr: "",
  });
  assert.match((await from("toml", "-")).stderr, /^error: \.port: int 0 is below.*\n.*:2:/);
  const wrong = await from("xml", "Pipfile");
  assert.deepEqual([wrong.code, /--from takes json, /.test(wrong.stderr)], [2, true]);
  assert.match((await validate(files, ["schema.ryan", "Pipfile"])).stderr, /use --from/);
});

Deno.test("an import that was cut off at one file's limit is read whole for the next", async () => {
  const files = {
    "schema.ryan": 'type T = text where (\\_ -> len (import "big.txt" as text) == 200000);',
    "big.txt": "x".repeat(200_000),
    "a.json": JSON.stringify("x".repeat(290_000)),
    "b.json": '""',
  };
  const args = ["--json", "--max-input=300000", "schema.ryan", "a.json", "b.json"];
  const records = JSON.parse((await validate(files, args)).stdout);
  assert.deepEqual(records.map(({ file, rule }) => [file, rule]), [["a.json", "limit"]]);
});

Deno.test("a program that fails is reported where evaluation reports it", async () => {
  using folder = folderWith({
    "any.ryan": "type T = any;",
    "app.ryan": '{\n  port: "80",\n  host: 1,\n}',
    "lib.ryan": "\\app: {port: int, host: text} -> app",
    "wrong.ryan": '(import "lib.ryan") (import "app.ryan")',
    "sum.ryan": '\n1 + "a"',
    "broken.ryan": 'import "sum.ryan"',
    "lost.ryan": 'import "absent.ryan"',
  });
  const options = { allow: ["--allow-read"], cwd: folder.root };
  const places = {
    wrong: ["app.ryan:2:9", "app.ryan:3:9"],
    broken: ["sum.ryan:2:3"],
    lost: ["lost.ryan:1:1"],
  };
  await Promise.all(
    Object.entries(places).map(async ([name, expected]) => {
      const [json, text, evaluated] = await Promise.all(
        [["validate", "--json", "any.ryan"], ["validate", "any.ryan"], []]
          .map((args) => ryan([...args, `${name}.ryan`], options)),
      );
      const found = JSON.parse(json.stdout).map(({ file, line, column }) =>
        `${file}:${line}:${column}`
      );
      assert.deepEqual([found, text.stderr], [expected, evaluated.stderr]);
      assert(!text.stderr.includes(folder.root), text.stderr);
    }),
  );
});

Deno.test("a test that cannot be carried out is reported at the value", async () => {
  using folder = folderWith({
    "pattern.json": JSON.stringify({ additionalProperties: { items: { pattern: "(a)\\1" } } }),
    "predicate.ryan": "type T = {[any where (\\x -> x == 1 or x.b)]};",
    "data.yaml": "a:\n  - 1\n  - x\n",
  });
  for (const schema of ["pattern.json", "predicate.ryan"]) {
    const options = { allow: ["--allow-read"], cwd: folder.root };
    const { stdout } = await ryan(["validate", "--json", schema, "data.yaml"], options);
    const [{ file, line, path }] = JSON.parse(stdout);
    assert.deepEqual([file, line, path], ["data.yaml", 3, ["a", 1]], schema);
  }
});
