import {
  builtinNamedBy,
  castOnArgument,
  dictInTemplate,
  leadingZero,
  nullPatch,
  type PlacedNotice,
} from "../../../eval/likely_mistakes.ts";
import { type RegexUse, regexUseInBounds, regexUseInCall } from "../../../eval/regex_mistakes.ts";
import type { AnyNode } from "../../../syntax/ast.ts";
import { faultAt, type Rule, type Subject } from "./rule.ts";

/** A warning for what also gets a notice when it is evaluated. */
function noticeRule(
  name: string,
  noticesAt: (node: AnyNode, subject: Subject) => (PlacedNotice | undefined)[],
): Rule {
  return {
    name,
    severity: "warning",
    find: (subject) => {
      const notices = subject.nodes.flatMap((node) => noticesAt(node, subject));
      // Several calls may name one literal.
      const byOffset = new Map(
        notices.flatMap((notice) => notice ? [[notice.span.start, notice]] : []),
      );
      return [...byOffset.values()]
        .map(({ span, message, help, fixes }) =>
          faultAt(subject.source, span, message, help, fixes)
        );
    },
  };
}

export const LEADING_ZERO: Rule = noticeRule(
  "leading-zero",
  (node, { source }) => node.kind === "int" ? [leadingZero(node, source)] : [],
);

export const CAST_ON_ARGUMENT: Rule = noticeRule(
  "cast-on-argument",
  (node, { source, scopes, isBuiltin }) =>
    node.kind === "apply" ? [castOnArgument(node, source, scopes, isBuiltin)] : [],
);

export const DICT_IN_TEMPLATE: Rule = noticeRule(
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

export const PATTERN_ESCAPE: Rule = noticeRule(
  "pattern-escape",
  (node, subject) => [regexUseAt(node, subject)?.pattern],
);

export const REPLACEMENT_GROUP: Rule = noticeRule(
  "replacement-group",
  (node, subject) => [regexUseAt(node, subject)?.replacement],
);

export const NULL_PATCH: Rule = noticeRule(
  "null-patch",
  (node, { scopes, isBuiltin }) =>
    node.kind === "apply" && builtinNamedBy(node.callee, scopes, isBuiltin) === "merge_patch"
      ? [nullPatch(node.argument, scopes)]
      : [],
);
