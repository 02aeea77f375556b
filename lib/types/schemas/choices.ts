// Says in words what a schema expects: `int`, `"push"`, `a list`, or the name of a definition.
import { typeQuote } from "../../diagnostics/quotes.ts";
import { oneOf } from "../../diagnostics/wording.ts";
import { kindBitOf, KINDS } from "../../values/kinds.ts";
import { abbreviate } from "../../values/preview.ts";
import type { Value } from "../../values/value.ts";
import { keywordsOf } from "./compile.ts";
import type { Schema } from "./schema.ts";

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
  [KINDS.bool, "bool"],
  [KINDS.text, "text"],
  [KINDS.list, "a list"],
  [KINDS.dict, "a dict"],
  [KINDS.null, "null"],
];

const CHOICES_LISTED = 6;

/** The name for a value that all of these schemas apply to. */
export function nameAmong(schemas: readonly Schema[]): string | undefined {
  schemas[0].meter.spend(schemas.length);
  return schemas.find(({ name }) => name)?.name;
}

/** What a value must be, for all of these schemas to hold it. Their subschemas are not looked at. */
export function choicesOf(schemas: readonly Schema[]): Choice[] {
  const all = schemas.map(keywordsOf);
  const name = nameAmong(schemas);
  const kinds = all.reduce((kinds, one) => kinds & one.kinds, KINDS.data);
  const [literals, ...others] = all.flatMap(({ literals }) => literals);
  if (literals) {
    schemas[0].meter.chargeList(literals.values.length * (4 + others.length));
    return literals.values.filter((literal) => others.every((other) => other.has(literal)))
      .map((literal) => ({ kinds: kindBitOf(literal), literal, name }));
  }
  const texts = all.flatMap(({ assertions }) => assertions).find(({ texts }) => texts)?.texts;
  const isInt = !(kinds & KINDS.float) || all.some(({ needsWhole }) => needsWhole);
  return KIND_WORDS.filter(([some]) => some & kinds).map(([kinds, words]) => {
    if (kinds === KINDS.text && texts) return { kinds, words: texts, name };
    if (kinds === KINDS.number && isInt) return { kinds, words: "int" };
    return { kinds, words, name: kinds & (KINDS.list | KINDS.dict) ? name : undefined };
  });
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
