import {
  type DocumentSymbol,
  type DocumentSymbolClientCapabilities,
  type SymbolInformation,
  SymbolKind,
} from "vscode-languageserver";
import type { Binding, Block, Entry, Expression, Key, Name } from "../../syntax/ast.ts";
import { bindingsAndFieldsIn } from "../../syntax/parts.ts";
import type { Module } from "../documents/module.ts";

/** The bindings and the keys of a module, nested as they are written. */
function nestedSymbols(module: Module, keyKind: SymbolKind): DocumentSymbol[] {
  const symbol = (
    whole: Binding | Entry,
    name: Name | Key,
    kind: SymbolKind,
    children: DocumentSymbol[],
  ): DocumentSymbol => ({
    // Editors refuse a blank name.
    name: name.name.trim() ? name.name : module.textOf(name),
    kind,
    range: module.locationOf(whole).range,
    selectionRange: module.locationOf(name).range,
    children,
  });
  const ofKeys = (node: Expression | null): DocumentSymbol[] =>
    (node?.kind === "dict" ? node.entries : []).flatMap((entry) =>
      entry.kind === "entry" ? [symbol(entry, entry.key, keyKind, ofKeys(entry.value))] : []
    );
  const ofBinding = (node: Binding): DocumentSymbol[] => {
    if (node.kind === "alias") return [symbol(node, node.name, SymbolKind.Interface, [])];
    if (node.kind === "clause") {
      return [symbol(node, node.name, SymbolKind.Function, ofBlock(node.body))];
    }
    const children = node.pattern.kind === "bind" ? ofBlock(node.value) : [];
    return bindingsAndFieldsIn(node.pattern).flatMap((part) =>
      part.kind === "bind" ? [symbol(node, part.name, SymbolKind.Variable, children)] : []
    );
  };
  const ofBlock = ({ bindings, result }: Block): DocumentSymbol[] => [
    ...bindings.flatMap(ofBinding),
    ...ofKeys(result),
  ];
  return ofBlock(module.program);
}

function flattened(
  symbols: DocumentSymbol[],
  uri: string,
  containerName?: string,
): SymbolInformation[] {
  return symbols.flatMap(({ name, kind, range, children = [] }) => [
    { name, kind, location: { uri, range }, containerName },
    ...flattened(children, uri, name),
  ]);
}

export function outline(
  module: Module,
  client: DocumentSymbolClientCapabilities = {},
): DocumentSymbol[] | SymbolInformation[] {
  // An editor that does not list its symbol kinds knows only those up to `Array`, which excludes
  // `Key`.
  const symbols = nestedSymbols(
    module,
    client.symbolKind?.valueSet ? SymbolKind.Key : SymbolKind.Field,
  );
  return client.hierarchicalDocumentSymbolSupport ? symbols : flattened(symbols, module.uri);
}
