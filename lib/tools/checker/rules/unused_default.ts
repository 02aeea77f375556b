import { unusedDefault } from "../../../eval/mistakes/likely_mistakes.ts";
import { faultAt, type Rule } from "./rule.ts";

export const UNUSED_DEFAULT: Rule = {
  name: "unused-default",
  severity: "warning",
  *find({ source, nodes }) {
    for (const node of nodes) {
      const notice = node.kind === "operand" && unusedDefault(node);
      if (notice) yield faultAt(source, notice.span, notice.message, notice.help);
    }
  },
};
