// Resolves a plain (unquoted) YAML scalar to a null, a bool, a number or a text.
import type { Notice } from "../../diagnostics/notices.ts";
import { code } from "../../diagnostics/wording.ts";
import { fitInt, readInt } from "../../syntax/literals.ts";
import { Float, type Value } from "../../values/value.ts";

/**
 * Reads an int whose `digits` start with a radix prefix such as `0x`. Like a decimal int, it
 * becomes a float if it does not fit in 64 bits.
 */
function radixInt(sign: string, digits: string): Value {
  const short = digits.replace(/^(0.)0+(?=.)/, "$1");
  const size = short.length < 100 ? BigInt(short) : undefined;
  const int = size === undefined ? undefined : fitInt(sign === "-" ? -size : size);
  return int ?? new Float(sign === "-" ? -Number(short) : Number(short));
}

function decimalInt(text: string): Value {
  return readInt(text) ?? new Float(Number(text));
}

/** Maps three spellings of each word to its value, such as `true`, `True` and `TRUE`. */
function wordsFor(meanings: Record<string, Value>): Map<string, Value> {
  return new Map(
    Object.entries(meanings).flatMap(([word, value]) =>
      [word, word.replace(/./, (first) => first.toUpperCase()), word.toUpperCase()]
        .map((spelling) => [spelling, value])
    ),
  );
}

const WORDS = wordsFor({ "": null, "~": null, "null": null, "true": true, "false": false });
const WORDS_OF_1_1 = wordsFor({ yes: true, on: true, no: false, off: false });

/** A number starts with a sign, a dot or a digit, all of which come before `:` in ASCII. */
function mayBeNumber(text: string): boolean {
  return text !== "" && text.charCodeAt(0) < 0x3a;
}

/** The value of a plain scalar under the core schema of YAML 1.2. */
export function resolvePlain(text: string): Value {
  if (!mayBeNumber(text)) {
    const meaning = text.length > "false".length ? undefined : WORDS.get(text);
    return meaning === undefined ? text : meaning;
  }
  if (/^[-+]?\d+$/.test(text)) return decimalInt(text);
  if (/^0(o[0-7]+|x[\da-fA-F]+)$/.test(text)) return radixInt("", text);
  if (/^[-+]?(\.\d+|\d+(\.\d*)?)([eE][-+]?\d+)?$/.test(text)) return new Float(Number(text));
  if (/^[-+]?\.(inf|Inf|INF)$/.test(text)) return new Float(text[0] === "-" ? -Infinity : Infinity);
  return /^\.(nan|NaN|NAN)$/.test(text) ? new Float(NaN) : text;
}

/**
 * Returns the bool or the int that a scalar means only under `version: "1.1"`. It returns
 * `undefined` where the rules of 1.2 apply.
 */
export function resolveInYaml11(text: string): Value | undefined {
  if (!mayBeNumber(text)) return text.length > "yes".length ? undefined : WORDS_OF_1_1.get(text);
  const match = /^([-+]?)(0b_*[01][01_]*|0[0-7_]+|[1-9]\d*_[\d_]*)$/.exec(text);
  if (!match) return undefined;
  const [, sign, spelling] = match;
  const digits = spelling.replaceAll("_", "");
  if (digits[0] !== "0") return decimalInt(sign + digits);
  return radixInt(sign, digits[1] === "b" ? digits : `0o${digits}`);
}

/**
 * YAML 1.1 lists `y` and `n` as bools, but its readers disagree about them, so `version: "1.1"`
 * reads them as texts.
 */
export function isBoolLetter(text: string): boolean {
  return text.length === 1 && "yYnN".includes(text);
}

export function noticeForBoolLetter(letter: string): Notice {
  const bool = code(String(letter.toLowerCase() === "y"));
  return {
    message: `${code(letter)} is read as text, but Helm and Kubernetes read it as ${bool}`,
    help: `say which is meant: write ${bool}, or "${letter}" in quotes`,
    redactedMessage:
      "a value of one letter is read as text, not as a bool; write a bool, or quote it",
  };
}
