// The completions that come from an expected type: the keys of a dict, and literals.
import { CompletionItemKind } from "vscode-languageserver";
import { spellKey } from "../../analysis/describe.ts";
import type { AnyNode, NodeOf } from "../../syntax/ast.ts";
import type { AllowedKey } from "../../types/guide.ts";
import { abbreviate } from "../../values/preview.ts";
import { descriptionParagraphs } from "../documents/markup.ts";
import { guidesTo } from "../knowledge/expected.ts";
import type { Knowledge } from "../knowledge/knowledge.ts";
import type { Completion } from "./completion.ts";

export function detailOf({ type, isOptional, fallback }: AllowedKey): string {
  return type + (fallback === undefined ? "" : ` = ${abbreviate(fallback)}`) +
    (isOptional ? " (optional)" : "");
}

/** The keys that a dict's type has and the dict still lacks, the required ones first. */
export function missingKeys(dict: NodeOf<"dict">, known: Knowledge): Completion[] | undefined {
  const keys = known.ask((meter) => guidesTo(dict, known, meter).flatMap((guide) => guide.keys()));
  if (!keys?.length) return undefined;
  const written = new Set(dict.entries.map((entry) => entry.kind === "entry" && entry.key.name));
  return keys.filter(({ name }) => !written.has(name))
    .sort((a, b) => Number(a.isOptional) - Number(b.isOptional))
    .map((key) => ({
      label: spellKey(key.name),
      kind: CompletionItemKind.Property,
      detail: detailOf(key),
      docs: descriptionParagraphs(key.description)[0],
    }));
}

/** The literals that the expected type of `node` allows, including `true`, `false` and `null`. */
export function expectedLiterals(node: AnyNode, known: Knowledge): Completion[] {
  const literals = known.ask((meter) =>
    guidesTo(node, known, meter).flatMap((guide) => guide.literals())
  );
  return (literals ?? []).map(({ value, description }) => ({
    label: typeof value === "string" ? JSON.stringify(value) : abbreviate(value),
    kind: CompletionItemKind.Value,
    docs: descriptionParagraphs(description)[0],
  }));
}
