// Chooses whether a text is written in YAML as a plain, a quoted or a block scalar. People commit
// this output, so change a rule here only if some reader would otherwise misread it.

export type TextStyle = "plain" | "quoted" | "block";

/** What some reader of YAML 1.1 or 1.2 takes for a number, a date or a special key. */
const NUMERIC_LOOKALIKE = new RegExp(`^(?:${
  [
    "=|<<",
    String.raw`[-+]?0[box][\da-fA-F_,]*`,
    String.raw`[-+]?(?:\d[\d_:]*|\d[\d_,]*)?(?:\.[\d_]*)?(?:[eE][-+]?\d+)?`,
    String.raw`\d{4}-\d\d?-\d\d?(?:[Tt\s].*)?`,
    String.raw`-\d{4}-\d\d?-\d\d?(?:[Tt]|\s+)\d\d?:\d\d:\d\d.*`,
  ].join("|")
})$`);

/** What Go's reader, and so kubectl, takes for a number once it has dropped every `_`. */
const GO_NUMBER = /^[-+]?(?:0x[\da-f]+|0o[0-7]+|0b[01]+|(?:\.\d+|\d+(?:\.\d*)?)(?:e[-+]?\d+)?)$/i;

function isNumberInGo(text: string): boolean {
  // After a leading dot, it takes a `_` only between two digits.
  const digits = text.replace(text[0] === "." ? /(?<=\d)_(?=\d)/g : /_/g, "");
  return GO_NUMBER.test(digits) || /^0b[-+][01]+$/.test(digits);
}

const NUMERIC_STARTS = "0123456789+-.=<eE";

/**
 * Words that some reader takes for a null, a bool or a float. Ruby does so in any mixture of cases.
 */
const WORDS: ReadonlySet<string> = new Set(
  "~ null true false yes no on off y n .inf +.inf -.inf .nan".split(" "),
);
const LONGEST_WORD = 5;

/** Readers disagree on a block whose first or last line holds only white space. */
const MISREAD_IN_BLOCK = /^\n*[ \t]+\n|\n[ \t]+\n*$/;

/** A plain scalar may not start with these. `:` is among them because Ruby would read a symbol. */
const INDICATORS = ":,[]{}#&*!|>'\"%@` ";

const LF = 0x0a;
const SPACE = 0x20;
const HASH = 0x23;
const COLON = 0x3a;

function isInvisible(code: number): boolean {
  if (code < 0x7f) return code < SPACE;
  return code <= 0xa0 || code === 0x2028 || code === 0x2029 || code === 0xfeff || code >= 0xfffe;
}

/**
 * Whether the first line that is not empty starts with a space. Such a block needs an explicit
 * indentation indicator, or a reader would take the text's own spaces for indentation.
 */
export function startsIndented(text: string): boolean {
  let at = 0;
  while (text.charCodeAt(at) === LF) at++;
  return text.charCodeAt(at) === SPACE;
}

/**
 * `atMargin` means that the text starts in the first column, as a whole document or a top-level
 * key.
 */
export function styleOf(text: string, atMargin: boolean): TextStyle {
  let hasLines = false;
  let hasSyntax = false;
  let previous = 0;
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code === LF) hasLines = true;
    else if (isInvisible(code)) return "quoted";
    else if (code === SPACE ? previous === COLON : code === HASH && previous === SPACE) {
      hasSyntax = true;
    }
    previous = code;
  }
  if (hasLines) return fitsBlock(text, atMargin) ? "block" : "quoted";
  if (hasSyntax || previous === COLON || previous === SPACE) return "quoted";
  return looksLikeText(text, atMargin) ? "plain" : "quoted";
}

function fitsBlock(text: string, atMargin: boolean): boolean {
  return text.trim() !== "" && !MISREAD_IN_BLOCK.test(text) &&
    !(atMargin && startsIndented(text)) && !NUMERIC_LOOKALIKE.test(text);
}

function looksLikeText(text: string, atMargin: boolean): boolean {
  if (text === "") return false;
  const first = text[0];
  if (text.length <= LONGEST_WORD && WORDS.has(text.toLowerCase())) return false;
  if (first >= "a" && first <= "z" && first !== "e") return true;
  if (INDICATORS.includes(first) || text.trim() === "") return false;
  if ((first === "?" || first === "-") && (text.length === 1 || text[1] === " ")) return false;
  if (atMargin && /^(?:---|\.\.\.)(?: |$)/.test(text)) return false;
  return !(NUMERIC_STARTS.includes(first) && (NUMERIC_LOOKALIKE.test(text) || isNumberInGo(text)));
}

const SHORT_ESCAPES: ReadonlyMap<number, string> = new Map(
  Array.from('\0\x07\b\t\n\v\f\r\x1b"\\\x85\xa0\u2028\u2029', (char, at) => [
    char.charCodeAt(0),
    `\\${'0abtnvfre"\\N_LP'[at]}`,
  ]),
);

/** Escapes a text for use between double quotes. */
export function escapeYaml(text: string): string {
  let escaped = "";
  let from = 0;
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code !== 0x22 && code !== 0x5c && !isInvisible(code)) continue;
    const hex = code.toString(16).toUpperCase().padStart(2, "0");
    escaped += text.slice(from, at) +
      (SHORT_ESCAPES.get(code) ?? `\\${code > 0xff ? "u" : "x"}${hex}`);
    from = at + 1;
  }
  return escaped + text.slice(from);
}
