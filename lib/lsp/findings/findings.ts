// Divides a fault into what an editor underlines: one finding for each wrong value, at its origin.
import { describeFault, describeProblem, placeText } from "../../diagnostics/diagnostic.ts";
import {
  type Fault,
  type Place,
  type Problem,
  type Related,
  relatedTo,
  WHOLE_MODULE,
} from "../../diagnostics/fault.ts";
import { showQuotes } from "../../diagnostics/quotes.ts";
import type { Source } from "../../diagnostics/source.ts";
import { atPath, escapeControls } from "../../diagnostics/wording.ts";
import type { RawFinding } from "../../tools/checker/checker.ts";
import { type Edit, editsForFault, editsForProblem } from "./edits.ts";

/** One underline. Its words are safe to show. */
export interface Finding extends Pick<RawFinding, "rule" | "severity"> {
  /** It may be in any file that the diagnosed document imports, but never in a variable. */
  place: Place;
  /** The place in the diagnosed document that has led to it. */
  trigger: Place;
  message: string;
  /** Two findings at one place are about the same mistake if this is equal. */
  identity: string;
  help: string | undefined;
  notes: readonly string[];
  related: Related[];
  /** Set if the dict at its place lacks a key, and no other key seems to be meant for it. */
  missing?: Problem["missing"];
  /** Works out the quick fixes, which may take parsing a file. */
  edits(): Edit[];
}

/** How many calls and imports are kept at each end of a long chain. */
const FRAMES_AT_EACH_END = 6;

function once(work: () => Edit[]): () => Edit[] {
  let edits: Edit[] | undefined;
  return () => edits ??= work();
}

function callsOf({ frames }: Fault): Related[] {
  return frames
    .filter(({ place }, at) =>
      !place.source.secret && (at < FRAMES_AT_EACH_END || at >= frames.length - FRAMES_AT_EACH_END)
    )
    .map(({ action, place }) => ({ message: action, place }));
}

/** The fault's own place if that is in `source`, or else the call or import that has led there. */
export function triggerOf({ place, frames }: Fault, source: Source): Place {
  return [place!, ...frames.map(({ place }) => place)].find((place) => place.source === source) ??
    { source, ...WHOLE_MODULE };
}

/** For a fault that keeps its place. One in another file is shown where `source` has led to it. */
function wholeFinding({ fault, rule, severity }: RawFinding, source: Source): Finding {
  const place = fault.place!;
  const trigger = triggerOf(fault, source);
  const { message, notes, help } = describeFault(Object.assign(fault.copy(), { related: [] }));
  const isHere = place === trigger;
  const causes = [...isHere ? [] : [{ message: "the error arises", place }], ...fault.related];
  return {
    rule,
    severity,
    place: trigger,
    trigger,
    message: isHere ? message : `${message} (at ${placeText(place)})`,
    identity: message,
    help,
    notes,
    related: [...place.source.secret ? [] : causes, ...callsOf(fault)]
      .filter(({ place }) => place !== trigger),
    edits: once(() => editsForFault(fault, source)),
  };
}

function isSameStart(a: Place, b: Place): boolean {
  return a.source === b.source && a.start === b.start;
}

function problemFinding(raw: RawFinding, problem: Problem, source: Source): Finding {
  const { fault, rule, severity } = raw;
  const { demand } = problem;
  const [origin, test, trigger] = [problem.origin!, fault.place!, triggerOf(fault, source)];
  const { path, message, help } = describeProblem(problem, fault);
  // What is said of the fault as a whole goes with its first problem.
  const whole = problem === fault.problems[0] ? describeFault(fault) : undefined;
  const { notes = [], remainder } = whole?.origins ?? {};
  return {
    rule,
    severity,
    place: origin.source.secret ? trigger : origin,
    trigger,
    message: whole?.message ?? escapeControls(showQuotes(atPath(path, message))),
    // The path is left out, because one written value may arrive at many paths.
    identity: origin.source.secret ? `${origin.source.name}: ${message}` : message,
    help,
    notes: remainder ? [...notes, remainder] : notes,
    related: [
      ...origin.source.secret ? [{ message: "the value is", place: origin }] : [],
      ...relatedTo(problem),
      ...demand && !isSameStart(demand, test)
        ? [{ message: "the requirement is written", place: demand }]
        : [],
      { message: "the value is tested", place: test },
      ...callsOf(fault),
    ],
    missing: problem.misspelling ? undefined : problem.missing,
    edits: once(() => editsForProblem(problem, fault, source)),
  };
}

/** Stands for wrong values that are all in other files, so that their importer does not look clean. */
function summaryOf(findings: Finding[]): Finding {
  const [first] = findings;
  const others = findings.length > 1 ? `, and ${findings.length - 1} more` : "";
  return {
    ...first,
    place: first.trigger,
    missing: undefined,
    message: `${first.message} (at ${placeText(first.place)}${others})`,
    related: [
      ...findings.map(({ message, place }) => ({ message, place })),
      ...first.related.filter(({ place }) => place !== first.trigger),
    ],
    edits: () => findings.flatMap((finding) => finding.edits()),
  };
}

/** The findings for a fault that was met in diagnosing `source`. At least one is in `source`. */
export function findingsOf(raw: RawFinding, source: Source): Finding[] {
  const { problems, place } = raw.fault;
  if (!problems[0]?.origin || place!.source.secret) return [wholeFinding(raw, source)];
  const findings = problems.map((problem) => problemFinding(raw, problem, source));
  const isAnyHere = findings.some(({ place }) => place.source === source);
  return isAnyHere ? findings : [summaryOf(findings), ...findings];
}
