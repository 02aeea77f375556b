import { Fault } from "../diagnostics/fault.ts";
import { valueQuote } from "../diagnostics/quotes.ts";
import { plural } from "../diagnostics/wording.ts";
import { foreignReferenceIn, noticeForReference } from "../regex/notices.ts";
import type { Regex } from "../regex/regex.ts";
import type { Meter } from "../values/meter.ts";
import { ITEMS } from "../values/prices.ts";
import { joinTexts } from "../values/text.ts";
import {
  bool,
  type Builtin,
  type Context,
  curried,
  either,
  listOf,
  nothing,
  pair,
  text,
} from "./declare.ts";

function compiled(pattern: string, context: Context): Regex {
  const regex = context.regex(pattern);
  if (regex.notice) context.report(regex.notice);
  return regex;
}

/** Splits a replacement into its literal pieces and the numbers of its groups. */
function piecesOf(replacement: string, groupCount: number, meter: Meter): (string | number)[] {
  meter.chargeList(replacement.length);
  return replacement.split(/(\$[$\d])/).map((piece, at) => {
    if (at % 2 === 0) return piece;
    if (piece === "$$") return "$";
    if (Number(piece[1]) <= groupCount) return Number(piece[1]);
    const message = `there is no group ${valueQuote(piece)}: the expression has ${
      plural(groupCount, "group")
    }`;
    throw new Fault("eval", message, { help: "for a dollar sign, write `$$`" });
  });
}

function replaceMatches(regex: Regex, replacement: string, whole: string, meter: Meter): string {
  const pieces = piecesOf(replacement, regex.groupCount, meter);
  const usesGroups = pieces.some((piece) => typeof piece === "number" && piece > 0);
  const parts: string[] = [];
  let done = 0;
  for (const match of regex.matchesIn(whole, usesGroups)) {
    meter.chargeItems(ITEMS.entry * (pieces.length + 1), parts.length);
    parts.push(whole.slice(done, match[0]![0]));
    for (const piece of pieces) {
      parts.push(typeof piece === "string" ? piece : whole.slice(...match[piece] ?? [0, 0]));
    }
    done = match[0]![1];
  }
  parts.push(whole.slice(done));
  return joinTexts(parts, "", meter);
}

export const MATCHING: Record<string, Builtin> = {
  matches: curried(
    {
      parameters: ["re", "s"],
      gives: bool,
      flow: "computes",
      summary:
        "Whether the expression matches anywhere in the text. Its syntax is [that of RE2](https://github.com/google/re2/wiki/Syntax). Write it in back quotes, where a backslash needs no escape.",
      example: ['"web-1" |> matches `^[a-z]+-\\d+$`', "true"],
      added: true,
      givesNotices: true,
    },
    [text, text],
    (pattern, whole, context) => compiled(pattern, context).test(whole),
  ),

  captures: curried(
    {
      parameters: ["re", "s"],
      gives: either(listOf(either(text, nothing)), nothing),
      flow: "computes",
      summary:
        "The first match and each of its groups, with `null` for one that took no part; or `null`.",
      example: ['"v1.20" |> captures `(\\d+)\\.(\\d+)`', '["1.20", "1", "20"]'],
      added: true,
      givesNotices: true,
    },
    [text, text],
    (pattern, whole, context) => {
      const { meter } = context;
      const [match] = compiled(pattern, context).matchesIn(whole, true);
      return match?.map((span) => {
        if (span) meter.chargeText(span[1] - span[0]);
        return span && whole.slice(...span);
      }) ?? null;
    },
  ),

  replace_matches: curried(
    {
      parameters: [["re", "with"], "s"],
      gives: text,
      flow: "computes",
      summary:
        "Replaces every match, even an empty one straight after another. In `with`, `$0` to `$9` are the groups, `$$` is `$`, and all else is literal.",
      example: ['"a_b" |> replace_matches [`(\\w)_(\\w)`, "$2.$1"]', '"b.a"'],
      added: true,
      givesNotices: true,
    },
    [pair(text, text), text],
    ([pattern, replacement], whole, context) => {
      const regex = compiled(pattern, context);
      const replaced = replaceMatches(regex, replacement, whole, context.meter);
      const reference = foreignReferenceIn(replacement);
      const notice = reference && noticeForReference(reference, regex.groupNames);
      if (notice) context.report(notice);
      return replaced;
    },
  ),
};
