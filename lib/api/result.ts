import type { Path } from "../diagnostics/fault.ts";
import type { Notice } from "../diagnostics/notices.ts";
import type { Source } from "../diagnostics/source.ts";
import { code } from "../diagnostics/wording.ts";
import type { Evaluation } from "../eval/evaluation.ts";
import { renderValue, type Style } from "../formats/output.ts";
import type { Value } from "../values/value.ts";
import { spanAt } from "./result_place.ts";

/** A program that has been evaluated. */
export interface Result {
  source: Source;
  value: Value;
  evaluation: Evaluation;
}

/** Reports a notice about a part of the result, as near as the source shows that part. */
export function noticeAt({ source, evaluation }: Result, path: Path, notice: Notice): void {
  const { start, end } = spanAt(source, path);
  evaluation.notices.report(notice, { source, start, end });
}

function tagWrittenAsKey(tag: string): Notice {
  return {
    message: `this is read with tags, but the YAML output has ${code(tag)} as an ordinary key`,
    help: "to write it as a tag, use --yaml-tags, or `yamlTags` in the API",
    redactedMessage: "YAML is read with tags, but written without --yaml-tags",
  };
}

/** A result, or a part of one, as the bytes of a file. */
export function renderResult(value: Value, style: Style, evaluation: Evaluation): Uint8Array[] {
  const { meter, notices, importWithTags, dates } = evaluation;
  return renderValue(
    value,
    style,
    meter,
    {
      onTagAsKey: importWithTags && ((tag) => notices.report(tagWrittenAsKey(tag), importWithTags)),
      dates,
    },
  );
}
