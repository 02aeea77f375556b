import { Analysis } from "../../analysis/analysis.ts";
import type { Files } from "../../analysis/files.ts";
import { describeFault, type Diagnostic } from "../../diagnostics/diagnostic.ts";
import { Fault, toFault, WHOLE_MODULE } from "../../diagnostics/fault.ts";
import { withReport } from "../../diagnostics/report.ts";
import type { Source } from "../../diagnostics/source.ts";
import { code } from "../../diagnostics/wording.ts";
import type { AnyNode } from "../../syntax/ast.ts";
import { nodesIn } from "../../syntax/walk.ts";
import { Meter } from "../../values/meter.ts";
import { ANALYSIS } from "../../values/prices.ts";
import { INCOMPLETE, TYPE_MISMATCH, UNKNOWN_KEY } from "./rules/certain_failures.ts";
import { DUPLICATE_KEY } from "./rules/duplicate_key.ts";
import { GLOB_SYNTAX } from "./rules/glob_syntax.ts";
import {
  CAST_ON_ARGUMENT,
  DICT_IN_TEMPLATE,
  LEADING_ZERO,
  NULL_PATCH,
  PATTERN_ESCAPE,
  REPLACEMENT_GROUP,
} from "./rules/likely_mistakes.ts";
import { MISSING_IMPORT } from "./rules/missing_import.ts";
import { REMAINDER_PRECEDENCE } from "./rules/remainder_precedence.ts";
import { faultAt, type Rule, type RuleContext } from "./rules/rule.ts";
import { TYPE_AS_PATTERN } from "./rules/type_as_pattern.ts";
import { UNKNOWN_NAME } from "./rules/unknown_name.ts";
import { UNREACHABLE_CLAUSE } from "./rules/unreachable_clause.ts";
import { UNUSED_BINDING } from "./rules/unused_binding.ts";
import { UNUSED_DEFAULT } from "./rules/unused_default.ts";
import { VARIABLE_AS_CODE } from "./rules/variable_as_code.ts";

export const RULES: readonly Rule[] = [
  UNKNOWN_NAME,
  MISSING_IMPORT,
  UNKNOWN_KEY,
  TYPE_MISMATCH,
  UNUSED_BINDING,
  UNREACHABLE_CLAUSE,
  DUPLICATE_KEY,
  REMAINDER_PRECEDENCE,
  UNUSED_DEFAULT,
  LEADING_ZERO,
  CAST_ON_ARGUMENT,
  DICT_IN_TEMPLATE,
  VARIABLE_AS_CODE,
  TYPE_AS_PATTERN,
  PATTERN_ESCAPE,
  REPLACEMENT_GROUP,
  NULL_PATCH,
  GLOB_SYNTAX,
  INCOMPLETE,
];

/**
 * An error or a warning that the checker reports.
 *
 * @example
 * ```ts
 * import { strictEqual } from "node:assert";
 * import { check, type Finding } from "@ryan-lang/ryan/syntax";
 *
 * const [finding]: Finding[] = check("{a: 1, a: 2}");
 * strictEqual(finding.rule, "duplicate-key");
 * strictEqual(finding.start, 7);
 * ```
 */
export interface Finding extends Diagnostic {
  /** An error would stop the program if evaluation reached it. */
  readonly severity: "error" | "warning";
  /** The name of the rule, such as `unknown-name`; `syntax` for a program that does not parse. */
  readonly rule: string;
  /** Where the span starts, as a UTF-16 offset. */
  readonly start: number;
  /** The offset just past the span. */
  readonly end: number;
}

/** A wrong value's finding is at its origin, unless that is in another file. */
export function findingOf(fault: Fault, rule: string, severity: Rule["severity"]): Finding {
  const { origin } = fault.problems[0] ?? {};
  const fields = describeFault(fault);
  if (origin?.source !== fault.place!.source) {
    const { start, end } = fault.place!;
    return withReport({ severity, rule, ...fields, start, end }, severity);
  }
  const { start, end } = origin;
  const { line, column, excerpt } = describeFault(new Fault("eval", "").at(origin.source, origin));
  const origins = { ...fields.origins!, test: fields };
  return withReport(
    { severity, rule, ...fields, line, column, excerpt, origins, start, end },
    severity,
  );
}

/** A finding that still holds its fault, before that is rendered as a diagnostic. */
export interface RawFinding {
  fault: Fault;
  rule: string;
  severity: Rule["severity"];
}

/** The nodes whose facts the rules need: clauses, the defaults of imports, and what is cast. */
function nodesAskedAbout(nodes: readonly AnyNode[]): Set<AnyNode> {
  const asked = new Set<AnyNode>();
  for (const node of nodes) {
    if (node.kind === "clause") asked.add(node);
    else if (node.kind === "import" && node.fallback) asked.add(node.fallback);
    else if (node.kind === "postfix" && node.steps.at(-1)!.kind === "cast") {
      asked.add(node.steps.at(-2) ?? node.subject);
    }
  }
  return asked;
}

function startOf({ fault: { place, problems } }: RawFinding): number {
  const origin = problems[0]?.origin;
  return (origin?.source === place!.source ? origin : place!).start;
}

const MAX_PER_RULE = 10_000;

/** The first findings of one rule. If there are more than can be listed, the last says so. */
function* firstFindings(
  rule: Rule,
  context: RuleContext,
  most: number,
  meter: Meter,
): Generator<RawFinding> {
  const { name, severity } = rule;
  let count = 0;
  for (const fault of rule.find(context)) {
    if (++count === most || !meter.canAfford(ANALYSIS.finding)) {
      const message = `there are more findings of ${code(name)} from here on, which are not listed`;
      const rest = faultAt(context.source, fault.place!, message, "correct the others first");
      return yield { fault: rest, rule: name, severity };
    }
    meter.spend(ANALYSIS.finding);
    yield { fault, rule: name, severity };
  }
}

/**
 * The findings of every rule, in the order of the source. A source that does not parse has just one
 * finding.
 */
export function rawFindingsIn(
  source: Source,
  files: Files,
  maxPerRule: number = MAX_PER_RULE,
): RawFinding[] {
  try {
    const meter = new Meter(files.reading.limits);
    const module = files.parse(source, meter);
    const nodes = [...nodesIn(module.program)];
    const asked = nodesAskedAbout(nodes);
    const context: RuleContext = {
      ...module,
      nodes,
      globals: files.globals,
      isBuiltin: (name) => files.isBuiltin(name),
      loader: files.loader,
      meter: files.reading,
      analysis: new Analysis(module, files, { keeps: (node) => asked.has(node) }),
    };
    return RULES.flatMap((rule) => [...firstFindings(rule, context, maxPerRule, meter)])
      .sort((a, b) => startOf(a) - startOf(b));
  } catch (error) {
    const fault = toFault(error).at(source, WHOLE_MODULE);
    return [{ fault, rule: fault.kind, severity: "error" }];
  }
}

export function checkSource(source: Source, files: Files): Finding[] {
  return rawFindingsIn(source, files).map(({ fault, rule, severity }) =>
    findingOf(fault, rule, severity)
  );
}
