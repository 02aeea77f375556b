import assert from "node:assert/strict";
import { assertGolden, projectFile, ROOT, ryan } from "../support/harness.ts";

const EXAMPLES = {
  "services/main.ryan": "services.json",
  "hello.ryan": "hello.yaml",
  "compose.ryan": "compose.yaml",
  "tour.ryan": "tour.json",
  "github_actions/main.ryan": "github_actions.yaml",
  "from_yaml/main.ryan": "from_yaml.yaml",
  "from_schema/main.ryan": "from_schema.json",
  "policies/main.ryan": "policies.json",
  "rules/main.ryan": "rules.json",
  "validating/main.ryan": "validating.json",
};

for (const [example, output] of Object.entries(EXAMPLES)) {
  Deno.test(`examples/${example}`, async () => {
    const args = ["--format", output.split(".")[1], `examples/${example}`];
    const allow = ["--allow-read", "--allow-env=TAG"];
    const { stdout, stderr } = await ryan(args, { cwd: ROOT, allow, env: { TAG: "1.4" } });
    assertGolden(`examples/${output}`, stderr + stdout);
  });
}

Deno.test("examples/environments passes its own workflow, so its manifests are fresh", async () => {
  const workflow = projectFile("examples/environments/.github/workflows/check.yaml");
  const commands = [...workflow.matchAll(/run: ryan (.*)/g)].map(([, line]) => line.split(" "));
  assert.equal(commands.length, 5);
  const options = { cwd: `${ROOT}/examples/environments`, allow: ["--allow-read"] };
  for (const { code, stderr } of await Promise.all(commands.map((args) => ryan(args, options)))) {
    assert.deepEqual([code, stderr], [0, ""]);
  }
});

Deno.test("the examples' declarations are fresh", async () => {
  const pairs = { "typed_config/main": "typed_config/config", "rules/contract": "rules/contract" };
  for (const [types, declarations] of Object.entries(pairs)) {
    const options = { cwd: ROOT, allow: ["--allow-read"] };
    const { stdout } = await ryan(["types", `examples/${types}.ryan`], options);
    assert.equal(projectFile(`examples/${declarations}.d.ts`), stdout);
  }
});

Deno.test("the example of a policy passes its test", async () => {
  const { code, stdout } = await ryan(["test", "examples/policies"], {
    cwd: ROOT,
    allow: ["--allow-read"],
  });
  assert.equal(code, 0, stdout);
});
