import { BUILTINS } from "../../builtins/catalog.ts";
import { describeFault, type Diagnostic } from "../../diagnostics/diagnostic.ts";
import { type Fault, toFault, WHOLE_MODULE } from "../../diagnostics/fault.ts";
import { withReport } from "../../diagnostics/report.ts";
import type { Source } from "../../diagnostics/source.ts";
import { resolveNames } from "../../eval/scopes.ts";
import type { Loader } from "../../loaders/loader.ts";
import { parseProgram } from "../../syntax/parse.ts";
import { nodesIn } from "../../syntax/walk.ts";
import { Meter } from "../../values/meter.ts";
import { DUPLICATE_KEY } from "./rules/duplicate_key.ts";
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
import type { Rule } from "./rules/rule.ts";
import { TYPE_AS_PATTERN } from "./rules/type_as_pattern.ts";
import { UNKNOWN_NAME } from "./rules/unknown_name.ts";
import { UNREACHABLE_CLAUSE } from "./rules/unreachable_clause.ts";
import { UNUSED_BINDING } from "./rules/unused_binding.ts";
import { UNUSED_DEFAULT } from "./rules/unused_default.ts";
import { VARIABLE_AS_CODE } from "./rules/variable_as_code.ts";

export const RULES: readonly Rule[] = [
  UNKNOWN_NAME,
  MISSING_IMPORT,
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

export function findingOf(fault: Fault, rule: string, severity: Rule["severity"]): Finding {
  const { start, end } = fault.place!;
  return withReport({ severity, rule, ...describeFault(fault), start, end }, severity);
}

/** A finding that still holds its fault, before that is rendered as a diagnostic. */
export interface RawFinding {
  fault: Fault;
  rule: string;
  severity: Rule["severity"];
}

/**
 * The findings of every rule, in the order of the source. A source that does not parse has just one
 * finding. `custom` is the host's `builtins` option.
 */
export function rawFindingsIn(
  source: Source,
  loader: Loader | undefined,
  custom: Record<string, unknown> = {},
  maxPerRule: number = Infinity,
): RawFinding[] {
  const isBuiltin = (name: string): boolean => BUILTINS.has(name) && !Object.hasOwn(custom, name);
  const globals = new Set([
    ...[...BUILTINS.keys()].filter(isBuiltin),
    ...Object.keys(custom).filter((name) => custom[name] !== undefined),
  ]);
  try {
    const program = parseProgram(source, new Meter());
    const scopes = resolveNames(program, (name) => globals.has(name));
    const nodes = [...nodesIn(program)];
    const context = { source, program, nodes, scopes, globals, isBuiltin, loader };
    const findings: RawFinding[] = [];
    for (const { name: rule, severity, find } of RULES) {
      const enough = findings.length + maxPerRule;
      for (const fault of find(context)) {
        if (findings.push({ fault, rule, severity }) >= enough) break;
      }
    }
    return findings.sort((a, b) => a.fault.place!.start - b.fault.place!.start);
  } catch (error) {
    const fault = toFault(error).at(source, WHOLE_MODULE);
    return [{ fault, rule: fault.kind, severity: "error" }];
  }
}

export function checkSource(...args: Parameters<typeof rawFindingsIn>): Finding[] {
  return rawFindingsIn(...args).map(({ fault, rule, severity }) =>
    findingOf(fault, rule, severity)
  );
}
