// Marks the parts of a message that quote a value, so that they can be withheld later. Whether a
// value came from a variable is known only after the message has been worded, if at all.
//
// The marks are halves of surrogate pairs. A Ryan text is always well-formed, so no program can
// forge one.

/**
 * What a quote shows. Whether it may be a secret is decided by this, and never by how it is worded.
 * - `value`: a value, a key, or something else that tells about one, such as a length.
 * - `declared`: a literal or a key that a type or a schema declares.
 * - `bound`: a bound, such as the 1 of `min: 1`.
 * - `reason`: the text that a function after `where` has given.
 * - `expression`: a type that is shown with a constraint or a default, whose values are computed.
 */
export type QuoteRole = typeof ROLES[number];

const ROLES = ["value", "declared", "bound", "reason", "expression"] as const;

/** The mark that starts a quote is this one, plus the position of its role. */
const FIRST_START = 0xdc01;
const END = "\udc00";

const MARK = /[\udc00-\udc05]/gu;
/** A quote that has lost its end, to clipping, runs to the end of the text. */
const QUOTE = /([\udc01-\udc05])([^\udc00]*)\udc00?/gu;

export function markQuote(role: QuoteRole, text: string): string {
  return String.fromCharCode(FIRST_START + ROLES.indexOf(role)) + showQuotes(text) + END;
}

export function valueQuote(text: string | number | bigint): string {
  return markQuote("value", String(text));
}

export function typeQuote(text: string): string {
  return markQuote("declared", text);
}

export function hasQuotes(text: string): boolean {
  return text.search(MARK) >= 0;
}

/** The text as it is shown when nothing is secret. */
export function showQuotes(text: string): string {
  return text.replace(MARK, "");
}

/** Gives what to show for a quote: the quote itself, or something in its place. */
export type Censor = (quote: string, role: QuoteRole) => string;

export const WITHHELD = "…";

export const withholdAll: Censor = () => WITHHELD;

export function censorQuotes(text: string, censor: Censor): string {
  return showQuotes(
    text.replace(
      QUOTE,
      (_, start, quote) => censor(quote, ROLES[start.charCodeAt(0) - FIRST_START]),
    ),
  );
}

/** A help that has lost a quote is dropped: it would be useless, or would hint at the secret. */
export function censorHelp(help: string | undefined, censor: Censor): string | undefined {
  const shown = help && censorQuotes(help, censor);
  return help && shown === showQuotes(help) ? shown : undefined;
}
