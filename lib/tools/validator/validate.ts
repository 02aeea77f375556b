// `ryan validate`: checks a data file or a Ryan file against a type.
import { spanAt } from "../../api/result_place.ts";
import { describeFault } from "../../diagnostics/diagnostic.ts";
import { Fault, type Path, toFault, WHOLE_MODULE } from "../../diagnostics/fault.ts";
import type { Source, Span } from "../../diagnostics/source.ts";
import type { Evaluation } from "../../eval/evaluation.ts";
import { type FileOutline, spanAtPath } from "../../formats/common/outline.ts";
import { type DataFormat, FORMATS, type Reading } from "../../formats/table.ts";
import { conforms } from "../../types/conformance.ts";
import { findTypeProblems } from "../../types/explain.ts";
import { helpOn, type Problem, Problems } from "../../types/problems.ts";
import type { Type } from "../../types/type.ts";
import { Meter } from "../../values/meter.ts";
import type { List, Value } from "../../values/value.ts";
import { type Finding, findingOf } from "../checker/checker.ts";
import { readJsonWatchingKeys } from "./repeated_keys.ts";
import { withoutSchemaKey } from "./schema_key.ts";

export interface FindingAtPath extends Finding {
  /** The path to the part of the document that the finding is about. */
  path: Path;
}

export function findingAtPath(fault: Fault, rule: string, path: Path = []): FindingAtPath {
  return { ...findingOf(fault, rule, "error"), path };
}

interface Documents {
  values: List;
  spanOf(document: number, problem: Problem): Span;
}

function readData(source: Source, format: DataFormat, reading: Reading): Documents {
  const value = format === "json" || format === "jsonc"
    ? readJsonWatchingKeys(source, format, reading)
    : FORMATS[format].read(source, { ...reading, stream: true });
  const values = format === "yaml" ? value as List : [value];
  let outlines: FileOutline | undefined;
  return {
    // As for an import, a file with no document is `null`.
    values: values.length > 0 ? values : [null],
    spanOf(document, { path, key }) {
      outlines ??= FORMATS[format].outline(source, {
        ...reading,
        meter: new Meter(reading.meter.limits),
      });
      const root = outlines.documents[document];
      return root ? spanAtPath(root, path, key) : WHOLE_MODULE;
    },
  };
}

function findingsIn(
  document: Value,
  type: Type,
  meter: Meter,
  placeOf: (problem: Problem) => Span,
  source: Source,
): FindingAtPath[] {
  if (conforms(document, type, meter)) return [];
  const bare = withoutSchemaKey(document, type, meter);
  if (bare && conforms(bare.value, bare.type, meter)) return [];
  const value = bare?.type === type ? bare.value : document;
  const { shown, remainder } = new Problems(
    meter,
    (problems) => findTypeProblems(value, type, problems),
  );
  const findings = shown.map((problem) => {
    // The usual help for a key is about changing the type, which the data's author may not own, so
    // only a suggested spelling is given.
    const help = problem.key === undefined ? helpOn(problem) : problem.suggestion;
    const fault = new Fault("eval", problem.message, { help }).at(source, placeOf(problem));
    return findingAtPath(fault, "type", problem.path);
  }).sort((a, b) => a.start - b.start);
  const { start, end } = findings.at(-1)!;
  const count = remainder &&
    findingAtPath(new Fault("eval", remainder).at(source, { start, end }), "type");
  return count ? [...findings, { ...count, excerpt: undefined }] : findings;
}

/**
 * Moves a fault from a predicate or an import to the file being validated, with a note of where it
 * happened.
 */
function movedTo(source: Source, fault: Fault): Fault {
  const { message, file, line, column, notes, help } = describeFault(fault);
  return new Fault(fault.kind, message, {
    help,
    notes: [`${file}:${line}:${column}: it happened here`, ...notes],
  })
    .at(source, WHOLE_MODULE);
}

/**
 * The findings that keep a file from conforming to a type. If the file is Ryan, `evaluation` runs
 * it, and must use the meter that the type was made under.
 */
export function validate(
  source: Source,
  format: DataFormat | "ryan",
  type: Type,
  reading: Reading,
  evaluation: Evaluation,
): FindingAtPath[] {
  const findings: FindingAtPath[] = [];
  try {
    const { values, spanOf }: Documents = format === "ryan"
      ? {
        values: [evaluation.run(source)],
        spanOf: (_, { path, key }) => spanAt(source, key === undefined ? path : [...path, key]),
      }
      : readData(source, format, reading);
    values.forEach((value, at) =>
      findings.push(
        ...findingsIn(value, type, reading.meter, (problem) => spanOf(at, problem), source),
      )
    );
  } catch (error) {
    const fault = toFault(error).at(source, WHOLE_MODULE).withAllNotes();
    findings.push(
      findingAtPath(fault.place!.source === source ? fault : movedTo(source, fault), fault.kind),
    );
  }
  return findings;
}
