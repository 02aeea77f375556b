import assert from "node:assert/strict";
import { win32 } from "node:path";
import { LinkWalk } from "../../lib/loaders/grants.ts";
import { windowsPaths } from "../../lib/loaders/paths.ts";
import { fromStr, systemLoader } from "../../mod.ts";
import {
  failure,
  folderWith,
  NO_TERMINAL,
  ON_NODE,
  ryan,
  ryanOnTerminal,
} from "../support/harness.ts";

const TREE = {
  "secret.ryan": '"the secret"',
  "app-other/secret.ryan": '"the secret"',
  "app/a.ryan": "1",
  "app/private/key.ryan": '"the secret"',
  "app/deep/er/up.ryan": 'import "../sibling.ryan"',
  "app/deep/sibling.ryan": "2",
  "app/inner": { link: "deep/er" },
  "app/alias.ryan": { link: "a.ryan" },
  "app/absolute.ryan": { link: "ROOT/app/a.ryan" },
  "app/key.ryan": { link: "private/key.ryan" },
  "app/out.ryan": { link: "../secret.ryan" },
  "app/dangling.ryan": { link: "../absent.ryan" },
  "app/parent": { link: ".." },
  "app/loop": { link: "loop" },
  "via": { link: "app" },
};

const INSIDE =
  '[import "a.ryan", import "deep/../alias.ryan", import "absolute.ryan", import "inner/up.ryan"]';
/** Each way out, to a file that is there and to one that is not. */
const ESCAPES = [
  ["../secret.ryan", "../absent.ryan"],
  ["../app-other/secret.ryan", "../app-other/absent.ryan"],
  ["ROOT/secret.ryan", "ROOT/absent.ryan"],
  ["out.ryan", "dangling.ryan"],
  ["parent/secret.ryan", "parent/absent.ryan"],
  ["parent/app-other/../secret.ryan", "parent/nowhere/../absent.ryan"],
];

function assertAlike(present, absent) {
  const blurred = (message) => message.replace(/"[^"]*"/, "").replace(/secret|absent/, "");
  assert.equal(blurred(present), blurred(absent));
}

for (const granted of ["app", "via"]) {
  Deno.test(`--allow-read=${granted} holds`, async () => {
    using folder = folderWith(TREE);
    const escapes = ESCAPES.flat().map((path) =>
      `import "${path.replace("ROOT", folder.root)}" or 0`
    );
    folder.write("app/main.ryan", `[${INSIDE}, sum [${escapes.join(",\n")}]]`);
    const options = { cwd: folder.root, allow: [`--allow-read=${granted}`] };
    const { stdout, stderr } = await ryan(["--compact", `${granted}/main.ryan`], options);
    assert.equal(stdout, "[[1,1,1,2],0]\n");
    const warnings = stderr.match(/^warning: .*/gm);
    assert(warnings.length >= 8, stderr);
    for (const warning of warnings) assert.match(warning, /needs --allow-read=\/\S+\.ryan$/);
    assertAlike(...warnings.filter((line) => /"(out|dangling)\.ryan"/.test(line)));
  });

  Deno.test(`systemLoader({read: [${granted}]}) holds in a process that may read everything`, () => {
    using folder = folderWith(TREE);
    const loader = systemLoader({ read: [folder.path(granted)] });
    const options = { loader, filename: folder.path(`${granted}/main.ryan`) };
    assert.deepEqual(fromStr(INSIDE, options), [1, 1, 1, 2]);
    for (const pair of ESCAPES) {
      const errors = pair.map((path) =>
        failure(`import "${path.replace("ROOT", folder.root)}"`, options)
      );
      assert.match(errors[0].message, /not in the `read` list/);
      assertAlike(errors[0].message, errors[1].message);
    }
    assert.match(failure('import "loop"', options).message, /too many levels/);
    assert.match(failure('import "env:PATH"', options).message, /not in the `env` list/);
  });
}

Deno.test("systemLoader denies what its lists omit", () => {
  const loader = systemLoader({ env: ["PATH"] });
  assert.equal(fromStr('import "env:PATH" as text', { loader }), Deno.env.get("PATH"));
  assert.equal(failure('import "deno.json"', { loader }).kind, "import");
  assert.equal(failure('import "env:PATH" as text', { loader: systemLoader({}) }).kind, "import");
});

Deno.test(
  "with no permission, a refusal names the flag that then works",
  { ignore: ON_NODE },
  async () => {
    using folder = folderWith({ "a,b.ryan": "1" });
    const refused = await ryan(["a,b.ryan"], { cwd: folder.root });
    assert.equal(refused.code, 1);
    const [flag] = /--allow-read=\S+/.exec(refused.stderr);
    assert.equal((await ryan(["a,b.ryan"], { cwd: folder.root, allow: [flag] })).stdout, "1\n");
  },
);

Deno.test("--deny-read holds, through links too", { ignore: ON_NODE }, async () => {
  using folder = folderWith(TREE);
  for (const grant of ["--allow-read", "--allow-read=via"]) {
    const source =
      '[import "via/a.ryan", import "via/private/key.ryan" or 0, import "via/key.ryan" or 0]';
    const allow = [grant, "--deny-read=app/private"];
    const { stdout, stderr } = await ryan(["--compact", "-c", source], { cwd: folder.root, allow });
    assert.equal(stdout, "[1,0,0]\n");
    assert.equal(stderr.match(/^warning: .*--deny-read/gm).length, 2);
  }
});

Deno.test("--allow-env=NAME opens that variable alone, and a variable opens no file", async () => {
  const env = { A: 'let f _ = import "deno.json"; {f, n: 1}', B: "2" };
  const options = { env, allow: ["--allow-env=A", "--allow-read"] };
  assert.equal((await ryan(["-c", '(import "env:A").n'], options)).stdout, "1\n");
  assert.match((await ryan(["-c", 'import "env:B"'], options)).stderr, /needs --allow-env=B\n/);
  assert.match(
    (await ryan(["-c", '(import "env:A").f 0'], options)).stderr,
    /env:A cannot import a file/,
  );
});

Deno.test("a terminal is never prompted", { ignore: NO_TERMINAL || ON_NODE }, async () => {
  for (
    const args of [["deno.json"], ["-c", 'import "env:HOME"'], ["-c", "1", "-o", "never.json"]]
  ) {
    const { code, stdout } = await ryanOnTerminal(args);
    assert.equal(code, 1);
    assert.match(stdout, /needs --allow-/);
    assert.doesNotMatch(stdout, /Deno requests/);
  }
});

Deno.test("a default that hides a refusal warns once; --strict fails; --hermetic is quiet", async () => {
  const args = [
    "--compact",
    "-c",
    '[import "env:DB" or "localhost" for _ in [1, 2]] + [import "env:DB" or 0]',
  ];
  const warned = await ryan(args);
  assert.deepEqual([warned.code, warned.stdout], [0, '["localhost","localhost",0]\n']);
  assert.deepEqual(warned.stderr.match(/^warning.*/gm), [
    'warning: using the default: cannot import "env:DB": reading it needs --allow-env=DB',
  ]);
  const strict = await ryan(["--strict", ...args]);
  assert.deepEqual([strict.code, strict.stdout], [1, ""]);
  assert.match(strict.stderr, /^error: .*--allow-env=DB/);
  assert.equal((await ryan(["--strict", "--hermetic", ...args])).stderr, "");
  assert.equal((await ryan(["--strict", ...args], { allow: ["--allow-env=DB"] })).stderr, "");
});

Deno.test("on Windows, a share keeps its root, and case does not matter", () => {
  const paths = windowsPaths(win32);
  const walk = new LinkWalk({ info: () => ({ kind: "folder" }) }, { covers: () => true }, paths);
  const resolved = {
    "\\\\srv\\share\\a\\..\\b.ryan": "\\\\srv\\share\\b.ryan",
    "//srv/share/../../b.ryan": "\\\\srv\\share\\b.ryan",
    "\\a\\..\\b.ryan": "D:\\b.ryan",
    "C:\\a\\..\\b.ryan": "C:\\b.ryan",
    "../b.ryan": "D:\\w\\b.ryan",
  };
  for (const [path, name] of Object.entries(resolved)) {
    assert.equal(walk.resolve("D:\\w\\x", path), name);
  }
  assert.deepEqual(
    ["c:\\w", "c:\\W\\A.ryan", "C:\\work", "D:\\w"].map((path) => paths.within("C:\\w", path)),
    ["", "A.ryan", undefined, undefined],
  );
});

Deno.test(
  "a refusal names its true cause, and a flag that then works",
  { ignore: ON_NODE },
  async () => {
    using folder = folderWith({ "a.ryan": "1" });
    const refusals = [
      [["a.ryan"], ["--ignore-read"], /by --ignore-read;/],
      [["a.ryan"], ["--deny-read=."], /by --deny-read;/],
      [["-c", 'import "env:A"'], ["--ignore-env"], /by --ignore-env;/],
      [["-c", 'import "env:A"'], ["--deny-env"], /by --deny-env;/],
      [["-c", "1", "-o", "b.json"], ["--deny-write"], /by --deny-write;/],
      [["-c", "1", "-o", "new/x.json"], [], /needs --allow-write=new\n/],
      [["-c", "1", "-o", "seen/to/x.json"], ["--allow-read"], /needs --allow-write=seen\/to\n/],
      [
        ["-c", "1", "-o", "only/x.json"],
        ["--allow-write=only/x.json"],
        /needs --allow-write=only\n/,
      ],
    ];
    await Promise.all(refusals.map(async ([args, allow, cause]) => {
      const options = { cwd: folder.root, env: { A: "1" } };
      const { stderr } = await ryan(args, { ...options, allow });
      assert.match(stderr, cause);
      const [flag] = /--allow-\S+/.exec(stderr);
      const again = await ryan(args, { ...options, allow: [...allow, flag] });
      assert.deepEqual([again.code, again.stderr], [0, ""]);
    }));
  },
);
