// The language cases in tests/cases. Each has `ryan`, perhaps `files` and `env`, and either `json`
// (the exact compact output) or `error` (its kind). The programs are model-written; `upstream` marks
// a result that was recorded from the Rust implementation at commit 13f94b5.
import { join } from "node:path";
import { load } from "js-yaml";
import { filesIn, projectFile, ROOT } from "./harness.ts";

export const CASE_GROUPS = Object.fromEntries(
  filesIn(join(ROOT, "tests/cases")).map((
    name,
  ) => [name, load(projectFile(`tests/cases/${name}`))]),
);

/** The programs that parse and need no other file. */
export const VALID_PROGRAMS = Object.values(CASE_GROUPS).flat()
  .filter(({ error, files, env }) => error !== "syntax" && !files && !env)
  .map(({ ryan }) => ryan);
