// Findings as SARIF 2.1.0, which code scanning services read.
import { VERSION } from "../command_line/version.ts";
import { type Report, wordsOf } from "./report.ts";

/** In a message, `{0}` is a placeholder and `[text](target)` is a link. */
function plainText(text: string): string {
  const escaped = text.replace(/\{\d+\}/g, "{$&}");
  return text.includes("](") ? escaped.replace(/[\\[\]]/g, "\\$&") : escaped;
}

export function sarifReport({ findings }: Report): string {
  const rules = [...new Set(findings.map(({ rule }) => rule))].map((id) => ({ id }));
  const results = findings.map((finding) => ({
    ruleId: finding.rule,
    level: finding.severity,
    message: { text: plainText((finding.test ? `${finding.test}: ` : "") + wordsOf(finding)) },
    locations: [{
      physicalLocation: {
        artifactLocation: {
          uri: finding.file.toWellFormed().split("/").map(encodeURIComponent).join("/"),
        },
        region: { startLine: finding.line, startColumn: finding.column },
      },
    }],
  }));
  const tool = { driver: { name: "ryan", version: VERSION, rules } };
  const $schema = "https://json.schemastore.org/sarif-2.1.0.json";
  const runs = [{ tool, columnKind: "unicodeCodePoints", results }];
  return `${JSON.stringify({ $schema, version: "2.1.0", runs }, null, 2)}\n`;
}
