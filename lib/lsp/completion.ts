import { type CompletionItem, CompletionItemKind, type MarkupKind } from "vscode-languageserver";
import type { TextDocument } from "vscode-languageserver-textdocument";
import { BUILTINS } from "../builtins/catalog.ts";
import type { Rewrite } from "../diagnostics/fault.ts";
import type { Source, Span } from "../diagnostics/source.ts";
import { isWord } from "../diagnostics/wording.ts";
import type { Token } from "../syntax/tokens.ts";
import { RESERVED_WORDS } from "../syntax/words.ts";
import { clauseOf } from "../tools/symbols/symbols.ts";
import { EntryFinder } from "./entry_finder.ts";
import { startEditorEvaluation } from "./evaluation.ts";
import { firstSteps, importedValueOf } from "./imported_types.ts";
import { IMPORT_FORMATS } from "./imports.ts";
import { builtinParagraph, markupOf, type Paragraph } from "./markup.ts";
import { ignoringFaults, type Module, rangeOf } from "./module.ts";
import { completionContextAt, PLACEHOLDER } from "./placeholder.ts";
import { HOLE } from "./recovery.ts";
import { expectedLiterals, missingKeys, typesIn } from "./typed_completion.ts";
import type { Workspace } from "./workspace.ts";

export interface Completion extends CompletionItem {
  /** The documentation, before it is put into a format that the editor shows. */
  docs?: Paragraph;
  /**
   * The text to replace, for an item that is more than a word, such as a quoted key. Without it,
   * the editor replaces only the word at the cursor.
   */
  edit?: Rewrite;
}

function variablesInScope({ scopes }: Module): Completion[] | undefined {
  const placeholder = [...scopes.unknown.values()].find(({ name }) => name.name === PLACEHOLDER);
  if (!placeholder) return undefined;
  const items: Completion[] = [];
  for (let variable = placeholder.inScope; variable; variable = variable.earlier) {
    const { Function, Interface, Variable } = CompletionItemKind;
    const kind = clauseOf(variable)
      ? Function
      : variable.owner?.kind === "alias"
      ? Interface
      : Variable;
    if (variable.name.name !== HOLE) items.push({ label: variable.name.name, kind });
  }
  return items;
}

/** The words that follow a `let` or a `type`. A syntax error may hide their bindings from the tree. */
function namesBoundIn(tokens: Token[]): Completion[] {
  return tokens.filter(({ text }, at) =>
    /^(let|type)$/.test(tokens[at - 1]?.text) && isWord(text) && !RESERVED_WORDS.has(text)
  ).map(({ text }) => ({ label: text, kind: CompletionItemKind.Variable }));
}

function keysAfterDot(module: Module, workspace: Workspace): Completion[] {
  return module.nodes.flatMap((node) => {
    if (node.kind !== "postfix") return [];
    const at = node.steps.findIndex((step) =>
      step.kind === "field" && step.key.name === PLACEHOLDER
    );
    if (at < 0) return [];
    const base = { module, node: node.subject };
    const keys = [...new EntryFinder(workspace).entriesAfter(base, node.steps.slice(0, at)).keys()];
    const imported = importedValueOf(firstSteps(node, at), module, workspace);
    return distinct([
      ...ignoringFaults(() => typesIn(imported)) ?? [],
      ...keys.filter(isWord).map((label) => ({ label, kind: CompletionItemKind.Field })),
    ]);
  });
}

function followsImportAs(tokens: Token[]): boolean {
  const [last, path, ...before] = tokens.filter(({ kind }) => kind !== "comment").slice(-4)
    .reverse();
  const keyword = before[before[0]?.text === "all" ? 1 : 0];
  return keyword?.text === "import" && path?.kind === "string" && last?.text === "as";
}

const BUILTIN_ITEMS = [...BUILTINS].map(([label, builtin]): Completion => ({
  label,
  kind: CompletionItemKind.Function,
  detail: builtin.signature,
  docs: builtinParagraph(builtin),
}));

const KEYWORD_ITEMS = [...RESERVED_WORDS].map((label): Completion => (
  { label, kind: CompletionItemKind.Keyword }
));

/**
 * What the expected type allows at the placeholder. If the result has `keys`, the cursor is where a
 * key goes, and nothing else should be offered.
 */
function completionsFromType(
  module: Module,
  workspace: Workspace,
): { keys?: Completion[]; literals?: Completion[] } {
  const node = module.nodes.find((node) => "name" in node && node.name === PLACEHOLDER);
  const parent = node && module.parentOf(node);
  if (!parent) return {};
  const evaluation = startEditorEvaluation(workspace.loader);
  if (node.kind === "name") return { literals: expectedLiterals(node, module, evaluation) };
  const dict = module.parentOf(parent);
  return dict?.kind === "dict" ? { keys: missingKeys(dict, module, evaluation) } : {};
}

function distinct(items: Completion[]): Completion[] {
  const seen = new Set<string>();
  return items.filter(({ label }) => !seen.has(label) && seen.add(label));
}

/** Makes the editor list these items first, in their given order. Each replaces all of `typed`. */
function rankedFirst(
  items: Completion[],
  typed: Span,
  isQuoted: boolean,
  ending: string,
): Completion[] {
  return items.map((item, at) => {
    const content = item.label.replace(/^"(.*)"$/, "$1");
    return {
      ...item,
      sortText: `${at}`.padStart(5, "0"),
      filterText: isQuoted ? `"${content}"` : content,
      edit: { ...typed, text: item.label + ending },
    };
  });
}

/**
 * The names, keys or literals that may be written at an offset. The editor filters them by what has
 * been typed.
 */
export function complete(source: Source, offset: number, workspace: Workspace): Completion[] {
  const context = completionContextAt(source, offset);
  if (!context) return [];
  const { typed, isQuoted, tokens, module } = context;
  if (tokens.at(-1)?.text === ".") {
    return module && !isQuoted ? keysAfterDot(module, workspace) : [];
  }
  if (followsImportAs(tokens)) {
    return isQuoted
      ? []
      : IMPORT_FORMATS.map((label) => ({ label, kind: CompletionItemKind.Keyword }));
  }
  const { keys, literals = [] } =
    (module && ignoringFaults(() => completionsFromType(module, workspace))) ?? {};
  if (keys) {
    const hasColon = /^\s*:/.test(source.text.slice(typed.end));
    return rankedFirst(distinct(keys), typed, isQuoted, hasColon ? "" : ": ");
  }
  if (isQuoted) {
    return rankedFirst(distinct(literals).filter(({ label }) => label[0] === '"'), typed, true, "");
  }
  const variables = module && variablesInScope(module);
  const followsError = !variables || module.firstRepair! < typed.start;
  return distinct([
    ...rankedFirst(literals, typed, false, ""),
    ...variables ?? [],
    ...followsError ? namesBoundIn(tokens) : [],
    ...BUILTIN_ITEMS,
    ...KEYWORD_ITEMS,
  ]);
}

export function completionItemOf(
  { docs, edit, ...item }: Completion,
  document: TextDocument,
  formats: MarkupKind[] | undefined,
): CompletionItem {
  return {
    ...item,
    documentation: docs && markupOf([docs], formats),
    textEdit: edit && { range: rangeOf(edit, document), newText: edit.text },
  };
}
