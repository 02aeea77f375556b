// The converter's intermediate tree. It holds the code to be written, and where each part of it
// stood in the data file.
import type { Span } from "../../diagnostics/source.ts";

/** The code for one value. Its span is in the data file. */
export type Draft = Atom | Collection;

interface Atom extends Span {
  code: string;
  /** The name of the `let` that holds the value, if the data file gave it an anchor. */
  name?: string;
  members?: undefined;
}

export interface Collection extends Span {
  brackets: "[]" | "{}";
  members: Member[];
  name?: string;
  /** How the data file writes it: in brackets, as a YAML tag, or as a block of lines. */
  form: "bracketed" | "tagged" | "block";
  /** Comments beside the opening bracket. */
  opening: string[];
  /** Comments after the last member. */
  closing: string[];
}

/** An item, an entry, a spread, or a whole document. */
export interface Member {
  /** Where its key, its `-` or its value starts. */
  start: number;
  /** The code around the value, such as `key: `. */
  prefix: string;
  suffix: string;
  value: Draft;
  /** The lines of the comments above the member. An empty string stands for a blank line. */
  above: string[];
  beside: string[];
}

export function memberOf(start: number, prefix: string, value: Draft, suffix: string = ""): Member {
  return { start, prefix, suffix, value, above: [], beside: [] };
}

export function collectionOf(
  { start, end }: Span,
  brackets: Collection["brackets"],
  form: Collection["form"],
  members: Member[],
): Collection {
  return { start, end, brackets, form, members, opening: [], closing: [] };
}
