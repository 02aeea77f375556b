// Times completion in a long file, through the real language server of a checkout.
import assert from "node:assert/strict";
import { Readable, Writable } from "node:stream";
import { pathToFileURL } from "node:url";
import { createProtocolConnection } from "vscode-languageserver/node";
import { spawn } from "../support/harness.ts";

/** What is typed at the end of the file, and one label that must be offered if it has its types. */
export const COMPLETIONS = {
  "a name": ["let last = app‸", "app0"],
  "a key after a dot": ["let last = app0.spec.‸", "replicas"],
  "the same, above another entry": ["let last = {\n    a: app0.spec.‸\n    b: 1,\n}", "replicas"],
  "a key of a type": ["let last: k8s.Deployment = {spec: {‸}}", "replicas"],
};

function deployment(at) {
  return `let app${at}: k8s.Deployment = {
    apiVersion: "apps/v1",
    kind: "Deployment",
    metadata: {name: "app-${at}", labels: {app: "app-${at}"}},
    spec: {
        replicas: ${at % 5} + 1,
        selector: {matchLabels: {app: "app-${at}"}},
        template: {
            metadata: {labels: {app: "app-${at}"}},
            spec: {
                containers: [{
                    name: "app",
                    image: \`example/app:\${tag}\`,
                    env: [{name: "LOG", value: "info"}],
                    ports: [{containerPort: 8080}],
                }],
            },
        },
    },
};
`;
}

const APPS = Array.from({ length: 250 }, (_, at) => at);

/** 5,000 lines of Deployments, which import `cluster.json` if the file `hasTypes`. */
export function textWith(line, hasTypes) {
  const text = `let tag = "1.0";\n${APPS.map(deployment).join("")}${line};\n` +
    `[last, ${APPS.map((at) => `app${at}`).join(", ")}]\n`;
  return hasTypes
    ? `let k8s = import "cluster.json" as kubernetes;\n${text}`
    : text.replaceAll(": k8s.Deployment", "");
}

/** `time` edits the file and asks for completions, as a keystroke does. It gives milliseconds. */
export async function startCompleter([program, ...args], path, hasTypes) {
  const server = spawn(program, [...args, "lsp"]);
  const [input, output] = [Readable.fromWeb(server.stdout), Writable.fromWeb(server.stdin)];
  const connection = createProtocolConnection(input, output);
  connection.listen();
  await connection.sendRequest("initialize", { processId: null, capabilities: {} });
  const textDocument = { uri: pathToFileURL(path).href, languageId: "ryan", version: 0, text: "" };
  await connection.sendNotification("textDocument/didOpen", { textDocument });
  const change = (text) =>
    connection.sendNotification("textDocument/didChange", {
      textDocument: { ...textDocument, version: ++textDocument.version },
      contentChanges: [{ text }],
    });
  return {
    async time([line, label]) {
      const [before, after] = textWith(line, hasTypes).split("‸");
      const lines = before.split("\n");
      const position = { line: lines.length - 1, character: lines.at(-1).length };
      const start = performance.now();
      change(before + after);
      const items = await connection.sendRequest("textDocument/completion", {
        textDocument,
        position,
      });
      const milliseconds = performance.now() - start;
      // With nothing to diagnose, this server leaves the processor to the one that is timed next.
      await change("");
      assert(!hasTypes || items.some((item) => item.label === label), line);
      return milliseconds;
    },
    async [Symbol.asyncDispose]() {
      await connection.sendRequest("shutdown");
      await connection.sendNotification("exit");
      await server.status;
      connection.dispose();
    },
  };
}
