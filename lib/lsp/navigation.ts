// Go to definition, and find references.
import type { Location } from "vscode-languageserver";
import type { Fact } from "../analysis/facts.ts";
import type { Place } from "../diagnostics/fault.ts";
import type { Name } from "../syntax/ast.ts";
import { type Declaration, declarationAt, followImports, keyReadBy } from "./declarations.ts";
import { allowedKeyFor } from "./expected.ts";
import { Knowledge } from "./knowledge.ts";
import { importedTypeOf, type KnownKey } from "./known_keys.ts";
import { ignoringFaults, type Module, touches } from "./module.ts";
import { schemaOf } from "./schema_guide.ts";
import type { Workspace } from "./workspace.ts";

/** Where a type is written in its schema. */
function placeInSchema(fact: Fact, known: Knowledge): Place | undefined {
  const shape = known.ask((meter) => importedTypeOf(fact, meter))?.shape;
  return shape?.kind === "imported" ? schemaOf(shape.schema).placeOf() : undefined;
}

function placeOfDeclaration(start: Declaration, known: Knowledge): Place {
  const { declaration: { module, node }, key } = followImports(start, known);
  const own = { source: module.source, start: node.start, end: node.end };
  return key && (placeInSchema(key.fact, known) ?? key.place) || own;
}

function placeOfKey(key: KnownKey, known: Knowledge): Place | undefined {
  const declaration = declarationAt(key.place, known.module);
  if (declaration) return placeOfDeclaration(declaration, known);
  return placeInSchema(key.fact, known) ?? key.place;
}

/** Where the name or the key at an offset is declared. A key in a pattern leads to the key it reads. */
function declaredAt(offset: number, known: Knowledge): Place | undefined {
  const { module } = known;
  const [name, word] = [module.nameAt(offset), module.keyAt(offset)];
  const key = word && keyReadBy(word, known);
  if (key) return placeOfKey(key, known);
  if (!name) return word && allowedKeyFor(word, known)?.place;
  const node = module.symbols.get(name);
  return node && placeOfDeclaration({ module, node }, known);
}

/** An `import all` is defined by every file that it matches. */
export function definition(
  module: Module,
  offset: number,
  workspace: Workspace,
): Location | Location[] | null {
  const known = new Knowledge(module, workspace);
  const locationOf = (place: Place | undefined): Location | undefined =>
    place && ignoringFaults(() => workspace.locationOf(place));
  const declared = locationOf(declaredAt(offset, known));
  if (declared) return declared;
  for (const node of module.nodes) {
    if (node.kind !== "import" || !touches({ ...node, end: node.path.end }, offset)) continue;
    const inSchema = node.types && locationOf(placeInSchema(known.factOf(node), known));
    if (inSchema) return inSchema;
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
