import {
  castOnArgument,
  dictInTemplate,
  leadingZero,
  type PlacedDoubt,
} from "../../eval/doubts.ts";
import type { AnyNode } from "../../syntax/ast.ts";
import { problem, type Rule, type Subject } from "./rule.ts";

/** A warning for what also gets a notice when it is evaluated. */
function doubtRule(
  name: string,
  doubtsAbout: (node: AnyNode, subject: Subject) => (PlacedDoubt | undefined)[],
): Rule {
  return {
    name,
    severity: "warning",
    find: (subject) =>
      subject.nodes.flatMap((node) => doubtsAbout(node, subject)).flatMap((doubt) =>
        doubt ? [problem(subject.source, doubt.span, doubt.message, doubt.help, doubt.fixes)] : []
      ),
  };
}

export const LEADING_ZERO: Rule = doubtRule(
  "leading-zero",
  (node, { source }) => node.kind === "int" ? [leadingZero(node, source)] : [],
);

export const CAST_ON_ARGUMENT: Rule = doubtRule(
  "cast-on-argument",
  (node, { source, scopes, isBuiltin }) =>
    node.kind === "apply" ? [castOnArgument(node, source, scopes, isBuiltin)] : [],
);

export const DICT_IN_TEMPLATE: Rule = doubtRule(
  "dict-in-template",
  (node, { source }) =>
    node.kind === "template" ? node.parts.map((part) => dictInTemplate(part, source)) : [],
);
