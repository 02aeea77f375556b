import assert from "node:assert/strict";
import { join } from "node:path";
import { applicationAt } from "../bench/policies.ts";
import { folderWith, installedLine, ROOT, run } from "../support/harness.ts";

const CLUSTER = join(ROOT, "examples/environments/cluster.json");
const STANDARD = "--no-schema --kubernetes --policy std:kubernetes";

/** Runs a command line in a folder. With `--json`, `found` has a line for each finding. */
async function ryanIn(files, line) {
  using folder = folderWith(files);
  const allow = installedLine().includes("--allow-read") ? "" : " --allow-read";
  const result = await run("sh", ["-c", `${installedLine()} ${line}${allow}`], {
    cwd: folder.root,
  });
  const records = /json/.test(line.replace(/\.json/g, "")) && result.stdout
    ? JSON.parse(result.stdout)
    : [];
  const found = records.map((one) =>
    `${one.file}:${one.line}:${one.column} ${one.severity} ${one.rule}`
  );
  return { ...result, records, found };
}

const service = (name, app) =>
  `{apiVersion: "v1", kind: "Service", metadata: {name: ${name}}, spec: {selector: {app: ${app}}, ports: [{port: 80}]}}`;
const policyOf = (findings) => `{rules: {mine: \\documents -> ${findings}}}`;

Deno.test("a finding is at the line that was written, and a warning fails only a strict run", async () => {
  const files = { "a.yaml": applicationAt(3) };
  const { code, stderr } = await ryanIn(files, `validate ${STANDARD} a.yaml`);
  assert.equal(code, 0);
  assert.match(
    stderr,
    /^warning: Service team0\/app3: .spec.selector.app: .*matches no pod\n +--> a.yaml:46:10/,
  );
  assert.match(stderr, /rule `unmatched-selector`/);
  const strict = await ryanIn(files, `validate ${STANDARD} a.yaml --strict --json`);
  assert.deepEqual([strict.code, strict.found], [1, ["a.yaml:46:10 error unmatched-selector"]]);
  assert.deepEqual(strict.records[0].path, ["spec", "selector", "app"]);
});

Deno.test("a finding in a program leads to its patch, and names its resource and its calls", async () => {
  const files = {
    "lib.ryan": `let make name = ${service("name", '"ok"')}; make`,
    "patch.ryan": '{spec: {clusterIP: "none"}}',
    "main.ryan": '[merge [(import "lib.ryan") name, import "patch.ryan"] for name in ["a", "b"]]',
    "p.ryan": policyOf('[{at: d.spec.ports[0].port, message: "no"} for d in documents]'),
  };
  const { records, found } = await ryanIn(files, `validate ${STANDARD} main.ryan --json`);
  assert.deepEqual(
    found.filter((one) => /error/.test(one)),
    Array(2).fill("patch.ryan:1:20 error invalid-service"),
  );
  assert.deepEqual(
    records.filter(({ severity }) => severity === "error").map(({ message }) =>
      message.slice(0, 9)
    ),
    ["Service a", "Service b"],
  );
  const { stderr } = await ryanIn(
    files,
    "validate --no-schema --kubernetes --policy p.ryan main.ryan",
  );
  assert.match(stderr, /--> lib.ryan[^]*in the call to `make` at main.ryan:1:\d+/);
});

Deno.test("`at` may be a key, computed from a part, or no part; `choices` give a suggestion", async () => {
  const { found, records } = await ryanIn({
    "a.yaml": "name: web\nkey: prot",
    "p.ryan": policyOf(
      `let [d] = documents; [
      {at: (keys d)[1], message: "key"},
      {at: uppercase d.name, message: "computed"},
      {at: d.key, message: "close", choices: ["port", 1], help: "ask"},
      {at: 1, message: "nowhere"}]`.replace(/^/, "(") + ")",
    ),
  }, "validate --no-schema --policy p.ryan a.yaml --json");
  assert.deepEqual(found.map((one) => one.split(" ")[0]), [
    "a.yaml:1:7",
    "a.yaml:2:1",
    "a.yaml:2:6",
    "p.ryan:1:10",
  ]);
  assert.equal(records[2].help, 'did you mean "port"? Otherwise, ask');
});

Deno.test("a rule that fails or runs away is an error, and the others still run", async () => {
  const { code, records } = await ryanIn({
    "a.yaml": "a: 1",
    "p.ryan": `{rules: {
      fails: \\d -> d[0].b,
      endless: \\d -> [1 for _ in range [0, 9999] for _ in range [0, 9999]],
      malformed: \\d -> [{at: d, mesage: "x"}],
      sound: \\d -> [{at: d[0].a, message: "found"}],
    }}`,
  }, "validate --no-schema --policy p.ryan a.yaml --json --max-steps 100000");
  assert.equal(code, 1);
  assert.deepEqual(records.map(({ rule }) => rule), ["fails", "endless", "malformed", "sound"]);
  assert.match(records[1].message, /limit exceeded/);
  assert.match(records[2].help, /"message"/);
});

Deno.test("findings stay when tracing runs out of budget", async () => {
  const { records } = await ryanIn({
    "a.yaml": "a: 1",
    "p.ryan": policyOf(
      '[{at: documents, message: "found"} if sum [n for n in range [0, 9000]] > 0]',
    ),
  }, "validate --no-schema --policy p.ryan a.yaml --json --max-memory 1000000");
  assert.deepEqual(records.map(({ file, message }) => [file, message]), [["p.ryan", "found"]]);
});

Deno.test("groups are judged apart, and one that is not valid is not judged", async () => {
  const files = { "m/a/x.yaml": applicationAt(0), "m/b/x.yaml": applicationAt(0) };
  const together = await ryanIn(files, `validate ${STANDARD} m --json`);
  assert.equal(together.found.filter((one) => /duplicate-resource/.test(one)).length, 4);
  assert.deepEqual(
    (await ryanIn(files, `validate ${STANDARD} m --json --group-depth 1`)).found,
    [],
  );
  const multi = {
    "main.ryan": `let s = ${service('"a"', '"a"')}; {"a/s.yaml": s, "b/s.yaml": s, "b/t.yaml": s}`,
  };
  const { records } = await ryanIn(multi, `validate ${STANDARD} main.ryan --json --group-depth 1`);
  assert.deepEqual(records.filter(({ rule }) => /dup/.test(rule)).map(({ path }) => path[0]), [
    "b/t.yaml",
  ]);

  const broken = {
    "m/a/x.json": JSON.stringify({ apiVersion: "v1", kind: "Service", spec: 1 }),
    "m/b/x.json": JSON.stringify({ apiVersion: "v1", kind: "ConfigMap", metadata: { name: "A" } }),
    "m/c/x.yaml": "a: [",
  };
  const { found } = await ryanIn(
    broken,
    `validate ${CLUSTER} --policy std:kubernetes m --json --group-depth 1`,
  );
  assert.deepEqual(found.map((one) => one.replace(/:\S+/, "")), [
    "m/a/x.json error type",
    "m/c/x.yaml error syntax",
    "m/a/x.json warning policy-skipped",
    "m/b/x.json error invalid-name",
    "m/c/x.yaml warning policy-skipped",
  ]);
});

Deno.test("no report shows a variable, or the value of a Secret", async () => {
  const files = {
    "main.ryan": `let t = import "env:TOKEN" as text; [${service("t", "t")} + {(t): {a: [t]}}]`,
    "s.yaml": "{apiVersion: v1, kind: Secret, metadata: {name: S}, stringData: {a/b: hunter2}}",
    "n.yaml": "apiVersion: v1\nkind: Secret\nstringData: {a: 31337}",
    "t.ryan": "type T = {stringData: {text}, ..};",
    "p.ryan": policyOf(`[
      {at, message, help: message, choices: [uppercase message]}
      for d in documents for [key, value] in d for at in [key, value, "HUNTER"] for message in [key, fmt value, fmt d]]`),
  };
  for (const report of ["", "--report json", "--report sarif"]) {
    const { code, stdout, stderr } = await ryanIn(
      files,
      `validate ${STANDARD} --policy p.ryan main.ryan s.yaml -e TOKEN=hunter_2 ${
        report.replace("json", "junit")
      }`,
    );
    assert.equal(code, 1);
    assert.match(stdout + stderr, /Service <env:TOKEN>|Service &#60;env:TOKEN/);
    assert.doesNotMatch(stdout + stderr, /hunter_?2/i);
  }
  for (
    const rule of [
      '(let n: [int] = [d.stringData["a/b"] for d in documents]; n)',
      '[documents[0].stringData["a/b"]]',
    ]
  ) {
    const failing = { ...files, "p.ryan": policyOf(rule) };
    const { stderr } = await ryanIn(failing, "validate --no-schema --policy p.ryan s.yaml");
    assert.match(stderr, /expected/);
    assert.doesNotMatch(stderr, /hunter/);
  }
  const { stderr } = await ryanIn(files, "validate --kubernetes t.ryan n.yaml");
  assert.match(stderr, /expected text/);
  assert.doesNotMatch(stderr, /31337/);
});

Deno.test("wrong uses of a policy are refused", async () => {
  const files = { "a.yaml": "a: 1", "p.ryan": "{rule: {}}" };
  const refusals = {
    "--no-schema --policy std:kubernetes --strict -e X=1 a.yaml": [1, /X/],
    "--no-schema a.yaml": [2, /needs a --policy/],
    "--no-schema --policy p.ryan --group-depth x a.yaml": [2, /number of folders/],
    "--no-schema --policy p.ryan a.yaml": [1, /whose key `rules`/],
    "--no-schema --policy std:k8s a.yaml": [1, /std:kubernetes/],
    "p.ryan a.yaml --report xml": [2, /json, github, sarif or junit/],
  };
  for (const [line, [exitCode, message]] of Object.entries(refusals)) {
    const { code, stderr } = await ryanIn(files, `validate ${line}`);
    assert.equal(code, exitCode, line);
    assert.match(stderr, message);
  }
});

Deno.test("a user's text stays text in each format of report", async () => {
  const name = "a,b:%0A <&>.yaml";
  const files = {
    [name]: "a: 1",
    "p.ryan": policyOf(
      '[{at: documents[0].a, message: "100%\\n::stop [a](b) {0} </x>\\uffff", help: "h"}]',
    ),
  };
  const report = async (format) =>
    (await ryanIn(files, `validate --no-schema --policy p.ryan . --report ${format}`)).stdout;
  assert.match(
    await report("github"),
    /^::error file=a%2Cb%3A%250A <&>.yaml,line=1,col=4,title=mine::.a: 100%25.*%0Ahelp: h\n$/,
  );
  const [{ message, locations: [{ physicalLocation }] }] =
    JSON.parse(await report("sarif")).runs[0].results;
  assert.match(message.text, /\\\[a\\\]\(b\) \{\{0\}\}/);
  assert.equal(decodeURIComponent(physicalLocation.artifactLocation.uri), name);
  assert.doesNotMatch(await report("junit"), /<\/x>|<&>|\uffff/);
});

Deno.test("check and test have reports too, and a report lists more than 20 problems", async () => {
  const files = {
    "a_test.ryan": "{good: \\_ -> true,\nbad: {run: \\_ -> {a: 1}, equals: {a: 2}}}",
    "c.ryan": "nope",
    "t.ryan": "type T = [text];",
    "many.json": JSON.stringify(Array(1500).fill(1)),
  };
  const tested = await ryanIn(files, "test --report json");
  assert.deepEqual([tested.code, tested.found], [1, ["a_test.ryan:2:22 error test"]]);
  assert.match((await ryanIn(files, "test --report junit")).stdout, /tests="2" failures="1"/);
  assert.match(
    (await ryanIn(files, "check c.ryan --report github")).stdout,
    /^::error file=c.ryan,line=1,col=1,/,
  );
  const { records } = await ryanIn(files, "validate t.ryan many.json --report json");
  assert.equal(records.length, 1001);
  assert.match(records.at(-1).message, /more problems/);
  assert.equal((await ryanIn(files, "validate t.ryan many.json --json")).records.length, 21);
});

Deno.test("--base merges each document over a file, as Helm does", async () => {
  const { found } = await ryanIn({
    "t.ryan": "type T = {image: {tag: text, pull: text}, port?: int};",
    "base.yaml": "image: {tag: a, pull: b}\nport: eighty",
    "good.yaml": "image: {tag: c}\nport: null",
    "empty.yaml": "",
    "bad.yaml": "image: {tga: c, pull: null}\nport: 1",
  }, "validate t.ryan --base base.yaml good.yaml empty.yaml bad.yaml --json");
  assert.deepEqual(found.map((one) => one.split(" ")[0]), [
    "base.yaml:2:7",
    "bad.yaml:1:1",
    "bad.yaml:1:9",
  ]);
});

Deno.test("--ignore-tags passes over a tagged value, and over nothing else", async () => {
  const files = {
    "s.json": '{"additionalProperties": {"type": "array", "items": {"type": "string"}}}',
    "ci.yaml": "a: !reference [x, y]\nb: [make, !reference [x, y], 1]",
  };
  assert.equal((await ryanIn(files, "validate s.json ci.yaml --yaml-tags --json")).found.length, 3);
  assert.deepEqual((await ryanIn(files, "validate s.json ci.yaml --ignore-tags --json")).found, [
    "ci.yaml:2:30 error type",
  ]);
});

Deno.test("a constraint on Resource keeps the search for resources", async () => {
  const { records } = await ryanIn({
    "t.ryan": `let k8s = import ${JSON.stringify(CLUSTER)} as kubernetes;
      type P = k8s.Resource where (\\r -> r.metadata.name != "b");`,
    "main.ryan": `{"a.yaml": ${service('"a"', '"a"')}, "b.yaml": ${service('"b"', '"a"')}}`,
  }, "validate t.ryan main.ryan --json");
  assert.deepEqual(records.map(({ path }) => path), [["b.yaml"]]);
});

Deno.test("the standard modules are formatted, checked and tested", async () => {
  for (const tool of ["fmt --check", "check --strict", "test"]) {
    const { code, stdout, stderr } = await ryanIn({}, `${tool} ${join(ROOT, "lib/std")}`);
    assert.equal(code, 0, stdout + stderr);
  }
});

Deno.test("a secret is not suggested, and without origins no message is shown", async () => {
  const files = {
    "main.ryan": '{typed: "hunter_3", token: import "env:TOKEN" as text}',
    "close.ryan": policyOf('[{at: d.typed, message: "no", choices: [d.token]} for d in documents]'),
    "costly.ryan": policyOf(
      "[{at: 1, message: documents[0].token} if sum [n for n in range [0, 9000]] > 0]",
    ),
  };
  for (const policy of ["close.ryan", "costly.ryan --max-memory 1000000"]) {
    const line = `validate --no-schema main.ryan -e TOKEN=hunter_2 --policy ${policy}`;
    const { code, stderr } = await ryanIn(files, line);
    assert.equal(code, 1);
    assert.doesNotMatch(stderr, /hunter_2/);
  }
});

Deno.test("a program that fails keeps the policy from every group, since it may be in any", async () => {
  const files = { "m/a/x.yaml": applicationAt(3), "main.ryan": "nope" };
  const { records } = await ryanIn(
    files,
    `validate ${STANDARD} m main.ryan --json --group-depth 1`,
  );
  assert.deepEqual(records.map(({ rule }) => rule), ["eval", "policy-skipped", "policy-skipped"]);
});
