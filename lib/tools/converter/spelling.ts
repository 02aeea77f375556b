// How a scalar, a key and a comment are written in Ryan.
import { isWord } from "../../diagnostics/wording.ts";
import { numberLiteral } from "../../syntax/literals.ts";
import { floatLiteral } from "../../values/floats.ts";
import { Float, type Int } from "../../values/value.ts";

/** Characters that an editor would hide or a terminal would act on, other than tab and LF. */
const INVISIBLE = /[^\P{Cc}\t\n]|[\p{Zl}\p{Zp}\p{Bidi_Control}\ufeff]/gu;

export function quotedText(text: string): string {
  return JSON.stringify(text)
    .replace(INVISIBLE, (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, "0")}`);
}

export function spellKey(key: string): string {
  return isWord(key) ? key : quotedText(key);
}

function textBlock(lines: string): string {
  let fence = '"""';
  for (const [, quotes] of lines.matchAll(/^[ \t]*("{3,})/gm)) {
    if (quotes.length >= fence.length) fence = `${quotes}"`;
  }
  return `${fence}\n${lines}${fence}`;
}

/** The code for a text. `hadLines` says that the data file wrote it on lines of its own. */
export function spellText(text: string, hadLines: boolean): string {
  const content = text.trimEnd();
  if (content === "" || text.search(INVISIBLE) >= 0) return quotedText(text);
  if (text.endsWith("\n") && (hadLines || content.includes("\n"))) return textBlock(text);
  // Every line of a block ends with LF, so the last one is taken off again.
  if (text === content && text.includes("\n")) return `trim_end ${textBlock(`${text}\n`)}`;
  return quotedText(text);
}

const DECIMAL = /^-?(0|[1-9][\d_]*)(\.[\d_]+)?([eE][-+]?\d[\d_]*)?$/;
const WITH_RADIX = /^-?0(x[\da-fA-F]|o[0-7]|b[01])[\da-fA-F_]*$/;

function means(spelling: string, number: Int | Float): boolean {
  if (WITH_RADIX.test(spelling)) {
    const size = BigInt(spelling.replace(/[-_]/g, ""));
    return !(number instanceof Float) && BigInt(number) === (spelling[0] === "-" ? -size : size);
  }
  if (!DECIMAL.test(spelling)) return false;
  const { kind, value } = numberLiteral(spelling, 0);
  return number instanceof Float
    ? kind === "float" && Object.is(value, number.value)
    : kind === "int" && value === number;
}

/**
 * The code for a number. It keeps the spelling in `written` if Ryan reads that as the same number.
 */
export function spellNumber(number: Int | Float, written: string): string {
  const unsigned = written.replace(/^\+/, "");
  const octal = unsigned.replace(/^(-?)0_*(?=[0-7][0-7_]*$)/, "$10o");
  const kept = [unsigned, octal].find((spelling) => means(spelling, number));
  if (kept) return kept;
  if (!(number instanceof Float)) return String(number);
  const { value } = number;
  if (Number.isFinite(value)) return floatLiteral(value);
  return `${floatLiteral(Math.sign(value) || 0)} / 0.0`;
}

/** Rewrites a `#`, `//` or block comment as lines of `//` comments. */
export function spellComment(written: string): string[] {
  if (written.startsWith("//")) return [written];
  // A divider made of `#` becomes one made of slashes. Any other comment must not start with three
  // slashes, which would make it a description.
  if (/^#{4,}\s*$/.test(written)) return [written.replaceAll("#", "/")];
  if (written[0] === "#") return [`//${written.replace(/^#+/, "").replace(/^\//, " /")}`];
  const [first, ...rest] = written.slice(2, -2).split(/\r\n?|\n/);
  const margin = rest.reduce(
    (least, line) => line.trim() ? Math.min(least, line.search(/\S/)) : least,
    Infinity,
  );
  const isStarred = rest.every((line) => /^\s*(\*|$)/.test(line));
  const lines = [
    first.replace(/^\*(?!\*)/, "").trim(),
    ...rest.map((line) => isStarred ? line.replace(/^\s*\* ?/, "") : line.slice(margin)),
  ];
  return lines.filter((line, at) => line.trim() || (at > 0 && at < rest.length) || !rest.length)
    .map((line) => `// ${line}`);
}
