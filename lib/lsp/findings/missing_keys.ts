// The edit that adds to a dict the keys which its type requires.
import { spellKey } from "../../analysis/describe.ts";
import type { Place, Problem } from "../../diagnostics/fault.ts";
import { allOf, code } from "../../diagnostics/wording.ts";
import { dataFormatOf } from "../../formats/table.ts";
import type { NodeOf } from "../../syntax/ast.ts";
import { moduleOf } from "../documents/module.ts";
import { lineAt } from "../documents/repairs.ts";
import type { Edit } from "./edits.ts";

const [KEYS_NAMED, INDENT] = [3, "    "];

function indentationAt(text: string, offset: number): string {
  const { start } = lineAt(text, offset);
  return /^[ \t]*/.exec(text.slice(start, offset))![0];
}

/** What to put between a dict's last entry and its closing brace, where `gap` stands now. */
function ending(dict: NodeOf<"dict">, gap: string, entries: string[], text: string): string {
  const last = dict.entries.at(-1);
  const comma = last && !gap.replace(/\/\/.*/g, "").includes(",") ? "," : "";
  const closing = /(\r\n|[\n\r])[ \t]*$/.exec(gap);
  if (!closing) return `${last ? ", " : ""}${entries.join(", ")}`;
  const indent = last ? indentationAt(text, last.start) : indentationAt(text, dict.end) + INDENT;
  const lines = entries.map((entry) => `${closing[1]}${indent}${entry},`).join("");
  return comma + gap.slice(0, closing.index) + lines + closing[0];
}

/** There is no edit unless the dict is written out in Ryan. A key of an unknown type gets `null`. */
export function addKeys(place: Place, missing: NonNullable<Problem["missing"]>[]): Edit[] {
  const { source } = place;
  const dict = !source.secret && !dataFormatOf(source.name) &&
    moduleOf(source)?.nodes.find(({ kind, start, end }) =>
      kind === "dict" && start === place.start && end === place.end
    ) as NodeOf<"dict"> | undefined;
  if (!dict) return [];
  const blanks = new Map(missing.map(({ key, blank = "null" }) => [key, blank]));
  const entries = [...blanks].map(([key, blank]) => `${spellKey(key)}: ${blank}`);
  const [start, end] = [dict.entries.at(-1)?.end ?? dict.start + 1, dict.end - 1];
  const text = ending(dict, source.text.slice(start, end), entries, source.text);
  const names = allOf([...blanks.keys()].map(code));
  const title = blanks.size > KEYS_NAMED
    ? `Add the ${blanks.size} missing keys`
    : `Add the missing ${blanks.size > 1 ? "keys" : "key"} ${names}`;
  return [{ source, start, end, text, title }];
}
