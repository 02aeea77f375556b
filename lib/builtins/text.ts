import { Fault } from "../diagnostics/fault.ts";
import { valueQuote } from "../diagnostics/quotes.ts";
import type { Meter } from "../values/meter.ts";
import { preview } from "../values/preview.ts";
import { CHARACTERS } from "../values/prices.ts";
import { textOf } from "../values/show.ts";
import { codePointCount, joinTexts, splitText } from "../values/text.ts";
import {
  anything,
  bool,
  type Builtin,
  builtin,
  curried,
  type Description,
  int,
  listOf,
  pair,
  text,
} from "./declare.ts";

function characters(whole: string, meter: Meter): string[] {
  meter.chargeList(2 * whole.length);
  return [...whole];
}

function split(whole: string, separator: string, meter: Meter): string[] {
  if (separator === "") return ["", ...characters(whole, meter), ""];
  return splitText(whole, separator, meter);
}

/**
 * Declares a built-in that trims. It loops over characters, because a regular expression anchored
 * at the end would take quadratic time.
 */
function trimming(description: Description, sides: { start: boolean; end: boolean }): Builtin {
  return builtin(description, text, (whole, { meter }) => {
    meter.chargeText(whole.length);
    const isSpace = (at: number): boolean => {
      meter.spend(1);
      return /\p{White_Space}/u.test(whole[at]);
    };
    let from = 0;
    let to = whole.length;
    while (sides.start && from < to && isSpace(from)) from++;
    while (sides.end && from < to && isSpace(to - 1)) to--;
    return whole.slice(from, to);
  });
}

function casing(description: Description, convert: (text: string) => string): Builtin {
  return builtin(description, text, (whole, { meter }) => {
    meter.chargeSlowScan(whole.length);
    // Outside ASCII, one character can become three.
    meter.chargeText(/[^\0-\x7f]/.test(whole) ? 3 * whole.length : whole.length);
    return convert(whole);
  });
}

function padding(
  description: Description,
  attach: (whole: string, pad: string) => string,
): Builtin {
  return curried(description, [pair(int, text), text], ([width, char], whole, { meter }) => {
    if (codePointCount(char, meter) !== 1) {
      throw new Fault("eval", `the padding must be one character, got ${preview(char)}`);
    }
    const missing = Math.max(0, Number(width) - codePointCount(whole, meter));
    meter.chargeText(whole.length + missing * char.length);
    return attach(whole, char.repeat(missing));
  });
}

function affixTest(
  description: Description,
  test: (whole: string, affix: string) => boolean,
): Builtin {
  return curried(description, [text, text], (affix, whole, { meter }) => {
    meter.chargeSlowScan(affix.length);
    return test(whole, affix);
  });
}

export const TEXT: Record<string, Builtin> = {
  fmt: builtin(
    {
      parameters: ["x"],
      gives: text,
      flow: "computes",
      summary: "The text of a value, as `x as text` gives it. A text comes out in double quotes.",
      example: ["fmt [1, 2.5, null]", '"[1, 2.5, null]"'],
    },
    anything,
    (value, { meter }) => textOf(value, meter),
  ),

  split: curried(
    {
      parameters: ["separator", "s"],
      gives: listOf(text),
      flow: "computes",
      summary:
        'The pieces between separators. An empty separator gives `""`, each code point, and `""`.',
      example: ['(split ",") "a,,b"', '["a", "", "b"]'],
    },
    [text, text],
    (separator, whole, { meter }) => split(whole, separator, meter),
  ),

  join: curried(
    {
      parameters: ["separator", "texts"],
      gives: text,
      flow: "computes",
      summary: "The texts, with the separator between them.",
      example: ['(join ", ") ["a", "b"]', '"a, b"'],
    },
    [text, listOf(text)],
    (separator, texts, { meter }) => joinTexts(texts, separator, meter),
  ),

  replace: curried(
    {
      parameters: [["find", "with"], "s"],
      gives: text,
      flow: "computes",
      summary:
        "Replaces every occurrence, literally. An empty `find` matches around each code point.",
      example: ['(replace [".", "-"]) "1.2.3"', '"1-2-3"'],
    },
    [pair(text, text), text],
    ([find, replacement], whole, { meter }) =>
      joinTexts(split(whole, find, meter), replacement, meter),
  ),

  starts_with: affixTest({
    parameters: ["prefix", "s"],
    gives: bool,
    flow: "computes",
    summary: "Whether the text begins with the prefix.",
    example: ['(starts_with "eu-") "eu-west"', "true"],
  }, (whole, prefix) => whole.startsWith(prefix)),

  ends_with: affixTest({
    parameters: ["suffix", "s"],
    gives: bool,
    flow: "computes",
    summary: "Whether the text ends with the suffix.",
    example: ['(ends_with ".org") "example.com"', "false"],
  }, (whole, suffix) => whole.endsWith(suffix)),

  trim: trimming({
    parameters: ["s"],
    gives: text,
    flow: "computes",
    summary: "Strips Unicode white space from both ends.",
    example: ['trim " a b\\n"', '"a b"'],
  }, { start: true, end: true }),

  trim_start: trimming({
    parameters: ["s"],
    gives: text,
    flow: "computes",
    summary: "Strips Unicode white space from the start.",
    example: ['trim_start " a "', '"a "'],
  }, { start: true, end: false }),

  trim_end: trimming({
    parameters: ["s"],
    gives: text,
    flow: "computes",
    summary: "Strips Unicode white space from the end.",
    example: ['trim_end " a "', '" a"'],
  }, { start: false, end: true }),

  lowercase: casing({
    parameters: ["s"],
    gives: text,
    flow: "computes",
    summary: "In lower case, by Unicode's rules and no locale's.",
    example: ['lowercase "ÉTÉ"', '"été"'],
  }, (whole) => whole.toLowerCase()),

  uppercase: casing({
    parameters: ["s"],
    gives: text,
    flow: "computes",
    summary: "In upper case, by Unicode's rules and no locale's.",
    example: ['uppercase "straße"', '"STRASSE"'],
  }, (whole) => whole.toUpperCase()),

  chars: builtin(
    {
      parameters: ["s"],
      gives: listOf(text),
      flow: "computes",
      summary: "The code points, each as a text.",
      example: ['chars "añ"', '["a", "ñ"]'],
      added: true,
    },
    text,
    (whole, { meter }) => characters(whole, meter),
  ),

  pad_start: padding({
    parameters: [["width", "char"], "s"],
    gives: text,
    flow: "computes",
    summary: "Repeats one character before the text until it is `width` code points long.",
    example: ['"7" |> pad_start [3, "0"]', '"007"'],
    added: true,
  }, (whole, pad) => pad + whole),

  pad_end: padding({
    parameters: [["width", "char"], "s"],
    gives: text,
    flow: "computes",
    summary: "Repeats one character after the text until it is `width` code points long.",
    example: ['"ok" |> pad_end [4, "."]', '"ok.."'],
    added: true,
  }, (whole, pad) => whole + pad),

  indent: curried(
    {
      parameters: ["n", "s"],
      gives: text,
      flow: "computes",
      summary: "Puts `n` spaces before every line that is not empty.",
      example: ['"a\\n\\nb" |> indent 2', '"  a\\n\\n  b"'],
      added: true,
    },
    [int, text],
    (width, whole, { meter }) => {
      if (width < 0) throw new Fault("eval", `cannot indent by ${valueQuote(width)} spaces`);
      const lines = split(whole, "\n", meter).map((line) => {
        if (line === "" || line === "\r") return line;
        meter.chargeText(Number(width) + CHARACTERS.line);
        return " ".repeat(Number(width)) + line;
      });
      return joinTexts(lines, "\n", meter);
    },
  ),

  trim_prefix: curried(
    {
      parameters: ["prefix", "s"],
      gives: text,
      flow: "computes",
      summary: "Removes the prefix once, if it is there.",
      example: ['"v1.2" |> trim_prefix "v"', '"1.2"'],
      added: true,
    },
    [text, text],
    (prefix, whole, { meter }) => {
      meter.chargeText(whole.length);
      return whole.startsWith(prefix) ? whole.slice(prefix.length) : whole;
    },
  ),

  trim_suffix: curried(
    {
      parameters: ["suffix", "s"],
      gives: text,
      flow: "computes",
      summary: "Removes the suffix once, if it is there.",
      example: ['"app.yaml" |> trim_suffix ".yaml"', '"app"'],
      added: true,
    },
    [text, text],
    (suffix, whole, { meter }) => {
      meter.chargeText(whole.length);
      return whole.endsWith(suffix) ? whole.slice(0, whole.length - suffix.length) : whole;
    },
  ),

  to_text: builtin(
    {
      parameters: ["x"],
      gives: text,
      flow: "computes",
      summary:
        "What a template would insert: a text as it is, and anything else as `fmt` writes it.",
      example: ['["a", 1] |> map to_text', '["a", "1"]'],
      added: true,
    },
    anything,
    (value, { meter }) => typeof value === "string" ? value : textOf(value, meter),
  ),
};
