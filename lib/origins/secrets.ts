// Decides which quotes of a message may be shown. A value that is from a variable never is.
import type { Place } from "../diagnostics/fault.ts";
import { type Censor, type QuoteRole, WITHHELD } from "../diagnostics/quotes.ts";
import type { Source } from "../diagnostics/source.ts";
import { clip, code, quoted } from "../diagnostics/wording.ts";
import { abbreviateReason } from "../types/constraint_mismatches.ts";
import type { Meter } from "../values/meter.ts";
import { abbreviate } from "../values/preview.ts";
import { type Origin, partOrigins } from "./origin.ts";

/** What stands in a message or a path for a value from a variable. */
export function placeholderOf({ variable, isSecret }: Origin): string {
  return isSecret ? `<${variable}>` : `<with ${variable}>`;
}

/** Only this many of the values that a message may quote are looked for in it. */
const MAX_RECOGNISED = 200;

/**
 * The values that a message may quote in one role. Once any of them is from a variable, a quote is
 * shown only if it is recognised as one of the others. So a new wording can hide more, but never less.
 */
class Quotable {
  /** The first of them that is from a variable. */
  secret: Origin | undefined;
  readonly #secrets: Origin[] = [];
  readonly #open: Origin[] = [];

  constructor(origins: readonly Origin[] = []) {
    for (const origin of origins) this.add(origin);
  }

  add(origin: Origin): void {
    if (origin.variable) this.secret ??= origin;
    const known = origin.variable ? this.#secrets : this.#open;
    if (known.length < MAX_RECOGNISED) known.push(origin);
  }

  /** The secret that a quote is, `"unknown"` if it may be one, or `undefined` if it can be shown. */
  secretIn(quote: string): Origin | "unknown" | undefined {
    if (!this.secret) return undefined;
    const isQuoted = (origin: Origin): boolean => spellingsOf(origin).includes(quote);
    return this.#secrets.find(isQuoted) ?? (this.#open.some(isQuoted) ? undefined : "unknown");
  }
}

/** What a run has put into its types from variables. Types have no origins for their parts. */
export class TypeSecrets {
  readonly #bounds = new Quotable();
  #reasons = new Quotable();
  /** A variable that has gone into a default. */
  #inDefaults: string | undefined;
  /** Where the key of each default that is from a variable is written. */
  readonly keysWithSecretDefaults: Place[] = [];
  /** A variable that was run as a program and may have defined types, so that any may be secret. */
  #inAnyPart: string | undefined;

  /** A variable that some type holds a part of. */
  get anyVariable(): string | undefined {
    return this.#inAnyPart ?? this.#bounds.secret?.variable ?? this.#inDefaults;
  }

  noteModule({ secret, text, name }: Source): void {
    if (secret && /\btype\b/.test(text)) this.#inAnyPart ??= name;
  }

  /** For types that another evaluation has made, after reading a variable. */
  noteUnknown(variable: string): void {
    this.#inAnyPart ??= variable;
  }

  noteBounds(bounds: Origin, meter: Meter): void {
    for (const bound of partOrigins(bounds, meter)) this.#bounds.add(bound);
    if (bounds.variable) this.#bounds.secret ??= bounds;
  }

  get variableInDefaults(): string | undefined {
    return this.#inDefaults;
  }

  noteDefault({ variable }: Origin, key: Place): void {
    if (!variable) return;
    this.#inDefaults ??= variable;
    this.keysWithSecretDefaults.push(key);
  }

  noteVerdict(verdict: Origin): void {
    if (typeof verdict.value === "string") this.#reasons.add(verdict);
  }

  forgetVerdicts(): void {
    this.#reasons = new Quotable();
  }

  /** The variable that a quote from a type may reveal. */
  variableIn(quote: string, role: Exclude<QuoteRole, "value">): string | undefined {
    if (role === "expression") return this.anyVariable;
    if (role === "declared") return this.#inAnyPart;
    const quotable = role === "bound" ? this.#bounds : this.#reasons;
    const secret = quotable.secretIn(quote);
    return (secret === "unknown" ? quotable.secret : secret)?.variable ?? this.#inAnyPart;
  }
}

/** Every way in which a message quotes a value or a key. */
function spellingsOf({ value }: Origin): string[] {
  if (typeof value !== "string") return [abbreviate(value)];
  const inQuotes = [30, 60, 200].map((length) => quoted(value, length));
  return [abbreviate(value), clip(value), abbreviateReason(value), code(value), ...inQuotes];
}

/** For a message that quotes nothing but `values` and parts of types. */
export function censorOf(values: readonly Origin[], types: TypeSecrets): Censor {
  const quotable = new Quotable(values);
  return (quote, role) => {
    if (role !== "value") {
      const variable = types.variableIn(quote, role);
      return variable ? `<from ${variable}>` : quote;
    }
    const secret = quotable.secretIn(quote);
    return secret === "unknown" ? WITHHELD : secret ? placeholderOf(secret) : quote;
  };
}
