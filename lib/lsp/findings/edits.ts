// Works out the edits that mend a fault, in whichever file they are.
import type { Fault, Misspelling, Path, Place, Problem } from "../../diagnostics/fault.ts";
import type { Source, Span } from "../../diagnostics/source.ts";
import { isWord } from "../../diagnostics/wording.ts";
import { dataFormatOf } from "../../formats/table.ts";
import type { AnyNode, Key, Text } from "../../syntax/ast.ts";
import { type Module, moduleOf } from "../documents/module.ts";
import { valuePathOf } from "../documents/value_path.ts";
import { hasSiblingInData, keyInData, respellData } from "./data_edits.ts";

/** New text for a place. */
export interface Edit extends Place {
  text: string;
  /** What to call it, if its text does not say that. */
  title?: string;
}

function spells(node: AnyNode, word: string): node is Key | Text {
  return node.kind === "text" ? node.value === word : node.kind === "key" && node.name === word;
}

/** Whether the collections written around `node` could be the last steps of `path`. */
function isAt(path: Path, node: AnyNode, module: Module): boolean {
  const { segments } = valuePathOf(node, module);
  const skipped = path.length - segments.length;
  return skipped >= 0 &&
    segments.every(({ step }, at) => step === undefined || step === path[skipped + at]);
}

/** Searches for a misspelt key or text whose origin is not known. It must be the only likely one. */
function findWritten(
  { of, written, path }: Misspelling,
  place: Span,
  module: Module,
): Key | Text | undefined {
  const candidates = module.nodes.filter((node): node is Key | Text => {
    if (!spells(node, written)) return false;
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

/** Whether the dict of an entry has another key, which a correction would then repeat. */
function hasSibling(entry: AnyNode, key: string, module: Module): boolean {
  const around = module.parentOf(entry)!;
  const dict = around.kind === "guarded" ? module.parentOf(around)! : around;
  return dict.kind === "dict" && dict.entries.some((one) => {
    const sibling = one.kind === "guarded" ? one.value : one;
    return sibling.kind === "entry" && sibling.key.name === key;
  });
}

function respell(node: Key | Text, { meant, written }: Misspelling, module: Module): Edit[] {
  const edit = ({ start, end }: Span, text: string): Edit[] => [
    { source: module.source, start, end, text },
  ];
  const parent = module.parentOf(node)!;
  if (parent.kind === "entry" && parent.key === node && hasSibling(parent, meant, module)) {
    return [];
  }
  const quoted = JSON.stringify(meant);
  const spelling = isWord(meant) && isWord(module.textOf(node)) ? meant : quoted;
  if (parent.kind === "field" && !isWord(meant)) return edit(parent, `[${quoted}]`);
  const isShorthand = parent.kind === "entry" && node.kind === "key" &&
    parent.value.start === node.start;
  return edit(node, isShorthand ? `${spelling}: ${written}` : spelling);
}

function respellBySearch(misspelling: Misspelling, place: Place): Edit[] {
  const module = moduleOf(place.source);
  const node = module && findWritten(misspelling, place, module);
  return node ? respell(node, misspelling, module) : [];
}

/** There is no edit unless the word itself is written at its origin, rather than computed there. */
function respellAt(origin: Place, misspelling: Misspelling): Edit[] {
  const { source, start, end } = origin;
  if (source.secret) return [];
  const format = dataFormatOf(source.name);
  if (format) {
    if (hasSiblingInData(origin, misspelling.meant, format)) return [];
    const text = respellData(source.text.slice(start, end), misspelling);
    return text === undefined ? [] : [{ source, start, end, text }];
  }
  const module = moduleOf(source);
  const node = module?.nodes.find((node): node is Key | Text =>
    node.start === start && node.end === end && spells(node, misspelling.written)
  );
  return node ? respell(node, misspelling, module!) : [];
}

/** Where a key is written in the dict that has this origin. */
function keyIn(dict: Place, key: string): Place | undefined {
  const { source, start, end } = dict;
  if (source.secret) return undefined;
  const format = dataFormatOf(source.name);
  const module = format ? undefined : moduleOf(source);
  const span = format ? keyInData(dict, key, format) : module?.nodes.findLast((node) => {
    if (node.kind !== "key" || node.name !== key) return false;
    const entry = module.parentOf(node)!;
    const around = module.parentOf(entry)!;
    const owner = around.kind === "guarded" ? module.parentOf(around)! : around;
    return entry.kind === "entry" && owner.start === start && owner.end === end;
  });
  return span && { source, start: span.start, end: span.end };
}

/** Where the word of a problem's misspelling is written, if that is known. */
export function misspeltWordOf({ misspelling, key, origin }: Problem): Place | undefined {
  if (!misspelling) return undefined;
  // For a key that is missing, the origin is that of its dict, and not that of the misspelt key.
  return misspelling.of === "text" || key !== undefined
    ? origin
    : keyIn(origin!, misspelling.written);
}

/** The edits for a problem that has an origin. `source` is the document that was diagnosed. */
export function editsForProblem(problem: Problem, fault: Fault, source: Source): Edit[] {
  const { misspelling, path } = problem;
  if (!misspelling) return [];
  const word = misspeltWordOf(problem);
  return word ? respellAt(word, misspelling) : editsForFix({ ...misspelling, path }, fault, source);
}

/** Searches only `source`. A value that has failed in another file may well be written in it. */
function editsForFix(fix: Misspelling, { place, frames }: Fault, source: Source): Edit[] {
  if (place!.source === source) return respellBySearch(fix, place!);
  const call = frames.find(({ place }) => place.source === source);
  return fix.path && call ? respellBySearch(fix, call.place) : [];
}

/** The edits for a fault that keeps its place. `source` is the document that was diagnosed. */
export function editsForFault(fault: Fault, source: Source): Edit[] {
  const { fixes = [], place, related } = fault;
  return fixes.flatMap((fix) => {
    if ("text" in fix) return place!.source === source ? [{ ...fix, source }] : [];
    // The key of an access may be written elsewhere, and its origin is then a related place.
    const atOrigin = related.flatMap(({ place }) => respellAt(place, fix));
    return atOrigin.length === 1 ? atOrigin : editsForFix(fix, fault, source);
  });
}
