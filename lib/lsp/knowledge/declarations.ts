// Follows a name or a key to where it is declared, in whichever file that is.
import type { Place } from "../../diagnostics/fault.ts";
import { dataFormatOf } from "../../formats/table.ts";
import type { AnyNode, Key, Name, Text } from "../../syntax/ast.ts";
import { descriptionAt } from "../../syntax/descriptions.ts";
import { bindingOf } from "../../tools/symbols/symbols.ts";
import { type Module, moduleOf } from "../documents/module.ts";
import { Knowledge } from "./knowledge.ts";
import { type KnownKey, knownKeyOf } from "./known_keys.ts";

/** A name where it is bound, or the key of an entry. */
export interface Declaration {
  module: Module;
  node: Name | Key;
}

/** A name may be exported, imported and exported again. It is followed through this many files. */
const MAX_FILES = 8;

export function spellingOf(word: Name | Key | Text): string {
  return word.kind === "text" ? word.value : word.name;
}

/** The variable that a key also stands for, as in `{port}`, whether that is a dict or a pattern. */
export function loneNameOf(key: AnyNode, module: Module): Name | undefined {
  const parent = module.parentOf(key);
  const name = parent?.kind === "entry"
    ? parent.value
    : parent?.kind === "patternField" && parent.pattern.kind === "bind" && parent.pattern.name;
  return name && name.kind === "name" && name.start === key.start ? name : undefined;
}

/** The entry that is written at a place. For a lone name, as in `{port}`, it is that variable. */
export function declarationAt(place: Place | undefined, from: Module): Declaration | undefined {
  const source = place?.source;
  if (!source || (source !== from.source && dataFormatOf(source.name))) return undefined;
  const module = source === from.source ? from : moduleOf(source);
  const entry = module?.entryStartingAt(place.start);
  if (!module || !entry) return undefined;
  const { key, value } = entry;
  const variable = value.kind === "name" && value.start === key.start && module.symbols.get(value);
  return { module, node: variable || key };
}

/** The key that a variable takes its value from, if a dict pattern binds it. */
export function patternKeyOf({ module, node }: Declaration): Key | undefined {
  const bind = module.parentOf(node);
  const field = bind?.kind === "bind" ? module.parentOf(bind) : undefined;
  return field?.kind === "patternField" ? field.key : undefined;
}

/** What is known of the key that a word reads. */
export function keyReadBy(word: Key | Text, known: Knowledge): KnownKey | undefined {
  const whole = known.subjectOf(word);
  return whole && known.ask((meter) => knownKeyOf(whole, spellingOf(word), meter));
}

/**
 * Follows a variable that a `let` takes out of another file's dict. It stops at the last variable
 * or entry in Ryan, and gives the key that this is taken from, if a data file or a type has that.
 * Analysing another file ends the use of `known`, so this must be the last question.
 */
export function followImports(
  declaration: Declaration,
  known: Knowledge,
): { declaration: Declaration; key?: KnownKey } {
  for (let count = 0; count < MAX_FILES; count++) {
    const { module, node } = declaration;
    const isLet = node.kind === "name" &&
      module.scopes.declarations.get(node)?.owner?.kind === "let";
    const word = isLet && patternKeyOf(declaration);
    if (!word) break;
    if (known.module !== module) known = new Knowledge(module, known.workspace);
    const key = keyReadBy(word, known);
    const next = key?.declared ? undefined : declarationAt(key?.place, module);
    if (!next) return { declaration, key };
    if (next.module === module) break;
    declaration = next;
  }
  return { declaration };
}

/** The `///` comments above a declaration. */
export function commentOn({ module, node }: Declaration): string | undefined {
  const start = node.kind === "key" || patternKeyOf({ module, node })?.start === node.start
    ? node.start
    : undefined;
  const binding = node.kind === "name"
    ? bindingOf(module.scopes.declarations.get(node)!)
    : undefined;
  const starts = [start, binding?.start].filter((at) => at !== undefined);
  return starts.map((at) => descriptionAt(module.source.text, at)).find(Boolean);
}
