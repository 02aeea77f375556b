import { problem, type Rule } from "./rule.ts";

export const UNUSED_DEFAULT: Rule = {
  name: "unused-default",
  severity: "warning",
  *find({ source, nodes }) {
    for (const node of nodes) {
      if (node.kind !== "operand" || node.operator !== "|>") continue;
      if (node.value.kind !== "operation" || node.value.rest[0].operator !== "?") continue;
      yield problem(
        source,
        node.value.rest[0],
        "this default is never used: `?` applies to the function, not to its result",
        "add parentheses: `(x |> f) ? default`",
      );
    }
  },
};
