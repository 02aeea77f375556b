// Findings as the workflow commands by which GitHub Actions annotates a line.
import { type Report, wordsOf } from "./report.ts";

/** A line break would end the command, and let the rest of a user's text start another. */
function data(text: string): string {
  return text.replace(/[%\r\n]/g, encodeURIComponent);
}

function property(text: string): string {
  return data(text).replace(/[:,]/g, encodeURIComponent);
}

export function githubReport({ findings }: Report): string {
  return findings.map((finding) => {
    const { severity, file, line, column, rule, test = rule } = finding;
    const properties = `file=${property(file)},line=${line},col=${column},title=${property(test)}`;
    return `::${severity} ${properties}::${data(wordsOf(finding))}\n`;
  }).join("");
}
