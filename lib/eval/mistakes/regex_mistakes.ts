// Recognises the mistakes in regular expressions that the source shows. A literal tells which
// escapes it was written with, which the pattern's value does not.
import type { Notice } from "../../diagnostics/notices.ts";
import type { Source } from "../../diagnostics/source.ts";
import { code } from "../../diagnostics/wording.ts";
import {
  BACKSPACE,
  ESCAPED_DOLLAR,
  foreignReferenceIn,
  groupNamesOf,
  hasUnescaped,
  noticeForPattern,
  noticeForReference,
} from "../../regex/notices.ts";
import type { Expression, NodeOf } from "../../syntax/ast.ts";
import type { Scopes } from "../scopes/scopes.ts";
import { definitionOf, type PlacedNotice } from "./likely_mistakes.ts";

type TextLiteral = NodeOf<"text" | "template">;

/** Stands for an escape in a literal's text. No pattern has a use for this noncharacter. */
const MARK = "\uffff";

/** What a text literal would mean as a pattern or as a replacement. */
interface Analysis {
  /** Its value, unless it has an insertion. */
  text: string | undefined;
  asPattern: Notice | undefined;
  groupNames: string[];
  reference: RegExpExecArray | undefined;
}

/** Many calls may name one long literal, which must not be read again for each. */
const analyses = new WeakMap<TextLiteral, Analysis>();

function markedTemplate({ start, end, parts }: NodeOf<"template">, { text }: Source): string {
  let marked = "";
  for (const part of parts) {
    if (typeof part === "string") continue;
    marked += `${text.slice(start, text.lastIndexOf("${", part.start))}x`;
    start = part.end;
  }
  return (marked + text.slice(start, end)).replaceAll("\\$", MARK);
}

function noticeForEscape(literal: TextLiteral, source: Source): Notice | undefined {
  if (literal.kind === "template") {
    return hasUnescaped(MARK, markedTemplate(literal, source)) ? ESCAPED_DOLLAR : undefined;
  }
  if (!literal.value.includes("\b")) return undefined;
  const marked = source.text.slice(literal.start, literal.end)
    .replace(/\\([^])/g, (_, char) => char === "b" ? MARK : char === "\\" ? char : "x");
  return hasUnescaped(MARK, marked) ? BACKSPACE : undefined;
}

function analyse(literal: TextLiteral, source: Source): Analysis {
  let analysis = analyses.get(literal);
  if (analysis) return analysis;
  const parts = literal.kind === "text" ? [literal.value] : literal.parts;
  const text = parts.every((part) => typeof part === "string") ? parts.join("") : undefined;
  analysis = {
    text,
    // A backspace that was not written `\b` is meant.
    asPattern: noticeForEscape(literal, source) ??
      noticeForPattern(text?.replaceAll("\b", "x") ?? ""),
    groupNames: groupNamesOf(text ?? ""),
    reference: foreignReferenceIn(text ?? ""),
  };
  analyses.set(literal, analysis);
  return analysis;
}

function literalOf(node: Expression | undefined, scopes: Scopes): TextLiteral | undefined {
  const definition = node && definitionOf(node, scopes);
  return definition?.kind === "text" || definition?.kind === "template" ? definition : undefined;
}

/** Only a template this short is searched for `${1}`, so that no search is repeated at length. */
const FEW_PARTS = 32;

/** `${1}` in back quotes, which inserts the number. */
function insertedNumber(literal: TextLiteral): PlacedNotice | undefined {
  if (literal.kind !== "template" || literal.parts.length > FEW_PARTS) return undefined;
  for (const part of literal.parts) {
    if (typeof part === "string" || part.kind !== "int" || part.value < 0 || part.value > 9) {
      continue;
    }
    return {
      span: literal,
      message: `in a template, ${code(`\${${part.value}}`)} inserts the number, not a group`,
      help: `for the group, write ${code(`$${part.value}`)}`,
      redactedMessage: "a replacement's groups are written `$1`, not `${1}`",
    };
  }
}

/** What the source shows of one use of a regular expression. */
export interface RegexUse {
  pattern?: PlacedNotice;
  replacement?: PlacedNotice;
  /**
   * Whether the source says all there is to say, so that the values need not be examined at run
   * time.
   */
  isSettled: boolean;
}

function useOf(
  source: Source,
  pattern: TextLiteral | undefined,
  replacement?: TextLiteral | null,
): RegexUse {
  const [first, second] = [pattern, replacement].map((part) => part && analyse(part, source));
  const aboutReference = first?.text !== undefined && second?.reference &&
    noticeForReference(second.reference, first.groupNames);
  const use = {
    pattern: first?.asPattern && { ...first.asPattern, span: pattern! },
    replacement: aboutReference
      ? { ...aboutReference, span: replacement! }
      : replacement
      ? insertedNumber(replacement)
      : undefined,
  };
  const isKnown = first?.text !== undefined && (second === null || second?.text !== undefined);
  return {
    ...use,
    isSettled: isKnown || use.pattern !== undefined || use.replacement !== undefined,
  };
}

/** For a call of the built-in `name`; `undefined` unless that takes a pattern. */
export function regexUseInCall(
  name: string,
  argument: Expression,
  source: Source,
  scopes: Scopes,
): RegexUse | undefined {
  if (name === "matches" || name === "captures") {
    return useOf(source, literalOf(argument, scopes), null);
  }
  if (name !== "replace_matches") return undefined;
  const pair = definitionOf(argument, scopes);
  const [pattern, replacement] = pair.kind === "list" && pair.items.length === 2
    ? pair.items.map((item) => literalOf(item as Expression, scopes))
    : [];
  return useOf(source, pattern, replacement);
}

/** A dict of bounds has no more entries than this, unless it repeats one. */
const MAX_BOUNDS = 6;

/** For what follows `where`. */
export function regexUseInBounds(bounds: Expression, source: Source, scopes: Scopes): RegexUse {
  const dict = definitionOf(bounds, scopes);
  const entry = dict.kind === "dict" && dict.entries.length <= MAX_BOUNDS
    ? dict.entries.findLast((entry) => entry.kind === "entry" && entry.key.name === "pattern")
    : undefined;
  return useOf(source, literalOf(entry?.value as Expression | undefined, scopes), null);
}
