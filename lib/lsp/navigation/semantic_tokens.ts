import {
  type SemanticTokens,
  SemanticTokensBuilder,
  type SemanticTokensLegend,
} from "vscode-languageserver";
import type { TextDocument } from "vscode-languageserver-textdocument";
import { BUILTINS } from "../../builtins/catalog.ts";
import type { Variable } from "../../eval/scopes/scopes.ts";
import { type Highlight, highlightsOf } from "../../tools/symbols/highlights.ts";
import { clauseOf, variableOf } from "../../tools/symbols/symbols.ts";
import type { Module } from "../documents/module.ts";

export const LEGEND: SemanticTokensLegend = {
  tokenTypes: "variable parameter function type property keyword string number comment operator"
    .split(" "),
  tokenModifiers: ["declaration", "defaultLibrary"],
};

const [DECLARATION, DEFAULT_LIBRARY] = [1, 2];

type SemanticToken = Highlight & { modifiers?: number };

function roleOf(variable: Variable, usedAsTypes: Set<unknown>): Highlight["role"] {
  const { owner } = variable;
  if (owner?.kind === "alias" || usedAsTypes.has(variable)) return "type";
  if (clauseOf(variable)) return "function";
  if (owner?.kind === "clause" || owner?.kind === "lambda") return "parameter";
  if (owner?.kind !== "let") return "variable";
  const { pattern, value: { result } } = owner;
  // `as kubernetes` gives a dict of types, so only what is taken out of it is a type.
  const givesTypes = pattern.kind === "bind" ? "schema" : "kubernetes";
  if (result?.kind === "import" && !result.all && result.types === givesTypes) return "type";
  return result?.kind === "lambda" ? "function" : "variable";
}

/** The token for each name and each unquoted key, by its offset. */
function nameTokensIn(module: Module): Map<number, SemanticToken> {
  const { nodes, scopes, source } = module;
  const usedAsTypes = new Set(
    [...scopes.references].filter(([name]) => {
      const parent = module.parentOf(name)!;
      return "type" in parent ? parent.type === name : parent.kind.endsWith("Type");
    }).map(([, { variable }]) => variable),
  );
  const nameTokens = new Map<number, SemanticToken>();
  for (const node of nodes) {
    const { start, end } = node;
    if (node.kind === "key" && source.text[start] !== '"') {
      nameTokens.set(start, { start, end, role: "property" });
    }
    if (node.kind !== "name") continue;
    const variable = variableOf(node, scopes);
    const modifiers = variable?.name === node ? DECLARATION : 0;
    if (variable) {
      nameTokens.set(start, { start, end, role: roleOf(variable, usedAsTypes), modifiers });
    } else if (BUILTINS.has(node.name)) {
      nameTokens.set(start, { start, end, role: "function", modifiers: DEFAULT_LIBRARY });
    }
  }
  return nameTokens;
}

/**
 * An editor that has a grammar of its own (`hasGrammar`) gets tokens only for names and keys. It
 * therefore gets none while the document does not parse, and `module` is `undefined`.
 */
export function semanticTokens(
  document: TextDocument,
  module: Module | undefined,
  hasGrammar: boolean,
): SemanticTokens {
  const text = document.getText();
  const nameTokens = module && nameTokensIn(module);
  const builder = new SemanticTokensBuilder();
  for (const highlight of highlightsOf(text)) {
    const token: SemanticToken | undefined = nameTokens?.get(highlight.start) ??
      (hasGrammar ? undefined : highlight);
    const type = LEGEND.tokenTypes.indexOf(token?.role ?? "");
    if (!token || type < 0) continue;
    // Few editors accept a token that spans lines, so each line gets its own.
    for (
      const { index, 0: { length } } of text.slice(token.start, token.end).matchAll(/[^\n\r]+/g)
    ) {
      const { line, character } = document.positionAt(token.start + index);
      builder.push(line, character, length, type, token.modifiers ?? 0);
    }
  }
  return { data: builder.build().data };
}
