// Ryan source in the making: what is to be written, and where it stood in the data file.
import type { Span } from "../../diagnostics/source.ts";

/** A value. Its span is in the data file. */
export type Draft = Atom | Collection;

interface Atom extends Span {
  code: string;
  /** The `let` that holds it. */
  name?: string;
  members?: undefined;
}

export interface Collection extends Span {
  brackets: "[]" | "{}";
  members: Member[];
  name?: string;
  /** How the data file marks it: by brackets, by a tag, or just by the lines that it has. */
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
  /** Lines of comments. An empty one is a blank line. */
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
