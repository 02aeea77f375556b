// A policy: a program whose `rules` each take a list of documents, and give a list of findings.
import { startEvaluation } from "../../api/session.ts";
import { Fault, type Place, toFault } from "../../diagnostics/fault.ts";
import { WITHHELD } from "../../diagnostics/quotes.ts";
import { Source } from "../../diagnostics/source.ts";
import { clip, escapeControls } from "../../diagnostics/wording.ts";
import type { Evaluation } from "../../eval/evaluation.ts";
import { Tape } from "../../eval/runtime/journal.ts";
import { runWithOrigins } from "../../origins/faults.ts";
import { assembled, follow, Origin } from "../../origins/origin.ts";
import { type PartCall, TracedCalls } from "../../origins/traced_calls.ts";
import { conforms } from "../../types/conformance.ts";
import { typeFault } from "../../types/faults.ts";
import type { Type } from "../../types/type.ts";
import { Dict } from "../../values/dict.ts";
import { Meter } from "../../values/meter.ts";
import { Callable, type List, type Value } from "../../values/value.ts";
import type { Judged, Variables } from "../validator/documents.ts";
import { type DocumentSite, RuleTracer } from "./document_site.ts";

const FINDINGS = `
  type Finding = {
    at: any, message: text, help?: ?text, choices?: ?[any], severity?: "error" | "warning",
  };
  type Findings = [Finding];
  Findings`;

/** What one rule has given for one group. */
export interface RuleOutcome {
  rule: string;
  /** Where the rule is written. */
  place: Place;
  /** Why the rule has failed. */
  fault?: Fault;
  findings: List;
  /** The origin of `findings`. It is absent if tracing has run out of budget. */
  traced?: Origin;
}

export class Policy {
  readonly #rules: Dict;
  readonly #place: Place;
  readonly #traced: TracedCalls;
  readonly #findingsType: Type;
  /** The variables that the policy itself has read. */
  readonly #variables: Variables;

  /** `evaluation` must have `servesManyCalls`. It throws a fault unless the program is a policy. */
  constructor(source: Source, private readonly evaluation: Evaluation) {
    const { journal, meter, libraries } = evaluation;
    const value = runWithOrigins(evaluation, (evaluation) => evaluation.run(source));
    const place = this.#place = evaluation.resultPlace!;
    this.#traced = new TracedCalls({ source, evaluation }, journal.tape, place, RuleTracer);
    this.#variables = new Map(journal.variables);
    this.#findingsType = startEvaluation({}, libraries).run(new Source("", FINDINGS)) as Type;
    const rules = value instanceof Dict ? value.get("rules", meter) : undefined;
    const stray = rules instanceof Dict
      ? rules.values.find((rule) => !(rule instanceof Callable))
      : 0;
    if (stray !== undefined || (rules as Dict).keys.length === 0) {
      throw new Fault("eval", "a policy is a dict whose key `rules` has a dict of functions", {
        help: "write `{rules: {name: \\documents -> []}}`; each function gives a list of findings",
        quotesNothing: true,
      }).at(place.source, place);
    }
    this.#rules = rules as Dict;
  }

  /** Runs each rule on a group, with a whole budget. Only a rule that finds something is traced. */
  run(sites: () => DocumentSite[], group: readonly Judged[]): RuleOutcome[] {
    const input = group.map(({ value }) => value);
    const place = this.#place;
    const originOfInput = (meter: Meter): Origin => {
      const parts = sites().map((site) => new Origin(site.judged.value, site, meter));
      return assembled(input, place, parts, undefined, meter);
    };
    const variables = new Map(this.#variables);
    for (const file of new Set(group.map(({ file }) => file))) {
      for (const [name, text] of file.variables) variables.set(name, text);
    }
    return this.#rules.keys.flatMap((name, at) => {
      this.#startAfresh(variables);
      return this.#runRule(at, { path: ["rules", name], input, originOfInput, place }) ?? [];
    });
  }

  #startAfresh(variables: Variables): void {
    const { journal, meter } = this.evaluation;
    this.evaluation.endCall();
    journal.tape = new Tape();
    journal.variables.clear();
    for (const [name, text] of variables) journal.variables.set(name, text);
    meter.refill();
    meter.callDepth = 0;
  }

  /** Whether a message with no origins may hold something from a variable. */
  get mayHoldSecrets(): boolean {
    return this.evaluation.journal.variables.size > 0;
  }

  #runRule(at: number, call: PartCall): RuleOutcome | undefined {
    const { meter } = this.evaluation;
    const traced = this.#traced;
    let findings: Value;
    let isWellFormed: boolean;
    try {
      findings = (this.#rules.values[at] as Callable).call(call.input);
      isWellFormed = conforms(findings, this.#findingsType, meter);
    } catch (error) {
      const outcome = this.#outcomeOf(at);
      const fault = toFault(error).at(outcome.place.source, outcome.place);
      return { ...outcome, fault: traced.tracePartFailure(fault, call) };
    }
    if (!isWellFormed) {
      const lead = "the rule must give a list of findings: ";
      const fault = typeFault(findings, this.#findingsType, meter.forPrepaidWork(), lead);
      return { ...this.#outcomeOf(at), fault: traced.tracePartOutputFailure(fault, call) };
    }
    if ((findings as List).length === 0) return undefined;
    const origin = traced.tracePartResult(call);
    return { ...this.#outcomeOf(at), findings: findings as List, traced: origin };
  }

  #outcomeOf(at: number): RuleOutcome {
    const name = this.#rules.keys[at];
    const program = this.#traced.traceProgram();
    const key = program && follow(program, ["rules", name], new Meter()).keys[1];
    const isSecret = key ? key.variable !== undefined : this.#variables.size > 0;
    const place = key && !key.site.source.secret ? key.place : this.#place;
    return { rule: isSecret ? WITHHELD : escapeControls(clip(name)), place, findings: [] };
  }
}
