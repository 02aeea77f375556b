// Translates a regular expression from JavaScript's syntax, under the `u` flag, into RE2's. A needless
// backslash, which that flag forbids, is allowed, because real schemas have them.
import { Fault } from "../../diagnostics/fault.ts";
import { code } from "../../diagnostics/wording.ts";
import type { Meter } from "../../values/meter.ts";
import { STEPS } from "../../values/prices.ts";

const SPACES = String.raw`\t-\r \xa0\x{1680}\x{2000}-\x{200a}\x{2028}\x{2029}\x{202f}\x{205f}` +
  String.raw`\x{3000}\x{feff}`;
const NOT_SPACES = String.raw`\x00-\x08\x0e-\x1f!-\x9f\xa1-\x{167f}\x{1681}-\x{1fff}` +
  String.raw`\x{200b}-\x{2027}\x{202a}-\x{202e}\x{2030}-\x{205e}\x{2060}-\x{2fff}` +
  String.raw`\x{3001}-\x{fefe}\x{ff00}-\x{10ffff}`;
const EVERYTHING = String.raw`\x00-\x{10ffff}`;
const NOT_LINE_BREAK = String.raw`[^\n\r\x{2028}\x{2029}]`;

export const ANY_CHARACTER = `[${EVERYTHING}]`;

/** Unicode's long names for its general categories, each after the short name that RE2 knows. */
const CATEGORIES = `L Letter Lu Uppercase_Letter Ll Lowercase_Letter Lt Titlecase_Letter
  Lm Modifier_Letter Lo Other_Letter M Mark M Combining_Mark Mn Nonspacing_Mark Mc Spacing_Mark
  Me Enclosing_Mark N Number Nd Decimal_Number Nd digit Nl Letter_Number No Other_Number
  P Punctuation P punct Pc Connector_Punctuation Pd Dash_Punctuation Ps Open_Punctuation
  Pe Close_Punctuation Pi Initial_Punctuation Pf Final_Punctuation Po Other_Punctuation S Symbol
  Sm Math_Symbol Sc Currency_Symbol Sk Modifier_Symbol So Other_Symbol Z Separator
  Zs Space_Separator Zl Line_Separator Zp Paragraph_Separator C Other Cc Control Cc cntrl Cf Format
  Cs Surrogate Co Private_Use Cn Unassigned LC Cased_Letter Alphabetic Alpha`.split(/\s+/);

const ESCAPE = String.raw`\\u[dD][89abAB][\da-fA-F]{2}\\u[dD][c-fC-F][\da-fA-F]{2}` +
  String.raw`|\\u[\da-fA-F]{4}|\\u\{[\da-fA-F]{1,8}\}|\\x[\da-fA-F]{2}|\\c[a-zA-Z]` +
  String.raw`|\\[pP]\{[\w=]{1,60}\}|\\.`;
const GROUP_START = String.raw`\((?:\?(?:<?[=!]|<[^>()]{1,200}>|[ims-]{0,7}:))?`;
const TOKEN = new RegExp(
  String.raw`${ESCAPE}|\[(?:\\.|[^\]\\])*\]?|${GROUP_START}|\{\d{1,9}(?:,\d{0,9})?\}|.`,
  "gsu",
);
const CLASS_TOKEN = new RegExp(`${ESCAPE}|.`, "gsu");

const CONTROLS: Readonly<Record<string, number>> = { 0: 0, b: 8, t: 9, n: 10, v: 11, f: 12, r: 13 };

export function cannotRun(reason: string): Fault {
  return new Fault("eval", reason);
}

function literal(codePoint: number): string {
  const character = String.fromCodePoint(Math.min(codePoint, 0x7f));
  if (/\w/.test(character)) return character;
  return /[ -~]/.test(character) ? `\\${character}` : `\\x{${codePoint.toString(16)}}`;
}

function isSet(escape: string): boolean {
  return /^\\([dDwWsS]$|[pP]\{)/.test(escape);
}

/** A script by its code of four letters, which RE2 does not know unless that is its name too. */
const SCRIPT_CODE = /^(sc|Script)=(?!Ahom|Cham|Kawi|Lisu|Miao|Modi|Newa|Thai|Toto)\w{4}$/;

/** The members of a property that RE2 lacks, as the host's own engine knows them. */
function membersByHost(escape: string, meter: Meter): string {
  meter.spend(STEPS.unicodeProperty);
  let property: RegExp;
  try {
    property = new RegExp(escape, "u");
  } catch {
    throw cannotRun(`${code(escape)} is not a property`);
  }
  let [members, first] = ["", -1];
  // No script has a character beyond the first four planes.
  for (let point = 0; point <= 0x40000; point++) {
    const isMember = point < 0x40000 && property.test(String.fromCodePoint(point));
    if (isMember && first < 0) first = point;
    if (isMember || first < 0) continue;
    members += `${literal(first)}-${literal(point === 0x40000 ? 0x10ffff : point - 1)}`;
    first = -1;
  }
  return members;
}

/** The members of the class that an escape such as `\s` stands for, if it stands for one. */
function membersOf(escape: string, meter: Meter): string | undefined {
  if (/^\\[dDwW]$/.test(escape)) return escape;
  if (/^\\[sS]$/.test(escape)) return escape === "\\s" ? SPACES : NOT_SPACES;
  if (!/^\\[pP]\{/.test(escape)) return undefined;
  const written = escape.slice(3, -1);
  if (SCRIPT_CODE.test(written) || /^(scx|Script_Extensions)=/.test(written)) {
    return membersByHost(escape, meter);
  }
  const name = written.replace(/^(General_Category|gc|Script|sc)=/, "");
  if (name === "ASCII") return escape[1] === "p" ? "\\x00-\\x7f" : "\\x80-\\x{10ffff}";
  const at = CATEGORIES.indexOf(name);
  return `\\${escape[1]}{${at % 2 === 1 ? CATEGORIES[at - 1] : name}}`;
}

/** The one character that a token stands for. */
function characterOf(token: string): string {
  if (token[0] !== "\\" || token.length === 1) return literal(token.codePointAt(0)!);
  if (/^\\c./.test(token)) return literal(token.charCodeAt(2) % 32);
  if (/^\\[ux]./.test(token)) {
    const [first, second] = token.match(/[\da-f]+/gi)!.map((digits) => parseInt(digits, 16));
    return literal(second ? String.fromCharCode(first, second).codePointAt(0)! : first);
  }
  if (Object.hasOwn(CONTROLS, token[1])) return literal(CONTROLS[token[1]]);
  if (/[1-9k]/.test(token[1])) throw cannotRun("a back-reference cannot run in linear time");
  if (/[a-z]/i.test(token[1])) throw cannotRun(`${code(token)} is not an escape`);
  return literal(token.codePointAt(1)!);
}

function translateClass(written: string, meter: Meter): string {
  const isNegated = written[1] === "^";
  const tokens = written.slice(isNegated ? 2 : 1).match(CLASS_TOKEN) ?? [];
  if (tokens.pop() !== "]") throw cannotRun("a `[` is never closed");
  if (tokens.length === 0) return isNegated ? ANY_CHARACTER : `[^${EVERYTHING}]`;
  let members = "";
  for (let at = 0; at < tokens.length; at++) {
    const [token, dash, last] = tokens.slice(at, at + 3);
    const isRange = dash === "-" && last !== undefined && !isSet(token) && !isSet(last);
    members += membersOf(token, meter) ?? characterOf(token);
    if (isRange) members += `-${characterOf(tokens[at += 2])}`;
  }
  return `[${isNegated ? "^" : ""}${members}]`;
}

function translateToken(token: string, meter: Meter): string {
  if (token === ".") return NOT_LINE_BREAK;
  if (token[0] === "[") return translateClass(token, meter);
  if (token === "(" || /^\(\?<[^=!]/.test(token)) return "(?:";
  if (token[0] !== "\\" || token === "\\b" || token === "\\B" || token === "\\") return token;
  const members = membersOf(token, meter);
  return members ? `[${members}]` : characterOf(token);
}

/** RE2 repeats no more often than this, and for nested repeats that is the product of their counts. */
const MAX_REPEAT = 1000;
/** A longer repeat is left for RE2 to refuse. */
const MAX_SPLIT_REPEAT = 20 * MAX_REPEAT;
const MAX_SPLIT_OPERAND = 2000;

/** How often the innermost part of an expression is repeated: as RE2 counts it, and in all. */
interface Weight {
  counted: number;
  total: number;
}

const ONCE: Weight = { counted: 1, total: 1 };

/** Writes `a{1500}` as `a{1000}a{500}`, and `(a{1,63}){1,127}` in pieces of at most 15. */
function splitRepeat(repeat: string, operand: () => string, inner: Weight): [string, Weight] {
  const [, least, comma, most] = /^\{(\d+)(,?)(\d*)\}$/.exec(repeat)!;
  const largest = Math.max(Number(least), Number(most), 1);
  const weight = { counted: largest * inner.counted, total: largest * inner.total };
  const size = Math.floor(MAX_REPEAT / inner.counted);
  const isSplit = weight.counted > MAX_REPEAT && weight.total <= MAX_SPLIT_REPEAT && size > 0 &&
    (most === "" || Number(least) <= Number(most));
  const text = isSplit ? operand() : "";
  if (!/^[^|^$*+?{]/.test(text) || text.length > MAX_SPLIT_OPERAND || /\(\?<?[=!]/.test(text)) {
    return [repeat, weight];
  }
  const pieces = (count: number, from: string): string[] =>
    Array.from(
      { length: Math.ceil(count / size) },
      (_, at) => `{${from}${Math.min(size, count - at * size)}}`,
    );
  const optional = most !== "" ? pieces(Number(most) - Number(least), "0,") : comma ? ["*"] : [];
  const split = [...pieces(Number(least), ""), ...optional].join(text);
  return [split, { ...weight, counted: size * inner.counted }];
}

function withSplitRepeats(tokens: string[], meter: Meter): string[] {
  const groups = [{ start: 0, weight: ONCE }];
  let last = { start: 0, weight: ONCE };
  tokens.forEach((token, at) => {
    if (token[0] === "(") groups.push({ start: at, weight: ONCE });
    else if (token === ")" && groups.length > 1) last = groups.pop()!;
    else if (at === 0 || !/^\{\d/.test(token)) last = { start: at, weight: ONCE };
    else {
      const operand = (): string => {
        meter.spend(at - last.start);
        return tokens.slice(last.start, at).join("");
      };
      [tokens[at], last.weight] = splitRepeat(token, operand, last.weight);
      if (tokens[at] !== token) meter.chargeText(tokens[at].length);
    }
    const group = groups.at(-1)!;
    if (token[0] === "(") return;
    const { counted, total } = group.weight;
    group.weight = {
      counted: Math.max(counted, last.weight.counted),
      total: Math.max(total, last.weight.total),
    };
  });
  return tokens;
}

/**
 * Splits a pattern into tokens, each in RE2's syntax. A whole class is one token, and so is the
 * opening of a group. A plain group opens with `(?:`, and a look-around is left as it is.
 */
export function translatePattern(pattern: string, meter: Meter): string[] {
  return withSplitRepeats(
    (pattern.match(TOKEN) ?? []).map((one) => translateToken(one, meter)),
    meter,
  );
}
