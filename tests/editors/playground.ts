import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import { join } from "node:path";
import { deflateSync, gzipSync } from "node:zlib";
import { launchBrowser, seen, snap } from "../support/browser.ts";
import { follow, ROOT, ryan, spawn } from "../support/harness.ts";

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

  await visit("fetches at most 450 kB gzipped to start", async ({ page, output }) => {
    const names = new Set();
    page.context().on("request", (request) => names.add(request.url().slice(url.length)));
    await page.reload();
    await seen(output, /port: 8080/);
    const bytes = [...names].map((name) => join(ROOT, "out/playground", name || "index.html"))
      .reduce((sum, path) => sum + gzipSync(Deno.readFileSync(path)).length, 0);
    console.log(`the playground fetches ${Math.round(bytes / 1000)} kB gzipped`);
    assert([...names].some((name) => name.startsWith("chunk-")), "the worker's requests are seen");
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

  await visit("fetches a standard module when it is imported", async ({ output, type }) => {
    await type('(import "std:kubernetes").quantity "350m"');
    await seen(output, /^0.35/);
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
    await page.getByRole("tab").first().click();
    await seen(ui.source, /^import "other.yaml" as yaml$/);
    await ui.source.press("Control+z");
    await seen(page.getByRole("tab").last(), /^lib\/é.yaml$/);
    await seen(ui.source, /^import "lib\/é.yaml" as yaml$/);
    await page.getByRole("tab").last().click();
    await ui.click("Delete file");
    await ui.click("Delete");
    await seen(error, /no such file/);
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
    await ui.click("Drop");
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

  await visit("keeps the work of two browser tabs", async ({ page, source, output, ...ui }) => {
    const openTab = async (address) => {
      const tab = await page.context().newPage();
      await tab.goto(address);
      await seen(tab.locator("#output .cm-content"), /\w/);
      return tab;
    };
    const linked = await openTab(url + linkTo('"linked"'));
    const older = await openTab(url);
    await ui.type('"newer"');
    await seen(older.locator("#source .cm-content"), /newer/);
    await seen(linked.locator("#visit"), /not saved/);
    for (const tab of [older, linked]) await tab.getByLabel("Output format").selectOption("Text");
    await page.reload();
    await seen(output, /^newer/);

    // A page hears nothing of its own writes, just as a frozen tab misses those of others.
    const unheard = JSON.stringify({
      files: [{ name: "a.ryan", text: '"unheard"' }],
      format: "json",
    });
    await page.evaluate((work) => localStorage.setItem("ryan.work", work), unheard);
    await ui.type('"late"');
    await seen(page.locator("#visit"), /not saved/);
    assert.equal(await page.evaluate(() => localStorage.getItem("ryan.work")), unheard);
    await page.reload();
    await seen(source, /late/);
  });

  await visit(
    "asks before it drops edits, and can undo",
    async ({ page, source, output, ...ui }) => {
      await ui.type('"mine"');
      await page.goto(url + linkTo('"theirs"'));
      await seen(source, /theirs/);
      await ui.type('"edited"');
      await ui.click("Back to my work");
      await ui.click("Cancel");
      await page.goto(url + linkTo('"another"'));
      await ui.click("Cancel");
      await page.goto("about:blank");
      await page.goto(url + linkTo('"another"'));
      await ui.click("Cancel");
      await seen(output, /edited/);
      await ui.click("Replace my work with this");
      await snap(page, "playground-replaced");
      await ui.click("Undo");
      await page.reload();
      await seen(output, /mine/);
      await page.getByLabel("Examples").selectOption("1. main.ryan");
      await seen(output, /edited/);
    },
  );

  await visit("opens the saved work and the links of format 1", async ({ page, output }) => {
    const work = '{"files":[{"name":"a.ryan","text":"{a: 1}"}],"format":"toml"}';
    await page.evaluate((work) => localStorage.setItem("ryan.work", work), work);
    await page.reload();
    await seen(output, /^a = 1/);
    await page.goto(url + packed(work.replace("{a:", "{b:")));
    await seen(output, /^b = 1/);
  });

  await visit("navigates by mouse, and undoes in every tab", async ({ page, keys, ...ui }) => {
    const { source, output, error } = ui;
    await page.goto(url + linkTo('(import "1.ryan").ports', "let ports = [80]; {ports}"));
    await seen(output, /80/);
    await source.getByText("ports").click({ modifiers: ["Control"] });
    await seen(source, /^let ports/);
    await page.getByRole("tab").first().click();
    await source.getByText("ports").click();
    await ui.click("Rename symbol");
    await seen(page.locator("dialog[open]"), /Rename ports/);
    await keys.insertText("all");
    await keys.press("Enter");
    await seen(source, /\.all$/);
    await keys.press("Control+z");
    await seen(source, /\.ports$/);
    await page.getByRole("tab").last().click();
    await seen(source, /^let ports = \[80\]; \{ports\}$/);
    await source.press("Control+y");
    await page.getByRole("tab").first().click();
    await seen(source, /\.all$/);
    await source.getByText("all").click();
    await ui.click("Go to definition");
    await seen(page.locator(".revealed"), /^all$/);
    assert(await error.isHidden());
    await page.reload();
    await seen(source, /^let all/);
  });

  await visit("converts what is pasted", async ({ page, keys, source, output, ...ui }) => {
    await page.getByLabel("Output format").selectOption("TOML");
    await seen(output, /port = 8080/);
    const fetched = [];
    page.context().on("request", (request) => fetched.push(request.url()));
    const paste = async (text) => {
      await page.evaluate((text) => navigator.clipboard.writeText(text), text);
      await source.press("Control+a");
      await keys.press("Control+v");
    };
    const pastes = [
      ["YAML", "# Web\nweb:\n  port: 1\n", /\/\/ Web[^]*port: 1/],
      ["JSON", '{\n  "web": {"port": 2}\n}', /web: \{\s*port: 2/],
      ["TOML", "[web]\nport = 3", /web: \{\s*port: 3/],
    ];
    for (const [at, [format, text, code]] of pastes.entries()) {
      await paste(text);
      await seen(page.locator("#pasted"), new RegExp(`looks like ${format}`));
      await snap(page, "playground-pasted");
      assert.equal(fetched.some((address) => address.includes("convert-")), at > 0);
      await ui.click("Convert to Ryan");
      await seen(source, code);
      await seen(output, new RegExp(`port = ${at + 1}`));
    }
    await paste("a: 1\nb: ]");
    await ui.click("Convert to Ryan");
    await seen(ui.toast, /cannot be converted: .*line 2/);
    await paste("{\n    a: 1,\n}");
    await seen(output, /^a = 1/);
    assert(await page.locator("#pasted").isHidden());
  });

  await visit("stays where the user has scrolled to", async ({ page, keys, ...ui }) => {
    const { source, output } = ui;
    const lines = Array.from({ length: 300 }, (_, at) => `k${at}: ${at + 1000},`);
    await page.goto(url + linkTo(`{\n${lines.join("\n")}\n}`, "1"));
    await seen(output, /k0/);
    const scrollOf = (id) => page.locator(`#${id} .cm-scroller`).evaluate((box) => box.scrollTop);
    await page.locator("#output").hover();
    await page.mouse.wheel(0, 4400);
    await output.getByText("1205").click();
    await seen(page.locator(".revealed"), /^1205$/);
    const [inSource, inOutput] = [await scrollOf("source"), await scrollOf("output")];
    assert(inSource > 4000 && inOutput > 4000);
    await page.getByRole("tab").last().click();
    await page.getByRole("tab").first().click();
    await seen(source, /k205/);
    await page.evaluate(() => new Promise(requestAnimationFrame));
    assert(Math.abs(await scrollOf("source") - inSource) < 30);
    await source.focus();
    await keys.type("7");
    await seen(output, /71205/);
    assert(Math.abs(await scrollOf("output") - inOutput) < 30);
  });

  await visit("takes Enter and Escape as people mean them", async ({ page, keys, ...ui }) => {
    await ui.type("let on = ");
    await keys.type("true", { delay: 60 });
    await seen(page.locator(".cm-tooltip-autocomplete"), /true/);
    await page.waitForTimeout(150);
    await keys.press("Enter");
    assert.equal(await ui.source.locator(".cm-line").count(), 2);
    await ui.type('len (import "env:NAMES")');
    await ui.source.getByText("len").hover();
    await seen(page.locator(".cm-tooltip-hover"), /len/);
    await page.getByLabel("Examples").focus();
    await keys.press("Escape");
    await seen(page.locator(".cm-tooltip-hover"), /^$/);
    await ui.source.press("Control+Shift+M");
    await seen(page.locator(".cm-panel-lint"), /help: no variable is set here/);
  });

  for (const [width, colorScheme] of [[390, "light"], [320, "dark"]]) {
    await visit(`works by touch at ${width} px`, async ({ page, output }) => {
      await page.goto(url + linkTo('{a: "one", b: "two", c: "three"}'));
      for (const word of ["two", "one", "three"]) {
        await output.getByText(word).tap();
        await seen(page.locator(".revealed"), new RegExp(`^"${word}"$`));
      }
      await page.getByLabel("Examples").selectOption("environments");
      await seen(output, /apiVersion/);
      await snap(page, `playground-${width}`);
      const bar = await page.locator("#files").boundingBox();
      for (const control of await page.locator("header > *, .bar :is(button, select)").all()) {
        const { x, y, width: own, height } = await control.boundingBox();
        assert(x >= 0 && x + own <= width, await control.textContent());
        if (await control.getAttribute("role") === "tab") {
          assert(y + height <= bar.y + bar.height + 1);
        }
      }
    }, { viewport: { width, height: 740 }, hasTouch: true, isMobile: true, colorScheme });
  }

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
