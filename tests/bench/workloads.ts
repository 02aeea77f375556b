// The workloads. Six are also in Jsonnet, Pkl and plain JavaScript, and those about YAML in Pkl.
// The JavaScript version is the floor: the same result with no interpreter between.

const times = (n, f) => Array.from({ length: n }, (_, i) => f(i));
const print = (value) =>
  `const out = new TextEncoder().encode(JSON.stringify(${value}, null, 2) + "\\n");\n` +
  "for (let at = 0; at < out.length;) at += Deno.stdout.writeSync(out.subarray(at));\n";

// small, fleet: functions, templates and spreads that build deployment manifests.
function manifests(write, scale) {
  for (const [name, n] of [["small", 3], ["fleet", 10_000 * scale]]) {
    write(
      `${name}.ryan`,
      `
let regions = ["eu", "us", "ap"];
let labels [name, region] = { app: name, region, team: "platform" };
let replicas 0 = 5;
let replicas _ = 2;
let deployment { name: text, index: int, region: text } =
    let tags = labels [name, region];
    {
        apiVersion: "apps/v1",
        kind: "Deployment",
        metadata: { name, labels: { ...tags, tier: "web" } },
        spec: {
            replicas: replicas (index % 7),
            selector: { matchLabels: tags },
            containers: [{
                name,
                image: \`registry.example/\${name}:1.\${index % 40}\`,
                ports: [{ containerPort: 8000 + p } for p in range [0, 3]],
                env: [{ name: k, value: v } for [k, v] in tags],
            }],
        },
    };
[deployment { name: \`svc-\${i}\`, index: i, region: regions[i % 3] } for i in range [0, ${n}]]
`,
    );
    write(
      `${name}.jsonnet`,
      `
local regions = ["eu", "us", "ap"];
local labels(name, region) = { app: name, region: region, team: "platform" };
local replicas(i) = if i == 0 then 5 else 2;
local deployment(name, index, region) =
  local tags = labels(name, region);
  { apiVersion: "apps/v1", kind: "Deployment",
    metadata: { name: name, labels: tags + { tier: "web" } },
    spec: { replicas: replicas(index % 7), selector: { matchLabels: tags },
      containers: [{ name: name, image: "registry.example/" + name + ":1." + (index % 40),
        ports: [{ containerPort: 8000 + p } for p in std.range(0, 2)],
        env: [{ name: k, value: tags[k] } for k in std.objectFields(tags)] }] } };
[deployment("svc-" + i, i, regions[i % 3]) for i in std.range(0, ${n - 1})]
`,
    );
    write(
      `${name}.pkl`,
      `
local regions = List("eu", "us", "ap")
local function labels(name, region) = Map("app", name, "region", region, "team", "platform")
local function replicas(i) = if (i == 0) 5 else 2
local function deployment(name: String, index: Int, region: String) =
  let (tags = labels(name, region))
  Map("apiVersion", "apps/v1", "kind", "Deployment",
    "metadata", Map("name", name, "labels", tags.put("tier", "web")),
    "spec", Map("replicas", replicas(index % 7), "selector", Map("matchLabels", tags),
      "containers", List(Map("name", name, "image", "registry.example/\\(name):1.\\(index % 40)",
        "ports", IntSeq(0, 2).map((p) -> Map("containerPort", 8000 + p)),
        "env", tags.entries.map((e) -> Map("name", e.key, "value", e.value))))))
output { renderer = new JsonRenderer {}
  value = IntSeq(0, ${n - 1}).map((i) -> deployment("svc-\\(i)", i, regions[i % 3])) }
`,
    );
    write(
      `${name}.js`,
      `
const regions = ["eu", "us", "ap"];
const deployment = (name, index, region) => {
  const tags = { app: name, region, team: "platform" };
  return { apiVersion: "apps/v1", kind: "Deployment",
    metadata: { name, labels: { ...tags, tier: "web" } },
    spec: { replicas: index % 7 === 0 ? 5 : 2, selector: { matchLabels: tags },
      containers: [{ name, image: \`registry.example/\${name}:1.\${index % 40}\`,
        ports: [0, 1, 2].map((p) => ({ containerPort: 8000 + p })),
        env: Object.entries(tags).map(([name, value]) => ({ name, value })) }] } };
};
${print(`Array.from({ length: ${n} }, (_, i) => deployment("svc-" + i, i, regions[i % 3]))`)}`,
    );
  }
}

// loops: a million calls with clause dispatch and arithmetic; a tiny result.
function loops(write, scale) {
  const rows = 1000 * scale;
  write(
    "loops.ryan",
    `
let weight [0, _] = 1;
let weight [_, 0] = 2;
let weight [a, b] = (a * b) % 11;
sum [sum [weight [i % 5, j % 7] for j in range [0, 1000] if (i + j) % 13 != 0] for i in range [0, ${rows}]]
`,
  );
  write(
    "loops.jsonnet",
    `
local weight(a, b) = if a == 0 then 1 else if b == 0 then 2 else (a * b) % 11;
local sum(xs) = std.foldl(function(a, b) a + b, xs, 0);
sum([sum([weight(i % 5, j % 7) for j in std.range(0, 999) if (i + j) % 13 != 0]) for i in std.range(0, ${
      rows - 1
    })])
`,
  );
  write(
    "loops.pkl",
    `
local function weight(a, b) = if (a == 0) 1 else if (b == 0) 2 else (a * b) % 11
local function sum(xs) = xs.fold(0, (a, b) -> a + b)
output { renderer = new JsonRenderer {}
  value = sum(IntSeq(0, ${rows - 1}).map((i) -> sum(IntSeq(0, 999).toList()
    .filter((j) -> (i + j) % 13 != 0).map((j) -> weight(i % 5, j % 7))))) }
`,
  );
  write(
    "loops.js",
    `
const weight = ([a, b]) => a === 0 ? 1 : b === 0 ? 2 : (a * b) % 11;
const range = (n) => Array.from({ length: n }, (_, i) => i);
const sum = (xs) => xs.reduce((a, b) => a + b, 0);
${
      print(
        `sum(range(${rows}).map((i) => sum(range(1000).filter((j) => (i + j) % 13 !== 0).map((j) => weight([i % 5, j % 7])))))`,
      )
    }`,
  );
}

// data: a 9 MB JSON inventory, imported and filtered.
function data(write, scale) {
  write(
    "inventory.json",
    JSON.stringify(
      times(36_000 * scale, (i) => ({
        id: i,
        host: `node-${i}.example`,
        load: (i % 97) / 8 + 0.0625,
        active: i % 10 === 0,
        owner: i % 4 ? null : 'Zoë "ops"',
        disks: [{ mount: "/", gb: 100 + i % 900 }],
        tags: ["linux", `rack-${i % 50}`],
      })),
      null,
      2,
    ),
  );
  write(
    "data.ryan",
    `[{ host: m.host, load: m.load } for m in import "inventory.json" if m.active]\n`,
  );
  write(
    "data.jsonnet",
    `[{ host: m.host, load: m.load } for m in import "inventory.json" if m.active]\n`,
  );
  write(
    "data.pkl",
    `import "pkl:json"
output { renderer = new JsonRenderer {}
  value = (new json.Parser {}).parse(read("inventory.json")).toList()
    .filter((m) -> m.active).map((m) -> Map("host", m.host, "load", m.load)) }
`,
  );
  write(
    "data.js",
    print(`JSON.parse(Deno.readTextFileSync(new URL("inventory.json", import.meta.url)))
  .filter((m) => m.active).map(({ host, load }) => ({ host, load }))`),
  );
}

// source: 1.4 MB of typed-out entries with comments and expressions; mostly parsing.
function source(write, scale) {
  const entries = 8000 * scale;
  const entry = (i) =>
    `  // Job number ${i}.\n  job_${i}: {\n    queue: prefix + "-${i % 9}",\n    retries: base + ${
      i % 5
    } * 2,\n` +
    `    steps: ["fetch", "build", "test"],\n    limits: { cpu: ${1 + i % 4}, memory: "${
      i % 16
    }Gi" },\n  },\n`;
  const body = `{\n${times(entries, entry).join("")}}`;
  write("source.ryan", `let prefix = "ci";\nlet base = 3;\n${body}\n`);
  write("source.jsonnet", `local prefix = "ci";\nlocal base = 3;\n${body}\n`);
  write("source.js", `const prefix = "ci", base = 3;\n${print(body)}`);
  write(
    "source.pkl",
    `local prefix = "ci"\nlocal base = 3\n` +
      times(
        entries,
        (i) =>
          `// Job number ${i}.\njob_${i} {\n  queue = prefix + "-${i % 9}"\n  retries = base + ${
            i % 5
          } * 2\n` +
          `  steps { "fetch"; "build"; "test" }\n  limits { cpu = ${1 + i % 4}; memory = "${
            i % 16
          }Gi" }\n}\n`,
      ).join("") +
      "output { renderer = new JsonRenderer {} }\n",
  );
}

// modules: a thousand files that all import one common file.
function modules(write, scale) {
  const files = 1000 * scale;
  write("modules/common.ryan", `{ domain: "example.org", port: 8000 }\n`);
  write("modules/common.jsonnet", `{ domain: "example.org", port: 8000 }\n`);
  write("modules/common.pkl", `domain = "example.org"\nport = 8000\n`);
  write("modules/common.js", `export default { domain: "example.org", port: 8000 };\n`);
  for (let i = 0; i < files; i++) {
    const value = `{ host: "m${i}." + c.domain, port: c.port + ${i} }`;
    write(`modules/m${i}.ryan`, `let c = import "common.ryan";\n${value}\n`);
    write(`modules/m${i}.jsonnet`, `local c = import "common.jsonnet";\n${value}\n`);
    write(`modules/m${i}.js`, `import c from "./common.js";\nexport default ${value};\n`);
    write(
      `modules/m${i}.pkl`,
      `import "common.pkl" as c\nhost = "m${i}." + c.domain\nport = c.port + ${i}\n`,
    );
  }
  for (const ext of ["ryan", "jsonnet"]) {
    write(
      `modules.${ext}`,
      `[\n${times(files, (i) => `  import "modules/m${i}.${ext}",\n`).join("")}]\n`,
    );
  }
  write(
    "modules.pkl",
    `output { renderer = new JsonRenderer {}\n  value = new Listing {\n${
      times(files, (i) => `    import("modules/m${i}.pkl")\n`).join("")
    }} }\n`,
  );
  write(
    "modules.js",
    times(files, (i) => `import m${i} from "./modules/m${i}.js";\n`).join("") +
      print(`[${times(files, (i) => `m${i}`).join(", ")}]`),
  );
}

// records, validated: 100,000 records, imported and then also held to patterns and bounds.
function records(write, scale) {
  const record = (i) => ({
    name: `svc-${i}`,
    host: `node-${i}.example.org`,
    port: 1024 + i % 60_000,
    level: i % 2 ? "debug" : "info",
    tags: ["linux", `rack-${i % 50}`],
    ...i % 3 === 0 && { weight: (i % 10) / 8 + 0.0625 },
  });
  write("records.json", JSON.stringify(times(100_000 * scale, record), null, 2));
  write("records.ryan", 'len import "records.json" as json\n');
  write(
    "validated.ryan",
    `type Label = text where {pattern: "^[a-z0-9]([-a-z0-9]*[a-z0-9])?$", max_length: 63};
type Service = {
    name: Label,
    host: text where {pattern: "^[-a-z0-9]+([.][-a-z0-9]+)*$"},
    port: int where {min: 1, max: 65535},
    level: "debug" | "info",
    tags: [Label] where {unique: true},
    weight?: float where {min: 0},
};
let services: [Service] = import "records.json" as json;
len services
`,
  );
}

// yaml-out: the fleet as YAML. yaml-in: a 2.6 MB inventory. late: loops, and only then the codecs.
function yaml(write, scale, files) {
  write("yaml-out.ryan", files["fleet.ryan"]);
  write("yaml-out.pkl", files["fleet.pkl"].replace("JsonRenderer", "YamlRenderer"));
  const machine = (i) =>
    `- id: ${i}
  host: node-${i}.example
  load: ${(i % 97) / 8 + 0.0625}
  active: ${i % 10 === 0}
  owner: ${i % 4 ? "null" : '"Zoë"'}
  disks:
    - mount: /
      gb: ${100 + i % 900}
  tags: [linux, rack-${i % 50}]
`;
  write("inventory.yaml", times(18_000 * scale, machine).join(""));
  write("yaml-in.ryan", files["data.ryan"].replace('.json"', '.yaml" as yaml'));
  write("yaml-in.pkl", files["data.pkl"].replace(/json(?=["\.])/g, "yaml"));
  // One anchor sends the same data through the general reader.
  write("anchored.yaml", files["inventory.yaml"].replace("id: 0", "id: &first 0"));
  for (const extension of ["ryan", "pkl"]) {
    write(
      `yaml-anchor.${extension}`,
      files[`yaml-in.${extension}`].replace("inventory", "anchored"),
    );
  }
  write("late.ryan", 'let n = import "loops.ryan";\n[n, sha256 "a", from_yaml "a: 1"]\n');
}

/** Hands each file of the workloads to `write(path, text)`. */
export function writeWorkloads(write, scale) {
  const files = {};
  for (const workload of [manifests, loops, data, source, modules, records, yaml]) {
    workload((path, text) => write(path, files[path] = text), scale, files);
  }
}
