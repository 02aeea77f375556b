// The completions that come from an expected type: the keys of a record, and literals.
import { CompletionItemKind } from "vscode-languageserver";
import type { Place } from "../diagnostics/fault.ts";
import { isWord } from "../diagnostics/wording.ts";
import type { Evaluation } from "../eval/evaluation.ts";
import type { AnyNode, NodeOf } from "../syntax/ast.ts";
import { descriptionOf } from "../tools/aliases/aliases.ts";
import { KINDS } from "../types/type.ts";
import { abbreviate, abbreviateByNames } from "../values/preview.ts";
import type { Completion } from "./completion.ts";
import { expectedOf } from "./expected.ts";
import { type Paragraph, textParagraph } from "./markup.ts";
import type { Module } from "./module.ts";

function documentationAt(
  places: (Place | undefined)[],
  { meter }: Evaluation,
): Paragraph | undefined {
  const description = places.map((place) => place && descriptionOf(place, meter)).find(Boolean);
  return description ? textParagraph(description) : undefined;
}

/** The keys that a dict's type has and the dict still lacks, the required ones first. */
export function missingKeys(
  dict: NodeOf<"dict">,
  module: Module,
  evaluation: Evaluation,
): Completion[] | undefined {
  const records = expectedOf(dict, module, evaluation).flatMap(({ type: { shape } }) =>
    shape.kind === "record" && shape.fields.length > 0 ? [shape] : []
  );
  if (records.length === 0) return undefined;
  const written = new Set(dict.entries.map((entry) => entry.kind === "entry" && entry.key.name));
  return records.flatMap(({ layout, fields }) =>
    fields.map((field, at) => ({ key: layout.keys[at], ...field }))
  )
    .filter(({ key }) => !written.has(key))
    .sort((a, b) => Number(a.isOptional) - Number(b.isOptional))
    .map(({ key, type, isOptional, place }) => ({
      label: isWord(key) ? key : JSON.stringify(key),
      kind: CompletionItemKind.Property,
      detail: abbreviateByNames(type) + (isOptional ? " (optional)" : ""),
      docs: documentationAt([place, type.alias?.place], evaluation),
    }));
}

/** The literals that the expected type of `node` allows, including `true`, `false` and `null`. */
export function expectedLiterals(
  node: AnyNode,
  module: Module,
  evaluation: Evaluation,
): Completion[] {
  return expectedOf(node, module, evaluation).flatMap(({ type: { shape, kinds }, places }) => {
    const values = shape.kind === "literal"
      ? [shape.value]
      : kinds === KINDS.bool
      ? [true, false]
      : kinds === KINDS.null
      ? [null]
      : [];
    return values.map((value) => ({
      label: typeof value === "string" ? JSON.stringify(value) : abbreviate(value),
      kind: CompletionItemKind.Value,
      docs: documentationAt(places, evaluation),
    }));
  });
}
