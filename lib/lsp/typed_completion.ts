import { CompletionItemKind } from "vscode-languageserver";
import type { Place } from "../diagnostics/fault.ts";
import { isWord } from "../diagnostics/wording.ts";
import type { Evaluation } from "../eval/evaluation.ts";
import type { AnyNode, NodeOf } from "../syntax/ast.ts";
import { descriptionOf } from "../tools/aliases/aliases.ts";
import { KINDS } from "../types/type.ts";
import { preview, previewByNames } from "../values/preview.ts";
import type { Completion } from "./completion.ts";
import { expectedOf } from "./expected.ts";
import { type Passage, textPassage } from "./markup.ts";
import type { Module } from "./module.ts";

function about(places: (Place | undefined)[], { meter }: Evaluation): Passage | undefined {
  const description = places.map((place) => place && descriptionOf(place, meter)).find(Boolean);
  return description ? textPassage(description) : undefined;
}

/** The keys that a dict's type has and the dict still lacks, the required ones first. */
export function missingKeys(
  dict: NodeOf<"dict">,
  module: Module,
  trial: Evaluation,
): Completion[] | undefined {
  const records = expectedOf(dict, module, trial).flatMap(({ type: { shape } }) =>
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
      detail: previewByNames(type) + (isOptional ? " (optional)" : ""),
      about: about([place, type.alias?.place], trial),
    }));
}

/** The literals that a value's type lists. */
export function expectedLiterals(node: AnyNode, module: Module, trial: Evaluation): Completion[] {
  return expectedOf(node, module, trial).flatMap(({ type: { shape, kinds }, places }) => {
    const values = shape.kind === "literal"
      ? [shape.value]
      : kinds === KINDS.bool
      ? [true, false]
      : kinds === KINDS.null
      ? [null]
      : [];
    return values.map((value) => ({
      label: typeof value === "string" ? JSON.stringify(value) : preview(value),
      kind: CompletionItemKind.Value,
      about: about(places, trial),
    }));
  });
}
