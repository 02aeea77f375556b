// Marks the parts of a message that quote a value, so that they can be withheld later. Whether a
// value came from a variable is known only after the message has been worded, if at all.
//
// The marks are halves of surrogate pairs. A Ryan text is always well-formed, so no program can
// forge one.

const VALUE_START = "\udc00";
const TYPE_START = "\udc01";
const END = "\udc02";

const MARK = /[\udc00-\udc02]/gu;
/** A quote that has lost its end, to clipping, runs to the end of the text. */
const QUOTE = /([\udc00\udc01])([^\udc02]*)\udc02?/gu;

/** Marks text that shows a value, a key, or something else that tells about one, such as a length. */
export function valueQuote(text: string | number | bigint): string {
  return VALUE_START + showQuotes(String(text)) + END;
}

/** Marks text that a type supplies: a literal, a key, a bound, or the reason that a constraint gives. */
export function typeQuote(text: string): string {
  return TYPE_START + showQuotes(text) + END;
}

export function hasQuotes(text: string): boolean {
  return text.search(MARK) >= 0;
}

/** The text as it is shown when nothing is secret. */
export function showQuotes(text: string): string {
  return text.replace(MARK, "");
}

/** Gives what to show for a quote: the quote itself, or something in its place. */
export type Censor = (quote: string, isFromType: boolean) => string;

export const WITHHELD = "…";

export const withholdAll: Censor = () => WITHHELD;

export function censorQuotes(text: string, censor: Censor): string {
  return showQuotes(text.replace(QUOTE, (_, start, quote) => censor(quote, start === TYPE_START)));
}

/** A help that has lost a quote is dropped: it would be useless, or would hint at the secret. */
export function censorHelp(help: string | undefined, censor: Censor): string | undefined {
  const shown = help && censorQuotes(help, censor);
  return help && shown === showQuotes(help) ? shown : undefined;
}
