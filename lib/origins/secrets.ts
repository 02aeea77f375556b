// Decides which quotes of a message may be shown. A value that is from a variable never is.
import type { Place } from "../diagnostics/fault.ts";
import { type Censor, WITHHELD } from "../diagnostics/quotes.ts";
import type { Source } from "../diagnostics/source.ts";
import { clip, quoted } from "../diagnostics/wording.ts";
import { abbreviateReason } from "../types/constraint_mismatches.ts";
import type { Meter } from "../values/meter.ts";
import { abbreviate } from "../values/preview.ts";
import { type Origin, partsOf } from "./origin.ts";

/** What stands in a message or a path for a value from a variable. */
export function placeholderOf({ variable, isSecret }: Origin): string {
  return isSecret ? `<${variable}>` : `<with ${variable}>`;
}

/** What a run has put into its types from variables. Types have no origins for their parts. */
export class TypeSecrets {
  /** The bounds and the reasons that are from variables, as messages quote them. */
  readonly #quotes = new Map<string, string>();
  readonly #verdicts = new Map<string, string>();
  /** A variable that has gone into a bound. */
  #inBounds: string | undefined;
  /** A variable that has gone into a default. */
  #inDefaults: string | undefined;
  /** Where the key of each default that is from a variable is written. */
  readonly keysWithSecretDefaults: Place[] = [];
  /** A variable that was run as a program and may have defined types, so that any may be secret. */
  #inAnyPart: string | undefined;

  /** A variable that some type holds a part of. */
  get anyVariable(): string | undefined {
    return this.#inAnyPart ?? this.#inBounds ?? this.#inDefaults;
  }

  noteModule({ secret, text, name }: Source): void {
    if (secret && /\btype\b/.test(text)) this.#inAnyPart ??= name;
  }

  /** For types that another evaluation has made, after reading a variable. */
  noteUnknown(variable: string): void {
    this.#inAnyPart ??= variable;
  }

  noteBounds(bounds: Origin, meter: Meter): void {
    if (!bounds.variable) return;
    this.#inBounds ??= bounds.variable;
    for (const { value, variable } of partsOf(bounds, meter)) {
      if (variable) this.#quotes.set(abbreviate(value), variable);
    }
  }

  get variableInDefaults(): string | undefined {
    return this.#inDefaults;
  }

  noteDefault({ variable }: Origin, key: Place): void {
    if (!variable) return;
    this.#inDefaults ??= variable;
    this.keysWithSecretDefaults.push(key);
  }

  noteVerdict({ value, variable }: Origin): void {
    if (variable && typeof value === "string") {
      this.#verdicts.set(abbreviateReason(value), variable);
    }
  }

  forgetVerdicts(): void {
    this.#verdicts.clear();
  }

  /** The variable that a quote from a type may reveal. */
  variableIn(quote: string): string | undefined {
    return this.#quotes.get(quote) ?? this.#verdicts.get(quote) ?? this.#inAnyPart ??
      (quote.includes(" where ") ? this.#inBounds : undefined) ??
      (quote.includes(" = ") ? this.#inDefaults : undefined);
  }
}

/** Every way in which a message quotes a value or a key. */
function spellingsOf({ value }: Origin): string[] {
  if (typeof value !== "string") return [abbreviate(value)];
  return [abbreviate(value), clip(value), ...[30, 60, 200].map((length) => quoted(value, length))];
}

/** Only this many of the values that a message may quote are looked for in it. */
const MAX_RECOGNISED = 200;

/**
 * For a message that quotes nothing but `values` and parts of types. If any of the values is from a
 * variable, a quote is shown only if it is recognised as one of the others.
 */
export function censorOf(values: readonly Origin[], types: TypeSecrets): Censor {
  const secrets = values.filter(({ variable }) => variable);
  const find = (among: readonly Origin[], quote: string): Origin | undefined =>
    among.slice(0, MAX_RECOGNISED).find((origin) => spellingsOf(origin).includes(quote));
  return (quote, isFromType) => {
    if (isFromType) {
      const variable = types.variableIn(quote);
      return variable ? `<from ${variable}>` : quote;
    }
    if (secrets.length === 0) return quote;
    const secret = find(secrets, quote);
    if (secret) return placeholderOf(secret);
    return find(values.filter(({ variable }) => !variable), quote) ? quote : WITHHELD;
  };
}
