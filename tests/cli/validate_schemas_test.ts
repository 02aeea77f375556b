import assert from "node:assert/strict";
import { folderWith, ON_NODE, ryan } from "../support/harness.ts";

const json = JSON.stringify;

async function validate(files, args, { allow = ["--allow-read"], stdin } = {}) {
  using folder = folderWith(files);
  return await ryan(["validate", ...args], { cwd: folder.root, allow, stdin });
}

/** Each finding as `FILE:LINE MESSAGE`. */
async function findings(files, ...args) {
  const { code, stdout, stderr } = await validate(files, ["--json", ...args]);
  assert(stdout, stderr);
  const records = JSON.parse(stdout);
  assert.equal(code, records.length > 0 ? 1 : 0);
  return records.map(({ file, line, message }) => `${file}:${line} ${message}`);
}

const placesOf = (found) => found.map((finding) => finding.split(" ")[0]);
const PORT = { properties: { port: { type: "integer" } }, additionalProperties: false };
const DATA = { "good.yaml": "port: 1", "bad.yaml": "\nport: x" };

Deno.test("SCHEMA is told apart by its content", async () => {
  const yaml = "type: object\nproperties: {port: {type: integer}}";
  const program = "// c\ntype T = {port: int};";
  const api = { openapi: "3.0.0", components: { schemas: { "a/b": PORT } } };
  const cases = [
    ["s.json", `// c\n${json(PORT)}`],
    ["s.yaml", yaml],
    ["json", json(PORT)],
    ["yaml", yaml],
    ['a"${b}#c.json', json(PORT)],
    ["api.json", json(api), "#/components/schemas/a~1b"],
    ["s.yml", `$defs: {a: ${json(PORT)}}`, "#/$defs/a"],
    ["ryan", program],
    ["ryan.json", program],
    ["a#b.ryan", program],
  ];
  await Promise.all(cases.map(async ([name, text, pointer = ""]) => {
    const found = await findings({ ...DATA, [name]: text }, name + pointer, ...Object.keys(DATA));
    assert.deepEqual(placesOf(found), ["bad.yaml:2"], name);
  }));
  assert.match((await validate(DATA, ["-", "bad.yaml"], { stdin: yaml })).stderr, /bad.yaml:2/);
});

Deno.test("a SCHEMA that cannot be meant is refused", async () => {
  const files = {
    ...DATA,
    "s.json": json(PORT),
    "s.ryan": "type T = any;",
    "broken": "type T = {port: };",
    "api.json": json({ swagger: "2.0", definitions: { Port: PORT } }),
    "pod.yaml": "apiVersion: v1\nkind: Pod",
  };
  const cases = [
    [["api.json"], 1, /no Kubernetes kinds[^]*#\/definitions\/NAME/],
    [["api.json#/definitions/Prot"], 1, /finds nothing[^]*did you mean "Port"/],
    [["pod.yaml"], 1, /neither OpenAPI definitions nor/],
    [["broken"], 1, /broken:1:17/],
    [["bad.yaml"], 0, /notice: this schema tests nothing/],
    [["s.ryan#/T"], 2, /with --type/],
    [["s.json", "--type=T"], 2, /with #POINTER/],
    [["s.json", "--refs=folder"], 2, /takes PREFIX=FOLDER/],
    [["s.ryan", "--refs=a=b"], 2, /--refs is for a JSON Schema/],
    [["s.json", "--ignore-unknown-kinds"], 2, /needs a Kubernetes document/],
  ];
  await Promise.all(cases.map(async ([args, expected, message]) => {
    const { code, stderr } = await validate(files, [...args, "good.yaml"]);
    assert.match(stderr, message);
    assert.equal(code, expected, stderr);
  }));
});

Deno.test("--refs names folders, from the working directory", async () => {
  const files = {
    ...DATA,
    "in/s.json": json({ $ref: "https://a.example/x/a.json" }),
    'a "b"/a.json': json({ $ref: "https://b.example/b" }),
    "b=/b.json": json(PORT),
  };
  const refs = ['--refs=https://a.example/x/=a "b"', "--refs=https://b.example/=b="];
  const args = ["in/s.json", "good.yaml", "bad.yaml"];
  const allow = ON_NODE ? [] : ["--allow-read"];
  const { stderr } = await validate(files, ["--allow-read=none", ...refs, ...args], { allow });
  assert.deepEqual(stderr.match(/(?<=--> ).*/g), ["bad.yaml:2:7"]);
  const broken = await validate(files, args);
  assert.equal(broken.code, 1);
  assert.equal(broken.stderr.split('add --refs "https://a.example/x/=FOLDER"').length, 3);
});

Deno.test("any other reference needs the permission that an import does", async () => {
  const files = { ...DATA, "s.json": json({ $ref: "in/port.json" }), "in/port.json": json(PORT) };
  const allow = ON_NODE ? [] : ["--allow-read"];
  const within = (folder) =>
    validate(files, [`--allow-read=${folder}`, "s.json", "good.yaml"], { allow });
  assert.equal((await within("in")).code, 0);
  assert.match((await within("none")).stderr, /cannot read "in\/port.json".*--allow-read/);
});

Deno.test('"$schema" in the data is allowed, unless the schema has a say', async () => {
  const files = {
    "a.json": json({ $schema: "s.json", port: 1 }),
    "closed.json": json(PORT),
    "says.json": json({ allOf: [{ properties: { $schema: { const: "other" } } }] }),
  };
  assert.deepEqual(await findings(files, "closed.json", "a.json"), []);
  assert.match((await findings(files, "says.json", "a.json"))[0], /\$schema.*"other"/);
});

Deno.test("a file that runs out of budget leaves the schema whole for the next", async () => {
  const files = {
    "s.json": json({ items: { $ref: "#/$defs/a" }, $defs: { a: { pattern: "^a+$" } } }),
    "d/a.json": json(Array(50_000).fill("a")),
    "d/b.json": json(["a"]),
    "d/c.json": json(["b"]),
  };
  const found = await findings(files, "--max-steps=100000", "s.json", "d");
  assert.deepEqual(placesOf(found), ["d/a.json:1", "d/c.json:1"]);
  assert.match(found.join("\n"), /steps.*\n.*does not match/);
});

const TEXT = { type: "string" };
const kindOf = (group, kind) => ({
  properties: { apiVersion: TEXT, kind: TEXT, metadata: {}, size: { type: "integer" }, note: TEXT },
  "x-kubernetes-group-version-kind": [{ group, version: "v1", kind }],
});
const KINDS = { "k.Service": kindOf("", "Service"), "k.Deployment": kindOf("apps", "Deployment") };
const CLUSTER = {
  "v2.json": json({ swagger: "2.0", definitions: KINDS }),
  "v3.json": json({ openapi: "3.0.0", components: { schemas: KINDS } }),
  "crds.yaml": `kind: Namespace\n---\nkind: CustomResourceDefinition
spec:
  group: a.example
  names: {kind: Widget}
  versions: [{name: v1, schema: {openAPIV3Schema: {properties: {size: {type: integer}}}}}]`,
  "both.ryan": `let core = import "v2.json" as kubernetes;
    let custom = import "crds.yaml" as kubernetes;
    type Resource = core.Resource | custom.Resource;`,
};
const resource = (apiVersion, kind, size = 1) => json({ apiVersion, kind, size });

Deno.test("resources are found in documents, lists, Lists and dicts of files", async () => {
  const bad = resource("v1", "Service", "x");
  const files = {
    ...CLUSTER,
    "a.yaml": `---\n---\n${resource("v1", "Service")}\n---\n${bad}\n---\n# empty\n---\n[${bad}]`,
    "main.ryan": `{
      "README.md": "text", docs: {"a.txt": "text"}, "tool.toml": {a: 1},
      "a.yaml": [null, [${bad}]],
      kind: {"b.yaml": {apiVersion: "v1", kind: "List", items: [
        ${bad}]}},
    }`,
  };
  await Promise.all(["v2.json", "v3.json", "both.ryan"].map(async (schema) => {
    const found = await findings(files, schema, "a.yaml", "main.ryan");
    assert.deepEqual(found.map((finding) => finding.split(": ")[0]), [
      "a.yaml:5 .size",
      "a.yaml:9 [0].size",
      'main.ryan:3 ["a.yaml"][1][0].size',
      'main.ryan:5 .kind["b.yaml"].items[0].size',
    ]);
  }));
});

Deno.test("what is no resource does not pass in silence", async () => {
  const good = resource("v1", "Service");
  const files = {
    ...CLUSTER,
    "d/a.yaml": "# nothing",
    "d/b.json": '{"README.md": "text"}',
    "d/c.yaml": `${good}\n---\nsizes: [1, 2]`,
    "d/d.json": `{"a.yaml": ${good}, "b.yaml": {"Kind": "Service"}}`,
    "d/e.json": `[${good}, "text"]`,
    "d/f.json": '{"apiVersion": "v1", "kind": "List", "itmes": []}',
    "d/g.json": '{"apiVersion": "v1"}',
    "d/h.json": '{"kind": "Other"}',
  };
  const found = await findings(files, "--ignore-unknown-kinds", "v2.json", "d");
  const failed = new Set(found.map((finding) => finding.split(":")[0]));
  assert.deepEqual([...failed], Object.keys(files).filter((name) => name.startsWith("d/")));
  assert.equal(found[0], "d/a.yaml:1 there is no Kubernetes resource in this file");
  assert(found.includes('d/f.json:1 missing key "items"'));
});

Deno.test("--ignore-unknown-kinds skips other kinds, but no wrong version", async () => {
  const files = {
    ...CLUSTER,
    "other.json": `[${resource("b.example/v1", "Gadget")}, ${resource("b.example/v1", "Service")}]`,
    "wrong.json": `[${resource("apps/v2", "Deployment")},\n${resource("v1", "Deployment")},
      ${resource("a.example/v2", "Widget")},\n${resource("a.example/v1", "Widget", "x")}]`,
  };
  const strict = await validate(files, ["both.ryan", "other.json"]);
  assert.match(strict.stderr, /unknown kind "Gadget"[^]*--ignore-unknown-kinds/);
  assert.deepEqual(await validate(files, ["--ignore-unknown-kinds", "both.ryan", "other.json"]), {
    code: 0,
    stdout: "",
    stderr: "skipped 2 resources of unknown kind\n",
  });
  const lines = async (schema) =>
    placesOf(await findings(files, "--ignore-unknown-kinds", schema, "wrong.json"));
  assert.deepEqual(await lines("both.ryan"), [1, 2, 3, 4].map((line) => `wrong.json:${line}`));
  assert.deepEqual(await lines("crds.yaml"), ["wrong.json:3", "wrong.json:4"]);
});

Deno.test("manifests are read as YAML 1.1, and --type chooses one kind", async () => {
  const files = { ...CLUSTER, "a.yaml": "apiVersion: v1\nkind: Service\nnote: yes" };
  assert.match((await findings(files, "v2.json", "a.yaml"))[0], /^a.yaml:3 .*bool/);
  assert.deepEqual(await findings(files, "--yaml-version=1.2", "v2.json", "a.yaml"), []);
  assert.match((await findings(files, "--type=Deployment", "v2.json", "a.yaml"))[0], /\.kind/);
});

Deno.test("the search for resources is metered", async () => {
  const files = { ...CLUSTER, "a.ryan": `let a = [];${"let a = [a, a];".repeat(60)} a` };
  assert.match((await findings(files, "--max-steps=100000", "v2.json", "a.ryan"))[0], /steps/);
});
