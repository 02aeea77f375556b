import { toFault, WHOLE_MODULE } from "../../diagnostics/fault.ts";
import { Source } from "../../diagnostics/source.ts";
import { type DataFormat, FORMATS, type Reading } from "../../formats/table.ts";
import type { Dict } from "../../values/dict.ts";
import type { List } from "../../values/value.ts";
import { formatSource } from "../formatter/program.ts";
import { placeComments } from "./comments.ts";
import { collectionOf, type Member, memberOf } from "./draft.ts";
import { Drafter } from "./drafter.ts";
import { Lines } from "./lines.ts";
import { Printer } from "./printer.ts";

const TAGS_NOTE = "// Run this file with --yaml-tags, or its YAML tags are written as keys.";

/** No document is `null`, and several are a list. */
function rootOf(documents: Member[], length: number): Member {
  if (documents.length === 1) return documents[0];
  const atEnd = { start: length, end: length };
  if (documents.length === 0) return memberOf(length, "", { ...atEnd, code: "null" });
  const [{ start }] = documents;
  return memberOf(start, "", collectionOf({ start, end: length }, "[]", "block", documents));
}

/** A data file as formatted Ryan source, with the value that importing the file gives. */
export function convertSource(source: Source, format: DataFormat, reading: Reading): string {
  const merges = new Map<Dict, List>();
  const value = FORMATS[format].read(source, {
    ...reading,
    stream: true,
    onMerges: (dict, values) => merges.set(dict, values),
  });
  const values = format === "yaml" ? value as List : [value];
  const { documents, comments } = FORMATS[format].outline(source, reading);
  const lines = new Lines(source.text);
  const drafter = new Drafter(lines, merges, reading.meter);
  try {
    const root = rootOf(
      documents.map((outline, at) =>
        memberOf(outline.start, "", drafter.draft(values[at], outline))
      ),
      source.text.length,
    );
    placeComments(root, comments, lines, format === "yaml");
    if (drafter.hasTags) root.above = [TAGS_NOTE, "", ...root.above];
    const code = new Printer(lines).program(root, drafter.named);
    return formatSource(new Source(source.name, code));
  } catch (error) {
    // A limit that is met in the new code has no place in the data file.
    const fault = toFault(error);
    fault.place = undefined;
    throw fault.at(source, WHOLE_MODULE);
  }
}
