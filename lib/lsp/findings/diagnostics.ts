// Turns findings into the protocol's diagnostics.
import {
  type Diagnostic,
  DiagnosticSeverity,
  DiagnosticTag,
  type TextDocumentClientCapabilities,
} from "vscode-languageserver";
import { placeText } from "../../diagnostics/diagnostic.ts";
import type { Place, Related } from "../../diagnostics/fault.ts";
import { showQuotes } from "../../diagnostics/quotes.ts";
import { escapeControls } from "../../diagnostics/wording.ts";
import type { Workspace } from "../documents/workspace.ts";
import type { Finding } from "./findings.ts";

/** A remark with its place in words, as the command line prints it. */
export function noteOf(
  { message, place }: Related,
  textOf: (place: Place) => string = placeText,
): string {
  return escapeControls(
    showQuotes(`${message} ${place.source.secret ? "in" : "at"} ${textOf(place)}`),
  );
}

/**
 * Groups findings by the URI of their file. Those about the same mistake become one, which has the
 * related places of all.
 */
export function findingsByFile(findings: Finding[], workspace: Workspace): Map<string, Finding[]> {
  const files = new Map<string, Map<string, Finding>>();
  for (const finding of findings) {
    const { uri, range } = workspace.locationOf(finding.place)!;
    const distinct = files.get(uri) ?? new Map<string, Finding>();
    const key = JSON.stringify([range, finding.identity]);
    const earlier = distinct.get(key);
    const related = new Map(
      [...earlier?.related ?? [], ...finding.related].map((one) => [noteOf(one), one]),
    );
    const kept = earlier?.severity === "error" || finding.severity !== "error"
      ? earlier
      : undefined;
    files.set(uri, distinct.set(key, { ...kept ?? finding, related: [...related.values()] }));
  }
  return new Map([...files].map(([uri, distinct]) => [uri, [...distinct.values()]]));
}

/** A related place goes into the message if it is a variable, or if the editor cannot link to it. */
export function diagnosticOf(
  { place, rule, severity, message, help, notes, related }: Finding,
  workspace: Workspace,
  { publishDiagnostics: client = {} }: TextDocumentClientCapabilities,
): Diagnostic {
  const { Error, Hint, Information, Warning } = DiagnosticSeverity;
  const milder = rule === "budget" ? Information : rule === "unset-variable" ? Hint : Warning;
  const isLinked = ({ place }: Related): boolean =>
    !!client.relatedInformation && !place.source.secret;
  const links = related.filter(isLinked).map(({ message, place }) => ({
    location: workspace.locationOf(place)!,
    message: `${escapeControls(showQuotes(message))} here`,
  }));
  const unlinked = related
    .filter((one) => !isLinked(one) && !message.endsWith(`(at ${placeText(one.place)})`))
    .map((one) => noteOf(one));
  return {
    range: workspace.locationOf(place)!.range,
    severity: severity === "error" ? Error : milder,
    source: "ryan",
    code: rule,
    message: [message, ...notes, ...help ? [`help: ${help}`] : [], ...unlinked].join("\n"),
    ...client.tagSupport &&
      { tags: /^(unused|unreachable)-/.test(rule) ? [DiagnosticTag.Unnecessary] : [] },
    ...links.length > 0 && { relatedInformation: links },
  };
}
