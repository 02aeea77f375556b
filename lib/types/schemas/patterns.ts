// Runs a schema's patterns on the linear-time engine. That engine has no look-ahead, so a pattern that
// starts with some becomes several tests: `^(?!a)b` is "not `^a`, and `^b`".
import { toFault } from "../../diagnostics/fault.ts";
import { showQuotes } from "../../diagnostics/quotes.ts";
import { quoted } from "../../diagnostics/wording.ts";
import type { Meter } from "../../values/meter.ts";
import { STEPS } from "../../values/prices.ts";
import type { Matcher } from "../bounds.ts";
import type { SchemaHost } from "./host.ts";
import { ANY_CHARACTER, cannotRun, translatePattern } from "./pattern_syntax.ts";
import type { Schema } from "./schema.ts";

type Tokens = readonly string[];
type Test = (text: string) => boolean;

/** The engine's own limit. It is checked first here, to bound the work of translating. */
const MAX_PATTERN_LENGTH = 100_000;

function hasLookAround(tokens: Tokens): boolean {
  return tokens.some((token) => /^\(\?<?[=!]/.test(token));
}

function nestingOf(token: string): number {
  return token[0] === "(" ? 1 : token === ")" ? -1 : 0;
}

function alternativesOf(tokens: Tokens): Tokens[] {
  const alternatives: string[][] = [[]];
  let depth = 0;
  for (const token of tokens) {
    depth += nestingOf(token);
    if (token === "|" && depth === 0) alternatives.push([]);
    else alternatives.at(-1)!.push(token);
  }
  return alternatives;
}

/** Splits tokens that start with a group into what is inside it and what follows it. */
function splitGroup(tokens: Tokens): [inside: Tokens, rest: Tokens] {
  let depth = 0;
  const end = tokens.findIndex((token) => (depth += nestingOf(token)) === 0);
  if (end < 0) throw cannotRun("a `(` is never closed");
  return [tokens.slice(1, end), tokens.slice(end + 1)];
}

class PatternCompiler {
  readonly #meter: Meter;

  constructor(private readonly host: SchemaHost) {
    this.#meter = host.meter;
  }

  /** A test by a pattern that is in RE2's syntax already. */
  plain(pattern: string): Test {
    const regex = this.host.regex(pattern);
    return (text) => regex.test(text);
  }

  /** A test of whether the pattern matches anywhere in a text. */
  search(tokens: Tokens): Test {
    if (!hasLookAround(tokens)) return this.plain(tokens.join(""));
    const tests = alternativesOf(tokens).map((alternative): Test => {
      if (!hasLookAround(alternative)) return this.plain(alternative.join(""));
      return alternative[0] === "^"
        ? this.#matchAfter("", alternative, 1)
        : this.#anywhere(alternative, true, 1);
    });
    return (text) => tests.some((test) => test(text));
  }

  /**
   * Tries each position in turn, the end of the text only `withEnd`. The character before a position
   * is kept, for `^` and `\b` to see.
   */
  #anywhere(tokens: Tokens, withEnd: boolean, depth: number): Test {
    const [atStart, afterOne] = ["", ANY_CHARACTER].map((lead) =>
      this.#matchAfter(lead, tokens, depth)
    );
    return (text) => {
      if ((withEnd || text !== "") && atStart(text)) return true;
      for (let at = 0, next; at < text.length; at = next) {
        next = at + (text.codePointAt(at)! > 0xffff ? 2 : 1);
        if ((withEnd || next < text.length) && afterOne(text.slice(at))) return true;
      }
      return false;
    };
  }

  /** A test of whether a text starts with `lead`, which has a fixed length, and then the tokens. */
  #matchAfter(lead: string, tokens: Tokens, depth: number): Test {
    this.#meter.chargeList(STEPS.patternToken * tokens.length);
    this.#meter.checkDepth(depth);
    if (!hasLookAround(tokens)) return this.plain(`^${lead}(?:${tokens.join("")})`);
    const match = (part: Tokens): Test => this.#matchAfter(lead, part, depth + 1);
    const alternatives = alternativesOf(tokens);
    if (alternatives.length > 1) {
      const tests = alternatives.map(match);
      return (text) => tests.some((test) => test(text));
    }
    const [first] = tokens;
    if (first === "^") return lead === "" ? match(tokens.slice(1)) : () => false;
    const [inside, rest] = /^\(\?[:=!]$/.test(first) ? splitGroup(tokens) : [];
    const isRepeated = rest && /^[*+?]$|^\{\d/.test(rest[0] ?? "");
    if (lead === "" && first === "(?:" && inside![0] === "(?!" && /^[*+]\$$/.test(rest!.join(""))) {
      const [forbidden, character] = splitGroup(inside!);
      if (character.length === 1 && /^[^$^|]/.test(character[0])) {
        // `^((?!word).)*$` is the usual way to say that a text does not contain a word.
        const contains = this.#anywhere(forbidden, false, depth + 1);
        const whole = match([...character, ...rest!]);
        return (text) => whole(text) && !contains(text);
      }
    }
    if (!inside || !rest || isRepeated) {
      throw cannotRun("only a look-ahead at the start can run in linear time");
    }
    if (first === "(?:") {
      const tests = alternativesOf(inside).map((option) => match([...option, ...rest]));
      return (text) => tests.some((test) => test(text));
    }
    const [ahead, after] = [match(inside), match(rest)];
    return (text) => ahead(text) === (first === "(?=") && after(text);
  }
}

/** A pattern of a schema. It is compiled when it first meets a text. */
export class Pattern implements Matcher {
  #test: Test | undefined;

  /** `site` is the part of the file that a fault points to. */
  constructor(readonly text: string, private readonly site: Schema) {}

  test(text: string): boolean {
    return (this.#test ??= this.#compile())(text);
  }

  #compile(): Test {
    const { text, site } = this;
    const { host } = site.document;
    try {
      if (site.dialect?.kubernetes) return new PatternCompiler(host).plain(text);
      if (text.length > MAX_PATTERN_LENGTH) throw cannotRun("it is too long");
      host.meter.chargeList(STEPS.patternToken * text.length);
      return new PatternCompiler(host).search(translatePattern(text, host.meter));
    } catch (error) {
      const fault = toFault(error);
      if (fault.kind === "limit") throw fault;
      // The engine quotes the translated pattern, which the schema's author has never seen.
      const reason = showQuotes(fault.message)
        .replace(/^.* is not a regular expression: (.*?)(: `.*)?$/s, "$1");
      throw site.fault("syntax", `the pattern ${quoted(text)} cannot run: ${reason}`);
    }
  }
}
