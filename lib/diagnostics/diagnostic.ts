import { excerptOf } from "./excerpt.ts";
import {
  type Fault,
  helpOn,
  type Path,
  type Place,
  type Problem,
  type Related,
  relatedTo,
} from "./fault.ts";
import { showQuotes } from "./quotes.ts";
import { atPath, clip, clipPath, escapeControls, pathText } from "./wording.ts";

/**
 * An error, a warning or a notice at a place in a program. Every text in it is safe to print: control characters are
 * escaped, and nothing is quoted from an `env:` module.
 *
 * @example
 * ```ts
 * import { strictEqual } from "node:assert";
 * import { type Diagnostic, fromStr, memoryLoader } from "@ryan-lang/ryan";
 *
 * const warnings: Diagnostic[] = [];
 * fromStr('import "broken.ryan" or {}', {
 *   loader: memoryLoader({ "broken.ryan": "{" }),
 *   onWarning: (warning) => warnings.push(warning),
 * });
 * strictEqual(warnings[0].line, 1);
 * ```
 */
export interface Diagnostic {
  /** What is wrong, in one line. */
  readonly message: string;
  /** The name of the module. */
  readonly file: string;
  /** The line, from 1. */
  readonly line: number;
  /** The column, from 1, in code points. */
  readonly column: number;
  /** Two lines: the source line, and carets under the span. Absent for an `env:` module. */
  readonly excerpt: string | undefined;
  /** Further facts, such as why each clause of a function did not match. */
  readonly notes: readonly string[];
  /** What to try. */
  readonly help: string | undefined;
  /** The calls and imports that led here, innermost first. */
  readonly frames: readonly {
    readonly action: string;
    readonly file: string;
    readonly line: number;
    readonly column: number;
  }[];
  /** The whole report, as the command line prints it. */
  toString(): string;
}

export type DiagnosticFields = Omit<Diagnostic, "toString"> & {
  /** Set if the report should start at the origins of wrong values, and not at the fault's place. */
  readonly origins?: OriginReport;
};

/** A wrong value and its origin. A variable has no line or column. */
export interface ProblemFields {
  readonly path: Path;
  readonly message: string;
  readonly help: string | undefined;
  readonly file: string;
  readonly line: number | undefined;
  readonly column: number | undefined;
}

export interface OriginReport {
  readonly problems: readonly (ProblemFields & { excerpt: string | undefined; notes: string[] })[];
  /** The fault's own notes, without those that list the problems. */
  readonly notes: readonly string[];
  readonly remainder: string | undefined;
  /** Whether the fault's own place is where the values were tested, and so worth showing. */
  readonly isTested: boolean;
  /** Where they were tested, for a diagnostic that has moved from there to an origin. */
  readonly test?: Pick<Diagnostic, "file" | "line" | "column" | "excerpt">;
}

/** Messages are cut to this length, because those of `fail` and of hosts can have any. */
const MAX_MESSAGE_LENGTH = 2000;

function safe(text: string): string {
  return escapeControls(clip(showQuotes(text), MAX_MESSAGE_LENGTH));
}

function whereIs({ source, start }: Place): { file: string; line: number; column: number } {
  return { file: safe(source.name), ...source.position(start) };
}

/** A place as `file:line:column`. A variable is only named, and a part of the input has its path. */
export function placeText(place: Place): string {
  const { inputPath } = place;
  if (inputPath) return inputPath.length > 0 ? `${pathText(inputPath)} of the input` : "the input";
  const { file, line, column } = whereIs(place);
  return place.source.secret ? file : `${file}:${line}:${column}`;
}

function excerptAt(place: Place): string | undefined {
  return place.source.secret || place.source.text === "" ? undefined : excerptOf(place);
}

function relatedNote({ message, place }: Related): string {
  return safe(`${message} ${place.source.secret ? "in" : "at"} ${placeText(place)}`);
}

/** A note for each problem. The first is in the message, so it is repeated only for its origin. */
function problemNotes({ problems, remainder, place }: Fault): string[] {
  if (problems.length === 1 && problems[0].origin === place) return [];
  const notes = problems.flatMap(({ path, message, suggestion, origin }, at) => {
    const line = atPath(path, message) + (suggestion && at > 0 ? `; ${suggestion}` : "");
    return origin ? [`${placeText(origin)}: ${line}`] : at > 0 ? [line] : [];
  });
  return remainder ? [...notes, remainder] : notes;
}

function layerNotes({ problems }: Fault): string[] {
  return [
    ...new Set(
      problems.flatMap(({ path, layers }) =>
        relatedTo({ path, layers, message: "" }).map(relatedNote)
      ),
    ),
  ];
}

/** A problem whose origin is not known gets the place of its fault. */
export function describeProblem(problem: Problem, fault: Fault): ProblemFields {
  const place = problem.origin ?? fault.place!;
  const help = helpOn(problem);
  return {
    path: clipPath(problem.path),
    message: safe(problem.message),
    help: help && safe(help),
    ...whereIs(place),
    ...(place.source.secret || problem.isInInput) && { line: undefined, column: undefined },
  };
}

function isOnSameLine(a: Place, b: Place): boolean {
  return a.source === b.source && whereIs(a).line === whereIs(b).line;
}

function originReportOf(fault: Fault): OriginReport {
  const problems = fault.problems.map((problem) => {
    const { origin, demand } = problem;
    const notes = relatedTo(problem).map(relatedNote);
    if (demand && !isOnSameLine(demand, fault.place!)) {
      notes.push(relatedNote({ message: "the requirement is written", place: demand }));
    }
    return { ...describeProblem(problem, fault), excerpt: excerptAt(origin!), notes };
  });
  const { notes, remainder, kind } = fault;
  return { problems, notes: notes.map(safe), remainder, isTested: kind !== "output" };
}

function hasOrigins({ problems }: Fault): boolean {
  return problems.length > 0 && problems.every(({ origin }) => origin);
}

/** The parts of a fault that are safe to show. The fault must have a place. */
export function describeFault(located: Fault): DiagnosticFields {
  const place = located.place!;
  const isRedacted = place.source.secret &&
    (located.kind !== "output" || !located.problems[0]?.origin);
  const { message, notes, help } = isRedacted ? redact(located) : {
    ...located,
    notes: [
      ...problemNotes(located),
      ...layerNotes(located),
      ...located.notes,
      ...located.related.map(relatedNote),
    ],
  };
  return {
    message: safe(message),
    ...whereIs(place),
    excerpt: excerptAt(place),
    notes: notes.map(safe),
    help: help === undefined ? undefined : safe(help),
    ...!isRedacted && hasOrigins(located) && { origins: originReportOf(located) },
    frames: located.frames.map(({ action, place }) => ({
      action: place.source.secret ? "in an expression" : safe(action),
      ...whereIs(place),
    })),
  };
}

/** Even a name or a number from a secret module may be the secret, so its message is replaced. */
function redact(fault: Fault): Pick<Fault, "message" | "notes" | "help"> {
  if (fault.quotesNothing) return { message: fault.message, notes: [], help: fault.help };
  const { name } = fault.place!.source;
  const notes = ["the details are withheld, because a variable may hold a secret"];
  if (fault.kind === "import") {
    const help = "check that each variable that it imports is set, and allowed by --allow-env";
    return { message: `an import in ${name} failed`, notes, help };
  }
  const problem = fault.kind === "syntax" ? "has a syntax error" : "failed to evaluate";
  return {
    message: `the value of ${name} ${problem}`,
    notes,
    help:
      `a variable is read as a program; for its plain text write \`import "${name}" as text\`, or put double quotes inside its value`,
  };
}
