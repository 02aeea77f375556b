// Go to definition, and find references.
import type { Location } from "vscode-languageserver";
import type { Fact } from "../../analysis/facts.ts";
import { type Place, unlessFault } from "../../diagnostics/fault.ts";
import type { AnyNode } from "../../syntax/ast.ts";
import { modulePathOf } from "../../syntax/import_options.ts";
import { schemaOf } from "../../types/schemas/schema_guide.ts";
import { type Module, touches } from "../documents/module.ts";
import type { Workspace } from "../documents/workspace.ts";
import {
  type Declaration,
  declarationAt,
  followImports,
  keyReadBy,
} from "../knowledge/declarations.ts";
import { allowedKeyFor } from "../knowledge/expected.ts";
import { Knowledge } from "../knowledge/knowledge.ts";
import { importedTypeOf, type KnownKey } from "../knowledge/known_keys.ts";
import { usagesAt } from "./usages.ts";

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
    place && unlessFault(() => workspace.locationOf(place));
  const declared = locationOf(declaredAt(offset, known));
  if (declared) return declared;
  for (const node of module.nodes) {
    if (node.kind !== "import" || !touches({ ...node, end: node.path.end }, offset)) continue;
    const inSchema = node.types && locationOf(placeInSchema(known.factOf(node), known));
    if (inSchema) return inSchema;
    const start = { line: 0, character: 0 };
    const range = { start, end: start };
    const names = workspace.namesOf(modulePathOf(node), !!node.all, module.source);
    const locations = names.map((name) => ({ uri: workspace.uriOf(name), range }));
    if (node.all) return locations;
    if (names.length > 0 && workspace.sourceNamed(names[0])) return locations[0];
  }
  return null;
}

/** Whether a word binds a variable, or declares the key of a type. */
function isDeclaration(word: AnyNode, module: Module): boolean {
  if (word.kind === "name") return module.scopes.declarations.has(word);
  return module.parentOf(word)!.kind === "typeField";
}

/** The locations come file by file, in the order of the text. */
export function references(
  module: Module,
  offset: number,
  workspace: Workspace,
  withDeclarations: boolean,
): Location[] {
  const usages = usagesAt(module, offset, workspace);
  if (!usages) return [];
  const places = [...usages.words].flatMap(([module, nodes]) => {
    const wanted = [...nodes].filter((node) => withDeclarations || !isDeclaration(node, module));
    // A lone name, as in `{port}`, is both a key and a name.
    return [
      ...new Map(wanted.map(({ start, end }) => [start, { source: module.source, start, end }]))
        .values(),
    ]
      .sort((a, b) => a.start - b.start);
  });
  return [...places, ...usages.elsewhere].flatMap((place) => workspace.locationOf(place) ?? []);
}
