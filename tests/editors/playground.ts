import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import { join } from "node:path";
import { deflateSync, gzipSync } from "node:zlib";
import { launchBrowser, seen, snap } from "../support/browser.ts";
import { filesIn, follow, ROOT, ryan, spawn } from "../support/harness.ts";

const packed = (json) => `#code=${deflateSync(json).toString("base64url")}`;
const linkTo = (...texts) =>
  packed(JSON.stringify({
    format: "json",
    files: texts.map((text, at) => ({ name: at ? `${at}.ryan` : "main.ryan", text })),
  }));

Deno.test("the playground", { sanitizeOps: false, sanitizeResources: false }, async (test) => {
  const server = spawn(Deno.execPath(), ["task", "-q", "playground", "--port", "0"], { cwd: ROOT });
  await using _stop = { [Symbol.asyncDispose]: () => (server.kill(), server.status) };
  const [url] = /http:\/\/127\.0\.0\.1:\d+\//.exec(await follow(server.stdout).until("/\n"));
  await using browser = await launchBrowser();

  /** Each visit has a browser profile of its own, and must log no error and call nobody else. */
  function visit(title, body, options = {}) {
    return test.step(title, async () => {
      const permissions = ["clipboard-read", "clipboard-write"];
      const viewport = { width: 1200, height: 640 };
      await using context = await browser.newContext({ permissions, viewport, ...options });
      const page = await context.newPage();
      const faults = [];
      page.on("pageerror", (error) => faults.push(error.stack));
      page.on("console", (line) => line.type() === "error" && faults.push(line.text()));
      context.on("request", (request) => {
        if (!request.url().startsWith(url)) faults.push(request.url());
      });
      await page.goto(url);
      const ui = {
        page,
        keys: page.keyboard,
        source: page.locator("#source .cm-content"),
        output: page.locator("#output .cm-content"),
        error: page.locator("#error"),
        toast: page.locator("#toast"),
        click: (name) => page.getByRole("button", { name, exact: true }).click(),
        clipboard: () => page.evaluate(() => navigator.clipboard.readText()),
        async type(text) {
          await ui.source.focus();
          await page.keyboard.press("Control+a");
          await page.keyboard.insertText(text);
          // The editor reads what the browser has typed a frame later.
          await page.evaluate(() => new Promise(requestAnimationFrame));
        },
      };
      await seen(ui.output, /port: 8080/);
      await body(ui);
      assert.deepEqual(faults, []);
    });
  }

  await test.step("is at most 450 kB gzipped", () => {
    const site = join(ROOT, "out/playground");
    const bytes = filesIn(site)
      .reduce((sum, name) => sum + gzipSync(Deno.readFileSync(join(site, name))).length, 0);
    console.log(`the playground is ${Math.round(bytes / 1000)} kB gzipped`);
    assert(bytes <= 450_000);
  });

  await visit("runs what is typed, in each format", async ({ page, output, error, ...ui }) => {
    await snap(page, "playground");
    await ui.type("{a: 1 + 1}");
    await seen(output, /^a: 2/);
    await page.getByLabel("Output format").selectOption("TOML");
    await seen(output, /^a = 2/);
    await ui.click("Copy");
    assert.equal(await ui.clipboard(), "a = 2\n");
    await ui.type("{port: 1}.prot");
    const { stderr } = await ryan(["-c", "{port: 1}.prot"]);
    await seen(error, /did you mean/);
    assert.equal(await error.textContent(), stderr.replace(/<\w+>/, "hello.ryan"));
    await seen(output, /^a = 2/);
  });

  await visit("has every example", async ({ page, output, error }) => {
    const menu = page.getByLabel("Examples");
    const names = (await menu.locator("option").allTextContents()).slice(1);
    assert.equal(names.length, [...Deno.readDirSync(join(ROOT, "examples"))].length);
    for (const name of names.reverse()) {
      await menu.selectOption(name);
      await seen(output, /\w/);
      assert(await error.isHidden() && await page.locator("#visit").isHidden(), name);
    }
  });

  await visit("assists, by keyboard alone", async ({ page, keys, source, output, type }) => {
    const prelude =
      'type C = {\n/// How much.\nlevel: "debug" | "info"};\nlet n = 6*7;\nlet c: C = ';
    await type(prelude);
    await keys.type("{le");
    await seen(page.locator(".cm-completionInfo"), /How much/);
    await snap(page, "playground-completion");
    await page.waitForTimeout(150);
    await keys.press("Enter");
    await keys.type('"i');
    await seen(page.locator(".cm-tooltip-autocomplete"), /^"info"\s+How much.$/);
    await page.waitForTimeout(150);
    await keys.press("Enter");
    await keys.press("End");
    await keys.insertText("; [c, lenn [], n]");
    await seen(page.locator(".cm-lintRange-error"), /lenn/);
    await keys.press("Control+Shift+M");
    await seen(page.locator(".cm-panel-lint"), /Change to `len`/);
    await snap(page, "playground-fix");
    await keys.press("c");
    await seen(output, /level: info\n- 0\n- 42/);
    await seen(source.locator(".tok-function"), /^len$/);
    await keys.press("Shift+Alt+F");
    await seen(source, /let n = 6 \* 7;/);
    await keys.press("Control+End");
    for (let left = 0; left < 3; left++) await keys.press("ArrowLeft");
    await keys.press("Control+i");
    await seen(page.locator(".cm-tooltip-hover"), /Value:\s+42/);
    await snap(page, "playground-hover");

    const stops = new Set();
    for (let n = 0; n < 24; n++) {
      await keys.press("Tab");
      stops.add(
        await page.evaluate(() => document.activeElement.id || document.activeElement.role),
      );
    }
    for (const stop of "examples theme share tab add rename tidy textbox format copy".split(" ")) {
      assert(stops.has(stop), `${stop} is not among ${[...stops]}`);
    }
  }, { colorScheme: "dark" });

  await visit("indents on Enter, and completes on Tab", async ({ page, keys, source, type }) => {
    assert.doesNotMatch(await source.textContent(), /-f yaml/);
    await type("let db = {host: 1};\n");
    await keys.type("{\na: [\ndb.");
    await seen(page.locator(".cm-tooltip-autocomplete"), /^hostint$/);
    await page.waitForTimeout(150);
    await keys.press("Tab");
    await keys.type(",\n2");
    assert.deepEqual(
      (await source.locator(".cm-line").allTextContents()).slice(1),
      ["{", "    a: [", "        db.host,", "        2", "    ]", "}"],
    );
  });

  await visit("follows and renames across tabs", async ({ page, keys, source, output, toast }) => {
    await page.goto(url + linkTo('len (import "1.ryan").ports', "let ports = [80]; {ports}"));
    await seen(output, /^1/);
    await source.press("Control+End");
    await keys.press("F2");
    await seen(page.locator("#question"), /Rename ports/);
    await keys.insertText("all");
    await keys.press("Enter");
    await seen(source, /\.all$/);
    await keys.press("F12");
    await seen(source, /^let all = \[80\]; \{all\}$/);
    await seen(page.locator(".revealed"), /^all$/);
    await snap(page, "playground-definition");
    await page.getByRole("tab").first().click();
    await source.press("Control+Home");
    await keys.press("F2");
    await seen(toast, /only a name that this file binds/);
    assert(await page.getByRole("dialog").isHidden());
    await seen(output, /^1/);
  });

  await visit("has files that import each other", async ({ page, keys, output, error, ...ui }) => {
    const name = async (button, text) => {
      await ui.click(button);
      await keys.insertText(text);
      await keys.press("Enter");
    };
    await ui.type('import "lib/é.yaml" as yaml');
    await seen(error, /no such file/);
    await name("New file", "hello.ryan");
    assert(await page.getByRole("dialog").isVisible(), "a name that is taken is refused");
    await keys.press("Escape");
    await name("New file", "lib/é.yaml");
    await seen(page.locator("[role=tab][aria-selected=true]"), /é/);
    await ui.type("b: [1]");
    await seen(output, /b:\s+- 1/);
    await page.reload();
    await seen(output, /b:\s+- 1/);
    await page.getByRole("tab").first().focus();
    await keys.press("ArrowRight");
    await seen(ui.source, /^b: \[1\]$/);
    await name("Rename file", "other.yaml");
    await seen(error, /no such file/);
    await ui.click("Delete file");
    await ui.click("Delete");
    await seen(page.getByRole("tab"), /^hello.ryan$/);
  });

  await visit("underlines a wrong port where it is written", async ({ page, keys, type }) => {
    await type(Deno.readTextFileSync(join(ROOT, "examples/hello.ryan")).replace("3000", "80000"));
    const underline = page.locator(".cm-lintRange-error");
    await seen(underline, /^80000$/);
    await seen(page.locator(".cm-line", { has: underline }), /name: "web"/);
    await underline.hover();
    await seen(page.locator(".cm-tooltip-lint"), /hello.ryan:5:\d+: the requirement is written/);
    await snap(page, "playground-wrong-value");
    await keys.press("Control+Shift+M");
    await keys.press("Tab");
    await keys.press("Enter");
    await seen(page.locator("#source .cm-activeLine"), /port: int where/);
  });

  await visit("leads from the result to its origins", async ({ page, keys, output, ...ui }) => {
    const files = [
      {
        name: "main.ryan",
        text: 'let c: {host: text, port: int} =\n    merge [{host: "h", port: "<b>80</b>"}, ' +
          'import "é/prod.yaml" as yaml];\nc',
      },
      { name: "é/prod.yaml", text: "# Production\nport: 443" },
    ];
    await page.goto(url + packed(JSON.stringify({ format: "yaml", files })));
    await seen(output, /port: 443/);
    const tab = page.locator("[role=tab][aria-selected=true]");
    const [mark, tooltip] = [page.locator(".revealed"), page.locator(".origin")];
    await output.getByText("443").hover();
    await seen(tooltip, /written at é\/prod.yaml:2:7\s+overrides "<b>80<\/b>" at main.ryan:2:30/);
    await output.getByText("443").click();
    await seen(tab, /prod.yaml/);
    await seen(mark, /^443$/);
    await snap(page, "playground-origin");

    await page.mouse.move(0, 0);
    await keys.press("ArrowUp");
    await keys.press("Control+i");
    await seen(tooltip, /^.host = "h"/);
    await seen(page.locator("#output [aria-live]"), /written at main.ryan:2:19/);
    await keys.press("Enter");
    await seen(tab, /main.ryan/);
    await seen(mark, /^"h"$/);
    await seen(tooltip, /^$/);
    assert(await ui.source.evaluate((editor) => editor === document.activeElement));

    await page.getByRole("tab").last().click();
    await ui.type("port: 1\nhots: x");
    await seen(page.locator(".cm-lintRange-error"), /^hots$/);
    await seen(page.locator("[role=tab].faulty"), /^main.ryan\né\/prod.yaml$/);
    await output.press("Enter");
    await seen(ui.toast, /no value of the current program/);
    await page.getByRole("tab").first().click();
    await seen(page.locator(".cm-lintRange-error"), /host: text/);
    await ui.source.press("Control+Shift+M");
    await seen(page.locator(".cm-panel-lint"), /Change to `host` in prod.yaml/);
    await snap(page, "playground-other-file");
    await keys.press("c");
    await seen(ui.source, /^port: 1\nhost: x$/);
    await seen(output, /host: x/);
    await seen(page.locator("[role=tab].faulty, .cm-lintRange-error"), /^$/);
  });

  await visit("shares by link, and keeps saved work", async ({ page, source, output, ...ui }) => {
    await ui.type('"shared 😀"');
    await ui.click("Share");
    await seen(ui.toast, /link is copied/);
    const link = await ui.clipboard();
    await ui.type('"mine"');
    await page.goto("about:blank");
    await page.goto(link);
    await seen(output, /shared 😀/);
    await snap(page, "playground-link");
    await ui.type('"theirs, edited"');
    await seen(output, /theirs, edited/);
    await page.reload();
    await seen(source, /theirs, edited/);
    await ui.click("Back to my work");
    await seen(output, /mine/);
    await page.getByLabel("Examples").selectOption("tour");
    await ui.click("Back to my work");
    await seen(output, /mine/);
    await page.goto(link);
    await ui.click("Replace my work with this");
    await page.goto("about:blank");
    await page.goto(url);
    await seen(output, /shared 😀/);
  });

  await visit("takes a link for a stranger's program", async ({ page, output, error, ...ui }) => {
    const runaways = [
      "let f g = [g g, g g]; f f",
      "let r = range [0, 99999]; [r for _ in r for _ in r]",
    ];
    for (const runaway of runaways) {
      await page.goto(url + linkTo(runaway));
      await seen(error, /limit exceeded/);
      await ui.type("1 + 1");
      await seen(output, /^2/);
    }
    const refused = [
      [packed(Buffer.alloc(200_000_000, " ")), /too large/],
      [linkTo("1").slice(0, -5), /damaged/],
      [linkTo(..."1".repeat(31)), /damaged/],
      [packed('{"format": "json", "files": [{"name": "../a.ryan", "text": "1"}]}'), /damaged/],
    ];
    for (const [fragment, message] of refused) {
      await page.goto("about:blank");
      await page.goto(url + fragment);
      await seen(ui.toast, message);
      await seen(output, /^2/);
    }

    const markup = "<img src=x onerror=alert(1)> ![](x) [a](x)";
    const files = [
      { name: "<b>.ryan", text: `/// ${markup}\nlet a = "${markup}" + "";\nfail a` },
    ];
    await page.goto(url + packed(JSON.stringify({ format: "json", files })));
    await seen(error, /<img src=x/);
    await ui.source.focus();
    await ui.keys.press("Control+End");
    await ui.keys.press("Control+i");
    await seen(page.locator(".cm-lsp-hover-tooltip p").first(), /^<img .*\[a\]\(x\)$/);
    assert.equal(await page.locator("main :is(img:not(.cm-widgetBuffer), a, b)").count(), 0);
    const policy = await page.locator("meta[http-equiv]").getAttribute("content");
    assert.match(policy, /^default-src 'none'; script-src 'self';/);
  });

  await visit("fits a phone, in light and dark", async ({ page, click, type, error }) => {
    const paper = () => page.evaluate(() => getComputedStyle(document.body).backgroundColor);
    assert.equal(await paper(), "rgb(255, 255, 255)");
    await snap(page, "playground-phone");
    await click("Dark theme");
    await page.reload();
    await page.getByLabel("Examples").selectOption("services");
    await type("{port: 1}.prot");
    await seen(error, /prot/);
    assert.notEqual(await paper(), "rgb(255, 255, 255)");
    await snap(page, "playground-phone-dark");
    assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 400);
    for (const control of await page.locator("header > *, .bar > :is(button, select)").all()) {
      const { x, width } = await control.boundingBox();
      assert(x >= 0 && x + width <= 400);
    }
  }, { viewport: { width: 400, height: 740 } });
});
