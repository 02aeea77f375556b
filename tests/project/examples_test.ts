import assert from "node:assert/strict";
import { assertGolden, folderWith, projectFile, ROOT, run, ryan } from "../support/harness.ts";

const EXAMPLES = {
  "services/main.ryan": "services.json",
  "hello.ryan": "hello.yaml",
  "compose.ryan": "compose.yaml",
  "tour.ryan": "tour.json",
  "github_actions/main.ryan": "github_actions.yaml",
  "from_yaml/main.ryan": "from_yaml.yaml",
  "from_schema/main.ryan": "from_schema.json",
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

Deno.test("examples/environments/main.ryan", async () => {
  using folder = folderWith();
  const args = ["--multi", "out", `${ROOT}/examples/environments/main.ryan`];
  const allow = ["--allow-read", "--allow-write=out", "--allow-env=TAG"];
  const { stderr } = await ryan(args, { cwd: folder.root, allow, env: { TAG: "1.4" } });
  const files = folder.list().map((path) => `# ${path}\n${folder.read(path)}`);
  assertGolden("examples/environments.yaml", stderr + files.join("---\n"));
});

Deno.test("examples/typed_config", async () => {
  const folder = "examples/typed_config";
  const options = { cwd: ROOT, allow: ["--allow-read"], env: { STAGE: "production", PORT: "81" } };
  const declared = await ryan(["types", `${folder}/main.ryan`], options);
  assert.equal(projectFile(`${folder}/config.d.ts`), declared.stdout);
  const args = ["run", "-q", "--allow-read", "--allow-env=STAGE,PORT", `${folder}/server.ts`];
  const { stdout, stderr } = await run(Deno.execPath(), args, options);
  assert.equal(stderr + stdout, "port 81, logging at info\n");
});
