// The documents of one file, and where their parts are written.
import { mergePatch } from "../../builtins/editing.ts";
import {
  Fault,
  type Path,
  type Problem,
  unlessFault,
  WHOLE_MODULE,
} from "../../diagnostics/fault.ts";
import { type Censor, censorHelp, censorQuotes, WITHHELD } from "../../diagnostics/quotes.ts";
import type { Source } from "../../diagnostics/source.ts";
import type { Evaluation } from "../../eval/evaluation.ts";
import type { Journal } from "../../eval/runtime/journal.ts";
import { type FileOutline, spanAtPath } from "../../formats/common/outline.ts";
import { type DataFormat, FORMATS, type Reading } from "../../formats/table.ts";
import { runWithOrigins, traceForeignProblems } from "../../origins/faults.ts";
import { type Origin, positionOf, valuesIn } from "../../origins/origin.ts";
import { TracedRun } from "../../origins/traced_run.ts";
import { Tracer } from "../../origins/tracer.ts";
import { DictBuilder } from "../../values/dict.ts";
import { Meter } from "../../values/meter.ts";
import type { List, Value } from "../../values/value.ts";
import { readJsonWatchingKeys } from "./repeated_keys.ts";

export interface Documents {
  source: Source;
  values: List;
  /** Gives each problem of a document its origin, and takes any secret out of its words. */
  locate(document: number, problems: Problem[]): Problem[];
  /** The variables that have gone into the file. */
  variables: Variables;
  /** For a program, its result with origins. It is `undefined` if tracing runs out of budget. */
  trace?(): Origin | undefined;
}

/** The variables that a file has read. For a type's file, any bound or reason may hold one. */
export type Variables = Journal["variables"];

export function readData(
  source: Source,
  format: DataFormat,
  reading: Reading,
  variables: Variables,
): Documents {
  const value = format === "json" || format === "jsonc"
    ? readJsonWatchingKeys(source, format, reading)
    : FORMATS[format].read(source, { ...reading, stream: true });
  const values = format === "yaml" ? value as List : [value];
  let outlines: FileOutline | undefined;
  const censor: Censor = (quote, role) => role !== "value" && variables.size > 0 ? WITHHELD : quote;
  return {
    source,
    variables: new Map(),
    // As for an import, a file with no document is `null`.
    values: values.length > 0 ? values : [null],
    locate(document, problems) {
      outlines ??= FORMATS[format].outline(source, {
        ...reading,
        meter: new Meter(reading.meter.limits),
      });
      const root = outlines.documents[document];
      return problems.map((problem) => ({
        ...problem,
        message: censorQuotes(problem.message, censor),
        suggestion: censorHelp(problem.suggestion, censor),
        advice: censorHelp(problem.advice, censor),
        origin: { source, ...root ? spanAtPath(root, problem.path, problem.key) : WHOLE_MODULE },
      }));
    },
  };
}

/** One line of a function may write many resources, so a finding names the calls that wrote its own. */
class DocumentTracer extends Tracer {
  override readonly keepsCallsOfDicts: boolean = true;
}

/** The program is traced at most once, however many findings it has. */
export function runProgram(
  source: Source,
  evaluation: Evaluation,
  typeVariables: Variables,
): Documents {
  const value = runWithOrigins(evaluation, (evaluation) => evaluation.run(source));
  const evaluated = { source, evaluation };
  let traced: { result: Origin; tracer: Tracer } | null | undefined;
  function trace(): NonNullable<typeof traced> {
    if (traced === undefined) {
      const run = new TracedRun(evaluation, DocumentTracer);
      traced = unlessFault(() => ({ result: run.resultOf(source), tracer: run.tracer })) ?? null;
    }
    if (!traced) throw new Fault("limit", "the program is too large to trace");
    traced.tracer.meter.refill();
    return traced;
  }
  return {
    source,
    values: [value],
    variables: evaluation.journal.variables,
    locate: (_, problems) => traceForeignProblems(problems, evaluated, typeVariables, trace),
    trace: () => unlessFault(trace)?.result,
  };
}

/** The part of a value at a path, if it has one. */
export function partAt(value: Value | undefined, path: Path, meter: Meter): Value | undefined {
  for (const step of path) {
    value = value === undefined ? undefined : valuesIn(value)[positionOf(value, step, meter)];
  }
  return value;
}

/** Merges each document over the one of `base`, as Helm merges values. An empty file is `{}`. */
export function overBase(own: Documents, base: Documents, meter: Meter): Documents {
  const orEmpty = (value: Value): Value => value ?? new DictBuilder(meter).finish();
  const below = orEmpty(base.values[0]);
  return {
    source: own.source,
    values: own.values.map((value) => mergePatch(below, orEmpty(value), meter)),
    variables: new Map([...base.variables, ...own.variables]),
    locate: (document, problems) =>
      problems.map((problem) => {
        const path = problem.key === undefined ? problem.path : [...problem.path, problem.key];
        const isInherited = path.length > 0 &&
          partAt(own.values[document], path, meter) === undefined &&
          partAt(below, path, meter) !== undefined;
        return (isInherited ? base.locate(0, [problem]) : own.locate(document, [problem]))[0];
      }),
  };
}

/** A document, or a Kubernetes resource in one: what a type tests, and what a policy gets. */
export interface Judged {
  value: Value;
  file: Documents;
  document: number;
  /** The path from the top of the document. */
  path: Path;
}
