// The command that npm installs: its own permissions, and then every other test of the command.
import assert from "node:assert/strict";
import { bundleCommand } from "../../scripts/quick_start/build.ts";
import { startEditor } from "../support/editor.ts";
import { folderWith, isInstalled, runOnNode, ryan } from "../support/harness.ts";

const PROJECT = {
  "app/main.ryan": '[import "a.ryan"]',
  "app/a.ryan": "1",
  "app/up.ryan": 'import "../secret.ryan"',
  "deep/er/x": "",
  "deep/b.ryan": "[1,2]",
  "b.ryan": "[3,4]",
  "link": { link: "deep/er" },
  "environment": { link: "/proc/self/environ" },
  "secret.ryan": "2",
};

function test(title, body) {
  Deno.test(title, { ignore: !isInstalled("node") }, async () => {
    using folder = folderWith(PROJECT);
    const env = { APP_A: "1", OTHER: "2" };
    await body((...args) => ryan(args, { cwd: folder.root, env }), folder);
  });
}

test("what the command line names is allowed, and an import needs a flag", async (ryan, folder) => {
  assert.equal((await ryan("app/a.ryan", "-o", "new/a.json", "--depfile", "a.d")).stderr, "");
  assert.equal(folder.read("new/a.json"), "1\n");
  const { code, stderr } = await ryan("app/main.ryan");
  assert.equal(code, 1);
  const [flag] = /--allow-read=\S+a\.ryan/.exec(stderr);
  assert.equal((await ryan("--compact", "app/main.ryan", flag)).stdout, "[1]\n");
  const reading = '{"x.json": import "secret.ryan"}';
  assert.match((await ryan("--multi", ".", "-c", reading)).stderr, /needs --allow-read=/);
});

test(
  "fmt and check need no flag, and check sees no further than its paths",
  async (ryan, folder) => {
    assert.deepEqual(await ryan("fmt", "app"), { code: 0, stdout: "", stderr: "" });
    assert.equal((await ryan("check", ".")).code, 0);
    assert.match((await ryan("check", "app")).stderr, /needs --allow-read=\S+secret\.ryan/);
    assert.equal((await ryan("check", "--allow-read", "app")).code, 0);
    await ryan("fmt", "link/../b.ryan");
    assert.deepEqual([folder.read("deep/b.ryan"), folder.read("b.ryan")], ["[1, 2]\n", "[3,4]"]);
  },
);

test("the permission flags take lists as Deno's do", async (ryan) => {
  const source = '[import "app/a.ryan" or 0, import "secret.ryan" or 0, import "env:APP_A" or 0, ' +
    'import "env:OTHER" or 0]';
  const expected = {
    "--allow-write": [0, 0, 0, 0],
    "--allow-read --allow-env": [1, 2, 1, 2],
    "--allow-read=app,secret.ryan --allow-env=APP_*": [1, 2, 1, 0],
    "--allow-read=app --allow-read=secret.ryan --allow-env=APP,OTHER": [1, 2, 0, 2],
    "--allow-read --allow-read=app": [1, 0, 0, 0],
  };
  for (const [flags, values] of Object.entries(expected)) {
    const { stdout } = await ryan(...flags.split(" "), "-c", source);
    assert.deepEqual(JSON.parse(stdout), values, flags);
  }
  for (const flag of ["--allow-read=", "--allow-write=a,", "--allow-env=A=1", "--allow-net"]) {
    assert.equal((await ryan(flag, "-c", "1")).code, 2, flag);
  }
});

test("--allow-read does not show the variables as a file", async (ryan) => {
  for (const path of Deno.build.os === "linux" ? ["/proc/self/environ", "environment"] : []) {
    const { stderr } = await ryan("--allow-read", "-c", `import "${path}" as text`);
    assert.match(stderr, /no flag allows the files in \/proc/);
  }
});

test("the language server reads the workspace folders that the editor names", async () => {
  await using editor = await startEditor({ "a/x.ryan": "1", "b/y.ryan": "2" }, [], ["a"]);
  const refused = async () =>
    (await editor.diagnostics()).map(({ message }) => /"(.*?)"/.exec(message)[1]);
  editor.type('[import "a/x.ryan", import "b/y.ryan"]');
  assert.deepEqual(await refused(), ["b/y.ryan"]);
  const [a, b] = ["a", "b"].map((name) => ({ name, uri: editor.uriOf(name) }));
  editor.connection.sendNotification("workspace/didChangeWorkspaceFolders", {
    event: { added: [b], removed: [a] },
  });
  assert.deepEqual(await refused(), ["a/x.ryan"]);
});

if (isInstalled("node")) {
  const build = folderWith({ "package.json": '{"type": "module"}' });
  addEventListener("unload", build[Symbol.dispose]);
  bundleCommand(build.root, "node");
  runOnNode(build.path("ryan.cjs"));
  await import("./closed_pipe_test.ts");
  await import("./comments_test.ts");
  await import("./convert_test.ts");
  await import("./diff_test.ts");
  await import("./evaluating_test.ts");
  await import("./explain_test.ts");
  await import("./folders_test.ts");
  await import("./lsp_lifetime_test.ts");
  await import("./pedantic_test.ts");
  await import("./permissions_test.ts");
  await import("./policy_test.ts");
  await import("./prune_command_test.ts");
  await import("./signals_test.ts");
  await import("./subcommands_test.ts");
  await import("./test_test.ts");
  await import("./validate_schemas_test.ts");
  await import("./validate_test.ts");
  await import("./writing_test.ts");
  await import("../loaders/authority_test.ts");
  await import("../machine/pipes_test.ts");
  await import("../project/docs_test.ts");
  await import("../project/guides_test.ts");
  await import("../lsp/server_test.ts");
  await import("../lsp/fixes_test.ts");
  await import("../lsp/folders_test.ts");
  await import("../lsp/hover_test.ts");
}
