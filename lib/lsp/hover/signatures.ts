// The signatures of a function, each as a line of text with the spans of its parameters.
import type { BuiltinFact, Closure } from "../../analysis/facts.ts";
import { BUILTINS } from "../../builtins/catalog.ts";
import { parametersOf, signatureOf } from "../../builtins/signature.ts";
import type { Span } from "../../diagnostics/source.ts";
import { clip } from "../../diagnostics/wording.ts";
import type { Pattern } from "../../syntax/ast.ts";
import { scan } from "../../syntax/tokens.ts";
import { descriptionOf } from "../../tools/aliases/aliases.ts";
import type { Meter } from "../../values/meter.ts";
import { descriptionParagraphs, type Paragraph } from "../documents/markup.ts";

/** A whole argument, or one item or key of it. */
export interface Parameter extends Span {
  step?: string | number;
  docs?: Paragraph;
}

export interface Signature {
  label: string;
  /** The spans are within `label`. */
  parameters: Parameter[];
  docs: Paragraph | undefined;
}

const MAX_PART_LENGTH = 100;

/** Some source on one line, without its comments. */
function oneLine(text: string, { start, end }: Span): string {
  let [line, last] = ["", 0];
  for (const token of scan(text.slice(start, Math.min(end, start + 20 * MAX_PART_LENGTH)))) {
    if (token.kind === "comment") continue;
    line += (token.start > last ? " " : "") + token.text;
    last = token.end;
  }
  return clip(line.replace(/\s+/g, " "), MAX_PART_LENGTH);
}

/** What stands before the parts of a pattern, and after them. */
function bracketsOf(pattern: Pattern): [string, string] {
  if (pattern.kind === "dictPattern") return ["{", pattern.open ? ", ..}" : "}"];
  if (pattern.kind !== "listPattern") return ["", ""];
  if (pattern.items.length === 0) return ["[", pattern.rest === "none" ? "]" : "..]"];
  return [pattern.rest === "start" ? "[.., " : "[", pattern.rest === "end" ? ", ..]" : "]"];
}

export function clauseSignature(
  { clause, module: { source }, place }: Closure,
  meter: Meter,
): Signature {
  const pattern = clause.parameter;
  const parts: [Span, Parameter["step"]][] = pattern.kind === "dictPattern"
    ? pattern.fields.map((field) => [field, field.key.name])
    : pattern.kind === "listPattern"
    ? pattern.items.map((item, at) => [item, at])
    : [[pattern, undefined]];
  meter.spend(parts.length);
  const docsAt = ({ start, end }: Span): Paragraph | undefined =>
    descriptionParagraphs(descriptionOf({ source, start, end }, meter))[0];
  const [opener, closer] = bracketsOf(pattern);
  let label = (clause.kind === "clause" ? `${clause.name.name} ` : "\\") + opener;
  const parameters = parts.map(([part, step], at): Parameter => {
    const start = label.length + (at > 0 ? 2 : 0);
    label += (at > 0 ? ", " : "") + oneLine(source.text, part);
    return { start, end: label.length, step, docs: docsAt(part) };
  });
  return { label: label + closer, parameters, docs: docsAt(place!) };
}

/** It has the parameters of the argument that the built-in takes next. */
export function builtinSignature({ name, first }: BuiltinFact): Signature {
  const builtin = BUILTINS.get(name)!;
  const label = signatureOf(name, builtin);
  const next = parametersOf(builtin)[first ? 1 : 0];
  const parameters = [next].flat().map((text, step): Parameter => {
    const start = first ? label.lastIndexOf(text) : label.indexOf(text);
    return { start, end: start + text.length, ...typeof next !== "string" && { step } };
  });
  return { label, parameters, docs: { plaintext: builtin.summary, markdown: builtin.summary } };
}
