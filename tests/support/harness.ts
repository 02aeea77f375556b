import assert from "node:assert/strict";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { fromStr, render, RyanError } from "../../mod.ts";

export const ROOT = fileURLToPath(new URL("../..", import.meta.url));
export const CLI = join(ROOT, "cli.ts");

export function projectFile(path) {
  return Deno.readTextFileSync(join(ROOT, path));
}

/** The paths of all files under a folder, from that folder. */
export function filesIn(folder) {
  return [...Deno.readDirSync(folder)].flatMap(({ name, isDirectory }) =>
    isDirectory ? filesIn(join(folder, name)).map((path) => `${name}/${path}`) : [name]
  ).sort();
}

/** Compact JSON, or `!kind` for an error. */
export function outcome(source, options = {}) {
  try {
    return render(source, { compact: true, ...options }).trimEnd();
  } catch (error) {
    if (error instanceof RyanError) return `!${error.kind}`;
    throw error;
  }
}

export function errorOf(work) {
  try {
    work();
  } catch (error) {
    if (error instanceof RyanError) return error;
    throw error;
  }
  assert.fail("expected a RyanError");
}

export function failure(source, options) {
  return errorOf(() => fromStr(source, options));
}

/** A temporary folder for `using`. A file is a string, bytes, or `{ link: target }`. */
export function folderWith(files = {}) {
  const root = Deno.realPathSync(Deno.makeTempDirSync());
  const folder = {
    root,
    path: (name) => join(root, name),
    read: (name) => Deno.readTextFileSync(join(root, name)),
    list: (name = ".") => filesIn(join(root, name)),
    write(name, content) {
      const path = join(root, name);
      Deno.mkdirSync(dirname(path), { recursive: true });
      if (typeof content === "string") Deno.writeTextFileSync(path, content);
      else if (content instanceof Uint8Array) Deno.writeFileSync(path, content);
      else Deno.symlinkSync(content.link.replace("ROOT", root), path);
    },
    [Symbol.dispose]: () => Deno.removeSync(root, { recursive: true }),
  };
  for (const [name, content] of Object.entries(files)) folder.write(name, content);
  return folder;
}

export function spawn(program, args, { cwd, env } = {}) {
  const streams = { stdin: "piped", stdout: "piped", stderr: "piped" };
  return new Deno.Command(program, { args, cwd, env, ...streams }).spawn();
}

export async function run(program, args, { stdin = "", ...options } = {}) {
  const child = spawn(program, args, options);
  const feeding = new Blob([stdin]).stream().pipeTo(child.stdin).catch(() => {});
  const { code, stdout, stderr } = await child.output();
  await feeding;
  const decoder = new TextDecoder();
  return { code, stdout: decoder.decode(stdout), stderr: decoder.decode(stderr) };
}

/** The bundled command, once `runOnNode` has chosen it. */
let nodeCommand;
export let ON_NODE = false;

/** Makes this test file's `ryan` the one that npm installs. */
export function runOnNode(script) {
  nodeCommand = script;
  ON_NODE = true;
}

/** The program and the arguments of the real command. `allow` holds the permission flags. */
export function ryanCommand(args, allow = []) {
  if (!ON_NODE) return [Deno.execPath(), ["run", "--quiet", ...allow, CLI, ...args]];
  const flags = allow.flatMap((flag) => flag === "-A" ? ["--allow-read", "--allow-env"] : flag);
  return ["node", [nodeCommand, ...flags, ...args]];
}

export function ryan(args, { allow, ...options } = {}) {
  return run(...ryanCommand(args, allow), options);
}

export function shellLine(args, allow) {
  return ryanCommand(args, allow).flat()
    .map((word) => `'${word.replaceAll("'", "'\\''")}'`).join(" ");
}

/** `ryan` as it is installed by default: by Deno with two permissions, and by npm with none. */
export function installedLine() {
  return shellLine([], ON_NODE ? [] : ["--allow-read", "--allow-write"]);
}

export function isInstalled(program) {
  return new Deno.Command("sh", { args: ["-c", `command -v ${program}`] }).outputSync().success;
}

/** Tests on a terminal need `script` as util-linux has it. */
export const NO_TERMINAL = Deno.build.os !== "linux" || !isInstalled("script");

/** Runs the command on a pseudo-terminal, which gets both of its output streams. */
export function ryanOnTerminal(args, { allow, env, ...options } = {}) {
  const line = `${env?.NO_COLOR ? "" : "unset NO_COLOR; "}${shellLine(args, allow)}`;
  return run("script", ["-qec", line, "/dev/null"], { env, ...options });
}

/** Gathers a stream's text, so that a test can wait for each next piece. */
export function follow(stream) {
  const reader = stream.pipeThrough(new TextDecoderStream()).getReader();
  let text = "";
  return {
    /** Gives what came up to and including `marker`. */
    async until(marker) {
      while (!text.includes(marker)) {
        const timer = setTimeout(() => reader.cancel(), 20_000);
        const { value, done } = await reader.read().finally(() => clearTimeout(timer));
        assert(!done, `never saw ${JSON.stringify(marker)} in ${JSON.stringify(text)}`);
        text += value;
      }
      const seen = text.slice(0, text.indexOf(marker) + marker.length);
      text = text.slice(seen.length);
      return seen;
    },
    close: () => reader.cancel(),
  };
}

/** Compares with a file in tests/golden, or rewrites it under `deno task test -- --update`. */
export function assertGolden(name, actual) {
  const path = join(ROOT, "tests/golden", name);
  if (Deno.args.includes("--update")) {
    Deno.mkdirSync(dirname(path), { recursive: true });
    Deno.writeTextFileSync(path, actual);
  }
  assert.equal(actual, Deno.readTextFileSync(path));
}

/** A golden file of cases: `==== title`, the input, `----`, and what `produce` makes of it. */
export async function assertGoldenCases(name, produce) {
  const cases = projectFile(`tests/golden/${name}`).split(/^(?===== )/m);
  let actual = "";
  for (const text of cases) {
    const [, heading, input] = /^([^\n]*\n)(.*?)\n----\n/s.exec(text);
    actual += `${heading}${input}\n----\n${(await produce(input)).trimEnd()}\n\n`;
  }
  assertGolden(name, actual.trimEnd() + "\n");
}

/** Splits a golden input at its `-- NAME --` lines. What comes before the first is main.ryan. */
export function sectionsOf(input) {
  const [main, ...rest] = input.split(/\n-- (\S+) --\n/);
  const sections = { "main.ryan": main };
  for (let at = 0; at < rest.length; at += 2) sections[rest[at]] = rest[at + 1];
  return sections;
}
