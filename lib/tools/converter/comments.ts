// Puts each comment and blank line of a data file with the member that it belongs to.
import type { Span } from "../../diagnostics/source.ts";
import type { Meter } from "../../values/meter.ts";
import { countMatches } from "../../values/text.ts";
import type { Collection, Draft, Member } from "./draft.ts";
import type { Lines } from "./lines.ts";
import { BYTES, STEPS } from "./prices.ts";
import { spellComment } from "./spelling.ts";

/** A member, linked to the member whose value contains it. */
interface LinkedMember {
  member: Member;
  parent?: LinkedMember;
}

function membersIn(root: Member): LinkedMember[] {
  const members: LinkedMember[] = [];
  const visit = (linked: LinkedMember): void => {
    members.push(linked);
    for (const member of linked.member.value.members ?? []) visit({ member, parent: linked });
  };
  visit({ member: root });
  // TOML can add to a table later in the file, so the order of the tree is not that of the file.
  return members.sort((a, b) => a.member.start - b.member.start);
}

/** A member and its ancestors, innermost first. */
function chainOf(linked: LinkedMember | undefined): Member[] {
  const chain: Member[] = [];
  for (; linked; linked = linked.parent) chain.push(linked.member);
  return chain;
}

/** Whether the data file marks where a value ends, as it does for a scalar or with a bracket. */
function hasEnd(value: Draft): boolean {
  if (!value.members || value.form === "bracketed") return true;
  return value.form === "tagged" && hasEnd(value.members[0].value);
}

/** Places the comments that lie between the start of one member and the start of the next. */
class Gap {
  readonly #before: Member[];
  readonly #after: Member[];
  /**
   * The collections that end in this gap, innermost first. Once a comment is placed outside one,
   * that collection is dropped, so that the comments stay in order.
   */
  #ending: Collection[];

  constructor(
    private readonly lines: Lines,
    private readonly isIndented: boolean,
    previous: LinkedMember | undefined,
    next: LinkedMember | undefined,
  ) {
    [this.#before, this.#after] = [chainOf(previous), chainOf(next)];
    const continuing = new Set(this.#after);
    this.#ending = this.#before.flatMap((member) =>
      member.value.members && !continuing.has(member) ? [member.value] : []
    );
  }

  place(comments: Span[], meter: Meter): void {
    const { lines } = this;
    const nextStart = this.#after[0]?.start ?? lines.text.length;
    const isSetOff = (at: number): boolean =>
      /\n[ \t]*\r?\n|\r[ \t]*\r|^---/m.test(
        lines.text.slice(comments[at].end, comments[at + 1]?.start ?? nextStart),
      );
    const lastSetOff = comments.findLastIndex((_, at) => isSetOff(at));
    let touchesPrevious = true;
    comments.forEach((comment, at) => {
      const { start, end } = comment;
      const written = lines.text.slice(start, end);
      const count = 1 + countMatches(written, /\r\n?|\n/g);
      meter.allocate(count * BYTES.commentLine);
      meter.spend(count * STEPS.commentLine + this.#before.length + this.#after.length);
      meter.chargeText(written.length);
      const startsLine = lines.startsLine(start);
      const isSpaced = startsLine && lines.followsBlankLine(start);
      touchesPrevious &&= !isSpaced && !lines.followsDocumentMarker(start);
      const destination = this.#inPrevious(comment, startsLine, nextStart) ??
        this.#atEnd(start, startsLine, touchesPrevious && at <= lastSetOff) ??
        this.#aboveNext(at > lastSetOff, isSpaced);
      if (isSpaced) destination.push("");
      for (const line of spellComment(written)) destination.push(line);
    });
  }

  /**
   * The lines to add a comment to, if it is inside the previous member or trails it on its line.
   */
  #inPrevious({ start, end }: Span, startsLine: boolean, nextStart: number): string[] | undefined {
    const { lines } = this;
    const [previous] = this.#before;
    if (!previous) return undefined;
    const { value } = previous;
    if (start < value.start && (!value.members || value.form !== "block")) return previous.above;
    if (startsLine) return undefined;
    const ended = this.#before.findLast(({ value }) =>
      hasEnd(value) && value.end <= start && lines.onSameLine(value.end, start)
    );
    // A comment with the next member after it on its line is about that member: `[1, /* b */ 2]`.
    if (this.#after[0] && lines.onSameLine(end, nextStart) && lines.text[end] !== ",") {
      return undefined;
    }
    if (ended) return ended.beside;
    const opens = lines.onSameLine(previous.start, start) || lines.onSameLine(value.start, start);
    return value.members && opens ? value.opening : undefined;
  }

  /**
   * The lines to add a comment to, if it belongs at the end of a collection: it is inside the
   * brackets, or indented like the members. `staysWithPrevious` says that the comment directly
   * follows the previous member, and is set off from the next.
   */
  #atEnd(start: number, startsLine: boolean, staysWithPrevious: boolean): string[] | undefined {
    const { lines, isIndented } = this;
    const column = lines.columnOf(start);
    const columnOf = (member: Member): number => lines.columnOf(member.start);
    const isDeeper = !this.#after[0] || (isIndented && column > columnOf(this.#after[0]));
    const at = this.#ending.findIndex(({ form, members, end }) => {
      if (form === "bracketed" && start < end) return true;
      if (!startsLine || !(isDeeper || staysWithPrevious)) return false;
      // Helm charts show under `resources: {}` what could go there.
      if (members.length === 0) return isIndented && column > columnOf(this.#before[0]);
      return form === "block" && (!isIndented || column >= columnOf(members[0]));
    });
    this.#ending = at < 0 ? [] : this.#ending.slice(at);
    return this.#ending[0]?.closing;
  }

  /**
   * The lines above the next member. Several members can start on one line, as at a file's first
   * key or a TOML header such as `[a.b]`. A comment that `touches` that line goes to the innermost.
   */
  #aboveNext(touches: boolean, isSpaced: boolean): string[] {
    const [next] = this.#after;
    if (!next) return this.#before.at(-1)!.beside;
    let inner = next;
    while (touches && (!this.isIndented || inner === this.#after.at(-1))) {
      const { value } = inner;
      const first = value.members && value.form === "block" ? value.members[0] : undefined;
      if (!first || !this.lines.onSameLine(first.start, next.start)) break;
      inner = first;
    }
    if (isSpaced && inner !== next) next.above.push("");
    return inner.above;
  }
}

/**
 * Adds each comment to a member of `root`. `isIndented` says that indentation is significant in the
 * data file's format.
 */
export function placeComments(
  root: Member,
  comments: readonly Span[],
  lines: Lines,
  isIndented: boolean,
  meter: Meter,
): void {
  const members = membersIn(root);
  let taken = 0;
  for (let at = 0; at <= members.length; at++) {
    const [previous, next] = [members[at - 1], members[at]];
    const end = next?.member.start ?? Infinity;
    const from = taken;
    while (comments[taken]?.start < end) taken++;
    if (taken > from) {
      new Gap(lines, isIndented, previous, next).place(comments.slice(from, taken), meter);
    }
    const isFirstOfLine = next && !(previous && lines.onSameLine(previous.member.start, end));
    if (isFirstOfLine && lines.followsBlankLine(end)) next.member.above.push("");
  }
}
