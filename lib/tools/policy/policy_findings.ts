// Judges a group by some policies, and words their findings at the origins of the parts at fault.
import { Fault, unlessFault } from "../../diagnostics/fault.ts";
import { atPath, clip, code, escapeControls, plural, quoted } from "../../diagnostics/wording.ts";
import { callsOf } from "../../origins/history.ts";
import { follow, Origin, partOriginAt, partOrigins } from "../../origins/origin.ts";
import { placeholderOf } from "../../origins/secrets.ts";
import { type Limits, Meter } from "../../values/meter.ts";
import type { List } from "../../values/value.ts";
import type { Finding } from "../checker/checker.ts";
import type { Judged } from "../validator/documents.ts";
import { SecretValues } from "../validator/secret_values.ts";
import { type FindingAtPath, findingAtPath } from "../validator/validate.ts";
import { documentPartIn, DocumentSite } from "./document_site.ts";
import type { Group } from "./groups.ts";
import type { Policy, RuleOutcome } from "./policy.ts";

/** A finding before it is placed, which takes reading its file again. */
interface Unplaced {
  outcome: RuleOutcome;
  finding: Origin;
  site: DocumentSite | undefined;
  severity: Finding["severity"];
}

export interface Judging {
  policies: readonly Policy[];
  /** The most findings that are listed for one document or resource. */
  problemsShown: number;
  /** Whether a warning is an error. */
  isStrict: boolean;
  limits: Required<Limits>;
}

function fieldOf(finding: Origin, key: string, meter: Meter): Origin | undefined {
  const field = follow(finding, [key], meter).parts[1];
  return field?.value === null ? undefined : field;
}

function wordsOf({ value, variable }: Origin): string {
  return variable ? `the words are withheld, because they are from ${variable}` : value as string;
}

/** Such as `Deployment shop/web`. Any other document is known by its file. */
function titleOf(site: DocumentSite, meter: Meter): string | undefined {
  const whole = new Origin(site.judged.value, site, meter);
  const [kind, namespace, name] = [["kind"], ["metadata", "namespace"], ["metadata", "name"]].map(
    (path) => {
      const part = follow(whole, path, meter).parts[path.length];
      if (typeof part?.value !== "string") return undefined;
      return part.variable ? placeholderOf(part) : clip(part.value, 260);
    },
  );
  return kind && [kind, [namespace, name].filter(Boolean).join("/")].join(" ").trimEnd();
}

function suggestionFor(finding: Origin, meter: Meter): string | undefined {
  const [at, choices] = ["at", "choices"].map((key) => fieldOf(finding, key, meter));
  if (!choices || typeof at?.value !== "string" || at.variable) return undefined;
  // A generator lets the meter stop the search of a long list.
  function* texts(): Generator<string> {
    for (const choice of choices!.value as List) {
      if (typeof choice === "string" && choice !== at!.value) yield choice;
    }
  }
  const meant = meter.closest(at.value, texts());
  const isSecret = meant !== undefined && choices.variable !== undefined &&
    partOriginAt(choices, (choices.value as List).indexOf(meant), meter).variable;
  return meant === undefined || isSecret ? undefined : `did you mean ${quoted(meant)}?`;
}

/** The calls that were under way when the resource was written, or else some part on the way. */
function callsAt(
  { judged: { file, path }, path: inner }: DocumentSite,
  meter: Meter,
): Fault["frames"] {
  const result = file.trace?.();
  const parts = result ? follow(result, [...path, ...inner], meter).parts.slice(path.length) : [];
  let [first] = parts;
  // A merged resource was first written in its oldest layer.
  while (first?.layers?.[0] && !first.calls) first = first.layers[0];
  const made = [first, ...parts].find((part) => part?.calls);
  return made ? callsOf(made) : [];
}

class GroupJudge {
  #sites: Map<Judged, DocumentSite> | undefined;
  readonly #meter: Meter;
  /** For finding out which parts are secret, which takes no more work than the rules pay for. */
  readonly #prepaid: Meter;
  readonly #secrets: SecretValues;

  constructor(private readonly group: Group, private readonly judging: Judging) {
    this.#meter = new Meter(judging.limits);
    this.#prepaid = this.#meter.forPrepaidWork();
    this.#secrets = new SecretValues(group.judged, this.#prepaid);
  }

  get sites(): Map<Judged, DocumentSite> {
    return this.#sites ??= new Map(
      this.group.judged.map((one) => [one, DocumentSite.of(one, this.#prepaid)]),
    );
  }

  #unplaced(outcome: RuleOutcome, policy: Policy): Unplaced[] {
    const meter = this.#prepaid;
    const all = outcome.traced ?? new Origin(outcome.findings, outcome.place, meter);
    if (!outcome.traced && policy.mayHoldSecrets) all.variable = "a program that reads a variable";
    return partOrigins(all, meter).map((finding) => {
      const isWarning = fieldOf(finding, "severity", meter)?.value === "warning";
      const severity = isWarning && !this.judging.isStrict ? "warning" : "error";
      const site = documentPartIn([follow(finding, ["at"], meter).parts[1]])?.site as
        | DocumentSite
        | undefined;
      return { outcome, finding, site, severity };
    });
  }

  #place({ outcome, finding, site, severity }: Unplaced): FindingAtPath {
    const meter = this.#prepaid;
    const problem = site?.locate();
    const place = problem?.origin ?? outcome.place;
    const path = problem
      ? [...problem.path, ...problem.key === undefined ? [] : [problem.key]]
      : [];
    const title = site && titleOf(this.sites.get(site.judged)!, meter);
    const words = wordsOf(fieldOf(finding, "message", meter)!);
    const message = atPath(title ? path.slice(site.judged.path.length) : path, words);
    const help = fieldOf(finding, "help", meter);
    const suggestion = unlessFault(() => suggestionFor(finding, this.#meter));
    const fault = new Fault("eval", title ? `${title}: ${message}` : message, {
      help: [suggestion, help && wordsOf(help)].filter(Boolean).join(" Otherwise, ") || undefined,
      notes: [
        `found by the rule ${code(outcome.rule)}`,
        ...outcome.traced ? [] : ["its origin is not shown, because tracing has passed a limit"],
      ],
      quotesNothing: true,
    }).at(place.source, place);
    fault.frames = site ? callsAt(site, meter) : [];
    const placed = { ...findingAtPath(fault, outcome.rule, path), severity };
    return this.#secrets.mayShow(place) ? placed : { ...placed, excerpt: undefined };
  }

  /** The findings of one document, errors first, so that a long list never hides them. */
  #listed(found: Unplaced[]): FindingAtPath[] {
    const { problemsShown } = this.judging;
    const ranked = found.toSorted((a, b) => a.severity.localeCompare(b.severity));
    const shown = ranked.slice(0, problemsShown).map((one) => this.#place(one));
    const [hidden, last] = [ranked.slice(problemsShown), shown.at(-1)!];
    shown.sort((a, b) => a.file === b.file ? a.start - b.start : a.file < b.file ? -1 : 1);
    if (hidden.length === 0) return shown;
    const message = `and ${plural(hidden.length, "more finding")}`;
    const bare = { help: undefined, excerpt: undefined, notes: [], frames: [] };
    return [...shown, { ...last, ...bare, message, severity: hidden[0].severity }];
  }

  /** The error of a rule may start at the origin of a value, which must not show a Secret's line. */
  #failure(fault: Fault, { rule, place }: RuleOutcome): FindingAtPath {
    const secrets = this.#secrets;
    fault.problems = fault.problems.map((problem) =>
      problem.origin && !secrets.mayShow(problem.origin)
        ? { ...problem, origin: undefined }
        : problem
    );
    if (!secrets.mayShow(fault.place!)) fault.place = place;
    fault.notes = [...fault.notes, `the rule ${code(rule)} has failed`];
    return findingAtPath(fault, rule);
  }

  findings(): FindingAtPath[] {
    const { judged } = this.group;
    const failures: FindingAtPath[] = [];
    const found = new Map<Judged | RuleOutcome, Unplaced[]>(judged.map((one) => [one, []]));
    for (const policy of this.judging.policies) {
      for (const outcome of policy.run(() => [...this.sites.values()], judged)) {
        if (outcome.fault) failures.push(this.#failure(outcome.fault, outcome));
        for (const one of this.#unplaced(outcome, policy)) {
          const owner = one.site?.judged ?? outcome;
          found.get(owner)?.push(one) ?? found.set(owner, [one]);
        }
      }
    }
    return [...failures, ...[...found.values()].flatMap((some) => this.#listed(some))];
  }
}

export function policyFindings(group: Group, judging: Judging): FindingAtPath[] {
  const { name, obstacle } = group;
  if (!obstacle) return new GroupJudge(group, judging).findings();
  const which = name === "" ? "" : ` on ${escapeControls(clip(name, 200))}`;
  return [{
    ...obstacle,
    severity: "warning",
    rule: "policy-skipped",
    message: `the policy has not run${which}, because a document was not read or is not valid`,
    help: undefined,
    excerpt: undefined,
    notes: [],
    frames: [],
    origins: undefined,
    path: [],
  } as FindingAtPath];
}
