import { unusedDefault } from "../../../eval/doubts.ts";
import { problem, type Rule } from "./rule.ts";

export const UNUSED_DEFAULT: Rule = {
  name: "unused-default",
  severity: "warning",
  *find({ source, nodes }) {
    for (const node of nodes) {
      const doubt = node.kind === "operand" && unusedDefault(node);
      if (doubt) yield problem(source, doubt.span, doubt.message, doubt.help);
    }
  },
};
