// Abbreviates values for error messages.
import { markQuote, type QuoteRole, valueQuote } from "../diagnostics/quotes.ts";
import { clip } from "../diagnostics/wording.ts";
import { Dict } from "./dict.ts";
import { floatLiteral, plainFloat } from "./floats.ts";
import { type Display, escapeText, show } from "./show.ts";
import { AbstractType, Callable, Float, isInt, isList, type Value } from "./value.ts";

const PREVIEW_LENGTH = 60;

/**
 * Collects the start of a value's text. It stops the traversal by throwing itself, once it is full
 * or too deep.
 */
class Preview implements Display {
  text = "";

  /** For a type, the most telling thing that its text shows. */
  role: QuoteRole | undefined;

  constructor(readonly usesNames: boolean) {}

  onQuote(role: QuoteRole): void {
    if (this.role !== "expression") this.role = role;
  }

  add(piece: string): void {
    this.text += piece.slice(0, PREVIEW_LENGTH + 1);
    if (this.text.length > PREVIEW_LENGTH) throw this;
  }

  addQuoted(text: string): void {
    this.add(`"${escapeText(text.slice(0, PREVIEW_LENGTH))}"`);
  }

  addFloat(float: number): void {
    this.add(Number.isFinite(float) ? floatLiteral(float) : plainFloat(float));
  }

  checkDepth(depth: number): void {
    if (depth <= PREVIEW_LENGTH) return;
    this.text += "…";
    throw this;
  }
}

/** The start of a value's text. It takes little time however large the value is. */
export function abbreviate(value: Value): string {
  return value instanceof Callable ? value.label : abbreviated(value, new Preview(false));
}

/** The same for a type, with each named type in it shown as its name. */
export function abbreviateByNames(type: AbstractType): string {
  return abbreviated(type, new Preview(true));
}

/** A type's text is marked as a quote only if it shows a literal, a key, a constraint or a default. */
function markedType(type: AbstractType, out: Preview): string {
  const text = abbreviated(type, out);
  return out.role ? markQuote(out.role, text) : text;
}

/** A value, abbreviated for a message, and marked so that it can be withheld. */
export function preview(value: Value): string {
  if (value instanceof AbstractType) return markedType(value, new Preview(false));
  return value instanceof Callable ? value.label : valueQuote(abbreviate(value));
}

/** A type, abbreviated for a message, with each named type in it shown as its name. */
export function previewByNames(type: AbstractType): string {
  return markedType(type, new Preview(true));
}

function abbreviated(value: Value, out: Preview): string {
  try {
    show(value, out);
  } catch (thrown) {
    if (thrown !== out) throw thrown;
  }
  return clip(out.text, PREVIEW_LENGTH);
}

export function kindOf(value: Value): string {
  if (value === null) return "null";
  if (typeof value === "boolean") return "bool";
  if (typeof value === "string") return "text";
  if (isInt(value)) return "int";
  if (value instanceof Float) return "float";
  if (isList(value)) return "list";
  if (value instanceof Dict) return "dict";
  return value instanceof Callable ? "function" : "type";
}

/** A value with its kind: `text "80"`. */
export function describe(value: Value): string {
  return value === null ? "null" : `${kindOf(value)} ${preview(value)}`;
}
