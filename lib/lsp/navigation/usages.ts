// Finds all that stands for the same thing as the word at the cursor, for references and rename.
import type { Place } from "../../diagnostics/fault.ts";
import type { Key, Name, Text } from "../../syntax/ast.ts";
import type { KeyGroup } from "../../tools/symbols/key_groups.ts";
import type { Module } from "../documents/module.ts";
import { valuePathOf } from "../documents/value_path.ts";
import type { Workspace } from "../documents/workspace.ts";
import { loneNameOf, patternKeyOf, spellingOf } from "../knowledge/declarations.ts";
import { KeySearch, mayServeAsKey } from "./key_search.ts";

export interface Usages {
  /** The word at the cursor. */
  word: Name | Key | Text;
  /** Every name of each variable, and every word for a key, by module. */
  words: Map<Module, Set<Name | Key | Text>>;
  /** The places of the key that are not among `words`, such as those in a data file. */
  elsewhere: Place[];
  /** Why renaming them would not be complete. */
  obstacle?: string;
  /** Where the new name is a key already. */
  collision?: Place;
}

function namesOf(symbol: Name, { symbols }: Module): Name[] {
  return [...symbols.keys()].filter((name) => symbols.get(name) === symbol);
}

/** The key under which a name is exported, as in a result `{port}`, or imported by `let {port} =`. */
function boundaryKeyOf(name: Name, module: Module): Key | undefined {
  const parent = module.parentOf(name)!;
  if (parent.kind === "entry" && parent.start === name.start) {
    const { root, segments } = valuePathOf(name, module);
    return root === module.program && segments.length === 1 ? parent.key : undefined;
  }
  const key = patternKeyOf({ module, node: name });
  const isLet = module.scopes.declarations.get(name)?.owner?.kind === "let";
  return isLet && key?.start === name.start ? key : undefined;
}

class UsageFinder {
  readonly usages: Usages;
  readonly #groups = new Set<KeyGroup>();
  /** The variables that go with the keys which have been added. */
  readonly #variables: [Module, Name][] = [];
  #search: KeySearch | undefined;

  constructor(
    word: Usages["word"],
    private readonly open: Module,
    private readonly workspace: Workspace,
    private readonly newName: string | undefined,
  ) {
    this.usages = { word, words: new Map(), elsewhere: [] };
  }

  /** A variable and a key that go together are spelt alike, so one search serves them all. */
  get search(): KeySearch {
    const key = spellingOf(this.usages.word);
    return this.#search ??= new KeySearch(key, this.open, this.workspace, this.newName);
  }

  #add(module: Module, word: Usages["word"]): boolean {
    const { words } = this.usages;
    if (words.get(module)?.has(word)) return false;
    words.set(module, (words.get(module) ?? new Set()).add(word));
    return true;
  }

  /** Whether a key is one by which a module offers a value to another file. */
  #isExport({ places, marks }: KeyGroup): boolean {
    const files = new Set([...places, ...marks.values()].map((place) => this.search.fileOf(place)));
    return marks.has("exported") && !marks.has("declared") && files.size > 1;
  }

  addKey(group: KeyGroup): void {
    if (this.#groups.has(group)) return;
    this.#groups.add(group);
    const { usages, search } = this;
    usages.obstacle ??= search.obstacleTo(group);
    usages.collision ??= group.marks.get("collides");
    const isExport = this.#isExport(group);
    for (const place of group.places) {
      const word = search.wordAt(place);
      if (!word) {
        usages.elsewhere.push(place);
        continue;
      }
      const { module, node } = word;
      this.#add(module, node);
      const name = isExport && loneNameOf(node, module);
      const symbol = name && boundaryKeyOf(name, module) && module.symbols.get(name);
      if (symbol) this.#variables.push([module, symbol]);
    }
  }

  /**
   * Adds a variable, with the keys that export or import it. A variable can always be renamed alone,
   * so a key that has an obstacle is left out, unless the cursor is on the variable that it exports.
   */
  addVariable(module: Module, symbol: Name, isAtCursor: boolean): void {
    if (!this.#add(module, symbol)) return;
    for (const name of namesOf(symbol, module)) {
      this.#add(module, name);
      const node = boundaryKeyOf(name, module);
      const group = node && this.search.groupOf({ module, node });
      if (!group || this.#groups.has(group) || !this.#isExport(group)) continue;
      const mustRenameKey = isAtCursor && module.parentOf(node)!.kind === "entry";
      if (mustRenameKey || !this.search.obstacleTo(group)) this.addKey(group);
    }
  }

  finish(): Usages {
    // The iteration takes in the variables that are added meanwhile.
    for (const [module, symbol] of this.#variables) this.addVariable(module, symbol, false);
    return this.usages;
  }
}

/** It gives `undefined` unless a variable of the module, or a key, is at the offset. */
export function usagesAt(
  module: Module,
  offset: number,
  workspace: Workspace,
  newName?: string,
): Usages | undefined {
  const word = module.nameAt(offset) ?? module.keyAt(offset);
  if (!word) return undefined;
  const finder = new UsageFinder(word, module, workspace, newName);
  if (word.kind === "name") {
    const symbol = module.symbols.get(word);
    if (!symbol) return undefined;
    finder.addVariable(module, symbol, true);
  } else {
    if (word.kind === "text" && !mayServeAsKey(word, module)) return undefined;
    const group = finder.search.groupOf({ module, node: word });
    if (word.kind === "text" && group.places.length === 1 && !group.marks.has("fixed")) {
      return undefined;
    }
    finder.addKey(group);
  }
  return finder.finish();
}
