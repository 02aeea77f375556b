import type { Notice } from "../diagnostics/notices.ts";
import { valueQuote } from "../diagnostics/quotes.ts";
import type { Source } from "../diagnostics/source.ts";
import { code } from "../diagnostics/wording.ts";
import type { Evaluation } from "../eval/evaluation.ts";
import type { Comments } from "../formats/common/comments.ts";
import { renderValue, type Style } from "../formats/output.ts";
import { FORMATS, type OutputFormat } from "../formats/table.ts";
import type { ResultNotice } from "../origins/faults.ts";
import type { Value } from "../values/value.ts";

/** A program that has been evaluated. */
export interface Result {
  source: Source;
  value: Value;
  evaluation: Evaluation;
  /** Notices about its parts. They are reported together, since placing them takes a traced run. */
  notices: ResultNotice[];
  /** Set if the output is to carry comments. Finding them takes a traced run. */
  findComments?(): Comments;
}

/** The comments of a result, if they are wanted and the format can hold them. */
export function commentsFor(
  format: OutputFormat,
  { findComments }: Pick<Result, "findComments">,
): Comments | undefined {
  return FORMATS[format].hasComments && findComments?.();
}

function tagWrittenAsKey(tag: string): Notice {
  return {
    message: `this is read with tags, but the YAML output has ${
      valueQuote(code(tag))
    } as an ordinary key`,
    help: "to write it as a tag, use --yaml-tags, or `yamlTags` in the API",
    redactedMessage: "YAML is read with tags, but written without --yaml-tags",
  };
}

/** A result, or a part of one, as the bytes of a file. */
export function renderResult(
  value: Value,
  style: Style,
  evaluation: Evaluation,
  comments?: Comments,
): Uint8Array[] {
  const { meter, notices, importWithTags, dates } = evaluation;
  return renderValue(
    value,
    style,
    meter,
    {
      onTagAsKey: importWithTags && ((tag) => notices.report(tagWrittenAsKey(tag), importWithTags)),
      dates,
      comments,
    },
  );
}
