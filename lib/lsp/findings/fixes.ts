// Turns the edits of findings into the protocol's quick fixes.
import {
  type CodeAction,
  CodeActionKind,
  type Location,
  type Position,
  type TextDocumentClientCapabilities,
} from "vscode-languageserver";
import type { Place } from "../../diagnostics/fault.ts";
import { code, escapeControls } from "../../diagnostics/wording.ts";
import { baseNameOf } from "../../eval/modules/folder_imports.ts";
import type { Workspace } from "../documents/workspace.ts";
import { diagnosticOf, findingsByFile } from "./diagnostics.ts";
import type { Edit } from "./edits.ts";
import type { Finding } from "./findings.ts";
import { addKeys } from "./missing_keys.ts";

function titleOf({ start, end, text, source, title }: Edit, isElsewhere: boolean): string {
  const what = text.trim() ? code(text.trim()) : "a plain space";
  const where = isElsewhere ? ` in ${baseNameOf(source.name)}` : "";
  return escapeControls(
    (title ?? (start === end ? `Insert ${what}` : `Change to ${what}`)) + where,
  );
}

function isInOrder(a: Position, b: Position): boolean {
  return (a.line - b.line || a.character - b.character) <= 0;
}

/**
 * The fixes that are offered at `asked`. A fix is offered at its finding, at its edit, and at the
 * test, call or import that has led to the finding.
 */
export function quickFixes(
  findings: Finding[],
  asked: Location,
  workspace: Workspace,
  client: TextDocumentClientCapabilities,
): CodeAction[] {
  function isAsked(place: Place): boolean {
    const { uri, range: { start, end } } = workspace.locationOf(place)!;
    return uri === asked.uri && isInOrder(start, asked.range.end) &&
      isInOrder(asked.range.start, end);
  }
  const shown = findingsByFile(findings, workspace).get(asked.uri) ?? [];
  // A key that is added to a layer may override that of others, so only its own file offers that.
  const dictOf = ({ place, suspects }: Finding): Place | undefined =>
    suspects ? suspects.find((one) => workspace.locationOf(one)?.uri === asked.uri) : place;
  const idOf = ({ start, end, source }: Place): string => `${start} ${end} ${source.name}`;
  const lacking = new Map<string, NonNullable<Finding["missing"]>[]>();
  for (const finding of findings) {
    const [dict, { missing }] = [dictOf(finding), finding];
    if (missing && dict) {
      lacking.get(idOf(dict))?.push(missing) ?? lacking.set(idOf(dict), [missing]);
    }
  }
  const actions = new Map<string, CodeAction>();
  // Several findings may have the same fix. It goes with the first diagnostic that this file shows.
  for (const finding of [...shown, ...findings]) {
    const dict = dictOf(finding);
    if (!dict) continue;
    const edits = finding.missing ? addKeys(dict, lacking.get(idOf(dict))!) : finding.edits();
    for (const edit of edits) {
      const { uri, range } = workspace.locationOf(edit)!;
      const key = JSON.stringify([uri, range, edit.text]);
      if (actions.has(key) || ![finding.place, finding.trigger, dict, edit].some(isAsked)) continue;
      actions.set(key, {
        title: titleOf(edit, uri !== asked.uri),
        kind: CodeActionKind.QuickFix,
        diagnostics: shown.includes(finding) ? [diagnosticOf(finding, workspace, client)] : [],
        isPreferred: edits.length === 1,
        edit: { changes: { [uri]: [{ range, newText: edit.text }] } },
      });
    }
  }
  return [...actions.values()];
}
