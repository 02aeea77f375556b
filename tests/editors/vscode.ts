// The packaged extension in real VS Code: code-server, from conda-forge, seen through Chromium.
import assert from "node:assert/strict";
import { dirname } from "node:path";
import { launchBrowser, pathOfProgram, seen, snap } from "../support/browser.ts";
import { folderWith, follow, ROOT, run, spawn } from "../support/harness.ts";

const CODE_SERVER = pathOfProgram("code-server");

const SETTINGS = {
  "workbench.startupEditor": "none",
  "workbench.secondarySideBar.defaultVisibility": "hidden",
  "chat.disableAIFeatures": true,
  "files.autoSave": "off",
  "extensions.autoCheckUpdates": false,
  "security.workspace.trust.enabled": false,
};

/** Where VS Code runs the extension, and so which of its entry points. */
const HOSTS = { desktop: "workspace", web: "web" };

async function succeed(program, args, options) {
  const { code, stdout, stderr } = await run(program, args, options);
  assert.equal(code, 0, stdout + stderr);
}

async function useExtension(page, folder, host) {
  const keys = page.keyboard;
  const [source, preview] = [0, 1].map((at) => page.locator(".editor-group-container").nth(at));
  const [text, result] = [source, preview].map((group) => group.locator(".view-lines"));
  const lenses = preview.locator(".codelens-decoration");
  const choose = async (key, words) => {
    await keys.press(key);
    await keys.type(words);
    await seen(page.locator(".quick-input-list .focused"), new RegExp(words));
    await keys.press("Enter");
  };
  const retype = async (program) => {
    await keys.press("Control+a");
    await keys.insertText(program);
  };

  await page.getByRole("treeitem", { name: "main.ryan" }).dblclick({ timeout: 60_000 });
  await seen(page.locator("[id='status.problems']"), /^\s*1\b/, 40);
  await keys.press("F8");
  await seen(source.locator(".marker-widget"), /no key "prot"/);
  await snap(page, `vscode-${host}-diagnostic`);
  await keys.press("Escape");
  await source.locator("[class*=codicon-light-bulb], [class*=lightbulb]").first().click();
  await seen(page.locator(".action-widget"), /Change to .?port/);
  await keys.press("Enter");
  await seen(text, /db\.port/);
  await choose("F1", "Format Document");
  await seen(text, /\{port: db\.port \+ 1\}/);

  await choose("F1", "Ryan: Open Preview");
  await seen(result, /"port": 5433/);
  await keys.press("Control+End");
  await keys.type("+ {}");
  await keys.press("ArrowLeft");
  await keys.type("tls: true");
  await keys.press("Escape");
  await seen(result, /"tls": true/);
  await lenses.getByText("YAML", { exact: true }).click();
  await seen(result, /^port: 5433\ntls: true/);
  folder.write("app/lib/db.yaml", "port: 80");
  await seen(result, /^port: 81/);
  await text.click();
  await keys.press("Control+End");
  await keys.type(" + 1");
  await seen(lenses, /Last good result: cannot apply/);
  await seen(result, /^port: 81/);
  await snap(page, `vscode-${host}-preview`);

  const tab = source.locator(".tab.active");
  const cursor = page.locator("[id='status.editor.selection']");
  const hover = page.locator(".monaco-hover:visible");
  await retype(
    'let c: {port: int, tls: bool} =\n{port: "![](x)", tls: true} + import "lib/db.ryan"; c',
  );
  await seen(result, /^port: 80\ntls: true/);
  await result.getByText("80").hover();
  await seen(hover, /written at lib.db.yaml:1:7\s+overrides "!\[\]\(x\)" at main.ryan:2:8/);
  await snap(page, `vscode-${host}-hover`);
  await result.getByText("80").click();
  await seen(tab, /db.yaml/);
  await snap(page, `vscode-${host}-origin`);
  await keys.press("ArrowDown");
  await keys.press("Enter");
  await seen(tab, /main.ryan/);
  await seen(cursor, /Ln 2, Col 27 \(4 selected\)/);

  folder.write("app/lib/db.yaml", "prot: 80");
  await seen(page.locator("[id='status.problems']"), /^\s*2\b/);
  await source.getByRole("tab", { name: "db.yaml" }).click();
  await seen(text, /^prot: 80/);
  await choose("F1", "Problems: Focus on Problems View");
  await seen(page.locator(".markers-panel"), /unexpected key "prot"[^]*the value is tested/);
  await snap(page, `vscode-${host}-wrong-value`);
  await text.click();
  await keys.press("Control+Home");
  await keys.press("Control+.");
  await seen(page.locator(".action-widget"), /Change to .?port/);
  await keys.press("Enter");
  await seen(text, /^port: 80/);
  await seen(page.locator("[id='status.problems']"), /^\s*0\b/);
  await keys.press("Control+s");
  await source.getByRole("tab", { name: "main.ryan" }).click();

  await retype("null ? len");
  await seen(lenses, /Last good result: .*function/);
  await lenses.getByText(/Last good result/).click();
  await seen(cursor, /Ln 1, Col 11 \(3 selected\)/);

  const refusals = {
    'import "../secret.ryan"': /outside the workspace folders/,
    'import "link/secret.ryan"': /a link leads out|links cannot be followed/,
    'import "env:PATH" as text': /PATH is not set/,
  };
  for (const [program, refusal] of Object.entries(refusals)) {
    await retype(program);
    await seen(lenses, refusal);
  }

  folder.write("app/lib/sizes.ryan", "let area [w, h] = w * h; {area}");
  await retype("import ");
  await keys.type('"lib/');
  await seen(source.locator(".suggest-widget"), /sizes\.ryan/);
  await keys.press("Escape");
  await retype('let lib = import "lib/sizes.ryan"; lib.area ');
  await keys.type("[2,");
  await seen(source.locator(".parameter-hints-widget .parameter.active"), /^h$/);
  await keys.type("3");
  await seen(result, /^6/);
  await keys.press("Escape");
  for (let left = 0; left < 7; left++) await keys.press("ArrowLeft");
  await keys.press("F2");
  await page.locator(".rename-box input:focus").fill("size");
  await keys.press("Enter");
  await seen(text, /\.size \[2,3\]/);
  await keys.press("F12");
  await seen(text, /^let size \[w, h\] = w \* h; \{size\}/);
  await snap(page, `vscode-${host}-renamed`);
}

/** Files are opened by single clicks, so each takes the place of the one before. */
async function browseProject(page, folder, host) {
  const keys = page.keyboard;
  const [source, preview] = [0, 1].map((at) => page.locator(".editor-group-container").nth(at));
  const [text, result] = [source, preview].map((group) => group.locator(".view-lines"));
  const problems = page.locator("[id='status.problems']");
  const click = (name) => page.getByRole("treeitem", { name }).first().click({ timeout: 60_000 });
  const choose = async (words) => {
    await keys.press("F1");
    await keys.type(words);
    await seen(page.locator(".quick-input-list .focused"), new RegExp(words));
    await keys.press("Enter");
  };

  await click("blog.yaml");
  await seen(text, /imgae/);
  await seen(problems, /^\s*2\b/, 40);
  await source.locator(".squiggly-error").waitFor();
  await click("main.ryan");
  await seen(text, /let app/);
  await choose("Ryan: Open Preview");
  await seen(preview.locator(".codelens-decoration"), /No result/);
  await text.click();
  await click("notes.ryan");
  await seen(source.locator(".tab"), /^notes.ryan$/);
  folder.write("app/blog.yaml", "image: b");
  await seen(result, /"image": "b"/);
  folder.write("app/blog.yaml", "image: 1");
  await seen(page.locator(".statusbar"), /Last good result: .*expected text/);
  await snap(page, `vscode-${host}-stale`);
  folder.write("app/blog.yaml", "image: c");
  await seen(result, /"image": "c"/);
  assert.equal(await preview.locator(".tab .italic").count(), 0, "the preview's tab is temporary");

  // In a browser, VS Code stores the state of its window every five seconds.
  await page.waitForTimeout(6000);
  await page.reload();
  await seen(result, /"image": "c"/, 60);
  await text.click();
  await click("notes.ryan");
  await seen(source.locator(".tab.active"), /notes.ryan/);
  await page.evaluate(() => navigator.clipboard.writeText("# Ports\nports:\n  - 80\n"));
  const offer = page.getByRole("button", { name: "Convert to Ryan" }).first();
  // While the window is being restored, the focus may move, and a paste then goes astray.
  for (let tries = 0; tries < 5 && await offer.isHidden(); tries++) {
    await text.click();
    await keys.press("Control+a");
    await keys.press("Control+v");
    await offer.waitFor({ timeout: 4000 }).catch(() => {});
  }
  await offer.click();
  await seen(text, /^ +\/\/ Ports$/m);
  await snap(page, `vscode-${host}-converted`);
}

const JOBS = [
  [useExtension, {
    "app/main.ryan": 'let db=import "lib/db.ryan";\n{port:db.prot+1}',
    "app/lib/db.ryan": 'import "db.yaml" as yaml',
    "app/lib/db.yaml": "port: 5432",
    "app/link": { link: ".." },
    "secret.ryan": "1",
  }],
  [browseProject, {
    "app/main.ryan": 'let app: {image: text} = import "blog.yaml" as yaml; app',
    "app/blog.yaml": "imgae: a",
    "app/notes.ryan": "1",
  }],
];

Deno.test("the VS Code extension", {
  ignore: !CODE_SERVER,
  sanitizeOps: false,
  sanitizeResources: false,
}, async (test) => {
  using build = folderWith();
  await succeed(Deno.execPath(), ["task", "vsix", build.path("ryan.vsix")], { cwd: ROOT });
  await using browser = await launchBrowser();

  const runs = Object.entries(HOSTS).flatMap((host) => JOBS.map((job) => [...host, ...job]));
  for (const [host, kind, job, files] of runs) {
    await test.step(`${job.name}, in the ${host} extension host`, async () => {
      const settings = { ...SETTINGS, "remote.extensionKind": { "ryan-lang.ryan": [kind] } };
      using folder = folderWith({
        ...files,
        "data/User/settings.json": JSON.stringify(settings),
      });
      // It needs the Node that came with it.
      const PATH = `${dirname(CODE_SERVER)}:${Deno.env.get("PATH")}`;
      const env = { PATH, HOME: folder.root, EXTENSIONS_GALLERY: "{}" };
      const home = [
        "--user-data-dir",
        folder.path("data"),
        "--extensions-dir",
        folder.path("extensions"),
      ];
      await succeed("code-server", [...home, "--install-extension", build.path("ryan.vsix")], {
        env,
      });
      const flags =
        "--auth none --bind-addr 127.0.0.1:0 --disable-telemetry --disable-update-check";
      const server = spawn("code-server", [...home, ...flags.split(" ")], { env });
      await using _stop = { [Symbol.asyncDispose]: () => (server.kill(), server.status) };
      const log = follow(server.stdout);
      await log.until("listening on ");
      const url = (await log.until("\n")).trim();
      await using context = await browser.newContext({
        permissions: ["clipboard-read", "clipboard-write"],
        viewport: { width: 1280, height: 640 },
      });
      const page = await context.newPage();
      const loaded = [];
      context.on("request", (request) => loaded.push(decodeURIComponent(request.url())));
      await page.goto(`${url}?folder=${encodeURIComponent(folder.path("app"))}`);
      await job(page, folder, host);
      assert.equal(loaded.some((url) => url.includes("dist/web.js")), host === "web");
    });
  }
});
