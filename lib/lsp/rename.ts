import { LSPErrorCodes, ResponseError, type TextEdit } from "vscode-languageserver";
import { TextDocument } from "vscode-languageserver-textdocument";
import { Source } from "../diagnostics/source.ts";
import { code, isWord } from "../diagnostics/wording.ts";
import type { Name } from "../syntax/ast.ts";
import { RESERVED_WORDS } from "../syntax/words.ts";
import { variableOf } from "../tools/symbols/symbols.ts";
import { Module } from "./module.ts";
import { references } from "./navigation.ts";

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

/** Renames a variable, and keeps every key as it was. Refuses if any name would change meaning. */
export function rename(module: Module, offset: number, newName: string): TextEdit[] {
  if (module.firstRepair !== undefined) {
    throw refusal("this file has a syntax error; correct that first");
  }
  const names = references(module, offset, true);
  if (names.length === 0) throw refusal("only a name that this file binds can be renamed");
  if (!isWord(newName) || RESERVED_WORDS.has(newName)) {
    throw refusal(`${code(newName)} cannot be a name`);
  }
  // In a shorthand such as `{port}`, one word is both key and name, so the key must be written out.
  const keys = new Map<number, string>();
  for (const node of module.nodes) {
    if (node.kind === "entry") keys.set(node.start, `${module.textOf(node.key)}: `);
    if (node.kind === "patternField") keys.set(node.start, `"${node.key.name}": `);
  }
  const edits = names.map((name) => ({
    range: module.locationOf(name).range,
    newText: (keys.get(name.start) ?? "") + newName,
  }));
  const { uri, source } = module;
  const text = TextDocument.applyEdits(TextDocument.create(uri, "ryan", 0, source.text), edits);
  const renamed = Module.of(uri, new Source(source.name, text));
  if (!renamed || nameResolutionOf(renamed) !== nameResolutionOf(module)) {
    throw refusal(`${code(newName)} is taken: the program would change its meaning`);
  }
  return edits;
}
