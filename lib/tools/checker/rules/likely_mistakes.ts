import {
  builtinNamedBy,
  castOnArgument,
  dictInTemplate,
  leadingZero,
  nullPatch,
  type PlacedNotice,
} from "../../../eval/mistakes/likely_mistakes.ts";
import {
  type RegexUse,
  regexUseInBounds,
  regexUseInCall,
} from "../../../eval/mistakes/regex_mistakes.ts";
import type { AnyNode } from "../../../syntax/ast.ts";
import { KINDS } from "../../../values/kinds.ts";
import { faultAt, type Rule, type RuleContext } from "./rule.ts";

const KINDS_WITH_NOTICES = new Set(["int", "apply", "template", "whereType"]);

/** Makes a rule that warns of the same code that gets a notice when it is evaluated. */
function noticeRule(
  name: string,
  noticesAt: (node: AnyNode, context: RuleContext) => (PlacedNotice | undefined)[],
): Rule {
  return {
    name,
    severity: "warning",
    find: (context) => {
      // Several calls may use one literal through a variable, and it is reported only once.
      const byOffset = new Map<number, PlacedNotice>();
      for (const node of context.nodes) {
        if (!KINDS_WITH_NOTICES.has(node.kind)) continue;
        for (const notice of noticesAt(node, context)) {
          if (notice) byOffset.set(notice.span.start, notice);
        }
      }
      return [...byOffset.values()]
        .map(({ span, message, help, fixes }) =>
          faultAt(context.source, span, message, help, fixes)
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
  (node, { source, scopes, isBuiltin, analysis }) => {
    const notice = node.kind === "apply"
      ? castOnArgument(node, source, scopes, isBuiltin)
      : undefined;
    const kinds = notice?.unlessNumber && analysis.kindsOf(notice.unlessNumber);
    return kinds && !(kinds & ~KINDS.number) ? [] : [notice];
  },
);

export const DICT_IN_TEMPLATE: Rule = noticeRule(
  "dict-in-template",
  (node, { source }) =>
    node.kind === "template" ? node.parts.map((part) => dictInTemplate(part, source)) : [],
);

function regexUseAt(
  node: AnyNode,
  { source, scopes, isBuiltin }: RuleContext,
): RegexUse | undefined {
  if (node.kind === "whereType") return regexUseInBounds(node.limit, source, scopes);
  if (node.kind !== "apply") return undefined;
  const name = builtinNamedBy(node.callee, scopes, isBuiltin);
  return name === undefined ? undefined : regexUseInCall(name, node.argument, source, scopes);
}

export const PATTERN_ESCAPE: Rule = noticeRule(
  "pattern-escape",
  (node, context) => [regexUseAt(node, context)?.pattern],
);

export const REPLACEMENT_GROUP: Rule = noticeRule(
  "replacement-group",
  (node, context) => [regexUseAt(node, context)?.replacement],
);

export const NULL_PATCH: Rule = noticeRule(
  "null-patch",
  (node, { scopes, isBuiltin }) =>
    node.kind === "apply" && builtinNamedBy(node.callee, scopes, isBuiltin) === "merge_patch"
      ? [nullPatch(node.argument, scopes)]
      : [],
);
