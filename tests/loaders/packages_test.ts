import assert from "node:assert/strict";
import { fromStr, memoryLoader, systemLoader } from "../../mod.ts";
import { failure, folderWith, outcome } from "../support/harness.ts";

const STORE = "node_modules/.pnpm";
const PROJECT = {
  [`${STORE}/a/node_modules/@s/a/x.ryan`]: '[import "npm:b/y.ryan", import "npm:c/z.ryan"]',
  [`${STORE}/a/node_modules/@s/a/out.ryan`]: { link: "ROOT/secret.ryan" },
  [`${STORE}/a/node_modules/b`]: { link: "../../b/node_modules/b" },
  [`${STORE}/a/node_modules/c/z.ryan`]: "3",
  [`${STORE}/b/node_modules/b/y.ryan`]: "2",
  "node_modules/@s/a": { link: "../.pnpm/a/node_modules/@s/a" },
  "node_modules/b": { link: ".pnpm/b/node_modules/b" },
  "node_modules/near/far.ryan": "0",
  "node_modules/near/n.json": '{"type": "integer"}',
  "app/node_modules/near/n.ryan": "4",
  "app/npm:b/literal.ryan": "5",
  "app/real.ryan": 'import "npm:near/n.ryan"',
  "linked.ryan": { link: "app/real.ryan" },
  "ref.json": '{"$ref": "https://example.org/n.json"}',
  "secret.ryan": "6",
};

Deno.test("a package is found upwards from the real folder, and cannot be left", () => {
  using folder = folderWith(PROJECT);
  for (const loader of [systemLoader(), systemLoader({ read: [folder.root] })]) {
    const options = { loader, filename: folder.path("app/main.ryan"), strict: true };
    const cases = {
      'import "npm:@s/a/x.ryan"': "[2,3]",
      'import "npm:near/n.ryan"': "4",
      'import "../linked.ryan"': "4",
      'import "npm:b/literal.ryan"': "5",
      'import all "npm:near/*.ryan"': '{"n.ryan":4}',
      'import all "npm:absent/*" or 7': "7",
      'import "npm:absent/x.ryan" or 7': "7",
      'import "npm:near/far.ryan"': "!import",
      'import "npm:c/z.ryan"': "!import",
    };
    for (const [source, expected] of Object.entries(cases)) {
      assert.equal(outcome(source, options), expected, source);
    }
    const errorOf = (path) => failure(`import "npm:${path}"`, options);
    assert.match(errorOf("@s/a/../../c/z.ryan").message, /cannot leave the package/);
    assert.match(errorOf("@s/a/out.ryan").message, /cannot leave the package/);
    assert.match(errorOf("b@1.0/y.ryan").message, /version belongs in package.json/);
    assert.match(errorOf("@s/absent/x.ryan").help, /`npm install @s\/absent`/);

    const heard = [];
    const onImport = (name) => heard.push(name);
    fromStr('[import "npm:b/y.ryan", import "npm:@s/a/x.ryan"]', { ...options, onImport });
    assert.deepEqual(heard.filter((name) => name.endsWith("/y.ryan")), [
      folder.path(`${STORE}/b/node_modules/b/y.ryan`),
    ]);
  }
});

Deno.test("folders outside the grant are skipped, whatever they hold", () => {
  using folder = folderWith(PROJECT);
  const within = (name) => ({
    loader: systemLoader({ read: [folder.path(name)] }),
    filename: folder.path("app/main.ryan"),
  });
  assert.equal(outcome('import "npm:near/far.ryan"', within("node_modules")), "0");
  for (const name of ["b", "absent"]) {
    assert.match(
      failure(`import "npm:${name}/y.ryan"`, within("app")).message,
      /not installed in any/,
    );
  }
});

Deno.test("npm: is only a name to a $ref, and to other loaders", () => {
  using folder = folderWith(PROJECT);
  const options = { loader: systemLoader(), filename: folder.path("main.ryan") };
  const sourceWith = (path) =>
    `let T = import "ref.json" as schema {refs: {"https://example.org/": "${path}"}}; 1 # T`;
  assert.equal(outcome(sourceWith("node_modules/near/"), options), "true");
  assert.equal(outcome(sourceWith("npm:near/"), options), "!import");
  assert.equal(fromStr('import "npm:a/b"', { loader: memoryLoader({ "npm:a/b": "1" }) }), 1);
});
