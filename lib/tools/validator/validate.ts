// `ryan validate`: checks a data file or a Ryan file against a type.
import { describeFault } from "../../diagnostics/diagnostic.ts";
import {
  Fault,
  helpOn,
  type Path,
  type Problem,
  relatedTo,
  toFault,
  unlessFault,
  WHOLE_MODULE,
} from "../../diagnostics/fault.ts";
import { type Censor, censorHelp, censorQuotes, WITHHELD } from "../../diagnostics/quotes.ts";
import type { Source } from "../../diagnostics/source.ts";
import { withoutOrigins } from "../../diagnostics/without_origins.ts";
import { atPath, clipPath } from "../../diagnostics/wording.ts";
import type { Evaluation } from "../../eval/evaluation.ts";
import type { Journal } from "../../eval/runtime/journal.ts";
import { type FileOutline, spanAtPath } from "../../formats/common/outline.ts";
import { type DataFormat, FORMATS, type Reading } from "../../formats/table.ts";
import { runWithOrigins, traceForeignProblems } from "../../origins/faults.ts";
import { conforms } from "../../types/conformance.ts";
import { explainValue } from "../../types/explain.ts";
import type { Found } from "../../types/mismatches/mismatch.ts";
import { problemsOf } from "../../types/mismatches/problems.ts";
import type { Type } from "../../types/type.ts";
import { Meter } from "../../values/meter.ts";
import type { List, Value } from "../../values/value.ts";
import { type Finding, findingOf } from "../checker/checker.ts";
import { readJsonWatchingKeys } from "./repeated_keys.ts";
import type { ResourceTester } from "./resources.ts";
import { withoutSchemaKey } from "./schema_key.ts";

export interface FindingAtPath extends Finding {
  /** The path to the part of the document that the finding is about. */
  path: Path;
}

export function findingAtPath(fault: Fault, rule: string, path: Path = []): FindingAtPath {
  return { ...findingOf(fault, rule, "error"), path: clipPath(path) };
}

interface Documents {
  values: List;
  /** Gives each problem of a document its origin, and takes any secret out of its words. */
  locate(document: number, problems: Problem[]): Problem[];
}

/** The variables that the type's file has read. Any bound or reason in the type may hold one. */
type Variables = Journal["variables"];

function readData(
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

function runProgram(source: Source, evaluation: Evaluation, variables: Variables): Documents {
  const value = runWithOrigins(evaluation, (evaluation) => evaluation.run(source));
  return {
    values: [value],
    locate: (_, problems) => traceForeignProblems(problems, { source, evaluation }, variables),
  };
}

/** What the files are tested against. */
export interface Target {
  type: Type;
  /** Set if the type is a Kubernetes `Resource`, which is tested against each resource of a file. */
  resources?: ResourceTester;
}

function mismatchesIn(
  document: Value,
  { type, resources }: Target,
  { meter, libraries }: Evaluation,
): Found | undefined {
  if (resources) return resources.explain(document);
  if (conforms(document, type, meter)) return undefined;
  const bare = withoutSchemaKey(document, type, meter, libraries);
  if (bare && conforms(bare.value, bare.type, meter)) return undefined;
  return explainValue(bare?.type === type ? bare.value : document, type, meter);
}

function findingsOf(found: Found, locate: (problems: Problem[]) => Problem[]): FindingAtPath[] {
  const { problems: shown, remainder } = problemsOf(found);
  const problems = locate(shown).sort(({ origin: a }, { origin: b }) =>
    a!.source === b!.source ? a!.start - b!.start : a!.source.name < b!.source.name ? -1 : 1
  );
  const findings = problems.map((problem) => {
    const { path, message, key, suggestion, origin } = problem;
    // The usual help for a key is about changing the type, which the data's author may not own, so
    // only a suggested spelling is given.
    const help = key === undefined ? helpOn(problem) : suggestion;
    const fault = new Fault("eval", atPath(path, message), { help, quotesNothing: true });
    fault.related = relatedTo(problem);
    return findingAtPath(fault.at(origin!.source, origin!), "type", path);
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

/**
 * The findings that keep a file from conforming to a type. If the file is Ryan, `evaluation` runs
 * it, and must use the meter that the type was made under.
 */
export function validate(
  source: Source,
  format: DataFormat | "ryan",
  target: Target,
  reading: Reading,
  evaluation: Evaluation,
  typeVariables: Variables,
): FindingAtPath[] {
  const findings: FindingAtPath[] = [];
  let documents: Documents;
  try {
    documents = format === "ryan"
      ? runProgram(source, evaluation, typeVariables)
      : readData(source, format, reading, typeVariables);
  } catch (error) {
    const fault = toFault(error).at(source, WHOLE_MODULE);
    return [findingAtPath(fault, fault.kind)];
  }
  const { values, locate } = documents;
  const foundBefore = target.resources?.found;
  for (const [at, value] of values.entries()) {
    try {
      const found = mismatchesIn(value, target, evaluation);
      if (found?.mismatches.length) {
        findings.push(...findingsOf(found, (shown) => locate(at, shown)));
      }
    } catch (error) {
      // A fault in one of the type's functions has not been traced.
      const variables = new Map([...typeVariables, ...evaluation.journal.variables]);
      const { testedPath: path = [] } = toFault(error);
      const fault = withoutOrigins(toFault(error), variables).at(source, WHOLE_MODULE);
      const [located] = fault.kind !== "limit" && unlessFault(() =>
            locate(at, [{ path, message: "" }])
          ) || [];
      return [
        ...findings,
        findingAtValue(
          fault,
          located ?? { path: [], message: "", origin: { source, ...WHOLE_MODULE } },
        ),
      ];
    }
  }
  if (target.resources && target.resources.found === foundBefore) {
    const fault = new Fault("eval", "there is no Kubernetes resource in this file", {
      help: "a resource is a dict with `apiVersion` and `kind`",
    });
    findings.push(findingAtPath(fault.at(source, WHOLE_MODULE), "type"));
  }
  return findings;
}
