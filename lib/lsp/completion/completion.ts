import { type CompletionItem, CompletionItemKind, type MarkupKind } from "vscode-languageserver";
import type { TextDocument } from "vscode-languageserver-textdocument";
import { BUILTINS } from "../../builtins/catalog.ts";
import { signatureOf } from "../../builtins/signature.ts";
import type { Rewrite } from "../../diagnostics/fault.ts";
import type { Source, Span } from "../../diagnostics/source.ts";
import { isWord } from "../../diagnostics/wording.ts";
import type { Key, Name, NodeOf } from "../../syntax/ast.ts";
import type { Token } from "../../syntax/tokens.ts";
import { IMPORT_FORMATS, RESERVED_WORDS } from "../../syntax/words.ts";
import { clauseOf } from "../../tools/symbols/symbols.ts";
import { KINDS } from "../../values/kinds.ts";
import { builtinParagraph, markupOf, type Paragraph } from "../documents/markup.ts";
import { type Module, rangeOf } from "../documents/module.ts";
import {
  type CompletionContext,
  completionContextAt,
  PLACEHOLDER,
  placeholderIn,
} from "../documents/placeholder.ts";
import { HOLE } from "../documents/recovery.ts";
import type { Workspace } from "../documents/workspace.ts";
import { Knowledge } from "../knowledge/knowledge.ts";
import { isInTypePosition, keysOf } from "./key_completion.ts";
import { pathsAt } from "./path_completion.ts";
import { expectedLiterals, missingKeys } from "./typed_completion.ts";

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

function keysAfterDot(key: Key, known: Knowledge): Completion[] {
  const { module } = known;
  const field = module.parentOf(key)!;
  if (field.kind !== "field") return [];
  // A dict may hold types further in.
  const isType = isInTypePosition(module.parentOf(field)!, module);
  return keysOf(known.factBefore(field), known, isType ? KINDS.type | KINDS.dict : KINDS.any)
    .filter(({ label }) => isWord(label));
}

/** The keys that a dict pattern does not name yet. One that is no name must get a pattern. */
function keysForPattern(pattern: NodeOf<"dictPattern">, known: Knowledge): Completion[] {
  const named = new Set(pattern.fields.map(({ key }) => key.name));
  return keysOf(known.factOf(pattern), known).filter(({ label }) => !named.has(label)).map((item) =>
    isWord(item.label) && !RESERVED_WORDS.has(item.label)
      ? item
      : { ...item, label: JSON.stringify(item.label) }
  );
}

function followsImport(tokens: Token[]): boolean {
  return tokens.at(tokens.at(-1)?.text === "all" ? -2 : -1)?.text === "import";
}

const FORMAT_ITEMS = IMPORT_FORMATS.map((label): Completion => (
  { label, kind: CompletionItemKind.Keyword }
));

const BUILTIN_ITEMS = [...BUILTINS].map(([label, builtin]): Completion => ({
  label,
  kind: CompletionItemKind.Function,
  detail: signatureOf(label, builtin),
  docs: builtinParagraph(label, builtin),
}));

const KEYWORD_ITEMS = [...RESERVED_WORDS].map((label): Completion => (
  { label, kind: CompletionItemKind.Keyword }
));

function distinct(items: Completion[]): Completion[] {
  const seen = new Set<string>();
  return items.filter(({ label }) => !seen.has(label) && seen.add(label));
}

/** Makes the editor list these items first, in their given order. Each replaces all of `typed`. */
function rankedFirst(
  items: Completion[],
  typed: Span,
  isQuoted: boolean,
  endingOf: (label: string) => string = () => "",
): Completion[] {
  return items.map((item, at) => {
    const content = item.label.replace(/^"(.*)"$/, "$1");
    return {
      ...item,
      sortText: `${at}`.padStart(5, "0"),
      filterText: isQuoted ? `"${content}"` : content,
      edit: { ...typed, text: item.label + endingOf(item.label) },
    };
  });
}

/** What may be written where a key of a dict or of a pattern goes, if anything is known of that. */
function keysInBraces(
  key: Key,
  { typed, isQuoted }: CompletionContext,
  hasColon: boolean,
  known: Knowledge,
): Completion[] | undefined {
  const braces = known.module.parentOf(known.module.parentOf(key)!)!;
  if (braces.kind === "dictPattern") {
    const endingOf = (label: string): string => label[0] === '"' && !hasColon ? ": " : "";
    return rankedFirst(keysForPattern(braces, known), typed, isQuoted, endingOf);
  }
  const keys = braces.kind === "dict" ? missingKeys(braces, known) : undefined;
  return keys && rankedFirst(distinct(keys), typed, isQuoted, () => hasColon ? "" : ": ");
}

/** The literals that may stand for a name: the keys in an index, or what the expected type lists. */
function literalsFor(name: Name, known: Knowledge): Completion[] {
  const whole = known.subjectOf(name);
  const keys = whole ? keysOf(whole, known) : [];
  return keys.length > 0
    ? keys.map((item) => ({ ...item, label: JSON.stringify(item.label) }))
    : distinct(expectedLiterals(name, known));
}

/**
 * The names, keys, literals or paths that may be written at an offset. The editor filters them by
 * what has been typed.
 */
export function complete(source: Source, offset: number, workspace: Workspace): Completion[] {
  const context = completionContextAt(source, offset);
  if (!context) return [];
  const { typed, isQuoted, tokens } = context;
  if (isQuoted && followsImport(tokens)) return pathsAt(typed.start + 1, offset, source, workspace);
  if (followsImport(tokens.slice(-4, -2)) && tokens.at(-1)!.text === "as") {
    return isQuoted ? [] : FORMAT_ITEMS;
  }
  const module = context.parse();
  const known = module && new Knowledge(module, workspace);
  const word = module && placeholderIn(module, context);
  if (tokens.at(-1)?.text === ".") {
    return word?.kind === "key" && !isQuoted ? keysAfterDot(word, known!) : [];
  }
  const hasColon = /^\s*:/.test(source.text.slice(typed.end));
  const keys = word?.kind === "key" && keysInBraces(word, context, hasColon, known!);
  if (keys) return keys;
  const literals = word?.kind === "name" ? literalsFor(word, known!) : [];
  if (isQuoted) return rankedFirst(literals.filter(({ label }) => label[0] === '"'), typed, true);
  const variables = module && variablesInScope(module);
  const followsError = !variables || module.firstRepair < typed.start;
  return distinct([
    ...rankedFirst(literals, typed, false),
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
