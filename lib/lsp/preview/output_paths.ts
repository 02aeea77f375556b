// Finds the part of a result that a place in its output shows. The output is outlined like any data
// file, so the writers need to record nothing.
import type { Position } from "vscode-languageserver";
import { TextDocument } from "vscode-languageserver-textdocument";
import type { Path } from "../../diagnostics/fault.ts";
import { Source, type Span } from "../../diagnostics/source.ts";
import { LIBRARIES } from "../../eval/runtime/loaded_libraries.ts";
import type { Outline } from "../../formats/common/outline.ts";
import { FORMATS, type OutputFormat } from "../../formats/table.ts";
import { Meter } from "../../values/meter.ts";

/** A value as it is written in the output. The span starts at its key, if it has one. */
interface OutputPart extends Span {
  key: Span | undefined;
  /** Whether it is a scalar, or an empty list or dict. */
  isLeaf: boolean;
  parent: OutputPart | undefined;
  step: string | number | undefined;
}

/** The parts of an outline, each before those that it holds. */
function outputPartsOf(root: Outline): OutputPart[] {
  const parts: OutputPart[] = [];
  function add(
    outline: Outline,
    parent?: OutputPart,
    step?: OutputPart["step"],
    keySpan?: Span,
  ): void {
    const { items = [], entries = [], start, end } = outline;
    // A header such as TOML's `[[a]]` stands for an item, although it has the key of the list.
    const key = keySpan && items[0] && items[0].start <= keySpan.start ? undefined : keySpan;
    const isLeaf = items.length + entries.length === 0;
    const part = { start: key?.start ?? start, end, key, isLeaf, parent, step };
    parts.push(part);
    items.forEach((item, at) => add(item, part, at));
    for (const { value, key, keySpan } of entries) add(value, part, key, keySpan);
  }
  add(root);
  return parts;
}

function outlineOf(text: string, format: OutputFormat): Outline {
  const whole = { start: 0, end: text.length };
  if (format === "text") return whole;
  // The editor's budget has bounded the size of the output already.
  const { documents } = FORMATS[format === "yaml-stream" ? "yaml" : format]
    .outline(new Source("", text), { meter: new Meter(), codecs: LIBRARIES });
  return format === "yaml-stream" ? { ...whole, items: documents } : documents[0] ?? whole;
}

export class OutputPaths {
  readonly #document: TextDocument;
  readonly #parts: OutputPart[];

  constructor(output: string, format: OutputFormat) {
    this.#document = TextDocument.create("", "", 0, output);
    this.#parts = outputPartsOf(outlineOf(output, format));
  }

  /**
   * The path of the value whose key is at `position`, or else of the nearest leaf on that line. A
   * line with no leaf stands for the innermost value that starts on it, or that runs through it.
   */
  pathAt(position: Position): Path | undefined {
    const document = this.#document;
    const offset = document.offsetAt(position);
    const lineStart = document.offsetAt({ line: position.line, character: 0 });
    const lineEnd = document.offsetAt({ line: position.line + 1, character: 0 });
    const onLine = this.#parts.filter(({ start }) => lineStart <= start && start < lineEnd);
    const leaves = onLine.filter(({ isLeaf }) => isLeaf);
    let part = onLine.findLast(({ key }) => key && key.start <= offset && offset < key.end) ??
      leaves.findLast(({ start }) => start <= offset) ?? leaves[0] ?? onLine.at(-1) ??
      this.#parts.findLast(({ start, end }) => start < lineStart && lineStart < end);
    if (!part) return undefined;
    const path: Path = [];
    for (; part.parent; part = part.parent) path.push(part.step!);
    return path.reverse();
  }
}
