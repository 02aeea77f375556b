import { constantOf } from "../../analysis/constants.ts";
import { spellKey, typeTextOf } from "../../analysis/describe.ts";
import type { Fact } from "../../analysis/facts.ts";
import { BUILTINS } from "../../builtins/catalog.ts";
import { clip } from "../../diagnostics/wording.ts";
import type { Variable } from "../../eval/scopes/scopes.ts";
import type { Name } from "../../syntax/ast.ts";
import { variableOf } from "../../tools/symbols/symbols.ts";
import type { AllowedKey } from "../../types/guide.ts";
import { importedDescriptionOf } from "../../types/schemas/schema_guide.ts";
import { abbreviate, abbreviateByNames } from "../../values/preview.ts";
import { Callable, type Value } from "../../values/value.ts";
import { evaluateVariable, startEditorEvaluation } from "../documents/evaluation.ts";
import {
  builtinParagraph,
  codeParagraph,
  descriptionParagraphs,
  type Paragraph,
  textParagraph,
} from "../documents/markup.ts";
import { type Module, touches } from "../documents/module.ts";
import type { Workspace } from "../documents/workspace.ts";
import {
  commentOn,
  type Declaration,
  declarationAt,
  followImports,
  keyReadBy,
} from "../knowledge/declarations.ts";
import { allowedKeyFor } from "../knowledge/expected.ts";
import { Knowledge } from "../knowledge/knowledge.ts";
import { importedTypeOf, type KnownKey } from "../knowledge/known_keys.ts";
import { valueLines } from "./value_lines.ts";

/**
 * What to show for the name or key at an offset. A built-in gets its documentation, and a key that
 * a type declares gets what that type says. Anything else gets the source that defines it, its
 * description and, where that adds something, its value or its type.
 */
export function hover(module: Module, offset: number, workspace: Workspace): Paragraph[] {
  const known = new Knowledge(module, workspace);
  const name = module.nameAt(offset);
  if (name) return nameParagraphs(name, known);
  const word = module.keyAt(offset);
  const key = word && keyReadBy(word, known);
  if (key) return knownKeyParagraphs(key, known);
  const allowed = word && allowedKeyFor(word, known);
  if (allowed) return allowedKeyParagraphs(allowed);
  const schema = module.nodes.find((node) =>
    node.kind === "import" && node.types && touches({ ...node, end: node.path.end }, offset)
  );
  return schema && importedTypeParagraphs(known.factOf(schema), known) || [];
}

/** The name and the description of a type that comes from a schema. */
function importedTypeParagraphs(fact: Fact, known: Knowledge): Paragraph[] | undefined {
  return known.ask((meter) => {
    const type = importedTypeOf(fact, meter);
    return type &&
      [
        codeParagraph(abbreviateByNames(type)),
        ...descriptionParagraphs(importedDescriptionOf(type)),
      ];
  });
}

function labelled(label: string, code: string): Paragraph[] {
  return [textParagraph(`${label}:`), codeParagraph(code)];
}

/** The source of a function or a type says more than its kind does. */
function typeParagraphs(fact: Fact, known: Knowledge): Paragraph[] {
  const type = known.ask((meter) => typeTextOf(fact, meter)) ?? "any";
  return /^(any|function|type)$/.test(type) ? [] : labelled("Type", type);
}

function knownKeyParagraphs(key: KnownKey, known: Knowledge): Paragraph[] {
  const { name, fact, declared, place } = key;
  if (declared) return allowedKeyParagraphs(declared);
  const imported = importedTypeParagraphs(fact, known);
  const written = declarationAt(place, known.module);
  if (written) {
    const more = imported?.slice(1) ?? typeParagraphs(fact, known);
    const { declaration } = followImports(written, known);
    const comment = commentOn(declaration);
    return [
      codeParagraph(clip(excerptOf(declaration), 600)),
      ...descriptionParagraphs(comment),
      ...more,
    ];
  }
  return imported ?? known.ask((meter) => {
    const value = constantOf(fact, meter);
    return [
      codeParagraph(`${spellKey(clip(name))}: ${typeTextOf(fact, meter)}`),
      ...value === undefined ? [] : labelled("Value", valueLines(value)),
    ];
  }) ?? [];
}

function nameParagraphs(name: Name, known: Knowledge): Paragraph[] {
  const { module, workspace } = known;
  const variable = variableOf(name, module.scopes);
  if (!variable) {
    const builtin = BUILTINS.get(name.name);
    return builtin ? [builtinParagraph(name.name, builtin)] : [];
  }
  const fact = known.factOf(name);
  const imported = importedTypeParagraphs(fact, known);
  const type = isLiteral(variable) ? [] : typeParagraphs(fact, known);
  const value = imported ? undefined : evaluated(variable, module, workspace);
  const { declaration, key } = followImports({ module, node: module.symbols.get(name)! }, known);
  const excerpt = excerptOf(declaration);
  const lines = value === undefined || value instanceof Callable ? undefined : valueLines(value);
  const showsValue = lines !== undefined && !excerpt.endsWith(`= ${lines}`);
  return [
    codeParagraph(clip(excerpt, showsValue ? 240 : 600)),
    ...descriptionParagraphs(commentOn(declaration) ?? key?.declared?.description),
    ...imported?.slice(1) ?? [],
    ...showsValue ? labelled("Value", lines) : lines === undefined ? type : [],
  ];
}

/** Whether a variable is bound to a literal or a template, whose source shows its type. */
function isLiteral({ owner }: Variable): boolean {
  const kind = owner?.kind === "let" && owner.value.result?.kind;
  return /^(template|text|int|float|constant)$/.test(kind || "");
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

function allowedKeyParagraphs(allowed: AllowedKey): Paragraph[] {
  const { name, type, isOptional, fallback, description } = allowed;
  const key = spellKey(name) + (isOptional && fallback === undefined ? "?" : "");
  const ending = fallback === undefined ? "" : ` = ${abbreviate(fallback)}`;
  return [codeParagraph(`${key}: ${type}${ending}`), ...descriptionParagraphs(description)];
}

/** The source of an entry or a binding, with a line for each clause of a function. */
function excerptOf({ module, node }: Declaration): string {
  if (node.kind === "key") return module.textOf(module.entryStartingAt(node.start)!);
  const { symbols } = module;
  return [...module.scopes.declarations.values()]
    .filter(({ name }) => symbols.get(name) === node)
    .map(({ owner }) => {
      if (owner?.kind === "lambda") return `\\${module.textOf(owner.parameter)} -> …`;
      if (owner?.kind !== "clause") return module.textOf(owner!);
      return `${module.textOf({ start: owner.start, end: owner.parameter.end })} = …`;
    }).join("\n");
}
