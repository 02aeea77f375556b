import { code } from "../../../diagnostics/wording.ts";
import { clauseOf } from "../../symbols/symbols.ts";
import { Coverage } from "./coverage.ts";
import { faultAt, type Rule } from "./rule.ts";

/**
 * Each clause is compared with at most this many earlier ones, so that a generated table of clauses
 * does not take quadratic time.
 */
const CLAUSES_COMPARED = 500;

export const UNREACHABLE_CLAUSE: Rule = {
  name: "unreachable-clause",
  severity: "warning",
  *find({ source, scopes }) {
    const coverage = new Coverage(scopes);
    for (const clause of scopes.clauses.keys()) {
      if (clause.kind === "lambda") continue;
      let earlier: typeof clause | undefined = clause;
      for (let count = 0; count < CLAUSES_COMPARED; count++) {
        earlier = clauseOf(scopes.clauses.get(earlier)!.previous?.variable);
        if (!earlier) break;
        if (!coverage.covers(earlier.parameter, clause.parameter)) continue;
        const { line } = source.position(earlier.start);
        yield faultAt(
          source,
          { start: clause.name.start, end: clause.parameter.end },
          `this clause of ${code(clause.name.name)} is unreachable`,
          `the clause at line ${line} is tried first, and takes every argument that this one would`,
        );
        break;
      }
    }
  },
};
