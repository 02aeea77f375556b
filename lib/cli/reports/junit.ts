// Findings as JUnit's XML, which most CI services show as a list of tests.
import { type FindingRecord, type Report, wordsOf } from "./report.ts";

/** XML cannot hold some characters even as references, so those are replaced. */
function escaped(text: string): string {
  return text.replace(/[^\t\n\r -\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu, "\ufffd")
    .replace(/[&<>"\t\n\r]/g, (character) => `&#${character.charCodeAt(0)};`);
}

function testCase(file: string, name: string, body: string = ""): string {
  const [owner, title] = [file, name].map(escaped);
  return `    <testcase classname="${owner}" file="${owner}" name="${title}">${body}</testcase>\n`;
}

/** A warning does not fail the run, so it is a case that passes with some output. */
function caseOf(finding: FindingRecord): string {
  const { file, line, column, rule, message, severity, test } = finding;
  const text = escaped(`${file}:${line}:${column}: ${severity}: ${wordsOf(finding)}`);
  const body = severity === "error"
    ? `<failure type="${escaped(rule)}" message="${escaped(message)}">${text}</failure>`
    : `<system-out>${text}</system-out>`;
  return testCase(file, test ?? `${rule} at ${line}:${column}`, body);
}

export function junitReport({ tool, findings, passed = [] }: Report): string {
  const name = `ryan ${tool}`;
  const cases = [...passed.map(({ file, test }) => testCase(file, test)), ...findings.map(caseOf)];
  // Some services take a report with no test for a broken one.
  if (cases.length === 0 && tool !== "test") cases.push(testCase(name, "no findings"));
  const failures = findings.filter(({ severity }) => severity === "error").length;
  const totals = `name="${name}" tests="${cases.length}" failures="${failures}"`;
  return `<?xml version="1.0" encoding="UTF-8"?>\n<testsuites ${totals}>\n` +
    `  <testsuite ${totals}>\n${cases.join("")}  </testsuite>\n</testsuites>\n`;
}
