import { faultAt, type Rule } from "./rule.ts";

/** `a * b % c` is not reported, because it means the same as in other languages. */
export const REMAINDER_PRECEDENCE: Rule = {
  name: "remainder-precedence",
  severity: "warning",
  *find({ source, nodes }) {
    for (const node of nodes) {
      if (node.kind !== "operand" || node.operator !== "%") continue;
      const next = node.value.kind === "operation" && node.value.rest[0].operator;
      if (next !== "*" && next !== "/") continue;
      yield faultAt(
        source,
        node,
        `\`%\` binds more loosely than \`${next}\`, so \`a % b ${next} c\` is \`a % (b ${next} c)\``,
        `add parentheses: \`(a % b) ${next} c\` or \`a % (b ${next} c)\``,
      );
    }
  },
};
