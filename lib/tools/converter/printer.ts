// Writes drafts as code with no indentation. The formatter lays it out, and keeps these line breaks.
import type { Collection, Draft, Member } from "./draft.ts";
import type { Lines } from "./lines.ts";

/**
 * If a dict is just `{...name}`, returns the name, which can be written instead. A dict with
 * comments keeps its braces, to hold them.
 */
function loneSpreadOf({ members, opening, closing }: Collection): string | undefined {
  if (members.length !== 1) return undefined;
  const [{ prefix, suffix, value, above, beside }] = members;
  const hasComments = [opening, above, beside, closing].some((lines) => lines.some(Boolean));
  if (prefix !== "..." || suffix || hasComments) return undefined;
  return value.name ?? (value.members ? undefined : value.code);
}

export class Printer {
  readonly #pieces: string[] = [];

  constructor(private readonly lines: Lines) {}

  program(root: Member, named: readonly Draft[]): string {
    this.#comments(root.above);
    for (const draft of named) {
      this.#pieces.push(`\nlet ${draft.name} = `);
      this.#value(draft);
      this.#pieces.push(";\n\n");
    }
    this.#reference(root.value);
    this.#pieces.push(" ");
    this.#comments(root.beside);
    return this.#pieces.join("");
  }

  #comments(lines: readonly string[]): void {
    for (const line of lines) this.#pieces.push(line, "\n");
  }

  #reference(draft: Draft): void {
    if (draft.name) this.#pieces.push(draft.name);
    else this.#value(draft);
  }

  #value(draft: Draft): void {
    const code = draft.members ? loneSpreadOf(draft) : draft.code;
    if (code === undefined) this.#collection(draft as Collection);
    else this.#pieces.push(code);
  }

  #collection({ start, end, brackets, form, members, opening, closing }: Collection): void {
    const { lines } = this;
    const pieces = this.#pieces;
    const endLine = (): unknown => pieces.at(-1) === "\n" || pieces.push("\n");
    pieces.push(brackets[0]);
    this.#comments(opening);
    if (form === "block" || (form === "bracketed" && !lines.onSameLine(start, end))) endLine();
    members.forEach((member, at) => {
      const isOnNewLine = at > 0 && !lines.onSameLine(members[at - 1].start, member.start);
      if (isOnNewLine || member.above.length > 0) endLine();
      this.#comments(member.above);
      pieces.push(member.prefix);
      this.#reference(member.value);
      pieces.push(member.suffix, ",");
      this.#comments(member.beside);
    });
    if (closing.length > 0) endLine();
    this.#comments(closing);
    pieces.push(brackets[1]);
  }
}
