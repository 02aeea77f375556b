// Error recovery, so that the editor can work on a text that does not parse. At each error, it tries
// a few repairs, and keeps the one with which the parser gets furthest.
import { toFault } from "../../diagnostics/fault.ts";
import { Source, type Span } from "../../diagnostics/source.ts";
import type { Block } from "../../syntax/ast.ts";
import { attemptParse } from "../../syntax/parse.ts";
import type { Expectation } from "../../syntax/parser_types.d.ts";
import { nodesIn } from "../../syntax/walk.ts";
import { Meter } from "../../values/meter.ts";
import {
  applied,
  blanking,
  lineAt,
  type Neighbours,
  type Repair,
  tokensAround,
  withoutStrayQuotes,
} from "./repairs.ts";

/** The name that a repair writes where a value, a pattern, a type or a key is missing. */
export const HOLE = "_missing_";

/** Each attempt parses the text again, and this many characters are allowed for all of them. */
const MAX_PARSED = 4_000_000;
/** An attempt counts as at least this long, so that a short text cannot have too many. */
const MIN_ATTEMPT_LENGTH = 4000;
/** How many tokens a repair may insert before the rest of the text. */
const MAX_INSERTED = 5;

/** What to write for each thing that the parser may expect. Those that finish soonest come first. */
const FILLERS: readonly (readonly [expected: string, text: string])[] = [
  ...["]", "}", ")"].map((closer) => [closer, closer] as const),
  ...["else", "then", "in", "->"].map((word) => [`\`${word}\``, ` ${word} `] as const),
  ["=", " = "],
  [":", ": "],
  ["a path in double quotes", ' ""'],
  ["`int`, `float`, `text`", " text"],
  ...["a value", "a pattern", "a type", "a constraint", "a name"]
    .map((category) => [category, ` ${HOLE} `] as const),
  // A back quote can also start a value, so it is written only where nothing else fits.
  ["`", "`"],
];

/** Where an attempt has failed. `end` lies after `start` if a whole construct was refused. */
interface Stop extends Span {
  expected: string[];
}

function wordsOf(expectations: Expectation[]): string[] {
  return expectations.flatMap((one) =>
    one.type === "literal" ? [one.text] : one.type === "other" ? [one.description] : []
  );
}

export interface Recovered {
  /** Its spans are those of the original text. What a repair has inserted has an empty span. */
  program: Block;
  /** The offset of the first repair. It is infinite if the text has needed none. */
  firstRepair: number;
}

class Recovery {
  /** The insertions that have been made, each at an offset of the text as it then was. */
  readonly #insertions: Repair[] = [];
  #parseLeft = MAX_PARSED;
  #firstRepair = Infinity;

  constructor(private text: string, private kept: Span | undefined) {}

  /** It gives `undefined` once the budget is used up. */
  #attempt(text: string): Block | Stop | undefined {
    if (this.#parseLeft < 0) return undefined;
    this.#parseLeft -= Math.max(text.length, MIN_ATTEMPT_LENGTH);
    try {
      const result = attemptParse(new Source("", text), new Meter());
      if ("kind" in result) return result;
      return { start: result.offset, end: result.offset, expected: wordsOf(result.expected) };
    } catch (error) {
      const { kind, place } = toFault(error);
      return kind === "syntax" ? { start: place!.start, end: place!.end, expected: [] } : undefined;
    }
  }

  /** The insertions at an offset that finish more and more of what is open there. */
  *#insertionsAt(at: number, isAtEnd: boolean): Generator<Repair> {
    const before = this.text.slice(0, at);
    let text = "";
    for (let count = 0; isAtEnd || count <= MAX_INSERTED; count++) {
      const stop = this.#attempt(before + text);
      if (!stop) return;
      const isComplete = "kind" in stop;
      const hasFailed = !isComplete && stop.start < at + text.length;
      if (text && (isComplete || hasFailed || !isAtEnd)) yield { start: at, end: at, text };
      if (hasFailed) return;
      const separator = isComplete ? ";" : [",", ";"].find((one) => stop.expected.includes(one));
      if (separator && !isAtEnd) yield { start: at, end: at, text: text + separator };
      const filler = !isComplete && FILLERS.find(([expected]) => stop.expected.includes(expected));
      if (!filler) return;
      text += filler[1];
    }
  }

  /** The repairs to try, the likeliest first. Most errors are a line that is not finished. */
  *#repairsFor(stop: Stop, { previous, next, unfinishedLine }: Neighbours): Generator<Repair> {
    const { text } = this;
    if (unfinishedLine !== undefined) yield* this.#insertionsAt(unfinishedLine, false);
    // A string can stand for a refused key or value, and so can a name where there is no room.
    const { start, end } = stop;
    if (start < end) yield { start, end, text: end - start > 1 ? '""' : "z" };
    else if (previous?.end !== unfinishedLine) {
      yield* this.#insertionsAt(previous?.end ?? 0, next.length === 0);
    }
    const [found = previous] = start < end ? [stop] : next;
    if (!found) return;
    const line = lineAt(text, found.start);
    for (const span of [found, { ...line, start: found.start }, line]) yield blanking(span);
    yield blanking({ start: found.start, end: text.length });
  }

  #isAllowed({ start, end }: Repair): boolean {
    return !this.kept || end <= this.kept.start || this.kept.end <= start;
  }

  #make(repair: Repair): void {
    const { kept, text } = this;
    this.#firstRepair = Math.min(this.#firstRepair, this.#original(repair.start));
    this.text = applied(repair, text);
    const shift = this.text.length - text.length;
    if (shift > 0) this.#insertions.push(repair);
    if (kept && repair.start <= kept.start) {
      this.kept = { start: kept.start + shift, end: kept.end + shift };
    }
  }

  /** Makes the best repair for one error, and gives the result of the next attempt. */
  #repair(stop: Stop): Block | Stop | undefined {
    const { text } = this;
    const near = tokensAround(text, stop.end);
    if (near.hasMultilineQuote) this.text = withoutStrayQuotes(text, this.kept?.start);
    if (this.text !== text) {
      this.#firstRepair = Math.min(this.#firstRepair, this.#original(stop.start));
      return this.#attempt(this.text);
    }
    // A repair that gets the parser past this many more tokens is taken at once.
    const farEnough = near.next.at(-1)?.end ?? Infinity;
    let best: { repair: Repair; result: Block | Stop; progress: number } | undefined;
    for (const repair of this.#repairsFor(stop, near)) {
      // To drop the rest of the text is the last resort.
      const dropsRest = repair.start < repair.end && repair.end === text.length;
      if (!this.#isAllowed(repair) || (dropsRest && best)) continue;
      const repaired = applied(repair, text);
      const result = this.#attempt(repaired);
      if (!result) return undefined;
      // A construct is refused only once it is closed, so an earlier refusal is a step forward.
      const progress = "kind" in result
        ? Infinity
        : result.start < result.end && result.start < repair.start
        ? stop.end + 1
        : result.start - (repaired.length - text.length);
      if (progress > (best?.progress ?? stop.end)) best = { repair, result, progress };
      if (progress >= farEnough) break;
    }
    if (best) this.#make(best.repair);
    return best?.result;
  }

  /** Where an offset of the repaired text lies in the original. */
  #original(offset: number): number {
    return this.#insertions.reduceRight(
      (at, { start, text }) => at <= start ? at : Math.max(start, at - text.length),
      offset,
    );
  }

  run(): Recovered | undefined {
    let result = this.#attempt(this.text);
    while (result && !("kind" in result)) result = this.#repair(result);
    for (const node of result && this.#insertions.length > 0 ? nodesIn(result) : []) {
      [node.start, node.end] = [this.#original(node.start), this.#original(node.end)];
    }
    return result && { program: result, firstRepair: this.#firstRepair };
  }
}

/** It gives `undefined` for a text with too many errors. No repair removes `kept`. */
export function recover(text: string, kept?: Span): Recovered | undefined {
  return new Recovery(text, kept).run();
}
