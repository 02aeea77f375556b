import { type CompletionItem, CompletionItemKind } from "vscode-languageserver";
import { BUILTINS } from "../../builtins/catalog.ts";
import { Source } from "../../diagnostics/source.ts";
import { isWord } from "../../diagnostics/wording.ts";
import { closerOf, scan, type Token } from "../../syntax/tokens.ts";
import { RESERVED_WORDS } from "../../syntax/words.ts";
import { clauseOf } from "../symbols.ts";
import { builtinPassage, type Passage } from "./markup.ts";
import { Module } from "./module.ts";
import { Origins } from "./origins.ts";
import type { Workspace } from "./workspace.ts";

export interface Completion extends CompletionItem {
  about?: Passage;
}

/** Stands for the word being typed. Name resolution then tells what is in scope there. */
const PROBE = "_being_typed_";

/** The tokens of a text, and the bracket or quote that is open at its end. */
function tokenize(text: string): { tokens: Token[]; open: Token | undefined } {
  const tokens: Token[] = [];
  for (const scanner = scan(text);;) {
    const next = scanner.next();
    if (next.done) return { tokens, open: next.value };
    tokens.push(next.value);
  }
}

/** The first ending that makes a program of what is typed so far: the real one, or a made one. */
function repaired(
  { name }: Source,
  before: string,
  after: string,
  open?: Token,
): Module | undefined {
  let closers = "";
  for (; open; open = open.within) {
    closers += (closerOf(open).length > 1 ? "\n" : "") + closerOf(open);
  }
  const made = ["", " else 0", " then 0 else 0", ": 0"].map((ending) => ending + closers);
  for (const ending of [after, `,${after}`, ...made]) {
    const module = Module.of("", new Source(name, before + PROBE + ending));
    if (module) return module;
  }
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

/** The names that may stand at an offset, or after a dot, the keys. The editor filters them. */
export function complete(source: Source, offset: number, workspace: Workspace): Completion[] {
  let start = offset;
  while (/\w/.test(source.text.charAt(start - 1))) start--;
  const before = source.text.slice(0, start);
  const { tokens, open } = tokenize(before + PROBE);
  if (tokens.pop()!.kind !== "word") return [];
  const module = repaired(source, before, source.text.slice(offset).replace(/^\w+/, ""), open);
  if (tokens.at(-1)?.text === ".") return module ? keysBeforeProbe(module, workspace) : [];
  const variables = (module && variablesInScope(module)) ?? wordsIn(tokens);
  const seen = new Set<string>();
  return [...variables, ...BUILTIN_ITEMS, ...KEYWORD_ITEMS]
    .filter(({ label }) => !seen.has(label) && seen.add(label));
}
