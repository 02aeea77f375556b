// Regular expressions in RE2's syntax, which match in linear time. The host's own engine does not.
import { RE2JS, RE2JSException } from "re2js";
import { Fault } from "../diagnostics/fault.ts";
import type { Notice } from "../diagnostics/notices.ts";
import { valueQuote } from "../diagnostics/quotes.ts";
import { clip } from "../diagnostics/wording.ts";
import type { Meter } from "../values/meter.ts";
import { preview } from "../values/preview.ts";
import { BYTES, ITEMS, REGEX, STEPS } from "../values/prices.ts";
import { NATIVE_NEEDLE_LENGTH, searcher } from "../values/text.ts";
import { chargeForCompiling, hasManyRanges } from "./cost.ts";
import { groupNamesOf, hasUnescaped, noticeForPattern } from "./notices.ts";
import { startsWithRepeat } from "./tokens.ts";

/** The most memory that the library uses to cache the DFA states of one expression. */
const MAX_CACHE_BYTES = 2 ** 23;

/**
 * The library tests an anchored expression with an engine that starts quickly, and any other with a
 * DFA, which is several times faster once its states are cached. This prefix adds an alternative
 * that never matches, so that the expression no longer counts as anchored.
 */
const UNANCHORING_PREFIX = String.raw`\b\B|`;
const MANY_TESTS = 200;
const SMALL_PROGRAM = 500;

/**
 * Two of the library's engines allocate memory for every range of characters: the one-pass engine
 * in each instruction, and the DFA in each state. A pattern with many ranges must avoid both. This
 * prefix rules out the one-pass engine, and asking for the position of a match rules out the DFA.
 */
const EMPTY_GROUP = "()";
const EMPTY_GROUP_SIZE = 3;

/**
 * If both the program and the pattern are within these sizes, all the states of the DFA fit in its
 * cache. The DFA may then be used, once the whole cache has been charged for.
 */
const TINY_PROGRAM = 12;
const SHORT_PATTERN = 1000;

/**
 * Stands in for a string, and charges for each character that the library reads, because only the
 * library knows how far a search goes. It must not extend `String`, because that makes V8 slow at
 * the methods of every string in the process.
 */
class MeteredText {
  readonly [Symbol.toStringTag] = "String";
  readonly length: number;
  #readTo = 0;
  #stepsPerCharacter = 0;

  constructor(private readonly text: string, private readonly meter: Meter) {
    this.length = text.length;
  }

  beginSearch(from: number, stepsPerCharacter: number): void {
    this.meter.spend(STEPS.regexSearch + stepsPerCharacter);
    this.#readTo = from;
    this.#stepsPerCharacter = stepsPerCharacter;
  }

  charCodeAt(at: number): number {
    if (at > this.#readTo) {
      this.meter.spend((at - this.#readTo) * this.#stepsPerCharacter);
      this.#readTo = at;
    }
    return this.text.charCodeAt(at);
  }

  indexOf(needle: string, from: number = 0): number {
    const { text, meter } = this;
    if (needle.length > NATIVE_NEEDLE_LENGTH) return searcher(text, needle, meter)(from);
    const found = text.indexOf(needle, from);
    meter.chargeSlowScan((found < 0 ? text.length : found) - from);
    return found;
  }
}

/** Where a match and each of its groups start and end; `null` for a group that took no part. */
export type Match = ([start: number, end: number] | null)[];

/**
 * A compiled regular expression, which charges all its work to the meter that it was created with.
 */
export class Regex {
  readonly groupCount: number;
  /** An estimate of the memory that it takes when it is new. */
  readonly bytes: number;
  /** Set if the pattern is valid, but probably not the one that was meant. */
  readonly notice: Notice | undefined;
  readonly #program: RE2JS;
  readonly #size: number;
  readonly #hasManyRanges: boolean;
  /** Whether the program starts with `EMPTY_GROUP`. */
  readonly #isPrefixed: boolean;
  #tester: RE2JS;
  #groupNames: string[] | undefined;
  #tests = 0;
  #cacheBytesLeft = MAX_CACHE_BYTES;

  /**
   * Without `mayLearn` it never uses the DFA, so that each test costs the same whatever came before,
   * and leaves nothing behind.
   */
  constructor(
    private readonly pattern: string,
    private readonly meter: Meter,
    private readonly mayLearn: boolean = true,
  ) {
    this.bytes = chargeForCompiling(pattern, meter);
    this.#hasManyRanges = hasManyRanges(pattern);
    // The one-pass engine takes only a pattern that is anchored at the start.
    this.#isPrefixed = this.#hasManyRanges && !startsWithRepeat(pattern) &&
      (hasUnescaped("^", pattern) || pattern.includes("\\A"));
    const compiled = this.#isPrefixed ? EMPTY_GROUP + pattern : pattern;
    try {
      this.#program = RE2JS.compile(compiled);
    } catch (error) {
      if (!(error instanceof RE2JSException)) throw error;
      throw invalid(pattern, error.message.replace(compiled, () => pattern));
    }
    this.#tester = this.#program;
    this.notice = noticeForPattern(pattern);
    this.groupCount = this.#program.groupCount() - (this.#isPrefixed ? 1 : 0);
    this.#size = Math.max(
      1,
      this.#program.programSize() - (this.#isPrefixed ? EMPTY_GROUP_SIZE : 0),
    );
  }

  get groupNames(): readonly string[] {
    return this.#groupNames ??= groupNamesOf(this.pattern);
  }

  test(text: string): boolean {
    const steps = Math.ceil(this.#size * (text.length + 1) / REGEX.movesPerStep);
    this.meter.spend(STEPS.regexTest + steps);
    if (!this.mayLearn) return this.#program.matcher(text).find();
    const cacheBytes = Math.min(this.#cacheBytesLeft, steps * BYTES.regexCache);
    this.#cacheBytesLeft -= cacheBytes;
    this.meter.allocate(cacheBytes);
    if (this.#hasManyRanges) {
      const mayUseDfa = this.#cacheBytesLeft === 0 && this.#size <= TINY_PROGRAM &&
        this.pattern.length <= SHORT_PATTERN;
      return mayUseDfa ? this.#program.test(text) : this.#program.matcher(text).find();
    }
    if (++this.#tests === MANY_TESTS && this.#size <= SMALL_PROGRAM) {
      chargeForCompiling(this.pattern, this.meter);
      this.#tester = RE2JS.compile(UNANCHORING_PREFIX + this.pattern);
    }
    return this.#tester.test(text);
  }

  /**
   * Yields the matches in order, as JavaScript's `matchAll` does. Finding the groups takes a second
   * search, so `withGroups` costs more.
   */
  *matchesIn(text: string, withGroups: boolean): Generator<Match> {
    const groups = withGroups ? this.groupCount : 0;
    const rate = Math.ceil(this.#size / REGEX.searchMovesPerStep);
    this.meter.allocate(this.#size * (groups + 1) * BYTES.regexThread);
    const input = new MeteredText(text, this.meter);
    const matcher = this.#program.matcher(input as unknown as string);
    for (input.beginSearch(0, rate); matcher.find(); input.beginSearch(matcher.end(), rate)) {
      if (groups > 0) {
        input.beginSearch(matcher.start(), Math.ceil(rate * (1 + groups / REGEX.groupsPerMove)));
      }
      this.meter.chargeList(ITEMS.pair * (groups + 1));
      yield Array.from({ length: groups + 1 }, (_, at) => {
        const group = at > 0 && this.#isPrefixed ? at + 1 : at;
        return matcher.start(group) < 0 ? null : [matcher.start(group), matcher.end(group)];
      });
    }
  }
}

function invalid(pattern: string, reason: string): Fault {
  const help = /\(\?<?[=!]|\\[1-9]/.test(pattern)
    ? "RE2 has no look-around and no back-references, so that matching takes linear time"
    : /^[*]/.test(pattern)
    ? "this is a regular expression, not a glob: any run of characters is `.*`"
    : undefined;
  const detail = clip(reason.replace("error parsing regexp: ", ""), 120);
  return new Fault(
    "eval",
    `${preview(pattern)} is not a regular expression: ${valueQuote(detail)}`,
    { help },
  );
}
