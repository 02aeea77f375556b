// Translates a regular expression from JavaScript's syntax, under the `u` flag, into RE2's. A needless
// backslash, which that flag forbids, is allowed, because real schemas have them.
import { Fault } from "../../diagnostics/fault.ts";
import { code } from "../../diagnostics/wording.ts";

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

/** The members of the class that an escape such as `\s` stands for, if it stands for one. */
function membersOf(escape: string): string | undefined {
  if (/^\\[dDwW]$/.test(escape)) return escape;
  if (/^\\[sS]$/.test(escape)) return escape === "\\s" ? SPACES : NOT_SPACES;
  if (!/^\\[pP]\{/.test(escape)) return undefined;
  const name = escape.slice(3, -1).replace(/^(General_Category|gc|Script|sc)=/, "");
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

function translateClass(written: string): string {
  const isNegated = written[1] === "^";
  const tokens = written.slice(isNegated ? 2 : 1).match(CLASS_TOKEN) ?? [];
  if (tokens.pop() !== "]") throw cannotRun("a `[` is never closed");
  if (tokens.length === 0) return isNegated ? ANY_CHARACTER : `[^${EVERYTHING}]`;
  let members = "";
  for (let at = 0; at < tokens.length; at++) {
    const [token, dash, last] = tokens.slice(at, at + 3);
    const isRange = dash === "-" && last !== undefined && !membersOf(token) && !membersOf(last);
    members += membersOf(token) ?? characterOf(token);
    if (isRange) members += `-${characterOf(tokens[at += 2])}`;
  }
  return `[${isNegated ? "^" : ""}${members}]`;
}

function translateToken(token: string): string {
  if (token === ".") return NOT_LINE_BREAK;
  if (token[0] === "[") return translateClass(token);
  if (token === "(" || /^\(\?<[^=!]/.test(token)) return "(?:";
  if (token[0] !== "\\" || token === "\\b" || token === "\\B" || token === "\\") return token;
  const members = membersOf(token);
  return members ? `[${members}]` : characterOf(token);
}

/** RE2 repeats no more often than this. */
const MAX_REPEAT = 1000;
/** A longer repeat is left for RE2 to refuse. */
const MAX_SPLIT_REPEAT = 20 * MAX_REPEAT;

/** Writes `a{1500}` as `a{1000}a{500}`, and so on. `operand` is one character or class. */
function splitRepeat(repeat: string, operand: string): string {
  const [, least, comma, most] = /^\{(\d+)(,?)(\d*)\}$/.exec(repeat) ?? [];
  const largest = Math.max(Number(least), Number(most));
  const isSplit = largest > MAX_REPEAT && largest <= MAX_SPLIT_REPEAT && operand.length < 200 &&
    /^[^()|^$*+?{]/.test(operand) && (most === "" || Number(least) <= Number(most));
  if (!isSplit) return repeat;
  const pieces = (count: number, from: string): string[] =>
    Array.from(
      { length: Math.ceil(count / MAX_REPEAT) },
      (_, at) => `{${from}${Math.min(MAX_REPEAT, count - at * MAX_REPEAT)}}`,
    );
  const optional = most !== "" ? pieces(Number(most) - Number(least), "0,") : comma ? ["*"] : [];
  return [...pieces(Number(least), ""), ...optional].join(operand);
}

/**
 * Splits a pattern into tokens, each in RE2's syntax. A whole class is one token, and so is the
 * opening of a group. A plain group opens with `(?:`, and a look-around is left as it is.
 */
export function translatePattern(pattern: string): string[] {
  return (pattern.match(TOKEN) ?? []).map(translateToken)
    .map((token, at, all) => token[0] === "{" && at > 0 ? splitRepeat(token, all[at - 1]) : token);
}
