import { rewrite } from "../../../diagnostics/fault.ts";
import { code } from "../../../diagnostics/wording.ts";
import { castOfVariable } from "../../../eval/likely_mistakes.ts";
import type { Scopes } from "../../../eval/scopes.ts";
import { isVariable } from "../../../loaders/loader.ts";
import type { Expression } from "../../../syntax/ast.ts";
import { faultAt, type Rule } from "./rule.ts";

const MAX_HOPS = 16;

/**
 * Whether an expression is plainly a text, judging by its syntax and the `let`s that it refers to.
 */
function isEvidentlyText(start: Expression | null, scopes: Scopes): boolean {
  for (let node = start, hops = 0; node && hops < MAX_HOPS; hops++) {
    if (node.kind === "group") node = node.inner;
    else if (node.kind === "operation" && node.rest[0].operator === "+") node = node.first;
    else if (node.kind === "import" && (node.all || node.format !== "text")) node = node.fallback;
    else if (node.kind === "name") {
      const owner = scopes.references.get(node)?.variable.owner;
      node = owner?.kind === "let" && owner.pattern.kind === "bind" ? owner.value.result : null;
    } else return node.kind === "text" || node.kind === "template" || node.kind === "import";
  }
  return false;
}

export const VARIABLE_AS_CODE: Rule = {
  name: "variable-as-code",
  severity: "warning",
  *find({ source, nodes, scopes }) {
    for (const node of nodes) {
      if (
        node.kind !== "import" || node.all || node.format !== "ryan" || !isVariable(node.path.value)
      ) {
        continue;
      }
      const cast = castOfVariable(node, source);
      if (cast) yield faultAt(source, cast.span, cast.message, cast.help, cast.fixes);
      if (!isEvidentlyText(node.fallback, scopes)) continue;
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
