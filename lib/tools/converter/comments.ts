// Puts each comment and blank line of a data file with the member that it belongs to.
import type { Span } from "../../diagnostics/source.ts";
import type { Meter } from "../../values/meter.ts";
import { countMatches } from "../../values/text.ts";
import type { Collection, Draft, Member } from "./draft.ts";
import type { Lines } from "./lines.ts";
import { BYTES, STEPS } from "./prices.ts";
import { spellComment } from "./spelling.ts";

/** A member, and the one whose value it is in. */
interface Slot {
  member: Member;
  parent?: Slot;
}

function slotsIn(root: Member): Slot[] {
  const slots: Slot[] = [];
  const visit = (slot: Slot): void => {
    slots.push(slot);
    for (const member of slot.member.value.members ?? []) visit({ member, parent: slot });
  };
  visit({ member: root });
  // TOML may come back to a table, so this is not the order of the tree.
  return slots.sort((a, b) => a.member.start - b.member.start);
}

/** From a member outwards. */
function chainOf(slot: Slot | undefined): Member[] {
  const chain: Member[] = [];
  for (; slot; slot = slot.parent) chain.push(slot.member);
  return chain;
}

/** Whether the data file shows where a value ends. */
function hasEnd(value: Draft): boolean {
  if (!value.members || value.form === "bracketed") return true;
  return value.form === "tagged" && hasEnd(value.members[0].value);
}

/** The comments between the start of one member and that of the next. */
class Gap {
  readonly #before: Member[];
  readonly #after: Member[];
  /** The collections that end here, innermost first, less those that a comment has left. */
  #ending: Collection[];

  constructor(
    private readonly lines: Lines,
    private readonly isIndented: boolean,
    previous: Slot | undefined,
    next: Slot | undefined,
  ) {
    [this.#before, this.#after] = [chainOf(previous), chainOf(next)];
    const goOn = new Set(this.#after);
    this.#ending = this.#before.flatMap((member) =>
      member.value.members && !goOn.has(member) ? [member.value] : []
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
      touchesPrevious &&= !isSpaced && !lines.followsMarker(start);
      const home = this.#inPrevious(comment, startsLine, nextStart) ??
        this.#atEnd(start, startsLine, touchesPrevious && at <= lastSetOff) ??
        this.#aboveNext(at > lastSetOff, isSpaced);
      if (isSpaced) home.push("");
      for (const line of spellComment(written)) home.push(line);
    });
  }

  #inPrevious({ start, end }: Span, startsLine: boolean, nextStart: number): string[] | undefined {
    const { lines } = this;
    const [previous] = this.#before;
    if (!previous) return undefined;
    const { value } = previous;
    if (start < value.start && (!value.members || value.form !== "block")) return previous.above;
    if (startsLine) return undefined;
    const ended = this.#before.findLast(({ value }) =>
      hasEnd(value) && value.end <= start && lines.share(value.end, start)
    );
    // As in `[1, /* then */ 2]`.
    if (this.#after[0] && lines.share(end, nextStart) && lines.text[end] !== ",") return undefined;
    if (ended) return ended.beside;
    const opens = lines.share(previous.start, start) || lines.share(value.start, start);
    return value.members && opens ? value.opening : undefined;
  }

  /** The last lines of a collection are those in its brackets, or indented as its members are. */
  #atEnd(start: number, startsLine: boolean, clings: boolean): string[] | undefined {
    const { lines, isIndented } = this;
    const column = lines.columnOf(start);
    const columnOf = (member: Member): number => lines.columnOf(member.start);
    const isDeeper = !this.#after[0] || (isIndented && column > columnOf(this.#after[0]));
    const at = this.#ending.findIndex(({ form, members, end }) => {
      if (form === "bracketed" && start < end) return true;
      if (!startsLine || !(isDeeper || clings)) return false;
      // Helm charts show under `resources: {}` what could go there.
      if (members.length === 0) return isIndented && column > columnOf(this.#before[0]);
      return form === "block" && (!isIndented || column >= columnOf(members[0]));
    });
    this.#ending = at < 0 ? [] : this.#ending.slice(at);
    return this.#ending[0]?.closing;
  }

  /** A comment that `touches` a file's first key, or a TOML header, is about the last name there. */
  #aboveNext(touches: boolean, isSpaced: boolean): string[] {
    const [next] = this.#after;
    if (!next) return this.#before.at(-1)!.beside;
    let inner = next;
    while (touches && (!this.isIndented || inner === this.#after.at(-1))) {
      const { value } = inner;
      const first = value.members && value.form === "block" ? value.members[0] : undefined;
      if (!first || !this.lines.share(first.start, next.start)) break;
      inner = first;
    }
    if (isSpaced && inner !== next) next.above.push("");
    return inner.above;
  }
}

/** `isIndented` tells that indentation has a meaning in the data file. */
export function placeComments(
  root: Member,
  comments: readonly Span[],
  lines: Lines,
  isIndented: boolean,
  meter: Meter,
): void {
  const slots = slotsIn(root);
  let taken = 0;
  for (let at = 0; at <= slots.length; at++) {
    const [previous, next] = [slots[at - 1], slots[at]];
    const end = next?.member.start ?? Infinity;
    const from = taken;
    while (comments[taken]?.start < end) taken++;
    if (taken > from) {
      new Gap(lines, isIndented, previous, next).place(comments.slice(from, taken), meter);
    }
    const isFirstOfLine = next && !(previous && lines.share(previous.member.start, end));
    if (isFirstOfLine && lines.followsBlankLine(end)) next.member.above.push("");
  }
}
