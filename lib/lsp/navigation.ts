// Go to definition, and find references.
import type { Location } from "vscode-languageserver";
import type { Place } from "../diagnostics/fault.ts";
import type { Entry, Key, Name } from "../syntax/ast.ts";
import { EntryFinder, type Located } from "./entry_finder.ts";
import { allowedKeyAt } from "./expected.ts";
import { importedTypeAt } from "./imported_types.ts";
import { type Module, touches } from "./module.ts";
import { schemaOf } from "./schema_guide.ts";
import type { Workspace } from "./workspace.ts";

/**
 * Where a name is bound. A name that is destructured from an import is followed to its definition
 * in the imported file.
 */
function definitionOfName(
  name: Located<Name>,
  finder: EntryFinder,
): Located<Name | Key> | undefined {
  const { module } = name;
  const entry = finder.destructuredEntryOf(name);
  if (entry && entry.module !== module) return definitionOfEntry(entry, finder);
  const node = module.symbols.get(name.node);
  return node && { module, node };
}

function definitionOfEntry(entry: Located<Entry>, finder: EntryFinder): Located<Name | Key> {
  const { module, node: { key, value } } = entry;
  const isShorthand = value.kind === "name" && value.start === key.start;
  return (isShorthand && definitionOfName({ module, node: value }, finder)) ||
    { module, node: key };
}

export function definitionAt(
  module: Module,
  offset: number,
  workspace: Workspace,
): Located<Name | Key> | undefined {
  const finder = new EntryFinder(workspace);
  const name = module.nameAt(offset);
  if (name) return definitionOfName({ module, node: name }, finder);
  for (const node of module.nodes) {
    if (node.kind !== "postfix") continue;
    for (const [at, step] of node.steps.entries()) {
      if (step.kind !== "field" || !touches(step.key, offset)) continue;
      const entries = finder.entriesAfter({ module, node: node.subject }, node.steps.slice(0, at));
      const entry = entries.get(step.key.name);
      return entry && definitionOfEntry(entry, finder);
    }
  }
}

function isInPattern({ module, node }: Located<Name>): boolean {
  const owner = module.scopes.declarations.get(node)?.owner;
  return owner?.kind === "let" && owner.pattern.kind === "dictPattern";
}

/** Where the imported type at an offset is written, or where a dict's type declares the key there. */
function placeInType(module: Module, offset: number, workspace: Workspace): Place | undefined {
  const shape = importedTypeAt(module, offset, workspace)?.shape;
  if (shape?.kind === "imported") return schemaOf(shape.schema).placeOf();
  return module.nameAt(offset) ? undefined : allowedKeyAt(module, offset, workspace.loader)?.place;
}

/** An `import all` is defined by every file that it matches. */
export function definition(
  module: Module,
  offset: number,
  workspace: Workspace,
): Location | Location[] | null {
  const found = definitionAt(module, offset, workspace);
  const isDestructured = found?.node.kind === "name" && isInPattern(found as Located<Name>);
  const place = !found || isDestructured ? placeInType(module, offset, workspace) : undefined;
  const location = place && workspace.locationOf(place);
  if (location) return location;
  if (found) return found.module.locationOf(found.node);
  for (const node of module.nodes) {
    if (node.kind !== "import" || !touches({ ...node, end: node.path.end }, offset)) continue;
    const start = { line: 0, character: 0 };
    const range = { start, end: start };
    if (node.all) return workspace.matchesOf(node, module.source).map((uri) => ({ uri, range }));
    const uri = workspace.fileOf(node, module.source)?.uri;
    if (uri) return { uri, range };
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
