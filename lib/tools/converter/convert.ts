// `ryan convert`: a data file is read, drafted as code, formatted, and then run to verify its
// value.
import { toFault, WHOLE_MODULE } from "../../diagnostics/fault.ts";
import { Source } from "../../diagnostics/source.ts";
import type { Libraries } from "../../eval/runtime/libraries.ts";
import { outlineJsonMetered } from "../../formats/json/outline.ts";
import { type DataFormat, FORMATS, type Reading } from "../../formats/table.ts";
import type { Dict } from "../../values/dict.ts";
import { DEFAULT_LIMITS, Meter } from "../../values/meter.ts";
import type { List, Value } from "../../values/value.ts";
import { formatSource } from "../formatter/program.ts";
import { placeComments } from "./comments.ts";
import { collectionOf, type Member, memberOf } from "./draft.ts";
import { Drafter } from "./drafter.ts";
import { Lines } from "./lines.ts";
import { JOIN } from "./long_texts.ts";
import { Printer } from "./printer.ts";
import { conversionFault, verify } from "./verify.ts";

const TAGS_NOTE = "// Run this file with --yaml-tags, or its YAML tags are written as keys.";

/** What a data file holds. `merges` has the values of the `<<` keys of each dict. */
interface Data {
  documents: List;
  merges: Map<Dict, List>;
}

function read(source: Source, format: DataFormat, reading: Reading): Data {
  const merges = new Map<Dict, List>();
  const value = FORMATS[format].read(source, {
    ...reading,
    stream: true,
    onMerges: (dict, values) => merges.set(dict, values),
  });
  return { documents: format === "yaml" ? value as List : [value], merges };
}

/** The value of a file: `null` if it has no document, and a list if it has several. */
function valueOfConverted(documents: List): Value {
  return documents.length > 1 ? documents : documents[0] ?? null;
}

function rootOf(documents: Member[], length: number): Member {
  if (documents.length === 1) return documents[0];
  const atEnd = { start: length, end: length };
  if (documents.length === 0) return memberOf(length, "", { ...atEnd, code: "null" });
  const [{ start }] = documents;
  return memberOf(start, "", collectionOf({ start, end: length }, "[]", "block", documents));
}

/**
 * The code before it is formatted. This is a function of its own so that the outline and the drafts
 * can be freed when it returns.
 */
function unformattedCode(source: Source, format: DataFormat, data: Data, reading: Reading): string {
  const { documents, comments } = format === "json" || format === "jsonc"
    ? outlineJsonMetered(source, reading.meter)
    : FORMATS[format].outline(source, reading);
  const meter = new Meter(reading.meter.limits);
  const lines = new Lines(source.text, meter);
  const draftAvoiding = (names: string[]): [Drafter, Member] => {
    const drafter = new Drafter(lines, data.merges, meter, names);
    const members = documents.map((outline, at) =>
      memberOf(outline.start, "", drafter.draft(data.documents[at], outline))
    );
    return [drafter, rootOf(members, source.text.length)];
  };
  let [drafter, root] = draftAvoiding([]);
  if (drafter.shadowsJoin) [drafter, root] = draftAvoiding([JOIN]);
  placeComments(root, comments, lines, format === "yaml", meter);
  if (drafter.hasTags) root.above = [TAGS_NOTE, "", ...root.above];
  return new Printer(lines).program(root, drafter.named);
}

/**
 * Converts a data file to formatted Ryan source that has the same value as importing the file. The
 * meter of `reading` pays only for the reading. Drafting, formatting and verifying each get a fresh
 * budget, since each stage can free what the one before has made.
 */
export function convertSource(
  source: Source,
  format: DataFormat,
  reading: Reading & { codecs: Libraries },
): string {
  const data = read(source, format, reading);
  const { limits: given } = reading.meter;
  // The user's depth limit applies to the data. The code nests deeper than the data where there is
  // a tag or several documents, so it gets at least the default limit.
  const limits = { ...given, depth: Math.max(given.depth, DEFAULT_LIMITS.depth) };
  try {
    const rough = new Source(source.name, unformattedCode(source, format, data, reading));
    const code = formatSource(rough, new Meter(limits));
    verify(new Source(source.name, code), valueOfConverted(data.documents), limits, reading.codecs);
    return code;
  } catch (error) {
    const fault = toFault(error);
    if (fault.place?.source === source) throw fault;
    // A place in the generated code means nothing to the user, so the fault is put on the whole
    // file.
    fault.place = undefined;
    throw (fault.kind === "syntax" ? conversionFault(`does not parse (${fault.message})`) : fault)
      .at(source, WHOLE_MODULE);
  }
}
