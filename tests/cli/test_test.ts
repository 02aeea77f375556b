import assert from "node:assert/strict";
import {
  assertGoldenCases,
  folderWith,
  NO_TERMINAL,
  ON_NODE,
  projectFile,
  ryan,
  ryanOnTerminal,
  sectionsOf,
} from "../support/harness.ts";

const PASSES = "{a: \\_ -> true}";
const FAILS = "{a: \\_ -> false}";

/** On Node the command needs no flag to read within its paths. */
async function run(files, args = [], start = ryan) {
  using folder = folderWith(files);
  return await start(["test", ...args], {
    cwd: folder.root,
    allow: ON_NODE ? [] : ["--allow-read"],
  });
}

Deno.test("test reports as the golden file says", async () => {
  async function transcriptOf(input) {
    const { "main.ryan": main, flags, ...files } = sectionsOf(input);
    const { code, stdout, stderr } = await run(
      { "a_test.ryan": main, ...files },
      flags?.split(" "),
    );
    assert.doesNotMatch(stdout + stderr, /hunter2|7319/);
    return `${stdout}${stderr.replace(/^(?=.)/gm, "stderr: ")}exit ${code}`;
  }
  const inputs = [...projectFile("tests/golden/test.txt").matchAll(/^==== .*\n([^]*?)\n----\n/gm)];
  const transcripts = new Map(
    await Promise.all(inputs.map(async ([, input]) => [input, await transcriptOf(input)])),
  );
  await assertGoldenCases("test.txt", (input) => transcripts.get(input));
});

Deno.test("test searches folders as check does, and fails if there is no test", async () => {
  const files = {
    "lib/deep/a_test.ryan": 'import "../tests.ryan"',
    "lib/tests.ryan": PASSES,
    "lib/.hidden/a_test.ryan": FAILS,
    "lib/node_modules/a_test.ryan": FAILS,
    "lib/link": { link: "ROOT/other" },
    "other/a_test.ryan": FAILS,
    "empty/a.ryan": FAILS,
  };
  const [found, none] = await Promise.all([run(files, ["lib"]), run(files, ["empty"])]);
  const stdout = "running 1 test from lib/deep/a_test.ryan\na ... ok\n\n1 passed, 0 failed\n";
  assert.deepEqual(found, { code: 0, stdout, stderr: "" });
  assert.deepEqual([none.code, none.stdout], [1, "0 passed, 0 failed\n"]);
  assert.match(none.stderr, /no \*_test.ryan file in empty\nerror: there are no tests to run/);
});

Deno.test("test reads outside its paths only with a permission", async () => {
  const files = { "lib/a_test.ryan": 'import "../b.ryan"', "b.ryan": PASSES };
  const { code, stdout } = await run(files, ON_NODE ? ["lib"] : ["--allow-read=lib", "lib"]);
  assert.equal(code, 1);
  assert.match(stdout, /cannot import "..\/b.ryan".*--allow-read/s);
});

Deno.test("a file named test is still evaluated", async () => {
  const [file, broken] = await Promise.all([run({ test: "1 + 1" }), run({ test: "1 +" })]);
  assert.equal(file.stdout, "2\n");
  assert.match(broken.stderr, /write `ryan test \.`/);
});

Deno.test("differences and the failures that are kept are capped", async () => {
  const source = "let t = {run: \\_ -> range [0, 500], equals: []}; {a: t, b: t}";
  const { stdout } = await run({ "a_test.ryan": source }, ["--max-output", "1K"]);
  assert.equal(stdout.match(/- actual:/g).length, 100);
  assert.match(stdout, /only the first 100 differences.*1 failure not described.*2 failed\n$/s);
});

Deno.test("test is in colour on a terminal", { ignore: NO_TERMINAL }, async () => {
  const { stdout } = await run({ "a_test.ryan": PASSES }, [], ryanOnTerminal);
  assert(stdout.includes("a ... \x1b[32mok\x1b[0m"), stdout);
});

Deno.test("a test that another's name hides is never passed over in silence", async () => {
  const cases = [
    ['{"a": \\_ -> false, "a": \\_ -> true}', 1],
    ["{...{}, a: \\_ -> false, a: \\_ -> true}", 1],
    ['{"a": \\_ -> n == 2 for n in [1, 2]}', 1],
    [`let shared = ${FAILS}; {...shared, a: \\_ -> true}`, 0],
    [`${FAILS} + ${PASSES}`, 0],
  ];
  await Promise.all(cases.map(async ([source, expected]) => {
    const { code, stdout, stderr } = await run({ "a_test.ryan": source });
    assert.equal(code, expected, source);
    assert.match(expected ? stdout : stderr, /the test at a_test.ryan:1:\d+ has this name too/);
  }));
});

Deno.test("`fails` finds its text in any problem of an error", async () => {
  const test = (text) =>
    `{a: {run: \\_ -> (let x: {a: int, b: int} = {a: "", b: []}; x), fails: "${text}"}}`;
  assert.equal((await run({ "a_test.ryan": test(".b: expected int") })).code, 0);
  assert.equal((await run({ "a_test.ryan": test(".c: expected int") })).code, 1);
});
