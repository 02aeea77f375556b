// The completions that come from a type: keys, literals, and the names of imported types.
import { CompletionItemKind } from "vscode-languageserver";
import { isWord } from "../diagnostics/wording.ts";
import type { Evaluation } from "../eval/evaluation.ts";
import type { AnyNode, NodeOf } from "../syntax/ast.ts";
import { Type } from "../types/type.ts";
import { Dict } from "../values/dict.ts";
import { abbreviate } from "../values/preview.ts";
import type { Value } from "../values/value.ts";
import type { Completion } from "./completion.ts";
import { guidesTo } from "./expected.ts";
import { type Paragraph, textParagraph } from "./markup.ts";
import type { Module } from "./module.ts";
import { importedDescriptionOf } from "./schema_guide.ts";

function documentationOf(description: string | undefined): Paragraph | undefined {
  return description ? textParagraph(description) : undefined;
}

export function spellKey(name: string): string {
  return isWord(name) ? name : JSON.stringify(name);
}

/** The keys that a dict's type has and the dict still lacks, the required ones first. */
export function missingKeys(
  dict: NodeOf<"dict">,
  module: Module,
  evaluation: Evaluation,
): Completion[] | undefined {
  const keys = guidesTo(dict, module, evaluation).flatMap((guide) => guide.keys());
  if (keys.length === 0) return undefined;
  const written = new Set(dict.entries.map((entry) => entry.kind === "entry" && entry.key.name));
  return keys.filter(({ name }) => !written.has(name))
    .sort((a, b) => Number(a.isOptional) - Number(b.isOptional))
    .map(({ name, type, isOptional, fallback, description }) => ({
      label: spellKey(name),
      kind: CompletionItemKind.Property,
      detail: type + (fallback === undefined ? "" : ` = ${abbreviate(fallback)}`) +
        (isOptional ? " (optional)" : ""),
      docs: documentationOf(description),
    }));
}

/** The literals that the expected type of `node` allows, including `true`, `false` and `null`. */
export function expectedLiterals(
  node: AnyNode,
  module: Module,
  evaluation: Evaluation,
): Completion[] {
  return guidesTo(node, module, evaluation).flatMap((guide) => guide.literals())
    .map(({ value, description }) => ({
      label: typeof value === "string" ? JSON.stringify(value) : abbreviate(value),
      kind: CompletionItemKind.Value,
      docs: documentationOf(description),
    }));
}

/** The types in a dict such as `as kubernetes` gives, apart from those that cannot follow a dot. */
export function typesIn(value: Value | undefined): Completion[] {
  if (!(value instanceof Dict)) return [];
  return value.keys.flatMap((label, at) => {
    const type = value.values[at];
    if (!isWord(label) || !(type instanceof Type)) return [];
    const docs = documentationOf(importedDescriptionOf(type));
    return [{ label, kind: CompletionItemKind.Interface, docs }];
  });
}
