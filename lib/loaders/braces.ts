// The braces of a glob, as in `*.{yaml,yml}`. Only a pair with a comma in it means alternatives.
import type { Meter } from "../values/meter.ts";

/** For each `{` that opens alternatives, the offsets of its commas and then of its `}`. */
export function braceGroupsIn(text: string): Map<number, number[]> {
  const groups = new Map<number, number[]>();
  const open: { start: number; ends: number[] }[] = [];
  for (const { 0: mark, index } of text.matchAll(/[{},]/g)) {
    if (mark === "{") open.push({ start: index, ends: [] });
    else open.at(-1)?.ends.push(index);
    const closed = mark === "}" && open.pop();
    if (closed && closed.ends.length > 1) groups.set(closed.start, closed.ends);
  }
  return groups;
}

/** Every text that the braces of `text` stand for. Their number may be exponential. */
export function expandBraces(text: string, meter: Meter): string[] {
  const texts: string[] = [];
  for (const pending = [text]; pending.length > 0;) {
    const next = pending.pop()!;
    // The group that closes last is within no other, so no text is made twice.
    const group = [...braceGroupsIn(next)].pop();
    if (!group) {
      texts.push(next);
      continue;
    }
    const [start, ends] = group;
    ends.forEach((end, at) => {
      meter.chargeNode();
      meter.chargeText(next.length);
      meter.spend(next.length);
      const choice = next.slice((ends[at - 1] ?? start) + 1, end);
      pending.push(next.slice(0, start) + choice + next.slice(ends.at(-1)! + 1));
    });
  }
  return texts;
}
