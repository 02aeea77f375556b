import { assertGolden, folderWith, ROOT, ryan } from "../support/harness.ts";

const EXAMPLES = {
  "services/main.ryan": "services.json",
  "hello.ryan": "hello.yaml",
  "compose.ryan": "compose.yaml",
  "workflow.ryan": "workflow.yaml",
  "tour.ryan": "tour.json",
};

for (const [example, output] of Object.entries(EXAMPLES)) {
  Deno.test(`examples/${example}`, async () => {
    const args = ["--format", output.split(".")[1], `examples/${example}`];
    const allow = ["--allow-read", "--allow-env=TAG"];
    const { stdout, stderr } = await ryan(args, { cwd: ROOT, allow, env: { TAG: "1.4" } });
    assertGolden(`examples/${output}`, stderr + stdout);
  });
}

Deno.test("examples/kubernetes/main.ryan", async () => {
  using folder = folderWith();
  const args = ["--multi", "out", `${ROOT}/examples/kubernetes/main.ryan`];
  const allow = ["--allow-read", "--allow-write=out"];
  const { stderr } = await ryan(args, { cwd: folder.root, allow });
  const files = folder.list().map((path) => `# ${path}\n${folder.read(path)}`);
  assertGolden("examples/kubernetes.yaml", stderr + files.join("---\n"));
});
