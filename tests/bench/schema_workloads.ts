// The files of the `schemas` benchmark. Each program prints the same value as the one beside it.
import { projectFile } from "../support/harness.ts";

const times = (count, make) => Array.from({ length: count }, (_, at) => make(at));

/** Definitions that no value reaches, as most of a real schema's are. */
function filler(count, description) {
  const property = (at) => [`key${at}`, { description, type: "string" }];
  const definition = { type: "object", properties: Object.fromEntries(times(8, property)) };
  return Object.fromEntries(times(count, (at) => [`filler${at}`, definition]));
}

/** The example's document, grown to 2 MB. */
function generatedCluster() {
  const document = JSON.parse(projectFile("examples/environments/cluster.json"));
  Object.assign(document.definitions, filler(750, "What this key means. ".repeat(14)));
  return JSON.stringify(document);
}

/** The example's schema, with thirty more events that a workflow may name. */
function generatedWorkflowSchema() {
  const schema = JSON.parse(projectFile("examples/github_actions/workflow.json"));
  const events = filler(30, "What this key means. ".repeat(18));
  Object.assign(schema.properties.on.oneOf.at(-1).properties, events);
  return JSON.stringify(schema);
}

function deployment(at) {
  const [name, labels] = [`app-${at}`, { app: `app-${at}` }];
  const container = {
    name,
    image: `example/app:${at}`,
    env: [{ name: "LOG", value: "info" }, { name: "INDEX", value: `${at}` }],
    ports: [{ containerPort: 8080 }],
    resources: { limits: { memory: "256Mi", cpu: "500m" } },
    readinessProbe: { httpGet: { path: "/health", port: 8080 }, periodSeconds: 5 },
  };
  const template = { metadata: { labels }, spec: { containers: [container] } };
  const spec = { replicas: 2, selector: { matchLabels: labels }, template };
  return { apiVersion: "apps/v1", kind: "Deployment", metadata: { name, labels }, spec };
}

const JOB = {
  "runs-on": "ubuntu-latest",
  steps: [
    { uses: "actions/checkout@v4" },
    { uses: "actions/setup-node@v4", with: { "node-version": "22" } },
    { name: "Test", run: "npm test", shell: "bash", env: { CI: "1" } },
  ],
};
const WORKFLOW = {
  name: "CI",
  on: { push: { branches: ["main"] } },
  jobs: { test: JOB, lint: JOB, deploy: { ...JOB, needs: ["test", "lint"] } },
};

const AJV =
  `const read = (name) => JSON.parse(require("node:fs").readFileSync(__dirname + name, "utf8"));
const ajv = new (require("ajv"))({ strict: false, validateSchema: false, logger: false });
console.log(JSON.stringify(ajv.validate(read("/workflow-schema.json"), read("/workflow.json"))));`;

/** `cluster` and `workflowSchema` are the paths of real files, if there are any. */
export function writeSchemaWorkloads(write, cluster, workflowSchema) {
  const k8s = 'let k8s = import "cluster.json" as kubernetes;';
  const json = (name) => `import "${name}.json" as json`;
  const files = {
    "cluster.json": cluster ? Deno.readTextFileSync(cluster) : generatedCluster(),
    "workflow-schema.json": workflowSchema
      ? Deno.readTextFileSync(workflowSchema)
      : generatedWorkflowSchema(),
    "one.json": JSON.stringify(deployment(0)),
    "many.json": JSON.stringify(times(10_000, deployment)),
    "workflow.json": JSON.stringify(WORKFLOW),
    "one.ryan": `${k8s} let one: k8s.Deployment = ${json("one")}; one.kind`,
    "one-plain.ryan": `let _ = ${json("cluster")}; let one = ${json("one")}; one.kind`,
    "many.ryan": `${k8s} let all: [k8s.Resource] = ${json("many")}; len all`,
    "many-plain.ryan": `let all = ${json("many")}; len all`,
    "workflow.ryan": `let Workflow = import "workflow-schema.json" as schema;
      let workflow: Workflow = ${json("workflow")}; workflow.name == "CI"`,
    "ajv.cjs": AJV,
  };
  for (const [name, text] of Object.entries(files)) write(`schemas/${name}`, text);
}
