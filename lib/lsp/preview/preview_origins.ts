// Says where a line of a preview came from. That takes a traced run, so it is done only on request.
import type { Position } from "vscode-languageserver";
import type { TextDocument } from "vscode-languageserver-textdocument";
import { placeText } from "../../diagnostics/diagnostic.ts";
import { type Path, type Place, unlessFault } from "../../diagnostics/fault.ts";
import { showQuotes } from "../../diagnostics/quotes.ts";
import type { Source } from "../../diagnostics/source.ts";
import { escapeControls, pathText } from "../../diagnostics/wording.ts";
import type { OutputFormat } from "../../formats/table.ts";
import { traceResult } from "../../origins/faults.ts";
import { overridesOf, safeTextOf } from "../../origins/history.ts";
import { follow, MAX_HISTORY } from "../../origins/origin.ts";
import { sourcesOf } from "../../origins/problems.ts";
import { placeholderOf } from "../../origins/secrets.ts";
import { startEditorEvaluation } from "../documents/evaluation.ts";
import type { LineOrigin } from "../documents/extensions.ts";
import {
  codeParagraph,
  joinParagraphs,
  type Paragraph,
  textParagraph,
} from "../documents/markup.ts";
import type { Workspace } from "../documents/workspace.ts";
import { noteOf } from "../findings/diagnostics.ts";
import { OutputPaths } from "./output_paths.ts";
import { outputOf } from "./preview.ts";

type Traced = ReturnType<typeof traceResult>;

/** A preview that has succeeded. */
interface Run {
  source: Source;
  format: OutputFormat;
  paths: OutputPaths;
  /** Absent if the traced run has used up its budget. */
  traced: Traced | undefined;
}

const OUT_OF_BUDGET: LineOrigin = {
  description: textParagraph("Too much work to trace in the editor; `ryan explain` can do more."),
};

/** The place of the value at `path`, and what a hover says of it. `source` is the program. */
function explain(
  path: Path,
  { result, tracer: { meter } }: Traced,
  source: Source,
): { place: Place; paragraphs: Paragraph[] } {
  // The run is kept for any number of requests, so each has the whole budget.
  meter.refill();
  const { parts, keys } = follow(result, path, meter);
  const origin = parts.at(-1)!;
  const steps = keys.map((key, at) => key?.variable ? placeholderOf(key) : path[at]);
  const nameOf = (depth: number): string =>
    escapeControls(showQuotes(pathText(steps.slice(0, depth)))) || "the result";
  const folder = /^.*[/\\]/.exec(source.name)?.[0] ?? "";
  const where = (place: Place): string => {
    const text = placeText(place);
    return text.startsWith(folder) ? text.slice(folder.length) : text;
  };
  const note = (message: string, place: Place): string => noteOf({ message, place }, where);

  const { place } = origin;
  const overrides: string[] = [];
  for (let depth = steps.length; depth >= 0 && overrides.length < MAX_HISTORY; depth--) {
    const subject = depth === steps.length ? "" : `${nameOf(depth)} `;
    for (const { replaced, cause } of overridesOf(parts[depth], meter)) {
      const what = note(`${subject}overrides ${safeTextOf(replaced)}`, replaced.place);
      overrides.push(`${what}, ${note(`by ${cause.by}`, cause.place)}`);
    }
  }
  const remarks = [
    note(origin.from ? "computed" : "written", place),
    ...sourcesOf(origin).map(({ message, place }) => note(message, place)),
    ...overrides.slice(0, MAX_HISTORY),
  ];
  const heading = escapeControls(showQuotes(`${nameOf(steps.length)} = ${safeTextOf(origin)}`));
  return { place, paragraphs: [codeParagraph(heading), ...remarks.map(textParagraph)] };
}

export class PreviewOrigins {
  /** The run of each document that has been asked about since the last change, by URI. */
  readonly #runs = new Map<string, Run>();

  constructor(private readonly workspace: Workspace) {
    workspace.onChange(() => this.#runs.clear());
  }

  /** To be called for each new preview, which may see changes that the editor has not reported. */
  forget({ uri }: TextDocument): void {
    this.#runs.delete(uri);
  }

  #runOf(document: TextDocument, format: OutputFormat): Run | undefined {
    const known = this.#runs.get(document.uri);
    if (known?.format === format) return known;
    const source = this.workspace.sourceOf(document);
    const evaluation = startEditorEvaluation(this.workspace.loader);
    const paths = unlessFault(() =>
      new OutputPaths(outputOf(evaluation.run(source), format, evaluation), format)
    );
    if (!paths) return undefined;
    const traced = known?.traced ?? unlessFault(() => traceResult({ source, evaluation }));
    const run = { source, format, paths, traced };
    this.#runs.set(document.uri, run);
    return run;
  }

  /** The answer is `null` if the program fails, or if no value is on that line of its output. */
  at(document: TextDocument, format: OutputFormat, position: Position): LineOrigin | null {
    const run = this.#runOf(document, format);
    const path = run?.paths.pathAt(position);
    if (!run || !path) return null;
    const { traced, source } = run;
    const found = traced && unlessFault(() => explain(path, traced, source));
    if (!found) return OUT_OF_BUDGET;
    return {
      location: this.workspace.locationOf(found.place),
      description: joinParagraphs(found.paragraphs),
    };
  }
}
