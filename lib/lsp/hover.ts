import { BUILTINS } from "../builtins/catalog.ts";
import { clip } from "../diagnostics/wording.ts";
import type { Variable } from "../eval/scopes.ts";
import type { Key, Name } from "../syntax/ast.ts";
import { descriptionAt } from "../syntax/descriptions.ts";
import { bindingOf, variableOf } from "../tools/symbols/symbols.ts";
import { abbreviate, abbreviateByNames } from "../values/preview.ts";
import { Callable, type Value } from "../values/value.ts";
import type { Located } from "./entry_finder.ts";
import { evaluateVariable, startEditorEvaluation } from "./evaluation.ts";
import { allowedKeyAt } from "./expected.ts";
import type { AllowedKey } from "./guide.ts";
import { importedTypeAt } from "./imported_types.ts";
import { builtinParagraph, codeParagraph, type Paragraph, textParagraph } from "./markup.ts";
import { ignoringFaults, type Module } from "./module.ts";
import { definitionAt } from "./navigation.ts";
import { importedDescriptionOf } from "./schema_guide.ts";
import { spellKey } from "./typed_completion.ts";
import { valueLines } from "./value_lines.ts";
import type { Workspace } from "./workspace.ts";

/**
 * What to show for the name or key at an offset. A built-in gets its documentation, and a key of
 * a dict gets what its expected type says. Anything else gets the source that defines it, its
 * description and, where that adds something, its value.
 */
export function hover(module: Module, offset: number, workspace: Workspace): Paragraph[] {
  const name = module.nameAt(offset);
  const variable = name && variableOf(name, module.scopes);
  if (name && !variable) {
    const builtin = BUILTINS.get(name.name);
    return builtin ? [builtinParagraph(builtin)] : [];
  }
  const key = !name && allowedKeyAt(module, offset, workspace.loader);
  if (key) return keyParagraphs(key);
  const found = definitionAt(module, offset, workspace);
  const imported = importedTypeAt(module, offset, workspace);
  const fromSchema = imported && ignoringFaults(() => importedDescriptionOf(imported));
  if (!found) {
    return imported
      ? [codeParagraph(abbreviateByNames(imported)), ...paragraphsOf(fromSchema)]
      : [];
  }
  const excerpt = excerptsOf(found).join("\n");
  const value = variable && !imported ? evaluated(variable, module, workspace) : undefined;
  const lines = value === undefined || value instanceof Callable ? undefined : valueLines(value);
  const showsValue = lines !== undefined && !excerpt.endsWith(`= ${lines}`);
  return [
    codeParagraph(clip(excerpt, showsValue ? 240 : 600)),
    ...paragraphsOf(descriptionOf(found)),
    ...paragraphsOf(fromSchema),
    ...showsValue ? [textParagraph("Value:"), codeParagraph(lines)] : [],
  ];
}

function descriptionOf({ module, node }: Located<Name | Key>): string | undefined {
  const start = node.kind === "key"
    ? node.start
    : bindingOf(module.scopes.declarations.get(node)!)?.start;
  return start === undefined ? undefined : descriptionAt(module.source.text, start);
}

/**
 * The value of a top-level `let`. There is none for a template without insertions, whose source
 * already shows its value.
 */
function evaluated(
  variable: Variable,
  module: Module,
  { loader }: Workspace,
): Value | undefined {
  const { owner } = variable;
  if (owner?.kind !== "let" || !module.program.bindings.includes(owner)) return undefined;
  const { result } = owner.value;
  if (result?.kind === "template" && result.parts.every((part) => typeof part === "string")) {
    return undefined;
  }
  return evaluateVariable(variable, module, startEditorEvaluation(loader));
}

function keyParagraphs({ name, type, isOptional, fallback, description }: AllowedKey): Paragraph[] {
  const key = spellKey(name) + (isOptional && fallback === undefined ? "?" : "");
  const ending = fallback === undefined ? "" : ` = ${abbreviate(fallback)}`;
  return [codeParagraph(`${key}: ${type}${ending}`), ...paragraphsOf(description)];
}

function paragraphsOf(description: string | undefined): Paragraph[] {
  return description ? [textParagraph(description)] : [];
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
