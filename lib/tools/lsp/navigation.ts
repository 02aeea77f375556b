import { type DocumentSymbol, type Hover, type Location, SymbolKind } from "vscode-languageserver";
import { BUILTINS } from "../../builtins/catalog.ts";
import { clip } from "../../diagnostics/wording.ts";
import { partsOf } from "../../syntax/parts.ts";
import type { Binding, Block, Entry, Expression, Key, Name } from "../../syntax/ast.ts";
import { documentationOf } from "../reference.ts";
import { variableOf } from "../symbols.ts";
import { type Module, touches } from "./module.ts";
import { type Located, Origins } from "./origins.ts";
import type { Workspace } from "./workspace.ts";

/** Where a name is bound, or for one that is destructured from an import, where that file does. */
function definitionOfName(name: Located<Name>, origins: Origins): Located<Name | Key> | undefined {
  const { module } = name;
  const entry = origins.entryBehind(name);
  if (entry && entry.module !== module) return definitionOfEntry(entry, origins);
  const node = module.symbols.get(name.node);
  return node && { module, node };
}

function definitionOfEntry(entry: Located<Entry>, origins: Origins): Located<Name | Key> {
  const { module, node: { key, value } } = entry;
  const isLoneName = value.kind === "name" && value.start === key.start;
  return (isLoneName && definitionOfName({ module, node: value }, origins)) ||
    { module, node: key };
}

function definitionAt(
  module: Module,
  offset: number,
  workspace: Workspace,
): Located<Name | Key> | undefined {
  const origins = new Origins(workspace);
  const name = module.nameAt(offset);
  if (name) return definitionOfName({ module, node: name }, origins);
  for (const node of module.nodes) {
    if (node.kind !== "postfix") continue;
    for (const [at, step] of node.steps.entries()) {
      if (step.kind !== "field" || !touches(step.key, offset)) continue;
      const entries = origins.entriesAfter({ module, node: node.subject }, node.steps.slice(0, at));
      const entry = entries.get(step.key.name);
      return entry && definitionOfEntry(entry, origins);
    }
  }
}

export function definition(module: Module, offset: number, workspace: Workspace): Location | null {
  const found = definitionAt(module, offset, workspace);
  if (found) return found.module.locationOf(found.node);
  for (const node of module.nodes) {
    if (node.kind !== "import" || !touches({ ...node, end: node.path.end }, offset)) continue;
    const start = { line: 0, character: 0 };
    const uri = workspace.fileOf(node, module.source)?.uri;
    if (uri) return { uri, range: { start, end: start } };
  }
  return null;
}

export function references(module: Module, offset: number, withDeclarations: boolean): Name[] {
  const { symbols } = module;
  const symbol = symbols.get(module.nameAt(offset)!);
  return [...symbols.keys()]
    .filter((name) => symbols.get(name) === symbol)
    .filter((name) => withDeclarations || !module.scopes.declarations.has(name))
    .sort((a, b) => a.start - b.start);
}

/** A built-in's documentation, or the source that defines a name or a key. */
export function hover(module: Module, offset: number, workspace: Workspace): Hover | null {
  const markdown = (value: string): Hover => ({ contents: { kind: "markdown", value } });
  const name = module.nameAt(offset);
  if (name && !variableOf(name, module.scopes)) {
    const builtin = BUILTINS.get(name.name);
    return builtin ? markdown(documentationOf(builtin)) : null;
  }
  const found = definitionAt(module, offset, workspace);
  if (!found) return null;
  const text = clip(excerptsOf(found).join("\n"), 600);
  const longestQuotes = Math.max(2, ...(text.match(/`+/g) ?? []).map(({ length }) => length));
  const fence = "`".repeat(longestQuotes + 1);
  return markdown(`${fence}ryan\n${text}\n${fence}`);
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

/** The bindings and the keys of a module, nested as they are written. */
export function outline(module: Module): DocumentSymbol[] {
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
      entry.kind === "entry" ? [symbol(entry, entry.key, SymbolKind.Key, ofKeys(entry.value))] : []
    );
  const ofBinding = (node: Binding): DocumentSymbol[] => {
    if (node.kind === "alias") return [symbol(node, node.name, SymbolKind.Interface, [])];
    if (node.kind === "clause") {
      return [symbol(node, node.name, SymbolKind.Function, ofBlock(node.body))];
    }
    const children = node.pattern.kind === "bind" ? ofBlock(node.value) : [];
    return partsOf(node.pattern).flatMap((part) =>
      part.kind === "bind" ? [symbol(node, part.name, SymbolKind.Variable, children)] : []
    );
  };
  const ofBlock = ({ bindings, result }: Block): DocumentSymbol[] => [
    ...bindings.flatMap(ofBinding),
    ...ofKeys(result),
  ];
  return ofBlock(module.program);
}
