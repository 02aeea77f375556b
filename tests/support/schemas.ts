import { fromStr, memoryLoader } from "../../mod.ts";
import { projectFile } from "./harness.ts";

/** The small schemas of tests/golden/schemas, by their names. */
export const SCHEMA_FILES = Object.fromEntries(
  ["workflow.yaml", "cluster.yaml", "crds.yaml"].map((name) => [
    name,
    projectFile(`tests/golden/schemas/${name}`),
  ]),
);

/** Runs a program beside those schemas and `files`. A file that is not a text is written as JSON. */
export function runWith(source, files = {}, options = {}) {
  const texts = Object.entries(files).map(([name, content]) => [
    name,
    typeof content === "string" ? content : JSON.stringify(content),
  ]);
  const loader = memoryLoader({ ...SCHEMA_FILES, ...Object.fromEntries(texts) });
  return fromStr(source, { filename: "main.ryan", loader, ...options });
}

/** Whether a schema holds each of some values, which are given as the source of a list's items. */
export function verdicts(schema, items, files = {}, options = "") {
  const source = `let T = import "s.json" as schema ${options}; [x # T for x in [${items}]]`;
  return runWith(source, { "s.json": schema, ...files });
}
