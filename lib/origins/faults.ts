// Adds origins to an error, by running the program again. If that run fails or goes over its budget,
// the error is reported without origins.
import {
  Fault,
  helpOn,
  isWithin,
  type Path,
  type Place,
  type Problem,
  type Related,
  toFault,
  unlessFault,
  WHOLE_MODULE,
} from "../diagnostics/fault.ts";
import type { Notice } from "../diagnostics/notices.ts";
import {
  type Censor,
  censorHelp,
  censorQuotes,
  showQuotes,
  WITHHELD,
  withholdAll,
} from "../diagnostics/quotes.ts";
import type { Source } from "../diagnostics/source.ts";
import { withoutOrigins } from "../diagnostics/without_origins.ts";
import { atPath, clip } from "../diagnostics/wording.ts";
import type { Evaluation } from "../eval/evaluation.ts";
import type { Meter } from "../values/meter.ts";
import { keyOrigins, type Origin, partOrigins } from "./origin.ts";
import { hasOwnHelp, locateProblem, mention, sourcesOf } from "./problems.ts";
import { censorOf } from "./secrets.ts";
import { TracedRun } from "./traced_run.ts";
import type { Blame, Tracer } from "./tracer.ts";

/** A copy of a fault, with its words as `censor` lets them be shown. */
function censored(fault: Fault, censor: Censor): Fault {
  const safe = fault.copy();
  safe.message = censorQuotes(fault.message, censor);
  safe.help = censorHelp(fault.help, censor);
  safe.notes = fault.notes.map((note) => censorQuotes(note, censor));
  if (fault.help && !safe.help) safe.fixes = undefined;
  return safe;
}

/** A message that has lost a quote must still say which variable it is about. */
function nameVariable(safe: Fault, fault: Fault, values: readonly Origin[]): void {
  const variable = values.find(({ variable }) => variable)?.variable;
  if (!variable || safe.message === showQuotes(fault.message) || safe.message.includes(variable)) {
    return;
  }
  safe.message += ` (the value is from ${variable})`;
}

function withProblemsLocated(
  fault: Fault,
  tested: Origin,
  tracer: Tracer,
  adjust?: (censor: Censor) => Censor,
): Fault {
  const { problems, help } = fault;
  const located = problems.map((problem) => locateProblem(problem, tested, tracer, adjust));
  // The message of a validator's fault lists its first few problems.
  const lines = problems.slice(0, 5).map(({ path, message }) => showQuotes(atPath(path, message)));
  const safe = censored(fault, (quote, role) => {
    const about = located.filter((_, at) => lines[at]?.includes(quote));
    const verdicts = (about.length > 0 ? about : [located[0]]).map(({ censor }) =>
      censor(quote, role)
    );
    return verdicts.find((shown) => shown !== quote) ?? quote;
  });
  safe.problems = located.map(({ problem }) => problem);
  const [first] = safe.problems;
  if (first.isInInput && safe.message.endsWith(showQuotes(problems[0].message))) {
    safe.message += first.message.slice(showQuotes(problems[0].message).length);
  }
  if (hasOwnHelp(help, problems[0])) [first.suggestion, first.advice] = [undefined, safe.help];
  else {safe.help = helpOn(first) &&
      (problems.length > 1 ? "for the first problem, " : "") + helpOn(first);}
  safe.fixes = safe.problems.flatMap(({ misspelling, path }) =>
    misspelling ? [{ ...misspelling, path }] : []
  );
  nameVariable(safe, fault, [tested]);
  return safe;
}

function notesOn(culprit: Origin, expression: Place): Related[] {
  const { place, from } = culprit;
  const sources = sourcesOf(culprit).filter(({ place }) => !isWithin(place, expression));
  if (isWithin(place, expression)) return culprit.variable ? sources.slice(0, 1) : [];
  const verb = place.source.secret || place.inputPath ? "is" : from ? "is computed" : "is written";
  return [{ message: `${mention(culprit)} ${verb}`, place }, ...sources];
}

/** A suggestion such as "did you mean" would reveal roughly what a secret is. */
function withoutSuggestion(fault: Fault): Fault {
  if (!fault.noteInPlaceOfHelp) return fault;
  const notes = [fault.noteInPlaceOfHelp, ...fault.notes];
  return Object.assign(fault.copy(), { help: undefined, fixes: undefined, notes });
}

function withBlame(fault: Fault, blame: Blame, tracer: Tracer): Fault | undefined {
  const { tested, quoted, culprits = [], expression = fault.place! } = blame;
  if (tested) return withProblemsLocated(fault, tested, tracer);
  if (!quoted) return undefined;
  const isSecret = culprits.some(({ isSecret }) => isSecret);
  const safe = censored(
    isSecret ? withoutSuggestion(fault) : fault,
    censorOf(quoted, tracer.typeSecrets),
  );
  safe.related = culprits.flatMap((culprit) => notesOn(culprit, expression));
  nameVariable(safe, fault, quoted);
  return safe;
}

export function needsOrigins({ kind, needsNoOrigins }: Fault): boolean {
  return kind === "eval" && !needsNoOrigins;
}

export function isSameFault(a: Fault, b: Fault): boolean {
  return a.kind === b.kind && a.message === b.message && a.place?.start === b.place?.start;
}

/**
 * What an evaluation has thrown, as a fault that is safe to show and has all the origins that could
 * be found. `work` must repeat what was done with the evaluation.
 */
export function traceFailure(
  error: unknown,
  evaluation: Evaluation,
  work: (evaluation: Evaluation) => unknown,
  startRun: () => TracedRun = () => new TracedRun(evaluation),
): Fault {
  const fault = toFault(error);
  const traced = needsOrigins(fault) && unlessFault(() => {
    const run = startRun();
    try {
      run.replay(work);
    } catch (error) {
      const again = toFault(error);
      if (again.blame && isSameFault(fault, again)) {
        return withBlame(fault, again.blame, run.tracer);
      }
    }
  });
  return traced || withoutOrigins(fault, evaluation.journal.variables);
}

/** Gives what `work` does with an evaluation, or throws its fault with origins. */
export function runWithOrigins<T>(evaluation: Evaluation, work: (evaluation: Evaluation) => T): T {
  try {
    return work(evaluation);
  } catch (error) {
    throw traceFailure(error, evaluation, work);
  }
}

/** A program that has been evaluated. */
export interface Evaluated {
  source: Source;
  evaluation: Evaluation;
}

/** The result of a program with its origins. It throws a `limit` fault if the budget runs out. */
export function traceResult({ source, evaluation }: Evaluated): { result: Origin; tracer: Tracer } {
  const run = new TracedRun(evaluation);
  return { result: run.resultOf(source), tracer: run.tracer };
}

/** Shorter texts are too likely to occur in a message by chance. */
const MIN_SECRET_LENGTH = 3;

/** The scalars and the keys of a value that are from variables, as texts. */
function secretScalarsIn(whole: Origin, meter: Meter): Set<string> {
  const scalars = new Set<string>();
  for (const pending = [whole]; pending.length > 0;) {
    const next = pending.pop()!;
    meter.spend(1);
    if (!next.variable) continue;
    if (typeof next.value !== "object") scalars.add(clip(String(next.value)));
    for (const part of keyOrigins(next, meter).concat(partOrigins(next, meter))) pending.push(part);
  }
  return scalars;
}

/** A validator sees the whole result, so what it says of one part may quote any other. */
function censorForValidator(
  result: Origin,
  variables: Map<string, string>,
  meter: Meter,
): (censor: Censor) => Censor {
  const texts = [...variables.values()].map((text) => text.trim().replace(/^"(.*)"$/s, "$1"))
    .filter(({ length }) => length >= MIN_SECRET_LENGTH);
  const scalars = secretScalarsIn(result, meter);
  const isSecret = (quote: string): boolean =>
    scalars.has(clip(quote.replace(/^"(.*)"$/s, "$1"))) ||
    texts.some((text) => quote.includes(text));
  return (censor) => (quote, role) => {
    const shown = censor(quote, role);
    return shown === quote && isSecret(quote) ? WITHHELD : shown;
  };
}

/** As `traceFailure`, for what was thrown while a result was being validated or written. */
export function traceOutputFailure(
  error: unknown,
  evaluated: Evaluated,
  trace: typeof traceResult = traceResult,
): Fault {
  const { source, evaluation: { resultPlace, journal: { variables } } } = evaluated;
  const fault = toFault(error).at(source, resultPlace ?? WHOLE_MODULE);
  const { kind, path, message, help: advice, cause } = fault;
  if (kind === "output" && path && fault.problems.length === 0) {
    fault.problems = [{ path, message, advice }];
  }
  const traced = fault.problems.length > 0 && unlessFault(() => {
    const { result, tracer } = trace(evaluated);
    const located = withProblemsLocated(
      fault,
      result,
      tracer,
      cause ? censorForValidator(result, variables, tracer.meter) : undefined,
    );
    located.place = located.problems[0].origin ?? fault.place;
    return located;
  });
  return traced || withoutOrigins(fault, variables);
}

/**
 * Locates the problems that a result has against a type from another evaluation, which has read
 * `typeVariables`. If the budget runs out, they are placed at the program's result.
 */
export function traceForeignProblems(
  problems: Problem[],
  evaluated: Evaluated,
  typeVariables: ReadonlyMap<string, string>,
  trace: typeof traceResult,
): Problem[] {
  const { source, evaluation: { resultPlace, journal } } = evaluated;
  const located = unlessFault(() => {
    const { result, tracer } = trace(evaluated);
    for (const variable of typeVariables.keys()) tracer.typeSecrets.noteUnknown(variable);
    return problems.map((problem) => {
      // The type's functions have not been traced, so a reason may quote what it was given.
      const adjust = (censor: Censor, part?: Origin): Censor =>
        problem.isVerdict && part?.variable ? withholdAll : censor;
      return locateProblem(problem, result, tracer, adjust).problem;
    });
  });
  if (located) return located;
  const variables = new Map([...typeVariables, ...journal.variables]);
  return withoutOrigins(new Fault("eval", "", { problems }), variables).problems
    .map((problem) => ({ ...problem, origin: resultPlace ?? { source, ...WHOLE_MODULE } }));
}

/** A notice about the key of a result that is a dict of files, or about its value. */
export interface ResultNotice {
  notice: Notice;
  path: Path;
  key?: string;
}

/** Reports each notice at the origin of the part that it is about. */
export function reportResultNotices(notices: readonly ResultNotice[], evaluated: Evaluated): void {
  const { source, evaluation } = evaluated;
  const located = unlessFault(() => {
    const { result, tracer } = traceResult(evaluated);
    return notices.map(({ notice, path, key }) => {
      const { problem, censor } = locateProblem(
        { path, key, message: "", isAboutKeys: true },
        result,
        tracer,
      );
      const message = censorHelp(notice.message, censor) ?? notice.redactedMessage;
      return { notice: { ...notice, message }, place: problem.origin! };
    });
  });
  const place = evaluation.resultPlace ?? { source, ...WHOLE_MODULE };
  for (const one of located ?? notices.map(({ notice }) => ({ notice, place }))) {
    evaluation.notices.report(one.notice, one.place);
  }
}
