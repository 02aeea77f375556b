// Debian's Chromium, driven by Playwright. With SCREENSHOTS set to a folder, `snap` fills it.
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { chromium } from "playwright-core";

export function pathOfProgram(name) {
  return Deno.env.get("PATH").split(delimiter).map((folder) => join(folder, name)).find(existsSync);
}

export async function launchBrowser() {
  const executablePath = pathOfProgram("chromium") ?? pathOfProgram("google-chrome");
  if (!executablePath) throw new Error("these tests need Chromium");
  // No name resolves, so nothing but the test's own server can be reached.
  const args = ["--disable-gpu", "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"];
  return await chromium.launch({ executablePath, args });
}

export async function snap(page, name) {
  const folder = Deno.env.get("SCREENSHOTS");
  if (folder) await page.screenshot({ path: join(folder, `${name}.png`) });
}

/** Waits until the text of what a locator finds matches. Editors draw spaces as no-break ones. */
export async function seen(locator, pattern, seconds = 20) {
  let text;
  for (const end = Date.now() + seconds * 1000; Date.now() < end;) {
    text = (await locator.allInnerTexts()).join("\n").replaceAll("\u00a0", " ");
    if (pattern.test(text)) return text;
    await new Promise((resume) => setTimeout(resume, 50));
  }
  await snap(locator.page(), "failure");
  throw new Error(`${locator} never matched ${pattern}; it has:\n${text?.slice(0, 2000)}`);
}
