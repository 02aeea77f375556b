// `ryan validate`: checks a data file or a Ryan file against a type.
import { describeFault } from "../../diagnostics/diagnostic.ts";
import {
  Fault,
  helpOn,
  inPart,
  type Path,
  type Problem,
  relatedTo,
  toFault,
  unlessFault,
  WHOLE_MODULE,
} from "../../diagnostics/fault.ts";
import { withoutOrigins } from "../../diagnostics/without_origins.ts";
import { atPath, clipPath } from "../../diagnostics/wording.ts";
import type { Libraries } from "../../eval/runtime/libraries.ts";
import { conforms } from "../../types/conformance.ts";
import { explainValue } from "../../types/explain.ts";
import { type Found, MAX_MISMATCHES } from "../../types/mismatches/mismatch.ts";
import { problemsOf } from "../../types/mismatches/problems.ts";
import type { Type } from "../../types/type.ts";
import { Dict } from "../../values/dict.ts";
import type { Meter } from "../../values/meter.ts";
import type { Value } from "../../values/value.ts";
import { type Finding, findingOf } from "../checker/checker.ts";
import { type Documents, type Judged, partAt, type Variables } from "./documents.ts";
import type { ResourceTester } from "./resources.ts";
import { withoutSchemaKey } from "./schema_key.ts";
import { SecretValues } from "./secret_values.ts";

export interface FindingAtPath extends Finding {
  /** The path to the part of the document that the finding is about. */
  path: Path;
}

export function findingAtPath(fault: Fault, rule: string, path: Path = []): FindingAtPath {
  return { ...findingOf(fault, rule, "error"), path: clipPath(path) };
}

/** What the files are tested against, and how. */
export interface Target {
  type: Type;
  libraries: Libraries;
  /** The variables that the type's file has read. */
  variables: Variables;
  /** Set if the type is tested against each Kubernetes resource of a file. */
  resources?: ResourceTester;
  /** Set if a value with a YAML tag passes, since what the tag stands for is not known. */
  ignoresTags: boolean;
  /** The most problems that are listed for one document. */
  problemsShown: number;
}

export interface Validation {
  findings: FindingAtPath[];
  judged: Judged[];
  /** Those that have failed. It is `undefined` if the file has failed as a whole. */
  failed: Judged[] | undefined;
}

function mismatchesIn(value: Value, { type, libraries }: Target, meter: Meter): Found {
  if (conforms(value, type, meter)) return { mismatches: [] };
  const bare = withoutSchemaKey(value, type, meter, libraries);
  if (bare && conforms(bare.value, bare.type, meter)) return { mismatches: [] };
  return explainValue(bare?.type === type ? bare.value : value, type, meter);
}

/** Whether a path leads to or through a dict such as `{"!reference": […]}`, which is a tag. */
function isTagged(value: Value, path: Path, meter: Meter): boolean {
  for (const step of [...path, ""]) {
    if (value instanceof Dict && value.keys.length === 1 && value.keys[0][0] === "!") return true;
    value = partAt(value, [step], meter) ?? null;
  }
  return false;
}

/** The mismatches of one document or resource, with paths from the top of its document. */
function mismatchesOf({ value, path }: Judged, target: Target, meter: Meter): Found {
  try {
    const found = target.resources?.explain(value) ?? mismatchesIn(value, target, meter);
    const mismatches = found.mismatches
      .filter((one) => !target.ignoresTags || !isTagged(value, one.path, meter))
      .map((one) => ({ ...one, path: [...path, ...one.path] }));
    return { mismatches, isPartial: found.isPartial };
  } catch (error) {
    throw path.reduceRight(inPart, error);
  }
}

function findingsOf(
  found: Found,
  { problemsShown }: Target,
  locate: (problems: Problem[]) => Problem[],
  secrets: SecretValues,
): FindingAtPath[] {
  const { problems: shown, remainder } = problemsOf(found, problemsShown);
  const problems = locate(shown.map((problem) => secrets.censor(problem)))
    .sort(({ origin: a }, { origin: b }) =>
      a!.source === b!.source ? a!.start - b!.start : a!.source.name < b!.source.name ? -1 : 1
    );
  const findings = problems.map((problem) => {
    const { path, message, key, suggestion, origin } = problem;
    // The usual help for a key is about changing the type, which the data's author may not own, so
    // only a suggested spelling is given.
    const help = key === undefined ? helpOn(problem) : suggestion;
    const fault = new Fault("eval", atPath(path, message), { help, quotesNothing: true });
    fault.related = relatedTo(problem);
    const finding = findingAtPath(fault.at(origin!.source, origin!), "type", path);
    return secrets.mayShow(origin!) ? finding : { ...finding, excerpt: undefined };
  });
  if (!remainder) return findings;
  const last = problems.at(-1)!.origin!;
  const count = new Fault("eval", remainder, { quotesNothing: true }).at(last.source, last);
  return [...findings, { ...findingAtPath(count, "type"), excerpt: undefined }];
}

/** The finding for a fault of the type itself, at the value that was being tested. */
function findingAtValue(fault: Fault, value: Problem): FindingAtPath {
  const { path, origin } = value;
  const { message, notes, help } = describeFault(fault);
  const moved = new Fault(fault.kind, atPath(path, message), {
    help,
    notes: [...notes],
    quotesNothing: true,
  });
  if (fault.place!.source !== origin!.source) {
    moved.related = [{ message: "the test fails", place: fault.place! }];
  }
  return findingAtPath(moved.at(origin!.source, origin!), fault.kind, path);
}

function findingOfFault(
  error: unknown,
  file: Documents,
  at: number,
  target: Target,
): FindingAtPath {
  const { source, locate } = file;
  // A fault in one of the type's functions has not been traced.
  const variables = new Map([...target.variables, ...file.variables]);
  const { testedPath: path = [] } = toFault(error);
  const fault = withoutOrigins(toFault(error), variables).at(source, WHOLE_MODULE);
  const located = fault.kind !== "limit" && unlessFault(() => locate(at, [{ path, message: "" }]));
  const whole = { path: [], message: "", origin: { source, ...WHOLE_MODULE } };
  return findingAtValue(fault, located ? located[0] : whole);
}

/** Tests the documents of a file. `meter` must be the one that the type was made under. */
export function validate(file: Documents, target: Target, meter: Meter): Validation {
  const { source, values, locate } = file;
  const { resources } = target;
  const findings: FindingAtPath[] = [];
  const [judged, failed]: Judged[][] = [[], []];
  for (const [document, whole] of values.entries()) {
    try {
      const own = (resources?.candidatesIn(whole) ?? [{ value: whole, path: [] }])
        .map((candidate) => ({ ...candidate, file, document }));
      const found: Found = { mismatches: [] };
      for (const one of own) {
        judged.push(one);
        const isFull = found.mismatches.length >= MAX_MISMATCHES;
        const more = isFull
          ? { mismatches: [], isPartial: true }
          : mismatchesOf(one, target, meter);
        if (isFull || more.mismatches.length > 0) failed.push(one);
        found.isPartial ||= more.isPartial;
        for (const mismatch of more.mismatches) found.mismatches.push(mismatch);
      }
      if (found.mismatches.length === 0) continue;
      const secrets = new SecretValues(own, meter);
      findings.push(...findingsOf(found, target, (shown) => locate(document, shown), secrets));
    } catch (error) {
      findings.push(findingOfFault(error, file, document, target));
      return { findings, judged, failed: undefined };
    }
  }
  if (judged.length > 0) return { findings, judged, failed };
  const fault = new Fault("eval", "there is no Kubernetes resource in this file", {
    help: "a resource is a dict with `apiVersion` and `kind`",
  });
  const finding = findingAtPath(fault.at(source, WHOLE_MODULE), "type");
  return { findings: [finding], judged, failed: undefined };
}
