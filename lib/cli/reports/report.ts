// What every format of `--report` is given.
import type { Path } from "../../diagnostics/fault.ts";

/** A finding, whichever tool has made it. Its texts are the user's, so each format escapes them. */
export interface FindingRecord {
  file: string;
  line: number;
  column: number;
  severity: "error" | "warning";
  rule: string;
  message: string;
  help: string | null;
  /** For `validate`, the path from the top of the document. */
  path?: Path;
  /** For `test`, the name of the test. */
  test?: string;
}

export interface Report {
  /** The subcommand. */
  tool: string;
  findings: FindingRecord[];
  /** For `test`, the tests that have passed. */
  passed?: { file: string; test: string }[];
}

export function wordsOf({ message, help }: FindingRecord): string {
  return help === null ? message : `${message}\nhelp: ${help}`;
}
