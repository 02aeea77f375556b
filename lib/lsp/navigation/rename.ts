// Renames a variable or a key, or refuses if that cannot be done completely.
import {
  LSPErrorCodes,
  type PrepareRenameResult,
  ResponseError,
  type WorkspaceEdit,
} from "vscode-languageserver";
import { Source, type Span } from "../../diagnostics/source.ts";
import { clip, code, isWord } from "../../diagnostics/wording.ts";
import type { AnyNode, Name } from "../../syntax/ast.ts";
import { RESERVED_WORDS } from "../../syntax/words.ts";
import { variableOf } from "../../tools/symbols/symbols.ts";
import { Module } from "../documents/module.ts";
import type { Workspace } from "../documents/workspace.ts";
import { loneNameOf, spellingOf } from "../knowledge/declarations.ts";
import { shortPlace } from "./key_search.ts";
import { type Usages, usagesAt } from "./usages.ts";

function refusal(message: string): ResponseError {
  return new ResponseError(LSPErrorCodes.RequestFailed, message);
}

/**
 * Describes which declaration each name refers to. Names are identified by their order in the
 * source, so a renaming that keeps the meaning also keeps this string.
 */
function nameResolutionOf({ nodes, scopes, symbols }: Module): string {
  const names = nodes.filter((node) => node.kind === "name");
  const order = new Map<Name | undefined, number>(names.map((name, at) => [name, at]));
  const targetsOf = (name: Name): unknown[] => [
    order.get(variableOf(name, scopes)?.name),
    order.get(symbols.get(name)),
    scopes.unknown.has(name),
  ];
  return names.map(targetsOf).join(" ");
}

function renamable(
  module: Module,
  offset: number,
  workspace: Workspace,
  newName?: string,
): Usages | ResponseError {
  if (module.firstRepair < Infinity) {
    return refusal("this file has a syntax error; correct that first");
  }
  const usages = usagesAt(module, offset, workspace, newName);
  if (!usages) return refusal("only a name that this file binds, or a key, can be renamed");
  const { obstacle, word } = usages;
  if (!obstacle) return usages;
  const name = clip(spellingOf(word));
  const advice = word.kind === "name"
    ? `; to rename only the variable, export it as ${code(`${name}: ${name}`)}`
    : "";
  return refusal(`${code(name)} cannot be renamed everywhere: ${obstacle}${advice}`);
}

/** Tells the editor what would be renamed, before it asks for the new name. */
export function prepareRename(
  module: Module,
  offset: number,
  workspace: Workspace,
): PrepareRenameResult | ResponseError {
  const usages = renamable(module, offset, workspace);
  if (usages instanceof ResponseError) return usages;
  return { range: module.locationOf(usages.word).range, placeholder: spellingOf(usages.word) };
}

type Change = Span & { text: string };

/** In a lone name, as in `{port}`, either half may be renamed alone, and is then written out. */
function changesIn(module: Module, words: ReadonlySet<AnyNode>, newName: string): Change[] {
  const changes = new Map<number, Change>();
  for (const word of words) {
    const { start, end } = word;
    const old = module.textOf(word);
    const spelt = old[0] === '"' || !isWord(newName) ? JSON.stringify(newName) : newName;
    const parent = module.parentOf(word)!;
    const field = parent.kind === "bind" ? module.parentOf(parent)! : parent;
    const key = field.kind === "entry" || field.kind === "patternField" ? field.key : undefined;
    const name = key?.start === start && loneNameOf(key, module);
    let text = spelt;
    if (name && words.has(name) !== words.has(key)) {
      const isPattern = field.kind === "patternField";
      const [left, right] = words.has(name) ? [old, newName] : [spelt, name.name];
      text = `${isPattern && left[0] !== '"' ? `"${left}"` : left}: ${right}`;
    }
    changes.set(start, { start, end, text });
  }
  return [...changes.values()].sort((a, b) => a.start - b.start);
}

function keepsMeaning(module: Module, changes: Change[]): boolean {
  const { name, text } = module.source;
  const pieces = changes.map((one, at) => text.slice(changes[at - 1]?.end, one.start) + one.text);
  const renamed = Module.of(
    "",
    new Source(name, pieces.join("") + text.slice(changes.at(-1)!.end)),
  );
  return !!renamed && nameResolutionOf(renamed) === nameResolutionOf(module);
}

/** Whether a key stands in a pattern that has `other` too. The analysis tells this of dicts and types. */
function hasSibling(key: AnyNode, other: string, module: Module): boolean {
  const braces = module.parentOf(module.parentOf(key)!);
  return braces?.kind === "dictPattern" && braces.fields.some(({ key }) => key.name === other);
}

/** Why a word cannot take a new name, whatever the rest of the program is. */
function misfitOf(word: AnyNode, newName: string, module: Module): string | undefined {
  if (word.kind === "name") {
    return isWord(newName) && !RESERVED_WORDS.has(newName) ? undefined : "cannot be a name";
  }
  if (module.parentOf(word)!.kind === "field" && !isWord(newName)) return "cannot follow a dot";
  return word.kind === "key" && hasSibling(word, newName, module)
    ? "is taken: a pattern has that key"
    : undefined;
}

export function rename(
  module: Module,
  offset: number,
  workspace: Workspace,
  newName: string,
): WorkspaceEdit | ResponseError {
  const usages = renamable(module, offset, workspace, newName);
  if (usages instanceof ResponseError) return usages;
  const edit: WorkspaceEdit = { changes: {} };
  if (newName === spellingOf(usages.word)) return edit;
  const refused = (reason: string): ResponseError => refusal(`${code(clip(newName))} ${reason}`);
  if (usages.collision) {
    return refused(
      `is taken: the dict or the type at ${shortPlace(usages.collision)} has both keys`,
    );
  }
  for (const [module, words] of usages.words) {
    const misfit = [...words].map((word) => misfitOf(word, newName, module)).find(Boolean);
    if (misfit) return refused(misfit);
    const changes = changesIn(module, words, newName);
    if (!keepsMeaning(module, changes)) {
      return refused("is taken: the program would change its meaning");
    }
    for (const { start, end, text } of changes) {
      const { uri, range } = workspace.locationOf({ source: module.source, start, end })!;
      (edit.changes![uri] ??= []).push({ range, newText: text });
    }
  }
  return edit;
}
