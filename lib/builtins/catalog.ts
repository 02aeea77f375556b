import { DEBUGGING } from "./debugging.ts";
import type { Builtin } from "./declare.ts";
import { DICTS } from "./dicts.ts";
import { EDITING } from "./editing.ts";
import { ENCODING } from "./encoding.ts";
import { LISTS } from "./lists.ts";
import { MATCHING } from "./matching.ts";
import { NUMBERS } from "./numbers.ts";
import { TEXT } from "./text.ts";

/** The built-ins, under the headings of the reference page. */
export const TOPICS: Readonly<Record<string, Record<string, Builtin>>> = {
  Lists: LISTS,
  Dicts: DICTS,
  Editing: EDITING,
  Text: TEXT,
  "Regular expressions": MATCHING,
  Numbers: NUMBERS,
  Encoding: ENCODING,
  Debugging: DEBUGGING,
};

export const BUILTINS: ReadonlyMap<string, Builtin> = new Map(
  Object.values(TOPICS).flatMap((topic) => Object.entries(topic)),
);
