// Turns the fixes of findings into the protocol's quick fixes.
import { type CodeAction, CodeActionKind, type Range } from "vscode-languageserver";
import type { TextDocument } from "vscode-languageserver-textdocument";
import { type Misspelling, type Path, type Rewrite, rewrite } from "../diagnostics/fault.ts";
import type { Span } from "../diagnostics/source.ts";
import { code, escapeControls, isWord } from "../diagnostics/wording.ts";
import type { AnyNode, Key, Text } from "../syntax/ast.ts";
import type { RawFinding } from "../tools/checker/checker.ts";
import { diagnosticOf } from "./diagnose.ts";
import { Module, rangeOf } from "./module.ts";
import { valuePathOf } from "./value_path.ts";

/** Whether the collections written around `node` could be the last steps of `path`. */
function isAt(path: Path, node: AnyNode, module: Module): boolean {
  const { segments } = valuePathOf(node, module);
  const skipped = path.length - segments.length;
  return skipped >= 0 &&
    segments.every(({ step }, at) => step === undefined || step === path[skipped + at]);
}

/** The key or text in the source that is misspelt, if only one can be meant. */
function findWritten(
  { of, written, path }: Misspelling,
  place: Span,
  module: Module,
): Key | Text | undefined {
  const candidates = module.nodes.filter((node): node is Key | Text => {
    if (
      node.kind === "text" ? node.value !== written : node.kind !== "key" || node.name !== written
    ) {
      return false;
    }
    if (!path) return place.start <= node.start && node.end <= place.end;
    if (of === "text") return node.kind === "text" && isAt(path, node, module);
    const entry = module.parentOf(node)!;
    return entry.kind === "entry" && entry.key === node &&
      isAt(path, module.parentOf(entry)!, module);
  });
  // To choose among several candidates, prefer one whose enclosing binding or call overlaps the
  // fault's place, since that is where its value was checked.
  const isTested = (node: Key | Text): boolean => {
    const value = node.kind === "key" ? module.parentOf(module.parentOf(node)!)! : node;
    const { start, end } = module.parentOf(valuePathOf(value, module).root) ?? node;
    return start <= place.end && place.start <= end;
  };
  const likely = candidates.length > 1 ? candidates.filter(isTested) : candidates;
  return likely.length === 1 ? likely[0] : undefined;
}

function respell(misspelling: Misspelling, place: Span, module: Module): Rewrite[] {
  const node = findWritten(misspelling, place, module);
  if (!node) return [];
  const { meant, written } = misspelling;
  const parent = module.parentOf(node)!;
  const quoted = JSON.stringify(meant);
  const spelling = isWord(meant) && isWord(module.textOf(node)) ? meant : quoted;
  if (parent.kind === "field" && !isWord(meant)) return rewrite(parent, `[${quoted}]`);
  const isShorthand = parent.kind === "entry" && node.kind === "key" &&
    parent.value.start === node.start;
  return rewrite(node, isShorthand ? `${spelling}: ${written}` : spelling);
}

function titleOf({ start, end, text }: Rewrite): string {
  const what = text.trim() ? code(text.trim()) : "a plain space";
  return escapeControls(start === end ? `Insert ${what}` : `Change to ${what}`);
}

/** The fixes of each finding that `range` touches, and any other fix whose edit touches `range`. */
export function quickFixes(
  findings: RawFinding[],
  document: TextDocument,
  range: Range,
): CodeAction[] {
  const [from, to] = [document.offsetAt(range.start), document.offsetAt(range.end)];
  const touchesRange = ({ start, end }: Span): boolean => start <= to && from <= end;
  let module: Module | undefined;
  return findings.flatMap((finding) => {
    const { fixes = [], place } = finding.fault;
    const rewrites = fixes.flatMap((fix) => {
      if ("text" in fix) return [fix];
      module ??= Module.of(document.uri, place!.source);
      return module ? respell(fix, place!, module) : [];
    });
    // A misspelt key is reported both as missing and as unexpected, so its fix can come twice.
    const distinct = [...new Map(rewrites.map((edit) => [edit.start, edit])).values()];
    return distinct.filter((edit) => touchesRange(place!) || touchesRange(edit)).map((edit) => ({
      title: titleOf(edit),
      kind: CodeActionKind.QuickFix,
      diagnostics: [diagnosticOf(finding, document)],
      isPreferred: distinct.length === 1,
      edit: {
        changes: { [document.uri]: [{ range: rangeOf(edit, document), newText: edit.text }] },
      },
    }));
  });
}
