import { BUILTINS } from "../../builtins/catalog.ts";
import { clip } from "../../diagnostics/wording.ts";
import type { Key, Name } from "../../syntax/ast.ts";
import { variableOf } from "../symbols.ts";
import { builtinPassage, codePassage, type Passage } from "./markup.ts";
import type { Module } from "./module.ts";
import { definitionAt } from "./navigation.ts";
import type { Located } from "./origins.ts";
import type { Workspace } from "./workspace.ts";

/** A built-in's documentation, or the source that defines a name or a key. */
export function hover(module: Module, offset: number, workspace: Workspace): Passage[] {
  const name = module.nameAt(offset);
  if (name && !variableOf(name, module.scopes)) {
    const builtin = BUILTINS.get(name.name);
    return builtin ? [builtinPassage(builtin)] : [];
  }
  const found = definitionAt(module, offset, workspace);
  return found ? [codePassage(clip(excerptsOf(found).join("\n"), 600))] : [];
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
