import { BUILTINS } from "../builtins/catalog.ts";
import { clip } from "../diagnostics/wording.ts";
import type { Variable } from "../eval/scopes.ts";
import type { Block, Key, Name } from "../syntax/ast.ts";
import { descriptionAt } from "../syntax/descriptions.ts";
import { bindingOf, variableOf } from "../tools/analysis/symbols.ts";
import { Callable } from "../values/value.ts";
import type { Located } from "./entry_finder.ts";
import { evaluateExpression, startEditorEvaluation } from "./evaluation.ts";
import { builtinParagraph, codeParagraph, type Paragraph, textParagraph } from "./markup.ts";
import type { Module } from "./module.ts";
import { definitionAt } from "./navigation.ts";
import { valueLines } from "./value_lines.ts";
import type { Workspace } from "./workspace.ts";

/**
 * What to show for the name or key at an offset. A built-in gets its documentation. Anything else
 * gets the source that defines it, its description and, where that adds something, its value.
 */
export function hover(module: Module, offset: number, workspace: Workspace): Paragraph[] {
  const name = module.nameAt(offset);
  const variable = name && variableOf(name, module.scopes);
  if (name && !variable) {
    const builtin = BUILTINS.get(name.name);
    return builtin ? [builtinParagraph(builtin)] : [];
  }
  const found = definitionAt(module, offset, workspace);
  if (!found) return [];
  const excerpt = excerptsOf(found).join("\n");
  const description = descriptionOf(found);
  const value = variable && evaluated(variable, module, workspace);
  const showsValue = value !== undefined && !excerpt.endsWith(`= ${value}`);
  return [
    codeParagraph(clip(excerpt, showsValue ? 240 : 600)),
    ...description ? [textParagraph(description)] : [],
    ...showsValue ? [textParagraph("Value:"), codeParagraph(value)] : [],
  ];
}

function descriptionOf({ module, node }: Located<Name | Key>): string | undefined {
  const start = node.kind === "key"
    ? node.start
    : bindingOf(module.scopes.declarations.get(node)!)?.start;
  return start === undefined ? undefined : descriptionAt(module.source.text, start);
}

/**
 * The value of a top-level `let`, laid out for display. There is none for a function, or for a
 * template without insertions, whose source already shows its value.
 */
function evaluated(
  { name, owner }: Variable,
  module: Module,
  { loader }: Workspace,
): string | undefined {
  if (owner?.kind !== "let" || !module.program.bindings.includes(owner)) return undefined;
  const { result } = owner.value;
  if (result?.kind === "template" && result.parts.every((part) => typeof part === "string")) {
    return undefined;
  }
  const { start, end } = owner;
  const block: Block = { kind: "block", start, end, bindings: [owner], result: { ...name } };
  const value = evaluateExpression(
    { kind: "blockGroup", start, end, block },
    module,
    startEditorEvaluation(loader),
  );
  return value === undefined || value instanceof Callable ? undefined : valueLines(value);
}

function excerptsOf({ module, node }: Located<Name | Key>): string[] {
  if (node.kind === "key") {
    return [
      module.textOf(module.nodes.find((entry) => entry.kind === "entry" && entry.key === node)!),
    ];
  }
  const { symbols } = module;
  return [...module.scopes.declarations.values()]
    .filter(({ name }) => symbols.get(name) === node)
    .map(({ owner }) => {
      if (owner?.kind === "lambda") return `\\${module.textOf(owner.parameter)} -> …`;
      if (owner?.kind !== "clause") return module.textOf(owner!);
      return `${module.textOf({ start: owner.start, end: owner.parameter.end })} = …`;
    });
}
