import type { Warning } from "../../../analysis/failures.ts";
import type { Fault } from "../../../diagnostics/fault.ts";
import { castOnArgument } from "../../../eval/mistakes/likely_mistakes.ts";
import { faultAt, type Rule, type RuleContext } from "./rule.ts";

/** Where the calls and the casts start that `cast-on-argument` explains better. */
function misplacedCasts({ source, nodes, scopes, isBuiltin }: RuleContext): Set<number> {
  return new Set(nodes.flatMap((node) => {
    const notice = node.kind === "apply" && castOnArgument(node, source, scopes, isBuiltin);
    return notice ? [node.start, notice.span.start] : [];
  }));
}

/** Makes a rule for code that the analysis finds to fail whenever it is reached. */
function analysisRule(name: Warning["rule"]): Rule {
  return {
    name,
    severity: "warning",
    find(context): Fault[] {
      const warnings = context.analysis.warnings.filter(({ rule }) => rule === name);
      const explained = warnings.length > 0 ? misplacedCasts(context) : undefined;
      return warnings.filter(({ test }) => !explained!.has(test.start));
    },
  };
}

export const UNKNOWN_KEY: Rule = analysisRule("unknown-key");
export const TYPE_MISMATCH: Rule = analysisRule("type-mismatch");

export const INCOMPLETE: Rule = {
  name: "incomplete",
  severity: "warning",
  find({ source, analysis: { skipped } }): Fault[] {
    const message = "this is too costly to follow, so a mistake here or further on may be missed";
    const help = "give the functions that it calls typed parameters, or raise --max-steps, " +
      "which is `limits.steps` in the API";
    return skipped ? [faultAt(source, skipped, message, help)] : [];
  },
};
