import type { Analysis } from "../../../analysis/analysis.ts";
import { UNREAD } from "../../../analysis/facts.ts";
import { filtered, kindsOf } from "../../../analysis/options.ts";
import { rewrite } from "../../../diagnostics/fault.ts";
import { code } from "../../../diagnostics/wording.ts";
import { castOfVariable } from "../../../eval/mistakes/likely_mistakes.ts";
import { isVariable } from "../../../loaders/loader.ts";
import type { Expression } from "../../../syntax/ast.ts";
import { KINDS } from "../../../values/kinds.ts";
import { faultAt, type Rule } from "./rule.ts";

/** Whether a value is a text, or one that is not known with a text for its default. */
function isText(node: Expression | null, analysis: Analysis): boolean {
  const known = node &&
    analysis.ask((meter) =>
      kindsOf(filtered(analysis.factOf(node), (option) => option !== UNREAD, meter), meter)
    );
  return known === KINDS.text;
}

export const VARIABLE_AS_CODE: Rule = {
  name: "variable-as-code",
  severity: "warning",
  *find({ source, nodes, analysis }) {
    for (const node of nodes) {
      if (
        node.kind !== "import" || node.all || node.format !== "ryan" || !isVariable(node.path.value)
      ) {
        continue;
      }
      const cast = castOfVariable(node, source);
      if (cast) yield faultAt(source, cast.span, cast.message, cast.help, cast.fixes);
      if (!isText(node.fallback, analysis)) continue;
      yield faultAt(
        source,
        { start: node.start, end: node.path.end },
        "the default is a text, but the variable is read as a program, so `1.10` becomes 1.1",
        `write ${code(`import "${node.path.value}" as text or …`)}`,
        rewrite({ start: node.path.end, end: node.path.end }, " as text"),
      );
    }
  },
};
