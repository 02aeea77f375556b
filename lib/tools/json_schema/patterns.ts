// Translates a regular expression from RE2's syntax to JSON Schema's: ECMA-262 with the `u` flag.

const SPACES = String.raw`\t\n\f\r `;

const POSIX_CLASSES: Record<string, string> = {
  alnum: "0-9A-Za-z",
  alpha: "A-Za-z",
  digit: "0-9",
  lower: "a-z",
  upper: "A-Z",
  word: "0-9A-Za-z_",
  xdigit: "0-9A-Fa-f",
  space: `${SPACES}\\v`,
  blank: "\\t ",
};

const REPEAT = /(?:[*+?]|\{(?:0|[1-9]\d*)(?:,(?:0|[1-9]\d*)?)?\})\??/y;

class Untranslatable {}

/** A character that stands for itself, in a class or outside. */
function literal(char: string): string {
  if (/[$()*+.?[\\\]^{|}]/.test(char)) return `\\${char}`;
  return /[\p{C}\u2028\u2029]/u.test(char) ? `\\u{${char.codePointAt(0)!.toString(16)}}` : char;
}

class Translator {
  at = 0;

  constructor(readonly pattern: string) {}

  take(token: RegExp): RegExpExecArray | null {
    token.lastIndex = this.at;
    const match = token.exec(this.pattern);
    if (match) this.at = token.lastIndex;
    return match;
  }

  whole(): string {
    const pieces: string[] = [];
    const openGroups: number[] = [];
    /** The index in `pieces` at which the operand of a following repeat would start. */
    let operand = 0;
    let isRepeated = false;
    while (this.at < this.pattern.length) {
      const [repeat] = this.take(REPEAT) ?? [];
      if (repeat) {
        // In `a+\Q\E?` two repeats end up adjacent, and the second must not make the first lazy.
        if (isRepeated) pieces[operand] = `(?:${pieces[operand]}`;
        pieces.push(isRepeated ? `)${repeat}` : repeat);
        isRepeated = true;
      }
      for (const piece of repeat ? [] : this.quoted() ?? [this.next()]) {
        if (piece[0] === "(") openGroups.push(pieces.length);
        operand = piece === ")" ? openGroups.pop()! : pieces.length;
        pieces.push(piece);
        isRepeated = false;
      }
    }
    return pieces.join("");
  }

  /** The characters between `\Q` and `\E`, of which there may be none. */
  quoted(): string[] | undefined {
    const match = this.take(/\\Q(.*?)(\\E|$)/sy);
    return match ? [...match[1]].map(literal) : undefined;
  }

  next(): string {
    const same = this.take(/\(\?:|\((?!\?)|[)|^$]|\\b/y);
    if (same) return same[0];
    if (this.take(/\(\?P?<\w+>/y)) return "(";
    if (this.take(/\./y)) return "[^\\n]";
    if (this.take(/\[/y)) return this.set();
    const [, letter] = this.take(/\\([AzsS])/y) ?? [];
    if (letter) return { A: "^", z: "$", s: `[${SPACES}]`, S: `[^${SPACES}]` }[letter]!;
    // Any other `(` starts a group that sets flags, which cannot be translated.
    if (this.take(/\(/y)) throw new Untranslatable();
    return this.namedSet() ?? literal(this.character());
  }

  /** Takes a class such as `\d` or `\pL`, which means the same inside brackets and outside them. */
  namedSet(): string | undefined {
    const [same] = this.take(/\\[dDwW]/y) ?? [];
    const [, p, short, long] = same
      ? []
      : this.take(/\\([pP])(?:([LMNPSZ])|\{([LMNPSZ][a-z]?)\})/y) ?? [];
    return p ? `\\${p}{${short ?? long}}` : same;
  }

  character(): string {
    const [, short, long] = this.take(/\\x(?:([\da-f]{2})|\{([\da-f]+)\})/iy) ?? [];
    if (short ?? long) return String.fromCodePoint(parseInt(short ?? long, 16));
    const [, control] = this.take(/\\([afnrtv])/y) ?? [];
    if (control) return "\x07\f\n\r\t\v"["afnrtv".indexOf(control)];
    const [, escaped, plain] = this.take(/\\([^\da-zA-Z])|([^\\])/uy) ?? [];
    if (!(escaped ?? plain)) throw new Untranslatable();
    return escaped ?? plain;
  }

  /** Translates a character class whose `[` has been taken. */
  set(): string {
    const sign = this.take(/\^?/y)![0];
    const members: string[] = [];
    do members.push(this.member()); while (!this.take(/\]/y));
    const isInner = (at: number): boolean => at > 0 && at < members.length - 1;
    return `[${sign}${
      members.map((member, at) => member === "-" && isInner(at) ? "\\-" : member).join("")
    }]`;
  }

  member(): string {
    const [, name] = this.take(/\[:(.*?):\]/sy) ?? [];
    if (name !== undefined && !Object.hasOwn(POSIX_CLASSES, name)) throw new Untranslatable();
    const set = name ? POSIX_CLASSES[name] : this.take(/\\s/y) ? SPACES : this.namedSet();
    if (set) return set;
    const low = literal(this.character());
    if (!this.take(/-(?!\])/y)) return low;
    return [low, literal(this.character())].map((end) => end === "-" ? "\\-" : end).join("-");
  }
}

/** Translates a valid RE2 expression to one that matches the same texts, or returns `undefined`. */
export function schemaPatternOf(pattern: string): string | undefined {
  try {
    const translated = new Translator(pattern).whole();
    // The expression is never run. Compiling it rejects what only RE2 allows, such as `^*`.
    new RegExp(translated, "u");
    return translated;
  } catch (error) {
    if (error instanceof Untranslatable || error instanceof SyntaxError) return undefined;
    throw error;
  }
}
