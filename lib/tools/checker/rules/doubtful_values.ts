import {
  builtinNamedBy,
  castOnArgument,
  dictInTemplate,
  leadingZero,
  nullPatch,
  type PlacedDoubt,
} from "../../../eval/doubts.ts";
import { type RegexUse, regexUseInBounds, regexUseInCall } from "../../../eval/pattern_doubts.ts";
import type { AnyNode } from "../../../syntax/ast.ts";
import { problem, type Rule, type Subject } from "./rule.ts";

/** A warning for what also gets a notice when it is evaluated. */
function doubtRule(
  name: string,
  doubtsAbout: (node: AnyNode, subject: Subject) => (PlacedDoubt | undefined)[],
): Rule {
  return {
    name,
    severity: "warning",
    find: (subject) => {
      const doubts = subject.nodes.flatMap((node) => doubtsAbout(node, subject));
      // Several calls may name one literal.
      const byOffset = new Map(doubts.flatMap((doubt) => doubt ? [[doubt.span.start, doubt]] : []));
      return [...byOffset.values()]
        .map(({ span, message, help, fixes }) =>
          problem(subject.source, span, message, help, fixes)
        );
    },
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

function regexUseAt(node: AnyNode, { source, scopes, isBuiltin }: Subject): RegexUse | undefined {
  if (node.kind === "whereType") return regexUseInBounds(node.limit, source, scopes);
  if (node.kind !== "apply") return undefined;
  const name = builtinNamedBy(node.callee, scopes, isBuiltin);
  return name === undefined ? undefined : regexUseInCall(name, node.argument, source, scopes);
}

export const PATTERN_ESCAPE: Rule = doubtRule(
  "pattern-escape",
  (node, subject) => [regexUseAt(node, subject)?.pattern],
);

export const REPLACEMENT_GROUP: Rule = doubtRule(
  "replacement-group",
  (node, subject) => [regexUseAt(node, subject)?.replacement],
);

export const NULL_PATCH: Rule = doubtRule(
  "null-patch",
  (node, { scopes, isBuiltin }) =>
    node.kind === "apply" && builtinNamedBy(node.callee, scopes, isBuiltin) === "merge_patch"
      ? [nullPatch(node.argument, scopes)]
      : [],
);
