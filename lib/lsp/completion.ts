import { type CompletionItem, CompletionItemKind, type MarkupKind } from "vscode-languageserver";
import type { TextDocument } from "vscode-languageserver-textdocument";
import { BUILTINS } from "../builtins/catalog.ts";
import type { Rewrite } from "../diagnostics/fault.ts";
import type { Source, Span } from "../diagnostics/source.ts";
import { isWord } from "../diagnostics/wording.ts";
import type { Token } from "../syntax/tokens.ts";
import { RESERVED_WORDS } from "../syntax/words.ts";
import { clauseOf } from "../tools/analysis/symbols.ts";
import { builtinPassage, markupOf, type Passage } from "./markup.ts";
import { type Module, rangeOf, unlessFaulty } from "./module.ts";
import { Origins } from "./origins.ts";
import { PROBE, probeAt } from "./probe.ts";
import { startTrial } from "./trial.ts";
import { expectedLiterals, missingKeys } from "./typed_completion.ts";
import type { Workspace } from "./workspace.ts";

export interface Completion extends CompletionItem {
  about?: Passage;
  /** For what is more than a word, and so replaces more than the editor would think. */
  edit?: Rewrite;
}

function variablesInScope({ scopes }: Module): Completion[] | undefined {
  const probe = [...scopes.unknown.values()].find(({ name }) => name.name === PROBE);
  if (!probe) return undefined;
  const items: Completion[] = [];
  for (let variable = probe.inScope; variable; variable = variable.earlier) {
    const { Function, Interface, Variable } = CompletionItemKind;
    const kind = clauseOf(variable)
      ? Function
      : variable.owner?.kind === "alias"
      ? Interface
      : Variable;
    items.push({ label: variable.name.name, kind });
  }
  return items;
}

/** For text that no ending repairs: every earlier word that is not a key. */
function wordsIn(tokens: Token[]): Completion[] {
  return tokens.filter(({ kind, text }, at) => {
    const isKey = tokens[at - 1]?.text === "." ||
      (tokens[at + 1]?.text === ":" && tokens[at].within?.text === "{");
    return kind === "word" && isWord(text) && !isKey && !RESERVED_WORDS.has(text);
  }).map(({ text }) => ({ label: text, kind: CompletionItemKind.Variable }));
}

function keysBeforeProbe(module: Module, workspace: Workspace): Completion[] {
  return module.nodes.flatMap((node) => {
    if (node.kind !== "postfix") return [];
    const at = node.steps.findIndex((step) => step.kind === "field" && step.key.name === PROBE);
    if (at < 0) return [];
    const subject = { module, node: node.subject };
    return [...new Origins(workspace).entriesAfter(subject, node.steps.slice(0, at)).keys()];
  }).filter(isWord).map((label) => ({ label, kind: CompletionItemKind.Field }));
}

const BUILTIN_ITEMS = [...BUILTINS].map(([label, builtin]): Completion => ({
  label,
  kind: CompletionItemKind.Function,
  detail: builtin.signature,
  about: builtinPassage(builtin),
}));

const KEYWORD_ITEMS = [...RESERVED_WORDS].map((label): Completion => (
  { label, kind: CompletionItemKind.Keyword }
));

/** What a known type allows where the probe is. If that is keys, nothing else can stand there. */
function byType(
  module: Module,
  workspace: Workspace,
): { keys?: Completion[]; literals?: Completion[] } {
  const node = module.nodes.find((node) => "name" in node && node.name === PROBE);
  const parent = node && module.parentOf(node);
  if (!parent) return {};
  const trial = startTrial(workspace.loader);
  if (node.kind === "name") return { literals: expectedLiterals(node, module, trial) };
  const dict = module.parentOf(parent);
  return dict?.kind === "dict" ? { keys: missingKeys(dict, module, trial) } : {};
}

function distinct(items: Completion[]): Completion[] {
  const seen = new Set<string>();
  return items.filter(({ label }) => !seen.has(label) && seen.add(label));
}

/** Keeps the items in their order, ahead of any others, and lets each replace all that is typed. */
function leading(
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

/** What may stand at an offset: names, keys or literals. The editor filters them. */
export function complete(source: Source, offset: number, workspace: Workspace): Completion[] {
  const probe = probeAt(source, offset);
  if (!probe) return [];
  const { typed, isQuoted, tokens, module } = probe;
  if (tokens.at(-1)?.text === ".") {
    return module && !isQuoted ? keysBeforeProbe(module, workspace) : [];
  }
  const { keys, literals = [] } = (module && unlessFaulty(() => byType(module, workspace))) ?? {};
  if (keys) {
    const hasColon = /^\s*:/.test(source.text.slice(typed.end));
    return leading(distinct(keys), typed, isQuoted, hasColon ? "" : ": ");
  }
  if (isQuoted) {
    return leading(distinct(literals).filter(({ label }) => label[0] === '"'), typed, true, "");
  }
  const variables = (module && variablesInScope(module)) ?? wordsIn(tokens);
  return distinct([
    ...leading(literals, typed, false, ""),
    ...variables,
    ...BUILTIN_ITEMS,
    ...KEYWORD_ITEMS,
  ]);
}

export function completionItemOf(
  { about, edit, ...item }: Completion,
  document: TextDocument,
  formats: MarkupKind[] | undefined,
): CompletionItem {
  return {
    ...item,
    documentation: about && markupOf([about], formats),
    textEdit: edit && { range: rangeOf(edit, document), newText: edit.text },
  };
}
