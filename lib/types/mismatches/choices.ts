// Says in words what is expected: `int`, `"push"`, `a list`, or the name of a type.
import { markQuote, type QuoteRole, typeQuote } from "../../diagnostics/quotes.ts";
import { code, oneOf } from "../../diagnostics/wording.ts";
import { kindBitOf, KINDS } from "../../values/kinds.ts";
import { abbreviate } from "../../values/preview.ts";
import type { Value } from "../../values/value.ts";

/** One sort of value that would have been right: either a `literal`, or what `words` describe. */
export interface Choice {
  kinds: number;
  literal?: Value;
  words?: string;
  /** The name of the type that it belongs to. */
  name?: string;
}

const KIND_WORDS: readonly (readonly [kinds: number, words: string])[] = [
  [KINDS.number, "number"],
  [KINDS.int, "int"],
  [KINDS.float, "float"],
  [KINDS.bool, "bool"],
  [KINDS.text, "text"],
  [KINDS.list, "a list"],
  [KINDS.dict, "a dict"],
  [KINDS.null, "null"],
  [KINDS.function, "function"],
  [KINDS.type, "type"],
];

const CHOICES_LISTED = 6;

export function literalChoice(literal: Value, name?: string): Choice {
  return { kinds: kindBitOf(literal), literal, name };
}

/** A choice for each of some kinds. `texts` says which texts are meant, if not all are. */
export function choicesOfKinds(all: number, name: string | undefined, texts?: string): Choice[] {
  const choices: Choice[] = [];
  for (const [kinds, words] of KIND_WORDS) {
    if ((kinds & all) !== kinds) continue;
    all &= ~kinds;
    if (kinds === KINDS.text && texts) choices.push({ kinds, words: texts, name });
    else choices.push({ kinds, words, name: kinds & (KINDS.list | KINDS.dict) ? name : undefined });
  }
  return choices;
}

export function textsAmong(choices: readonly Choice[]): string[] {
  return choices.flatMap(({ literal }) => typeof literal === "string" ? [literal] : []);
}

function wordsOf({ words, literal }: Choice): string {
  return words ?? typeQuote(abbreviate(literal!));
}

function listed(words: string[]): string {
  const distinct = [...new Set(words)];
  if (distinct.length <= CHOICES_LISTED) return oneOf(distinct) || "no value";
  const shown = distinct.slice(0, CHOICES_LISTED - 1);
  return oneOf([...shown, `one of ${distinct.length - shown.length} others`]);
}

/**
 * Lists the choices for "expected …". A named type goes by its name, unless it is a few literals,
 * and `explanation` then says what the first such name stands for.
 */
export function listChoices(choices: readonly Choice[]): { list: string; explanation?: string } {
  const hasFewLiterals = choices.filter(({ words }) => !words).length <= CHOICES_LISTED;
  const goesByName = ({ name, words }: Choice): boolean => !!name && (!!words || !hasFewLiterals);
  const list = listed(choices.map((choice) => goesByName(choice) ? choice.name! : wordsOf(choice)));
  const name = choices.find(goesByName)?.name;
  const members = choices.filter((choice) => choice.name === name);
  return { list, explanation: name && `\`${name}\` is ${listed(members.map(wordsOf))}` };
}

export function onlyLiterals(choices: Choice[]): Choice[] | undefined {
  return choices.length > 0 && choices.every(({ words }) => !words) ? choices : undefined;
}

export function textsMatching(pattern: string, role: QuoteRole): string {
  return `a text that matches ${markQuote(role, code(pattern))}`;
}
