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
import { isInstalled } from "../documents/ryan_files.ts";
import { type Edit, editsForFault, editsForProblem, misspeltWordOf } from "./edits.ts";
import type { LayerBlame } from "./layer_blame.ts";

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
  /** For a key that a merged dict lacks, the layers that may be meant to have it. */
  suspects?: Place[];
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

/**
 * Whether a fault in an imported file is that file's own mistake. It is not if the file is refusing
 * what a caller in another file has given it, or if the user does not edit it.
 */
function isOwnMistake({ place, frames, related, fixes = [], kind }: Fault): boolean {
  const { source, start, end } = place!;
  if (source.secret || kind === "limit" || isInstalled(source.name)) return false;
  const outerCall = frames.find(({ place }) => place.source.name !== source.name);
  if (!outerCall?.action.startsWith("in the call") || fixes.length > 0) return true;
  return related.every(({ place }) => place.source.name === source.name) &&
    !/\b(fail|assert)\b/.test(source.text.slice(start, end));
}

/** For a fault that keeps its place. One in another file is also shown where `source` has led to it. */
function wholeFindings({ fault, rule, severity }: RawFinding, source: Source): Finding[] {
  const place = fault.place!;
  const trigger = triggerOf(fault, source);
  const { message, notes, help } = describeFault(Object.assign(fault.copy(), { related: [] }));
  const isHere = place === trigger;
  const isThere = !isHere && isOwnMistake(fault);
  const related = [...place.source.secret ? [] : fault.related, ...callsOf(fault)];
  const edits = once(() => editsForFault(fault, isThere ? place.source : source));
  const finding = {
    rule,
    severity,
    place,
    trigger,
    message,
    identity: message,
    help,
    notes,
    edits,
  };
  const cause = isHere || place.source.secret ? [] : [{ message: "the error arises", place }];
  return [
    {
      ...finding,
      place: trigger,
      message: isHere ? message : `${message} (at ${placeText(place)})`,
      related: [...cause, ...related].filter(({ place }) => place !== trigger),
      edits: isThere ? () => [] : edits,
    },
    ...isThere ? [{ ...finding, trigger: place, related }] : [],
  ];
}

function isSameStart(a: Place, b: Place): boolean {
  return a.source === b.source && a.start === b.start;
}

function problemFinding(raw: RawFinding, problem: Problem, blame: LayerBlame): Finding {
  const { source } = blame;
  const { fault, rule, severity } = raw;
  const { demand } = problem;
  const [origin, test, trigger] = [problem.origin!, fault.place!, triggerOf(fault, source)];
  const { path, message, help } = describeProblem(problem, fault);
  // What is said of the fault as a whole goes with its first problem.
  const whole = problem === fault.problems[0] ? describeFault(fault) : undefined;
  const { notes = [], remainder } = whole?.origins ?? {};
  const missing = problem.misspelling ? undefined : problem.missing;
  const layers = missing && problem.layers?.length ? [origin, ...problem.layers] : undefined;
  const suspects = layers && blame.suspectsAmong(layers, missing!.key, demand ?? test);
  const place = (suspects ? blame.culpritAmong(suspects) : misspeltWordOf(problem) ?? origin) ??
    trigger;
  const otherLayers = layers?.filter((layer) => layer !== place) ?? problem.layers;
  return {
    rule,
    severity,
    place: place.source.secret ? trigger : place,
    trigger,
    message: whole?.message ?? escapeControls(showQuotes(atPath(path, message))),
    // The path is left out, because one written value may arrive at many paths.
    identity: origin.source.secret ? `${origin.source.name}: ${message}` : message,
    help,
    notes: remainder ? [...notes, remainder] : notes,
    related: [
      ...origin.source.secret ? [{ message: "the value is", place: origin }] : [],
      ...relatedTo({ ...problem, layers: otherLayers }),
      ...demand && !isSameStart(demand, test)
        ? [{ message: "the requirement is written", place: demand }]
        : [],
      { message: "the value is tested", place: test },
      ...callsOf(fault),
    ],
    missing,
    suspects,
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
    suspects: undefined,
    message: `${first.message} (at ${placeText(first.place)}${others})`,
    related: [
      ...findings.map(({ message, place }) => ({ message, place })),
      ...first.related.filter(({ place }) => place !== first.trigger),
    ],
    edits: () => findings.flatMap((finding) => finding.edits()),
  };
}

/** The findings for a fault that was met in diagnosing `blame.source`. At least one is in that. */
export function findingsOf(raw: RawFinding, blame: LayerBlame): Finding[] {
  const { source } = blame;
  const { problems, place } = raw.fault;
  if (!problems[0]?.origin || place!.source.secret) return wholeFindings(raw, source);
  const findings = problems.map((problem) => problemFinding(raw, problem, blame));
  const isAnyHere = findings.some(({ place }) => place.source === source);
  return isAnyHere ? findings : [summaryOf(findings), ...findings];
}
