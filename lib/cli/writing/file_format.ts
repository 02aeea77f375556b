import { noticeAt, type Result } from "../../api/result.ts";
import type { Path } from "../../diagnostics/fault.ts";
import { quoted } from "../../diagnostics/wording.ts";
import { dataFormatOf, FORMATS, type OutputFormat, outputFormatOf } from "../../formats/table.ts";
import { isList, type Value } from "../../values/value.ts";

/** The format of one file of `--multi`: its extension's, unless the `preferred` one suits it. */
export function formatInFolder(name: string, value: Value, preferred: OutputFormat): OutputFormat {
  const format = outputFormatOf(name) ?? "text";
  // Under a `.jsonc` name a text is the file itself, which is the only way to give it comments.
  if (dataFormatOf(name) === "jsonc" && typeof value !== "string") return "json";
  if (preferred === "text" && typeof value === "string") return "text";
  return preferred === "yaml-stream" && format === "yaml" && isList(value) ? preferred : format;
}

/** Whether a text of several lines would become one quoted value, for its file's extension. */
export function isTextAsData(name: string, value: Value): boolean {
  return typeof value === "string" && (outputFormatOf(name) ?? "text") !== "text" &&
    /\n./s.test(value);
}

export function noticeTextAsData(result: Result, path: Path, name: string): void {
  const { title } = FORMATS[outputFormatOf(name)!];
  noticeAt(result, path, {
    message: `this text of several lines becomes one ${title} string in ${quoted(name, 200)}`,
    help: "to write it as it is, use -f text",
    redactedMessage:
      "a text of several lines becomes one string; to write it as it is, use -f text",
  });
}
