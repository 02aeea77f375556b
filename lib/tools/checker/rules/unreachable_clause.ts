import { covers } from "../../../analysis/covers.ts";
import { type Closure, typed } from "../../../analysis/facts.ts";
import { testedBy } from "../../../analysis/pattern_type.ts";
import { code } from "../../../diagnostics/wording.ts";
import type { Meter } from "../../../values/meter.ts";
import { faultAt, type Rule } from "./rule.ts";

/**
 * Each clause is compared with at most this many earlier ones, so that a generated table of clauses
 * does not take quadratic time.
 */
const CLAUSES_COMPARED = 500;

/** The nearest earlier clause of the same module that takes every argument which this one would. */
function coveringClauseOf(
  { module, parameter, earlier }: Closure,
  meter: Meter,
): Closure | undefined {
  for (let count = 0; count < CLAUSES_COMPARED && typeof earlier === "object"; count++) {
    const isHere = earlier.module === module && earlier.parameter;
    if (isHere && covers(earlier.parameter!, typed(testedBy(parameter!)), meter)) return earlier;
    earlier = earlier.earlier;
  }
}

export const UNREACHABLE_CLAUSE: Rule = {
  name: "unreachable-clause",
  severity: "warning",
  *find({ source, scopes, analysis }) {
    for (const clause of scopes.clauses.keys()) {
      const closure = analysis.factOf(clause);
      if (clause.kind === "lambda" || closure.kind !== "closure") continue;
      const earlier = analysis.ask((meter) => coveringClauseOf(closure, meter));
      if (!earlier) continue;
      const { line } = source.position(earlier.clause.start);
      yield faultAt(
        source,
        { start: clause.name.start, end: clause.parameter.end },
        `this clause of ${code(clause.name.name)} is unreachable`,
        `the clause at line ${line} is tried first, and takes every argument that this one would`,
      );
    }
  },
};
